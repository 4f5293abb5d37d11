using System.Text.Json.Nodes;
using Xf8.Debugging;
using Xf8.Protocols.Play;

namespace Xf8.Protocols.Dap;

/// <summary>
/// An editor's screen, which sends the request xf8/screen. While it is attached it keeps the time: a run forwards then only waits,
/// and each request runs a slice.
/// </summary>
internal sealed class ScreenPanel
{
    private readonly Execution execution;
    private readonly PlaySession play = new();

    /// <summary>A slice has met it, and the waiting run is to report it.</summary>
    private DebugStop? unreported;

    public ScreenPanel(Execution execution)
    {
        this.execution = execution;
        Debuggee debuggee = execution.Debuggee;
        play.Attach(debuggee.Debugger, Path.GetFileName(debuggee.Debugger.Sources.Program!.Files[0].Name));
        play.PausesAtWarnings = debuggee.IsDebugged;
        play.Stopped = stop => unreported = stop;
        play.Reported = diagnostic =>
        {
            if (!debuggee.IsDebugged && !diagnostic.IsError)
            {
                debuggee.Sources.Report(diagnostic);
            }
        };
    }

    /// <summary>The work of a run that the screen paces.</summary>
    public DebugStop Wait(CancellationToken cancellation)
    {
        DebugStop? stop = unreported;
        unreported = null;
        if (stop is null)
        {
            cancellation.WaitHandle.WaitOne();
        }

        return stop ?? new DebugStop(StopKind.Paused);
    }

    public void Show(DebugStop stop) => play.Show(stop);

    /// <summary>The screen's buttons act on the session, and the client hears of that as of any other stop or run.</summary>
    public JsonObject Serve(JsonFields request)
    {
        Worker worker = execution.Worker;
        string? command = request.Text("command");
        bool wasRunning = worker.IsRunning;
        play.SetRunning(worker.IsRunningForwards);
        JsonObject frame = play.Serve(request);
        if (wasRunning && command is "pause" or "frame")
        {
            worker.Pause();
        }
        else if (!wasRunning && command == "resume" && !execution.HasEnded)
        {
            execution.ContinueUnasked();
        }
        else if (!wasRunning && command is "reset" or "seek" or "frame")
        {
            execution.ReportJump(unreported ?? new DebugStop(StopKind.Arrived));
            unreported = null;
        }

        return frame;
    }
}
