using System.Text;

namespace Xf8.Reference;

/// <summary>A row of the manual's tables, under its heading. Its sentences are Markdown; a note has no cure.</summary>
internal sealed record MessageCause(string Section, string Cause, string? Cure);

/// <summary>All that the manual says of a message code.</summary>
internal sealed record MessageEntry(string Code, IReadOnlyList<MessageCause> Causes)
{
    /// <summary>For an editor's hover.</summary>
    public string ToMarkdown() => Join(
        section => $"**{Code}: {section}**\n\n",
        row => $"- {row.Cause}{(row.Cure is null ? "" : $" *Cure:* {row.Cure}")}\n");

    public string ToText() => Join(
        section => $"{Code}: {section.Replace("`", "")}\n",
        row => row.Cure is null
            ? ReferenceText.Paragraph("  ", row.Cause)
            : ReferenceText.Paragraph("  Cause: ", row.Cause) + ReferenceText.Paragraph("  Cure:  ", row.Cure));

    private string Join(Func<string, string> heading, Func<MessageCause, string> body)
    {
        var text = new StringBuilder();
        foreach (IGrouping<string, MessageCause> section in Causes.GroupBy(row => row.Section))
        {
            text.Append(text.Length > 0 ? "\n" : "").Append(heading(section.Key)).AppendJoin('\n', section.Select(body));
        }

        return text.ToString();
    }
}
