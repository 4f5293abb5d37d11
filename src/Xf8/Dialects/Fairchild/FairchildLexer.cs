using Xf8.Text;

namespace Xf8.Dialects.Fairchild;

internal sealed class FairchildLexer : Lexer
{
    protected override void TakeToken(ref LineScanner scanner)
    {
        if (scanner.Current == '*')
        {
            TakePair(ref scanner, "**"u8);
            return;
        }

        if (scanner.Current == '#')
        {
            scanner.Index++;
            scanner.TakeCharacter();
            return;
        }

        // What stands before a quote is the type of a constant, as in H'1F' or CL4'AB'.
        scanner.Accept('$');
        scanner.Take(FairchildExpressionReader.NameCharacters);
        if (scanner.Current == '\'')
        {
            int length = QuotedText.Length(scanner.Rest);
            scanner.Index += length >= 0 ? length : scanner.Rest.Before(" \t"u8).Length;
        }
    }

    protected override bool EndsOperands(in LineScanner scanner, bool followsBlank) =>
        followsBlank && !scanner.Line[..scanner.Index].TrimEnd(" \t"u8).EndsWith(","u8);
}
