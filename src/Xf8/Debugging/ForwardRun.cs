using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Simulation;
using Xf8.Simulation.Checks;

namespace Xf8.Debugging;

/// <summary>Runs a debugger's machine forwards, through its history and beyond, until something stops it.</summary>
internal sealed class ForwardRun : IFaultListener
{
    private const int StepsBetweenPolls = 1 << 12;

    private readonly Debugger debugger;
    private readonly DebugTarget target;
    private readonly History history;
    private readonly Cpu cpu;
    private readonly FaultLog faults;
    private readonly List<BreakpointHit> hits = [];
    private readonly List<Diagnostic> warnings = [];

    /// <summary>Each place stops a run at one moment only: the first at which it went wrong.</summary>
    private readonly Dictionary<(Code, string), long> firstFaults = [];
    private readonly Dictionary<Diagnostic, (Code, string)> places = new(ReferenceEqualityComparer.Instance);
    private (long Clock, DebugStop Stop)? end;
    private long stepClock;
    private bool isListening;

    /// <summary>Nothing has acted at the first instruction yet, since no step has led there.</summary>
    private bool isAtEntry = true;
    private bool breaksAtEntry = true;

    public ForwardRun(Debugger debugger, FaultLog faults)
    {
        this.debugger = debugger;
        this.faults = faults;
        target = debugger.Target;
        history = debugger.History;
        cpu = target.Session.Cpu;
        cpu.Faults = this;
    }

    public void AcceptEntry() => breaksAtEntry = false;

    public void Restart()
    {
        isAtEntry = true;
        breaksAtEntry = true;
    }

    public void DropFuture()
    {
        end = null;
        foreach ((Code, string) place in firstFaults.Where(entry => entry.Value > history.Now).Select(entry => entry.Key).ToList())
        {
            firstFaults.Remove(place);
        }
    }

    public void Report(in RuntimeFault fault)
    {
        Diagnostic? warning = isListening ? faults.Describe(fault) : null;
        if (warning is null || debugger.PassedOver.Contains(warning.Code) || warnings.Contains(warning))
        {
            return;
        }

        if (!places.TryGetValue(warning, out (Code, string) place))
        {
            place = FaultLog.PlaceOf(warning);
            places[warning] = place;
        }

        if (firstFaults.GetValueOrDefault(place, long.MaxValue) >= stepClock)
        {
            firstFaults[place] = stepClock;
            warnings.Add(warning);
        }
    }

    /// <summary>With no goal, only a breakpoint, a fault or the end stops it.</summary>
    public DebugStop Run(Func<bool>? goal, CancellationToken cancellation, bool heedsBreakpoints = true)
    {
        long start = history.Now;
        long limit = start < target.ClockLimit ? target.ClockLimit : Machine.Never;
        limit = Math.Min(limit, start + Math.Min(debugger.LongestRun, Machine.Never - start));

        // The user has seen what is wrong with the instruction at which the run stands.
        bool hasSeenFault = firstFaults.ContainsValue(start);
        debugger.Breakpoints.Refresh();
        DebugStop? stop = end?.Clock == start ? end.Value.Stop : null;
        if (isAtEntry && start == history.Earliest)
        {
            stop ??= Arrive(breaks: heedsBreakpoints && breaksAtEntry && goal is null, acts: heedsBreakpoints);
        }

        isAtEntry = false;
        for (int steps = 1; stop is null; steps++)
        {
            stop = Step(start, heedsFaults: heedsBreakpoints && !(hasSeenFault && history.Now == start), heedsBreakpoints);
            stop ??= goal?.Invoke() == true ? new DebugStop(StopKind.Arrived) : null;
            stop ??= history.Now >= limit ? new DebugStop(StopKind.Limit) : null;
            if (steps % StepsBetweenPolls == 0 && stop is null)
            {
                history.Settle();
                stop = cancellation.IsCancellationRequested ? new DebugStop(StopKind.Paused) : null;
            }
        }

        history.Settle();
        return stop;
    }

