using Xf8.Text;

namespace Xf8.Editing;

/// <summary>An open file, under the editor's name for it.</summary>
internal sealed record Document(string Path, EditorText Text);

/// <summary>
/// The files of one build: the open documents, and the disk below them. A file's key is its real path, which all its names share.
/// </summary>
internal sealed class Overlay(IDisk disk, IReadOnlyDictionary<string, Document> documents, string workingFolder) : IFileSource
{
    private readonly Dictionary<string, string> keys = [];
    private readonly Dictionary<string, FileLookup> found = [];
    private readonly Dictionary<string, EditorText> texts = [];

    public IDisk Disk => disk;

    public string WorkingFolder => workingFolder;

    /// <summary>Stands still, so that two builds of a program that holds the time can be compared.</summary>
    private Lazy<DateTime> Clock { get; init; } = new(disk.Now);

    public DateTime Now() => Clock.Value;

    public string KeyOf(string path)
    {
        string? key = keys.GetValueOrDefault(path);
        if (key is null)
        {
            key = disk.KeyOf(path);
            keys[path] = key;
        }

        return key;
    }

    public bool HasRead(string key) => found.ContainsKey(key);

    public FileLookup Read(string path, bool anyCase)
    {
        FileLookup? loose = anyCase ? disk.Read(path, anyCase) : null;
        if (loose is { File: null })
        {
            return loose;
        }

        path = loose?.File?.Name ?? path;
        string key = KeyOf(path);
        FileLookup? lookup = found.GetValueOrDefault(key);
        if (lookup is null)
        {
            Document? document = documents.GetValueOrDefault(key);
            lookup = document is null ? disk.Read(path, anyCase: false) : new FileLookup(new SourceFile(path, document.Text.Content));
            if (lookup.File is not null)
            {
                found[key] = lookup;
            }
        }

        return lookup;
    }

    public string FullPathOf(string path) => disk.FullPathOf(path);

    public string? ParentOf(string folder) => disk.ParentOf(folder);

    /// <summary>The name under which the editor should hear of a file.</summary>
    public string ShownPathOf(string path) => documents.GetValueOrDefault(KeyOf(path))?.Path ?? FullPathOf(path);

    /// <summary>A file that cannot be read is empty.</summary>
    public EditorText TextOf(string path)
    {
        string key = KeyOf(path);
        EditorText? text = documents.GetValueOrDefault(key)?.Text ?? texts.GetValueOrDefault(key);
        if (text is null)
        {
            text = LibraryPaths.Holds(path)
                ? EditorText.Read([]).With(LibraryPaths.TextOf(path) ?? "")
                : EditorText.Read(Read(path, anyCase: false).File?.Content ?? []);
            texts[key] = text;
        }

        return text;
    }

    /// <summary>The files as they would be after some edits.</summary>
    public Overlay After(IEnumerable<FileEdits> changes)
    {
        Dictionary<string, Document> edited = new(documents);
        foreach ((string path, IReadOnlyList<TextEdit> edits) in changes)
        {
            edited[KeyOf(path)] = new Document(path, TextOf(path).AfterAll(edits));
        }

        return new Overlay(disk, edited, workingFolder) { Clock = Clock };
    }
}
