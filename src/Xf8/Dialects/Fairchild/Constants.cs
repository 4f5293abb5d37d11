using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Dialects.Fairchild;

/// <summary>DC, in the forms of Fairchild's own assemblers and of the one that ran under IBM's.</summary>
internal sealed class Constants(Engine engine, StatementBuilder statement, FairchildExpressionReader expressions)
{
    private const int NaturalSize = 0;

    private static readonly CharacterClass DigitsOnly = CharacterClass.Of("0123456789");

    private TermPool Terms => engine.Dialect.Terms;

    /// <summary>Each item becomes two operands, its length and its value.</summary>
    public Operation Read(ref LineScanner scanner, Keyword keyword)
    {
        List<(int Size, Term Value, bool IsQuoted)> items = [];
        do
        {
            scanner.SkipBlanks();
            if (scanner.AtEndOfOperand)
            {
                statement.Report(scanner.Position, OperandMessages.Missing(keyword.Name, "a value, or a length, a comma and a value"));
                break;
            }

            bool isQuoted = scanner.Current is (byte)'\'' or (byte)'#' || scanner.Peek(1) == '\'';
            (int size, Term value) = ReadItem(ref scanner);
            items.Add((size, value, isQuoted || size != NaturalSize));
        }
        while (scanner.Accept(','));

        if (items.Count == 2 && !items[0].IsQuoted)
        {
            int ownSize = items[1].Size;
            statement.AddOperand(items[0].Value);
            statement.AddOperand(items[1].Value);
            return new Directive((in line) => EmitWithLength(engine.Operands(line), ownSize));
        }

        foreach ((int size, Term value, _) in items)
        {
            statement.AddOperand(new Term(TermKind.Number, value.Position, size));
            statement.AddOperand(value);
        }

        return new Directive(EmitList);
    }

    private (int Size, Term Value) ReadItem(ref LineScanner scanner)
    {
        int position = scanner.Position;
        int size = NaturalSize;
        LineScanner ahead = scanner;
        char type = ahead.AtLetter ? char.ToUpperInvariant((char)ahead.TakeCharacter().Value) : 'C';
        if (ahead.Current is (byte)'L' or (byte)'l' && char.IsAsciiDigit((char)ahead.Peek(1)))
        {
            ahead.Index++;
            size = (int)Math.Min(Digits.Read(ahead.Take(DigitsOnly), 10).Value, MemoryImage.Size);
        }

        if (type == 'A' && ahead.Current == '(')
        {
            scanner = ahead;
            return (size == NaturalSize ? 2 : size, expressions.Read(ref scanner));
        }

        int quoted = ahead.Current == '\'' ? QuotedText.Length(ahead.Rest) : -1;
        if (quoted < 0 || ahead.Peek(quoted) is not (0 or (byte)','))
        {
            return (NaturalSize, expressions.Read(ref scanner));
        }

        ReadOnlySpan<byte> digits = ahead.Rest[1..(quoted - 1)];
        if (type == 'C')
        {
            scanner = ahead;
            byte[]? text = expressions.ReadText(ref scanner);
            scanner.Index = ahead.Index + quoted;
            return (size, text is null ? new Term(TermKind.Invalid, position) : Terms.AddString(text, position));
        }

        if (type is 'H' or 'X' && digits.Length > 2 * sizeof(long) && digits.Length % 2 == 0 && Digits.Read(digits, 16).FirstBad < 0)
        {
            scanner.Index = ahead.Index + quoted;
            return (size, Terms.AddString(Convert.FromHexString(digits), position));
        }

        int radix = QuotedText.RadixOf((byte)type);
        if (size == NaturalSize || radix == 0)
        {
            // Leading zeros count, so H'0080' is two bytes.
            int writtenSize = radix == 16 && digits.Length > 2 && digits.Length % 2 == 0 ? digits.Length / 2 : NaturalSize;
            return (writtenSize, expressions.Read(ref scanner));
        }

        var number = Digits.Read(digits, radix);
        if (number is not { FirstBad: < 0, Overflows: false })
        {
            return (size, expressions.Read(ref scanner));
        }

        scanner.Index = ahead.Index + quoted;
        return (size, Terms.AddNumber((long)number.Value, position));
    }

    /// <summary>A constant takes as many bytes as it needs. Any other value takes one.</summary>
    private void EmitList(in Statement line)
    {
        ReadOnlySpan<Term> operands = engine.Operands(line);
        var values = new Value[operands.Length / 2];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = engine.Evaluate(operands[(2 * i) + 1]);
        }

        for (int i = 0; i < values.Length; i++)
        {
            Term item = operands[(2 * i) + 1];
            int natural = values[i].IsString ? Terms.String(values[i].Text).Length
                : item.Kind is TermKind.Number or TermKind.WideNumber
                    ? Math.Max((71 - (int)long.LeadingZeroCount(values[i].Number)) / 8, 1)
                : 1;
            int size = operands[2 * i].Data;
            Emit(size == NaturalSize ? natural : size, values[i], item.Position);
        }
    }

    /// <summary>A length above two, with a value of one byte, is a run of that byte.</summary>
    private void EmitWithLength(ReadOnlySpan<Term> operands, int ownSize)
    {
        int length = (int)engine.Evaluate(operands[0], Need.Layout)
            .Fit("a length", 1, MemoryImage.Size, operands[0].Position, engine.Reporter);
        Value value = engine.Evaluate(operands[1]);
        if (length > 2 && ownSize <= 1 && value is { IsString: false, Number: >= sbyte.MinValue and <= byte.MaxValue })
        {
            engine.Emitter.EmitMany(length, operands[1].Position).Fill((byte)value.Number);
            engine.Outcome = (LineKind.Fill, value.Number);
        }
        else if (length > 0)
        {
            Emit(length, value, operands[1].Position);
        }
    }

    private void Emit(int size, Value value, int position)
    {
        Span<byte> code = engine.Emitter.Emit(size, position);
        engine.Outcome = (LineKind.Data, value.IsString ? 1 : Math.Max(size, 1));
        if (value.IsString)
        {
            code.Fill((byte)' ');
            bool fits = Terms.String(value.Text).TryCopyTo(code);
            if (!fits)
            {
                engine.Report(position, FairchildMessages.TextTooLong(Terms.String(value.Text).Length, size));
            }

            return;
        }

        long number = value.FitBytes(size, position, engine.Reporter);
        for (int i = 0; i < size; i++)
        {
            code[size - 1 - i] = (byte)(number >> Math.Min(8 * i, 63));
        }
    }
}
