namespace Xf8.Cli.Files;

/// <summary>Finds files by names in any letter case. A folder that cannot be read has none.</summary>
internal sealed class LetterCase(Host host)
{
    private const int MostPaths = 100, MostParts = 64;

    /// <summary>Each folder is listed once. Thousands of missing includes would otherwise take seconds.</summary>
    private readonly Dictionary<(string Folder, bool OfFiles), ILookup<string, string>> listings = [];

    /// <summary>The files in a folder that have this name, sorted.</summary>
    public static List<string> FilesNamed(string folder, string name) => [.. List(folder, ofFiles: true)[name]];

    /// <summary>The files whose paths differ from this one in letter case at most.</summary>
    public List<string> PathsLike(string path)
    {
        string root = Path.GetPathRoot(path) ?? "";
        string[] parts = path[root.Length..].Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries);
        List<string> found = parts.Length is 0 or > MostParts ? [] : [root];
        for (int i = 0; i < parts.Length && found.Count > 0; i++)
        {
            string part = parts[i];
            bool isLast = i == parts.Length - 1;
            found = [.. found.SelectMany(PathsIn).Take(MostPaths)];

            IEnumerable<string> PathsIn(string folder) =>
                (part is "." or ".." ? [part] : ListingOf(folder, isLast)[part]).Select(name => Path.Combine(folder, name));
        }

        return found;
    }

    private static ILookup<string, string> List(string folder, bool ofFiles)
    {
        string[] paths = [];
        try
        {
            paths = ofFiles ? Directory.GetFiles(folder) : Directory.GetDirectories(folder);
        }
        catch (Exception fault) when (FileErrors.IsFileFault(fault))
        {
            // The caller reports the name as not found.
        }

        return paths.Select(path => Path.GetFileName(path))
            .Order(StringComparer.Ordinal)
            .ToLookup(name => name, StringComparer.OrdinalIgnoreCase);
    }

    private ILookup<string, string> ListingOf(string folder, bool ofFiles)
    {
        ILookup<string, string> listing = listings.GetValueOrDefault((folder, ofFiles)) ?? List(host.Resolve(folder), ofFiles);
        listings[(folder, ofFiles)] = listing;
        return listing;
    }
}
