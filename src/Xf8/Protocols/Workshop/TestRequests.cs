using System.Text.Json.Nodes;
using Xf8.Debugging;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Protocols.Play;
using Xf8.Simulation;
using Xf8.Testing;

namespace Xf8.Protocols.Workshop;

/// <summary>The requests that list and run tests. Each runs alone, so that the page can show its result at once.</summary>
internal sealed class TestRequests
{
    private Listed? listed;

    private Listed Latest => listed ?? throw new FatalException(PlayMessages.NoProgram());

    public JsonObject List(JsonFields request, ProjectDisk disk)
    {
        listed = null;
        List<Diagnostic> diagnostics = [];
        try
        {
            listed = Load(request, disk, diagnostics);
        }
        catch (FatalException fatal)
        {
            diagnostics.Add(fatal.ToDiagnostic());
        }

        IEnumerable<JsonObject> tests = (listed?.Suite.Tests ?? [])
            .Select(test => new JsonObject { ["name"] = test.Name, ["path"] = test.Location.File, ["line"] = test.Location.Line });
        return new JsonObject { ["tests"] = Json.ListOf(tests), ["messages"] = ShownMessage.Write(ShownMessage.Of(diagnostics)) };
    }

    public JsonObject Run(JsonFields request)
    {
        (TestSuite suite, ProjectDisk disk, TestOptions options) = Latest;
        TestResult result = TestRunner.Run(suite, suite.Find(request.RequiredText("name")), disk, new ExpectedPictures(disk), options);
        IEnumerable<ShownMessage> logs = result.Logs.Select(line => new ShownMessage("log", line));
        return new JsonObject
        {
            ["passed"] = result.HasPassed,
            ["summary"] = result.Summary,
            ["given"] = result.HasPassed ? "" : result.Input,
            ["messages"] = ShownMessage.Write(ShownMessage.Of(result.Failures).Concat(logs)),
        };
    }

    public JsonArray Coverage()
    {
        DebugInfo? program = Latest.Suite.Builder.Sources.Program;
        return Json.ListOf((program is null ? [] : Latest.Options.Coverage!.ByLine(program)).Select(line =>
            new JsonObject { ["path"] = line.File, ["line"] = line.Line, ["runs"] = line.Runs, ["isPartial"] = line.IsPartial }));
    }

    private static Listed? Load(JsonFields request, ProjectDisk disk, List<Diagnostic> diagnostics)
    {
        Project project = Targets.Open(request, disk);
        LoadResult result = ProgramLoader.Load(project, disk, new BuildOptions { Now = disk.Now }, CancellationToken.None);
        diagnostics.AddRange(result.Diagnostics);
        if (result.Program is null)
        {
            return null;
        }

        var builder = new MachineBuilder(Targets.WithBios(result.Program, request));
        var suite = new TestSuite(builder, new ProbeSet(builder.Sources, result.Program.Platform));
        diagnostics.AddRange(suite.Mistakes);
        var options = new TestOptions { Warnings = project.Settings.ForWarnings(), Coverage = new Coverage() };
        return suite.Mistakes.Count > 0 ? null : new Listed(suite, disk, options);
    }

    private sealed record Listed(TestSuite Suite, ProjectDisk Disk, TestOptions Options);
}
