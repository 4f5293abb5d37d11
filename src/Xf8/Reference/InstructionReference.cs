namespace Xf8.Reference;

/// <summary>An entry for every mnemonic and alias. Nothing is read until one is asked for.</summary>
internal static class InstructionReference
{
    private static readonly Lazy<List<InstructionEntry>> Loaded = new(Load);

    /// <summary>In alphabetical order.</summary>
    public static IReadOnlyList<InstructionEntry> Entries => Loaded.Value;

    /// <summary>Letter case does not count.</summary>
    public static InstructionEntry? Find(string mnemonic) =>
        Loaded.Value.Find(entry => entry.Mnemonic.Equals(mnemonic, StringComparison.OrdinalIgnoreCase));

    private static List<InstructionEntry> Load()
    {
        List<InstructionEntry> entries = [];
        List<string> lines = [];
        foreach (string line in ReferenceText.LinesOf("instructions.txt").Where(line => line is not ("" or ['#', ..])))
        {
            lines.Add(line);
            if (line.StartsWith("then:", StringComparison.Ordinal))
            {
                string mnemonic = lines[0].Split(':')[0];
                entries.Add(new(mnemonic, Value(lines[0]), Value(lines[1]), Value(lines[2]), lines[3..^1], Value(line)));
                lines.Clear();
            }
        }

        return entries;
    }

    private static string Value(string line) => line.Split(": ", 2)[1];
}
