using Xf8.Text;

namespace Xf8.Editing.Features;

/// <summary>Puts users' text into Markdown so that it stays text.</summary>
internal static class Markdown
{
    private const int LongestLine = 200;

    public static string Block(IEnumerable<string> lines)
    {
        string text = string.Join('\n', lines.Select(Shown));
        string fence = "```";
        while (text.Contains(fence))
        {
            fence += "`";
        }

        return $"{fence}f8\n{text}\n{fence}";
    }

    public static string Paragraphs(params IEnumerable<string?> parts) =>
        string.Join("\n\n", parts.Where(part => !string.IsNullOrEmpty(part)));

    private static string Shown(string line)
    {
        string shown = DisplayText.ExpandTabs(System.Text.Encoding.UTF8.GetBytes(line)).TrimEnd();
        int length = DisplayText.Fit(shown, LongestLine);
        return length < shown.Length ? shown[..length] + "..." : shown;
    }
}