    private DebugStop? Step(long start, bool heedsFaults, bool heedsBreakpoints)
    {
        MicroOp step = cpu.Next;
        int address = cpu.Pc0;
        bool isWatched = heedsBreakpoints && debugger.Breakpoints.HasWatchpoints;
        Access access = isWatched ? Access.Of(target.Session, step) : default;
        stepClock = history.Now;
        isListening = heedsFaults;
        StopReason reason = history.Step(step);
        isListening = false;
        if (isWatched)
        {
            debugger.Breakpoints.FindAfter(access, stepClock, address, hits);
        }

        history.Arrive();
        if (isWatched && history.IsAtEdit)
        {
            debugger.Breakpoints.Refresh();
        }

        if (reason == StopReason.None && warnings.Count == 0 && target.Test is null)
        {
            return Arrive(heedsBreakpoints, heedsBreakpoints);
        }

        DebugStop? ending = Ending(reason);
        if (warnings.Count > 0)
        {
            return StopAtFault(isFirstStep: stepClock == start, ending);
        }

        DebugStop? stop = ending is { IsEnd: true } ? Counted() : Arrive(heedsBreakpoints, heedsBreakpoints);
        return stop ?? ending;
    }

    /// <summary>It stops before the instruction, where its cause can still be seen, unless that would be no move at all.</summary>
    private DebugStop StopAtFault(bool isFirstStep, DebugStop? ending)
    {
        var stop = new DebugStop(StopKind.Fault) { Diagnostics = [.. warnings] };
        warnings.Clear();
        if (!isFirstStep)
        {
            hits.Clear();
            history.Seek(stepClock);
            return stop;
        }

        DebugStop? other = ending is { IsEnd: true } ? Counted() : Arrive(breaks: true, acts: true);
        return stop with { Hits = other?.Hits ?? [], Diagnostics = [.. stop.Diagnostics, .. other?.Diagnostics ?? []] };
    }

    private DebugStop? Ending(StopReason reason)
    {
        if (reason == StopReason.EndOfInput)
        {
            return new DebugStop(StopKind.AwaitsInput);
        }

        bool isTestOver = target.Test is not null && (target.Test.Value.IsOver() || reason == StopReason.Halt);
        if (!isTestOver && reason == StopReason.None)
        {
            return null;
        }

        history.Settle();
        Diagnostic? error = RunWatcher.ErrorFor(reason, target.Session, debugger.Sources);
        DebugStop stop = isTestOver ? new(StopKind.TestOver) { Diagnostics = target.Test!.Value.Judge() }
            : error is null ? new(StopKind.Halted)
            : new(StopKind.Failed) { Diagnostics = [error] };
        end = (history.Now, stop);
        return stop;
    }

    /// <summary>Lets all act that stands before the next instruction.</summary>
    private DebugStop? Arrive(bool breaks, bool acts)
    {
        bool hasBreakpoint = breaks && debugger.Breakpoints.IsAt(cpu.Pc0);
        bool hasProbe = acts && target.Probes.IsAt(cpu.Pc0);
        if (!(hasBreakpoint || hasProbe) || cpu.IsInterruptDue)
        {
            return hits.Count == 0 ? null : Counted();
        }

        Diagnostic? failure = hasProbe ? target.Probes.Act(target.Context, Log) : null;
        if (hasBreakpoint)
        {
            debugger.Breakpoints.FindBefore(hits);
        }

        DebugStop? stop = hits.Count == 0 ? null : Counted();
        return failure is null || debugger.PassedOver.Contains(failure.Code)
            ? stop
            : new DebugStop(StopKind.Fault) { Hits = stop?.Hits ?? [], Diagnostics = [failure] };
    }

    private void Log(Annotation annotation, string text) => debugger.Log?.Invoke(RunWatcher.LogLine(annotation, text));

    /// <summary>Counts the hits so far, and gives the stop if any of them stops.</summary>
    private DebugStop? Counted()
    {
        List<BreakpointHit> stopping = [];
        foreach (BreakpointHit hit in hits.Where(hit => hit.Breakpoint.Hit() || hit.Fault is not null))
        {
            try
            {
                LogTemplate? template = hit.Fault is null ? (hit.Breakpoint as CodeBreakpoint)?.Log : null;
                if (template is null)
                {
                    stopping.Add(hit);
                }
                else
                {
                    debugger.Log?.Invoke(template.Render(target.Context));
                }
            }
            catch (ConditionException failure)
            {
                stopping.Add(hit with { Fault = failure.Fault });
            }
        }

        hits.Clear();
        return stopping.Count == 0 ? null : DebugStop.For(stopping);
    }
}
