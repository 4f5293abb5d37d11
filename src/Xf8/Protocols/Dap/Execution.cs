using System.Text.Json.Nodes;
using Xf8.Debugging;
using Xf8.Debugging.Shell;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Diagnostics.Forms;
using Xf8.Text;

namespace Xf8.Protocols.Dap;

/// <summary>Moves a launched program, and tells the client where it has stopped or that it has ended.</summary>
internal sealed class Execution : IDisposable
{
    private readonly DapClient client;
    private readonly Debuggee debuggee;
    private readonly BreakpointTable breakpoints;

    /// <summary>The latest stop that the client was told of, and its clock count.</summary>
    private (DebugStop Stop, long Clock)? shown;
    private bool hasToldOfDrop;
    private ScreenPanel? screen;

    public Execution(DapClient client, Debuggee debuggee, BreakpointTable breakpoints, Lock gate)
    {
        this.client = client;
        this.debuggee = debuggee;
        this.breakpoints = breakpoints;
        Worker = new Worker(client, gate, Report);
        screen = debuggee.HasScreen ? new ScreenPanel(this) : null;
    }

    public Debuggee Debuggee => debuggee;

    public Worker Worker { get; }

    private bool HasBegun { get; set; }

    public bool HasEnded { get; private set; }

    private Debugger Debugger => debuggee.Debugger;

    /// <summary>Somebody who has stopped the program, or means to, may want to step back from its end.</summary>
    private bool IsAttended =>
        shown is not null || Debugger.Breakpoints.All.Any(breakpoint => breakpoint is not CodeBreakpoint { Log: not null });

    public void Begin()
    {
        if (HasBegun || HasEnded)
        {
            return;
        }

        HasBegun = true;
        if (debuggee.StopsOnEntry)
        {
            Debugger.AcceptEntry();
            ShowStop(new DebugStop(StopKind.Entry));
        }
        else
        {
            Worker.Start(Continuing(isBackwards: false));
        }
    }

    public Job Continuing(bool isBackwards) =>
        new(screen is null || isBackwards ? cancellation => Continue(isBackwards, cancellation) : screen.Wait)
        {
            Rest = () => Continuing(isBackwards),
            IsForwardRun = !isBackwards,
        };

    /// <summary>The first request attaches a screen, and one with "detach" lets the program run at full speed again.</summary>
    public JsonObject ServeScreen(JsonFields request)
    {
        screen = request.Flag("detach") == true ? null : screen ?? new ScreenPanel(this);
        Debugger.Target.Terminal.IsLive = screen is not null;
        return screen?.Serve(request) ?? [];
    }

    public void ContinueUnasked()
    {
        client.AfterResponse(client.NotifyContinued);
        Start(Continuing(isBackwards: false));
    }

    public void ReportJump(DebugStop stop)
    {
        if (!HasEnded)
        {
            client.AfterResponse(() => ShowStop(stop, stop.Kind == StopKind.Arrived ? "goto" : null));
        }
    }

    /// <summary>Starts a job once its request has been answered.</summary>
    public void Start(Job job)
    {
        if (HasEnded || Worker.IsRunning)
        {
            throw new FatalException(HasEnded ? ProtocolMessages.HasEnded() : ProtocolMessages.IsRunning());
        }

        HasBegun = true;
        client.AfterResponse(() => Worker.Start(job));
    }

    public void Step(Motion motion, bool isBackwards)
    {
        List<StackFrame> frames = Debugger.Position.Frames();
        if (motion == Motion.Finish && !Worker.IsRunning && frames[0] is { Macro: null, Call: null })
        {
            throw new FatalException(DebugMessages.OutermostFrame());
        }

        Start(Stepping(motion, isBackwards, frame: 0, depth: motion == Motion.Finish ? frames.Count - 1 : frames.Count));
    }

    /// <summary>Lets a request change the machine, and tells the client what to read again.</summary>
    public JsonObject Edit(Func<JsonObject> change)
    {
        int address = Debugger.Session.Cpu.Pc0;
        JsonObject body = change();
        bool hasJumped = Debugger.Session.Cpu.Pc0 != address && HasBegun && !HasEnded && !Worker.IsRunning;
        client.AfterResponse(hasJumped ? () => ShowStop(new DebugStop(StopKind.Arrived), "goto") : client.Invalidate);
        return body;
    }

    public void End(int? status)
    {
        Worker.Dispose();
        if (HasEnded)
        {
            return;
        }

        HasEnded = true;
        if (status is not null)
        {
            client.Notify("exited", new() { ["exitCode"] = status });
        }

        client.Notify("terminated");
    }

    public JsonObject DescribeException()
    {
        IReadOnlyList<Diagnostic> faults = Worker.IsRunning ? [] : shown?.Stop.Diagnostics ?? [];
        Diagnostic first = faults.Count > 0 ? faults[0] : throw new FatalException(ProtocolMessages.NoException());
        return new JsonObject
        {
            ["exceptionId"] = first.Code.Name,
            ["description"] = first.OneLine,
            ["breakMode"] = "always",
            ["details"] = new JsonObject { ["stackTrace"] = string.Concat(faults.Select(GnuForm.Format)) },
        };
    }

