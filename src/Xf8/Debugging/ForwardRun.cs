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
    private readonly BreakpointSet breakpoints;
    private readonly ProbeSet probes;
    private readonly bool isTest;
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
        breakpoints = debugger.Breakpoints;
        probes = target.Probes;
        isTest = target.Test is not null;
        cpu.Faults = this;
    }

    public void AcceptEntry() => breaksAtEntry = false;

    public void Restart()
    {
        isAtEntry = true;
        breaksAtEntry = true;
        end = null;
        firstFaults.Clear();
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

        bool isKnown = places.TryGetValue(warning, out (Code, string) place);
        if (!isKnown)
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
        breakpoints.Refresh();
        DebugStop? stop = end?.Clock == start ? end.Value.Stop : null;
        stop ??= isTest ? Ending(StopReason.None) : null;
        if (isAtEntry && start == history.Earliest)
        {
            stop ??= Arrive(breaks: heedsBreakpoints && breaksAtEntry && goal is null, acts: heedsBreakpoints);
        }

        isAtEntry = false;
        for (int steps = 1; stop is null; steps++)
        {
            stop = Step(start, heedsFaults: heedsBreakpoints && !(hasSeenFault && cpu.Clocks == start), heedsBreakpoints);
            stop ??= goal?.Invoke() == true ? new DebugStop(StopKind.Arrived) : null;
            stop ??= cpu.Clocks >= limit ? new DebugStop(StopKind.Limit) : null;
            if (steps % StepsBetweenPolls == 0 && stop is null)
            {
                history.Settle();
                debugger.Progress?.Invoke();
                stop = cancellation.IsCancellationRequested ? new DebugStop(StopKind.Paused) : null;
            }
        }

        history.Settle();
        return stop;
    }

    /// <summary>All that is rare lies in other methods, so that the usual step has no large frame to set up.</summary>
    private DebugStop? Step(long start, bool heedsFaults, bool heedsBreakpoints)
    {
        MicroOp step = cpu.Next;
        stepClock = cpu.Clocks;
        isListening = heedsFaults;
        StopReason reason = heedsBreakpoints && breakpoints.MayWatch(cpu, step) ? StepWatched(step) : history.Step(step);
        isListening = false;
        history.Arrive();
        if (breakpoints.HasWatchpoints && history.IsAtEdit)
        {
            breakpoints.Refresh();
        }

        bool isQuiet = reason == StopReason.None && warnings.Count == 0 && hits.Count == 0 && !isTest
            && !breakpoints.IsAt(cpu.Pc0) && !probes.IsAt(cpu.Pc0);
        return isQuiet ? null : StopAfter(reason, isFirstStep: stepClock == start, heedsBreakpoints);
    }

    private StopReason StepWatched(in MicroOp step)
    {
        int address = cpu.Pc0;
        var access = Access.Of(target.Session, step);
        StopReason reason = history.Step(step);
        breakpoints.FindAfter(access, stepClock, address, hits);
        return reason;
    }

    private DebugStop? StopAfter(StopReason reason, bool isFirstStep, bool heedsBreakpoints)
    {
        DebugStop? ending = reason == StopReason.None && !isTest ? null : Ending(reason);
        if (warnings.Count > 0)
        {
            return StopAtFault(isFirstStep, ending);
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
        bool hasBreakpoint = breaks && breakpoints.IsAt(cpu.Pc0);
        bool hasProbe = acts && probes.IsAt(cpu.Pc0);
        if (!(hasBreakpoint || hasProbe) || cpu.IsInterruptDue)
        {
            return hits.Count == 0 ? null : Counted();
        }

        Diagnostic? failure = hasProbe ? probes.Act(target.Context, Log) : null;
        if (hasBreakpoint)
        {
            breakpoints.FindBefore(hits);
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
