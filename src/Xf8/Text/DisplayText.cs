using System.Globalization;
using System.Text;

namespace Xf8.Text;

/// <summary>Makes users' text safe and measurable on a terminal or a printed page.</summary>
internal static class DisplayText
{
    public const int TabWidth = 8;
    private const int LongestQuotation = 60;

    /// <summary>Spells out each character that a terminal would obey rather than show.</summary>
    public static string Safe(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var safe = new StringBuilder();
        foreach (Rune character in text.EnumerateRunes())
        {
            Append(safe, character);
        }

        return safe.ToString();
    }

    /// <summary>Like <see cref="Safe"/>, but tabs become spaces.</summary>
    public static string ExpandTabs(ReadOnlySpan<byte> utf8)
    {
        var shown = new StringBuilder(utf8.Length + 2 * TabWidth);
        int column = 0;
        while (!utf8.IsEmpty)
        {
            Rune.DecodeFromUtf8(utf8, out Rune character, out int length);
            utf8 = utf8[length..];
            if (character.Value == '\t')
            {
                int spaces = TabWidth - (column % TabWidth);
                shown.Append(' ', spaces);
                column += spaces;
            }
            else
            {
                column += Append(shown, character);
            }
        }

        return shown.ToString();
    }

    /// <summary>Cuts a word that is too long to repeat in a sentence.</summary>
    public static string Brief(string text) => text.Length <= LongestQuotation
        ? text
        : text[..(char.IsHighSurrogate(text[LongestQuotation - 1]) ? LongestQuotation - 1 : LongestQuotation)] + "...";

    public static int Width(ReadOnlySpan<char> shown)
    {
        int width = 0;
        foreach (Rune character in shown.EnumerateRunes())
        {
            width += Width(character);
        }

        return width;
    }

    /// <summary>How many chars of the text fit in so many columns; never half a character.</summary>
    public static int Fit(ReadOnlySpan<char> shown, int columns)
    {
        int length = 0;
        foreach (Rune character in shown.EnumerateRunes())
        {
            columns -= Width(character);
            if (columns < 0 && length > 0)
            {
                break;
            }

            length += character.Utf16SequenceLength;
        }

        return length;
    }

    private static int Append(StringBuilder text, Rune character)
    {
        if (IsHidden(character))
        {
            string spelled = $"<U+{character.Value:X4}>";
            text.Append(spelled);
            return spelled.Length;
        }

        Span<char> units = stackalloc char[2];
        text.Append(units[..character.EncodeToUtf16(units)]);
        return Width(character);
    }

    private static bool IsHidden(Rune character) =>
        Rune.IsControl(character)
        || (!character.IsAscii
            && Rune.GetUnicodeCategory(character)
                is UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator);

    private static int Width(Rune character) => character.Value switch
    {
        < 0x300 => 1,
        _ when Rune.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark => 0,

        // East Asian scripts and emoji take two cells.
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF)
            or (>= 0xFE30 and <= 0xFE6F) or (>= 0xFF01 and <= 0xFF60) or (>= 0xFFE0 and <= 0xFFE6)
            or (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD) => 2,
        _ => 1,
    };
}
