using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Projects;
using Xf8.Simulation.Checks;
using Xf8.Simulation.Devices;
using Xf8.Simulation.Machines;

namespace Xf8.Simulation;

/// <summary>Builds the machine that the options describe around a program, as often as one is wanted.</summary>
internal sealed class MachineBuilder
{
    private readonly AssembledProgram? builtInBios;

    /// <summary>Throws a <see cref="FatalException"/> if the program cannot start.</summary>
    public MachineBuilder(LoadedProgram program)
    {
        Program = program;
        builtInBios = BuiltInBiosFor(program);
        Sources = new SourceIndex(
            program.Assembled is null ? null : new DebugInfo(program.Assembled),
            builtInBios is null ? null : new DebugInfo(builtInBios))
        {
            GivenNames = program.GivenNames,
        };
        string? entry = program.Options.Entry;
        Entry = entry is null ? program.Platform.StartOf(program.Image) : Sources.Resolve(entry, "--entry")[0];
        bool isDeclared = program.Platform is BarePlatform && entry is null && Entry != program.Image.LowestAddress;
        StartNote = isDeclared ? RunMessages.DeclaredStart(Entry, program.Image.LowestAddress) : null;
        Script = program.TimedInput is null ? [] : InputScript.Read(program.TimedInput);
    }

    public LoadedProgram Program { get; }

    public SourceIndex Sources { get; }

    public int Entry { get; }

    /// <summary>Says where the run starts, if the program chose a place that the user may not expect.</summary>
    public Message? StartNote { get; }

    /// <summary>The timed input that the options name.</summary>
    public IReadOnlyList<InputEvent> Script { get; }

    /// <summary>
    /// A machine that has just been switched on. Sessions share nothing that changes, so each may have its own thread.
    /// </summary>
    /// <param name="terminal">The far end of the serial line, if the options wire one.</param>
    /// <param name="checksValues">Turns on the checks that cost time.</param>
    /// <param name="script">In place of <see cref="Script"/>.</param>
    public Session Start(ISerialTerminal? terminal = null, bool checksValues = false, IReadOnlyList<InputEvent>? script = null)
    {
        Machine machine = NewMachine();
        SerialWiring? wiring = Program.Options.Serial;
        machine.Serial = wiring is null || terminal is null ? null : new SerialLine(wiring, machine.ClockRate, terminal);
        if (Sources.Program is not null && !Program.IsDisassembly)
        {
            MarkData(machine, Sources.Program);
        }

        var session = new Session(machine, Entry, script ?? Script);
        session.Checker = checksValues ? new DefinednessChecker(session.Cpu, machine) : null;
        return session;
    }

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

        return BuiltInBios.Assemble(program.Options.HasConsoleTiming);
    }

    /// <summary>The chip that nobody asked for gives way to a port that the options use.</summary>
    private static TimerChip[] UsualTimers(Platform platform, MachineOptions options)
    {
        bool isInTheWay = options.Pins.Any(setting => IsTimerPort(setting.Port)) || IsTimerPort(options.Serial?.Port);
        return platform is BarePlatform && !isInTheWay ? [TimerChip.Usual] : [];

        static bool IsTimerPort(int? port) => (port & ~3) == TimerChip.Usual.FirstPort;
    }

    /// <summary>
    /// A byte that no line accounts for is filler, unless the program stores code in one place to run it in another.
    /// </summary>
    private static void MarkData(Machine machine, DebugInfo info)
    {
        CodeMap code = info.Map.Code;
        bool isRelocated = info.Program.Lines.Exists(line => line.Placement.Shift != 0);
        foreach (Section range in info.Program.Image.FilledRanges())
        {
            for (int address = range.Address; address < range.End; address++)
            {
                ByteKind kind = code.KindAt(address);
                if ((kind == ByteKind.Data && code[address] == machine.Memory[address]) || (kind == ByteKind.Absent && !isRelocated))
                {
                    machine.Memory.MarkAsData(address);
                }
            }
        }

        machine.IsWithinOtherCode = address => IsWithinOtherCode(info.Map, address);
    }

    /// <summary>
    /// It is an operand; or an instruction with no label, which the one before runs into. Padding with NOPs is meant.
    /// </summary>
    private static bool IsWithinOtherCode(SourceMap map, int address)
    {
        Decoded? before = map.LineAt(address - 1) is { } line ? map.Code.InstructionAt((int)line.Placement.Location) : null;
        bool isRunInto = before is { FallsThrough: true, Effect: not Effect.Nothing } && !map.Labels.Contains(address);
        return map.Code.KindAt(address) == ByteKind.Operand || isRunInto;
    }

    private Machine NewMachine()
    {
        MemoryImage image = Program.Image;
        MachineOptions options = Program.Options;
        int rate = options.ClockRate ?? Program.Platform.ClockRate;
        Machine machine = Program.Platform switch
        {
            ChannelFPlatform => new ChannelF(image, Program.Bios ?? builtInBios?.Image ?? new(), builtInBios is null, rate),
            Mk3870Platform => Boards.Mk3870(image, rate),
            _ => Boards.Bare(image, rate, ramEverywhere: options.Ram.Count == 0),
        };
        foreach (Section range in options.Ram)
        {
            machine.Memory.AddRam(range, image);
        }

        foreach ((int port, byte pins) in options.Pins)
        {
            machine.Pins[port] = pins;
        }

        foreach (TimerChip chip in options.Timers ?? UsualTimers(Program.Platform, options))
        {
            machine.Attach(chip);
        }

        return machine;
    }
}
