using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Simulation;
using Xf8.Simulation.Machines;
using Xf8.Text;

namespace Xf8.Cli.Running;

/// <summary>Builds the machine that the options describe around a program.</summary>
internal sealed class Setup
{
    public Setup(LoadedProgram program)
    {
        MemoryImage image = program.Image;
        Platform platform = program.Platform;
        MachineOptions options = program.Options;
        AssembledProgram? builtIn = BuiltInBiosFor(program);
        int rate = options.ClockRate ?? platform.ClockRate;
        Machine = platform switch
        {
            ChannelFPlatform => new ChannelF(image, program.Bios ?? builtIn?.Image ?? new(), isComplete: builtIn is null, rate),
            Mk3870Platform => Boards.Mk3870(image, rate),
            _ => Boards.Bare(image, rate, ramEverywhere: options.Ram.Count == 0),
        };
        foreach (Section range in options.Ram)
        {
            Machine.AddRam(range, image);
        }

        foreach ((int port, byte pins) in options.Pins)
        {
            Machine.Pins[port] = pins;
        }

        foreach (TimerChip chip in options.Timers ?? UsualTimers(platform, options))
        {
            Machine.Attach(chip);
        }

        Origins = new Origins(program.Assembled, builtIn);
        Entry = options.Entry is null ? platform.StartOf(image) : Resolve(RunSettings.Entry, options.Entry);
        bool isDeclared = platform is BarePlatform && options.Entry is null && Entry != image.LowestAddress;
        StartNote = isDeclared ? RunMessages.DeclaredStart(Entry, image.LowestAddress) : null;
    }

    public Machine Machine { get; }

    public Origins Origins { get; }

    public int Entry { get; }

    /// <summary>Says where the run starts, if the program chose a place that the user may not expect.</summary>
    public Message? StartNote { get; }

    /// <summary>A word such as ADD is a label if the program has one of that name.</summary>
    public int Resolve(Setting option, string place) =>
        Origins.Find(place)
        ?? HexText.Parse(place, MemoryImage.Size - 1)
        ?? throw new FatalException(RunMessages.UnknownPlace("--" + option.Name, place, Origins.Nearest(place)));

    private static AssembledProgram? BuiltInBiosFor(LoadedProgram program)
    {
        bool leavesRoom = program.Image.LowestAddress >= ChannelFPlatform.Cartridge;
        if (program.Platform is not ChannelFPlatform || program.Bios is not null || !leavesRoom)
        {
            return null;
        }

        if (!ChannelFPlatform.IsCartridge(program.Image) && program.Options.Entry is null)
        {
            throw new FatalException(RunMessages.NoCartridge());
        }

        return Bios.Assemble(program.Options.HasConsoleTiming);
    }

    /// <summary>The chip that nobody asked for gives way to a port that the options use.</summary>
    private static TimerChip[] UsualTimers(Platform platform, MachineOptions options)
    {
        bool isInTheWay = options.Pins.Any(setting => IsTimerPort(setting.Port)) || IsTimerPort(options.Serial?.Port);
        return platform is BarePlatform && !isInTheWay ? [TimerChip.Usual] : [];

        static bool IsTimerPort(int? port) => (port & ~3) == TimerChip.Usual.FirstPort;
    }
}
