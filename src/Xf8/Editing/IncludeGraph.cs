using System.Text;
using Xf8.Projects.Settings;
using Xf8.Text;

namespace Xf8.Editing;

/// <summary>
/// Guesses, from the names in include lines and in xf8.json, which files may lead to another. Only a build can tell whether one does.
/// </summary>
internal sealed class IncludeGraph(IDisk disk)
{
    public const int MostEntries = 20_000, MostSources = 2_000, MostBytes = 64 << 20;

    private static readonly string[] Extensions =
        [".asm", ".ms", ".inc", ".h", ".s", ".a", ".i", ".f8", ".x8", ".src", ".mac", ".def", ".dasm"];

    private readonly HashSet<(string Folder, bool IsDeep)> scanned = [];
    private readonly Dictionary<string, Source> saved = [];
    private readonly Dictionary<string, Source> open = [];
    private int entries;
    private long bytes;

    private IEnumerable<KeyValuePair<string, Source>> Sources => open.Concat(saved.Where(source => !open.ContainsKey(source.Key)));

    public static bool IsSource(string path) => Extensions.Contains(Path.GetExtension(path).ToLowerInvariant());

    public static bool IsSettings(string path) => Path.GetFileName(path) == SettingsFile.FileName;

    public void SetOpen(IReadOnlyDictionary<string, Document> documents)
    {
        foreach ((string key, Document document) in documents)
        {
            if (open.GetValueOrDefault(key)?.Text != document.Text)
            {
                open[key] = new Source(document.Path, NamesIn(document.Path, document.Text.Content), document.Text);
            }
        }
    }

    /// <summary>Reads the sources of a folder, once. The nearest come first, in case a limit is reached.</summary>
    public void Scan(string folder, bool isDeep, CancellationToken cancellation)
    {
        Queue<string> folders = new(scanned.Contains((folder, isDeep)) ? [] : [folder]);
        while (folders.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (FolderEntry entry in disk.EntriesOf(folders.Dequeue()).Take(MostEntries - entries))
            {
                entries++;
                if (!entry.IsFolder)
                {
                    Add(entry.Path);
                }
                else if (isDeep && Path.GetFileName(entry.Path) is not (['.', ..] or "node_modules"))
                {
                    folders.Enqueue(entry.Path);
                }
            }
        }

        scanned.Add((folder, isDeep));
    }

    /// <summary>The files that may lead to one. Those that nothing includes come first, and among them the nearest.</summary>
    public List<string> IncludersOf(string path)
    {
        ILookup<string, string> includers = Sources
            .SelectMany(source => source.Value.Names, (source, name) => (source.Value.Path, Name: name))
            .ToLookup(pair => pair.Name, pair => pair.Path, StringComparer.OrdinalIgnoreCase);
        List<string> found = [path];
        HashSet<string> seen = [path];
        for (int i = 0; i < found.Count; i++)
        {
            List<string> added = [.. includers[StemOf(found[i])].Where(includer => !seen.Contains(includer)).Distinct()];
            seen.UnionWith(added);
            found.AddRange(added);
        }

        return
        [
            .. found.Skip(1)
                .OrderBy(includer => includers[StemOf(includer)].Any(other => other != includer))
                .ThenByDescending(includer => FolderOf(includer).AsSpan().CommonPrefixLength(FolderOf(path)))
                .ThenBy(includer => FolderOf(includer).Length)
                .ThenBy(includer => includer, StringComparer.Ordinal),
        ];
    }

    /// <summary>Every source. Those that no other seems to include come first.</summary>
    public List<string> RootsFirst()
    {
        var included = Sources.Where(source => !IsSettings(source.Value.Path))
            .SelectMany(source => source.Value.Names)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        IEnumerable<string> paths = Sources.Select(source => source.Value.Path).Where(IsSource);
        return [.. paths.OrderBy(path => included.Contains(StemOf(path))).ThenBy(path => path, StringComparer.Ordinal)];
    }

    private static string FolderOf(string path) => path[..^Path.GetFileName(path).Length];

    /// <summary>AS lets a line leave the usual extension out.</summary>
    private static string StemOf(string path)
    {
        string name = path[(path.LastIndexOfAny(['/', '\\']) + 1)..];
        return name.EndsWith(".inc", StringComparison.OrdinalIgnoreCase) ? name[..^4] : name;
    }

    /// <summary>In xf8.json, any string may be the name of a source.</summary>
    private static HashSet<string> NamesIn(string path, byte[] content)
    {
        string text = Encoding.UTF8.GetString(SourceDecoder.Decode(content, out _));
        return IsSettings(path) ? [.. text.Split('"').Select(StemOf)] : NamesIncludedBy(text);
    }

    private static HashSet<string> NamesIncludedBy(ReadOnlySpan<char> rest)
    {
        const string Word = "include";
        HashSet<string> names = [];
        for (int at = rest.IndexOf(Word, StringComparison.OrdinalIgnoreCase); at >= 0;)
        {
            rest = rest[(at + Word.Length)..].TrimStart(" \t");
            bool isQuoted = rest is ['"' or '\'', ..];
            rest = isQuoted ? rest[1..] : rest;
            int end = rest.IndexOfAny(isQuoted ? "\"'\r\n" : " \t;\r\n");
            ReadOnlySpan<char> name = end < 0 ? rest : rest[..end];
            names.Add(StemOf(name.ToString()));
            rest = rest[name.Length..];
            at = rest.IndexOf(Word, StringComparison.OrdinalIgnoreCase);
        }

        return names;
    }

    private void Add(string path)
    {
        bool isWanted = IsSource(path) || IsSettings(path);
        string? key = isWanted && saved.Count < MostSources && bytes < MostBytes ? disk.RealPathOf(path) : null;
        byte[]? content = key is null || saved.ContainsKey(key) ? null : disk.Read(path, anyCase: false).File?.Content;
        if (content is not null)
        {
            bytes += content.Length;
            saved[key!] = new Source(path, NamesIn(path, content), Text: null);
        }
    }

    private sealed record Source(string Path, HashSet<string> Names, EditorText? Text);
}
