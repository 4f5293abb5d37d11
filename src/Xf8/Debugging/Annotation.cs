using System.Text;
using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Projects;
using Xf8.Text;

namespace Xf8.Debugging;

/// <summary>A comment that starts with <c>xf8:</c>, joined with the lines that go on with it.</summary>
/// <param name="Text">All that follows the mark, from its first word on.</param>
/// <param name="Line">The line that has the mark.</param>
/// <param name="Index">That line's place among all that were assembled.</param>
/// <param name="Pieces">For each unbroken stretch, where it starts in the text, and its position in the sources.</param>
internal sealed record Annotation(string Text, DebugLine Line, int Index, IReadOnlyList<(int Offset, int Position)> Pieces)
{
    /// <summary>The first word, in lower case.</summary>
    public string Kind { get; } = string.Concat(Text.TakeWhile(char.IsLetter)).ToLowerInvariant();

    /// <summary>The place of the first line from its own on that has bytes, or -1.</summary>
    public int NextCode { get; init; }

    public SourceLocation Location => Locate(0, Kind.Length);

    /// <summary>A scanner that rests after the first word.</summary>
    public ConditionScanner Scan() => new(Text, Kind.Length);

    /// <summary>The place of some of the text, cut at the end of its line.</summary>
    public SourceLocation Locate(int start, int length)
    {
        int first = PositionOf(start);
        int end = PositionOf(Math.Min(start + length, Text.Length));
        return Line.Owner.Program.Sources.Locate(first) with { KnownLength = end - first };
    }

    public int PositionOf(int index)
    {
        (int offset, int position) = Pieces.Last(piece => piece.Offset <= index);
        return position + Encoding.UTF8.GetByteCount(Text.AsSpan(offset..index));
    }

    public Diagnostic Report(Message message, int start, int length) => new(message) { Location = Locate(start, length) };

    public Diagnostic Report(ConditionException fault) => Report(fault.Fault, fault.Start, fault.Length);
}
