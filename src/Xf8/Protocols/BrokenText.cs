using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Xf8.Protocols;

/// <summary>Mends the strings of a JSON text that are not Unicode, as those of an editor's buffer need not be.</summary>
internal static class BrokenText
{
    private const int EscapeLength = 6;

    /// <summary>Puts U+FFFD for each stray byte, and for each escape of a surrogate that lacks its partner.</summary>
    public static byte[] Repair(byte[] json)
    {
        json = Utf8.IsValid(json) ? json : Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(json));
        Span<byte> rest = json;
        for (int escape = rest.IndexOf((byte)'\\'); escape >= 0; escape = rest.IndexOf((byte)'\\'))
        {
            rest = rest[escape..];
            bool isPair = char.IsHighSurrogate(UnitAt(rest)) && char.IsLowSurrogate(UnitAt(rest[EscapeLength..]));
            if (!isPair && char.IsSurrogate(UnitAt(rest)))
            {
                "\\uFFFD"u8.CopyTo(rest);
            }

            rest = rest[Math.Min(isPair ? 2 * EscapeLength : 2, rest.Length)..];
        }

        return json;
    }

    /// <summary>0 unless the text starts with an escape of four digits.</summary>
    private static char UnitAt(ReadOnlySpan<byte> text) =>
        text is [(byte)'\\', (byte)'u', _, _, _, _, ..]
        && ushort.TryParse(text[2..EscapeLength], NumberStyles.AllowHexSpecifier, null, out ushort unit)
            ? (char)unit
            : default;
}
