using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;
using Xf8.Simulation;
using Xf8.Text;

namespace Xf8.Debugging;

/// <summary>Something that stops a run, in either direction.</summary>
/// <param name="text">What the user asked for.</param>
internal abstract class Breakpoint(string text)
{
    public int Number { get; set; }

    public string Text => text;

    public bool IsEnabled { get; set; } = true;

    /// <summary>It is deleted when it stops a run.</summary>
    public bool IsTemporary { get; set; }

    public Expression? Condition { get; set; }

    /// <summary>How often it was met with its condition true.</summary>
    public int Hits { get; set; }

    /// <summary>So many more hits do not stop.</summary>
    public int IgnoreCount { get; set; }

    /// <summary>Says of each count of hits whether it stops.</summary>
    public Predicate<int>? HitFilter { get; init; }

    /// <summary>False if it cannot be met in a stretch of history.</summary>
    public abstract bool MayBeIn(Footprint footprint);

    /// <summary>Counts a hit, and says whether it stops.</summary>
    public bool Hit()
    {
        Hits++;
        if (IgnoreCount > 0)
        {
            IgnoreCount--;
            return false;
        }

        return HitFilter?.Invoke(Hits) != false;
    }
}

/// <summary>Stops before an instruction.</summary>
internal sealed class CodeBreakpoint(string text, int[] addresses) : Breakpoint(text)
{
    public IReadOnlyList<int> Addresses => addresses;

    /// <summary>
    /// The line that was asked for. A macro's call and its first line share an address, and this says which to show.
    /// </summary>
    public (string File, int Line)? Line { get; init; }

    /// <summary>If it has one, it writes this and does not stop.</summary>
    public LogTemplate? Log { get; set; }

    /// <summary>The line that was asked for, or else that of its first address.</summary>
    public (string File, int Line)? LineIn(SourceIndex sources)
    {
        SourceLocation? first = sources.LineAt(addresses[0])?.Location;
        return Line ?? (first is null ? null : (first.Value.File, first.Value.Line));
    }

    public override bool MayBeIn(Footprint footprint) => Log is null && addresses.Any(footprint.Ran);
}

[Flags]
internal enum WatchKind
{
    /// <summary>The value changes.</summary>
    Change = 1,
    Read = 2,

    /// <summary>An instruction writes it, even with the value that it has.</summary>
    Write = 4,
}

/// <summary>Going forwards it stops after the step that met it, and going backwards before.</summary>
internal sealed class Watchpoint : Breakpoint
{
    /// <summary>All that its value depends on. Null if that changes as the program runs.</summary>
    private readonly LocationSet? locations;

    /// <summary>Only a part of the machine can be watched for reads and writes, and it is found once, now.</summary>
    public Watchpoint(Expression watched, WatchKind kind, EvaluationContext context)
        : base(watched.Text)
    {
        Watched = watched;
        Kind = kind;
        bool isFixed = watched.Descendants.All(part => part switch
        {
            Element element => element.HasConstantIndex,
            _ => part is not (ClockCount or NamedRegister { Register: CpuRegister.Pc }),
        });
        IEnumerable<Storable> parts = kind == WatchKind.Change ? watched.Descendants.OfType<Storable>() : [(Storable)watched];
        locations = isFixed || kind != WatchKind.Change ? new([.. parts.SelectMany(part => part.LocationsIn(context))]) : null;
        if (locations is { All: [] })
        {
            throw new FatalException(DebugMessages.EveryStepUsesPc());
        }
    }

    public Expression Watched { get; }

    public WatchKind Kind { get; }

    /// <summary>As it was last seen. Null if it could not be worked out.</summary>
    public long? Value { get; set; }

    public override bool MayBeIn(Footprint footprint) =>
        locations is null || Kind.HasFlag(WatchKind.Read) || locations.All.Any(footprint.Wrote);

    /// <summary>Null if more than a write to these can meet it.</summary>
    public Location[]? MetOnlyByWritesTo => (Kind & WatchKind.Read) == 0 ? locations?.All : null;

    /// <summary>The step reads or writes it in a way that is watched, or may change it.</summary>
    public bool IsTouchedBy(in Access access) =>
        locations is null
        || (Kind != WatchKind.Read && access.Writes(locations))
        || ((Kind & WatchKind.Read) != 0 && access.Reads(locations));

    public long? Evaluate(EvaluationContext context)
    {
        try
        {
            return Watched.Evaluate(context);
        }
        catch (ConditionException)
        {
            return null;
        }
    }
}
