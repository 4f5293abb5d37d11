using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Dialects.Dasm;

/// <summary>Reads the operand field in each of the forms that dasm's operators take.</summary>
internal sealed class DasmOperandReader
{
    private readonly DasmDialect dialect;
    private readonly StatementBuilder statement;
    private readonly DasmExpressionReader expressions;
    private readonly InstructionReader instructions;

    public DasmOperandReader(DasmDialect dialect, StatementBuilder statement)
    {
        this.dialect = dialect;
        this.statement = statement;
        expressions = new DasmExpressionReader(dialect, statement);
        instructions = new InstructionReader(dialect.Processor, statement, expressions);
    }

    public Operation Read(ref LineScanner scanner, DasmWord word, ReadOnlySpan<byte> size)
    {
        expressions.IsInDirective = word.Mnemonic is null;
        if (word.Mnemonic is not null)
        {
            return word.BeforeProcessor is not null && !dialect.HasProcessor
                ? ReadEither(ref scanner, word, size)
                : ReadInstruction(ref scanner, word, word.Mnemonic, size);
        }

        switch (word.Syntax)
        {
            case DasmSyntax.Values:
                ReadValues(ref scanner, word);
                break;
            case DasmSyntax.Text:
                AddText(ref scanner);
                break;
            case DasmSyntax.FileName:
                ReadFileName(ref scanner, word);
                break;
            case DasmSyntax.HexDigits:
                ReadHexDigits(ref scanner);
                break;
            case DasmSyntax.Formula:
                return ReadFormula(ref scanner);
            case DasmSyntax.FormulaAndValues:
                statement.AddOperand(ReadFormulaName(ref scanner, word));
                ReadValues(ref scanner, word);
                break;
        }

        return word.Sized is null ? word.Operation : word.Sized(SizeOf(size, word));
    }

    /// <summary>Reads an expression that was put together while the line at a position ran.</summary>
    public Formula ReadComposed(byte[] text, int position)
    {
        SourceText line = dialect.Sources.TextAt(position);
        var scanner = new LineScanner(text, dialect.Sources.AddExpansion(text, line, position, line.IsSingleByte).Start);
        statement.Begin(scanner.Position);
        return new Formula(expressions.Read(ref scanner), statement.Withdraw(0));
    }

    /// <summary>The parts of a name such as <c>item,"_",n</c>: first some text, then strings and values.</summary>
    public Term[] ReadNameParts(ReadOnlySpan<byte> name, int position)
    {
        var scanner = new LineScanner(name, position) { Index = name.IndexOf((byte)',') };
        List<Term> parts = [dialect.Terms.AddString(name[..scanner.Index], position)];
        expressions.IsInDirective = false;
        while (scanner.Accept(',') && !scanner.AtEnd)
        {
            parts.Add(expressions.Read(ref scanner));
        }

        return [.. parts];
    }

    private Operation ReadInstruction(ref LineScanner scanner, DasmWord word, Mnemonic mnemonic, ReadOnlySpan<byte> size)
    {
        instructions.Read(ref scanner, mnemonic);
        if (!size.IsEmpty)
        {
            statement.Report(
                statement.OperatorPosition, DasmMessages.SizeOnInstruction(mnemonic.Name, word.BeforeProcessor is not null));
        }

        return word.Operation;
    }

    /// <summary>DS reserves storage until a PROCESSOR line has been seen, in this pass or an earlier one.</summary>
    private Operation ReadEither(ref LineScanner scanner, DasmWord word, ReadOnlySpan<byte> size)
    {
        LineScanner again = scanner;
        Statement storage = statement.Branch(Read(ref again, word.BeforeProcessor!, size));
        expressions.IsInDirective = false;
        return dialect.ByProcessor(storage, statement.Branch(ReadInstruction(ref scanner, word, word.Mnemonic!, size)));
    }

    /// <summary>An empty list is 0, and so is whatever follows a last comma.</summary>
    private void ReadValues(ref LineScanner scanner, DasmWord word)
    {
        int first = statement.OperandCount;
        do
        {
            scanner.SkipBlanks();
            if (statement.OperandCount - first == word.MostOperands && !scanner.AtEndOrComment)
            {
                statement.Report(scanner.Position, DasmMessages.OperandIgnored(word.Name, word.Wanted));
            }
            else if (scanner.AtEndOrComment && statement.OperandCount == first && word.Wanted.Length > 0)
            {
                statement.Report(scanner.Position, DasmMessages.ZeroAssumed(word.Name, word.Wanted));
            }

            statement.AddOperand(scanner.AtEndOrComment ? new Term(TermKind.Number, scanner.Position) : expressions.Read(ref scanner));
        }
        while (scanner.Accept(','));
    }

