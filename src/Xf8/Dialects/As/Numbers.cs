using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>The ways to write an integer, under the names that INTSYNTAX gives them in <see cref="Numbers.Names"/>.</summary>
[Flags]
internal enum Notations
{
    None = 0,
    SuffixH = 1 << 0,
    SuffixB = 1 << 1,
    SuffixO = 1 << 2,
    SuffixQ = 1 << 3,
    Dollar = 1 << 4,
    Percent = 1 << 5,
    AtSign = 1 << 6,
    ZeroX = 1 << 7,
    ZeroB = 1 << 8,
    QuotedX = 1 << 9,
    QuotedH = 1 << 10,
    QuotedB = 1 << 11,
    QuotedO = 1 << 12,
    QuotedA = 1 << 13,
    ZeroOctal = 1 << 14,
    ZeroHex = 1 << 15,

    /// <summary>Each of these has only one possible meaning, and AS or libasm takes it, so none needs turning on.</summary>
    Unambiguous = ZeroOctal - 1,
}

/// <summary>The settings that decide what digits mean.</summary>
internal readonly record struct Numbers(int Radix, Notations Chosen, bool IsRelaxed)
{
    public static readonly string[] Names =
    [
        "hexh", "binb", "octo", "octq", "$hex", "%bin", "@oct", "0xhex", "0bbin",
        "x'hex'", "h'hex'", "b'bin'", "o'oct'", "a'asc'", "0oct", "0hex",
    ];

    public Notations Enabled =>
        !IsRelaxed ? Chosen : Chosen | Notations.Unambiguous | (Chosen.HasFlag(Notations.ZeroHex) ? 0 : Notations.ZeroOctal);

    public static string NameOf(Notations notation) => Names[int.Log2((int)notation)];

    /// <summary>Reads a word that starts with a digit. A letter that is a digit of the radix is no prefix or suffix.</summary>
    public (Notations Notation, int Radix, Range Digits) Classify(ReadOnlySpan<byte> word)
    {
        char second = word is [(byte)'0', _, _, ..] && Digits.ValueOf(word[1]) >= Radix ? (char)(word[1] | 0x20) : default;
        char last = word.Length > 1 && Digits.ValueOf(word[^1]) >= Radix ? (char)(word[^1] | 0x20) : default;
        bool hasLeadingZero = word is [(byte)'0', _, ..];
        bool isZeroHex = hasLeadingZero && Enabled.HasFlag(Notations.ZeroHex);
        bool isZeroOctal = hasLeadingZero && Enabled.HasFlag(Notations.ZeroOctal)
            && !word.ContainsAnyExceptInRange((byte)'0', (byte)'7');
        return (second, last) switch
        {
            ('x', _) => (Notations.ZeroX, 16, 2..word.Length),
            (_, 'h') => (Notations.SuffixH, 16, ..(word.Length - 1)),
            (_, 'b') when !word[..^1].ContainsAnyExcept("01"u8) => (Notations.SuffixB, 2, ..(word.Length - 1)),
            (_, 'o') => (Notations.SuffixO, 8, ..(word.Length - 1)),
            (_, 'q') => (Notations.SuffixQ, 8, ..(word.Length - 1)),
            _ when isZeroHex => (Notations.ZeroHex, 16, ..word.Length),
            ('b', _) => (Notations.ZeroB, 2, 2..word.Length),
            (_, 'b') => (Notations.SuffixB, 2, ..(word.Length - 1)),
            _ when isZeroOctal => (Notations.ZeroOctal, 8, ..word.Length),
            _ => (Notations.None, Radix, ..word.Length),
        };
    }
}
