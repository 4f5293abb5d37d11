namespace Xf8.Diagnostics;

/// <summary>Finds the name that a misspelt one most likely stands for.</summary>
internal sealed class SpellChecker(IEnumerable<string> names)
{
    private const int LongestName = 64;

    private readonly Dictionary<string, string?> answers = [];
    private string[]? candidates;

    // Without a budget, the cost would be the number of errors times the number of symbols.
    private int stepsLeft = 50_000_000;

    public string? Nearest(string misspelt)
    {
        if (!answers.ContainsKey(misspelt) && stepsLeft > 0 && misspelt.Length <= LongestName)
        {
            answers[misspelt] = Search(misspelt);
        }

        return answers.GetValueOrDefault(misspelt);
    }

    private string? Search(string misspelt)
    {
        candidates ??= [.. names];
        stepsLeft -= candidates.Length;
        int allowed = misspelt.Length switch { 1 => 0, <= 4 => 1, <= 8 => 2, _ => 3 };
        string? nearest = null;
        int best = int.MaxValue;
        foreach (string candidate in candidates)
        {
            if (Math.Abs(candidate.Length - misspelt.Length) > allowed || candidate == misspelt)
            {
                continue;
            }

            if (stepsLeft <= 0)
            {
                return null;
            }

            int distance = Distance(misspelt, candidate, allowed);
            stepsLeft -= distance > allowed ? 0 : 8 * candidate.Length;
            int rank = distance > allowed ? int.MaxValue : (distance * 2 * LongestName) + LettersNotShared(misspelt, candidate);
            if (rank < best)
            {
                best = rank;
                nearest = candidate;
            }
        }

        return nearest;
    }

    /// <summary>Breaks ties: swapped, doubled and dropped letters are likelier slips than wrong ones.</summary>
    private static int LettersNotShared(string first, string second) =>
        first.Count(letter => !second.Contains(letter, StringComparison.OrdinalIgnoreCase))
        + second.Count(letter => !first.Contains(letter, StringComparison.OrdinalIgnoreCase));

    /// <summary>Edits between two names, a swap of neighbours being one and letter case none; gives up past a bound.</summary>
    private int Distance(ReadOnlySpan<char> first, ReadOnlySpan<char> second, int bound)
    {
        stepsLeft--;
        while (!first.IsEmpty && !second.IsEmpty && Same(first[0], second[0]))
        {
            stepsLeft--;
            first = first[1..];
            second = second[1..];
        }

        if (first.IsEmpty || second.IsEmpty)
        {
            return first.Length + second.Length;
        }

        if (bound == 0)
        {
            return 1;
        }

        bool swapped = first.Length > 1 && second.Length > 1 && Same(first[0], second[1]) && Same(first[1], second[0]);
        int rest = swapped ? Distance(first[2..], second[2..], bound - 1) : bound;
        rest = Math.Min(rest, Distance(first[1..], second[1..], bound - 1));
        rest = Math.Min(rest, Distance(first[1..], second, bound - 1));
        return 1 + Math.Min(rest, Distance(first, second[1..], bound - 1));
    }

    private static bool Same(char first, char second) => (first | 0x20) == (second | 0x20);
}
