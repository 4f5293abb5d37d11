using Xf8.Debugging;
using Xf8.Debugging.Conditions;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Simulation;
using Xf8.Testing;

namespace Xf8.Tests.Testing;

/// <summary>A program with its tests, all in memory.</summary>
internal sealed class TestedProgram
{
    public TestedProgram(string source, string options = "--dialect dasm", MemoryFiles? files = null)
    {
        Files = files ?? new MemoryFiles();
        Files["a.asm"] = source;
        var project = Project.ForFiles(["a.asm"], Files, Arguments.Parse(options.Split(' '), TestSettings.Groups).Settings);
        LoadResult loaded = ProgramLoader.Load(project, Files, new BuildOptions(), CancellationToken.None);
        Assert.True(loaded.Program is not null, string.Join('\n', loaded.Diagnostics.Select(error => error.Text)));
        var builder = new MachineBuilder(loaded.Program);
        Suite = new TestSuite(builder, new ProbeSet(builder.Sources, loaded.Program.Platform));
        Names = new NameScope(builder.Sources, loaded.Program.Platform);
    }

    public MemoryFiles Files { get; }

    public TestSuite Suite { get; }

    public NameScope Names { get; }

    /// <summary>A program in dasm's dialect, whose lines are parted by " | ". The first of them is line 3.</summary>
    public static string InDasm(string lines) => $" processor f8\n org 0\n{lines.Replace(" | ", "\n")}\n";

    public TestResult Run(TestOptions? options = null)
    {
        Assert.Empty(Suite.Mistakes.Select(mistake => $"{mistake.Location} {mistake.Text}"));
        return TestRunner.Run(Suite, Suite.Tests[0], Files, new ExpectedPictures(Files), options ?? new TestOptions());
    }

    public TestResult Passes()
    {
        TestResult result = Run();
        Assert.Empty(result.Failures.Select(failure => failure.Text));
        return result;
    }

    public TestRun Prepare(string? given = null) => Suite.Prepare(Suite.Tests[0], given, Files, terminal: null);
}
