using System.Text;
using System.Text.Json.Nodes;
using Xf8.Debugging;
using Xf8.Debugging.Shell;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Simulation;
using Xf8.Simulation.Machines;
using Xf8.Simulation.Outputs;
using Xf8.Testing;
using Xf8.Text;

namespace Xf8.Protocols.Play;

/// <summary>
/// Answers a screen's requests with frames, as web/screen/protocol.js describes them. It plays the latest program that could be
/// built. One thread at a time may use it.
/// </summary>
internal sealed class PlaySession
{
    private const double LongestSlice = 0.25, FrameSeconds = 1.0 / 60;
    private const int MostKeys = 4096, LargestScale = 16, AllControls = ((int)Controls.Button4 << 1) - 1;

    private readonly Queue<ShownMessage> runMessages = [];
    private List<ShownMessage> buildMessages = [];
    private Player? player;
    private string title = "";
    private string status = "";
    private int generation;
    private bool hasEnded;

    public Debugger? Debugger => player?.Debugger;

    public IReadOnlyList<Diagnostic> BuildMessages { get; private set; } = [];

    /// <summary>The latest build had no errors.</summary>
    public bool IsBuilt { get; private set; }

    public bool IsPaused { get; set; }

    /// <summary>Otherwise a warning is only shown, as in xf8 run.</summary>
    public bool PausesAtWarnings { get; set; }

    /// <summary>Hears each message of the run.</summary>
    public Action<Diagnostic>? Reported { get; set; }

    /// <summary>Hears of each stop that ends a slice early.</summary>
    public Action<DebugStop>? Stopped { get; set; }

    /// <summary>Builds and starts a program. After an error, the one before it goes on.</summary>
    /// <param name="project">What to build.</param>
    /// <param name="files">Where its files are.</param>
    /// <param name="options">For the build.</param>
    /// <param name="prepare">May change what was loaded, before it starts.</param>
    public void Load(Project project, IFileSource files, BuildOptions options, Func<LoadedProgram, LoadedProgram>? prepare = null)
    {
        List<Diagnostic> diagnostics = [];
        Debugger? debugger = null;
        try
        {
            LoadResult result = ProgramLoader.Load(project, files, options, CancellationToken.None);
            diagnostics.AddRange(result.Diagnostics);
            LoadedProgram? program = result.Program is null ? null : prepare?.Invoke(result.Program) ?? result.Program;
            debugger = program is null ? null : DebugLaunch.Start(project, program, files, diagnostics, isPlay: true);
        }
        catch (FatalException fatal)
        {
            diagnostics.Add(fatal.ToDiagnostic());
        }

        ShowBuild(diagnostics, isBuilt: debugger is not null);
        if (debugger is not null)
        {
            debugger.Log = line => Keep(new ShownMessage("log", line));
            Attach(debugger, Path.GetFileName(project.Sources[0]));
            IsPaused = project.Settings.Has(DebugSettings.Test);
        }
    }

    /// <summary>For a fault that came before a project could be found, such as one in xf8.json.</summary>
    public void Fail(FatalException fatal) => ShowBuild([fatal.ToDiagnostic()], isBuilt: false);

    public void Attach(Debugger debugger, string name)
    {
        player = new Player(debugger);
        title = DisplayText.Safe(name);
        IsBuilt = true;
        BeginAgain();
    }

    /// <summary>For a host that starts and stops the run itself.</summary>
    public void SetRunning(bool isRunning)
    {
        IsPaused = !isRunning;
        if (isRunning)
        {
            GoOn();
        }
    }

    /// <summary>Shows where the debugger has stopped, after a slice or a step.</summary>
    public void Show(DebugStop stop, string? sentence = null)
    {
        hasEnded = stop.IsEnd;
        IsPaused |= !hasEnded;
        status = sentence ?? Explain(stop);
        Report(stop);
    }

    /// <summary>Throws a <see cref="FatalException"/> for a request that is malformed.</summary>
    public JsonObject Serve(JsonFields request)
    {
        double seconds = request.Fraction("run", LongestSlice) ?? 0;
        int? held = request.Number("held", least: 0, most: AllControls);
        byte[] keys = Encoding.UTF8.GetBytes(request.Text("keys") ?? "");
        if (keys.Length > MostKeys)
        {
            throw JsonFields.Wrong("keys", $"at most {MostKeys} bytes");
        }

        if (player is null)
        {
            return Frame();
        }

        string? command = request.Text("command");
        JsonObject? file = Obey(command, request, player.Debugger);
        if (held is not null)
        {
            player.Hold((Controls)held.Value);
        }

        if (keys.Length > 0 && player.Debugger.Session.Machine.Serial is not null)
        {
            player.Debugger.Send(keys);
        }

        player.BeginSlice();
        Run(player, command == "frame" ? FrameSeconds : IsPaused ? 0 : seconds);
        JsonObject frame = Describe();
        frame["file"] = file;
        return Json.WithoutNulls(frame);
    }

