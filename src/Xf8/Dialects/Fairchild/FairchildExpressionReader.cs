using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.Fairchild;

/// <summary>Reads Fairchild's expressions. A colon takes the high byte of a value and a full stop the low one.</summary>
internal sealed class FairchildExpressionReader(Dialect dialect, StatementBuilder statement)
    : ExpressionReader(dialect.Terms, statement)
{
    public static readonly CharacterClass NameCharacters = CharacterClass.AlphanumericAnd("_");

    private const int Additive = 1, Multiplicative = 2, Power = 3;

    public override void SkipOperand(ref LineScanner scanner) => scanner.Index = scanner.Line.Length;

    /// <summary>Takes quoted characters. Null after a fault.</summary>
    public byte[]? ReadText(ref LineScanner scanner)
    {
        int position = scanner.Position;
        int length = QuotedText.Length(scanner.Rest);
        if (length < 0)
        {
            Fail(position, OperandMessages.UnclosedString('\'', scanner.Rest));
            return null;
        }

        ReadOnlySpan<byte> quoted = scanner.Rest[..length];
        int foreign = quoted.IndexOfAnyExceptInRange((byte)0, (byte)0x7F);
        scanner.Index += foreign < 0 ? length : foreign;
        if (foreign >= 0)
        {
            Fail(position + foreign, OperandMessages.NotAscii(scanner.TakeCharacter()));
        }

        return foreign < 0 ? QuotedText.Content(quoted) : null;
    }

    protected override bool ReadValue(ref LineScanner scanner)
    {
        for (; ; scanner.Index++)
        {
            switch ((char)scanner.Current)
            {
                case '(':
                    Expression.Open(scanner.Position);
                    break;
                case '-':
                    Expression.Unary(new Term(TermKind.Negate, scanner.Position), Multiplicative);
                    break;
                case ':' or '.':
                    Expression.Unary(ByteOperator(scanner));
                    break;
                case '+':
                    break;
                default:
                    return ReadTerm(ref scanner);
            }
        }
    }

    protected override bool ReadClosers(ref LineScanner scanner)
    {
        for (; scanner.Current is (byte)')' or (byte)':' or (byte)'.'; scanner.Index++)
        {
            if (scanner.Current != ')')
            {
                // Last in an operand or a bracket, it takes its byte of all that stands before it.
                Expression.Postfix(ByteOperator(scanner), takesAll: scanner.Peek(1) is 0 or (byte)',' or (byte)')');
            }
            else if (Expression.OpenBrackets > 0)
            {
                Expression.Close();
            }
            else
            {
                return Fail(scanner.Position, OperandMessages.UnopenedBracket('(', ')'));
            }
        }

        return true;
    }

    protected override bool ReadBinary(ref LineScanner scanner)
    {
        int position = scanner.Position;
        (Term term, int precedence) = (char)scanner.Current switch
        {
            '*' when scanner.Peek(1) == '*' => (Pool.AddCall(Arithmetic.Power, position), Power),
            '*' => (new Term(TermKind.Multiply, position), Multiplicative),
            '/' => (new Term(TermKind.Divide, position), Multiplicative),
            '+' => (new Term(TermKind.Add, position), Additive),
            '-' => (new Term(TermKind.Subtract, position), Additive),
            _ => (default, 0),
        };
        if (precedence == 0)
        {
            return FailForOperator(scanner, _ => null);
        }

        Expression.Binary(term, precedence);
        scanner.Index += precedence == Power ? 2 : 1;
        return true;
    }

    private static Term ByteOperator(in LineScanner scanner) =>
        new(scanner.Current == ':' ? TermKind.HighByte : TermKind.LowByte, scanner.Position);

    private static string? Hint(string constant)
    {
        string digits = constant.TrimEnd('H', 'h');
        return digits.All(char.IsAsciiHexDigit) ? $"a hexadecimal number is written H'{digits}'" : null;
    }

    private bool ReadTerm(ref LineScanner scanner)
    {
        int position = scanner.Position;
        int first = scanner.Index;
        char letter = scanner.Peek(1) == '\'' ? char.ToUpperInvariant((char)scanner.Current) : default;
        if (scanner.Accept('*'))
        {
            return Take(new Term(TermKind.Location, position));
        }

        if (scanner.Accept('#'))
        {
            Rune character = scanner.TakeCharacter();
            return character.IsAscii ? Take(new Term(TermKind.Number, position, character.Value))
                : scanner.Index == first + 1 ? Fail(position, OperandMessages.CharacterMissing())
                : Fail(position, OperandMessages.NotAscii(character));
        }

        if (letter == 'C' || scanner.Current == '\'')
        {
            scanner.Index += letter == 'C' ? 1 : 0;
            byte[]? text = ReadText(ref scanner);
            if (text is null)
            {
                return false;
            }

            return text.Length is 1 or 2
                ? Take(new Term(TermKind.Number, position, text.Length == 1 ? text[0] : (text[0] << 8) | text[1]))
                : Fail(position, FairchildMessages.CharacterCount());
        }

        UnaryFunction? timer = letter == 'T'
            ? dialect.Processor.Operators.FirstOrDefault(known => known.Letter == 'T').Function
            : null;
        if (timer is not null)
        {
            Expression.Unary(Pool.AddCall(Function.Of(timer), position));
            return TakeQuotedNumber(ref scanner, 10);
        }

        int radix = QuotedText.RadixOf((byte)letter);
        if (radix > 0)
        {
            return TakeQuotedNumber(ref scanner, radix);
        }

        bool isHex = char.IsAsciiHexDigit((char)scanner.Peek(1)) && scanner.Accept('$');
        ReadOnlySpan<byte> word = scanner.Take(NameCharacters);
        return word.IsEmpty ? FailForValue(ref scanner, found => found.Value == '$' ? "the location counter is written *" : null)
            : isHex || char.IsAsciiDigit((char)word[0])
                ? TakeNumber(scanner, first, (scanner.Index - word.Length)..scanner.Index, isHex ? 16 : 10, Hint)
            : Take(Term.Symbol(new Name(dialect.Names.Add(word), NameScope.Global), position));
    }
}
