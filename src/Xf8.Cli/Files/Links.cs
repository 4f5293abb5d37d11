namespace Xf8.Cli.Files;

/// <summary>Follows symbolic links as the system does, one part of the path at a time.</summary>
internal static class Links
{
    public const string StandardOutput = "/proc/self/fd/1", StandardError = "/proc/self/fd/2";

    private const int MostLinks = 40;

    private static int LongestPath => OperatingSystem.IsWindows() ? short.MaxValue : 4096;

    /// <summary>The full path with no link left in it. What it names need not exist.</summary>
    public static string FinalTarget(string path)
    {
        int linksLeft = MostLinks;
        return Resolve(Path.Combine(Directory.GetCurrentDirectory(), path), ref linksLeft);
    }

    /// <summary>Such a path stands for a stream that is already open, whatever file may be behind it.</summary>
    public static bool IsOpenStream(string finalTarget) =>
        finalTarget.StartsWith("/proc/", StringComparison.Ordinal) || finalTarget.StartsWith("/dev/fd/", StringComparison.Ordinal);

    /// <summary>From the root down, so that an overlong path is refused before it has cost much time or stack.</summary>
    private static string Resolve(string path, ref int linksLeft)
    {
        string root = Path.GetPathRoot(path)!;
        string reached = root;
        foreach (string part in path[root.Length..].Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries))
        {
            string next = Path.GetFullPath(Path.Combine(reached, part));
            if (next.Length > LongestPath)
            {
                throw new PathTooLongException();
            }

            string? target = IsOpenStream(next) ? null : new FileInfo(next).LinkTarget;
            if (target is null)
            {
                reached = next;
                continue;
            }

            if (linksLeft == 0)
            {
                throw new IOException("too many levels of symbolic links");
            }

            linksLeft--;
            reached = Resolve(Path.Combine(reached, target), ref linksLeft);
        }

        return reached;
    }
}
