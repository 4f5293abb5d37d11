using System.Numerics;
using System.Text;
using System.Text.Unicode;

namespace Xf8.Text;

/// <summary>Turns a file as it was saved into UTF-8 that is free of tape filler.</summary>
internal static class SourceDecoder
{
    private const byte EndOfFile = 0x1A;
    private const byte FormFeed = 0x0C;
    private const byte Rubout = 0x7F;
    private const char ByteOrderMark = '\uFEFF';

    /// <summary>The text ends at a Ctrl-Z, unless it <paramref name="keepsTail"/>.</summary>
    public static byte[] Decode(byte[] content, out bool isSingleByte, bool keepsTail = false)
    {
        isSingleByte = false;
        // Most sources are plain ASCII. Decoding those too would add 17% to the instructions of a build.
        if (IsPlain(content))
        {
            return content;
        }

        ReadOnlySpan<byte> text = ToUtf8(content, ref isSingleByte, keepsTail);
        return WithoutFiller(keepsTail ? text : UpToEndOfFile(text));
    }

    /// <summary>The text as an editor shows it, with its filler and its tail.</summary>
    public static string AsShown(byte[] content, out bool isSingleByte)
    {
        isSingleByte = false;
        string text = Encoding.UTF8.GetString(ToUtf8(content, ref isSingleByte, keepsTail: true));
        return text.StartsWith(ByteOrderMark) ? text[1..] : text;
    }

    /// <summary>Whether <see cref="Decode"/> drops a character.</summary>
    public static bool IsFiller(char character) => character is '\0' or (char)FormFeed or (char)Rubout or ByteOrderMark;

    public static bool IsUnicode(ReadOnlySpan<byte> content) =>
        content.StartsWith(Encoding.UTF8.Preamble) || Utf16Of(content) is not null;

    /// <summary>Most files need no change. Decoding would otherwise scan and copy all of a source with one accent in it.</summary>
    private static bool IsPlain(ReadOnlySpan<byte> content) =>
        !content.ContainsAny((byte)0, EndOfFile, Rubout) && !content.Contains(FormFeed)
        && (Ascii.IsValid(content) || (Utf8.IsValid(content) && content.IndexOf(Encoding.UTF8.Preamble) < 0 && !HasParity(content)));

    private static ReadOnlySpan<byte> ToUtf8(ReadOnlySpan<byte> content, scoped ref bool isSingleByte, bool keepsTail)
    {
        if (content.StartsWith(Encoding.UTF8.Preamble))
        {
            return Repaired(content[3..]);
        }

        Encoding? utf16 = Utf16Of(content);
        if (utf16 is not null)
        {
            return Encoding.UTF8.GetBytes(utf16.GetString(content));
        }

        if (HasParity(content))
        {
            byte[] stripped = content.ToArray();
            foreach (ref byte character in stripped.AsSpan())
            {
                character &= 0x7F;
            }

            return stripped;
        }

        content = keepsTail ? content : UpToEndOfFile(content);
        isSingleByte = !Utf8.IsValid(content);
        return isSingleByte ? Windows1252.ToUtf8(content) : content;
    }

    private static ReadOnlySpan<byte> Repaired(ReadOnlySpan<byte> utf8) =>
        Utf8.IsValid(utf8) ? utf8 : Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(utf8));

    private static Encoding? Utf16Of(ReadOnlySpan<byte> content)
    {
        if (content.StartsWith(Encoding.Unicode.Preamble))
        {
            return Encoding.Unicode;
        }

        if (content.StartsWith(Encoding.BigEndianUnicode.Preamble))
        {
            return Encoding.BigEndianUnicode;
        }

        if (!content.Contains((byte)0))
        {
            // This spares the count below, which is 1% of a short assembly.
            return null;
        }

        // With no mark, ASCII characters give it away: one byte of each pair is zero, always the same one.
        int little = 0;
        int big = 0;
        int full = 0;
        for (int i = 0; i + 1 < content.Length; i += 2)
        {
            little += content[i] is > 0 and < 0x80 && content[i + 1] == 0 ? 1 : 0;
            big += content[i] == 0 && content[i + 1] is > 0 and < 0x80 ? 1 : 0;
            full += content[i] != 0 && content[i + 1] != 0 ? 1 : 0;
        }

        return content.Length % 2 != 0 ? null
            : little > full && little > 8 * big ? Encoding.Unicode
            : big > full && big > 8 * little ? Encoding.BigEndianUnicode
            : null;
    }

    /// <summary>Whether bit 7 is mark, even or odd parity on every character, and so carries no text.</summary>
    private static bool HasParity(ReadOnlySpan<byte> content)
    {
        bool mark = true;
        bool even = true;
        bool odd = true;
        foreach (byte character in content)
        {
            if ((character & 0x7F) == EndOfFile || !(mark || even || odd))
            {
                break;
            }

            // Leader is blank or fully punched, and capture programs rewrite line ends.
            if (character is not (0 or Rubout or (byte)'\r' or (byte)'\n'))
            {
                mark &= character >= 0x80;
                even &= BitOperations.PopCount(character) % 2 == 0;
                odd &= BitOperations.PopCount(character) % 2 == 1;
            }
        }

        return mark || even || odd;
    }

    private static ReadOnlySpan<byte> UpToEndOfFile(ReadOnlySpan<byte> text) => text.Before(EndOfFile);

    private static byte[] WithoutFiller(ReadOnlySpan<byte> text)
    {
        byte[] kept = new byte[text.Length];
        int length = 0;

        // Joining files leaves byte-order marks in the middle.
        foreach (Range part in text.Split(Encoding.UTF8.Preamble))
        {
            foreach (Range piece in text[part].SplitAny([(byte)0, FormFeed, Rubout]))
            {
                ReadOnlySpan<byte> run = text[part][piece];
                run.CopyTo(kept.AsSpan(length));
                length += run.Length;
            }
        }

        return kept[..length];
    }
}
