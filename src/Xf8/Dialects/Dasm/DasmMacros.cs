using Xf8.Assembling;
using Xf8.Assembling.Macros;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Dialects.Dasm;

/// <summary>dasm's macros. They last from pass to pass, so a call may stand above its definition.</summary>
internal sealed class DasmMacros(DasmDialect dialect, Engine engine)
{
    private readonly KeywordTable<Definition> macros = new();
    private readonly Expander expander = new(dialect);

    public DasmMacroEnds Ends { get; } = new(engine);

    public IEnumerable<string> Names => macros.Words;

    public bool Has(ReadOnlySpan<byte> name) => macros.Find(name) is not null;

    public Operation ReadCall(ref LineScanner scanner, ReadOnlySpan<byte> field, ReadOnlySpan<byte> label)
    {
        byte[] name = DasmFields.NameIn(field, out _).ToArray();
        byte[][] arguments = Split(DasmText.TakeCollapsed(ref scanner));
        return new Call(this, name, arguments, hasLabel: !label.IsEmpty);
    }

    public void Define(in Statement statement)
    {
        byte[] name = dialect.Terms.String(engine.Operands(statement)[0].Data).ToArray();
        int position = statement.OperatorPosition;
        ProgramPoint point = engine.Reporter.Now;
        Record(position, isHidden: false, body =>
        {
            Definition? known = macros.Find(name);
            Macro macro = known?.Macro ?? new Macro(Windows1252.Guess(name), position, body, dialect.Sources, FindSlots);
            if (known is null)
            {
                known = new Definition(macro);
                macros.Set(name, known);
                dialect.Rule.NoteProgress();
            }

            Message? fault = FaultOfDefinition(name, known, position);
            if (fault is not null)
            {
                engine.Reporter.Report(position, fault, point);
            }

            known.Pass = engine.Pass;
            int end = body.FindIndex(line => line.Operation == Ends.End);
            if (end >= 0)
            {
                ProgramPoint then = point with { Step = point.Step + end + 1 };
                engine.Reporter.Report(body[end].OperatorPosition, MacroMessages.ClosedByEnd(macro.Name, position), then);
            }
        });
    }

    /// <summary>A hidden definition hides its whole body, whatever conditionals that holds.</summary>
    public void Discard(in Statement statement) => Record(statement.OperatorPosition, isHidden: true, _ => { });

    public void Exit(in Statement statement)
    {
        bool hasLeft = engine.Input.Exit<MacroFrame>();
        if (!hasLeft)
        {
            bool isEndm = statement.Operation.Nesting == Nesting.ClosesBody;
            engine.Report(statement.OperatorPosition, DasmMessages.Stray(isEndm ? "ENDM" : "MEXIT", "MAC"));
            if (isEndm)
            {
                Ends.CountStray();
            }
        }
    }

    /// <summary>Argument 0 is the whole text. Every comma parts arguments, even one in a string.</summary>
    private byte[][] Split(byte[] text)
    {
        int commas = text.AsSpan().Count((byte)',');
        dialect.Arguments.Spend(commas + 1);
        byte[][] arguments = new byte[commas + 2][];
        arguments[0] = text;
        int count = 1;
        for (ReadOnlySpan<byte> rest = text; !rest.IsEmpty;)
        {
            int comma = rest.IndexOf((byte)',');
            arguments[count] = comma < 0 ? rest.ToArray() : rest[..comma].ToArray();
            count++;
            rest = comma < 0 ? default : rest[(comma + 1)..].TrimStart((byte)' ');
        }

        return count == arguments.Length ? arguments : arguments[..count];
    }

    private static void FindSlots(ReadOnlySpan<byte> line, List<Slot> slots)
    {
        for (int i = 0; i < line.Length && line[i] != ';';)
        {
            int length = line[i] == '{' ? line[(i + 1)..].IndexOfAnyExceptInRange((byte)'0', (byte)'9') + 2 : 0;
            if (length >= 2 && line[i + length - 1] == '}')
            {
                var number = Digits.Read(line.Slice(i + 1, length - 2), 10);
                slots.Add(new Slot(i, length, number.Overflows ? int.MaxValue : (int)Math.Min(number.Value, int.MaxValue)));
                i += length;
            }
            else
            {
                i += DasmText.PieceLength(line[i..]);
            }
        }
    }

    private Message? FaultOfDefinition(byte[] name, Definition known, int position) =>
        name.Length == 0 ? MacroMessages.Nameless("MAC")
        : known.Pass != engine.Pass ? null
        : MacroMessages.DefinedTwice(
            known.Macro.Name, known.Macro.Position == position ? null : known.Macro.Position, dialect.Options.IsStrict);

    private void Record(int position, bool isHidden, Action<List<Statement>> finish)
    {
        ProgramPoint point = engine.Reporter.Now;
        engine.Input.Recorder = new BodyRecorder(engine, nests: false, Ends.IfNeverClosed(position), body =>
        {
            Ends.Inspect(body, position, point, isHidden);
            finish(body);
        });
    }

    private MacroCall? Bind(Call call)
    {
        Definition? known = macros.Find(call.Name);
        return known is null ? null : expander.FixedCall(known.Macro, call.Arguments);
    }

    private void Run(Call call, in Statement statement)
    {
        call.Bound ??= Bind(call);
        if (call.Bound is null)
        {
            dialect.Rule.NoteUnresolved(statement.OperatorPosition);
            dialect.Hints.ReportUnknownOperator(statement, call.HasLabel);
            return;
        }

        engine.DefineLabel(statement);
        engine.Input.Enter(new MacroFrame(call.Bound, engine.Symbols.Scopes), statement.OperatorPosition);
        engine.Symbols.OpenRoutine();
        engine.Symbols.OpenBlock();
    }

    private sealed class Definition(Macro macro)
    {
        public Macro Macro => macro;

        /// <summary>The latest pass that came to a definition of the name.</summary>
        public int Pass { get; set; }
    }

    private sealed class Call : Operation
    {
        private readonly DasmMacros macros;

        public Call(DasmMacros macros, byte[] name, byte[][] arguments, bool hasLabel)
        {
            this.macros = macros;
            Name = name;
            Arguments = arguments;
            HasLabel = hasLabel;
            DefinesLabel = true;
        }

        public byte[] Name { get; }

        public byte[][] Arguments { get; }

        public bool HasLabel { get; }

        /// <summary>Null until the macro is defined.</summary>
        public MacroCall? Bound { get; set; }

        public override void Run(Engine engine, in Statement statement) => macros.Run(this, statement);
    }
}
