using System.Runtime.InteropServices;

namespace Xf8.Cli.Files;

/// <summary>Says in a few words why a file operation failed.</summary>
internal static class FileErrors
{
    public const string IsFolder = "it is a folder, not a file";
    public const string NoFolder = "its folder does not exist";

    private const int NoSpace = 28, BrokenPipe = 32, LinuxQuota = 122, WindowsDiskFull = unchecked((int)0x80070070);

    /// <summary>The framework reports a bad name, and a file past the size limit, as a bad argument.</summary>
    public static bool IsFileFault(Exception fault) => fault is IOException or UnauthorizedAccessException or ArgumentException;

    public static bool IsDiskFull(Exception fault) => fault is IOException { HResult: NoSpace or LinuxQuota or WindowsDiskFull };

    public static bool IsClosedPipe(Exception fault) => fault is IOException { HResult: BrokenPipe };

    public static string Of(Exception fault) => fault switch
    {
        FileNotFoundException => "no such file",
        DirectoryNotFoundException => NoFolder,
        PathTooLongException => "the name is too long",
        UnauthorizedAccessException => "permission denied",
        ArgumentOutOfRangeException => "the file would be too large",
        ArgumentException => "that is not a file name",

        // On Unix the result is errno, whose text does not repeat the path.
        IOException { HResult: > 0 } => Marshal.GetPInvokeErrorMessage(fault.HResult).ToLowerInvariant(),
        _ => fault.Message,
    };
}
