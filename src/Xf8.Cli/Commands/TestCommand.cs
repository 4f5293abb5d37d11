using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Cli.Testing;
using Xf8.Debugging;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Simulation;
using Xf8.Testing;
using Xf8.Text;

namespace Xf8.Cli.Commands;

/// <summary>xf8 test: runs the tests in a program's comments.</summary>
internal sealed class TestCommand(Host host, SettingValues settings, MessageLog messages, BuildSession build, TestPrinter printer)
{
    private const string Introduction = """
        xf8 test assembles a program and runs the tests in its comments, with every check on.

        Usage:
          xf8 test [FILE...] [--filter TEXT] [--junit FILE] [--coverage FILE] [--update] [OPTION]...

        A test calls the next label below it with each input, or runs the whole program:
          ; xf8: test small: r0=3, r1=4 -> a == 7
          ; xf8: test all calls ADD: r0=any, r1=0..9 -> a == (old(r0) + old(r1)) % 256, clocks <= 40
          ; xf8: test title runs 2.5 with "keys.txt" -> screen == "title.png"

        These act just before their line:
          ; xf8: assert r[COUNT] > 0
          ; xf8: log sent {a}

        The status is 1 if a test fails, or if there is none.

        Examples:
          xf8 test multiply.ms
          xf8 test game.asm --filter score --junit results.xml --coverage lcov.info
        """;

    private readonly DiskFiles disk = new(host);

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        Arguments? arguments = CommandArguments.ParseOrHelp(args, TestSettings.Groups, Introduction, host, messages);
        if (arguments is null)
        {
            return;
        }

        var disk = new DiskFiles(host);
        Project project = CommandArguments.OpenProject(arguments, disk, messages, "xf8 test");
        using var build = new BuildSession(project, disk, host, messages);
        var printer = new TestPrinter(host, messages, build.Outputs, new ReplayLine(args));
        new TestCommand(host, project.Settings, messages, build, printer).Run(project);
    }

    private void Run(Project project)
    {
        OutputFile? junit = build.AddOutput(settings.Find(TestSettings.JUnit), 1);
        OutputFile? lcov = build.AddOutput(settings.Find(TestSettings.Coverage), 2);
        LoadedProgram? program = build.Load(project, new BuildOptions());
        if (program is null)
        {
            return;
        }

        var builder = new MachineBuilder(program);
        var suite = new TestSuite(builder, new ProbeSet(builder.Sources, program.Platform))
        {
            ClockLimit = settings.Get(TestSettings.MaxClocks, TestSuite.UsualClockLimit),
        };
        List<TestDefinition> tests = Choose(suite);
        if (tests.Count == 0)
        {
            return;
        }

        Coverage? coverage = lcov is null ? null : new Coverage();
        List<TestResult> results = RunAll(suite, tests, coverage);
        List<PictureFile> updated = [.. results.Select(result => result.Updated).OfType<PictureFile>()];
        ProtectFilesOf(suite.Tests, except: updated);
        if (junit is not null)
        {
            build.Outputs.Stage(junit, JUnitReport.Write(results, printer.Replay.For));
        }

        if (lcov is not null)
        {
            build.Outputs.Stage(lcov, coverage!.ToLcov(builder.Sources.Program!, disk.FullPathOf));
        }

        List<PictureFile> evidence = [.. results.SelectMany(result => result.Evidence).DistinctBy(file => disk.FullPathOf(file.Path))];
        updated.Concat(evidence).ToList().ForEach(Stage);
        build.Outputs.Commit();
        printer.PrintEnd(results, updated, evidence, filtered: suite.Tests.Count - tests.Count);
    }

    /// <summary>If there are none to run, it says why.</summary>
    private List<TestDefinition> Choose(TestSuite suite)
    {
        if (suite.Mistakes.Count > 0)
        {
            messages.Add(suite.Mistakes);
            return [];
        }

        List<string> filters = settings.All(TestSettings.Filter);
        List<TestDefinition> tests = [.. suite.Tests.Where(test => filters.Count == 0 || filters.Exists(test.Matches))];
        if (tests.Count == 0)
        {
            Message message = suite.Tests.Count == 0
                ? TestMessages.NoTests(isImage: suite.Builder.Sources.Program is null)
                : TestMessages.NoMatch(filters, suite.Tests.Count);
            messages.Add([new Diagnostic(message)]);
        }

        return tests;
    }

    private List<TestResult> RunAll(TestSuite suite, List<TestDefinition> tests, Coverage? coverage)
    {
        var pictures = new ExpectedPictures(new PictureReader(host));
        var options = new TestOptions
        {
            Threads = Environment.ProcessorCount,
            Warnings = settings.ForWarnings(),
            UpdatesPictures = settings.IsOn(TestSettings.Update),
            Coverage = coverage,
            Progress = host.ErrorIsTerminal ? printer.ShowProgress : null,
        };
        messages.PrintSoFar();
        List<TestResult> results = [];
        foreach (TestDefinition test in tests)
        {
            results.Add(TestRunner.Run(suite, test, disk, pictures, options));
            printer.Print(results[^1]);
        }

        return results;
    }

    /// <summary>No output may replace a file that a test names, even a test that did not run.</summary>
    private void ProtectFilesOf(IReadOnlyList<TestDefinition> tests, List<PictureFile> except)
    {
        HashSet<string> updated = [.. except.Select(file => disk.FullPathOf(file.Path))];
        foreach (TestDefinition test in tests)
        {
            if (test.InputFile is not null)
            {
                build.Outputs.Protect(test.PathOf(test.InputFile));
            }

            if (test.Screen is not null && !updated.Contains(disk.FullPathOf(test.PathOf(test.Screen))))
            {
                build.Outputs.Protect(test.PathOf(test.Screen));
            }
        }
    }

    private void Stage(PictureFile picture)
    {
        const int Number = 3;
        OutputFile output = build.Outputs.Add(picture.Path, Number);
        output.MakesFolder = true;
        build.Outputs.Stage(output, picture.Content);
    }

    /// <summary>A picture does not count as an input, since --update may replace it. One that a source includes still does.</summary>
    private sealed class PictureReader(Host host) : IFileSource
    {
        private readonly DiskFiles disk = new(host);

        public FileLookup Read(string path, bool anyCase)
        {
            int inputs = host.FilesRead.Count;
            FileLookup found = disk.Read(path, anyCase);
            host.FilesRead.RemoveRange(inputs, host.FilesRead.Count - inputs);
            return found;
        }

        public string FullPathOf(string path) => disk.FullPathOf(path);
    }
}
