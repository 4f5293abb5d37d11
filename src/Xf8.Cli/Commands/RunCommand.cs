using Xf8.Analysis;
using Xf8.Cli.Files;
using Xf8.Cli.Running;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Simulation;
using Xf8.Simulation.Devices;
using Xf8.Simulation.Machines;
using Xf8.Simulation.Outputs;
using Xf8.Text;

namespace Xf8.Cli.Commands;

/// <summary>xf8 run: runs a source or an image.</summary>
internal sealed class RunCommand(Host host, SettingValues settings, MessageLog messages, BuildSession build)
{
    private const int DefaultSeconds = 60, DefaultSerialSeconds = 600;

    private const string Introduction = """
        xf8 run assembles a source or loads an image, and runs it with exact clocks.

        Usage:
          xf8 run [FILE] [--machine bare|channel-f|3870] [--bios FILE] [--seconds N] [--state FILE] [OPTION]...

        A run ends at a limit, at --stop-at, or at a branch to itself that nothing can interrupt.
        With --serial it also ends once the program waits for input and there is no more.
        With no terminal and no limit, it ends after 60 machine seconds; with --serial, after 600.

        On a terminal the Channel F plays live, unless a limit and an output file are both given:
          right controller   arrows, twist , and .  pull /  push space
          left controller    W A S D, twist Q and E, pull R, push F
          console            buttons 1 to 4; Esc ends the run

        Each line of an --input file is a time in seconds, then all that is held from then on:
          1.0  right.push left.forward button1
          1.2  none
        The moves are right, left, back, forward, anticlockwise, clockwise, pull and push.
        'interrupt' raises the external interrupt, and PORT=BYTE sets input pins for good.

        Examples:
          xf8 run game.asm
          xf8 run game.bin --seconds 3 --input keys.txt --screenshot game.png
          xf8 run fairbug.hex --entry 8080 --serial 8 --baud 1200 --pins 8=04
        """;

    private readonly Dictionary<Setting, OutputFile> files = [];

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        Arguments? arguments = CommandArguments.ParseOrHelp(args, RunSettings.Groups, Introduction, host, messages);
        if (arguments is null)
        {
            return;
        }

