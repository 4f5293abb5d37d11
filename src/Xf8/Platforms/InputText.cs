using System.Globalization;
using Xf8.Text;

namespace Xf8.Platforms;

/// <summary>The values that are spelt alike in the options of a run and in timed input.</summary>
internal static class InputText
{
    public const decimal LongestRun = 1_000_000_000;

    public static bool TryParseSeconds(string text, out decimal seconds) =>
        decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out seconds) && seconds <= LongestRun;

    public static long ClocksIn(decimal seconds, int clockRate) => (long)decimal.Ceiling(seconds * clockRate);

    /// <summary>A time for which <see cref="ClocksIn"/> gives that very count, at any rate that a machine may have.</summary>
    public static decimal SecondsAt(long clock, int clockRate) =>
        decimal.Round((decimal)clock / clockRate, 10, MidpointRounding.ToZero);

    /// <summary>Reads PORT=BYTE, both hexadecimal.</summary>
    public static bool TryParsePins(string text, out (int Port, byte Pins) value)
    {
        string[] parts = text.Split('=');
        int? port = HexText.Parse(parts[0], 0xFF);
        int? pins = parts.Length == 2 ? HexText.Parse(parts[1], 0xFF) : null;
        value = (port ?? 0, (byte)(pins ?? 0));
        return port is not null && pins is not null;
    }
}
