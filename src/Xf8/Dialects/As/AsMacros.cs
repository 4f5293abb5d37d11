using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Macros;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>MACRO, and the loops that are macros without a name.</summary>
internal sealed class AsMacros(AsDialect dialect, Engine engine, StatementBuilder statement)
{
    private const int MostParameters = 500;

    private readonly Dictionary<(int Section, int Name), Definition> macros = [];
    private readonly Dictionary<Frame, Expansion> running = [];
    private readonly Expander expander = new(dialect);

    /// <summary>Gives a loop's argument for one more round, or null when it is done.</summary>
    private delegate byte[]? LoopIterator();

    /// <summary>Starts a loop. Its operand is asked for at each use, since a name in braces may change from round to round.</summary>
    private delegate LoopIterator LoopStart(Func<Term> operand);

    public IEnumerable<string> Names => macros.Keys.Select(key => dialect.Names.Text(key.Name));

    public void BeginPass() => running.Clear();

    public Operation ReadDefinition(ref LineScanner scanner, Keyword keyword)
    {
        int position = scanner.Position;
        var signature = new Signature();
        signature.Names[Signature.AllArguments] = "ALLARGS";
        signature.Names[Signature.ArgumentCount] = "ARGCOUNT";
        List<byte[]> parameters = signature.TakeOptions(AsText.TakeArguments(ref scanner));
        int sound = parameters.Take(MostParameters).Count(signature.TakeParameter);
        if (sound < parameters.Count)
        {
            statement.Report(
                position, AsMessages.BadWord(keyword.Name, $"up to {MostParameters} names of parameters, each perhaps with =DEFAULT"));
        }

        return Recording(keyword, definesLabel: true, (line, body) => Define(line, signature, body));
    }

    public Operation ReadRepeat(ref LineScanner scanner, Keyword keyword) => ReadCounted(ref scanner, keyword, new(), operand =>
    {
        Term count = operand();
        long rounds = Math.Max(dialect.Rule.EvaluateCondition(count).Number, 0);
        if (rounds > Limits.Statements)
        {
            engine.Report(count.Position, ProgramMessages.LimitExceeded(Limits.Statements, "repeats"));
        }

        return () =>
        {
            rounds--;
            return rounds >= 0 ? [] : null;
        };
    });

    public Operation ReadWhile(ref LineScanner scanner, Keyword keyword) =>
        ReadCounted(
            ref scanner, keyword, new Signature(),
            operand => () => dialect.Rule.EvaluateCondition(operand()).Number != 0 ? [] : null);

    public Operation ReadEachArgument(ref LineScanner scanner, Keyword keyword)
    {
        Signature signature = ReadLoopParameter(ref scanner, keyword);
        List<byte[]> arguments = signature.TakeOptions(AsText.TakeArguments(ref scanner)).ConvertAll(AsText.UpperCaseOutsideStrings);
        dialect.Arguments.Spend(arguments.Count);
        return Loop(keyword, signature, () => Each(arguments));
    }

    public Operation ReadEachCharacter(ref LineScanner scanner, Keyword keyword)
    {
        Signature signature = ReadLoopParameter(ref scanner, keyword);
        int position = statement.OperatorPosition;
        if (scanner.Current == '{')
        {
            signature.TakeOptions([AsText.TakeArgument(ref scanner).ToArray()]);
            scanner.Accept(',');
        }

        return ReadCounted(ref scanner, keyword, signature, operand =>
        {
            Value text = dialect.Rule.EvaluateCondition(operand());
            if (text is { IsString: false, IsSound: true })
            {
                engine.Report(position, AsMessages.StringExpected(keyword.Name));
            }

            return text.IsString ? Each([.. dialect.Terms.String(text.Text).ToArray().Select(Escaped)]) : () => null;
        });

        // The character will most likely stand between quotes, where an escape keeps it whole.
        static byte[] Escaped(byte character) => character is < 0x20 or > 0x7E or (byte)'\\' or (byte)'\'' or (byte)'"'
            ? Encoding.ASCII.GetBytes($"\\x{character:X2}")
            : [character];
    }

