using Xf8.Analysis;
using Xf8.Cli.Files;
using Xf8.Cli.Running;
using Xf8.Cli.Settings;
using Xf8.Cli.Web;
using Xf8.Debugging;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Simulation;
using Xf8.Simulation.Checks;
using Xf8.Simulation.Machines;
using Xf8.Testing;

namespace Xf8.Cli.Commands;

/// <summary>xf8 run: runs a source or an image.</summary>
internal sealed class RunCommand(Host host, SettingValues settings, MessageLog messages, BuildSession build)
{
    private const int DefaultSeconds = 60, DefaultSerialSeconds = 600;

    private const string Introduction = """
        xf8 run assembles a source or loads an image, and runs it with exact clocks.

        Usage:
          xf8 run [FILE] [--machine bare|channel-f|3870] [--bios FILE] [--seconds N] [--state FILE] [OPTION]...
          xf8 run [FILE] --web [--port N] [OPTION]...

        A run ends at a limit, at --stop-at, or at a branch to itself that nothing can interrupt.
        With --serial it also ends once the program waits for input and there is no more.
        With no terminal and no limit, it ends after 60 machine seconds; with --serial, after 600.

        Every run warns of a lost return address, of running into data, and of an interrupt with no routine.
        --check adds undefined values, writes to ROM and the BIOS's stack.

        On a terminal the Channel F plays live, unless a limit and an output file are both given:
          right controller   arrows, twist , and .  pull /  push space
          left controller    W A S D, twist Q and E, pull R, push F
          console            buttons 1 to 4; Esc ends the run

        --web plays in a browser instead, with the same keys, sound, gamepads and rewind, until Ctrl-C.
        Saving a source builds and restarts it. BROWSER names the browser to open, or is 'none'.

        Each line of an --input file is a time in seconds, then all that is held from then on:
          1.0  right.push left.forward button1
          1.2  none
        The moves are right, left, back, forward, anticlockwise, clockwise, pull and push.
        'interrupt' raises the external interrupt, and PORT=BYTE sets input pins for good.

        Examples:
          xf8 run game.asm
          xf8 run game.asm --web
          xf8 run game.bin --seconds 3 --input keys.txt --screenshot game.png
          xf8 run fairbug.hex --entry 8080 --serial 8 --baud 1200 --pins 8=04
        """;

    private readonly RunOutputs outputs = new(settings, build.Outputs);

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        Arguments? arguments = CommandArguments.ParseOrHelp(args, RunSettings.CommandGroups, Introduction, host, messages);
        if (arguments is null)
        {
            return;
        }

        if (arguments.Settings.IsOn(RunSettings.Web))
        {
            WebPlay.Run(args, arguments.Settings, host, messages);
            return;
        }

        if (arguments.Settings.Has(RunSettings.Port))
        {
            throw new FatalException(RunMessages.NeedsOption("--" + RunSettings.Port.Name, "--" + RunSettings.Web.Name));
        }

        var disk = new DiskFiles(host);
        Project project = CommandArguments.OpenProject(arguments, disk, messages, "xf8 run");
        using var build = new BuildSession(project, disk, host, messages);
        new RunCommand(host, project.Settings, messages, build).Run(project);
    }

    private void Run(Project project)
    {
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
        WarningFilter warnings = settings.ForWarnings();
        var probes = new ProbeSet(builder.Sources, program.Platform);
        messages.Add(AnnotationCheck.Warnings(builder, probes, warnings));
        if (messages.ExitStatus != 0)
        {
            return;
        }

        using var terminal = new Terminal(host);
        SerialConsole? serial = program.Options.Serial is null ? null : new(host, terminal, program.Options.SendsCarriageReturns);
        Session session = builder.Start(serial, settings.IsOn(RunSettings.Check));
        var faults = new FaultLog(session.Machine, builder.Sources, warnings);
        faults.PassOver(program.Assembled?.Diagnostics ?? []);
        var reporter = new RunReporter(messages, faults) { OutputIsTaken = serial is not null || build.Outputs.UseStandardOutput };
        List<string> places = settings.All(RunSettings.StopAt);
        IEnumerable<int> stops = places.SelectMany(place => builder.Sources.Resolve(place, "--" + RunSettings.StopAt.Name));
        var watcher = new RunWatcher(session, faults, probes, stops, reporter.Log);
        outputs.Attach(session, builder);
        messages.Add(builder.StartNote, warnings);
        messages.PrintSoFar();

        StopReason reason = Drive(session, terminal, serial, reporter);
        outputs.Finish(session, reason).ForEach(Say);
        Diagnostic? error = watcher.ErrorFor(reason, builder.Sources);
        if (error is not null)
        {
            messages.Add([error]);
        }
        else if (reason is not (StopReason.StopAddress or StopReason.Interrupted) && places.Count > 0)
        {
            Say(RunMessages.NotReached(string.Join("' or '", places)));
        }
    }

    private StopReason Drive(Session session, Terminal terminal, SerialConsole? serial, RunReporter reporter)
    {
        long limit = RunSettings.ClockLimit(settings, session.Machine.ClockRate);
        bool isScripted = outputs.HasAny && (limit != Machine.Never || settings.Has(RunSettings.StopAt));
        bool isLive = session.Machine is ChannelF && serial is null && host.OutputIsTerminal && !isScripted
            && !settings.IsOn(RunSettings.Headless) && !build.Outputs.UseStandardOutput;
        bool isWatched = isLive || host.OutputIsTerminal || (serial is not null && host.InputIsTerminal);
        int? defaultSeconds = limit != Machine.Never || isWatched ? null : serial is null ? DefaultSeconds : DefaultSerialSeconds;
        bool sharesScreen = host.OutputIsTerminal && reporter.OutputIsTaken;
        reporter.MustWait = isLive && host.ErrorIsTerminal;
        StopReason reason;
        using (LiveView? view = isLive ? new LiveView(host, terminal, ((ChannelF)session.Machine).Screen) : null)
        {
            var driver = new Driver(host, terminal, session, reporter)
            {
                View = view,
                Serial = serial,
                ShowsProgress = host.ErrorIsTerminal && !sharesScreen,
                OnlyPrints = (serial is not null || outputs.HasAny) && outputs.AllGoToStandardOutput,
            };
            reason = driver.Run(defaultSeconds is null ? limit : session.ClocksIn(defaultSeconds.Value));
        }

        reporter.MustWait = false;
        reporter.Show();
        messages.Signal = terminal.Signal;
        if (reason == StopReason.Limit && defaultSeconds is not null)
        {
            Say(RunMessages.DefaultLimit(defaultSeconds.Value));
        }

        return reason;
    }

    private void Say(Message message) => messages.Add(message, settings.ForWarnings());
}
