using System.Diagnostics;
using Xf8.Cli.Files;
using Xf8.Diagnostics.Catalogue;
using Xf8.Diagnostics.Forms;
using Xf8.Testing;
using Xf8.Text;

namespace Xf8.Cli.Testing;

/// <summary>Shows each result as it comes. The reasons for a failure are messages, and the rest goes to standard output.</summary>
internal sealed class TestPrinter(Host host, MessageLog messages, OutputSet outputs, ReplayLine replay)
{
    private const string Indent = "        ";

    private static readonly TimeSpan ProgressPause = TimeSpan.FromMilliseconds(500);

    private readonly Stopwatch sinceShown = Stopwatch.StartNew();
    private bool showsProgress;

    public ReplayLine Replay => replay;

    public void ShowProgress(TestProgress progress)
    {
        if (sinceShown.Elapsed < ProgressPause || messages.Form == MessageForm.Json)
        {
            return;
        }

        const int NameWidth = 36;
        string name = progress.Test.Name[..DisplayText.Fit(progress.Test.Name, NameWidth)];
        string unit = progress.CountsCases ? "case" : "clock";
        host.Print($"\rxf8: {name}: {unit} {progress.Done} of {progress.Total}\e[K", toError: true);
        showsProgress = true;
        sinceShown.Restart();
    }

    public void Print(TestResult result)
    {
        host.Print(showsProgress ? "\r\e[K" : "", toError: true);
        showsProgress = false;
        sinceShown.Restart();

        string verdict = (result.HasPassed ? "ok" : "FAILED").PadRight(Indent.Length);
        Say($"{verdict}{result.Test.Name}{(result.Summary.Length == 0 ? "" : ": ")}{result.Summary}");
        if (result is { HasPassed: true, Cases: > 1, Logs.Count: > 0 })
        {
            Say(Indent + "the logs of the first case:");
        }

        result.Logs.ToList().ForEach(log => Say(Indent + log));
        if (result.HasPassed)
        {
            return;
        }

        // A report that goes to a file should say why, although the messages go elsewhere.
        if (!host.OutputIsTerminal && !outputs.UseStandardOutput)
        {
            result.Failures.ToList().ForEach(failure => Say(Indent + failure.Text));
        }

        messages.Add(result.Failures);
        messages.PrintSoFar();
        Say($"{Indent}replay: {replay.For(result)}");
    }

    public void PrintEnd(List<TestResult> results, List<PictureFile> updated, List<PictureFile> evidence, int filtered)
    {
        updated.ForEach(file => Say($"updated {file.Path}"));
        evidence.ForEach(file => Say($"wrote   {file.Path}"));
        int passed = results.Count(result => result.HasPassed);
        Say($"{passed} passed, {results.Count - passed} failed{(filtered == 0 ? "" : $", {Phrase.Decimal(filtered)} filtered out")}");
    }

    private void Say(string line) => messages.PrintAside(DisplayText.Safe(line.Replace('\t', ' ')) + "\n", outputs.UseStandardOutput);
}
