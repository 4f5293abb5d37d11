using System.Runtime.InteropServices;

namespace Xf8.Cli.Files;

/// <summary>Asks the system about a pipe, since the framework hides a failed write to a standard stream.</summary>
internal static partial class Pipes
{
    private const int StandardOutput = 1;
    private const short ErrorEvent = 8;

    public static bool IsStandardOutputClosed()
    {
        if (!OperatingSystem.IsLinux())
        {
            return false;
        }

        var request = new PollRequest(StandardOutput, 0, 0);
        int ready = Poll(ref request, 1, timeout: 0);
        return ready == 1 && (request.Happened & ErrorEvent) != 0;
    }

    [LibraryImport("libc", EntryPoint = "poll")]
    private static partial int Poll(ref PollRequest request, nuint count, int timeout);

    private record struct PollRequest(int Descriptor, short Wanted, short Happened);
}
