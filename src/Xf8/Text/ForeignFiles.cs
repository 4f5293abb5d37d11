using System.Text;
using System.Text.Unicode;

namespace Xf8.Text;

/// <summary>Knows the files that people hand to an assembler by mistake.</summary>
internal static class ForeignFiles
{
    private const int Sample = 4096;
    private const string SaveAsText = "save it as plain text";

    /// <summary>What the file is, in words that can follow "it is"; null if it may be source text.</summary>
    public static string? Describe(byte[] content) => ByMark(content) ?? ByText(SampleOf(content));

    /// <summary>Starts where a tape's leader ends, at an even offset for the sake of UTF-16.</summary>
    private static byte[] SampleOf(ReadOnlySpan<byte> content)
    {
        content = content[(Math.Max(content.IndexOfAnyExcept<byte>(0, 0x7F, 0xFF), 0) & ~1)..];
        return content[..Math.Min(content.Length, Sample)].ToArray();
    }

    private static string? ByMark(ReadOnlySpan<byte> content) => content switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] => content.IndexOf("word/"u8) >= 0 || content.IndexOf("opendocument"u8) >= 0
            ? $"a word-processor document, not source text; {SaveAsText}"
            : "a ZIP archive or a word-processor document, not source text",
        [0xD0, 0xCF, 0x11, 0xE0, ..] or [0xFF, (byte)'W', (byte)'P', (byte)'C', ..] =>
            $"a word-processor document, not source text; {SaveAsText}",
        [0x1F, 0x8B, 8, ..] => "a binary gzip archive, not source text",
        _ when content.StartsWith("{\\rtf"u8) => $"an RTF word-processor document, not source text; {SaveAsText}",
        _ when content.StartsWith("%PDF-"u8) => "a PDF document, not source text",
        [0x7F, (byte)'E', (byte)'L', (byte)'F', ..] or [(byte)'M', (byte)'Z', 0x90, 0, ..] => "a binary program, not source text",
        _ => null,
    };

    private static string? ByText(byte[] sample)
    {
        ReadOnlySpan<byte> text = SourceDecoder.Decode(sample, out _, keepsTail: true);
        if (IsBinary(text, sample) && !CommentedText.IsSource(text, sample))
        {
            return "a binary file, such as a ROM image, not source text";
        }

        // An object tape may follow a line or two of a terminal's dialogue,
        // but source has other lines among any that look like records.
        int records = 0;
        int others = 0;
        string? kind = null;
        foreach (Range range in text.SplitAny("\r\n"u8))
        {
            ReadOnlySpan<byte> line = text[range].Trim(" \t*\u0011\u0013\u001A"u8);
            string? found = RecordKind(line);
            kind = found ?? kind;
            records += found is null ? 0 : 1;
            others += found is null && !line.IsEmpty ? 1 : 0;
            if (others > records + 2)
            {
                break;
            }
        }

        text = text.TrimStart(" \t\r\n"u8);
        bool isWebPage = text.Length > 9
            && (Ascii.EqualsIgnoreCase(text[..9], "<!doctype"u8) || Ascii.EqualsIgnoreCase(text[..5], "<html"u8));
        return records > others ? $"{kind}, not source text"
            : isWebPage ? $"a web page, not source text; {SaveAsText}"
            : null;
    }

    private static string? RecordKind(ReadOnlySpan<byte> line) => line switch
    {
        [(byte)':', .. var digits] when digits.Length >= 10 && IsHex(digits) => "an object file in Intel HEX, or a Formulator tape",
        [(byte)'X', .. var digits] when digits.Length == 17 && IsHex(digits) => "a FAIR-BUG object tape",
        [(byte)'S', .. var digits] when digits.Length == 4 && IsHex(digits) => "a FAIR-BUG object tape",
        [(byte)'S', .. var digits] when digits.Length >= 9 && IsHex(digits) => "an object file of S-records",
        [.., (byte)' ', (byte)'B', _, _, _, _, _, _, _, _, (byte)'F'] when !line[^9..^1].ContainsAnyExcept("NP"u8) =>
            "a BNPF object tape",
        _ => null,
    };

    private static bool IsHex(ReadOnlySpan<byte> digits) => Digits.Read(digits, 16).FirstBad < 0;

    /// <summary>
    /// Text has few control characters but those of layout and of tape readers. What follows its end mark does not count.
    /// </summary>
    private static bool IsBinary(ReadOnlySpan<byte> text, ReadOnlySpan<byte> sample)
    {
        // Nearly every source is told at once. The loop below would be 3% of a short assembly.
        bool hasControls = text.ContainsAnyInRange<byte>(0, 8) || text.ContainsAnyInRange<byte>(0x0B, 0x0C)
            || text.ContainsAnyInRange<byte>(0x0E, 0x1F);
        if (!hasControls && text.ContainsAny(" \t\r\n;"u8))
        {
            return false;
        }

        int controls = 0;
        int length = 0;
        bool hasLine = false;
        for (; length < text.Length && !(text[length] == 0x1A && controls == 0 && (hasLine || length == text.Length - 1)); length++)
        {
            hasLine |= text[length] is (byte)'\r' or (byte)'\n';
            if (CommentedText.IsControl(text[length]))
            {
                controls++;
            }
        }

        int characters = Encoding.UTF8.GetCharCount(text[..length]);
        bool isOneWord = text.IndexOfAny(" \t\r\n;"u8) < 0;
        return (controls > 1 && controls * 20 > characters)
            || (isOneWord && (text.IsEmpty ? sample.Length >= 256 : controls > 0 || (!Utf8.IsValid(sample) && !Ascii.IsValid(text))));
    }
}
