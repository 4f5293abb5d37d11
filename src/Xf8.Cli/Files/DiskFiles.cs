using Xf8.Projects;
using Xf8.Text;

namespace Xf8.Cli.Files;

/// <summary>The library's way to the disk. A file that sources include is read once, however it is named.</summary>
internal sealed class DiskFiles(Host host) : IFileSource
{
    private readonly Dictionary<string, FileLookup> byIdentity = [];
    private LetterCase? letterCase;

    public FileLookup Read(string path, bool anyCase)
    {
        if (path.Length == 0 || path.Contains('\0'))
        {
            return FileLookup.Absent;
        }

        if (anyCase)
        {
            letterCase ??= new LetterCase(host);
            List<string> fitting = letterCase.PathsLike(path);
            return fitting.Count switch
            {
                0 => FileLookup.Absent,
                1 => Read(fitting[0], anyCase: false),
                _ => new FileLookup(
                    null, $"no file has just that name, and both '{fitting[0]}' and '{fitting[1]}' differ only in case"),
            };
        }

        if (!Path.Exists(host.Resolve(path)))
        {
            return FileLookup.Absent;
        }

        try
        {
            FileFacts? facts = FileFacts.Of(host.Resolve(path));
            string identity = facts?.Identity ?? path;
            FileLookup? found = byIdentity.GetValueOrDefault(identity);
            if (found is null)
            {
                // A pipe or a terminal could keep the build waiting for ever.
                found = facts is { IsRegular: false, IsFolder: false } && path != "/dev/null"
                    ? new FileLookup(null, "it is a device or a pipe, not a file")
                    : new FileLookup(new SourceFile(path, InputFile.Read(host, path)));
                byIdentity[identity] = found;
            }

            return found;
        }
        catch (Exception fault) when (FileErrors.IsFileFault(fault))
        {
            return new FileLookup(null, InputFile.CauseOf(fault, host, path));
        }
    }

    public FileLookup ReadNamed(string path)
    {
        try
        {
            byte[] content = path == InputFiles.StandardStream ? InputFile.ReadStandardInput(host) : InputFile.Read(host, path);
            return new FileLookup(new SourceFile(InputFiles.DisplayName(path), content));
        }
        catch (Exception fault) when (FileErrors.IsFileFault(fault))
        {
            return new FileLookup(null, InputFile.CauseOf(fault, host, path));
        }
    }

    public bool IsFile(string path) => File.Exists(host.Resolve(path));

    public string FullPathOf(string path)
    {
        try
        {
            return Path.TrimEndingDirectorySeparator(Path.GetFullPath(host.Resolve(path)));
        }
        catch (Exception fault) when (FileErrors.IsFileFault(fault))
        {
            // Reading it reports the fault.
            return path;
        }
    }

    /// <summary>A relative path stays relative, so that messages stay short.</summary>
    public string? ParentOf(string folder)
    {
        string full = FullPathOf(folder);
        string? parent = Path.GetDirectoryName(full);
        if (parent is null || full == host.TopFolder || !Path.IsPathRooted(full))
        {
            return null;
        }

        if (Path.IsPathRooted(folder))
        {
            return parent;
        }

        string relative = Path.GetRelativePath(FullPathOf(""), parent);
        return relative == "." ? "" : relative;
    }
}
