using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;
using static Xf8.Expressions.Arithmetic;

namespace Xf8.Dialects.Dasm;

/// <summary>Reads dasm's expressions, whose precedence is C's.</summary>
internal sealed class DasmExpressionReader(DasmDialect dialect, StatementBuilder statement)
    : ExpressionReader(dialect.Terms, statement)
{
    public static readonly CharacterClass NameCharacters = CharacterClass.AlphanumericAnd("_.@");

    private static readonly Function Remainder = new(2, (values, _, _) =>
        Join(values, values[1].Number switch { 0 => values[0].Number, -1 => 0, var divisor => values[0].Number % divisor }));

    private static readonly Function Select = new(2, (values, _, _) =>
        Is(values[0], false) ? new Value(0) : Join(values, values[1].Number));

    private Function? decimalText;

    /// <summary>dasm reads a directive's operands as it would a 6502 instruction's, with '#' and index registers.</summary>
    public bool IsInDirective { get; set; }

    public override void SkipOperand(ref LineScanner scanner)
    {
        while (!scanner.AtEndOfOperand)
        {
            scanner.Index += DasmText.PieceLength(scanner.Rest);
        }
    }

    protected override bool ReadValue(ref LineScanner scanner)
    {
        for (; ; scanner.Index++)
        {
            scanner.SkipBlanks();
            int position = scanner.Position;
            switch ((char)scanner.Current)
            {
                case '(' or '[':
                    Expression.Open(position);
                    break;
                case '-' or '~' or '!' or '<' or '>':
                    Expression.Unary(new Term(UnaryKind((char)scanner.Current), position));
                    break;
                case '+':
                case '#' when IsInDirective:
                    break;
                default:
                    return ReadTerm(ref scanner);
            }
        }
    }

    protected override bool ReadClosers(ref LineScanner scanner)
    {
        while (true)
        {
            scanner.SkipBlanks();
            if (scanner.Current is (byte)')' or (byte)']')
            {
                Close(ref scanner);
            }
            else if (scanner.Current != ',' || !IsInDirective || !SkipIndexRegister(ref scanner))
            {
                return true;
            }
        }
    }

    protected override bool ReadBinary(ref LineScanner scanner)
    {
        (TermKind kind, Function? function, int precedence, int length) = ((char)scanner.Current, (char)scanner.Peek(1)) switch
        {
            ('*', _) => (TermKind.Multiply, null, 11, 1),
            ('/', _) => (TermKind.Divide, null, 11, 1),
            ('%', _) => (TermKind.Call, Remainder, 11, 1),
            ('+', _) => (TermKind.Add, null, 10, 1),
            ('-', _) => (TermKind.Subtract, null, 10, 1),
            ('<', '<') => (TermKind.ShiftLeft, null, 9, 2),
            ('>', '>') => (TermKind.ShiftRight, null, 9, 2),
            ('<', '=') => (TermKind.LessOrEqual, null, 8, 2),
            ('>', '=') => (TermKind.GreaterOrEqual, null, 8, 2),
            ('<', _) => (TermKind.Less, null, 8, 1),
            ('>', _) => (TermKind.Greater, null, 8, 1),
            ('=', var second) => (TermKind.Equal, null, 7, second == '=' ? 2 : 1),
            ('!', '=') => (TermKind.NotEqual, null, 7, 2),
            ('&', '&') => (TermKind.Call, Both, 3, 2),
            ('|', '|') => (TermKind.Call, Either, 2, 2),
            ('&', _) => (TermKind.And, null, 6, 1),
            ('^', _) => (TermKind.Xor, null, 5, 1),
            ('|', _) => (TermKind.Or, null, 4, 1),
            ('?', _) => (TermKind.Call, Select, 1, 1),
            _ => (TermKind.Invalid, (Function?)null, 0, 0),
        };
        return TakeBinary(ref scanner, kind, function, precedence, length)
            || FailForOperator(scanner, found => DasmHints.ForInfix(found) ?? HintForInfix(found));
    }

    private static TermKind UnaryKind(char sign) => sign switch
    {
        '-' => TermKind.Negate,
        '~' => TermKind.Complement,
        '!' => TermKind.Not,
        '<' => TermKind.LowByte,
        _ => TermKind.HighByte,
    };

    private bool ReadTerm(ref LineScanner scanner)
    {
        int position = scanner.Position;
        int first = scanner.Index;
        switch ((char)scanner.Current)
        {
            case '$' or '%':
                int radix = scanner.Current == '$' ? 16 : 2;
                scanner.Index++;
                scanner.Take(NameCharacters);
                return TakeNumber(scanner, first, (first + 1)..scanner.Index, radix, DasmHints.ForConstant);
            case '*':
                scanner.Index++;
                return Take(new Term(TermKind.Location, position));
            case '\'':
                return ReadCharacter(ref scanner);
            case '"':
                return ReadString(ref scanner);
        }

        ReadOnlySpan<byte> word = scanner.Take(NameCharacters);
        if (word.IsEmpty)
        {
            return FailForValue(ref scanner, DasmHints.ForPrefix);
        }

        bool isLocalLabel = scanner.Accept('$');
        if (!isLocalLabel && char.IsAsciiDigit((char)word[0]))
        {
            bool isHex = word is [(byte)'0', (byte)'x' or (byte)'X', ..];
            int radix = isHex ? 16 : word[0] == '0' ? 8 : 10;
            return TakeNumber(scanner, first, (isHex ? first + 2 : first)..scanner.Index, radix, DasmHints.ForConstant);
        }

        return Take(scanner.Line[first..scanner.Index] switch
        {
            [(byte)'.'] => new Term(TermKind.Location, position),
            [(byte)'.', (byte)'.'] => Pool.AddCall(dialect.Data.CurrentItem, position),
            [(byte)'.', (byte)'.', (byte)'.'] => Pool.AddCall(dialect.Data.Checksum, position),
            var name => Term.Symbol(dialect.NameOf(name), position),
        });
    }

    /// <summary>There is no closing quote. At the end of the line, an editor has most likely trimmed a space.</summary>
    private bool ReadCharacter(ref LineScanner scanner)
    {
        int position = scanner.Position;
        scanner.Index++;
        int first = scanner.Index;
        if (scanner.AtEnd || scanner.Accept('\t'))
        {
            return Take(new Term(TermKind.Number, position, ' '));
        }

        Rune character = scanner.TakeCharacter();
        ReadOnlySpan<byte> saved = dialect.AsSaved(scanner.Line[first..scanner.Index], position);
        return saved.Length == 1
            ? Take(new Term(TermKind.Number, position, (sbyte)saved[0]))
            : Fail(position + 1, OperandMessages.NotAscii(character));
    }

    private bool ReadString(ref LineScanner scanner)
    {
        int position = scanner.Position;
        ReadOnlySpan<byte> quoted = scanner.Rest[..DasmText.PieceLength(scanner.Rest)];
        scanner.Index += quoted.Length;
        return quoted is [_, .., (byte)'"']
            ? Take(Pool.AddString(dialect.AsSaved(quoted[1..^1], position), position))
            : Fail(position, OperandMessages.UnclosedString('"', quoted));
    }

    private void Close(ref LineScanner scanner)
    {
        if (Expression.OpenBrackets > 0)
        {
            Expression.Close();
        }
        else
        {
            Statement.Report(scanner.Position, DasmMessages.StrayBracket((char)scanner.Current));
        }

        scanner.Index++;
        if (scanner.Accept('d'))
        {
            decimalText ??= new Function(1, (values, _, _) => values[0].IsKnown
                ? values[0] with { Text = Pool.StringValue(DasmText.Decimal(values[0].Number)).Text }
                : values[0]);
            Expression.Value(Pool.AddCall(decimalText, scanner.Position));
        }
    }

    private bool SkipIndexRegister(ref LineScanner scanner)
    {
        LineScanner ahead = scanner;
        ahead.Index++;
        ReadOnlySpan<byte> word = ahead.Take(NameCharacters);
        if (!Ascii.EqualsIgnoreCase(word, "x"u8) && !Ascii.EqualsIgnoreCase(word, "y"u8) && !Ascii.EqualsIgnoreCase(word, "sp"u8))
        {
            return false;
        }

        Statement.Report(scanner.Position + 1, DasmMessages.IndexRegister(ahead.TextFrom(scanner.Index + 1)));
        scanner = ahead;
        return true;
    }
}
