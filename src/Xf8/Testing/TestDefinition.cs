using Xf8.Debugging;
using Xf8.Debugging.Conditions;
using Xf8.Text;

namespace Xf8.Testing;

/// <summary>The values from one to another, both included.</summary>
internal readonly record struct ValueRange(long Low, long High)
{
    public long Count => High - Low + 1;
}

/// <summary>A part of the machine, with either its one value or the range that the cases run through.</summary>
internal sealed record Given(Storable Target, Expression? Value, ValueRange? Range = null);

/// <summary>Text in quotes, with the stretch of the comment that it came from.</summary>
internal sealed record QuotedValue(string Value, int Start, int Length);

/// <summary>A test as its comment states it. It never changes, so threads may share it.</summary>
internal sealed record TestDefinition(string Name, Annotation Annotation)
{
    public SourceLocation Location { get; } = Annotation.Location;

    /// <summary>The address that it calls. Null if it runs the whole program.</summary>
    public int? Routine { get; init; }

    public bool CallsRoutine => Routine is not null;

    /// <summary>How long it runs the whole program.</summary>
    public decimal Seconds { get; init; }

    public QuotedValue? InputFile { get; init; }

    public IReadOnlyList<Given> Givens { get; init; } = [];

    /// <summary>What the serial terminal sends, one byte for each character.</summary>
    public string SerialInput { get; init; } = "";

    public IReadOnlyList<Expression> Conditions { get; init; } = [];

    public IReadOnlyList<Expression> OldOperands { get; init; } = [];

    /// <summary>The picture that the screen must equal.</summary>
    public QuotedValue? Screen { get; init; }

    /// <summary>What the program must have sent, one byte for each character.</summary>
    public QuotedValue? SerialOutput { get; init; }

    public bool Matches(string filter) => Name.Contains(filter, StringComparison.OrdinalIgnoreCase);

    /// <summary>A file that the test names lies beside the source that holds the test.</summary>
    public string PathOf(QuotedValue file) => Path.Combine(Path.GetDirectoryName(Location.File) ?? "", file.Value.Replace('\\', '/'));
}
