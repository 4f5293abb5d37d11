using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects;

/// <summary>The shape that expressions have in every dialect: values, brackets and operators. The first fault ends one.</summary>
internal abstract class ExpressionReader(TermPool pool, StatementBuilder statement)
{
    private static readonly CharacterClass QuotedDigits = CharacterClass.AlphanumericAnd("");

    protected TermPool Pool => pool;

    protected StatementBuilder Statement => statement;

    protected ExpressionBuilder Expression { get; } = new(pool);

    /// <summary>Leaves the scanner at the comma, comment or end that follows.</summary>
    public Term Read(ref LineScanner scanner)
    {
        int position = scanner.Position;
        Expression.Begin();
        if (ReadTerms(ref scanner))
        {
            return Expression.Finish(position);
        }

        SkipOperand(ref scanner);
        return new Term(TermKind.Invalid, position);
    }

    /// <summary>Reads all that is left as so many operands. The statement gets the fewest at least, invalid ones if need be.</summary>
    public void ReadList(ref LineScanner scanner, string name, int fewest, int most, string wanted)
    {
        int earlierFaults = statement.FaultCount;
        int count = 0;
        scanner.SkipBlanks();
        bool hasMore = most > 0 && !scanner.AtEndOrComment;
        while (hasMore)
        {
            statement.AddOperand(Read(ref scanner));
            count++;
            hasMore = count < most && scanner.Current == ',';
            scanner.Index += hasMore ? 1 : 0;
        }

        if (statement.FaultCount == earlierFaults && count >= fewest)
        {
            SkipUnmarkedComment(ref scanner);
        }

        if (statement.FaultCount == earlierFaults && (count < fewest || !scanner.AtEndOrComment))
        {
            statement.Report(scanner.Position, count < fewest
                ? OperandMessages.Missing(name, wanted)
                : OperandMessages.Extra(name, wanted, scanner.AtLetter));
        }

        for (; count < fewest; count++)
        {
            statement.AddOperand(new Term(TermKind.Invalid, scanner.Position));
        }
    }

    public abstract void SkipOperand(ref LineScanner scanner);

    /// <summary>Whether a comment with no semicolon starts here, in a dialect that has such comments.</summary>
    public virtual bool AtUnmarkedComment(in LineScanner scanner) => false;

    /// <summary>For the end of complete operands. Such a comment can hide a slip, so it gets a warning.</summary>
    public void SkipUnmarkedComment(ref LineScanner scanner)
    {
        if (!scanner.AtEndOrComment && AtUnmarkedComment(scanner))
        {
            statement.Report(scanner.Position, AsMessages.UnmarkedComment());
            scanner.Index = scanner.Line.Length;
        }
    }

    protected static string? HintForInfix(Rune found) =>
        found.IsAscii && Rune.IsLetterOrDigit(found) ? "a comma goes between operands, and a comment starts with ';'" : null;

    protected virtual bool AtEnd(in LineScanner scanner) => scanner.AtEndOfOperand;

    /// <summary>Reads unary operators, opening brackets and a term.</summary>
    protected abstract bool ReadValue(ref LineScanner scanner);

    /// <summary>Reads closing brackets, and the blanks around them.</summary>
    protected abstract bool ReadClosers(ref LineScanner scanner);

    protected abstract bool ReadBinary(ref LineScanner scanner);

    protected bool Fail(int position, Message message)
    {
        statement.Report(position, message);
        return false;
    }

    protected bool Take(Term term)
    {
        Expression.Value(term);
        return true;
    }

    /// <summary>Takes an operator of the engine's or a function. False if it is neither.</summary>
    protected bool TakeBinary(ref LineScanner scanner, TermKind kind, Function? function, int precedence, int length)
    {
        if (kind != TermKind.Invalid)
        {
            Term term = function is null ? new Term(kind, scanner.Position) : pool.AddCall(function, scanner.Position);
            Expression.Binary(term, precedence);
            scanner.Index += length;
        }

        return kind != TermKind.Invalid;
    }

    /// <summary>Takes a letter and digits in quotes, such as H'1F'.</summary>
    protected bool TakeQuotedNumber(ref LineScanner scanner, int radix)
    {
        int position = scanner.Position;
        int first = scanner.Index;
        scanner.Index += 2;
        if (scanner.Accept('-'))
        {
            Expression.Unary(new Term(TermKind.Negate, position));
        }

        int start = scanner.Index;
        int length = scanner.Take(QuotedDigits).Length;
        return length == 0 && scanner.Current == '\'' ? Fail(scanner.Position, OperandMessages.DigitsMissing())
            : scanner.Accept('\'') ? TakeNumber(scanner, first, start..(start + length), radix, _ => null)
            : Fail(position + 1, OperandMessages.UnclosedConstant(scanner.Rest));
    }

    protected bool FailForValue(ref LineScanner scanner, Func<Rune, string?> hint)
    {
        int position = scanner.Position;
        if (scanner.AtEndOfOperand)
        {
            return Expression.OpenBrackets > 0 ? FailForBracket(scanner) : Fail(position, OperandMessages.ValueExpectedAtEnd());
        }

        Rune found = scanner.TakeCharacter();
        return Fail(position, OperandMessages.ValueExpected(found, hint(found)));
    }

    protected bool FailForOperator(LineScanner scanner, Func<Rune, string?> hint)
    {
        int position = scanner.Position;
        Rune found = scanner.TakeCharacter();
        return Fail(position, OperandMessages.OperatorExpected(found, hint(found)));
    }

    /// <summary>
    /// Takes the digits of a 64-bit constant that starts at the index <paramref name="first"/> and ends at the scanner.
    /// </summary>
    protected bool TakeNumber(in LineScanner scanner, int first, Range digits, int radix, Func<string, string?> hint)
    {
        int lineStart = scanner.Position - scanner.Index;
        var number = Digits.Read(scanner.Line[digits], radix);
        if (number.FirstBad >= 0)
        {
            int bad = digits.Start.Value + number.FirstBad;
            return Fail(
                lineStart + bad, OperandMessages.DigitOutsideRadix((char)scanner.Line[bad], radix, hint(scanner.TextFrom(first))));
        }

        return number.Overflows
            ? Fail(lineStart + first, OperandMessages.ConstantTooLarge(scanner.TextFrom(first), 64))
            : Take(pool.AddNumber((long)number.Value, lineStart + first));
    }

    private bool ReadTerms(ref LineScanner scanner)
    {
        while (ReadValue(ref scanner) && ReadClosers(ref scanner))
        {
            if (AtEnd(scanner))
            {
                return Expression.OpenBrackets == 0 || FailForBracket(scanner);
            }

            if (!ReadBinary(ref scanner))
            {
                break;
            }
        }

        return false;
    }

    private bool FailForBracket(in LineScanner scanner)
    {
        int position = Expression.InnermostBracketPosition;
        char open = (char)scanner.Line[position - (scanner.Position - scanner.Index)];
        return Fail(position, OperandMessages.UnclosedBracket(open, open == '[' ? ']' : ')'));
    }
}
