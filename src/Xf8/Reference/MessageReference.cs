namespace Xf8.Reference;

/// <summary>An entry for every message code, from the embedded docs/messages.md, which is read when first asked for.</summary>
internal static class MessageReference
{
    private static readonly Lazy<List<MessageEntry>> Loaded = new(Load);

    public static IReadOnlyList<MessageEntry> Entries => Loaded.Value;

    /// <summary>Letter case does not count.</summary>
    public static MessageEntry? Find(string code) =>
        Loaded.Value.Find(entry => entry.Code.Equals(code, StringComparison.OrdinalIgnoreCase));

    /// <summary>A row starts with its codes, or with an empty cell if it goes on with those of the row above.</summary>
    private static List<MessageEntry> Load()
    {
        List<(string Code, MessageCause Row)> rows = [];
        string section = "";
        string[] codes = [];
        foreach (string line in ReferenceText.LinesOf("messages.md"))
        {
            section = line.StartsWith('#') ? line.TrimStart('#', ' ') : section;
            string[] cells = line.StartsWith('|') ? CellsOf(line) : [];
            if (cells is not ["", ..])
            {
                codes = cells is [['`', ..] first, _, ..] ? [.. first.Split('`').Where(IsCode)] : [];
            }

            foreach (string code in codes)
            {
                string? cure = cells.ElementAtOrDefault(2);
                rows.Add((code, new MessageCause(section, cells[1], cure == "The same." ? rows[^1].Row.Cure : cure)));
            }
        }

        return [.. rows.GroupBy(row => row.Code, row => row.Row).Select(group => new MessageEntry(group.Key, [.. group]))];
    }

    private static bool IsCode(string word) => word is ['E' or 'W' or 'N', ':', _, _];

    private static string[] CellsOf(string line) =>
    [
        .. line.Replace(@"\|", "\0").TrimEnd().Split('|')[1..^1]
            .Select(cell => ReferenceText.WithoutLinks(cell.Trim().Replace('\0', '|'))),
    ];
}
