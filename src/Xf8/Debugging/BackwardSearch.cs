using Xf8.Simulation;

namespace Xf8.Debugging;

internal enum Writer
{
    /// <summary>Nothing wrote it in all the history that is kept.</summary>
    Nobody,
    Program,
    User,

    /// <summary>The search was paused.</summary>
    Unknown,
}

/// <summary>Who last wrote a part of the machine, and when.</summary>
internal readonly record struct LastWrite(Writer Writer, long Clock = 0);

/// <summary>
/// Goes backwards by replaying the history one stretch at a time, the latest first, and taking the last moment that fits.
/// </summary>
internal sealed class BackwardSearch(Debugger debugger)
{
    private readonly History history = debugger.History;
    private readonly Session session = debugger.Session;
    private readonly BreakpointSet breakpoints = debugger.Breakpoints;

    public DebugStop Run(StepGoal goal, CancellationToken cancellation)
    {
        foreach ((Checkpoint start, long end) in history.Backwards())
        {
            if (cancellation.IsCancellationRequested)
            {
                return StopAt(end, new DebugStop(StopKind.Paused));
            }

            bool mayHoldGoal = goal.IsMet is not null && start.Clock <= goal.NoLaterThan;
            if (start.Clock == end || !(mayHoldGoal || breakpoints.MayBeIn(start.Footprint)))
            {
                continue;
            }

            List<BreakpointHit> hits = [];
            long arrival = Replay(start, end, goal.IsMet, hits);
            hits.RemoveAll(hit => hit.Clock < arrival || hit.Breakpoint is CodeBreakpoint { Log: not null });
            foreach (IGrouping<long, BreakpointHit> point in hits.GroupBy(hit => hit.Clock).Reverse())
            {
                List<BreakpointHit> stopping = [.. point.Where(hit => hit.Breakpoint.Hit() || hit.Fault is not null)];
                if (stopping.Count > 0)
                {
                    return StopAt(point.Key, DebugStop.For(stopping));
                }
            }

            if (arrival >= 0)
            {
                return StopAt(arrival, new DebugStop(StopKind.Arrived));
            }
        }

        return StopAt(history.Earliest, new DebugStop(StopKind.StartOfHistory));
    }

    /// <summary>Goes to just before the write, if the program made it.</summary>
    public LastWrite FindWrite(Location[] locations, CancellationToken cancellation)
    {
        long now = history.Now;
        LastWrite found = default;
        foreach ((Checkpoint start, long end) in history.Backwards())
        {
            long clock = locations.Any(start.Footprint.Wrote) ? LastWriteIn(start, end, new LocationSet(locations)) : -1;
            found = clock >= 0 ? new LastWrite(Writer.Program, clock)
                : start.Edited?.Intersect(locations).Any() == true ? new LastWrite(Writer.User, start.Clock)
                : new LastWrite(cancellation.IsCancellationRequested ? Writer.Unknown : Writer.Nobody);
            if (found.Writer != Writer.Nobody)
            {
                break;
            }
        }

        history.Seek(found.Writer == Writer.Program ? found.Clock : now);
        return found;
    }

    private DebugStop StopAt(long clock, DebugStop stop)
    {
        history.Seek(clock);
        return stop;
    }

    /// <summary>Gathers the hits of a stretch, and gives its last moment that meets a goal, or -1.</summary>
    private long Replay(Checkpoint start, long end, Func<bool>? goal, List<BreakpointHit> hits)
    {
        history.BeginSearch(start);
        debugger.Progress?.Invoke();
        breakpoints.Refresh();
        Cpu cpu = session.Cpu;
        long arrival = -1;
        while (history.Now < end)
        {
            MicroOp step = cpu.Next;
            long clock = history.Now;
            int address = cpu.Pc0;
            arrival = goal?.Invoke() == true ? clock : arrival;
            if (step.Kind != MicroOpKind.Interrupt && breakpoints.IsAt(address))
            {
                breakpoints.FindBefore(hits);
            }

            if (breakpoints.MayWatch(cpu, step))
            {
                var access = Access.Of(session, step);
                session.Step(step);
                breakpoints.FindAfter(access, clock, address, hits);
            }
            else
            {
                session.Step(step);
            }

            history.Arrive();
        }

        return arrival;
    }

    private long LastWriteIn(Checkpoint start, long end, LocationSet locations)
    {
        history.BeginSearch(start);
        debugger.Progress?.Invoke();
        long last = -1;
        while (history.Now < end)
        {
            MicroOp step = session.Cpu.Next;
            last = Access.Of(session, step).Writes(locations) ? history.Now : last;
            session.Step(step);
            history.Arrive();
        }

        return last;
    }
}
