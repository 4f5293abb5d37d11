using Xf8.Assembling;
using Xf8.Debugging;
using Xf8.Diagnostics;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Simulation;

namespace Xf8.Testing;

/// <summary>The mistakes in a program's tests, assertions and logs, as warnings, for a command that can do without them.</summary>
internal static class AnnotationCheck
{
    public static IEnumerable<Diagnostic> Warnings(MachineBuilder builder, ProbeSet probes, WarningFilter filter) =>
        (builder.Program.Assembled?.Reporter.Adjust(filter) ?? filter)
            .Apply(new TestSuite(builder, probes).Mistakes.Select(ProbeSet.AsWarning).Where(warning => !Silencing.Covers(warning)));

    /// <summary>The program must have no errors, and its lines must have been kept.</summary>
    public static IEnumerable<Diagnostic> Warnings(AssembledProgram program, Project project)
    {
        MachineBuilder builder = BuilderFor(program, project);
        return Warnings(builder, new ProbeSet(builder.Sources, builder.Program.Platform), project.Settings.ForWarnings());
    }

    /// <summary>The tests, for a caller that only lists them. It asks the same of the program.</summary>
    public static TestSuite SuiteOf(AssembledProgram program, Project project)
    {
        MachineBuilder builder = BuilderFor(program, project);
        return new TestSuite(builder, new ProbeSet(builder.Sources, builder.Program.Platform));
    }

    private static MachineBuilder BuilderFor(AssembledProgram program, Project project)
    {
        // Where the program starts has no bearing here, and with an entry any program can be loaded.
        MachineOptions options = project.Machine with { Entry = "0" };
        var loaded = new LoadedProgram(program.Image, options.PlatformFor(program.Image), options) { Assembled = program };
        return new MachineBuilder(loaded);
    }
}
