using System.Globalization;
using System.Text;
using Xf8.Text;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Pieces of sentences that several messages share.</summary>
internal static class Phrase
{
    public static string Quoted(string text) => $"'{DisplayText.Brief(text)}'";

    public static string Count(long count, string noun) => $"{Decimal(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Decimal(long number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>A value in both bases, since the reader may have written it in either.</summary>
    public static string Number(long number) => number is > -10 and < 10
        ? Decimal(number)
        : $"{Decimal(number)} (hex {(number < 0 ? "-" : "")}{Int128.Abs(number):X})";

    public static string Address(long address) => $"{address:X4}";

    public static string OneOf(IReadOnlyList<string> choices) =>
        choices.Count == 1 ? choices[0] : $"{string.Join(", ", choices.SkipLast(1))} or {choices[^1]}";

    public static string? DidYouMean(string? name) => name is null ? null : $"did you mean {Quoted(name)}?";

    public static string Character(Rune character) => character.Value switch
    {
        '\'' => "a single quote",
        > ' ' and <= '~' => $"'{character}'",
        0x2018 or 0x2019 or 0x201C or 0x201D => $"the curly quote {character} (U+{character.Value:X4})",
        (>= 0x2010 and <= 0x2015) or 0x2212 => $"the long dash {character} (U+{character.Value:X4})",
        0xA0 => "a no-break space (U+00A0)",
        _ when Rune.IsControl(character) => $"the control character U+{character.Value:X4}",
        _ => $"the character {character} (U+{character.Value:X4})",
    };

    /// <summary>The end of a sentence that names the first character that a word processor put in a text; otherwise empty.</summary>
    public static string Typography(string text) => text.EnumerateRunes()
        .Where(character => PlainForm(character) is not null)
        .Select(character => $": it holds {Character(character)}; {PlainForm(character)}")
        .FirstOrDefault("");

    /// <summary>What to type in place of a character that a word processor put in.</summary>
    public static string? PlainForm(Rune character) => character.Value switch
    {
        0x2018 or 0x2019 => "type a plain ' in its place",
        0x201C or 0x201D => "type a plain \" in its place",
        (>= 0x2010 and <= 0x2015) or 0x2212 => "type a plain - in its place",
        0x2191 => "type ^ for the up-arrow",
        _ => null,
    };
}
