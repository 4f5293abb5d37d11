using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;

namespace Xf8.Dialects.X8.Extended;

/// <summary>The pseudo-ops that .EXTEND adds or changes. A program without that line never makes one of these.</summary>
internal sealed class X8Extension
{
    private const int Many = int.MaxValue;
    private const string None = "none", OneValue = "one value";

    private readonly Engine engine;
    private readonly X8Vocabulary vocabulary;
    private readonly X8Macros macros;
    private readonly X8Files files;
    private readonly X8Storage storage;
    private readonly X8Strings strings;
    private readonly X8Conditionals conditionals;

    public X8Extension(Engine engine, X8Vocabulary vocabulary, X8Lexer lexer, X8Options options)
    {
        this.engine = engine;
        this.vocabulary = vocabulary;
        macros = new X8Macros(engine, vocabulary, lexer);
        files = new X8Files(engine, vocabulary);
        storage = new X8Storage(engine);
        strings = new X8Strings(engine, options);
        conditionals = new X8Conditionals(engine);
        Add(Plain(".EXTEND", EmptyStatement.Instance));
        AddControl();
        AddData();
        AddChecks();
    }

    /// <summary>Whether this, in capitals and without its dot, is one of the new words.</summary>
    public static bool Adds(string word) => word is "EXTEND" or "MACRO" or "EXITM" or "ENDM" or "REPT" or "ENDR" or "IF" or "ELIF"
        or "ELSE" or "INCLUDE" or "INCBIN" or "ONCE" or "BLOCK" or "FILL" or "ALIGN" or "REG" or "CHARMAP" or "ASSERT" or "ERROR"
        or "PRINT";

    public void BeginPass()
    {
        files.BeginPass();
        storage.BeginPass();
        strings.ResetMap();
        conditionals.BeginPass();
    }

    public void Leave(Frame frame)
    {
        macros.Leave(frame);

        // The files of a command line are one text, so a conditional or a radix goes on from one to the next.
        if (frame is FileFrame { Caller: not null })
        {
            engine.Conditionals.CloseWithin(frame, "file");
            files.LeaveIncluded();
        }
    }

    private static X8Operator Plain(string name, Operation operation, int fewest = 0, int most = 0, string wanted = None) =>
        new(name, operation, fewest, most, () => wanted) { Label = LabelRule.Forbidden };

    private static X8Operator Tagged(string name, Operation operation, int fewest, int most, string wanted) =>
        new(name, operation, fewest, most, () => wanted);

    private static Directive Closing(string name, Step step) => new(step) { Nesting = Nesting.ClosesBody, Closer = name };

    private void Add(X8Operator added) => vocabulary.Add(added);

    private void AddWithString(X8Operator added, int index = 0) =>
        Add(added with { Syntax = OperandSyntax.OneString, StringOperand = index });

    private void AddControl()
    {
        const string EndIf = X8Vocabulary.EndConditionalName;
        Add(Plain(".IF", new Directive(conditionals.If) { Nesting = Nesting.Opens, Closer = EndIf }, 1, 1, OneValue));
        Add(Plain(".ELIF", new Directive(conditionals.ElseIf) { Nesting = Nesting.Branches }, 1, 1, OneValue));
        Add(Plain(".ELSE", new Directive(conditionals.Else) { Nesting = Nesting.Branches }));
        Add(Plain(EndIf, new Directive(conditionals.End) { Nesting = Nesting.Closes }));

        Add(Plain(X8Macros.MacroName, EmptyStatement.Instance) with
        {
            Label = LabelRule.Required,
            Syntax = OperandSyntax.Text,
            Read = macros.ReadDefinition,
        });
        Add(Plain(".EXITM", new Directive(macros.Exit)));
        Add(Plain(X8Macros.EndMacroName, Closing(X8Macros.EndMacroName, macros.Close)));
        Add(Tagged(X8Macros.RepeatName, new Directive(macros.Repeat) { Nesting = Nesting.OpensBody }, 1, 2,
            "a count, and perhaps a name for the counter") with
        {
            Syntax = OperandSyntax.CountAndName,
        });
        Add(Plain(X8Macros.EndRepeatName, Closing(X8Macros.EndRepeatName, macros.Close)));

        AddWithString(Tagged(".INCLUDE", new Directive(files.Include), 1, 1, "a file name in double quotes"));
        Add(Plain(".ONCE", new Directive(files.Once)));
        Add(Plain(X8Vocabulary.EndName, new Directive(files.End)));
    }

    private void AddData()
    {
        Add(vocabulary.FindOperator(".BYTE")! with { Operation = new Directive(strings.EmitBytes) });
        AddWithString(Plain(".CHARMAP", new Directive(strings.Map), 0, 2, X8Strings.MapOperands));
        AddWithString(Tagged(".INCBIN", new Directive(files.IncludeBinary), 1, 3,
            "a file name in double quotes, and perhaps the counts of bytes to skip and to take"));
        Add(Tagged(".BLOCK", new Directive(storage.Block), 1, 1, "one count of bytes"));
        Add(Tagged(".FILL", new Directive(storage.Fill), 2, 2, "a count and a byte"));
        Add(Tagged(
            ".ALIGN", new Directive(storage.Align) { DefinesLabelAfter = true }, 1, 2, "a boundary, and perhaps a byte to fill with"));
        Add(Plain(".REG", new Directive(storage.NameRegister) { DefinesLabel = true }, 0, 1, "one register number or none") with
        {
            Label = LabelRule.Required,
        });
    }

    private void AddChecks()
    {
        AddWithString(Tagged(".ASSERT", new Directive(Assert), 1, 2, "a value, and perhaps a text in double quotes"), index: 1);
        AddWithString(Tagged(".ERROR", new Directive(Fail), 1, 1, "a text in double quotes"));
        Add(Tagged(".PRINT", new Directive(Print), 0, Many, "texts and values with commas between them") with
        {
            Syntax = OperandSyntax.Bytes,
        });
    }

    private void Assert(in Statement statement)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        if (engine.Evaluate(operands[0]) is { IsSound: true, Number: 0 })
        {
            string? text = operands.Length > 1 ? engine.TextOf(operands[1]) : null;
            engine.Report(operands[0].Position, ExtendMessages.AssertionFails(text));
        }
    }

    private void Fail(in Statement statement)
    {
        string? text = engine.TextOf(engine.Operands(statement)[0]);
        if (text is not null)
        {
            engine.Report(statement.OperatorPosition, ExtendMessages.ErrorReached(text));
        }
    }

    private void Print(in Statement statement)
    {
        var line = new StringBuilder();
        foreach (ref readonly Term operand in engine.Operands(statement))
        {
            line.Append(engine.TextOf(operand) ?? Phrase.Number(engine.Evaluate(operand).Number));
        }

        engine.Reporter.Print(line.ToString());
    }
}
