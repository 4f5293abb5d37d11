using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Text;
using static Xf8.Projects.Settings.CommonSettings;

namespace Xf8.Projects.Settings;

/// <summary>The settings of a run. They have a class of their own, so that a plain assembly does not build them.</summary>
internal static class RunSettings
{
    private const string Machines = "bare, channel-f or 3870", APlace = "a label or a hexadecimal address";
    private const int SlowestClock = 1000, FastestClock = 1_000_000_000, FastestBaud = 10_000_000;

    /// <summary>A multiple of 4 other than 0.</summary>
    private const string TimerPortPattern = ImageSettings.HexPrefix + "([48Cc]|[1-9A-Fa-f][048Cc])";

    public static readonly Setting<Platform> Machine =
        new("machine", "NAME", $"{Machines}; a cartridge chooses channel-f", Machines, ParseMachine)
        {
            Key = KeyKind.Project,
            Syntax = new() { Words = "bare channel-f 3870" },
        };
    public static readonly Setting<string> Bios =
        PathSetting("bios", "the Channel F BIOS, in place of the built-in one", KeyKind.Project);
    public static readonly Switch ConsoleTiming =
        new("console-timing", "make the built-in BIOS as slow as a console's") { Key = KeyKind.Project, IsLater = true };

    public static readonly Setting<int> Clock =
        new("clock", "HZ", "clocks in a second (2000000; on the Channel F 1789772)", "a rate such as 2000000 or 2MHz", ParseRate)
        {
            Key = KeyKind.Project,
            Syntax = new()
            {
                Pattern = @"(0*[1-9][0-9]{3,9}(\.[0-9]*)?|([0-9]+\.?[0-9]*|\.[0-9]+)[KkMm])([Hh][Zz])?",
                Numbers = (SlowestClock, FastestClock),
            },
        };
    public static readonly Setting<Section> Ram = new(
        "ram", "FIRST-LAST", "RAM lies here; on bare, otherwise, wherever the image does not",
        ImageSettings.Range.Expected, Parsers.Range)
    {
        Key = KeyKind.Project,
        Repeats = true,
        Syntax = ImageSettings.Range.Syntax,
    };
    public static readonly Setting<string> Entry =
        new("entry", "PLACE", "start at this label or address (0, the declared start, or the lowest address)", APlace, Parsers.Text)
        {
            Key = KeyKind.Program,
            Syntax = new() { Numbers = (0, int.MaxValue) },
        };
    public static readonly Setting<TimerChip?> Timer = new(
        "timer", "CHIP", "3853[:PORT], 3851:PORT:VECTOR or none (on bare, a 3853 at 0C)",
        "3853, 3853:PORT, 3851:PORT:VECTOR or none, with a port that is a multiple of 4", ParseTimer)
    {
        Key = KeyKind.Project,
        Repeats = true,
        Syntax = new()
        {
            Pattern = $"none|3853(:{TimerPortPattern})?|3851:{TimerPortPattern}:{ImageSettings.AddressPattern}",
            Numbers = (3853, 3853),
        },
    };
    public static readonly Setting<(int Port, byte Pins)> Pins = new(
        "pins", "PORT=BYTE", "these input pins read as 1", "a port and a byte in hexadecimal, such as 8=06", InputText.TryParsePins)
    {
        Key = KeyKind.Project,
        Repeats = true,
        Syntax = new() { Pattern = $"{ImageSettings.BytePattern}={ImageSettings.BytePattern}" },
    };

    public static readonly Setting<int> Serial =
        new("serial", "PORT", "join standard input and output to pins of this port", "a hexadecimal port", Parsers.Hex(0xFF))
        {
            Key = KeyKind.Project,
            Syntax = ImageSettings.Fill.Syntax,
        };
    public static readonly Setting<int> OutBit = Bit("tx-bit", "the bit that the program sends on (0)");
    public static readonly Setting<int> InBit = Bit("rx-bit", "the bit that it receives on (7)");
    public static readonly Setting<int> Idle =
        new("idle", "LEVEL", "what the program sees as an idle line, 1 or 0 (1)", "0 or 1", Parsers.Count(0, 1))
        {
            Key = KeyKind.Project,
            Syntax = new() { Words = "0 1" },
        };
    public static readonly Setting<int> Baud =
        new("baud", "N", "bits in a second (9600)", "a whole number, 1 or more", Parsers.Count(1, FastestBaud))
        {
            Key = KeyKind.Project,
            Syntax = new() { Pattern = "0*([1-9][0-9]{0,6}|10000000)", Numbers = (1, FastestBaud) },
        };
    public static readonly Switch SevenBits = new("seven-bits", "drop bit 7 of what the program sends") { Key = KeyKind.Project };
    public static readonly Switch CarriageReturns =
        new("send-cr", "send each line end of piped input as one CR, as the Enter key does") { Key = KeyKind.Project };

