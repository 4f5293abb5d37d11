namespace Xf8.Editing;

/// <summary>A place as editors count it: lines from 0, and columns from 0 in UTF-16 units.</summary>
internal readonly record struct TextPosition(int Line, int Column);

internal readonly record struct TextRange(TextPosition Start, TextPosition End)
{
    public TextRange(int line, int start, int end)
        : this(new TextPosition(line, start), new TextPosition(line, end))
    {
    }

    public bool HasLine(int line) => line >= Start.Line && line <= End.Line;
}

internal readonly record struct FileRange(string Path, TextRange Range);

internal readonly record struct TextEdit(TextRange Range, string NewText)
{
    public static TextEdit Insert(int line, int column, string text) => new(new TextRange(line, column, column), text);
}

/// <summary>The edits of one file. They do not overlap, and each range refers to the text before any of them.</summary>
internal sealed record FileEdits(string Path, IReadOnlyList<TextEdit> Edits);