        var disk = new DiskFiles(host);
        Project project = CommandArguments.OpenProject(arguments, disk, messages, "xf8 run");
        using var build = new BuildSession(project, disk, host, messages);
        new RunCommand(host, project.Settings, messages, build).Run(project);
    }

    private void Run(Project project)
    {
        foreach (Setting<string> output in RunSettings.OutputFiles.Where(settings.Has))
        {
            files[output] = build.Outputs.Add(settings.Find(output)!, files.Count + 1);
        }

        if (project.Machine.Serial is not null)
        {
            InputFile.OpenStandardInput(host);
        }

        var options = new BuildOptions { Review = project.Machine.MayUseBuiltInBios ? BiosChecks.Check : null };
        LoadedProgram? program = build.Load(project, options);
        if (program is not null)
        {
            Simulate(program);
        }
    }

    private void Simulate(LoadedProgram program)
    {
        var builder = new MachineBuilder(program);
        SourceIndex sources = builder.Sources;
        using var terminal = new Terminal(host);
        SerialConsole? serial = program.Options.Serial is null ? null : new(host, terminal, program.Options.SendsCarriageReturns);
        Session session = builder.Start(serial);
        Machine machine = session.Machine;
        foreach (int address in settings.All(RunSettings.StopAt).SelectMany(place => sources.Resolve(place, "--stop-at")))
        {
            session.Cpu.StopAt(address);
        }

        IByteSink? trace = Open(RunSettings.Trace);
        Tracer? tracer = trace is null ? null : new Tracer(trace, sources, [], null);
        Profiler? profiler = settings.Has(RunSettings.Profile) ? new Profiler(builder.Entry, sources) : null;
        new IStepObserver?[] { tracer, profiler }.OfType<IStepObserver>().ToList().ForEach(session.Observe);
        var console = machine as ChannelF;
        IByteSink? sound = Open(RunSettings.Sound);
        console?.Sound = sound is null ? null : new ToneRecorder(sound, machine.ClockRate);

        messages.Add(builder.StartNote, settings.ForWarnings());
        messages.PrintSoFar();
        StopReason reason = Drive(session, terminal, serial, console);
        tracer?.End();
        Stage(RunSettings.Profile, () => profiler!.Write());
        Stage(RunSettings.Screenshot, () => Png.Write(console!.Screen, settings.Get(RunSettings.Scale, 1)));
        Stage(RunSettings.State, () => StateFile.Write(session.Cpu, machine, reason));
        build.Outputs.Commit();
        Explain(reason, session, sources, program.Image);
    }

    private StopReason Drive(Session session, Terminal terminal, SerialConsole? serial, ChannelF? console)
    {
        decimal? seconds = settings.Last(RunSettings.Seconds);
        long limit = Math.Min(
            seconds is null ? Machine.Never : session.ClocksIn(seconds.Value), settings.Get(RunSettings.MaxClocks, Machine.Never));
        bool isScripted = files.Count > 0 && (limit != Machine.Never || settings.Has(RunSettings.StopAt));
        bool isLive = console is not null && serial is null && host.OutputIsTerminal && !isScripted
            && !settings.IsOn(RunSettings.Headless) && !build.Outputs.UseStandardOutput;
        bool isWatched = isLive || host.OutputIsTerminal || (serial is not null && host.InputIsTerminal);
        int? defaultSeconds = limit != Machine.Never || isWatched ? null : serial is null ? DefaultSeconds : DefaultSerialSeconds;

        using LiveView? view = isLive ? new LiveView(host, terminal, console!.Screen) : null;
        bool sharesScreen = host.OutputIsTerminal && (serial is not null || build.Outputs.UseStandardOutput);
        var driver = new Driver(host, terminal, session)
        {
            View = view,
            Serial = serial,
            ShowsProgress = host.ErrorIsTerminal && !sharesScreen,
            OnlyPrints = (serial is not null || files.Count > 0) && files.Values.All(file => file.IsStandardOutput),
        };
        StopReason reason = driver.Run(defaultSeconds is null ? limit : session.ClocksIn(defaultSeconds.Value));
        messages.Signal = terminal.Signal;
        if (reason == StopReason.Limit && defaultSeconds is not null)
        {
            Say(RunMessages.DefaultLimit(defaultSeconds.Value));
        }

        return reason;
    }

    private void Explain(StopReason reason, Session session, SourceIndex sources, MemoryImage image)
    {
        Cpu cpu = session.Cpu;
        List<string> places = settings.All(RunSettings.StopAt);
        if (reason == StopReason.UndefinedOpcode)
        {
            SourceLocation? here = sources.LineAt(cpu.Pc0)?.Location;
            SourceLocation? before = sources.LineAt(cpu.Previous)?.Location;
            bool isInProgram = image.Holds(cpu.Pc0);
            Message message = RunMessages.UndefinedOpcode(session.Machine.Memory[cpu.Pc0], cpu.Pc0, cpu.Previous, isInProgram);
            Say(message, here ?? before, here is null ? null : before);
        }
        else if (reason == StopReason.MissingEntry)
        {
            Say(RunMessages.MissingEntry(cpu.Pc0, cpu.Previous), sources.LineAt(cpu.Previous)?.Location);
        }
        else if (reason is not (StopReason.StopAddress or StopReason.Interrupted) && places.Count > 0)
        {
            Say(RunMessages.NotReached(string.Join("' or '", places)));
        }
    }

    private void Say(Message message, SourceLocation? place = null, SourceLocation? previous = null)
    {
        var diagnostic = new Diagnostic(message)
        {
            Location = place,
            Notes = previous is null ? [] : [new Note(previous.Value, RunMessages.PreviousInstruction)],
        };
        messages.Add(settings.ForWarnings().Apply([diagnostic]));
    }

    private IByteSink? Open(Setting output) => settings.Has(output) ? build.Outputs.Open(files[output]) : null;

    private void Stage(Setting output, Func<byte[]> content)
    {
        if (settings.Has(output))
        {
            build.Outputs.Stage(files[output], content());
        }
    }
}
