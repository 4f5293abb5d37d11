using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Dialects.Fairchild;

/// <summary>Splits a card into label, operator, operands and comment.</summary>
internal sealed class FairchildParser
{
    private readonly KeywordTable<Keyword> words = new();
    private readonly Engine engine;
    private readonly StatementBuilder statement;
    private readonly FairchildExpressionReader expressions;
    private readonly InstructionReader instructions;

    public FairchildParser(Engine engine)
    {
        this.engine = engine;
        statement = new StatementBuilder(engine.Dialect.Terms);
        expressions = new FairchildExpressionReader(engine.Dialect, statement);
        instructions = new InstructionReader(engine.Dialect.Processor, statement, expressions) { TakesDefaults = true };
        Hints = new SymbolHints(engine, () => words.Words);
        foreach (Mnemonic mnemonic in engine.Dialect.Processor.Mnemonics)
        {
            var operation = new Instruction(mnemonic);
            Add(new Keyword(mnemonic.Name, mnemonic.OperandCount == 0 ? Alone(operation) : InField((ref scanner, _) =>
            {
                instructions.Read(ref scanner, mnemonic);
                return operation;
            })));
        }

        AddDirectives();
    }

    public SymbolHints Hints { get; }

    public IEnumerable<string> SupportedNames => words.Words.Except(LeftOut);

    private static string[] LeftOut => ["EXTRN", "ENTRY", "GLOBAL", "MACRO", "MEND"];

    public Statement Parse(ReadOnlySpan<byte> line, int position)
    {
        statement.Begin(position);
        var scanner = new LineScanner(Card.WithoutSequenceNumber(line), position);
        ReadOnlySpan<byte> label = scanner.Current == '*' ? default : scanner.TakeField();
        scanner.SkipBlanks();
        bool isBare = scanner.AtEndOrComment || (label.IsEmpty && scanner.Current == '*');
        bool labelIsSound = label.IsEmpty || ReadLabel(label, position);
        if (isBare)
        {
            Keyword? word = words.Find(label);
            if (word is not null)
            {
                statement.Report(position, SyntaxMessages.OperatorInColumnOne(word.Name));
            }

            return statement.Finish(EmptyStatement.Instance);
        }

        statement.OperatorPosition = scanner.Position;
        ReadOnlySpan<byte> name = scanner.TakeField();
        scanner.SkipBlanks();
        Keyword? found = words.Find(name);
        if (found is null && labelIsSound)
        {
            ReportUnknown(Encoding.UTF8.GetString(name), words.Find(label));
        }
        else if (found is { NeedsLabel: true } && label.IsEmpty)
        {
            statement.Report(statement.OperatorPosition, SyntaxMessages.LabelNeeded(found.Name));
        }

        return statement.Finish(found?.Read(ref scanner, found) ?? UnknownOperation.Instance);
    }

    private static OperandParser Alone(Operation operation) => (ref _, _) => operation;

    /// <summary>Whether a comment starts with a comma, or with a number after a sign that may have become a dash.</summary>
    private static bool ContinuesOperand(LineScanner scanner)
    {
        int sign = scanner.AtEnd ? 0 : scanner.TakeCharacter().Value;
        bool isParted = scanner.AtBlank;
        scanner.SkipBlanks();
        return sign == ','
            || (sign is '+' or '-' or '\u2013' or '\u2014' or '\u2212' && scanner.AtDigit && (isParted || scanner.Rest.Length == 1));
    }

    private void ReportUnknown(string name, Keyword? inColumnOne) => statement.Report(
        statement.OperatorPosition,
        SyntaxMessages.UnknownOperator(
            name,
            hasMacros: false,
            () => inColumnOne is not null ? SyntaxMessages.IndentHint(inColumnOne.Name) : Hints.ForOperator(name)));

    private bool ReadLabel(ReadOnlySpan<byte> label, int position)
    {
        var scanner = new LineScanner(label, position);
        ReadOnlySpan<byte> name = scanner.AtLetter ? scanner.Take(FairchildExpressionReader.NameCharacters) : default;
        statement.Label = name.IsEmpty ? default : new Name(engine.Dialect.Names.Add(name), NameScope.Global);
        if (!scanner.AtEnd)
        {
            statement.Report(scanner.Position, SyntaxMessages.BadLabel(scanner.TakeCharacter(), "a letter, then letters and digits"));
        }

        return name.Length == label.Length;
    }

    /// <summary>Lets a parser see the operand field alone.</summary>
    private OperandParser InField(OperandParser read) => (ref scanner, keyword) =>
    {
        LineScanner field = scanner.UpTo(Card.EndOfOperands(scanner));
        Operation operation = read(ref field, keyword);
        scanner.Index = field.Line.Length;
        scanner.SkipBlanks();
        if (ContinuesOperand(scanner))
        {
            statement.Report(scanner.Position, FairchildMessages.BlankEndsOperand());
        }

        return operation;
    };

    private OperandParser Values(Operation operation, int most, string wanted) => InField((ref scanner, keyword) =>
    {
        expressions.ReadList(ref scanner, keyword.Name, 1, most, wanted);
        return operation;
    });

    private void AddDirectives()
    {
        var origin = new Directive((in line) => engine.MoveTo(engine.Operands(line)[0], line)) { DefinesLabelAfter = true };
        Add(new Keyword("ORG", Values(origin, 1, "one address")));
        Add(new Keyword("RORG", Values(origin, 1, "one address")));
        Add(new Keyword("EQU", Values(new Assignment(asVariable: false), 1, "one value")) { NeedsLabel = true });
        Add(new Keyword("DC", InField(new Constants(engine, statement, expressions).Read)));
        Add(new Keyword("DA", Values(new Data(2), int.MaxValue, "addresses with commas between them")));
        Add(new Keyword("RS", Values(new Gap(), 1, "one count of bytes")));
        Add(new Keyword("END", Alone(new End("END"))));
        Add(new Keyword("EJECT", Alone(new ListingControl(LineKind.NewPage))));
        Add(new Keyword("TITLE", (ref scanner, _) => ListingControl.Title(statement, scanner)));

        // These tuned the listing and the job on the machines of the time.
        foreach (string name in (string[])["BASE", "LIST", "MAXCPU", "NOLIST", "PRINT", "PUNCH", "SPACE", "SYMBOL", "XREF"])
        {
            Add(new Keyword(name, Alone(EmptyStatement.Instance)));
        }

        foreach (string name in LeftOut)
        {
            Add(new Keyword(name, (ref _, keyword) =>
            {
                statement.Report(statement.OperatorPosition, SyntaxMessages.Unsupported("directive", keyword.Name));
                return UnknownOperation.Instance;
            }));
        }
    }

    private void Add(Keyword keyword) => words.Set(keyword.Name, keyword);
}
