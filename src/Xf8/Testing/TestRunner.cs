using Xf8.Debugging;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Simulation;
using Xf8.Simulation.Machines;
using Xf8.Text;

namespace Xf8.Testing;

/// <summary>How far a test has come. A test with one case counts clocks, and any other counts cases.</summary>
internal readonly record struct TestProgress(TestDefinition Test, long Done, long Total, bool CountsCases);

internal sealed record TestOptions
{
    /// <summary>With 1, everything happens on the caller's thread.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>A warning that gets through fails its test.</summary>
    public WarningFilter Warnings { get; init; } = new();

    /// <summary>The screen of a test's first case becomes its picture.</summary>
    public bool UpdatesPictures { get; init; }

    /// <summary>Takes the counts of every case up to the first that fails.</summary>
    public Coverage? Coverage { get; init; }

    /// <summary>Is called often, and only on the caller's thread.</summary>
    public Action<TestProgress>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }
}

/// <summary>
/// Runs the cases of one test. The first runs alone, with its logs. The rest are dealt to the threads in their order, and a
/// failure stops only those after it, so the first to fail is always found. That one then runs again, for its logs.
/// </summary>
internal sealed class TestRunner
{
    public const int MostLogs = 50;

    private const int MostCasesInBatch = 256, BatchesForThread = 16;

    private readonly TestSuite suite;
    private readonly TestDefinition test;
    private readonly IReadOnlyList<InputEvent> script;
    private readonly ExpectedPictures pictures;
    private readonly TestOptions options;
    private readonly CaseSet cases;
    private readonly Lock gate = new();
    private int nextCase;

    /// <summary>No case from this one on need run.</summary>
    private volatile int endCase;

    private TestRunner(
        TestSuite suite, TestDefinition test, IReadOnlyList<InputEvent> script, ExpectedPictures pictures, TestOptions options)
    {
        this.suite = suite;
        this.test = test;
        this.script = script;
        this.pictures = pictures;
        this.options = options;
        cases = new CaseSet(test);
    }

    /// <summary>Only cancelling throws. The tests of one suite share their <paramref name="pictures"/>.</summary>
    public static TestResult Run(
        TestSuite suite, TestDefinition test, IFileSource files, ExpectedPictures pictures, TestOptions options)
    {
        IReadOnlyList<InputEvent> script;
        try
        {
            script = TestRun.ReadScript(test, files);
        }
        catch (FatalException fatal)
        {
            var failure = new Diagnostic(fatal.Fault with { Code = Code.TestFailed }) { Location = fatal.Location };
            return new TestResult(test, Cases: 1, Combinations: 1) { Failures = [failure], FailedCase = 1 };
        }

        return new TestRunner(suite, test, script, pictures, options).Run();
    }

    private TestResult Run()
    {
        TestResult first = RunWithLogs(0);
        if (!first.HasPassed || cases.Count == 1)
        {
            return first;
        }

        Tally[] tallies = RunRest(cases.Count);
        int failed = endCase;
        if (failed < cases.Count && options.Coverage is not null)
        {
            // How many later cases the other threads had run is a matter of chance.
            tallies = RunRest(failed);
        }

        Array.ForEach(tallies, tally => options.Coverage?.Add(tally.Coverage!));
        if (failed < cases.Count)
        {
            return RunWithLogs(failed) with { Updated = first.Updated };
        }

        (long most, int longest) = tallies
            .Select(tally => (Clocks: tally.Most, Case: tally.Longest))
            .Append((Clocks: first.MostClocks, Case: 0))
            .MinBy(entry => (-entry.Clocks, entry.Case));
        return first with
        {
            LeastClocks = Math.Min(first.LeastClocks, tallies.Min(tally => tally.Least)),
            MostClocks = most,
            Input = cases.Describe(cases.ValuesOf(longest)),
        };
    }

