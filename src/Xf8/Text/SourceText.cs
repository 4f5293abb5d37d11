using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace Xf8.Text;

/// <summary>Decoded UTF-8 text. Its bytes have the positions from <see cref="Start"/> on, which no other text shares.</summary>
internal sealed class SourceText(string name, byte[] bytes, int start)
{
    private List<int>? lineStarts;

    public string Name => name;

    public byte[] Bytes { get; } = bytes;

    /// <summary>What the parser reads: the same, but perhaps with comments blanked out.</summary>
    public byte[] Code { get; set; } = bytes;

    public int Start => start;

    /// <summary>Finds where spans end. A text that belongs to no dialect is JSON if its name says so, and otherwise words.</summary>
    [AllowNull]
    public Lexer Lexer
    {
        get => field ?? (name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? new JsonLexer() : new WordLexer());
        init;
    }

    /// <summary>The file was saved as Windows-1252, so each character of a string is one byte.</summary>
    public bool IsSingleByte { get; init; }

    /// <summary>For a line of a macro with its arguments put in, the text that holds the line as it was written.</summary>
    public SourceText? Origin { get; init; }

    public int OriginPosition { get; init; }

    /// <summary>The line that starts at an offset, without its end; <paramref name="next"/> is where the next one starts.</summary>
    public ReadOnlySpan<byte> LineAt(int offset, out int next) => LineIn(Bytes, offset, out next);

    public ReadOnlySpan<byte> CodeAt(int offset, out int next) => LineIn(Code, offset, out next);

    public ReadOnlyMemory<byte> CodeOfLine(int position) => Code.AsMemory(position - start, CodeAt(position - start, out _).Length);

    /// <summary>The span that starts at a position: by default, the token there.</summary>
    public SourceLocation Locate(int position, Extent extent = Extent.Token)
    {
        // Where lines were joined, the parser's position may lie within a character of the text as it was written.
        int offset = NextBoundary(position - start);
        if (Origin is not null)
        {
            return new SourceLocation(this, Origin.Locate(OriginPosition).Line, 0, offset) { Extent = extent };
        }

        lineStarts ??= FindLineStarts();
        int found = lineStarts.BinarySearch(offset);
        int line = found >= 0 ? found : ~found - 1;
        return new SourceLocation(this, line + 1, lineStarts[line], offset) { Extent = extent };
    }

    /// <summary>The first offset from this one on that does not lie within a character.</summary>
    public int NextBoundary(int offset)
    {
        while (offset < Bytes.Length && (Bytes[offset] & 0xC0) == 0x80)
        {
            offset++;
        }

        return offset;
    }

    /// <summary>A part of the text in the bytes that it was saved as; UTF-16 counts as UTF-8.</summary>
    public ReadOnlySpan<byte> AsSaved(ReadOnlySpan<byte> part) => IsSingleByte ? Windows1252.FromUtf8(part) : part;

    public static int CountCharacters(ReadOnlySpan<byte> utf8)
    {
        // Each message counts its line up to its column. On a line with 5,000 of them, this makes the run seven times as fast.
        if (Ascii.IsValid(utf8))
        {
            return utf8.Length;
        }

        int count = 0;
        foreach (byte unit in utf8)
        {
            count += (unit & 0xC0) == 0x80 ? 0 : 1;
        }

        return count;
    }

    private static ReadOnlySpan<byte> LineIn(byte[] text, int offset, out int next)
    {
        ReadOnlySpan<byte> rest = text.AsSpan(offset);
        int length = rest.IndexOfAny((byte)'\r', (byte)'\n');
        if (length < 0)
        {
            next = text.Length;
            return rest;
        }

        bool twoByteEnd = rest[length] == '\r' && length + 1 < rest.Length && rest[length + 1] == '\n';
        next = offset + length + (twoByteEnd ? 2 : 1);
        return rest[..length];
    }

    private List<int> FindLineStarts()
    {
        List<int> starts = [0];
        for (LineAt(0, out int next); next < Bytes.Length; LineAt(next, out next))
        {
            starts.Add(next);
        }

        return starts;
    }
}
