using Xf8.Assembling;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Simulation;
using Xf8.Simulation.Devices;
using Xf8.Simulation.Machines;
using Xf8.Text;

namespace Xf8.Cli.Running;

/// <summary>Builds the machine that the options describe around a program.</summary>
internal sealed class Setup
{
    private readonly SettingValues settings;

    public Setup(SettingValues settings, MemoryImage image, AssembledProgram? program, MemoryImage? bios)
    {
        this.settings = settings;
        AssembledProgram? builtIn = null;
        Platform platform = settings.Get(RunSettings.Machine, bios is null ? Platform.Of(image) : ChannelFPlatform.Instance);
        int lowest = image.FilledRanges() is [var first, ..] ? first.Address : throw new FatalException(RunMessages.NothingToRun());
        CheckNeeds(platform);
        if (platform is ChannelFPlatform && bios is null && lowest >= ChannelFPlatform.Cartridge)
        {
            bool hasEntry = ChannelFPlatform.IsCartridge(image) || settings.Has(RunSettings.Entry);
            builtIn = hasEntry
                ? Bios.Assemble(settings.IsOn(RunSettings.ConsoleTiming))
                : throw new FatalException(RunMessages.NoCartridge());
        }

        int rate = settings.Get(RunSettings.Clock, platform.ClockRate);
        Machine = platform switch
        {
            ChannelFPlatform => new ChannelF(image, bios ?? builtIn?.Image ?? new(), isComplete: builtIn is null, rate),
            Mk3870Platform => Boards.Mk3870(image, rate),
            _ => Boards.Bare(image, rate, ramEverywhere: !settings.Has(RunSettings.Ram)),
        };
        settings.All(RunSettings.Ram).ForEach(range => Machine.AddRam(range, image));
        settings.All(RunSettings.Pins).ForEach(setting => Machine.Pins[setting.Port] = setting.Pins);
        List<TimerChip?> chips = settings.Has(RunSettings.Timer) || platform is not BarePlatform
            ? settings.All(RunSettings.Timer)
            : [TimerChip.Usual];
        foreach (TimerChip chip in chips.OfType<TimerChip>())
        {
            // The chip that nobody asked for gives way to a port that the options use.
            if (settings.Has(RunSettings.Timer) || !UsesPorts(chip))
            {
                Machine.Attach(chip);
            }
        }

        Origins = new Origins(program, builtIn);
        Entry = settings.Find(RunSettings.Entry) is { } place ? Resolve(RunSettings.Entry, place)
            : platform.StartOf(image);
        bool isDeclared = platform is BarePlatform && !settings.Has(RunSettings.Entry) && Entry != lowest;
        StartNote = isDeclared ? RunMessages.DeclaredStart(Entry, lowest) : null;
    }

    public Machine Machine { get; }

    public Origins Origins { get; }

    public int Entry { get; }

    /// <summary>Says where the run starts, if the program chose a place that the user may not expect.</summary>
    public Message? StartNote { get; }

    public SerialWiring? Wiring => settings.Last(RunSettings.Serial) is { } port && new SerialWiring(port) is var usual
        ? usual with
        {
            OutBit = settings.Get(RunSettings.OutBit, usual.OutBit),
            InBit = settings.Get(RunSettings.InBit, usual.InBit),
            IdlesHigh = settings.Get(RunSettings.Idle, 1) == 1,
            Baud = settings.Get(RunSettings.Baud, usual.Baud),
            SevenBits = settings.IsOn(RunSettings.SevenBits),
        }
        : null;

    /// <summary>A word such as ADD is a label if the program has one of that name.</summary>
    public int Resolve(Setting option, string place) =>
        Origins.Find(place)
        ?? HexText.Parse(place, MemoryImage.Size - 1)
        ?? throw new FatalException(RunMessages.UnknownPlace("--" + option.Name, place, Origins.Nearest(place)));

    private bool UsesPorts(TimerChip chip) => settings.All(RunSettings.Pins)
        .Select(setting => setting.Port)
        .Concat(settings.All(RunSettings.Serial))
        .Any(port => (port & ~3) == chip.FirstPort);

    private void CheckNeeds(Platform platform)
    {
        Need(platform is ChannelFPlatform, "--machine channel-f", RunSettings.Bios, RunSettings.Screenshot, RunSettings.Sound);
        Need(platform is ChannelFPlatform && !settings.Has(RunSettings.Bios), "the Channel F's built-in BIOS",
            RunSettings.ConsoleTiming);
        Need(settings.Has(RunSettings.Serial), "--serial PORT", RunSettings.SerialDetails);
        Need(settings.Has(RunSettings.Screenshot), "--screenshot FILE", RunSettings.Scale);
    }

    private void Need(bool isThere, string what, params Setting[] options)
    {
        if (!isThere && Array.Find(options, settings.Has) is { } option)
        {
            throw new FatalException(RunMessages.NeedsOption("--" + option.Name, what));
        }
    }
}
