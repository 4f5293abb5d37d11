using System.Text;
using System.Text.Json.Nodes;
using Xf8.Debugging;
using Xf8.Debugging.Conditions;
using Xf8.Debugging.Shell;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Diagnostics.Forms;
using Xf8.Platforms;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Protocols.Play;
using Xf8.Simulation.Machines;
using Xf8.Text;

namespace Xf8.Protocols.Workshop;

/// <summary>The requests that build, play and debug.</summary>
internal sealed class MachineRequests(Func<DateTime> now) : IShellHost
{
    /// <summary>Nothing can interrupt a request, so a motion gives up by itself.</summary>
    private const int SecondsToMove = 2;

    private const string BiosPath = "<bios>", DisassemblyPath = "<disassembly>";

    private readonly List<string> printed = [];
    private readonly List<Breakpoint> made = [];
    private List<JsonFields> wanted = [];
    private DebugShell? shell;

    public PlaySession Play { get; } = new();

    private Debugger Debugger => Play.Debugger ?? throw new FatalException(PlayMessages.NoProgram());

    private DebugShell Shell => shell ??= new DebugShell(Debugger, this);

    private IEnumerable<SourceText> Files => Debugger.Sources.Parts.SelectMany(part => part.Files);

    public JsonObject Build(JsonFields request, ProjectDisk disk)
    {
        try
        {
            // The flow checks are the language server's work, and would only keep the game waiting.
            Project project = Targets.Open(request, disk, OptionsOf(request));
            Play.Load(project, disk, new BuildOptions { Now = now }, program => Targets.WithBios(program, request));
        }
        catch (FatalException fatal)
        {
            Play.Fail(fatal);
        }

        LoadedProgram? program = Play.IsBuilt ? Debugger.Target.Builder.Program : null;
        if (program is not null)
        {
            Play.PausesAtWarnings = request.Flag("checks") == true || request.Text("test") is not null;
            shell = null;
            made.Clear();
            ApplyBreakpoints();
        }

        return new JsonObject
        {
            ["isBuilt"] = Play.IsBuilt,
            ["messages"] = ShownMessage.Write(ShownMessage.Of(Play.BuildMessages)),
            ["bytes"] = program?.Image.FilledRanges().Sum(range => range.Length) ?? 0,
            ["isImage"] = program?.IsDisassembly ?? false,
        };
    }

    public JsonArray SetBreakpoints(JsonFields request)
    {
        wanted = request.Objects("breakpoints");
        return ApplyBreakpoints();
    }

    public JsonObject Move(JsonFields request)
    {
        Motion motion = request.RequiredText("motion") switch
        {
            "continue" => Motion.Continue,
            "stepLine" => Motion.StepLine,
            "nextLine" => Motion.NextLine,
            "stepInstruction" => Motion.StepInstruction,
            "nextInstruction" => Motion.NextInstruction,
            "finish" => Motion.Finish,
            var other => throw new FatalException(ProtocolMessages.UnknownRequest(other)),
        };
        InTime(cancellation => Debugger.Move(motion, request.Flag("backwards") == true, cancellation));
        return Play.Frame();
    }

    public JsonObject Who(JsonFields request)
    {
        int x = request.RequiredNumber("x", least: 0, Screen.Width - 1) + ChannelFPlatform.ScreenMargin;
        int y = request.RequiredNumber("y", least: 0, Screen.Height - 1) + ChannelFPlatform.ScreenMargin;
        List<string> answer = Execute($"who pixel[{x},{y}]");
        Play.Show(new DebugStop(StopKind.Arrived), answer[0]);
        return Play.Frame();
    }

    public JsonObject Execute(JsonFields request)
    {
        string line = request.RequiredText("line").Trim();
        List<string> output = Execute(ConsoleLine.CommandOf(line, Shell, Shell.Names) ?? "print " + line);
        return new JsonObject { ["output"] = string.Join('\n', output), ["frame"] = Play.Frame() };
    }

    public JsonObject Inspect()
    {
        var inspector = new Inspector(Debugger);
        List<StackFrame> stack = Debugger.Position.Frames();
        List<Variable> scratchpad = inspector.Scratchpad();
        int own = stack.FindIndex(frame => frame.Location is not null && !PathOf(frame.Location.Value.File).StartsWith('<'));
        return Json.WithoutNulls(new()
        {
            ["stack"] = Json.ListOf(stack.Select(Describe)),
            ["own"] = own < 0 ? null : own,
            ["groups"] = Json.ListOf(
            [
                Group("Registers", [.. inspector.Registers(), .. inspector.Flags()]),
                Group("Variables", [.. scratchpad.Where(register => register.Symbols.Count > 0), .. inspector.MemoryVariables()]),
                Group("Scratchpad", scratchpad),
                Group("Ports", inspector.Ports()),
            ]),
        });

        JsonObject Group(string title, List<Variable> variables) => new()
        {
            ["title"] = title,
            ["variables"] = Json.ListOf(variables.Select(variable => new JsonObject
            {
                ["name"] = variable.Name,
                ["symbols"] = Json.Texts(variable.Symbols),
                ["value"] = inspector.TextOf(variable),
            })),
        };
    }

