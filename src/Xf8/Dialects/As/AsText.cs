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
        for (int i = 1; i < quoted.Length; i += quoted[i] == '\\' ? 2 : 1)
        {
            if (quoted[i] == quoted[0])
            {
                return i + 1;
            }
        }

        return null;
    }

    /// <summary>Takes the text up to a comma outside brackets, a comment or the end, without the blanks around it.</summary>
    public static ReadOnlySpan<byte> TakeArgument(scoped ref LineScanner scanner)
    {
        scanner.SkipBlanks();
        int first = scanner.Index, last = first;
        for (int depth = 0; !scanner.AtEndOrComment && (depth > 0 || scanner.Current != ','); scanner.SkipBlanks())
        {
            depth += scanner.Current switch { (byte)'(' or (byte)'[' => 1, (byte)')' or (byte)']' => -1, _ => 0 };
            last = scanner.Index += PieceLength(scanner.Rest);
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

    /// <summary>Joins each line whose code ends in a backslash to the next, by blanking out the break.</summary>
    public static byte[] WithLinesJoined(SourceText text)
    {
        byte[] code = text.Bytes;
        for (int offset = 0, next; offset < code.Length; offset = next)
        {
            ReadOnlySpan<byte> line = text.LineAt(offset, out next);
            if (line is [.., (byte)'\\'] && !EndsInCommentOrString(line))
            {
                code = code == text.Bytes ? [.. code] : code;
                code.AsSpan((offset + line.Length - 1)..next).Fill((byte)' ');
            }
        }

        return code;
    }

    private static bool StartsString(ReadOnlySpan<byte> text) => text is [(byte)'"' or (byte)'\'', ..];

    private static bool EndsInCommentOrString(ReadOnlySpan<byte> line)
    {
        for (int i = 0; i < line.Length; i += PieceLength(line[i..]))
        {
            if (line[i] == ';' || line[0] == '*' || (StartsString(line[i..]) && ClosedLength(line[i..]) is null))
            {
                return true;
            }
        }

        return false;
    }
}
