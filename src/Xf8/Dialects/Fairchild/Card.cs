using Xf8.Text;

namespace Xf8.Dialects.Fairchild;

/// <summary>The layout of a punched card.</summary>
internal static class Card
{
    private const int TextColumns = 72, Columns = 80, TabWidth = 8;

    /// <summary>The line without the sequence number in columns 73 to 80. Other text that reaches so far is kept.</summary>
    public static ReadOnlySpan<byte> WithoutSequenceNumber(ReadOnlySpan<byte> line)
    {
        // Counting the columns of short lines too would add 18% to the instructions of a build of FAIR-BUG.
        if (line.Length <= TextColumns && !line.Contains((byte)'\t'))
        {
            return line;
        }

        var scanner = new LineScanner(line, 0);
        for (int column = 0; column < TextColumns && !scanner.AtEnd;)
        {
            column += scanner.TakeCharacter().Value == '\t' ? TabWidth - (column % TabWidth) : 1;
        }

        int end = scanner.Index;
        scanner.SkipBlanks();
        ReadOnlySpan<byte> field = scanner.Rest.TrimEnd(" \t"u8);
        bool isNumber = field is [.., >= (byte)'0' and <= (byte)'9'] && field.Length <= Columns - TextColumns
            && field.IndexOfAny("',()"u8) < 0;
        return isNumber ? line[..end] : line;
    }

    /// <summary>The operand field ends at a blank, unless that is quoted or follows a comma. The rest is a comment.</summary>
    public static int EndOfOperands(LineScanner scanner)
    {
        while (!scanner.AtEndOrComment && !scanner.AtBlank)
        {
            byte character = scanner.Current;
            int length = character == '\'' ? QuotedText.Length(scanner.Rest) : character == '#' ? Math.Min(2, scanner.Rest.Length) : 1;
            scanner.Index += length < 0 ? scanner.Rest.Length : length;
            if (character == ',')
            {
                scanner.SkipBlanks();
            }
        }

        return scanner.Index;
    }
}
