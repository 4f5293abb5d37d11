using Xf8.Diagnostics;

namespace Xf8.Debugging;

internal enum StopKind
{
    /// <summary>Nothing has run yet.</summary>
    Entry,

    /// <summary>The step or the search has come where it was to.</summary>
    Arrived,
    Breakpoint,
    Watchpoint,

    /// <summary>A run-time check has a warning, or an assertion is false. The run can go on.</summary>
    Fault,
    Paused,

    /// <summary>Going backwards, the oldest moment that is kept.</summary>
    StartOfHistory,

    /// <summary>The time that the user allowed is up.</summary>
    Limit,

    /// <summary>The program polls its serial line, and nothing is left to send it.</summary>
    AwaitsInput,

    // From these the run can go on only backwards, or after a change.

    /// <summary>A branch to itself that nothing can interrupt.</summary>
    Halted,

    /// <summary>An undefined opcode, or an entry that the BIOS lacks.</summary>
    Failed,

    /// <summary>The test is over. It has passed if there are no diagnostics.</summary>
    TestOver,
}

/// <summary>Why the debugger has stopped.</summary>
internal sealed record DebugStop(StopKind Kind)
{
    public IReadOnlyList<BreakpointHit> Hits { get; init; } = [];

    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    public bool IsEnd => Kind >= StopKind.Halted;

    /// <summary>Nothing but warnings stopped it, so a plain run would have gone on.</summary>
    public bool IsOnlyWarning => Kind == StopKind.Fault && Hits.Count == 0 && !Diagnostics.Any(fault => fault.IsError);

    public static DebugStop For(List<BreakpointHit> hits) =>
        new(hits[0].Breakpoint is Watchpoint ? StopKind.Watchpoint : StopKind.Breakpoint)
        {
            Hits = hits,
            Diagnostics = [.. hits.Where(hit => hit.Fault is not null).Select(hit => new Diagnostic(hit.Fault!))],
        };
}
