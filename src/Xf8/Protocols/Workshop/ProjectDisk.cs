using Xf8.Editing;
using Xf8.Text;

namespace Xf8.Protocols.Workshop;

/// <summary>A project's files in memory. <see cref="Root"/> is their folder, and the current one.</summary>
internal sealed class ProjectDisk(IEnumerable<SourceFile> content, Func<DateTime> now) : IDisk
{
    public const string Root = "/project";

    private readonly Dictionary<string, FileLookup> files = content
        .DistinctBy(file => NameOf(file.Name))
        .ToDictionary(file => NameOf(file.Name), file => new FileLookup(file with { Name = NameOf(file.Name) }));

    public DateTime Now() => now();

    public FileLookup Read(string path, bool anyCase)
    {
        string name = NameOf(path);
        List<string> fitting =
            anyCase ? [.. files.Keys.Where(other => other.Equals(name, StringComparison.OrdinalIgnoreCase))] : [name];
        return fitting.Count == 1 ? files.GetValueOrDefault(fitting[0], FileLookup.Absent) : FileLookup.Absent;
    }

    public string FullPathOf(string path) => $"{Root}/{NameOf(path)}".TrimEnd('/');

    public string RealPathOf(string path) => FullPathOf(path);

    public string? ParentOf(string folder) => NameOf(folder) == "" ? null : Path.GetDirectoryName(folder.TrimEnd('/'));

    public IEnumerable<FolderEntry> EntriesOf(string folder)
    {
        string prefix = NameOf(folder) == "" ? "" : NameOf(folder) + "/";
        return files.Keys
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
            .Select(name => name[prefix.Length..].Split('/'))
            .Select(parts => new FolderEntry(FullPathOf(prefix + parts[0]), IsFolder: parts.Length > 1))
            .Distinct();
    }

    private static string NameOf(string path)
    {
        bool isFull = path == Root || path.StartsWith(Root + "/", StringComparison.Ordinal);
        return ((IFileSource)new NoFiles()).FullPathOf(isFull ? path[Root.Length..] : path);
    }
}