    public static readonly Setting<decimal> Seconds = new(
        "seconds", "N", "stop after so many seconds of the machine's time",
        "a number of seconds, such as 2 or 0.5", InputText.TryParseSeconds)
    {
        Key = KeyKind.None,
    };
    public static readonly Setting<long> MaxClocks =
        new("max-clocks", "N", "stop after so many clocks", "a whole number", ParseLong) { Key = KeyKind.None };
    public static readonly Setting<string> StopAt =
        new("stop-at", "PLACE", "stop before the instruction at this label or address", APlace, Parsers.Text)
        {
            Key = KeyKind.None,
            Repeats = true,
        };
    public static readonly Setting<string> Input = PathSetting("input", "timed input for the controls and pins", KeyKind.Program);
    public static readonly Switch Headless = new("headless", "do not play live, even on a terminal") { Key = KeyKind.None };

    public static readonly Setting<string> State =
        PathSetting("state", "the registers and video memory at the end, as JSON", KeyKind.None);
    public static readonly Setting<string> Screenshot = PathSetting("screenshot", "the screen at the end, as PNG", KeyKind.None);
    public static readonly Setting<int> Scale =
        new("scale", "N", "enlarge the screenshot from 102 by 58 (1)", "a number from 1 to 16", Parsers.Count(1, 16))
        {
            Key = KeyKind.None,
        };
    public static readonly Setting<string> Sound = PathSetting("wav", "the sound, as WAV", KeyKind.None);
    public static readonly Setting<string> Trace =
        PathSetting("trace", "each instruction, with its label and source line", KeyKind.None);
    public static readonly Setting<string> Profile = PathSetting("profile", "the clocks spent in each routine", KeyKind.None);

    public static readonly Switch Check =
        new("check", "also warn of undefined values, writes to ROM and the BIOS's stack") { Key = KeyKind.None, IsLater = true };

    public static readonly Setting<string> TraceFrom =
        new("trace-from", "PLACE", "start the trace when execution first comes here", APlace, Parsers.Text)
        {
            Key = KeyKind.None,
            IsLater = true,
        };

    public static readonly Setting<int> TraceLast = new(
        "trace-last", "N", "keep only the last N lines of the trace", "a number from 1 to 5000000", Parsers.Count(1, 5_000_000))
    {
        Key = KeyKind.None,
        IsLater = true,
    };

    public static readonly Setting<string> Waveform =
        new("vcd", "FILE", "the port pins, for a waveform viewer", "a file name", Parsers.Text)
        {
            Key = KeyKind.None,
            IsPath = true,
            IsLater = true,
        };

    public static readonly Switch Web =
        new("web", "play in a browser, with sound, and build again at each save") { Key = KeyKind.None, IsLater = true };

    public static readonly Setting<int> Port =
        new("port", "N", "the local port to serve it on (a free one)", "a number from 0 to 65535", Parsers.Count(0, ushort.MaxValue))
        {
            Key = KeyKind.None,
            IsLater = true,
        };

    public static Setting<string>[] OutputFiles => [State, Screenshot, Sound, Trace, Profile, Waveform];

    /// <summary>What describes the machine, for every command that runs a program.</summary>
    public static SettingGroup[] MachineGroups =>
    [
        new("Machine", [Machine, Bios, ConsoleTiming, Clock, Ram, Entry, Timer, Pins, ImageSettings.From, ImageSettings.Origin]),
        new("Serial terminal", [Serial, .. SerialDetails]),
    ];

    /// <summary>Those of a run, whoever starts it.</summary>
    public static SettingGroup[] Groups => [.. MachineGroups, ControlGroup, OutputGroup, Source, MessageGroup, About];

    /// <summary>Those that xf8 run takes.</summary>
    public static SettingGroup[] CommandGroups =>
        [.. MachineGroups, ControlGroup, new("Browser", [Web, Port]), OutputGroup, Source, MessageGroup, About];

    private static SettingGroup ControlGroup => new("Control", [Seconds, MaxClocks, StopAt, Input, Headless, Check]);

    private static SettingGroup OutputGroup =>
        new("Output", [State, Screenshot, Scale, Sound, Trace, TraceFrom, TraceLast, Profile, Waveform]);

    private static Setting[] SerialDetails => [OutBit, InBit, Idle, Baud, SevenBits, CarriageReturns];

