using System.Globalization;
using System.Text.RegularExpressions;
using Xf8.Text;

namespace Xf8.Tests.Routines;

/// <summary>What the comment above a routine of lib/ promises.</summary>
internal sealed partial record RoutineHead(string Name, string In, string Out, string Changes, int Bytes, string Clocks)
{
    public static List<RoutineHead> AllIn(string file) =>
    [
        .. Pattern().Matches(LibraryFiles.Read(file)).Select(head => new RoutineHead(
            head.Groups[6].Value, head.Groups[1].Value, head.Groups[2].Value, head.Groups[3].Value,
            int.Parse(head.Groups[4].Value, CultureInfo.InvariantCulture), head.Groups[5].Value)),
    ];

    /// <summary>The registers that some words name, as a test spells them.</summary>
    public static List<string> RegistersIn(string words) =>
    [
        .. Register().Matches(words).SelectMany(IEnumerable<string> (match) => match.Value switch
        {
            "K" => ["k", "r12", "r13"],
            "Q" => ["r14", "r15"],
            ['r', ..] when match.Groups[2].Success => Numbered(match.Groups[1].Value, match.Groups[2].Value),
            _ => [match.Value.ToLowerInvariant()],
        }),
    ];

    private static IEnumerable<string> Numbered(string first, string last)
    {
        int start = int.Parse(first, CultureInfo.InvariantCulture);
        return Enumerable.Range(start, int.Parse(last, CultureInfo.InvariantCulture) - start + 1).Select(number => $"r{number}");
    }

    [GeneratedRegex(@";\tIn\t(.*)\n(?:;\tOut\t(.*)\n)?;\tChanges\t(.*)\n;\tBytes\t(\d+)\n;\tClocks\t(.*)\n(\w+)")]
    private static partial Regex Pattern();

    [GeneratedRegex(@"\b(?:r(\d+)(?:-r(\d+))?|A|W|DC|K|Q)\b")]
    private static partial Regex Register();
}
