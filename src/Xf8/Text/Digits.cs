namespace Xf8.Text;

/// <summary>A run of digits, read in some radix.</summary>
/// <param name="Value">The low 64 bits, with each bad digit counted as 0.</param>
/// <param name="FirstBad">The index of the first character that is no digit of the radix, or -1.</param>
/// <param name="Overflows">The number needs more than 64 bits.</param>
internal readonly record struct Digits(ulong Value, int FirstBad, bool Overflows)
{
    public static Digits Read(ReadOnlySpan<byte> text, int radix)
    {
        ulong value = 0;
        int firstBad = -1;
        bool overflows = false;
        for (int i = 0; i < text.Length; i++)
        {
            uint digit = ValueOf(text[i]);
            if (digit >= radix)
            {
                digit = 0;
                firstBad = firstBad < 0 ? i : firstBad;
            }

            overflows |= value >> 56 != 0 && value > (ulong.MaxValue - digit) / (uint)radix;
            value = (value * (uint)radix) + digit;
        }

        return new Digits(value, firstBad, overflows);
    }

    /// <summary>Letters count on from 10; anything else is too large for any radix.</summary>
    public static uint ValueOf(byte character) =>
        char.IsAsciiDigit((char)character) ? (uint)(character - '0')
        : char.IsAsciiLetter((char)character) ? (uint)((character | 0x20) - 'a' + 10)
        : uint.MaxValue;
}
