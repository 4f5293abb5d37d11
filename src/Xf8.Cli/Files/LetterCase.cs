namespace Xf8.Cli.Files;

internal static class LetterCase
{
    private const int MostPaths = 100, MostParts = 64;

    /// <summary>The files in a folder that have a name in any letter case, sorted. A folder that cannot be read has none.</summary>
    public static List<string> FilesNamed(string folder, string name) => Named(folder, name, Directory.EnumerateFiles);

    /// <summary>The files whose paths differ from this one in letter case at most.</summary>
    public static List<string> PathsLike(Host host, string path)
    {
        string root = Path.GetPathRoot(path) ?? "";
        string[] parts = path[root.Length..].Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries);
        List<string> found = parts.Length is 0 or > MostParts ? [] : [root];
        for (int i = 0; i < parts.Length && found.Count > 0; i++)
        {
            string part = parts[i];
            Func<string, IEnumerable<string>> list = i < parts.Length - 1 ? Directory.EnumerateDirectories : Directory.EnumerateFiles;
            found = [.. found.SelectMany(PathsIn).Take(MostPaths)];

            IEnumerable<string> PathsIn(string folder) =>
                (part is "." or ".." ? [part] : Named(host.Resolve(folder), part, list)).Select(name => Path.Combine(folder, name));
        }

        return found;
    }

    private static List<string> Named(string folder, string name, Func<string, IEnumerable<string>> list)
    {
        try
        {
            return
            [
                .. list(folder)
                    .Select(path => Path.GetFileName(path))
                    .Where(found => found.Equals(name, StringComparison.OrdinalIgnoreCase))
                    .Order(StringComparer.Ordinal),
            ];
        }
        catch (Exception fault) when (FileErrors.IsFileFault(fault))
        {
            return [];
        }
    }
}
