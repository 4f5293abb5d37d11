using System.Diagnostics;
using Xf8.Simulation;

namespace Xf8.Cli.Running;

/// <summary>Runs a session in slices, between which it attends to the terminal and, for a person, keeps the true speed.</summary>
internal sealed class Driver(Host host, Terminal terminal, Session session, RunReporter reporter)
{
    private const int SlicesInSecond = 60;

    private static readonly TimeSpan ProgressPause = TimeSpan.FromMilliseconds(500), LongestLag = TimeSpan.FromMilliseconds(250);

    private readonly Stopwatch watch = Stopwatch.StartNew();
    private TimeSpan nextProgress = ProgressPause;
    private TimeSpan lag;

    public LiveView? View { get; init; }

    public SerialConsole? Serial { get; init; }

    public bool ShowsProgress { get; init; }

    /// <summary>All that comes of the run goes to standard output, so it ends when that has no reader.</summary>
    public bool OnlyPrints { get; init; }

    public StopReason Run(long limit)
    {
        Cpu cpu = session.Cpu;
        bool keepsTime = View is not null || (Serial is not null && host.InputIsTerminal);
        int slice = Math.Max(session.Machine.ClockRate / SlicesInSecond, 1);
        StopReason reason = StopReason.None;
        for (long slices = 0; reason == StopReason.None; slices++)
        {
            session.Hold(View?.Held(watch.Elapsed) ?? Controls.None);
            reason = session.RunTo(Math.Min(cpu.Clocks + slice, limit));
            if (terminal.Signal is not null || View?.WasEnded == true || (OnlyPrints && host.OutputIsClosed))
            {
                reason = StopReason.Interrupted;
            }
            else if (reason == StopReason.None && cpu.Clocks >= limit)
            {
                reason = StopReason.Limit;
            }

            Serial?.Flush();
            reporter.Show();
            if (slices % 2 == 0 || reason != StopReason.None)
            {
                View?.Draw();
            }

            if (keepsTime)
            {
                Wait(TimeSpan.FromSeconds((double)cpu.Clocks / session.Machine.ClockRate));
            }
            else if (ShowsProgress && watch.Elapsed > nextProgress)
            {
                ShowProgress(limit);
            }
        }

        session.End();
        Serial?.End();
        host.Print(nextProgress > ProgressPause ? "\r\e[K" : "", toError: true);
        return reason;
    }

    /// <summary>After a long stall the machine goes on from where it was, and does not race to catch up.</summary>
    private void Wait(TimeSpan machineTime)
    {
        TimeSpan ahead = machineTime + lag - watch.Elapsed;
        lag -= ahead < -LongestLag ? ahead : TimeSpan.Zero;
        Thread.Sleep(ahead > TimeSpan.Zero ? ahead : TimeSpan.Zero);
    }

    private void ShowProgress(long limit)
    {
        nextProgress = watch.Elapsed + ProgressPause;
        string end = limit == Machine.Never ? "; Ctrl-C ends the run" : $" of {limit / session.Machine.ClockRate}";
        host.Print($"\rxf8: machine second {session.Cpu.Clocks / session.Machine.ClockRate}{end}\e[K\r", toError: true);
    }
}
