using Xf8.Analysis;
using Xf8.Assembling;
using Xf8.Cli.Files;
using Xf8.Cli.Running;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Simulation;
using Xf8.Simulation.Devices;
using Xf8.Simulation.Machines;
using Xf8.Simulation.Outputs;
using Xf8.Text;

namespace Xf8.Cli.Commands;

/// <summary>xf8 run: runs a source or an image.</summary>
internal sealed class RunCommand(Host host, SettingValues settings, MessageLog messages, Invocation invocation)
{
    private const int DefaultSeconds = 60, DefaultSerialSeconds = 600;

    private const string Introduction = """
        xf8 run assembles a source or loads an image, and runs it with exact clocks.

        Usage:
          xf8 run FILE [--machine bare|channel-f|3870] [--bios FILE] [--seconds N] [--state FILE] [OPTION]...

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

    private bool MayBeChannelF => settings.All(RunSettings.Machine).LastOrDefault() is null or ChannelFPlatform;

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        if (Arguments.ParseOrHelp(args, RunSettings.Groups, Introduction, host, messages) is not var (settings, names))
        {
            return;
        }

        (List<string> inputs, SettingsFile? file) = AsmCommand.FindInputs(host, names, settings, messages, "xf8 run");
        using var invocation = new Invocation(host, messages, inputs, file?.Name);
        new RunCommand(host, settings, messages, invocation).Run();
    }

    /// <summary>The extension says whether a file is an image, or else the content does.</summary>
    private static bool IsImage(SourceFile file) =>
        !InputFile.IsNamedAsSource(file.Name)
        && (FormatDetection.ByName(file.Name) is not null || ForeignFiles.Describe(file.Content) is not null
            || FormatDetection.ShowsImage(file));

    private void Run()
    {
        foreach (Setting<string> output in RunSettings.Files.Where(settings.Has))
        {
            files[output] = invocation.Outputs.Add(settings.Find(output)!, files.Count + 1);
        }

        if (settings.Has(RunSettings.Serial))
        {
            InputFile.OpenStandardInput(host);
        }

        invocation.Outputs.ProtectInputs();
        bool isImage =
            invocation.Sources is [var only] && (IsImage(only) || settings.Has(ImageSettings.From) || settings.Has(ImageSettings.Origin));
        bool usesOurBios = !settings.Has(RunSettings.Bios) && MayBeChannelF;
        AssembledProgram? program = isImage
            ? null
            : invocation.Assemble(settings, keepLines: true, review: usesOurBios ? BiosChecks.Check : null);
        MemoryImage? image = program?.Image ?? LoadImage(invocation.Sources[0]);
        MemoryImage? bios = settings.Find(RunSettings.Bios) is { } path ? LoadBios(ReadOther(path)) : null;
        if (image is not null && messages.ExitStatus == 0)
        {
            Simulate(new Setup(settings, image, program, bios), image);
        }
    }

    private MemoryImage? LoadImage(SourceFile file)
    {
        MemoryImage? image = ImageInput.Load(file, settings, messages, OriginOf);
        if (image is null || !MayBeChannelF)
        {
            return image;
        }

        image = settings.Has(ImageSettings.Origin) ? image : ChannelFPlatform.WithoutPadding(image) ?? image;
        if (ChannelFPlatform.IsCartridge(image) && image.Ram.Count == 0 && ChannelFPlatform.FirstHiddenByte(image) is { } hidden)
        {
            Say(RunMessages.HiddenRom(hidden, $"{ChannelFPlatform.CartridgeRam}"));
        }

        return image;
    }

    private int OriginOf(byte[] raw)
    {
        if (!MayBeChannelF || ChannelFPlatform.IsPaddedAbove(raw) || ChannelFPlatform.IsPaddedBelow(raw))
        {
            return Platform.Reset;
        }

        bool isChannelF = settings.Has(RunSettings.Machine) || settings.Has(RunSettings.Bios);
        return isChannelF ? ChannelFPlatform.Cartridge : ChannelFPlatform.UsualOrigin(raw);
    }

    private SourceFile ReadOther(string path) => new(InputFile.DisplayName(path), InputFile.Read(host, path, invocation.Sources.Count + 1));

    private MemoryImage? LoadBios(SourceFile file)
    {
        AssembledProgram? program = InputFile.IsNamedAsSource(file.Name)
            ? Detection.Assemble(
                [file], named: null, new Languages(F8Processor.Instance, new()), new AssemblyOptions { Files = invocation.Files })
            : null;
        messages.Add(program?.Diagnostics ?? []);
        MemoryImage? bios = program?.Image ?? ImageInput.Load(file, new SettingValues(), messages, _ => Platform.Reset);
        return bios is null || bios.FilledRanges() is [.., { End: <= ChannelFPlatform.Cartridge }]
            ? bios
            : throw new FatalException(RunMessages.BiosTooLarge(file.Name));
    }

    private void Simulate(Setup setup, MemoryImage image)
    {
        Machine machine = setup.Machine;
        List<InputEvent> script = settings.Find(RunSettings.Input) is { } path ? InputScript.Read(ReadOther(path)) : [];
        var session = new Session(machine, setup.Entry, script);
        settings.All(RunSettings.StopAt).ForEach(place => session.Cpu.StopAt(setup.Resolve(RunSettings.StopAt, place)));
        Tracer? tracer = Open(RunSettings.Trace) is { } trace ? new Tracer(trace, setup.Origins) : null;
        Profiler? profiler = settings.Has(RunSettings.Profile) ? new Profiler(setup.Entry, setup.Origins) : null;
        session.Observers.AddRange(new IStepObserver?[] { tracer, profiler }.OfType<IStepObserver>());
        var console = machine as ChannelF;
        console?.Sound = Open(RunSettings.Sound) is { } sound ? new ToneRecorder(sound, machine.ClockRate) : null;

        if (setup.StartNote is { } note)
        {
            Say(note);
        }

        messages.PrintSoFar();
        StopReason reason = Drive(session, setup.Wiring, console);
        tracer?.Flush();
        Stage(RunSettings.Profile, () => profiler!.Write());
        Stage(RunSettings.Screenshot, () => Png.Write(console!.Screen, settings.Get(RunSettings.Scale, 1)));
        Stage(RunSettings.State, () => StateFile.Write(session.Cpu, machine, reason));
        invocation.Outputs.Commit();
        Explain(reason, session, setup.Origins, image);
    }

    private StopReason Drive(Session session, SerialWiring? wiring, ChannelF? console)
    {
        long limit = Math.Min(
            settings.Last(RunSettings.Seconds) is { } seconds ? session.ClocksIn(seconds) : Machine.Never,
            settings.Get(RunSettings.MaxClocks, Machine.Never));
        bool isScripted = files.Count > 0 && (limit != Machine.Never || settings.Has(RunSettings.StopAt));
        bool isLive = console is not null && wiring is null && host.OutputIsTerminal && !isScripted
            && !settings.IsOn(RunSettings.Headless) && !invocation.Outputs.UseStandardOutput;
        bool isWatched = isLive || host.OutputIsTerminal || (wiring is not null && host.InputIsTerminal);
        int? defaultSeconds = limit != Machine.Never || isWatched ? null : wiring is null ? DefaultSeconds : DefaultSerialSeconds;

        using var terminal = new Terminal(host);
        using LiveView? view = isLive ? new LiveView(host, terminal, console!.Screen) : null;
        SerialConsole? serial = wiring is null ? null : new SerialConsole(host, terminal, settings.IsOn(RunSettings.CarriageReturns));
        session.Machine.Serial = wiring is null ? null : new SerialLine(wiring, session.Machine.ClockRate, serial!);
        bool sharesScreen = host.OutputIsTerminal && (serial is not null || invocation.Outputs.UseStandardOutput);
        var driver = new Driver(host, terminal, session)
        {
            View = view,
            Serial = serial,
            ShowsProgress = host.ErrorIsTerminal && !sharesScreen,
            OnlyPrints = (serial is not null || files.Count > 0) && files.Values.All(file => file.IsStandardOutput),
        };
        StopReason reason = driver.Run(defaultSeconds is { } usual ? session.ClocksIn(usual) : limit);
        messages.Signal = terminal.Signal;
        if (reason == StopReason.Limit && defaultSeconds is { } reached)
        {
            Say(RunMessages.DefaultLimit(reached));
        }

        return reason;
    }

    private void Explain(StopReason reason, Session session, Origins origins, MemoryImage image)
    {
        Cpu cpu = session.Cpu;
        (SourceLocation? here, SourceLocation? before) = reason is StopReason.UndefinedOpcode or StopReason.MissingEntry
            ? (origins.LineAt(cpu.Pc0), origins.LineAt(cpu.Previous))
            : default;
        if (reason == StopReason.UndefinedOpcode)
        {
            bool isInProgram = image.Holds(cpu.Pc0);
            Message message = RunMessages.UndefinedOpcode(session.Machine.Memory[cpu.Pc0], cpu.Pc0, cpu.Previous, isInProgram);
            Say(message, here ?? before, here is null ? null : before);
        }
        else if (reason == StopReason.MissingEntry)
        {
            Say(RunMessages.MissingEntry(cpu.Pc0, cpu.Previous), before);
        }
        else if (reason is not (StopReason.StopAddress or StopReason.Interrupted)
            && settings.All(RunSettings.StopAt) is [_, ..] places)
        {
            Say(RunMessages.NotReached(string.Join("' or '", places)));
        }
    }

    private void Say(Message message, SourceLocation? place = null, SourceLocation? previous = null)
    {
        var diagnostic = new Diagnostic(message)
        {
            Location = place,
            Notes = previous is { } line ? [new Note(line, RunMessages.PreviousInstruction)] : [],
        };
        messages.Add(settings.ForWarnings().Apply([diagnostic]));
    }

    private IByteSink? Open(Setting output) => files.TryGetValue(output, out OutputFile? file) ? invocation.Outputs.Open(file) : null;

    private void Stage(Setting output, Func<byte[]> content)
    {
        if (files.TryGetValue(output, out OutputFile? file))
        {
            invocation.Outputs.Stage(file, content());
        }
    }
}
