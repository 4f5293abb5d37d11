using Xf8.Text;

namespace Xf8.Dialects.As;

internal sealed class AsLexer : Lexer
{
    protected override void TakeToken(ref LineScanner scanner)
    {
        char first = (char)scanner.Current;
        char second = (char)scanner.Peek(1);
        if (first is '"' or '\'')
        {
            scanner.Index += AsText.PieceLength(scanner.Rest);
        }
        else if (scanner.AtLetter && second == '\'')
        {
            scanner.Index++;
            scanner.Index += Math.Max(QuotedText.Length(scanner.Rest), 1);
        }
        else if (first == '$' || (first is '%' or '@' && char.IsAsciiDigit(second)))
        {
            scanner.Index += second == '$' ? 2 : 1;
            AsText.TakeSymbol(ref scanner);
        }
        else if (AsText.NameCharacters.Contains(scanner.Current))
        {
            AsText.TakeSymbol(ref scanner);
        }
        else if (first is '+' or '-')
        {
            TakeNamelessLabel(ref scanner);
        }
        else
        {
            TakePair(ref scanner, "<< >> >< <> <= >= == != !! && || ~~"u8);
        }
    }

    protected override Range TakeOperator(ref LineScanner scanner) => AsFields.Take(ref scanner).Operator;

    /// <summary>A word right after a value is DUP, or a comment with no semicolon.</summary>
    protected override bool EndsExpression(in LineScanner scanner)
    {
        ReadOnlySpan<byte> before = scanner.Line[..scanner.Index].TrimEnd(" \t"u8);
        return scanner.AtLetter && !before.IsEmpty && !"+-*/#%^&|!~<>="u8.Contains(before[^1]);
    }

    /// <summary>Signs are one name only if the operand ends after them.</summary>
    private static void TakeNamelessLabel(ref LineScanner scanner)
    {
        const int MostSigns = 3;
        LineScanner ahead = scanner;
        while (ahead.Current == scanner.Current && ahead.Index < scanner.Index + MostSigns)
        {
            ahead.Index++;
        }

        int end = ahead.Index;
        ahead.SkipBlanks();
        if (ahead.AtEndOfOperand)
        {
            scanner.Index = end;
        }
    }
}
