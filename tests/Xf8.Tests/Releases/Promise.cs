using System.Globalization;
using System.Text.RegularExpressions;

namespace Xf8.Tests.Releases;

/// <summary>One line of a release's table: a command, and what programs rely on when they run it.</summary>
internal sealed record Promise(string Release, string Folder, string Command, int Status, string[] Codes, Result[] Results)
{
    public static IReadOnlyList<Promise> All { get; } =
    [
        .. Directory.EnumerateDirectories(Repository.PathOf("tests/releases"))
            .Order(StringComparer.Ordinal)
            .SelectMany(folder => ReadTable(Path.GetFileName(folder))),
    ];

    /// <summary>As a shell would part them, the program's name first.</summary>
    public string[] Words => [.. Regex.Matches(Command, @"'[^']*'|\S+").Select(word => word.Value.Trim('\''))];

    public string PathOf(string relative) => Repository.PathOf($"tests/releases/{Release}/{relative}");

    public byte[] Written(string name) => File.ReadAllBytes(PathOf($"written/{name}"));

    private static IEnumerable<Promise> ReadTable(string release)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        string folder = "";
        foreach (string line in File.ReadLines(Repository.PathOf($"tests/releases/{release}/commands.txt")))
        {
            if (line.StartsWith('['))
            {
                folder = line.Trim('[', ']');
            }
            else if (line != "" && !line.StartsWith('#'))
            {
                string[] columns = line.Split('|', StringSplitOptions.TrimEntries);
                int status = int.Parse(columns[1], CultureInfo.InvariantCulture);
                Result[] results = [.. columns[3].Split(';', Tidy).Select(Result.Parse)];
                yield return new Promise(release, folder, columns[0], status, columns[2].Split(' ', Tidy), results);
            }
        }
    }
}

/// <summary>A claim about a file or a stream, such as "a.hex is sum.hex".</summary>
internal sealed record Result(string Subject, string Verb, string Rest)
{
    public static Result Parse(string text)
    {
        string[] parts = text.Split(' ', 3);
        return new Result(parts[0], parts[1], parts.ElementAtOrDefault(2) ?? "");
    }
}
