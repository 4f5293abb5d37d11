using System.Text;
using System.Text.Unicode;

namespace Xf8.Text;

/// <summary>Tells source whose comments hold control characters from a binary file, before its dialect is known.</summary>
internal static class CommentedText
{
    private const byte EndOfFile = 0x1A;

    private static readonly CharacterClass InName = CharacterClass.AlphanumericAnd("_.:,$");

    /// <summary>Text has few of these. The others are those of layout and of tape readers.</summary>
    public static bool IsControl(byte character) =>
        character is < 0x20 and not ((byte)'\t' or (byte)'\r' or (byte)'\n' or 0x1B or (>= 0x11 and <= 0x14));

    /// <summary>Whether the text, decoded from the sample, reads as source with every control character in a comment.</summary>
    public static bool IsSource(ReadOnlySpan<byte> text, ReadOnlySpan<byte> sample)
    {
        text = text.Before(EndOfFile);
        int statements = 0;
        bool hasOtherCode = false;
        bool isInBlock = false;
        foreach (Range range in text.SplitAny("\r\n"u8))
        {
            ReadOnlySpan<byte> code = CodeOf(text[range], ref isInBlock);
            bool isStatement = StartsAsStatement(code);

            // Fairchild's comments have no mark, so anything may follow an operator.
            if (!isStatement && (!Ascii.IsValid(code) || HasControl(code)))
            {
                return false;
            }

            statements += isStatement ? 1 : 0;
            hasOtherCode |= !isStatement && code.ContainsAnyExcept(" \t"u8);
        }

        // A few bytes of code can pass for one line, since ' ', '*', ';' and the letters are all opcodes.
        bool isPlain = SourceDecoder.IsUnicode(sample) || (Utf8.IsValid(sample) && !sample.Contains((byte)0));
        bool hasLineEnd = text.ContainsAny("\r\n"u8);
        return statements switch
        {
            0 => isPlain && hasLineEnd && !hasOtherCode && OpensWithComment(text),
            1 => isPlain || (hasLineEnd && !hasOtherCode),
            _ => true,
        };
    }

    private static bool OpensWithComment(ReadOnlySpan<byte> text) =>
        text.TrimStart(" \t\r\n"u8) is [(byte)';', ..] or [(byte)'/', (byte)'*', ..] or [(byte)'*', (byte)' ' or (byte)'*', ..];

    private static bool HasControl(ReadOnlySpan<byte> code)
    {
        foreach (byte character in code)
        {
            if (IsControl(character))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The line up to its first comment, after any block comment that the lines above left open.</summary>
    private static ReadOnlySpan<byte> CodeOf(ReadOnlySpan<byte> line, ref bool isInBlock)
    {
        if (isInBlock)
        {
            int closer = line.IndexOf("*/"u8);
            isInBlock = closer < 0;
            line = isInBlock ? default : line[(closer + 2)..];
        }

        if (line.TrimStart(" \t"u8) is [(byte)'*', ..])
        {
            return default;
        }

        line = line.Before((byte)';');
        int opener = line.IndexOf("/*"u8);
        if (opener < 0)
        {
            return line;
        }

        isInBlock = line.LastIndexOf("*/"u8) < line.LastIndexOf("/*"u8);
        return line[..opener];
    }

    /// <summary>Perhaps a label, then an operator with blanks around it.</summary>
    private static bool StartsAsStatement(ReadOnlySpan<byte> code)
    {
        var scanner = new LineScanner(code, 0);
        scanner.Take(InName);
        if (!scanner.AtBlank)
        {
            return false;
        }

        scanner.SkipBlanks();
        bool isOperator = scanner.Accept('=');
        if (!isOperator)
        {
            scanner.Accept('.');
            bool startsWithLetter = scanner.AtLetter;
            isOperator = scanner.Take(InName).Length >= 2 && startsWithLetter;
        }

        return isOperator && (scanner.AtEnd || scanner.AtBlank);
    }
}
