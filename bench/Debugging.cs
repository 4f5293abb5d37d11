using System.Diagnostics;
using System.Globalization;

namespace Xf8.Bench;

/// <summary>
/// Times the debugger's commands after ten machine minutes, each beside the debugger's own run of those minutes. The times are those
/// from writing a command into the pipe until its answer has come. Both columns of memory are the process's peak so far.
/// </summary>
internal sealed class Debugging(string xf8, string repository)
{
    private const int Seconds = 600;
    private const string Game = "examples/catch.ms";

    /// <summary>
    /// Keeps filling all the RAM above itself from r0. While nothing has written that, the checks must note every byte.
    /// </summary>
    private const string Rewriter = """
                processor f8
                org 0
        again   dci 256
        loop    lr a,0
                repeat 32
                st
                repend
                lr h,dc
                lr a,10
                ns 10
                bnz loop
                br again

        """;

    public IEnumerable<Row> Rows()
    {
        // The player moves from side to side, and starts each new game at once.
        string[] moves = ["right.left", "right.push", "right.right", "right.push"];
        File.WriteAllLines("keys.txt", Enumerable.Range(0, Seconds).Select(second => $"{second} {moves[second % moves.Length]}"));
        File.WriteAllText("rewriter.asm", Rewriter);
        return
        [
            .. Measure(Game, [Path.Combine(repository, Game), "--input", "keys.txt"], clockRate: 1_789_772, "DELAY+2", "r6"),
            .. Measure("rewriting all RAM", ["rewriter.asm"], clockRate: 2_000_000, "loop", "dc"),
        ];
    }

    private static double Time(Process debugger, string command)
    {
        const string Mark = "done";
        long start = Stopwatch.GetTimestamp();
        debugger.StandardInput.Write($"{command}\necho {Mark}\n");
        string? line;
        do
        {
            line = debugger.StandardOutput.ReadLine();
        }
        while (line is not (null or Mark));
        return line is null ? throw new InvalidDataException($"failed: {command}") : Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    private static double PeakMebibytes(Process process)
    {
        process.Refresh();
        return process.PeakWorkingSet64 / (double)(1 << 20);
    }

    private List<Row> Measure(string program, string[] arguments, long clockRate, string hotPlace, string hotRegister)
    {
        string[] options = [.. arguments, "--seconds", Seconds.ToString(CultureInfo.InvariantCulture)];
        var start = new ProcessStartInfo(xf8, ["debug", .. options]) { RedirectStandardInput = true, RedirectStandardOutput = true };
        using Process debugger = Process.Start(start)!;
        Time(debugger, "handle all nostop");
        double run = Time(debugger, "continue");
        double runPeak = PeakMebibytes(debugger);
        List<Row> rows = [];
        void Add(string work, double time) =>
            rows.Add(new Row($"{program}: {work}", time, run, time / run, PeakMebibytes(debugger), runPeak));

        Add("`xf8 run`", Spawner.Milliseconds([xf8, "run", .. options], status: 0));
        Add("`xf8 run --check`", Spawner.Milliseconds([xf8, "run", "--check", .. options], status: 0));
        Add("the slowest of 20 steps back", Enumerable.Range(0, 20).Max(_ => Time(debugger, "reverse-step")));
        (string Work, string Setting, string Command)[] searches =
        [
            ("`who`, written lately", "", $"who {hotRegister}"),
            ("`who`, never written", "", "who port[99]"),
            ("back to the start", "", "reverse-continue"),
            ("the same past a hot breakpoint's false condition", $"break {hotPlace} if clocks < 0", "reverse-continue"),
            ("the same past a hot watchpoint's", $"watch {hotRegister} if clocks < 0", "reverse-continue"),
        ];
        foreach ((string work, string setting, string command) in searches)
        {
            Time(debugger, $"delete\n{setting}\ngoto {Seconds * clockRate}");
            Add(work, Time(debugger, command));
        }

        debugger.StandardInput.Close();
        debugger.WaitForExit();
        return debugger.ExitCode == 0 ? rows : throw new InvalidDataException($"the debugger refused a command for {program}");
    }
}
