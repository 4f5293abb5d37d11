using System.Text;
using Xf8.Text;

namespace Xf8.Editing;

/// <summary>A file's text as an editor has it. It never changes.</summary>
internal sealed class EditorText
{
    /// <summary>Each has its line end, but for the last, which may be empty.</summary>
    private readonly List<string> lines;

    /// <inheritdoc cref="SourceText.IsSingleByte"/>
    private readonly bool isSingleByte;

    private EditorText(List<string> lines, bool isSingleByte)
    {
        this.lines = lines;
        this.isSingleByte = isSingleByte;
    }

    public int LineCount => lines.Count;

    public string NewLine => LineCount > 1 ? lines[0][this[0].Length..] : "\n";

    public TextRange Whole => new(default, new TextPosition(LineCount - 1, lines[^1].Length));

    /// <summary>The bytes that saving would give, as far as the assembler can tell.</summary>
    public byte[] Content => field ??= Encode();

    /// <summary>A line without its end. Past the last, lines are empty.</summary>
    public string this[int line] => line < LineCount ? lines[line].TrimEnd('\r', '\n') : "";

    public static EditorText Read(byte[] content)
    {
        string text = SourceDecoder.AsShown(content, out bool isSingleByte);
        return new EditorText(Split(text), isSingleByte);
    }

    /// <summary>Another text for the same file, which keeps its encoding.</summary>
    public EditorText With(string text) => new(Split(text), isSingleByte);

    /// <summary>Each edit refers to the text that the one before it left. A place outside the text means the nearest inside.</summary>
    public EditorText AfterEach(IEnumerable<TextEdit> edits)
    {
        var edited = new EditorText([.. lines], isSingleByte);
        foreach (TextEdit edit in edits)
        {
            edited.Apply(edit);
        }

        return edited;
    }

    /// <summary>Each edit refers to this text.</summary>
    public EditorText AfterAll(IEnumerable<TextEdit> edits) =>
        AfterEach(edits.OrderBy(edit => (edit.Range.Start.Line, edit.Range.Start.Column)).Reverse());

    /// <summary>For a location in this very text, not in a macro's expansion.</summary>
    public TextPosition StartOf(SourceLocation location) => new(location.Line - 1, ColumnOf(location, location.Offset));

    /// <inheritdoc cref="StartOf"/>
    public TextRange RangeOf(SourceLocation location) =>
        new(StartOf(location), new TextPosition(location.Line - 1, ColumnOf(location, location.EndOffset)));

    private static List<string> Split(string text)
    {
        List<string> lines = [];
        ReadOnlySpan<char> rest = text;
        for (int end = rest.IndexOfAny('\r', '\n'); end >= 0; end = rest.IndexOfAny('\r', '\n'))
        {
            int length = end + (rest[end..].StartsWith("\r\n") ? 2 : 1);
            lines.Add(rest[..length].ToString());
            rest = rest[length..];
        }

        lines.Add(rest.ToString());
        return lines;
    }

    /// <summary>The editor counts the filler that the assembler has dropped.</summary>
    private int ColumnOf(SourceLocation location, int offset)
    {
        int units = Encoding.UTF8.GetCharCount(location.Text.Bytes.AsSpan(location.LineOffset..offset));
        ReadOnlySpan<char> line = location.Line <= LineCount ? lines[location.Line - 1].AsSpan().TrimEnd("\r\n") : default;
        if (!line.ContainsAny('\0', '\f') && !line.ContainsAnyExceptInRange('\0', '~'))
        {
            return Math.Min(units, line.Length);
        }

        int column = 0;
        while (column < line.Length && (units > 0 || SourceDecoder.IsFiller(line[column])))
        {
            units -= SourceDecoder.IsFiller(line[column]) ? 0 : 1;
            column++;
        }

        return column;
    }

    private TextPosition Clamp(TextPosition position) =>
        position.Line >= LineCount ? Whole.End : position with { Column = Math.Min(position.Column, this[position.Line].Length) };

    private void Apply(TextEdit edit)
    {
        TextPosition start = Clamp(edit.Range.Start);
        TextPosition end = Clamp(edit.Range.End);
        end = (end.Line, end.Column).CompareTo((start.Line, start.Column)) < 0 ? start : end;

        // The line above is split again too, since its CR may gain an LF.
        int first = Math.Max(start.Line - 1, 0);
        string above = first < start.Line ? lines[first] : "";
        List<string> parts = Split(above + lines[start.Line][..start.Column] + edit.NewText + lines[end.Line][end.Column..]);
        if (end.Line < LineCount - 1)
        {
            parts.RemoveAt(parts.Count - 1);
        }

        // Overwriting moves no other line, which matters when an editor sends an edit for each line of a file.
        int replaced = end.Line - first + 1;
        int common = Math.Min(replaced, parts.Count);
        for (int i = 0; i < common; i++)
        {
            lines[first + i] = parts[i];
        }

        lines.RemoveRange(first + common, replaced - common);
        lines.InsertRange(first + common, parts[common..]);
    }

    private byte[] Encode()
    {
        byte[] utf8 = Encoding.UTF8.GetBytes(string.Concat(lines));
        if (Ascii.IsValid(utf8) && !utf8.Contains((byte)0))
        {
            return utf8;
        }

        byte[]? narrow = isSingleByte ? Windows1252.FromUtf8(utf8) : null;
        bool fits = narrow is not null && Windows1252.ToUtf8(narrow).SequenceEqual(utf8);

        // The mark leaves the decoder nothing to guess.
        return fits ? narrow! : [.. Encoding.UTF8.Preamble, .. utf8];
    }
}
