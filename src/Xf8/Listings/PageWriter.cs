using System.Text;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Listings;

/// <summary>Lays lines out on pages. A page begins only when it gets a line, so none is empty.</summary>
internal sealed class PageWriter(ListingOptions options, string assembler, int linesExpected)
{
    private const int TitleColumns = 32, UsualRow = 48;

    private readonly ByteBuffer text = new((linesExpected + 1) * UsualRow);
    private int page;
    private int linesLeft;

    /// <summary>For the pages that are still to begin.</summary>
    public string Title { get; set; } = "";

    public bool IsEmpty => text.Length == 0;

    public void EndPage() => linesLeft = 0;

    /// <summary>
    /// Writes a line of UTF-8. Nearly every one is ASCII that fits.
    /// Measuring those too would add 58% to the instructions of a build with a listing.
    /// </summary>
    public void Write(ReadOnlySpan<byte> line, int indent = 0)
    {
        line = line.TrimEnd((byte)' ');
        if (line.Length > options.Columns || !Ascii.IsValid(line))
        {
            Write(Encoding.UTF8.GetString(line), indent);
            return;
        }

        BeginPageIfFull();
        text.Write(line);
        EndRow();
    }

    /// <summary>Writes a line. What does not fit goes on further lines, indented.</summary>
    public void Write(ReadOnlySpan<char> line, int indent = 0)
    {
        line = line.TrimEnd(' ');
        int margin = 0;
        do
        {
            BeginPageIfFull();
            line = line[WriteRow(line, margin)..];
            margin = indent;
        }
        while (!line.IsEmpty);
    }

    public ReadOnlyMemory<byte> ToBytes()
    {
        if (!options.MarkParity)
        {
            return text.Memory;
        }

        byte[] marked = Encoding.ASCII.GetBytes(Encoding.UTF8.GetString(text.Written));
        Parity.Mark(marked);
        return marked;
    }

    private int WriteRow(ReadOnlySpan<char> line, int margin)
    {
        int length = DisplayText.Fit(line, options.Columns - margin);
        text.WriteSpaces(margin);
        text.WriteText(line[..length]);
        EndRow();
        return length;
    }

    private void EndRow()
    {
        text.Write("\r\n"u8);
        linesLeft--;
    }

    private void BeginPageIfFull()
    {
        if (!options.Paged || linesLeft > 0)
        {
            return;
        }

        if (page > 0 || options.FirstFormFeed)
        {
            text.WriteText(options.FormFeeds ? "\f" : "\r\n\r\n\r\n");
        }

        linesLeft = options.PageLines;
        page++;
        string facts = $"{assembler}  {options.Date:O}  PAGE {page}";
        int titleWidth = DisplayText.Width(Title);
        int gap = Math.Min(TitleColumns + 2, options.Columns - facts.Length) - titleWidth;
        if (titleWidth + 1 + facts.Length <= options.Columns)
        {
            WriteRow(Title + new string(' ', Math.Max(gap, 1)) + facts, 0);
        }
        else
        {
            // On narrow paper each part gets a line, and keeps the end that matters.
            WriteRow(Title, 0);
            WriteRow(facts.AsSpan(Math.Max(facts.Length - options.Columns, 0)), 0);
        }

        WriteRow("", 0);
    }
}
