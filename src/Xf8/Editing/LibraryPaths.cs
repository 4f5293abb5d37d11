using Xf8.Dialects;
using Xf8.Dialects.X8;
using Xf8.Processors.F8;
using Xf8.Text;

namespace Xf8.Editing;

/// <summary>Names a file of the built-in library for an editor. Its text depends on the dialect, so the name holds that too.</summary>
internal static class LibraryPaths
{
    /// <summary>What each such name starts with. It is the scheme of a URI.</summary>
    public const string Scheme = "xf8-lib";

    public static bool Holds(string path) => path.StartsWith(Scheme + ":", StringComparison.Ordinal);

    /// <summary>For the name that messages give the file.</summary>
    public static string Of(string shownName, string dialect) => $"{Scheme}:/{dialect}/{Path.GetFileName(shownName)}";

    /// <summary>Null if the path names no such file.</summary>
    public static string? TextOf(string path)
    {
        string[] parts = path.Split('/');
        string? name = Holds(path) && parts.Length > 2 ? LibraryFiles.Find(LibraryFiles.Folder + parts[^1]) : null;
        var languages = new Languages(F8Processor.Instance, new X8Options());
        return name is null ? null : Languages.All
            .Where(language => Languages.NameOf(language) == parts[^2])
            .Select(language => languages.Create(language, hasProcessorLine: true).LibraryText(name))
            .FirstOrDefault();
    }
}
