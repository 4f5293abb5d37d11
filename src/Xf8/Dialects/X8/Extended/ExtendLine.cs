using System.Text;
using Xf8.Diagnostics;
using Xf8.Text;

namespace Xf8.Dialects.X8.Extended;

/// <summary>Finds the line that turns extended X8 on, and the places that needed it in a program that has none.</summary>
internal static class ExtendLine
{
    /// <summary>The first line with more than a comment. It is empty if there is none.</summary>
    public static ReadOnlySpan<byte> FirstStatement(SourceText text)
    {
        int offset = 0;
        while (offset < text.Bytes.Length)
        {
            var scanner = new LineScanner(text.LineAt(offset, out offset), 0);
            scanner.SkipBlanks();
            if (!scanner.AtEndOrComment)
            {
                return scanner.Line;
            }
        }

        return default;
    }

    /// <summary>It counts in column 1 or after a label too, so that such a slip gives only its own message.</summary>
    public static bool Is(ReadOnlySpan<byte> line)
    {
        var scanner = new LineScanner(line, 0);
        ReadOnlySpan<byte> label = scanner.TakeField();
        scanner.SkipBlanks();
        return Ascii.EqualsIgnoreCase(label, ".EXTEND"u8) || Ascii.EqualsIgnoreCase(scanner.TakeField(), ".EXTEND"u8);
    }

    /// <summary>The extended form that a message is about, in words; or null. <see cref="X8Hints"/> knows the operators.</summary>
    public static string? FormAt(Code code, int position, SourceSet sources)
    {
        if (code == Code.LineOverflow)
        {
            return "long lines";
        }

        if (code != Code.IllegalLabel && code != Code.OperandSyntax && code != Code.DigitOutsideRadix)
        {
            return null;
        }

        SourceText text = sources.TextAt(position);
        var scanner = new LineScanner(text.Bytes.AsSpan(position - text.Start), position);
        char before = (char)sources.ByteBefore(position);
        return (char)scanner.Current switch
        {
            'x' or 'X' when code == Code.DigitOutsideRadix && before == '0' => "numbers such as 0x1F",
            _ when code == Code.DigitOutsideRadix => null,
            ':' when code == Code.IllegalLabel && char.IsAsciiLetterOrDigit(before) => "labels that end with ':'",
            '=' when code == Code.OperandSyntax && before == '!' => "comparisons",
            _ => scanner.Take(X8Vocabulary.NameCharacters).Contains((byte)'_') ? "'_' in names" : null,
        };
    }
}
