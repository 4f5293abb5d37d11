namespace Xf8.Text;

/// <summary>The library's one way to files. Asked twice for one file, it gives the same object.</summary>
internal interface IFileSource
{
    /// <summary>What stands for the current folder in the search for an included file.</summary>
    string WorkingFolder => "";

    /// <summary>With <paramref name="anyCase"/>, the path may differ in letter case, if just one file fits.</summary>
    FileLookup Read(string path, bool anyCase);

    /// <summary>Reads a file that the user named. Unlike an included file, that may be a stream.</summary>
    FileLookup ReadNamed(string path) => Read(path, anyCase: false);

    bool IsFile(string path) => Read(path, anyCase: false).File is not null;

    /// <summary>One spelling for the paths that lead to the same place, links aside. It serves only to compare them.</summary>
    string FullPathOf(string path)
    {
        List<string> parts = [];
        foreach (string part in path.Split('/', '\\').Where(part => part is not ("" or ".")))
        {
            if (part == ".." && parts is [.., not ".."])
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else
            {
                parts.Add(part);
            }
        }

        return string.Join('/', parts);
    }

    /// <summary>The folder that holds this one, or null at the top. The current folder is "".</summary>
    string? ParentOf(string folder) => Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(folder));
}

/// <summary>A file; or why one that is there cannot be used; or neither, if nothing is there.</summary>
internal sealed record FileLookup(SourceFile? File, string? Problem = null)
{
    public static readonly FileLookup Absent = new(File: null);
}

/// <summary>For a program that is all in memory.</summary>
internal sealed class NoFiles : IFileSource
{
    public FileLookup Read(string path, bool anyCase) => FileLookup.Absent;
}
