using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Xf8.Text;

namespace Xf8.Dialects.Dasm;

/// <summary>dasm's rules for the characters of a line: what quotes protect, and how blanks collapse.</summary>
internal static class DasmText
{
    /// <summary>Stands for a block comment that opens a line, since what follows it is still in column 1.</summary>
    public const byte BlankedComment = (byte)'\f';

    /// <summary>The length of the string, the character constant or the single byte that a text starts with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PieceLength(ReadOnlySpan<byte> text) => text[0] switch
    {
        (byte)'"' => Math.Min(text[1..].Before((byte)'"').Length + 2, text.Length),
        (byte)'\'' => Math.Min(2, text.Length),
        _ => 1,
    };

    /// <summary>Takes the rest of the line but for its comment, with each run of blanks as one space and none at the ends.</summary>
    public static byte[] TakeCollapsed(ref LineScanner scanner)
    {
        byte[] text = new byte[scanner.Rest.Length];
        int length = TakeCollapsed(ref scanner, text);
        return text[..length];
    }

    /// <summary>The same, into room as long as the rest of the line. Gives the length.</summary>
    public static int TakeCollapsed(ref LineScanner scanner, scoped Span<byte> text)
    {
        int length = 0;
        for (scanner.SkipBlanks(); !scanner.AtEndOrComment;)
        {
            for (int left = PieceLength(scanner.Rest); left > 0; left--)
            {
                text[length] = scanner.Current;
                length++;
                scanner.Index++;
            }

            if (scanner.AtBlank)
            {
                scanner.SkipBlanks();
                text[length] = (byte)' ';
                length += scanner.AtEndOrComment ? 0 : 1;
            }
        }

        return length;
    }

    public static byte[] Decimal(long number) => Encoding.ASCII.GetBytes(number.ToString(CultureInfo.InvariantCulture));

    /// <summary>Blanks out block comments. <paramref name="unclosed"/> is the offset of one that never ends, or -1.</summary>
    public static byte[] WithoutBlockComments(byte[] text, out int unclosed)
    {
        unclosed = -1;
        if (text.AsSpan().IndexOf("/*"u8) < 0)
        {
            return text;
        }

        byte[] code = [.. text];
        for (int i = 0, lineEnd = 0; i < code.Length;)
        {
            if (i >= lineEnd)
            {
                lineEnd = i + code.AsSpan(i).Before("\r\n"u8).Length;
            }
            ReadOnlySpan<byte> rest = code.AsSpan(i..lineEnd);
            if (rest.StartsWith("/*"u8))
            {
                int inner = code.AsSpan(i + 2).IndexOf("*/"u8);
                unclosed = inner < 0 ? i : -1;
                i = Blank(code, i, inner < 0 ? code.Length : i + inner + 4);
            }
            else
            {
                i += rest.IsEmpty ? 1 : rest[0] == ';' ? rest.Length : PieceLength(rest);
            }
        }

        return code;
    }

    private static int Blank(byte[] code, int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            if (code[i] is not ((byte)'\r' or (byte)'\n'))
            {
                code[i] = i == 0 || code[i - 1] is (byte)'\r' or (byte)'\n' or BlankedComment ? BlankedComment : (byte)' ';
            }
        }

        return end;
    }
}