    public JsonNode Source(JsonFields request)
    {
        string path = request.RequiredText("path");
        SourceText text = Files.FirstOrDefault(file => PathOf(file.Name) == path)
            ?? throw new FatalException(PlayMessages.NoSuchFile(path));
        return Encoding.UTF8.GetString(text.Bytes);
    }

    void IShellHost.WriteLine(string line) => printed.Add(line);

    void IShellHost.Report(Diagnostic diagnostic) => printed.Add(GnuForm.Format(diagnostic).TrimEnd('\n'));

    void IShellHost.Save(string path, byte[] content) => throw new FatalException(PlayMessages.SavesNoFile());

    private static SettingValues OptionsOf(JsonFields request)
    {
        var options = new SettingValues();
        (Setting Setting, string? Text)[] given =
        [
            (RunSettings.Check, request.Flag("checks") == true ? bool.TrueString : null),
            (DebugSettings.Test, request.FilledText("test")),
            (DebugSettings.Given, request.FilledText("given")),
        ];
        foreach ((Setting setting, string? text) in given.Where(option => option.Text is not null))
        {
            options.Add(setting, text!);
        }

        return options;
    }

    /// <summary>The page's name for a file of the program.</summary>
    private string PathOf(string file) =>
        Debugger.Sources.Program?.Files.Any(text => text.Name == file) != true ? BiosPath
        : Debugger.Target.Builder.Program.IsDisassembly ? DisassemblyPath
        : file;

    private JsonObject Describe(StackFrame frame) => Json.WithoutNulls(new()
    {
        ["name"] = frame.Name,
        ["address"] = frame.Address,
        ["place"] = frame.Location is { } place ? new JsonObject { ["path"] = PathOf(place.File), ["line"] = place.Line } : null,
    });

    private JsonArray ApplyBreakpoints()
    {
        made.ForEach(breakpoint => Debugger.Breakpoints.Remove(breakpoint));
        made.Clear();
        return Json.ListOf(wanted.Select(Apply));
    }

    private JsonObject Apply(JsonFields fields)
    {
        try
        {
            string path = fields.RequiredText("path");
            int asked = fields.RequiredNumber("line", least: 1);
            DebugInfo owner = Debugger.Sources.Parts.FirstOrDefault(part => part.Files.Any(file => PathOf(file.Name) == path))
                ?? throw new FatalException(ProtocolMessages.NotInProgram(path));
            string name = owner.Files.First(file => PathOf(file.Name) == path).Name;
            (int line, int[] addresses) = owner.CodeFrom(name, asked)
                ?? throw new FatalException(RunMessages.NoCodeAtLine(path, asked));
            string? condition = fields.FilledText("condition");
            made.Add(Debugger.Breakpoints.Add(new CodeBreakpoint($"{path}:{line}", addresses)
            {
                Line = (name, line),
                Condition = condition is null ? null : ConditionParser.ParseWhole(condition, Debugger.NamesAt(addresses[0])),
            }));
            return new JsonObject { ["line"] = line };
        }
        catch (Exception fault) when (fault is FatalException or ConditionException)
        {
            return new JsonObject { ["error"] = Failures.Describe(fault) };
        }
    }

    private List<string> Execute(string command)
    {
        printed.Clear();
        Message? fault = null;
        InTime(cancellation => fault = Shell.Execute(command, repeatsIfEmpty: false, cancellation));
        return fault is null ? [.. printed] : throw new FatalException(fault);
    }

    /// <summary>Pauses the play, lets some work move the debugger, and shows where that has left it.</summary>
    private void InTime(Action<CancellationToken> work)
    {
        using var cancellation = new CancellationTokenSource();
        DateTime end = now().AddSeconds(SecondsToMove);
        DebugStop before = Debugger.LastStop;
        Play.IsPaused = true;
        Debugger.Progress = () =>
        {
            if (now() > end)
            {
                cancellation.Cancel();
            }
        };
        try
        {
            work(cancellation.Token);
        }
        finally
        {
            Debugger.Progress = null;
        }

        DebugStop stop = Debugger.LastStop;
        if (!ReferenceEquals(stop, before))
        {
            Play.Show(stop, stop.Kind == StopKind.Paused ? PlayMessages.GaveUp(SecondsToMove) : null);
        }
    }
}