    public void Dispose() => Worker.Dispose();

    private static string ReasonFor(DebugStop stop) => stop.Kind switch
    {
        StopKind.Entry or StopKind.StartOfHistory => "entry",
        StopKind.Arrived => "step",
        StopKind.Breakpoint => "breakpoint",
        StopKind.Watchpoint => "data breakpoint",
        _ => stop.Diagnostics.Count > 0 ? "exception" : "pause",
    };

    /// <summary>Without debugging it is as xf8 run: a warning is printed, and the run goes on.</summary>
    private DebugStop Continue(bool isBackwards, CancellationToken cancellation)
    {
        DebugStop stop = Debugger.Move(Motion.Continue, isBackwards, cancellation);
        while (!debuggee.IsDebugged && stop.IsOnlyWarning)
        {
            stop.Diagnostics.ToList().ForEach(debuggee.Sources.Report);
            stop = Debugger.Move(Motion.Continue, isBackwards, cancellation);
        }

        return stop;
    }

    /// <summary>
    /// A step that another request has interrupted is finished by leaving the frames above the depth where it is to end.
    /// </summary>
    private Job Stepping(Motion motion, bool isBackwards, int frame, int depth)
    {
        long start = Debugger.History.Now;
        return new Job(cancellation => Debugger.Move(motion, isBackwards, cancellation, count: 1, frame)) { Rest = Rest };

        Job Rest()
        {
            int outermost = Debugger.Position.Frames().Count - depth - 1;
            return Debugger.History.Now == start ? Stepping(motion, isBackwards, frame, depth)
                : outermost >= 0 ? Stepping(Motion.Finish, isBackwards, outermost, depth)
                : Stepping(motion, isBackwards, frame: 0, depth);
        }
    }

    private void Report(Job job, DebugStop stop)
    {
        // The console has printed all there is to say of its own command.
        if (job.Answer is not null)
        {
            ShowStop(stop);
            return;
        }

        bool isPastEnd = stop.IsEnd && shown?.Stop.IsEnd == true && shown.Value.Clock == Debugger.History.Now;
        if (!isPastEnd)
        {
            Explain(stop);
        }

        bool isCleanEnd = (stop.IsEnd || stop.Kind == StopKind.Limit) && stop.Diagnostics.Count == 0;
        bool ends = debuggee.IsDebugged ? isCleanEnd && !IsAttended : stop.Kind is not (StopKind.Paused or StopKind.Arrived);
        if (isPastEnd || ends)
        {
            End(stop.Diagnostics.Any(fault => fault.IsError) ? 1 : 0);
            return;
        }

        if (stop.IsEnd)
        {
            client.Print("Step back to see how it came here, or continue to end the session.");
        }

        ShowStop(stop);
    }

    private void Explain(DebugStop stop)
    {
        History history = Debugger.History;
        if (history.HasDropped && !hasToldOfDrop && debuggee.IsDebugged)
        {
            hasToldOfDrop = true;
            client.Print($"The history has reached its limit of {history.Limit >> 20} MiB, so its oldest part is being dropped.");
        }

        stop.Diagnostics.ToList().ForEach(debuggee.Sources.Report);
        foreach (BreakpointHit hit in stop.Hits.Where(hit => hit.Breakpoint is Watchpoint))
        {
            string before = hit.Before == hit.After ? "" : $"{StopPrinter.Format(hit.Before)} -> ";
            client.Print($"{DisplayText.Safe(hit.Breakpoint.Text)}: {before}{StopPrinter.Format(hit.After)}");
        }

        string? sentence = stop.Kind == StopKind.Paused ? null : StopPrinter.Explain(stop, Debugger);
        if (sentence is not null)
        {
            client.Print(sentence);
        }
    }

    private void ShowStop(DebugStop stop, string? reason = null)
    {
        shown = (stop, Debugger.History.Now);
        screen?.Show(stop);
        List<(int Id, string Reason)> met = breakpoints.MetBy(stop);
        bool isAtBreakpoint = stop.Kind is StopKind.Breakpoint or StopKind.Watchpoint && met.Count > 0;
        Diagnostic? fault = stop.Diagnostics.Count > 0 ? stop.Diagnostics[0] : null;
        client.Notify("stopped", new JsonObject
        {
            ["reason"] = reason ?? (isAtBreakpoint ? met[0].Reason : ReasonFor(stop)),
            ["description"] = StopPrinter.Explain(stop, Debugger),
            ["text"] = fault is null ? null : DisplayText.Safe($"{fault.Code.Name}: {fault.Text}"),
            ["threadId"] = DapClient.ThreadId,
            ["allThreadsStopped"] = true,
            ["hitBreakpointIds"] = met.Count == 0 ? null : Json.ListOf(met.Select(hit => (JsonNode)hit.Id)),
        });
    }
}