    public Operation ReadCall(ref LineScanner scanner, ReadOnlySpan<byte> word, Func<string?> hint)
    {
        int name = dialect.Names.Add(word);
        string spelling = Encoding.UTF8.GetString(word);
        List<byte[]> arguments = AsText.TakeArguments(ref scanner);
        dialect.Arguments.Spend(arguments.Count);
        return new Directive((in line) =>
        {
            Definition? definition = Find(name);
            if (definition is not null)
            {
                Call(definition, arguments, line);
                return;
            }

            if (dialect.IsHidden(dialect.Names.Spelling(name)))
            {
                dialect.Parser.RunBuiltIn(line);
                return;
            }

            bool isStructure = dialect.Structures.TryInstantiate(dialect.Names.Text(name), arguments, line);
            if (!isStructure)
            {
                dialect.Rule.NoteUnresolved(line.OperatorPosition);
                engine.Report(line.OperatorPosition, SyntaxMessages.UnknownOperator(spelling, hasMacros: true, hint));
                engine.DefineLabel(line, ValueFlags.Suspect);
            }
        })
        {
            DefinesLabel = true,
        };
    }

    public void Exit(in Statement line)
    {
        bool hasLeft = engine.Input.Exit<MacroFrame>();
        if (!hasLeft)
        {
            engine.Report(line.OperatorPosition, SyntaxMessages.Stray("EXITM", "macro or loop"));
        }
    }

    /// <summary>The end of a body runs only if no body is being recorded.</summary>
    public void ReportStrayEnd(in Statement line) =>
        engine.Report(line.OperatorPosition, SyntaxMessages.Stray("ENDM", "macro or loop"));

    /// <summary>Drops the first argument of the innermost macro that is not a loop.</summary>
    public void Shift(in Statement line)
    {
        for (Frame? frame = engine.Input.Frame; frame is not null; frame = frame.Caller)
        {
            MacroArguments? arguments = running.GetValueOrDefault(frame)?.Arguments;
            if (arguments is not null)
            {
                arguments.Shift();
                return;
            }
        }

        if (running.Count == 0)
        {
            engine.Report(line.OperatorPosition, SyntaxMessages.Stray("SHIFT", "macro"));
        }
    }

    /// <summary>The place in a file that a position counts for: within a macro that is its call, but a loop is no macro.</summary>
    public int PlaceInFile(int position)
    {
        for (Frame? frame = engine.Input.Frame; frame is MacroFrame; frame = frame.Caller)
        {
            position = running.GetValueOrDefault(frame)?.Arguments is null ? position : frame.CallPosition;
        }

        return position;
    }

    public void Leave(Frame frame)
    {
        running.Remove(frame, out Expansion? expansion);
        if (expansion is { Signature.HasGlobalLabels: false })
        {
            dialect.Rule.CloseExpansion();
        }
    }

    /// <summary>As in AS, an empty list still has one round.</summary>
    private static LoopIterator Each(List<byte[]> arguments)
    {
        var waiting = new Queue<byte[]>(arguments.DefaultIfEmpty([]));
        return () => waiting.Count > 0 ? waiting.Dequeue() : null;
    }

    /// <summary>The innermost macro that a line above has defined; failing that, one that an earlier pass found further on.</summary>
    private Definition? Find(int name)
    {
        Definition? later = null;
        for (SectionScope? section = dialect.Sections.Current; section is not null; section = section.Parent)
        {
            Definition? definition = macros.GetValueOrDefault((section.Id, name));
            if (definition?.Pass == engine.Pass)
            {
                return definition;
            }

            later ??= definition;
        }

        return later;
    }

    private Signature ReadLoopParameter(ref LineScanner scanner, Keyword keyword)
    {
        int position = scanner.Position;
        var signature = new Signature();
        bool hasParameter = signature.TakeParameter(AsText.TakeArgument(ref scanner).ToArray());
        bool hasComma = scanner.Accept(',');
        if (!hasParameter || !hasComma)
        {
            statement.Report(position, AsMessages.BadWord(keyword.Name, "the name of a parameter, a comma, and what it stands for"));
        }

        scanner.SkipBlanks();
        return signature;
    }

    private Directive ReadCounted(ref LineScanner scanner, Keyword keyword, Signature signature, LoopStart start)
    {
        Func<Term> operand = ReadLoopOperand(ref scanner);
        int position = scanner.Position;
        List<byte[]> extra = scanner.Accept(',') ? signature.TakeOptions(AsText.TakeArguments(ref scanner)) : [];
        if (extra.Count > 0)
        {
            statement.Report(position, OperandMessages.Extra(keyword.Name, "one value", looksLikeComment: false));
        }

        return Loop(keyword, signature, () => start(operand));
    }

    private Func<Term> ReadLoopOperand(ref LineScanner scanner)
    {
        int position = scanner.Position;
        LineScanner ahead = scanner;
        byte[] text = AsText.TakeArgument(ref ahead).ToArray();
        if (AsText.IndexOfBrace(text) < 0)
        {
            Term term = dialect.ReadNested(ref scanner);
            return () => term;
        }

        scanner.Index = ahead.Index;
        return () =>
        {
            Formula formula = dialect.Formulas.Parse(dialect.Formulas.ExpandBraces(text, position), position);
            engine.Report(formula.Faults);
            return formula.Term;
        };
    }

