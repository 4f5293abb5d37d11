using System.Buffers;

namespace Xf8.Text;

/// <summary>For JSON. An array or an object counts as one token, since a message about it is about all of it.</summary>
internal sealed class JsonLexer : Lexer
{
    private static readonly SearchValues<byte> Delimiters = SearchValues.Create(" \t,:[]{}\""u8);

    protected override void TakeToken(ref LineScanner scanner)
    {
        int depth = 0;
        do
        {
            depth += (char)scanner.Current switch { '[' or '{' => 1, ']' or '}' => -1, _ => 0 };
            TakePiece(ref scanner);
        }
        while (depth > 0 && !scanner.AtEnd);
    }

    protected override Range TakeOperator(ref LineScanner scanner) => default;

    private static void TakePiece(ref LineScanner scanner)
    {
        if (scanner.Current != '"')
        {
            int delimiter = scanner.Rest.IndexOfAny(Delimiters);
            scanner.Index += delimiter < 0 ? scanner.Rest.Length : Math.Max(delimiter, 1);
            return;
        }

        scanner.Index++;
        while (!scanner.AtEnd && scanner.Current != '"')
        {
            scanner.Accept('\\');
            scanner.TakeCharacter();
        }

        scanner.Accept('"');
    }
}
