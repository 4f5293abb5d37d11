using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Macros;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.X8.Extended;

/// <summary>Macros and repeats. A macro is an operator for the lines below it, like a name from .DINST.</summary>
internal sealed class X8Macros(Engine engine, X8Vocabulary vocabulary, X8Lexer lexer)
{
    public const string MacroName = ".MACRO", EndMacroName = ".ENDM", RepeatName = ".REPT", EndRepeatName = ".ENDR";

    private readonly Expander expander = new(engine.Dialect);

    /// <summary>The pseudo-op whose body is being gathered.</summary>
    private string? opener;

    public Operation ReadDefinition(ref LineScanner scanner, StatementBuilder statement)
    {
        int earlierFaults = statement.FaultCount;
        var parameters = new Parameters(lexer);
        parameters.Read(ref scanner, statement, vocabulary);
        bool isSound = statement.FaultCount == earlierFaults;
        if (statement.Label.Scope != NameScope.Global)
        {
            statement.Label = default;
            statement.Report(scanner.Position - scanner.Index, ExtendMessages.LocalMacroName());
        }

        return new Directive((in line) => Define(line, parameters, isSound)) { Nesting = Nesting.OpensBody, DefinesLabel = true };
    }

    public void Repeat(in Statement statement)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        long count = engine.Evaluate(operands[0], Need.Layout).Number;
        var counter = new Parameters(lexer);
        if (operands is [_, { Kind: TermKind.String }])
        {
            counter.Add(engine.Dialect.Terms.String(operands[1].Data), defaultText: null);
        }

        int position = statement.OperatorPosition;
        Record(RepeatName, position, body =>
        {
            if (count > 0 && body.Count > 0)
            {
                StartLoop(new Macro(RepeatName, position, body, engine.Dialect.Sources, counter.FindSlots), body, count);
            }
        });
    }

    /// <summary>.ENDM or .ENDR.</summary>
    public void Close(in Statement statement)
    {
        string closer = statement.Operation.Closer;
        if (opener is null)
        {
            engine.Report(statement.OperatorPosition, SyntaxMessages.Stray(closer, closer == EndMacroName ? MacroName : RepeatName));
        }
        else if (closer != CloserOf(opener))
        {
            engine.Report(statement.OperatorPosition, ExtendMessages.WrongCloser(closer, opener, CloserOf(opener)));
        }

        opener = null;
    }

    public void Exit(in Statement statement)
    {
        bool hasLeft = engine.Input.Exit<Expansion>();
        if (!hasLeft)
        {
            engine.Report(statement.OperatorPosition, SyntaxMessages.Stray(".EXITM", MacroName));
        }
    }

    public void Leave(Frame frame)
    {
        // A body that was never closed has been reported, and may have swallowed the .END.
        vocabulary.EndWasMisspelt |= opener is not null;
        opener = null;
        switch (frame)
        {
            case Expansion expansion:
                engine.Conditionals.CloseWithin(frame, "macro");
                engine.Symbols.Scopes = expansion.CallersScopes;
                vocabulary.Radix = expansion.CallersRadix;
                break;
            case Repetition loop:
                engine.Conditionals.CloseWithin(frame, "repeat");
                engine.Symbols.Scopes = engine.Symbols.Scopes with { Routine = loop.CallersScopes.Routine };
                break;
        }
    }

    private static string CloserOf(string word) => word == MacroName ? EndMacroName : EndRepeatName;

    private void Record(string word, int position, Action<List<Statement>> finish)
    {
        opener = word;
        var unclosed = new Fault(position, MacroMessages.Unclosed(word, CloserOf(word)));
        engine.Input.Recorder = new BodyRecorder(engine, nests: true, unclosed, finish)
        {
            AtCloser = (in closer) => closer.Operation.Run(engine, closer),
        };
    }

    private void Define(in Statement statement, Parameters parameters, bool isSound)
    {
        Name label = statement.Label;
        int position = statement.Start;
        string name = engine.Dialect.Sources.WordAt(position, X8Vocabulary.NameCharacters);
        Symbol? symbol = label.Exists ? engine.Symbols[label] : null;
        bool isTaken = symbol?.Pass == engine.Pass;
        if (isTaken)
        {
            engine.Report(position, ExtendMessages.MacroNamesSymbol(name, symbol!.Position));
        }

        Record(MacroName, statement.OperatorPosition, body =>
        {
            if (label.Exists && !isTaken)
            {
                var macro = new Macro(name, position, body, engine.Dialect.Sources, parameters.FindSlots);
                vocabulary.AddInstructionName(label, OperatorFor(macro, label, parameters, isSound), engine.Pass);
            }
        });
    }

    /// <summary>A macro with faulty parameters still exists, so that its calls raise nothing more.</summary>
    private X8Operator OperatorFor(Macro macro, Name label, Parameters parameters, bool isSound) =>
        new(engine.Dialect.Names.Text(label.Id), EmptyStatement.Instance, 0, 0, () => "")
        {
            Syntax = OperandSyntax.Text,
            MacroPosition = macro.Position,
            Read = (ref scanner, statement) => isSound ? ReadCall(ref scanner, statement, macro, parameters) : EmptyStatement.Instance,
        };

    private Operation ReadCall(ref LineScanner scanner, StatementBuilder statement, Macro macro, Parameters parameters)
    {
        engine.Dialect.Arguments.Spend(parameters.Count);
        (byte[][] Texts, int?[] Offsets)? arguments = parameters.ReadArguments(ref scanner, statement, macro.Name);
        if (arguments is null)
        {
            return EmptyStatement.Instance;
        }

        var call = new MacroCall(macro, arguments.Value.Texts, expander);
        return new Directive((in line) => Expand(call, arguments.Value.Offsets, line.OperatorPosition));
    }

    private void Expand(MacroCall call, int?[] argumentOffsets, int position)
    {
        Scopes callersScopes = engine.Symbols.Scopes;
        engine.Symbols.OpenBlock();
        var expansion = new Expansion(call, callersScopes)
        {
            Block = engine.Symbols.Scopes.Block,
            CallersRadix = vocabulary.Radix,
            ArgumentOffsets = argumentOffsets,
        };
        engine.Input.Enter(expansion, position);
    }

    private void StartLoop(Macro macro, List<Statement> body, long count)
    {
        // A variable is meant to carry its value from one round to the next.
        IEnumerable<Name> ownLocals = body
            .Where(line => line is { Label.Scope: NameScope.Block, Operation: not X8Assignment { IsVariable: true } })
            .Select(line => line.Label);
        byte[][] counter = [[]];
        int rounds = 0;
        var call = new MacroCall(macro, counter, expander) { Repeat = StartRound };
        engine.Input.Enter(new Repetition(call, engine.Symbols.Scopes) { OwnLocals = [.. ownLocals] }, macro.Position);
        StartRound();

        bool StartRound()
        {
            var loop = (Repetition)engine.Input.Frame;
            engine.Conditionals.CloseWithin(loop, "repeat");
            engine.Symbols.OpenRoutine();
            loop.RoundScope = engine.Symbols.Scopes.Routine;
            counter[0] = Encoding.ASCII.GetBytes("^D" + Phrase.Decimal(rounds));
            rounds++;
            return rounds <= count;
        }
    }
}