    private Directive Recording(Keyword keyword, bool definesLabel, Action<Statement, List<Statement>> finish)
    {
        return new Directive((in line) => Record(line, finish))
        {
            Nesting = Nesting.OpensBody,
            DefinesLabel = definesLabel,
            WhenHidden = (in line) => Record(line, (_, _) => { }),
        };

        void Record(Statement line, Action<Statement, List<Statement>> then)
        {
            var unclosed = new Fault(line.OperatorPosition, MacroMessages.Unclosed(keyword.Name, "ENDM"));
            engine.Input.Recorder = new BodyRecorder(engine, nests: true, unclosed, body => then(line, body));
        }
    }

    private Directive Loop(Keyword keyword, Signature signature, Func<LoopIterator> start) =>
        Recording(keyword, definesLabel: false, (line, body) =>
        {
            LoopIterator next = start();
            byte[]? first = body.Count == 0 ? null : next();
            if (first is null)
            {
                return;
            }

            byte[][] slots = [[], [], [], first];
            var macro = new Macro(keyword.Name, line.OperatorPosition, body, dialect.Sources, signature.FindSlots);
            Enter(macro, slots, new Expansion(signature, null), line, () =>
            {
                byte[]? argument = next();
                if (argument is null)
                {
                    return false;
                }

                slots[Signature.FirstOwn] = argument;
                if (!signature.HasGlobalLabels)
                {
                    dialect.Rule.CloseExpansion();
                    dialect.Rule.OpenExpansion();
                }

                return true;
            });
        });

    private void Define(Statement line, Signature signature, List<Statement> body)
    {
        if (!line.Label.Exists)
        {
            return;
        }

        string name = dialect.Names.Text(line.Label.Id);
        var macro = new Macro(name, line.Start, body, dialect.Sources, (code, slots) =>
        {
            // The line is searched once for each parameter.
            dialect.TextRun.Spend(code.Length * (signature.Names.Count - Signature.FirstOwn));
            signature.FindSlots(code, slots);
        });
        var definition = new Definition(macro, signature, engine.Pass);
        AsSections sections = dialect.Sections;
        Add(line.Label, signature.PublicIn is null ? sections.Current : sections.Require(signature.PublicIn, line.Start), definition);
        if (signature.GlobalIn is not null && sections.Current != sections.Root)
        {
            SectionScope target = sections.Require(signature.GlobalIn, line.Start);
            Add(dialect.NameOf(sections.Current.PrefixIn(target) + name), target, definition);
        }
    }

    private void Add(Name name, SectionScope section, Definition definition)
    {
        Definition? earlier = macros.GetValueOrDefault((section.Id, name.Id));
        if (earlier is null)
        {
            dialect.Rule.NoteProgress();
        }
        else if (earlier.Pass == engine.Pass)
        {
            Message message = MacroMessages.DefinedTwice(dialect.Names.Text(name.Id), earlier.Macro.Position, isError: true);
            engine.Report(definition.Macro.Position, message);
            return;
        }

        macros[(section.Id, name.Id)] = definition;
        dialect.Hide(name);
    }

    private void Call(Definition definition, List<byte[]> given, in Statement line)
    {
        var arguments = new MacroArguments(dialect, definition.Signature, given);
        if (definition.Signature.TakesLabel)
        {
            var scanner = new LineScanner(dialect.CodeOf(line), line.Start);
            Range label = AsFields.Take(ref scanner).Label;
            arguments.Slots[Signature.Label] = scanner.Line[label].ToArray();
        }
        else
        {
            engine.DefineLabel(line);
        }

        Enter(definition.Macro, arguments.Slots, new Expansion(definition.Signature, arguments), line, repeat: null);
    }

    private void Enter(Macro macro, byte[][] slots, Expansion expansion, in Statement line, Func<bool>? repeat)
    {
        var frame = new MacroFrame(new MacroCall(macro, slots, expander) { Repeat = repeat }, engine.Symbols.Scopes);
        engine.Input.Enter(frame, line.OperatorPosition);
        running[frame] = expansion;
        if (!expansion.Signature.HasGlobalLabels)
        {
            dialect.Rule.OpenExpansion();
        }
    }

    private sealed record Definition(Macro Macro, Signature Signature, int Pass);

    /// <summary>A loop has no arguments that SHIFT could move.</summary>
    private sealed record Expansion(Signature Signature, MacroArguments? Arguments);
}
