using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Xf8.Bench;

/// <summary>Measures whole processes. The framework's Process class would add a millisecond or two to each.</summary>
internal static partial class Spawner
{
    /// <summary>MAME needs these to run with no screen.</summary>
    private static readonly string?[] Variables = ["HOME=.", "SDL_VIDEODRIVER=dummy", "SDL_AUDIODRIVER=dummy", null];

    /// <summary>Runs a command in a folder, or else in the current one. The status is -1 if a signal ended it.</summary>
    public static (int Status, double Milliseconds) Run(string[] command, string? folder = null)
    {
        string home = Directory.GetCurrentDirectory();
        Directory.SetCurrentDirectory(folder ?? home);
        long start = Stopwatch.GetTimestamp();
        int error = PosixSpawnP(out int process, command[0], 0, 0, [.. command, null], Variables);
        int ending = -1;
        if (error == 0)
        {
            error = WaitPid(process, out ending, 0) == process ? 0 : Marshal.GetLastPInvokeError();
        }

        double milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        Directory.SetCurrentDirectory(home);
        if (error != 0)
        {
            throw new Win32Exception($"cannot run {command[0]}: {Marshal.GetPInvokeErrorMessage(error)}");
        }

        return ((ending & 0x7F) == 0 ? ending >> 8 : -1, milliseconds);
    }

    /// <summary>The command must end with the status, if one is given.</summary>
    public static double Milliseconds(string[] command, int? status, string? folder = null)
    {
        (int Status, double Milliseconds) run = Run(command, folder);
        return run.Status >= 0 && run.Status == (status ?? run.Status)
            ? run.Milliseconds
            : throw new Win32Exception($"failed: {string.Join(' ', command)}");
    }

    /// <summary>A child inherits its parent's peak, so the parent must be small: GNU time is.</summary>
    public static double PeakMebibytes(string[] command, int? status, string? folder)
    {
        Milliseconds(["time", "-f", "%M", "-o", Path.GetFullPath("peak"), .. command], status, folder);
        return double.Parse(File.ReadAllLines("peak")[^1], CultureInfo.InvariantCulture) / 1024;
    }

    /// <summary>Sends the children's chatter to nowhere.</summary>
    public static TextWriter SilenceChildren()
    {
        const int StandardOutput = 1, StandardError = 2;
        var ours = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
        using var nowhere = File.OpenHandle("/dev/null", FileMode.Open, FileAccess.Write);
        int handle = (int)nowhere.DangerousGetHandle();
        int output = Dup2(handle, StandardOutput);
        int error = Dup2(handle, StandardError);
        return output >= 0 && error >= 0 ? ours : throw new Win32Exception("cannot redirect output");
    }

    [LibraryImport("libc", EntryPoint = "posix_spawnp", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int PosixSpawnP(
        out int process, string file, nint actions, nint attributes, string?[] args, string?[] variables);

    [LibraryImport("libc", EntryPoint = "waitpid", SetLastError = true)]
    private static partial int WaitPid(int process, out int status, int options);

    [LibraryImport("libc", EntryPoint = "dup2")]
    private static partial int Dup2(int from, int to);
}