    private TestResult RunWithLogs(int number)
    {
        var logs = new RecentLogs();
        TestRun run = NewRun();
        var runner = new CaseRunner(suite, run, options.Warnings)
        {
            Coverage = options.Coverage,
            Log = logs.Add,
            MayGoOn = () =>
            {
                options.Progress?.Invoke(cases.Count == 1
                    ? new TestProgress(test, run.Session.Cpu.Clocks, run.EndClock, CountsCases: false)
                    : new TestProgress(test, number, cases.Count, CountsCases: true));
                return !options.Cancellation.IsCancellationRequested;
            },
        };
        long[] values = cases.ValuesOf(number);
        IReadOnlyList<Diagnostic>? failures = runner.Run(values);
        options.Cancellation.ThrowIfCancellationRequested();

        bool hasEnded = failures!.Count == 0;
        bool showsScreen = hasEnded && test.Screen is not null && (run.HasReturned || !test.CallsRoutine);
        Screen? screen = showsScreen ? ((ChannelF)run.Session.Machine).Screen : null;
        string path = test.Screen is null ? "" : test.PathOf(test.Screen);
        PictureFile? updated = screen is not null && options.UpdatesPictures ? pictures.Accept(path, screen) : null;
        return new TestResult(test, cases.Count, cases.Combinations)
        {
            Failures = hasEnded ? run.Judge() : failures,
            FailedCase = number + 1,
            Input = cases.Describe(values),
            LeastClocks = run.Session.Cpu.Clocks,
            MostClocks = run.Session.Cpu.Clocks,
            Logs = logs.Lines(),
            Updated = updated,
            Evidence = screen is null ? [] : pictures.Evidence(path, screen),
        };
    }

    /// <summary>Runs the cases after the first, up to an end or the first failure, which is then the <see cref="endCase"/>.</summary>
    private Tally[] RunRest(int end)
    {
        nextCase = 1;
        endCase = end;
        int threads = Math.Clamp(end - 1, 1, Math.Max(options.Threads, 1));
        int batch = Math.Clamp(end / (threads * BatchesForThread), 1, MostCasesInBatch);
        Task<Tally>[] others =
        [
            .. Enumerable.Range(1, threads - 1).Select(_ => Task.Factory.StartNew(
                () => Work(batch, progress: null), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)),
        ];
        Tally[] tallies = [Work(batch, options.Progress), .. others.Select(task => task.GetAwaiter().GetResult())];
        options.Cancellation.ThrowIfCancellationRequested();
        return tallies;
    }

    private Tally Work(int batch, Action<TestProgress>? progress)
    {
        var tally = new Tally { Coverage = options.Coverage is null ? null : new Coverage() };
        TestRun run = NewRun();
        int number = 0;
        var runner = new CaseRunner(suite, run, options.Warnings) { Coverage = tally.Coverage, MayGoOn = MayGoOn };
        for (number = TakeBatch(batch); MayGoOn(); number = TakeBatch(batch))
        {
            for (int end = number + batch; number < Math.Min(end, endCase); number++)
            {
                IReadOnlyList<Diagnostic>? failures = runner.Run(cases.ValuesOf(number));
                if (failures is null)
                {
                    return tally;
                }

                if (failures.Count > 0 || run.Judge().Count > 0)
                {
                    EndAt(number);
                    return tally;
                }

                tally.Add(number, run.Session.Cpu.Clocks);
            }
        }

        return tally;

        bool MayGoOn()
        {
            progress?.Invoke(new TestProgress(test, Math.Min(number, cases.Count), cases.Count, CountsCases: true));
            return number < endCase && !options.Cancellation.IsCancellationRequested;
        }
    }

    private int TakeBatch(int size) => Interlocked.Add(ref nextCase, size) - size;

    private void EndAt(int failed)
    {
        lock (gate)
        {
            endCase = Math.Min(endCase, failed);
        }
    }

    private TestRun NewRun() => new(suite, test, script, pictures, terminal: null);

    /// <summary>What one thread has found in the cases that passed.</summary>
    private sealed class Tally
    {
        public Coverage? Coverage { get; init; }

        public long Least { get; private set; } = long.MaxValue;

        public long Most { get; private set; } = -1;

        public int Longest { get; private set; }

        public void Add(int number, long clocks)
        {
            Least = Math.Min(Least, clocks);
            Longest = clocks > Most ? number : Longest;
            Most = Math.Max(Most, clocks);
        }
    }

    private sealed class RecentLogs
    {
        private readonly Queue<(Annotation Annotation, string Text)> kept = [];
        private long dropped;

        public void Add(Annotation annotation, string text)
        {
            kept.Enqueue((annotation, text));
            if (kept.Count > MostLogs)
            {
                kept.Dequeue();
                dropped++;
            }
        }

        public List<string> Lines()
        {
            List<string> lines = dropped == 0 ? [] : [$"({Phrase.Count(dropped, "earlier log")} not shown)"];
            foreach ((Annotation annotation, string text) in kept)
            {
                lines.Add($"{DisplayText.Safe(annotation.Location.File)}:{Phrase.Decimal(annotation.Location.Line)}: {text}");
            }

            return lines;
        }
    }
}
