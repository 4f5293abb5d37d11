using System.Text;
using System.Text.Unicode;

namespace Xf8.Text;

/// <summary>The code page of text that is not UTF-8. The framework's own would add every other code page to the binary.</summary>
internal static class Windows1252
{
    /// <summary>Bytes 80 to 9F, the only ones that differ from their Unicode number.</summary>
    private const string Punctuation =
        "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    public static byte[] ToUtf8(ReadOnlySpan<byte> content)
    {
        char[] text = new char[content.Length];
        for (int i = 0; i < text.Length; i++)
        {
            text[i] = content[i] is >= 0x80 and < 0xA0 ? Punctuation[content[i] - 0x80] : (char)content[i];
        }

        return Encoding.UTF8.GetBytes(text);
    }

    public static byte[] FromUtf8(ReadOnlySpan<byte> utf8) => Array.ConvertAll(
        Encoding.UTF8.GetString(utf8).ToCharArray(),
        character => (byte)(character > 0xFF ? 0x80 + Punctuation.IndexOf(character) : character));

    /// <summary>Reads bytes that may be UTF-8 or this code page.</summary>
    public static string Guess(ReadOnlySpan<byte> bytes) => Encoding.UTF8.GetString(Utf8.IsValid(bytes) ? bytes : ToUtf8(bytes));
}
