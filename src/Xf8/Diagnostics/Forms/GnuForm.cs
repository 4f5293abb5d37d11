using System.Globalization;
using Xf8.Text;

namespace Xf8.Diagnostics.Forms;

/// <summary>Messages as gcc prints them: place, sentence, source line with the span underlined, notes and hints.</summary>
internal sealed class GnuForm(TextWriter output, bool colour)
{
    private const string Bold = "1", Red = "1;31", Green = "1;32", Magenta = "1;35", Cyan = "1;36";
    private const int LongestWholeLine = 110;
    private const int BytesAroundCaret = 48;

    public static string FirstLine(Diagnostic diagnostic) => new GnuForm(TextWriter.Null, colour: false).Heading(diagnostic);

    public static string Format(Diagnostic diagnostic)
    {
        using var text = new StringWriter { NewLine = "\n" };
        new GnuForm(text, colour: false).Write(diagnostic);
        return text.ToString();
    }

    public void Write(Diagnostic diagnostic)
    {
        output.WriteLine(Heading(diagnostic));
        if (diagnostic.Location is not null)
        {
            Quote(diagnostic.Location.Value);
        }

        foreach (Note note in diagnostic.Notes)
        {
            output.WriteLine($"{Paint(Bold, $"{note.Location}:")} {Paint(Cyan, "note:")} {DisplayText.Safe(note.Text)}");
            Quote(note.Location);
        }

        if (diagnostic.Hint is not null)
        {
            output.WriteLine($"      {Paint(Cyan, "hint:")} {DisplayText.Safe(diagnostic.Hint)}");
        }
    }

    private string Heading(Diagnostic diagnostic)
    {
        string place = Paint(Bold, $"{diagnostic.Location?.ToString() ?? "xf8"}:");
        string kind = Paint(diagnostic.IsError ? Red : Magenta, $"{diagnostic.SeverityName} {diagnostic.Code.Name}:");
        string file = diagnostic.FileNumber is null ? "" : $" (FILE #{diagnostic.FileNumber})";
        return $"{place} {kind} {DisplayText.Safe(diagnostic.Text)}{file}";
    }

    private void Quote(SourceLocation location)
    {
        // Only the part near the caret is searched for the line's end, which may be megabytes away.
        ReadOnlySpan<byte> text = location.Text.Bytes;
        ReadOnlySpan<byte> ahead = text.Slice(location.Offset, Math.Min(text.Length - location.Offset, LongestWholeLine + 1));
        int lineEnd = location.Offset + ahead.Before("\r\n"u8).Length;
        int first = location.LineOffset;
        int last = lineEnd;
        if (last - first > LongestWholeLine)
        {
            first = StartOfCharacter(text, Math.Max(first, location.Offset - BytesAroundCaret));
            last = StartOfCharacter(text, Math.Min(last, location.Offset + BytesAroundCaret));
        }

        string cut = first > location.LineOffset ? "..." : "";
        string line = cut + DisplayText.ExpandTabs(text[first..last]) + (last < lineEnd ? "..." : "");
        int caret = DisplayText.Width(DisplayText.ExpandTabs(text[first..location.Offset]));
        int end = DisplayText.Width(DisplayText.ExpandTabs(text[first..Math.Min(location.EndOffset, last)]));
        string underline = "^".PadRight(end - caret, '~');
        string number = location.Line.ToString(CultureInfo.InvariantCulture).PadLeft(5);
        output.WriteLine($"{number} | {line}".TrimEnd());
        output.WriteLine($"{new string(' ', number.Length)} | {new string(' ', cut.Length + caret)}{Paint(Green, underline)}");
    }

    private static int StartOfCharacter(ReadOnlySpan<byte> utf8, int offset)
    {
        while (offset > 0 && offset < utf8.Length && (utf8[offset] & 0xC0) == 0x80)
        {
            offset--;
        }

        return offset;
    }

    private string Paint(string style, string text) => colour ? $"\e[{style}m{DisplayText.Safe(text)}\e[0m" : DisplayText.Safe(text);
}
