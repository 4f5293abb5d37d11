using Xf8.Cli.Files;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Cli.Web;

/// <summary>
/// The disk as one build saw it: each path that it read or looked for, and what was there. Looking again by name works on any file
/// system, for editors that save by renaming, and for folders that do not exist yet.
/// </summary>
internal sealed class WatchedFiles(Host host) : IFileSource
{
    private readonly DiskFiles disk = new(host);
    private readonly LetterCase letterCase = new(host);
    private readonly Dictionary<(string Path, bool AnyCase), string> stamps = [];

    /// <summary>What the build found. It equals <see cref="Look"/> until something changes.</summary>
    public string Seen => string.Join('\n', stamps.Values);

    public string Look()
    {
        var names = new LetterCase(host);
        return string.Join('\n', stamps.Keys.Select(wanted => StampOf(wanted.Path, wanted.AnyCase, names)));
    }

    public FileLookup Read(string path, bool anyCase)
    {
        Watch(path, anyCase);
        return disk.Read(path, anyCase);
    }

    public FileLookup ReadNamed(string path)
    {
        if (InputFile.IsStream(host, path))
        {
            return new FileLookup(null, WebMessages.IsStream);
        }

        Watch(path, anyCase: false);
        return disk.ReadNamed(path);
    }

    public bool IsFile(string path)
    {
        Watch(path, anyCase: false);
        return disk.IsFile(path);
    }

    public string FullPathOf(string path) => disk.FullPathOf(path);

    public string? ParentOf(string folder) => disk.ParentOf(folder);

    /// <summary>It comes before the read, so that a save during the build is not missed.</summary>
    private void Watch(string path, bool anyCase)
    {
        if (!stamps.ContainsKey((path, anyCase)))
        {
            stamps[(path, anyCase)] = StampOf(path, anyCase, letterCase);
        }
    }

    private string StampOf(string path, bool anyCase, LetterCase names) =>
        anyCase ? string.Join(' ', names.PathsLike(path).Select(StampOf)) : StampOf(path);

    private string StampOf(string path)
    {
        try
        {
            string full = host.Resolve(path);
            FileFacts? facts = File.Exists(full) ? FileFacts.Of(full) : null;
            if (facts is not { IsRegular: true })
            {
                return "";
            }

            var file = new FileInfo(Links.FinalTarget(full));
            return $"{facts.Identity} {file.Length} {file.LastWriteTimeUtc.Ticks} {(int)file.UnixFileMode}";
        }
        catch (Exception fault) when (FileErrors.IsFileFault(fault))
        {
            return "";
        }
    }
}
