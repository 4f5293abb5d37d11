using System.Text;
using Xf8.Text;

namespace Xf8.Diagnostics;

/// <summary>What there is to say about a fault, apart from where it stands.</summary>
internal sealed record Message(Code Code, string Text, string? Hint = null)
{
    /// <summary>How far the span reaches from the position that the message is reported at.</summary>
    public Extent Extent { get; init; }

    /// <inheritdoc cref="SourceLocation.KnownLength"/>
    public int? KnownLength { get; init; }

    public RelatedNote? Note { get; init; }

    /// <summary>In place of one note: several, from cause to effect.</summary>
    public IReadOnlyList<RelatedNote> Path { get; init; } = [];

    /// <summary>Finds a better hint once the whole program is known.</summary>
    public Func<string?>? LateHint { get; init; }

    /// <summary>Which input or output a file fault is about, counted from 1.</summary>
    public int? FileNumber { get; init; }

    /// <summary>
    /// A warning about input that the first release took in silence. So that no build that passed begins to fail, -Werror counts it
    /// only under --strict, and it stays out of the forms of 1976.
    /// </summary>
    public bool NeedsStrict { get; init; } = Code.NeedsStrict;

    /// <summary>The text and its hint, safe to show, for a front end that has no place for a hint of its own.</summary>
    public string OneLine => DisplayText.Safe(Text + (Hint is null ? "" : $"; {Hint}"));

    public Message Over(Extent extent) => this with { Extent = extent };

    /// <summary>For a message that quotes the very text that it is about.</summary>
    public Message Over(string text) => this with { KnownLength = Encoding.UTF8.GetByteCount(text) };
}

/// <summary>A message that is kept until its line runs.</summary>
internal readonly record struct Fault(int Position, Message Message);

/// <summary>Another place in the source that bears on a message.</summary>
internal sealed record RelatedNote(int Position, string Text, bool IsMacroCall = false);

/// <summary>Takes the faults that are found in a source.</summary>
internal interface IReporter
{
    void Report(int position, Message message);
}
