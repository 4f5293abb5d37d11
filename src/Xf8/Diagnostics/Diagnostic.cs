using Xf8.Text;

namespace Xf8.Diagnostics;

/// <summary>A finished message, ready to be shown in any form.</summary>
internal sealed record Diagnostic(Code Code, string Text)
{
    public Diagnostic(Message message)
        : this(message.Code, message.Text)
    {
        Hint = message.LateHint?.Invoke() ?? message.Hint;
        FileNumber = message.FileNumber;
        NeedsStrict = message.NeedsStrict;
    }

    /// <summary>The code's own, unless an option made a warning an error.</summary>
    public Severity Severity { get; init; } = Code.Severity;

    public SourceLocation? Location { get; init; }

    public Anchor? Anchor { get; init; }

    public IReadOnlyList<Note> Notes { get; init; } = [];

    public string? Hint { get; init; }

    public int? FileNumber { get; init; }

    /// <inheritdoc cref="Message.NeedsStrict"/>
    public bool NeedsStrict { get; init; }

    public bool IsError => Severity >= Severity.Error;

    /// <inheritdoc cref="Message.OneLine"/>
    public string OneLine => new Message(Code, Text, Hint).OneLine;

    public string SeverityName => Severity switch { Severity.Note => "note", Severity.Warning => "warning", _ => "error" };
}

internal sealed record Note(SourceLocation Location, string Text, bool IsMacroCall = false);

/// <summary>A place in the 1976 way: so many lines after a label. <paramref name="Step"/> counts all lines read so far.</summary>
internal readonly record struct Anchor(string Label, int Lines, int Step);
