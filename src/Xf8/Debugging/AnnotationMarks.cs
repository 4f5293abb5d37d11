using Xf8.Projects;

namespace Xf8.Debugging;

/// <summary>Where an annotation starts and ends in a line of text.</summary>
internal static class AnnotationMarks
{
    public static readonly string[] Kinds = ["test", "assert", "log", "ignore"];

    public static ReadOnlySpan<byte> Mark => "xf8:"u8;

    public static bool HasMark(ReadOnlySpan<byte> text) => text.IndexOf(Mark) >= 0 || text.IndexOf("XF8:"u8) >= 0;

    public static bool HasMark(DebugInfo program) => program.Files.Any(file => HasMark(file.Bytes));

    public static bool StartsWithMark(ReadOnlySpan<byte> text) => text.StartsWith(Mark) || text.StartsWith("XF8:"u8);

    /// <summary>The text asks for the next comment line.</summary>
    public static bool GoesOn(string text) => text is [.., ','] or [.., '-', '>'];

    /// <summary>The first mark that is neither a label nor inside a string, or -1.</summary>
    public static int FindMark(ReadOnlySpan<byte> line)
    {
        for (int i = 0; i < line.Length; i++)
        {
            ReadOnlySpan<byte> rest = line[(i + 1)..];
            if (line[i] == ';' || (i == 0 && line[i] == '*'))
            {
                return MarkAfter(line, i);
            }

            if (line[i] is (byte)'"' or (byte)'\'')
            {
                // dasm writes a character with one quote, so a quote counts only if its partner comes before any comment.
                int partner = rest.IndexOf(line[i]);
                bool isString = partner >= 0
                    && (line[i] == '"' || (rest[..partner].IndexOf(" ;"u8) < 0 && rest[..partner].IndexOf("\t;"u8) < 0));
                i += isString ? partner + 1 : 1;
            }
            else if (IsMarkAt(line, i) && line[..i].ContainsAnyExcept(" \t"u8))
            {
                // On a card, whatever follows the operands is a comment.
                return i;
            }
        }

        return -1;
    }

    public static int MarkAfter(ReadOnlySpan<byte> line, int start)
    {
        for (int i = start + 1; i < line.Length; i++)
        {
            if (IsMarkAt(line, i))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>A mark that follows a quote or a letter is only being talked about.</summary>
    private static bool IsMarkAt(ReadOnlySpan<byte> line, int index) =>
        index > 0 && StartsWithMark(line[index..]) && " \t;*"u8.Contains(line[index - 1]);

    /// <summary>Where an annotation ends: at the next mark, or at a second comment unless it is a log.</summary>
    public static int LengthOf(ReadOnlySpan<byte> text, bool isLog)
    {
        byte quote = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (quote != 0)
            {
                quote = text[i] == quote ? default : quote;
                i += text[i] == '\\' ? 1 : 0;
            }
            else if (IsMarkAt(text, i) || (text[i] == ';' && !isLog) || text[i..].StartsWith("*/"u8))
            {
                return isLog ? text[..i].TrimEnd(" \t;"u8).Length : i;
            }
            else if (!isLog && (text[i] == '"' || text[i..] is [(byte)'\'', _, (byte)'\'', ..]))
            {
                quote = text[i];
            }
        }

        return text.Length;
    }
}
