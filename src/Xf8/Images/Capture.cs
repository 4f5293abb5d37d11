using System.Text.Unicode;
using Xf8.Text;

namespace Xf8.Images;

/// <summary>A file's text as a tape loader sees it: without leader, rubouts and the characters that only move tape.</summary>
internal sealed class Capture
{
    public Capture(byte[] content)
    {
        byte[] decoded = SourceDecoder.IsUnicode(content) ? SourceDecoder.Decode(content, out _, keepsTail: true) : content;

        // In UTF-8 the top bit is no parity, and clearing it could turn part of a letter into a line end.
        bool isUtf8 = Utf8.IsValid(decoded);
        byte[] punched = new byte[decoded.Length];
        int length = 0;
        foreach (byte raw in decoded)
        {
            byte character = isUtf8 && raw >= 0x80 ? (byte)'?' : raw;
            if ((character & 0x7F) is not (0 or 0x0C or (>= 0x11 and <= 0x14) or 0x1A or 0x7F))
            {
                punched[length] = character;
                length++;
            }
        }

        Punched = punched.AsMemory(0, length);
        Text = new byte[length];
        for (int i = 0; i < length; i++)
        {
            int character = punched[i] & 0x7F;
            Text[i] = (byte)(char.IsAsciiLetterLower((char)character) ? character - 0x20 : character);
        }
    }

    /// <summary>Seven bits, in upper case.</summary>
    public byte[] Text { get; }

    /// <summary>The same characters with all eight bits.</summary>
    public ReadOnlyMemory<byte> Punched { get; }
}
