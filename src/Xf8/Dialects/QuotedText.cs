using System.Text;

namespace Xf8.Dialects;

/// <summary>Text between single quotes, in which two quotes stand for one.</summary>
internal static class QuotedText
{
    /// <summary>The length with both quotes, or -1 if it is never closed. The text starts at the opening quote.</summary>
    public static int Length(ReadOnlySpan<byte> text)
    {
        for (int i = 1; i < text.Length; i++)
        {
            if (text[i] != '\'')
            {
                continue;
            }

            i++;
            if (i == text.Length || text[i] != '\'')
            {
                return i;
            }
        }

        return -1;
    }

    public static byte[] Content(ReadOnlySpan<byte> quoted) =>
        Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(quoted[1..^1]).Replace("''", "'", StringComparison.Ordinal));

    /// <summary>The radix that a letter before the quote names, or 0.</summary>
    public static int RadixOf(byte letter) => (char)(letter | 0x20) switch { 'h' or 'x' => 16, 'd' => 10, 'o' => 8, 'b' => 2, _ => 0 };
}
