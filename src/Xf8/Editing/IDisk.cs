using Xf8.Text;

namespace Xf8.Editing;

internal readonly record struct FolderEntry(string Path, bool IsFolder);

/// <summary>The saved files, as an editor's server sees them. It offers no way to write one.</summary>
internal interface IDisk : IFileSource
{
    DateTime Now();

    /// <summary>The full path with no link left in it.</summary>
    string RealPathOf(string path);

    /// <summary>What all the names of a file share. One of the library has no place on the disk.</summary>
    string KeyOf(string path) => LibraryPaths.Holds(path) ? path : RealPathOf(path);

    /// <summary>In no particular order. A folder that cannot be read has none.</summary>
    IEnumerable<FolderEntry> EntriesOf(string folder);
}
