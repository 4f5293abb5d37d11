using Xf8.Text;

namespace Xf8.Cli.Files;

/// <summary>The files that sources include. Each is read once, however it is named.</summary>
internal sealed class DiskFiles(Host host) : IFileSource
{
    private readonly Dictionary<string, FileLookup> byIdentity = [];

    public FileLookup Read(string path, bool anyCase)
    {
        if (path.Length == 0 || path.Contains('\0'))
        {
            return FileLookup.Absent;
        }

        if (anyCase)
        {
            List<string> fitting = LetterCase.PathsLike(host, path);
            return fitting switch
            {
                [] => FileLookup.Absent,
                [var only] => Read(only, anyCase: false),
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
            if (!byIdentity.TryGetValue(identity, out FileLookup? found))
            {
                // A pipe or a terminal could keep the build waiting for ever.
                byIdentity[identity] = found = facts is { IsRegular: false, IsFolder: false } && path != "/dev/null"
                    ? new FileLookup(null, "it is a device or a pipe, not a file")
                    : new FileLookup(new SourceFile(path, InputFile.ReadOrThrow(host, path)));
            }

            return found;
        }
        catch (Exception fault) when (FileErrors.IsFileFault(fault))
        {
            return new FileLookup(null, InputFile.CauseOf(fault, host, path));
        }
    }
}
