namespace Xf8.Text;

/// <summary>The F8 sources of lib/, which ship inside xf8. Nothing is read until a program asks for one.</summary>
internal static class LibraryFiles
{
    /// <summary>What the name of each file starts with, as in xf8/plot.inc.</summary>
    public const string Folder = "xf8/";

    private const string ShownFolder = "<xf8>/";

    public static IEnumerable<string> Names => typeof(LibraryFiles).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
        .Order(StringComparer.Ordinal);

    /// <summary>The library's spelling of a name that a source includes. Null if it has no such file.</summary>
    public static string? Find(string name) =>
        Names.FirstOrDefault(known => known.Equals(name.Replace('\\', '/'), StringComparison.OrdinalIgnoreCase));

    /// <summary>The same, for a name that may lack the folder or the extension.</summary>
    public static string? FindLoosely(string name) => Find(Folder + Path.GetFileNameWithoutExtension(name) + ".inc");

    /// <summary>The file of each label, constant and macro, in any letter case. A name that is in several is left out.</summary>
    public static Dictionary<string, string> Definers()
    {
        Dictionary<string, string> files = new(StringComparer.OrdinalIgnoreCase);
        List<string> shared = [];
        foreach (string name in Names)
        {
            foreach (string line in Read(name).Split('\n').Where(line => line.Length > 0 && char.IsAsciiLetter(line[0])))
            {
                string symbol = line.Split('\t')[0];
                if (!files.TryAdd(symbol, name))
                {
                    shared.Add(symbol);
                }
            }
        }

        shared.ForEach(symbol => files.Remove(symbol));
        return files;
    }

    /// <summary>The name in messages and listings, which shows that the file is not on disk.</summary>
    public static string ShownName(string name) => ShownFolder + name[Folder.Length..];

    public static bool IsShownName(string name) => name.StartsWith(ShownFolder, StringComparison.Ordinal);

    /// <summary>The text, in extended X8.</summary>
    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(LibraryFiles).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>What its first line says of a file.</summary>
    public static string SummaryOf(string name) => Read(name).Split('\n')[0].Split(": ", 2)[1];

    /// <summary>The files that a text in X8 includes.</summary>
    public static IEnumerable<string> IncludedBy(string text) => text.Split('\n')
        .Where(line => line.StartsWith("\t.INCLUDE", StringComparison.Ordinal))
        .Select(line => line.Split('"')[1]);

    /// <summary>These files and all that they need, each once.</summary>
    public static List<string> WithDependencies(IEnumerable<string> names)
    {
        List<string> all = [.. names.Distinct()];
        for (int i = 0; i < all.Count; i++)
        {
            List<string> added = [.. IncludedBy(Read(all[i])).Except(all)];
            all.AddRange(added);
        }

        return all;
    }
}
