using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Xf8.Cli.Settings;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Simulation;
using Xf8.Simulation.Machines;
using Xf8.Text;

namespace Xf8.Cli.Running;

/// <summary>The options of xf8 run.</summary>
internal static class RunSettings
{
    private const string Machines = "bare, channel-f or 3870", AFile = "a file name", APlace = "a label or a hexadecimal address";
    private const string ABit = "a bit from 0 to 7";

    public static readonly Setting<Platform> Machine =
        new("machine", "NAME", $"{Machines}; a cartridge chooses channel-f", Machines, ParseMachine);
    public static readonly Setting<string> Bios =
        new("bios", "FILE", "the Channel F BIOS, in place of the built-in one", AFile, Parsers.Text);
    public static readonly Switch ConsoleTiming =
        new("console-timing", "make the built-in BIOS as slow as a console's") { IsLater = true };

    public static readonly Setting<int> Clock =
        new("clock", "HZ", "clocks in a second (2000000; on the Channel F 1789772)", "a rate such as 2000000 or 2MHz", ParseRate);
    public static readonly Setting<Section> Ram = new(
        "ram", "FIRST-LAST", "RAM lies here; on bare, otherwise, wherever the image does not",
        ImageSettings.Range.Expected, Parsers.Range)
    {
        Repeats = true,
    };
    public static readonly Setting<string> Entry =
        new("entry", "PLACE", "start at this label or address (0, the declared start, or the lowest address)", APlace, Parsers.Text);
    public static readonly Setting<TimerChip?> Timer = new(
        "timer", "CHIP", "3853[:PORT], 3851:PORT:VECTOR or none (on bare, a 3853 at 0C)",
        "3853, 3853:PORT, 3851:PORT:VECTOR or none, with a port that is a multiple of 4", ParseTimer)
    {
        Repeats = true,
    };
    public static readonly Setting<(int Port, byte Pins)> Pins = new(
        "pins", "PORT=BYTE", "these input pins read as 1", "a port and a byte in hexadecimal, such as 8=06", InputScript.TryParsePins)
    {
        Repeats = true,
    };

    public static readonly Setting<int> Serial =
        new("serial", "PORT", "join standard input and output to pins of this port", "a hexadecimal port", Parsers.Hex(0xFF));
    public static readonly Setting<int> OutBit =
        new("tx-bit", "N", "the bit that the program sends on (0)", ABit, Parsers.Count(0, 7));
    public static readonly Setting<int> InBit = new("rx-bit", "N", "the bit that it receives on (7)", ABit, Parsers.Count(0, 7));
    public static readonly Setting<int> Idle =
        new("idle", "LEVEL", "what the program sees as an idle line, 1 or 0 (1)", "0 or 1", Parsers.Count(0, 1));
    public static readonly Setting<int> Baud =
        new("baud", "N", "bits in a second (9600)", "a whole number, 1 or more", Parsers.Count(1, 10_000_000));
    public static readonly Switch SevenBits = new("seven-bits", "drop bit 7 of what the program sends");
    public static readonly Switch CarriageReturns =
        new("send-cr", "send each line end of piped input as one CR, as the Enter key does");

    public static readonly Setting<decimal> Seconds = new(
        "seconds", "N", "stop after so many seconds of the machine's time",
        "a number of seconds, such as 2 or 0.5", InputScript.TryParseSeconds);
    public static readonly Setting<long> MaxClocks = new("max-clocks", "N", "stop after so many clocks", "a whole number", ParseLong);
    public static readonly Setting<string> StopAt =
        new("stop-at", "PLACE", "stop before the instruction at this label or address", APlace, Parsers.Text) { Repeats = true };
    public static readonly Setting<string> Input = new("input", "FILE", "timed input, as described above", AFile, Parsers.Text);
    public static readonly Switch Headless = new("headless", "do not play live, even on a terminal");

    public static readonly Setting<string> State =
        new("state", "FILE", "the registers and video memory at the end, as JSON", AFile, Parsers.Text);
    public static readonly Setting<string> Screenshot =
        new("screenshot", "FILE", "the screen at the end, as PNG", AFile, Parsers.Text);
    public static readonly Setting<int> Scale =
        new("scale", "N", "enlarge the screenshot from 102 by 58 (1)", "a number from 1 to 16", Parsers.Count(1, 16));
    public static readonly Setting<string> Sound = new("wav", "FILE", "the sound, as WAV", AFile, Parsers.Text);
    public static readonly Setting<string> Trace =
        new("trace", "FILE", "each instruction, with its label and source line", AFile, Parsers.Text);
    public static readonly Setting<string> Profile = new("profile", "FILE", "the clocks spent in each routine", AFile, Parsers.Text);

    public static readonly Setting<string>[] Files = [State, Screenshot, Sound, Trace, Profile];
    public static readonly Setting[] SerialDetails = [OutBit, InBit, Idle, Baud, SevenBits, CarriageReturns];

    public static SettingGroup[] Groups =>
    [
        new("Machine", [Machine, Bios, ConsoleTiming, Clock, Ram, Entry, Timer, Pins, ImageSettings.From, ImageSettings.Origin]),
        new("Serial terminal", [Serial, .. SerialDetails]),
        new("Control", [Seconds, MaxClocks, StopAt, Input, Headless]),
        new("Output", [State, Screenshot, Scale, Sound, Trace, Profile]),
        CommonSettings.Source, CommonSettings.MessageGroup, CommonSettings.About,
    ];

    private static bool ParseMachine(string text, [MaybeNullWhen(false)] out Platform value)
    {
        value = Platform.All.FirstOrDefault(platform => platform.Name.Equals(text, StringComparison.OrdinalIgnoreCase));
        return value is not null;
    }

    private static bool ParseLong(string text, out long value) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value);

    private static bool ParseRate(string text, out int value)
    {
        const int Fastest = 1_000_000_000;
        string number = text.EndsWith("hz", StringComparison.OrdinalIgnoreCase) ? text[..^2] : text;
        int unit = number switch { [.., 'M' or 'm'] => 1_000_000, [.., 'K' or 'k'] => 1000, _ => 1 };
        value = InputScript.TryParseSeconds(unit == 1 ? number : number[..^1], out decimal rate) && rate * unit <= Fastest
            ? (int)(rate * unit)
            : 0;
        return value >= 1000;
    }

    private static bool ParseTimer(string text, out TimerChip? value)
    {
        value = text.Split(':') switch
        {
            ["3853"] => TimerChip.Usual,
            ["3853", var port] when HexText.Parse(port, 0xFC) is { } first => new TimerChip(first, null),
            ["3851", var port, var vector] when (HexText.Parse(port, 0xFC), HexText.Parse(vector, 0xFFFF)) is ({ } first,
                { } address) => new TimerChip(first, address),
            _ => null,
        };
        return text == "none" || value is { FirstPort: > 0 and var start } && start % 4 == 0;
    }
}
