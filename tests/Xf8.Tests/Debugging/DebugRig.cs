using Xf8.Debugging;
using Xf8.Debugging.Shell;
using Xf8.Diagnostics;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Simulation;
using Xf8.Tests.Simulation;

namespace Xf8.Tests.Debugging;

/// <summary>A debugger with its commands. Its checkpoints lie close together, so that a short program crosses many.</summary>
internal sealed class DebugRig : IShellHost
{
    private readonly List<string> printed = [];

    public DebugRig(MachineBuilder builder, long spacing = 50, long historyLimit = History.UsualLimit)
    {
        DebugTarget target = DebugLoader.Start(builder, new ProbeSet(builder.Sources, builder.Program.Platform));
        Debugger = new Debugger(target, spacing, historyLimit) { Log = WriteLine, LongestRun = 3_000_000 };
        Shell = new DebugShell(Debugger, this);
        target.Terminal.Received = character => Received += (char)character;
    }

    public Debugger Debugger { get; }

    public DebugShell Shell { get; }

    public string Received { get; private set; } = "";

    public string Printed => string.Join('\n', printed);

    public StopKind Stop => Debugger.LastStop.Kind;

    public int? Line => Debugger.Position.Frames()[0].Location?.Line;

    /// <summary>The names in the call stack, the innermost first.</summary>
    public string Stack => string.Join(' ', Debugger.Position.Frames().Select(frame => frame.Name));

    /// <summary>X8, with a bar between lines and a colon after each label.</summary>
    public static DebugRig X8(string program, string options = "") => new(BusyPrograms.BuilderFor(Rig.Source(program), options));

    public static MachineBuilder Build(MemoryFiles files, params string[] args)
    {
        Project project = Project.Open(Arguments.Parse(args, RunSettings.Groups), files)!;
        LoadResult loaded = ProgramLoader.Load(project, files, new BuildOptions(), CancellationToken.None);
        Assert.Empty(loaded.Diagnostics.Where(diagnostic => diagnostic.IsError).Select(diagnostic => diagnostic.Text));
        return new MachineBuilder(loaded.Program!);
    }

    /// <summary>Carries out commands with semicolons between them, and gives what they printed.</summary>
    public string Do(string commands)
    {
        printed.Clear();
        foreach (string command in commands.Split(';'))
        {
            Assert.Null(Shell.Execute(command, repeatsIfEmpty: true, CancellationToken.None)?.Text);
        }

        return Printed;
    }

    public string? Refusal(string command) => Shell.Execute(command, repeatsIfEmpty: false, CancellationToken.None)?.Text;

    public long ValueAfter(string commands, string expression)
    {
        Do(commands);
        return Value(expression);
    }

    public long Value(string expression) => Shell.Evaluate(expression);

    /// <summary>The line after each of the commands.</summary>
    public string Lines(string commands) => string.Join(' ', commands.Split(';').Select(command =>
    {
        Do(command);
        return Line;
    }));

    public void WriteLine(string line) => printed.Add(line);

    public void Report(Diagnostic diagnostic) => printed.Add($"{diagnostic.Code.Name} at {diagnostic.Location?.Line}");

    public void Save(string path, byte[] content) => printed.Add("saved");
}
