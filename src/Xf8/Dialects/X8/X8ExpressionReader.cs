using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.X8;

/// <summary>Reads the operators and brackets of an X8 expression.</summary>
internal sealed class X8ExpressionReader(
    Dialect dialect, StatementBuilder statement, X8Vocabulary vocabulary, X8TermReader terms, X8Options options)
    : ExpressionReader(dialect.Terms, statement)
{
    private const int DeepestBrackets = 50;
    private const int Comparing = 1, Additive = 2, Multiplicative = 3;

    /// <summary>Otherwise a double quote starts a character constant.</summary>
    public bool QuotesMakeStrings { get; set; }

    public override void SkipOperand(ref LineScanner scanner)
    {
        while (!scanner.AtEndOfOperand)
        {
            int first = scanner.TakeCharacter().Value;
            if (first == '"' && QuotesMakeStrings)
            {
                scanner.Index += scanner.Rest.IndexOf((byte)'"') + 1;
            }
            else if (first is '"' or '\'' && !scanner.AtEnd)
            {
                scanner.TakeCharacter();
                scanner.Accept((char)first);
            }
        }
    }

    /// <summary>A radix indicator reaches only as far as the next term.</summary>
    protected override bool ReadValue(ref LineScanner scanner)
    {
        int? radix = null;
        return ReadPrefixes(ref scanner, ref radix) && ReadTerm(ref scanner, radix);
    }

    private bool ReadPrefixes(ref LineScanner scanner, ref int? radix)
    {
        for (; ; scanner.Index++)
        {
            scanner.SkipBlanks();
            int position = scanner.Position;
            switch ((char)scanner.Current)
            {
                case '+':
                    break;
                case '-':
                    Expression.Unary(new Term(TermKind.Negate, position));
                    break;
                case '?':
                    Expression.Unary(Pool.AddCall(Function.Of(UserFlag), position));
                    break;
                case '[' when Expression.OpenBrackets == DeepestBrackets:
                    return Fail(position, OperandMessages.BracketsTooDeep(DeepestBrackets));
                case '[':
                    Expression.Open(position);
                    break;
                case '^' when ReadUpArrow(char.ToUpperInvariant((char)scanner.Peek(1)), position, ref radix):
                    scanner.Index++;
                    break;
                case '^':
                    return Fail(position, X8Messages.UnknownUnary(
                        ["B", "C", "D", "H", "L", "M", "O", .. dialect.Processor.Operators.Select(added => $"{added.Letter}")]));
                default:
                    return true;
            }
        }
    }

    private bool ReadUpArrow(char letter, int position, ref int? radix)
    {
        switch (letter)
        {
            case 'B' or 'O' or 'D' or 'H':
                radix = letter switch { 'B' => 2, 'O' => 8, 'D' => 10, _ => 16 };
                return true;
            case 'C' or 'L' or 'M':
                TermKind kind = letter switch { 'C' => TermKind.Complement, 'L' => TermKind.LowByte, _ => TermKind.HighByte };
                Expression.Unary(new Term(kind, position));
                return true;
        }

        foreach ((char known, UnaryFunction function) in dialect.Processor.Operators)
        {
            if (known == letter)
            {
                Expression.Unary(Pool.AddCall(Function.Of(function), position));
                return true;
            }
        }

        return false;
    }

    private bool ReadTerm(ref LineScanner scanner, int? radix)
    {
        int position = scanner.Position;
        if (scanner.Current == '"' && QuotesMakeStrings)
        {
            return Fail(position, X8Messages.StringInExpression());
        }

        if (vocabulary.AtName(scanner) || scanner.AtDigit || scanner.Current is (byte)'$' or (byte)'.' or (byte)'\'' or (byte)'"')
        {
            Term term = terms.Read(ref scanner, radix ?? vocabulary.Radix);
            if (radix is not null && term.Kind == TermKind.Symbol)
            {
                vocabulary.Indirect.NoteRadixIndicator(term.Position);
            }

            Expression.Value(term);
            return term.Kind != TermKind.Invalid;
        }

        return scanner.Current == ']' && Expression.OpenBrackets == 0
            ? Fail(position, OperandMessages.UnopenedBracket('[', ']'))
            : FailForValue(ref scanner, X8Hints.ForPrefix);
    }

    protected override bool ReadClosers(ref LineScanner scanner)
    {
        for (scanner.SkipBlanks(); scanner.Current == ']'; scanner.SkipBlanks())
        {
            if (Expression.OpenBrackets == 0)
            {
                return Fail(scanner.Position, OperandMessages.UnopenedBracket('[', ']'));
            }

            Expression.Close();
            scanner.Index++;
        }

        return true;
    }

    protected override bool ReadBinary(ref LineScanner scanner)
    {
        (TermKind kind, int precedence) = (char)scanner.Current switch
        {
            '*' => (TermKind.Multiply, Multiplicative),
            '/' => (TermKind.DivideOrZero, Multiplicative),
            '+' => (TermKind.Add, Additive),
            '-' => (TermKind.Subtract, Additive),
            '&' => (TermKind.And, Additive),
            '!' when scanner.Peek(1) != '=' || !vocabulary.IsExtended => (TermKind.Or, Additive),
            _ => (TermKind.Invalid, 0),
        };
        if (kind == TermKind.Invalid)
        {
            return vocabulary.IsExtended ? ReadExtendedBinary(ref scanner) : FailForOperator(scanner, X8Hints.ForPlainInfix);
        }

        Expression.Binary(new Term(kind, scanner.Position), precedence);
        scanner.Index++;
        return true;
    }

    private bool ReadExtendedBinary(ref LineScanner scanner) => ((char)scanner.Current, (char)scanner.Peek(1)) switch
    {
        ('%', _) => TakeBinary(ref scanner, TermKind.Remainder, function: null, Multiplicative, length: 1),
        ('<', '<') => TakeBinary(ref scanner, TermKind.Call, Shifts.Left, Multiplicative, length: 2),
        ('>', '>') => TakeBinary(ref scanner, TermKind.Call, Shifts.Right, Multiplicative, length: 2),
        ('~', _) => TakeBinary(ref scanner, TermKind.Xor, function: null, Additive, length: 1),
        ('=', '=') => TakeBinary(ref scanner, TermKind.Equal, function: null, Comparing, length: 2),
        ('!', '=') => TakeBinary(ref scanner, TermKind.NotEqual, function: null, Comparing, length: 2),
        ('<', '=') => TakeBinary(ref scanner, TermKind.LessOrEqual, function: null, Comparing, length: 2),
        ('>', '=') => TakeBinary(ref scanner, TermKind.GreaterOrEqual, function: null, Comparing, length: 2),
        ('<', _) => TakeBinary(ref scanner, TermKind.Less, function: null, Comparing, length: 1),
        ('>', _) => TakeBinary(ref scanner, TermKind.Greater, function: null, Comparing, length: 1),
        _ => FailForOperator(scanner, X8Hints.ForExtendedInfix),
    };

    private long UserFlag(long flag, out Message? fault)
    {
        fault = null;
        return flag <= 9 ? (options.UserFlags >> (int)flag) & 1 : 0;
    }

    /// <summary>The engine's own shifts take their count modulo 64. These lose every bit from a count of 16 up.</summary>
    private static class Shifts
    {
        public static readonly Function Left = new(2, (pair, _, _) => Arithmetic.Join(pair, pair[0].Number << Count(pair[1])));
        public static readonly Function Right = new(2, (pair, _, _) => Arithmetic.Join(pair, pair[0].Number >> Count(pair[1])));

        private static int Count(Value count) => (int)Math.Min(count.Number, 16);
    }
}
