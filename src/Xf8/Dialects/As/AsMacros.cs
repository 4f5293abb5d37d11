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

    private readonly Dictionary<int, Definition> macros = [];
    private readonly Dictionary<Frame, Expansion> running = [];
    private readonly Expander expander = new(dialect);
    private readonly ByteBuffer joined = new();

    /// <summary>Gives a loop's argument for one more round, or null when it is done.</summary>
    private delegate byte[]? Rounds();

    private delegate Rounds LoopStart(in Statement line);

    public IEnumerable<string> Names => macros.Keys.Select(dialect.Names.Text);

    public void BeginPass() => running.Clear();

    public Operation ReadDefinition(ref LineScanner scanner, Keyword keyword)
    {
        int position = scanner.Position;
        var signature = new Signature();
        (signature.Names[Signature.AllArguments], signature.Names[Signature.ArgumentCount]) = ("ALLARGS", "ARGCOUNT");
        if (!AsText.TakeArguments(ref scanner).TrueForAll(argument =>
            signature.TakeOption(argument) || (signature.Names.Count < MostParameters && signature.TakeParameter(argument))))
        {
            statement.Report(
                position, AsMessages.BadWord(keyword.Name, $"up to {MostParameters} names of parameters, each perhaps with =DEFAULT"));
        }

        return Recording(keyword, definesLabel: true, (line, body) => Define(line, signature, body));
    }

    public Operation ReadRepeat(ref LineScanner scanner, Keyword keyword) => ReadCounted(ref scanner, keyword, (in line) =>
    {
        Term operand = engine.Operands(line)[0];
        long left = dialect.Rule.Decide(operand).Number;
        if (left > Limits.Statements)
        {
            engine.Report(operand.Position, ProgramMessages.LimitExceeded(Limits.Statements, "repeats"));
        }

        return () => left-- > 0 ? [] : null;
    });

    public Operation ReadWhile(ref LineScanner scanner, Keyword keyword) => ReadCounted(ref scanner, keyword, (in line) =>
    {
        Term condition = engine.Operands(line)[0];
        return () => dialect.Rule.Decide(condition).Number != 0 ? [] : null;
    });

    public Operation ReadEachArgument(ref LineScanner scanner, Keyword keyword)
    {
        Signature signature = ReadLoopParameter(ref scanner, keyword);
        List<byte[]> arguments = AsText.TakeArguments(ref scanner).FindAll(argument => !signature.TakeOption(argument));
        dialect.Arguments.Spend(arguments.Count);
        return Loop(keyword, signature, (in _) => Each(arguments));
    }

    public Operation ReadEachCharacter(ref LineScanner scanner, Keyword keyword)
    {
        Signature signature = ReadLoopParameter(ref scanner, keyword);
        return ReadCounted(ref scanner, keyword, signature: signature, start: (in line) =>
        {
            Value text = dialect.Rule.Decide(engine.Operands(line)[0]);
            if (text is { IsString: false, IsSound: true })
            {
                engine.Report(line.OperatorPosition, AsMessages.StringExpected(keyword.Name));
            }

            byte[] characters = text.IsString ? dialect.Terms.String(text.Text).ToArray() : [];
            return Each([.. characters.Select(Escaped)]);
        });

        // The character will most likely stand between quotes, where an escape keeps it whole.
        static byte[] Escaped(byte character) => character is < 0x20 or > 0x7E or (byte)'\\' or (byte)'\'' or (byte)'"'
            ? Encoding.ASCII.GetBytes($"\\x{character:X2}")
            : [character];
    }

    public Operation ReadCall(ref LineScanner scanner, ReadOnlySpan<byte> word, Func<string?> hint)
    {
        (int name, string spelling) = (dialect.Names.Add(word), Encoding.UTF8.GetString(word));
        List<byte[]> arguments = AsText.TakeArguments(ref scanner);
        dialect.Arguments.Spend(arguments.Count);
        return new Directive((in line) =>
        {
            if (macros.TryGetValue(name, out Definition? definition))
            {
                Call(definition, arguments, line);
                return;
            }

            dialect.Rule.NoteUnresolved(line.OperatorPosition);
            engine.Report(line.OperatorPosition, SyntaxMessages.UnknownOperator(spelling, hasMacros: true, hint));
            engine.Tag(line, ValueFlags.Suspect);
        })
        {
            DefinesLabel = true,
        };
    }

    public void Exit(in Statement line)
    {
        if (line.Operation.Nesting == Nesting.ClosesBody || !engine.Input.Exit<MacroFrame>())
        {
            engine.Report(line.OperatorPosition,
                SyntaxMessages.Stray(line.Operation.Nesting == Nesting.None ? "EXITM" : "ENDM", "macro or loop"));
        }
    }

    /// <summary>Drops the first argument of the innermost macro that is not a loop.</summary>
    public void Shift(in Statement line)
    {
        for (Frame? frame = engine.Input.Frame; frame is not null; frame = frame.Caller)
        {
            if (running.GetValueOrDefault(frame) is { Given: { } given } expansion)
            {
                running[frame] = expansion with { Given = given = [.. given.Skip(1)] };
                Fill(((MacroFrame)frame).Call.Arguments, given);
                return;
            }
        }

        engine.Report(line.OperatorPosition, SyntaxMessages.Stray("SHIFT", "macro"));
    }

    public void Leave(MacroFrame frame)
    {
        if (running.Remove(frame, out Expansion? expansion) && !expansion.Signature.HasGlobalLabels)
        {
            dialect.Rule.CloseExpansion();
        }
    }

    private static Rounds Each(List<byte[]> arguments)
    {
        int next = 0;
        return () => arguments.ElementAtOrDefault(next++);
    }

    private void Fill(byte[][] slots, List<byte[]> given)
    {
        joined.Clear();
        for (int i = 0; i < given.Count; i++)
        {
            joined.Write(i == 0 ? default : ","u8);
            joined.Write(given[i]);
        }

        int count = Math.Max(given.Count, slots.Length - Signature.FirstOwn);
        dialect.Arguments.Spend(count);
        dialect.TextRun.Spend(joined.Length);
        slots[Signature.AllArguments] = joined.Written.ToArray();
        slots[Signature.ArgumentCount] = Encoding.ASCII.GetBytes($"{count}");
        for (int i = Signature.FirstOwn; i < slots.Length; i++)
        {
            slots[i] = given.ElementAtOrDefault(i - Signature.FirstOwn) ?? [];
        }
    }

    private Signature ReadLoopParameter(ref LineScanner scanner, Keyword keyword)
    {
        (int position, var signature) = (scanner.Position, new Signature());
        if (!signature.TakeParameter(AsText.TakeArgument(ref scanner).ToArray()) || !scanner.Accept(','))
        {
            statement.Report(position, AsMessages.BadWord(keyword.Name, "the name of a parameter, a comma, and what it stands for"));
        }

        scanner.SkipBlanks();
        return signature;
    }

    private Directive ReadCounted(ref LineScanner scanner, Keyword keyword, LoopStart start, Signature? signature = null)
    {
        signature ??= new Signature();
        statement.AddOperand(dialect.ReadNested(ref scanner));
        int position = scanner.Position;
        if (scanner.Accept(',') && !AsText.TakeArguments(ref scanner).TrueForAll(signature.TakeOption))
        {
            statement.Report(position, OperandMessages.Extra(keyword.Name, "one value", looksLikeComment: false));
        }

        return Loop(keyword, signature, start);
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

    private Directive Loop(Keyword keyword, Signature signature, LoopStart start) =>
        Recording(keyword, definesLabel: false, (line, body) =>
        {
            Rounds next = start(line);
            if (body.Count == 0 || next() is not { } first)
            {
                return;
            }

            byte[][] slots = [[], [], [], first];
            var macro = new Macro(keyword.Name, line.OperatorPosition, body, dialect.Sources, signature.FindSlots);
            Enter(macro, slots, new Expansion(signature, null), line, () =>
            {
                if (next() is not { } argument)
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
        if (!macros.TryGetValue(line.Label.Id, out Definition? known))
        {
            dialect.Rule.Learn();
        }
        else if (known.Pass == engine.Pass)
        {
            engine.Report(line.Start, MacroMessages.DefinedTwice(name, known.Macro.Position, isError: true));
            return;
        }

        var macro = new Macro(name, line.Start, body, dialect.Sources, (code, slots) =>
        {
            // The line is searched once for each parameter.
            dialect.TextRun.Spend(code.Length * (signature.Names.Count - Signature.FirstOwn));
            signature.FindSlots(code, slots);
        });
        macros[line.Label.Id] = new Definition(macro, signature, engine.Pass);
        dialect.Hide(line.Label);
    }

    private void Call(Definition definition, List<byte[]> given, in Statement line)
    {
        Signature signature = definition.Signature;
        byte[][] slots = [.. signature.Defaults];
        Fill(slots, given);
        List<(int Index, byte[] Text)> byName = [];
        for (int i = Signature.FirstOwn; i < Math.Max(slots.Length, Signature.FirstOwn + given.Count); i++)
        {
            (int Index, byte[] Text)? named = signature.Named(given.ElementAtOrDefault(i - Signature.FirstOwn));
            if (named is not null)
            {
                byName.Add(named.Value);
            }

            if (i < slots.Length && (named is not null || slots[i].Length == 0))
            {
                slots[i] = signature.Defaults[i];
            }
        }

        byName.ForEach(argument => slots[argument.Index] = argument.Text);
        if (signature.TakesLabel)
        {
            slots[Signature.Label] = line.Label.Exists ? dialect.Names.Spelling(line.Label.Id).ToArray() : [];
        }
        else
        {
            engine.Tag(line);
        }

        // SHIFT moves what the parameters hold, whether that came by place, by name or by default.
        List<byte[]> held = [.. slots.AsSpan(Signature.FirstOwn), .. given.Skip(slots.Length - Signature.FirstOwn)];
        int count = Math.Max(given.Count, held.FindLastIndex(text => text.Length > 0) + 1);
        Enter(definition.Macro, slots, new Expansion(signature, held[..count]), line, again: null);
    }

    private void Enter(Macro macro, byte[][] slots, Expansion expansion, in Statement line, Func<bool>? again)
    {
        var frame = new MacroFrame(new MacroCall(macro, slots, expander) { Again = again }, engine.Symbols.Scopes);
        engine.Input.Enter(frame, line.OperatorPosition);
        running[frame] = expansion;
        if (!expansion.Signature.HasGlobalLabels)
        {
            dialect.Rule.OpenExpansion();
        }
    }

    private sealed record Definition(Macro Macro, Signature Signature, int Pass);

    /// <summary>A loop has no arguments that SHIFT could move.</summary>
    private sealed record Expansion(Signature Signature, List<byte[]>? Given);
}
