using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using Xf8.Simulation;
using Xf8.Simulation.Checks;

namespace Xf8.Debugging;

/// <summary>A saved moment, and what happened from there to the next one.</summary>
/// <param name="State">The machine.</param>
/// <param name="Edited">What a person changed at this moment. Null if the machine came to it by itself.</param>
/// <param name="Size">The bytes of memory that it takes.</param>
internal sealed record Checkpoint(Snapshot State, Location[]? Edited, long Size)
{
    public long Clock => State.Clocks;

    public Footprint Footprint { get; } = new();
}

/// <summary>
/// A run's past. The machine is exact, so it is enough to save it now and then: any other moment is reached by running on from the
/// checkpoint before it. A moment is named by its clock count, which each step raises.
/// </summary>
internal sealed class History
{
    /// <summary>A replay of so many clocks takes a few milliseconds.</summary>
    public const long UsualSpacing = 1_000_000;
    public const long UsualLimit = 96 << 20;

    private const long BytesBetweenCollections = 8 << 20;

    private readonly List<Checkpoint> checkpoints = [];
    private readonly Session session;
    private readonly DefinednessChecker? checker;

    /// <summary>The first moment, which is kept for a new start even when it has dropped out of the history.</summary>
    private Snapshot origin;

    /// <summary>The latest checkpoint at or before the present.</summary>
    private int current;
    private Footprint footprint;
    private long size;
    private long addedSinceCollection;

    /// <summary>When the present passes into the next checkpoint, or a new one is due.</summary>
    private long boundary;
    private StopReason latestReason;

    public History(Session session, long spacing = UsualSpacing, long limit = UsualLimit)
    {
        this.session = session;
        checker = session.Checker;
        origin = session.Save();
        Spacing = spacing;
        Limit = limit;
        Latest = Now;
        Add(edited: null);
    }

    public long Spacing { get; }

    /// <summary>Past so many bytes the oldest checkpoints are dropped.</summary>
    public long Limit { get; }

    public long Now => session.Cpu.Clocks;

    public long Earliest => checkpoints[0].Clock;

    public long Latest { get; private set; }

    public bool HasDropped { get; private set; }

    /// <summary>The latest step came to a moment at which a person changed the machine, and that change has been made again.</summary>
    public bool IsAtEdit => checkpoints[current].Edited is not null && checkpoints[current].Clock == Now;

    /// <summary>Takes the step that the processor has next. The caller may look at its result before <see cref="Arrive"/>.</summary>
    public StopReason Step(in MicroOp step)
    {
        if (Now == Latest)
        {
            footprint.Add(session, step);
            latestReason = session.Step(step);
            Latest = Now;
            return latestReason;
        }

        session.Step(step);

        // A run that went on from a stop does not stop there again.
        return Now == Latest ? latestReason : StopReason.None;
    }

    /// <summary>Ends a step.</summary>
    public void Arrive()
    {
        if (Now >= boundary)
        {
            PassBoundary();
        }
    }

    /// <summary>Goes to the first moment at or after a clock count, within what is kept.</summary>
    public void Seek(long clock)
    {
        clock = Math.Clamp(clock, Earliest, Latest);
        int index = IndexAt(clock);
        if (index != current || clock < Now || session.Checker != checker)
        {
            session.Checker = checker;
            Restore(index);
        }

        while (Now < clock)
        {
            session.Step(session.Cpu.Next);
            Arrive();
        }

        Settle();
    }

    /// <summary>Goes to a checkpoint with the run-time checks off, since a search does not need them. A seek must follow.</summary>
    public void BeginSearch(Checkpoint start)
    {
        session.Checker = null;
        Restore(IndexAt(start.Clock));
    }

    /// <summary>Goes back to the first moment and forgets all that followed. What a person changed at that moment stays.</summary>
    public void Restart()
    {
        session.Restore(origin);
        session.DropFuture();
        Location[]? edited = HasDropped ? null : checkpoints[0].Edited;
        Remove(0, checkpoints.Count);
        Latest = Now;
        latestReason = StopReason.None;
        HasDropped = false;
        Add(edited);
    }

    /// <summary>Lets the devices catch up, before a person looks at them.</summary>
    public void Settle() => session.Settle(Now == Latest ? latestReason : StopReason.None);

    /// <summary>
    /// The stretches that lie before the present, the latest first. Each gives its checkpoint and the moment of its end.
    /// </summary>
    public IEnumerable<(Checkpoint Start, long End)> Backwards()
    {
        long end = Now;
        for (int index = current; index >= 0; index--)
        {
            yield return (checkpoints[index], end);
            end = checkpoints[index].Clock;
        }
    }

    /// <summary>A person has just changed the machine, which makes the future void.</summary>
    public void Edit(Location[] edited)
    {
        session.DropFuture();
        Latest = Now;
        latestReason = StopReason.None;
        bool replaces = checkpoints[current].Clock == Now;
        edited = replaces ? [.. edited.Union(checkpoints[current].Edited ?? [])] : edited;
        Remove(replaces ? current : current + 1, checkpoints.Count);
        Add(edited);
        origin = Now == origin.Clocks ? checkpoints[current].State : origin;
    }

    private void PassBoundary()
    {
        if (current == checkpoints.Count - 1)
        {
            Add(edited: null);
            return;
        }

        Debug.Assert(Now == boundary, "A replay takes the same steps as the run.");
        MoveTo(current + 1);
        if (IsAtEdit)
        {
            session.Restore(checkpoints[current].State);
        }
    }

    private int IndexAt(long clock) => checkpoints.FindLastIndex(checkpoint => checkpoint.Clock <= clock);

    private void Restore(int index)
    {
        session.Restore(checkpoints[index].State);
        MoveTo(index);
    }

    [MemberNotNull(nameof(footprint))]
    private void MoveTo(int index)
    {
        current = index;
        footprint = checkpoints[index].Footprint;
        boundary = index + 1 < checkpoints.Count ? checkpoints[index + 1].Clock : checkpoints[index].Clock + Spacing;
    }

    [MemberNotNull(nameof(footprint))]
    private void Add(Location[]? edited)
    {
        Snapshot state = session.Save();
        MemoryPage[] before = checkpoints.Count == 0 ? [] : checkpoints[^1].State.Memory;
        int newPages = state.Memory.Where((page, index) => before.Length == 0 || !ReferenceEquals(page, before[index])).Count();
        long bytes = state.Parts.Length + Footprint.Bytes + (newPages * 2L * AddressSpace.PageSize);
        checkpoints.Add(new Checkpoint(state, edited, bytes));
        size += bytes;
        while (size > Limit && checkpoints.Count > 2)
        {
            Remove(0, 1);
            HasDropped = true;
        }

        MoveTo(checkpoints.Count - 1);

        // Left to itself, the collector lets dropped checkpoints and the buffers of large ones grow to three times the limit.
        addedSinceCollection += bytes;
        if (addedSinceCollection > BytesBetweenCollections && size > UsualLimit / 2)
        {
            addedSinceCollection = 0;
            GC.Collect();
        }
    }

    private void Remove(int start, int end)
    {
        size -= checkpoints[start..end].Sum(checkpoint => checkpoint.Size);
        checkpoints.RemoveRange(start, end - start);
    }
}
