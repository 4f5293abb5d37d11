namespace Xf8.Text;

/// <summary>For text that is words with blanks between them, such as timed input.</summary>
internal sealed class WordLexer : Lexer
{
    protected override void TakeToken(ref LineScanner scanner)
    {
        while (!scanner.AtEndOrComment && !scanner.AtBlank && scanner.Current != '#')
        {
            scanner.Index++;
        }
    }

    protected override Range TakeOperator(ref LineScanner scanner) => default;
}