    public static MachineOptions ForMachine(this SettingValues settings)
    {
        Platform? platform = settings.All(Machine).LastOrDefault();
        List<TimerChip?> timers = settings.All(Timer);
        bool overridesBios = settings.Has(Machine) && platform is not ChannelFPlatform && !settings.Has(Bios);
        return new MachineOptions
        {
            Platform = platform,
            BiosFile = overridesBios ? null : settings.Find(Bios),
            HasConsoleTiming = settings.IsOn(ConsoleTiming),
            ClockRate = settings.Last(Clock),
            Ram = settings.All(Ram),
            Entry = settings.Find(Entry),
            Timers = timers.Count == 0 ? null : [.. timers.OfType<TimerChip>()],
            Pins = settings.All(Pins),
            Serial = WiringOf(settings),
            SendsCarriageReturns = settings.IsOn(CarriageReturns),
            InputFile = settings.Find(Input),
        };
    }

    /// <summary>Refuses an option that could have no effect. A key of xf8.json, such as "baud", just waits until it can.</summary>
    public static void CheckNeeds(SettingValues settings, MachineOptions machine, Platform platform)
    {
        const string ChannelF = "--machine channel-f";
        bool isChannelF = platform is ChannelFPlatform;
        if (machine.BiosFile is not null && !isChannelF)
        {
            throw new FatalException(RunMessages.NeedsOption("--" + Bios.Name, ChannelF));
        }

        Need(isChannelF, ChannelF, Screenshot, Sound);
        Need(isChannelF && machine.BiosFile is null, "the Channel F's built-in BIOS", ConsoleTiming);
        Need(machine.Serial is not null, "--serial PORT", SerialDetails);
        Need(settings.Has(Screenshot), "--screenshot FILE", Scale);
        Need(settings.Has(Trace), "--trace FILE", TraceFrom, TraceLast);

        void Need(bool isThere, string what, params Setting[] options)
        {
            Setting? idle = isThere ? null : Array.Find(options, settings.Has);
            if (idle is not null)
            {
                throw new FatalException(RunMessages.NeedsOption("--" + idle.Name, what));
            }
        }
    }

    /// <summary>The clock count at which the options end a run. With no limit it is the largest there is.</summary>
    public static long ClockLimit(SettingValues settings, int clockRate)
    {
        decimal? seconds = settings.Last(Seconds);
        long limit = seconds is null ? long.MaxValue : InputText.ClocksIn(seconds.Value, clockRate);
        return Math.Min(limit, settings.Get(MaxClocks, long.MaxValue));
    }

    private static SerialWiring? WiringOf(SettingValues settings)
    {
        int? port = settings.Last(Serial);
        if (port is null)
        {
            return null;
        }

        var usual = new SerialWiring(port.Value);
        return usual with
        {
            OutBit = settings.Get(OutBit, usual.OutBit),
            InBit = settings.Get(InBit, usual.InBit),
            IdlesHigh = settings.Get(Idle, 1) == 1,
            Baud = settings.Get(Baud, usual.Baud),
            SevenBits = settings.IsOn(SevenBits),
        };
    }

    private static Setting<int> Bit(string name, string help) => new(name, "N", help, "a bit from 0 to 7", Parsers.Count(0, 7))
    {
        Key = KeyKind.Project,
        Syntax = new() { Pattern = "0*[0-7]", Numbers = (0, 7) },
    };

    private static bool ParseMachine(string text, [MaybeNullWhen(false)] out Platform value)
    {
        value = Platform.All.FirstOrDefault(platform => platform.Name.Equals(text, StringComparison.OrdinalIgnoreCase));
        return value is not null;
    }

    private static bool ParseLong(string text, out long value) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value);

    private static bool ParseRate(string text, out int value)
    {
        string number = text.EndsWith("hz", StringComparison.OrdinalIgnoreCase) ? text[..^2] : text;
        int unit = number switch { [.., 'M' or 'm'] => 1_000_000, [.., 'K' or 'k'] => 1000, _ => 1 };
        bool isNumber = InputText.TryParseSeconds(unit == 1 ? number : number[..^1], out decimal rate);
        value = isNumber && rate * unit <= FastestClock ? (int)(rate * unit) : 0;
        return value >= SlowestClock;
    }

    private static bool ParseTimer(string text, out TimerChip? value)
    {
        string[] parts = text.Split(':');
        int? port = parts.Length > 1 ? HexText.Parse(parts[1], 0xFC) : TimerChip.Usual.FirstPort;
        int? vector = parts.Length > 2 ? HexText.Parse(parts[2], 0xFFFF) : null;
        bool isChip = parts is ["3853"] or ["3853", _] || (parts is ["3851", _, _] && vector is not null);
        value = isChip && port > 0 && port % 4 == 0 ? new TimerChip(port.Value, vector) : null;
        return value is not null || text == "none";
    }
}
