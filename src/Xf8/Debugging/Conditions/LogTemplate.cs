using System.Globalization;
using System.Text;
using Xf8.Text;

namespace Xf8.Debugging.Conditions;

/// <summary>Text with values in braces, as in <c>sent {a} at {dc:x}</c>. Two braces stand for one.</summary>
internal sealed class LogTemplate
{
    private const string Formats = "dxbc";

    private readonly List<(string Before, Expression Value, char Format)> parts = [];
    private readonly string tail;

    public LogTemplate(string text, NameScope names, int start = 0)
    {
        var scanner = new ConditionScanner(text, start);
        var literal = new StringBuilder();
        int index = scanner.Position;
        while (index < text.Length)
        {
            bool isDoubled = text.AsSpan(index) is ['{', '{', ..] or ['}', '}', ..];
            if (text[index] != '{' || isDoubled)
            {
                literal.Append(text[index]);
                index += isDoubled ? 2 : 1;
                continue;
            }

            scanner.MoveTo(index + 1);
            parts.Add((literal.ToString(), new ConditionParser(scanner, names).Parse(), ReadFormat(scanner)));
            literal.Clear();
            scanner.Expect("}");
            index = scanner.End;
        }

        tail = literal.ToString();
    }

    /// <summary>A value in decimal, hexadecimal or binary, or as a character, as the format is d, x, b or c.</summary>
    public static string Format(long value, char format) => format switch
    {
        'x' => value.ToString(value is >= 0 and <= 0xFF ? "X2" : "X4", CultureInfo.InvariantCulture),
        'b' => value.ToString("B8", CultureInfo.InvariantCulture),
        'c' => $"{(char)(byte)value}",
        _ => value.ToString(CultureInfo.InvariantCulture),
    };

    /// <summary>The text, safe for a terminal.</summary>
    public string Render(EvaluationContext context) =>
        DisplayText.Safe(string.Concat(parts.Select(part => part.Before + Format(part.Value.Evaluate(context), part.Format))) + tail);

    private static char ReadFormat(ConditionScanner scanner)
    {
        if (!scanner.Accept(":"))
        {
            return 'd';
        }

        return scanner.NextWord is [var letter] && Formats.Contains(letter)
            ? scanner.TakeWord()[0]
            : throw scanner.Unexpected("d, x, b or c");
    }
}
