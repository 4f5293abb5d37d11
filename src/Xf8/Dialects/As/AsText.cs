using System.Text;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>AS's rules for the characters of a line: what quotes and brackets protect, and how lines continue.</summary>
internal static class AsText
{
    public static readonly CharacterClass NameCharacters = CharacterClass.AlphanumericAnd("_.");

    /// <summary>A macro's parameter ends at an underscore, which is how names are joined.</summary>
    public static readonly CharacterClass ParameterCharacters = CharacterClass.AlphanumericAnd("");

    /// <summary>
    /// The length of the string that a text starts with; otherwise 1.
    /// A string that is never closed ends at its last quote, or each escaped one would search the line again.
    /// </summary>
    public static int PieceLength(ReadOnlySpan<byte> text) =>
        StartsString(text) ? ClosedLength(text) ?? (text.LastIndexOf(text[0]) + 1) : 1;

    /// <summary>The length of a string with both its quotes, or null if it is never closed.</summary>
    public static int? ClosedLength(ReadOnlySpan<byte> quoted)
    {
        for (int i = 1; i < quoted.Length; i += quoted[i] == '\\' ? EscapeLength(quoted[i..]) : 1)
        {
            if (quoted[i] == quoted[0])
            {
                return i + 1;
            }
        }

        return null;
    }

    /// <summary>The length of what a text starts with in braces, both included; 0 if they are never closed.</summary>
    public static int BracedLength(ReadOnlySpan<byte> text)
    {
        for (int i = 1; i < text.Length; i += PieceLength(text[i..]))
        {
            if (text[i] == '}')
            {
                return i + 1;
            }
        }

        return 0;
    }

    public static bool IsName(string word) =>
        word.Length > 0 && !char.IsAsciiDigit(word[0])
        && word.All(letter => char.IsAscii(letter) && NameCharacters.Contains((byte)letter));

    /// <summary>Takes a name, or nothing if it would start with a digit.</summary>
    public static ReadOnlySpan<byte> TakeName(scoped ref LineScanner scanner) =>
        scanner.AtDigit ? default : scanner.Take(NameCharacters);

    /// <summary>Takes the characters of a name, and the section in square brackets that may follow them.</summary>
    public static void TakeSymbol(ref LineScanner scanner)
    {
        bool hasName = !scanner.Take(NameCharacters).IsEmpty;
        if (!hasName || scanner.Current != '[')
        {
            return;
        }

        LineScanner ahead = scanner;
        ahead.Index++;
        ahead.Take(NameCharacters);
        if (ahead.Current == ']')
        {
            scanner.Index = ahead.Index + 1;
        }
    }

    public static byte[] UpperCaseOutsideStrings(byte[] argument)
    {
        byte[] upper = [.. argument];
        for (int i = 0; i < upper.Length; i += PieceLength(upper.AsSpan(i)))
        {
            if (char.IsAsciiLetterLower((char)upper[i]))
            {
                upper[i] -= 'a' - 'A';
            }
        }

        return upper;
    }

    /// <summary>Takes the text up to a comma outside brackets, a comment or the end, without the blanks around it.</summary>
    public static ReadOnlySpan<byte> TakeArgument(scoped ref LineScanner scanner)
    {
        scanner.SkipBlanks();
        int first = scanner.Index;
        int last = first;
        for (int depth = 0; !scanner.AtEndOrComment && (depth > 0 || scanner.Current != ','); scanner.SkipBlanks())
        {
            depth += scanner.Current switch { (byte)'(' or (byte)'[' => 1, (byte)')' or (byte)']' => -1, _ => 0 };
            scanner.Index += PieceLength(scanner.Rest);
            last = scanner.Index;
        }

        return scanner.Line[first..last];
    }

    public static List<byte[]> TakeArguments(ref LineScanner scanner)
    {
        List<byte[]> arguments = [];
        for (bool more = !scanner.AtEndOrComment; more; more = scanner.Accept(','))
        {
            arguments.Add(TakeArgument(ref scanner).ToArray());
        }

        return arguments;
    }

    /// <summary>Takes all the arguments, in upper case and without quotes.</summary>
    public static List<string> TakeWords(ref LineScanner scanner) =>
        TakeArguments(ref scanner).ConvertAll(argument => Unquoted(argument).ToUpperInvariant());

    public static string Unquoted(ReadOnlySpan<byte> argument) => Encoding.UTF8.GetString(argument).Trim('"');

    /// <summary>The offset of the first brace outside strings and comments, or -1.</summary>
    public static int IndexOfBrace(ReadOnlySpan<byte> line)
    {
        for (int i = 0; i < line.Length && line[i] != ';'; i += PieceLength(line[i..]))
        {
            if (line[i] == '{')
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>
    /// Joins each line that ends in a backslash to the next, by blanking out the break. Within a string or a word blanks would
    /// show, so the rest of the line moves up, and the blanks follow it.
    /// </summary>
    public static byte[] WithLinesJoined(SourceText text, bool evenInComments)
    {
        byte[] code = text.Bytes;
        int next;
        for (int offset = 0; offset < code.Length; offset = next)
        {
            ReadOnlySpan<byte> line = text.LineAt(offset, out next);
            if (line is not [.., (byte)'\\'] || line[0] == '*')
            {
                continue;
            }

            byte opener = OpenAtEnd(line);
            if (opener != 0 && !evenInComments)
            {
                continue;
            }

            code = code == text.Bytes ? [.. code] : code;
            int end = offset + line.Length - 1;
            bool splitsWord = opener == 0 && line.Length > 1 && NameCharacters.Contains(line[^2])
                && next < code.Length && NameCharacters.Contains(code[next]);
            if (opener is (byte)'"' or (byte)'\'' || (splitsWord && evenInComments))
            {
                next = CloseUp(text, code, end, next);
            }
            else
            {
                code.AsSpan(end..next).Fill((byte)' ');
            }
        }

        return code;
    }

    /// <summary>Moves the lines that continue a string or a word up to its end. Gives the offset of the line after them.</summary>
    private static int CloseUp(SourceText text, byte[] code, int end, int offset)
    {
        bool continues;
        int endOfLine;
        do
        {
            ReadOnlySpan<byte> line = text.LineAt(offset, out int next);
            continues = line is [.., (byte)'\\'];
            endOfLine = offset + line.Length;
            ReadOnlySpan<byte> kept = continues ? line[..^1] : line;
            kept.CopyTo(code.AsSpan(end));
            end += kept.Length;
            offset = next;
        }
        while (continues);

        code.AsSpan(end..endOfLine).Fill((byte)' ');
        return offset;
    }

    /// <summary>A formula may hold quotes. The search for its end is bounded, since each string may start one.</summary>
    private static int EscapeLength(ReadOnlySpan<byte> escape)
    {
        const int LongestFormula = 256;
        int close = escape.StartsWith("\\{"u8) ? escape[..Math.Min(escape.Length, LongestFormula)].IndexOf((byte)'}') : -1;
        return close < 0 ? 2 : close + 1;
    }

    private static bool StartsString(ReadOnlySpan<byte> text) => text is [(byte)'"' or (byte)'\'', ..];

    /// <summary>The semicolon or the quote that starts what a line ends in; 0 if it ends in code.</summary>
    private static byte OpenAtEnd(ReadOnlySpan<byte> line)
    {
        for (int i = 0; i < line.Length; i += PieceLength(line[i..]))
        {
            if (line[i] == ';' || (StartsString(line[i..]) && ClosedLength(line[i..]) is null))
            {
                return line[i];
            }
        }

        return 0;
    }
}
