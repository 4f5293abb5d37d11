namespace Xf8.Text;

/// <summary>Where an included file is looked for.</summary>
internal static class SearchPath
{
    /// <summary>A relative folder is also tried from the main source's folder, so that a build works from anywhere.</summary>
    public static List<string> For(string includer, string mainFile, IReadOnlyList<string> folders, bool currentFolderFirst)
    {
        string beside = Path.GetDirectoryName(includer) ?? "", home = Path.GetDirectoryName(mainFile) ?? "";
        List<string> path = currentFolderFirst ? ["", .. folders, home, beside] : [beside, .. folders, home, ""];
        path.AddRange(folders.Select(folder => Path.Combine(home, folder.Replace('\\', '/'))));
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
    public static FileLookup Search(this IFileSource files, string name, List<string> folders)
    {
        if (files.WorkingFolder != "")
        {
            folders = WithWorkingFolder(folders, files.WorkingFolder);
        }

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

    /// <summary>A folder that a source names, as with INCDIR, is meant from the working folder, so each is tried there too.</summary>
    private static List<string> WithWorkingFolder(List<string> folders, string workingFolder) =>
    [
        .. folders.Select(folder => folder is "" or "." ? workingFolder : folder),
        .. folders.Select(folder => Path.Combine(workingFolder, folder)),
    ];
}