    /// <summary>The present, with no run.</summary>
    public JsonObject Frame()
    {
        player?.BeginSlice();
        return Describe();
    }

    private void ShowBuild(List<Diagnostic> diagnostics, bool isBuilt)
    {
        BuildMessages = diagnostics;
        buildMessages = ShownMessage.Of(diagnostics);
        IsBuilt = isBuilt;
    }

    private void BeginAgain()
    {
        generation++;
        runMessages.Clear();
        GoOn();
    }

    private void GoOn()
    {
        hasEnded = false;
        status = "";
    }

    /// <summary>Gives the file that the command asks for, if it does.</summary>
    private JsonObject? Obey(string? command, JsonFields request, Debugger debugger)
    {
        string stem = Path.GetFileNameWithoutExtension(title);
        switch (command)
        {
            case "pause" or "resume" or "frame":
                IsPaused = command != "resume";
                status = hasEnded ? status : "";
                return null;
            case "reset":
                debugger.Restart();
                BeginAgain();
                return null;
            case "seek":
                double clock = request.Fraction("clock", double.MaxValue) ?? throw JsonFields.Missing("clock");
                debugger.GoTo((long)Math.Clamp(clock, debugger.History.Earliest, debugger.History.Latest), CancellationToken.None);
                GoOn();
                return null;
            case "screenshot":
                var console = debugger.Session.Machine as ChannelF ?? throw new FatalException(PlayMessages.NoScreen());
                return Json.Download(stem + ".png", Png.Write(console.Screen, request.Number("scale", least: 1, LargestScale) ?? 1));
            case "recording":
                return Json.Download(stem + "-play.txt", Encoding.UTF8.GetBytes(player!.Recording()));
            case null:
                return null;
            default:
                throw new FatalException(ProtocolMessages.UnknownRequest(command));
        }
    }

    private void Run(Player playing, double seconds)
    {
        History history = playing.Debugger.History;
        double rate = playing.Debugger.Session.Machine.ClockRate;
        double end = history.Now + (seconds * rate);
        DebugStop? stop = hasEnded || seconds == 0 ? null : playing.Run(seconds);
        while (!PausesAtWarnings && stop is { IsOnlyWarning: true })
        {
            Report(stop);
            stop = playing.Run(Math.Max(end - history.Now, 0) / rate);
        }

        if (stop is not null)
        {
            Show(stop);
            Stopped?.Invoke(stop);
        }
    }

    private string Explain(DebugStop stop) => stop switch
    {
        { Kind: StopKind.Limit } => PlayMessages.TimeIsUp,
        { Kind: StopKind.Fault or StopKind.Failed, Diagnostics: [var first, ..] } =>
            DisplayText.Safe($"{first.Code.Name}: {first.Text}"),
        { Hits: [var hit, ..] } => DisplayText.Safe($"{StopPrinter.KindOf(hit.Breakpoint)}: {hit.Breakpoint.Text}"),
        _ => StopPrinter.Explain(stop, Debugger!) ?? "",
    };

    /// <summary>After a rewind, the run comes to the same faults again.</summary>
    private void Report(DebugStop stop)
    {
        foreach (Diagnostic diagnostic in stop.Diagnostics)
        {
            var message = ShownMessage.Of(diagnostic);
            if (!runMessages.Contains(message) && !buildMessages.Contains(message))
            {
                Keep(message);
                Reported?.Invoke(diagnostic);
            }
        }
    }

    private void Keep(ShownMessage message)
    {
        runMessages.Enqueue(message);
        if (runMessages.Count > ShownMessage.Most)
        {
            runMessages.Dequeue();
        }
    }

    private JsonObject Describe()
    {
        JsonObject frame = FrameWriter.Write(player);
        frame["state"] = player is null ? "empty" : hasEnded ? "stopped" : IsPaused ? "paused" : "running";
        frame["status"] = player is null ? PlayMessages.NothingBuilt : status;
        frame["title"] = title;
        frame["generation"] = generation;
        frame["messages"] = ShownMessage.Write(buildMessages.Concat(runMessages));
        frame["isStale"] = player is not null && !IsBuilt;
        return frame;
    }
}
