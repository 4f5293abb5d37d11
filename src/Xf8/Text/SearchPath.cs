namespace Xf8.Text;

/// <summary>Where an included file is looked for.</summary>
internal static class SearchPath
{
    /// <summary>The folders to try, in order.</summary>
    /// <param name="includer">The file that asks.</param>
    /// <param name="mainFile">A relative folder is also tried from this one's folder, so that a build works from anywhere.</param>
    /// <param name="given">The folders that the command line or the project gives.</param>
    /// <param name="named">The folders that the source names, as with INCDIR.</param>
    /// <param name="workingFolder">What stands for the current folder. The named folders start there.</param>
    /// <param name="currentFolderFirst">Otherwise the search starts beside the file that asks.</param>
    public static List<string> For(
        string includer, string mainFile, IEnumerable<string> given, IEnumerable<string> named, string workingFolder,
        bool currentFolderFirst)
    {
        string beside = Path.GetDirectoryName(includer) ?? "";
        string home = Path.GetDirectoryName(mainFile) ?? "";
        List<string> folders = [.. given, .. named.Select(folder => Within(workingFolder, folder))];
        List<string> path = currentFolderFirst ? [workingFolder, .. folders, home, beside] : [beside, .. folders, home, workingFolder];

        // Select on another of LINQ's iterators would start the runtime's type loader, which is 2% of a short assembly.
        List<string> asTyped = [.. given, .. named];
        path.AddRange(asTyped.ConvertAll(folder => Within(home, folder)));
        return [.. path.Distinct()];
    }

    /// <summary>What a search counts towards <see cref="Limits.PathsSearched"/>. A long or deep path counts as several.</summary>
    public static int Cost(string name, List<string> folders)
    {
        int depth = name.AsSpan().Count('/') + name.AsSpan().Count('\\');
        long cost = folders.Sum(folder => 1L + (depth / 4) + ((folder.Length + name.Length) / 128));
        return (int)Math.Min(cost, Limits.PathsSearched + 1);
    }

    /// <summary>A name as it is spelt wins in any folder over one that fits only as Windows would read it.</summary>
    public static FileLookup FindIn(this IFileSource files, string name, List<string> folders)
    {
        FileLookup found = FileLookup.Absent;
        foreach (bool anyCase in (ReadOnlySpan<bool>)[false, true])
        {
            foreach (string folder in folders)
            {
                string path = Path.Combine(folder.Replace('\\', '/'), name.Replace('\\', '/'));
                FileLookup here = files.Read(path, anyCase);
                if (here.File is not null)
                {
                    return here;
                }

                found = found.Problem is null ? here : found;
            }
        }

        return found;
    }

    private static string Within(string parent, string folder) => Path.Combine(parent, folder.Replace('\\', '/'));
}
