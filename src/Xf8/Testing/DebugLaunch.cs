using Xf8.Debugging;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Simulation;
using Xf8.Text;

namespace Xf8.Testing;

/// <summary>Starts the debugger on a program, or on one case of its tests, as <see cref="DebugSettings"/> ask.</summary>
internal static class DebugLaunch
{
    /// <summary>
    /// Null if the program's comments have mistakes. Throws a <see cref="FatalException"/> for a fault in the settings.
    /// </summary>
    /// <param name="project">Its settings.</param>
    /// <param name="program">What the project loaded.</param>
    /// <param name="files">For symbols, and for a test's input and pictures.</param>
    /// <param name="diagnostics">Takes the mistakes and any note.</param>
    /// <param name="isPlay">As in xf8 run: those mistakes are warnings, and the checks that cost time wait for --check.</param>
    public static Debugger? Start(
        Project project, LoadedProgram program, IFileSource files, List<Diagnostic> diagnostics, bool isPlay = false)
    {
        SettingValues settings = project.Settings;
        Need(!settings.Has(DebugSettings.Given) || settings.Has(DebugSettings.Test), DebugSettings.Given, "--test NAME");
        Need(!settings.Has(DebugSettings.Symbols) || program.Assembled is null, DebugSettings.Symbols, "an image, not a source");
        string? symbolsPath = settings.Find(DebugSettings.Symbols);
        SourceFile? symbols = symbolsPath is null ? null : files.ReadInput(symbolsPath, project.Sources.Count + 1);
        MachineBuilder builder = DebugLoader.BuilderFor(program, project.Sources[0], symbols);
        var probes = new ProbeSet(builder.Sources, program.Platform);
        var suite = new TestSuite(builder, probes) { ClockLimit = settings.Get(RunSettings.MaxClocks, TestSuite.UsualClockLimit) };
        WarningFilter warnings = settings.ForWarnings();
        List<Diagnostic> mistakes = [.. isPlay ? AnnotationCheck.Warnings(builder, probes, warnings) : suite.Mistakes];
        diagnostics.AddRange(mistakes);
        if (mistakes.Exists(mistake => mistake.IsError))
        {
            return null;
        }

        diagnostics.AddRange(builder.StartNote is null ? [] : warnings.Apply([new Diagnostic(builder.StartNote)]));
        string? name = settings.Find(DebugSettings.Test);
        DebugTarget target = name is null
            ? DebugLoader.Start(builder, probes, checksValues: !isPlay || settings.IsOn(RunSettings.Check))
            : StartTest(suite, suite.Find(name), settings.Find(DebugSettings.Given), files);
        long limit = RunSettings.ClockLimit(settings, target.Session.Machine.ClockRate);
        var debugger = new Debugger(target with { Warnings = warnings, ClockLimit = limit });
        foreach (string place in settings.All(RunSettings.StopAt))
        {
            debugger.Breakpoints.Add(new CodeBreakpoint(place, builder.Sources.Resolve(place, "--" + RunSettings.StopAt.Name)));
        }

        return debugger;
    }

    private static DebugTarget StartTest(TestSuite suite, TestDefinition test, string? given, IFileSource files)
    {
        var terminal = new DebugTerminal();
        TestRun run = suite.Prepare(test, given, files, terminal);
        return new DebugTarget(suite.Builder, suite.Probes, run.Context, terminal) { Test = (() => run.IsOver, run.Judge) };
    }

    private static void Need(bool isThere, Setting option, string what)
    {
        if (!isThere)
        {
            throw new FatalException(RunMessages.NeedsOption("--" + option.Name, what));
        }
    }
}
