namespace Xf8.Assembling;

/// <summary>
/// What one line did, the <paramref name="Number"/>th of its frame. Its bytes are a slice of <see cref="AssembledProgram.Code"/>.
/// </summary>
internal readonly record struct Line(
    LineKind Kind, int Position, Placement Placement, int CodeOffset, int CodeLength, long Value,
    ProgramPoint ProgramPoint, int Number)
{
    public required int OperatorPosition { get; init; }

    public Frame Frame => ProgramPoint.Frame;

    /// <summary>The file that it included, or the macro that it called.</summary>
    public Frame? Entered { get; init; }

    /// <summary>Those in which its local names are found.</summary>
    public Scopes Scopes { get; init; }

    public int Address => (int)Placement.Address;
}

internal enum LineKind : byte
{
    /// <summary>A comment, or a directive with nothing to show.</summary>
    Text,

    /// <summary>A location tag and no bytes.</summary>
    Label,
    Instruction,

    /// <summary>Data; the value is the size of one item.</summary>
    Data,

    /// <summary>A run of one value.</summary>
    Fill,

    /// <summary>The bytes of a file.</summary>
    Binary,

    /// <summary>The value was given to a symbol or to the location counter.</summary>
    Assignment,

    /// <summary>The value is 0 if the lines that follow are hidden, in a dialect whose listing shows that.</summary>
    Conditional,
    Skipped,

    /// <summary>A line of a macro where it is defined.</summary>
    MacroText,

    /// <summary>Turns the listing on or off, as the value is 1 or 0.</summary>
    ListingSwitch,

    /// <summary>The same, for the rest of a file or a macro.</summary>
    LocalListingSwitch,
    ListingToggle,
    NewPage,

    /// <summary>The value is the position of the title's text.</summary>
    Title,

    /// <summary>The same, but quotes around the text are not part of it.</summary>
    QuotedTitle,
}
