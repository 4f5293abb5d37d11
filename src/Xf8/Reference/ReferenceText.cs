using System.Text;

namespace Xf8.Reference;

/// <summary>Reads the embedded pages, and turns their Markdown into text for a terminal.</summary>
internal static class ReferenceText
{
    private const int Columns = 100;

    public static string[] LinesOf(string resourceName)
    {
        using var reader = new StreamReader(typeof(ReferenceText).Assembly.GetManifestResourceStream(resourceName)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n").Split('\n');
    }

    /// <summary>Keeps the words of each link. Its target is relative to the manual, and leads nowhere from elsewhere.</summary>
    public static string WithoutLinks(string markdown)
    {
        var text = new StringBuilder();
        bool isCode = false;
        int opening = -1;
        for (int i = 0; i < markdown.Length; i++)
        {
            isCode ^= markdown[i] == '`';
            opening = !isCode && markdown[i] == '[' ? text.Length : opening;
            int end = !isCode && opening >= 0 && markdown.AsSpan(i).StartsWith("](") ? markdown.IndexOf(')', i) : -1;
            if (end < 0)
            {
                text.Append(markdown[i]);
                continue;
            }

            text.Remove(opening, 1);
            opening = -1;
            i = end;
        }

        return text.ToString();
    }

    /// <summary>Lines of plain text, of which the first starts with the lead and the others are indented as far.</summary>
    public static string Paragraph(string lead, string markdown)
    {
        var text = new StringBuilder(lead);
        int column = lead.Length;
        foreach (string word in markdown.Replace("`", "").Split(' '))
        {
            if (column > lead.Length && column + 1 + word.Length > Columns)
            {
                text.Append('\n').Append(' ', lead.Length);
                column = lead.Length;
            }

            string spaced = column > lead.Length ? " " + word : word;
            text.Append(spaced);
            column += spaced.Length;
        }

        return text.Append('\n').ToString();
    }
}
