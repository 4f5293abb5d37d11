using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Simulation;

namespace Xf8.Debugging;

/// <summary>A breakpoint was met, with its condition true, at the moment where a run would stop for it.</summary>
internal sealed record BreakpointHit(Breakpoint Breakpoint, long Clock)
{
    /// <summary>For a watchpoint: its value before and after the step, and the address of that step.</summary>
    public long? Before { get; init; }

    public long? After { get; init; }

    public int Address { get; init; }

    /// <summary>Its condition could not be worked out, which stops the run as well.</summary>
    public Message? Fault { get; init; }
}

/// <summary>The breakpoints and watchpoints, numbered in the order in which they were set.</summary>
internal sealed class BreakpointSet(EvaluationContext context)
{
    private const int Most = 10_000;

    private readonly List<Breakpoint> all = [];
    private readonly CodeBreakpoint[]?[] byAddress = new CodeBreakpoint[]?[MemoryImage.Size];
    private Watchpoint[] watchpoints = [];

    /// <summary>All that the watchpoints look at, if they heed only writes.</summary>
    private LocationSet? watchedWrites;
    private int numbered;

    public IReadOnlyList<Breakpoint> All => all;

    public bool HasWatchpoints => watchpoints.Length > 0;

    public T Add<T>(T breakpoint)
        where T : Breakpoint
    {
        if (all.Count == Most)
        {
            throw new FatalException(DebugMessages.TooManyBreakpoints(Most));
        }

        numbered++;
        breakpoint.Number = numbered;
        all.Add(breakpoint);
        Index(breakpoint);
        return breakpoint;
    }

    public void Remove(Breakpoint breakpoint)
    {
        all.Remove(breakpoint);
        Index(breakpoint);
    }

    public bool IsAt(int address) => byAddress[address] is not null;

    /// <summary>A quick test, which spares most steps their <see cref="Access"/>.</summary>
    public bool MayWatch(Cpu cpu, in MicroOp step) =>
        HasWatchpoints
        && (watchedWrites is null || watchedWrites.HasAny(Access.RegistersWrittenBy(cpu, step)) || Access.WritesOutside(step));

    public bool MayBeIn(Footprint footprint) => all.Exists(breakpoint => breakpoint.IsEnabled && breakpoint.MayBeIn(footprint));

    /// <summary>Takes the watched values afresh, after the machine has changed other than by a step.</summary>
    public void Refresh()
    {
        foreach (Watchpoint watchpoint in watchpoints)
        {
            watchpoint.Value = watchpoint.Evaluate(context);
        }
    }

    /// <summary>Adds the breakpoints at the instruction that is about to run.</summary>
    public void FindBefore(List<BreakpointHit> hits)
    {
        foreach (CodeBreakpoint breakpoint in byAddress[context.Session.Cpu.Pc0] ?? [])
        {
            BreakpointHit? hit = breakpoint.IsEnabled ? HitOf(breakpoint, context.Session.Cpu.Clocks) : null;
            if (hit is not null)
            {
                hits.Add(hit);
            }
        }
    }

    /// <summary>Adds the watchpoints that the step just taken has met. It began at a clock count and an address.</summary>
    public void FindAfter(in Access access, long clock, int address, List<BreakpointHit> hits)
    {
        foreach (Watchpoint watchpoint in watchpoints)
        {
            if (!watchpoint.IsEnabled || !watchpoint.IsTouchedBy(access))
            {
                continue;
            }

            long? before = watchpoint.Value;
            watchpoint.Value = watchpoint.Evaluate(context);
            BreakpointHit? hit = watchpoint.Kind != WatchKind.Change || before != watchpoint.Value ? HitOf(watchpoint, clock) : null;
            if (hit is not null)
            {
                hits.Add(hit with { Before = before, After = watchpoint.Value, Address = address });
            }
        }
    }

    /// <summary>Null if its condition is false.</summary>
    private BreakpointHit? HitOf(Breakpoint breakpoint, long clock)
    {
        try
        {
            return breakpoint.Condition?.Evaluate(context) == 0 ? null : new BreakpointHit(breakpoint, clock);
        }
        catch (ConditionException failure)
        {
            return new BreakpointHit(breakpoint, clock) { Fault = failure.Fault };
        }
    }

    private void Index(Breakpoint changed)
    {
        watchpoints = [.. all.OfType<Watchpoint>()];
        watchedWrites = Array.Exists(watchpoints, watchpoint => watchpoint.MetOnlyByWritesTo is null)
            ? null
            : new LocationSet([.. watchpoints.SelectMany(watchpoint => watchpoint.MetOnlyByWritesTo!)]);
        bool isSet = all.Contains(changed);
        foreach (int address in (changed as CodeBreakpoint)?.Addresses ?? [])
        {
            CodeBreakpoint[] others = Array.FindAll(byAddress[address] ?? [], other => other != changed);
            CodeBreakpoint[] here = isSet ? [.. others, (CodeBreakpoint)changed] : others;
            byAddress[address] = here.Length == 0 ? null : here;
        }
    }
}