    private void AddText(ref LineScanner scanner)
    {
        int position = scanner.Position;
        statement.AddOperand(dialect.Terms.AddString(dialect.AsSaved(DasmText.TakeCollapsed(ref scanner), position), position));
    }

    /// <summary>Gives two operands, the name as text and as an expression, and then any values that follow it.</summary>
    private void ReadFileName(ref LineScanner scanner, DasmWord word)
    {
        int position = scanner.Position;
        int earlierFaults = statement.FaultCount;
        LineScanner asExpression = scanner;
        ReadOnlySpan<byte> name;
        if (scanner.Current == '"')
        {
            name = scanner.Rest[..DasmText.PieceLength(scanner.Rest)];
            scanner.Index += name.Length;
            name = name[1..].TrimEnd((byte)'"');
        }
        else
        {
            int comma = word.MostOperands > 0 ? scanner.Rest.IndexOfAny(",;"u8) : -1;
            var unquoted = new LineScanner(comma < 0 ? scanner.Rest : scanner.Rest[..comma], position);
            name = DasmText.TakeCollapsed(ref unquoted);
            scanner.Index += unquoted.Index;
        }

        statement.AddOperand(dialect.Terms.AddString(name, position));
        bool mayBeSymbol = asExpression.Current != '"';
        statement.AddOperand(mayBeSymbol ? expressions.Read(ref asExpression) : new Term(TermKind.Invalid, position));
        statement.Withdraw(earlierFaults);
        scanner.SkipBlanks();
        if (word.MostOperands > 0 && scanner.Accept(','))
        {
            ReadValues(ref scanner, word);
        }
        else if (!scanner.AtEndOrComment)
        {
            statement.Report(scanner.Position, DasmMessages.OperandIgnored(word.Name, word.Wanted));
        }
    }

    private void ReadHexDigits(ref LineScanner scanner)
    {
        int position = scanner.Position;
        List<byte> bytes = [];
        for (; !scanner.AtEndOrComment; scanner.SkipBlanks())
        {
            uint high = Digits.ValueOf(scanner.Current);
            uint low = Digits.ValueOf(scanner.Peek(1));
            if (high > 0xF || low > 0xF)
            {
                scanner.Index += high > 0xF ? 0 : 1;
                statement.Report(scanner.Position, scanner.AtEndOrComment || scanner.AtBlank
                    ? DasmMessages.OddHexDigit()
                    : DasmMessages.NotHex(scanner.TakeCharacter()));
                break;
            }

            bytes.Add((byte)((high << 4) | low));
            scanner.Index += 2;
        }

        statement.AddOperand(dialect.Terms.AddString([.. bytes], position));
    }

    private Operation ReadFormula(ref LineScanner scanner)
    {
        LineScanner asText = scanner;
        AddText(ref asText);
        int earlierFaults = statement.FaultCount;
        Term term = scanner.AtEndOrComment ? new Term(TermKind.Number, scanner.Position) : expressions.Read(ref scanner);
        return dialect.Labels.AssignFormula(new Formula(term, statement.Withdraw(earlierFaults)));
    }

    private Term ReadFormulaName(ref LineScanner scanner, DasmWord word)
    {
        int position = scanner.Position;
        ReadOnlySpan<byte> name = scanner.TakeField();
        if (name.IsEmpty)
        {
            statement.Report(position, OperandMessages.Missing(word.Name, word.Wanted));
        }

        return name.IsEmpty ? new Term(TermKind.Invalid, position) : Term.Symbol(dialect.NameOf(name), position);
    }

    /// <summary>The letters are those of dasm's address modes, of which b, w, l and s are the ones in use.</summary>
    private ItemSize SizeOf(ReadOnlySpan<byte> size, DasmWord word)
    {
        string suffix = size.IsEmpty ? "b" : Encoding.UTF8.GetString(size).ToLowerInvariant();
        if (suffix is not ("b" or "w" or "l" or "s" or "byte" or "word" or "long"))
        {
            statement.Report(statement.OperatorPosition, DasmMessages.UnknownSize(word.Name, suffix));
        }

        return suffix switch
        {
            [_, 'x' or 'y', ..] => ItemSize.Byte,
            ['w' or 'a' or 'e', ..] => ItemSize.Word,
            ['l', ..] => ItemSize.Long,
            ['s', ..] => ItemSize.SwappedWord,
            _ => ItemSize.Byte,
        };
    }
}
