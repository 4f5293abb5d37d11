using System.Text;
using Xf8.Text;

namespace Xf8.Dialects.X8;

internal sealed class X8Lexer : Lexer
{
    protected override void TakeToken(ref LineScanner scanner)
    {
        char first = (char)scanner.Current;
        bool isBeforeLetter = char.IsAsciiLetter((char)scanner.Peek(1));
        if (first == '"' && Ascii.EqualsIgnoreCase(scanner.Line[OperatorIn(scanner)], ".BYTE"u8))
        {
            scanner.Index++;
            scanner.Index += scanner.Rest.Before((byte)'"').Length;
            scanner.Accept('"');
        }
        else if (first is '"' or '\'')
        {
            scanner.Index++;
            scanner.TakeCharacter();
            scanner.Accept(first);
        }
        else if (first == '^')
        {
            scanner.Index += isBeforeLetter ? 2 : 1;
        }
        else
        {
            scanner.Index += first == '$' || (first == '.' && isBeforeLetter) ? 1 : 0;
            scanner.Take(X8Vocabulary.NameCharacters);
        }
    }
}
