using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Xf8.Cli;

/// <summary>What the process asks of Linux before any work starts.</summary>
internal static partial class ProcessSetup
{
    private const int FileTooLargeSignal = 25, IgnoreSignal = 1;
    private const int HugePageAdvice = 14;
    private const int HugePage = 2 << 20;
    private const int SmallInput = 32 << 10;
    private const int MostCommitted = 128 << 20;

    public static void Run(string[] args)
    {
        if (OperatingSystem.IsLinux())
        {
            // A file-size limit then fails the write, which gets a message, instead of killing the process.
            Signal(FileTooLargeSignal, IgnoreSignal);
            UseHugePages(InputBytes(args));
        }
    }

    /// <summary>The size of the first file that is named, and not as the value of an option.</summary>
    private static long InputBytes(string[] args)
    {
        try
        {
            for (int i = 0; i < args.Length; i++)
            {
                bool isOperand = args[i] is [not '-', ..] && (i == 0 || args[i - 1] is not ['-', _]);
                FileInfo? file = isOperand ? new FileInfo(args[i]) : null;
                if (file is { Exists: true })
                {
                    return file.Length;
                }
            }
        }
        catch (Exception fault) when (Files.FileErrors.IsFileFault(fault))
        {
            // The command reports it, if it is a file at all.
        }

        return 0;
    }

    /// <summary>
    /// Faulting the heap in 4 KB at a time takes longer than assembling 64 KB. The kernel hands out 2 MB at once if it is asked to,
    /// and if all of those 2 MB are committed and untouched. In the static binary, Native.c sees to the committing.
    /// </summary>
    private static unsafe void UseHugePages(long inputBytes)
    {
        const int AdvisedBytes = 4 * MostCommitted;
        if (GC.GetGCMemoryInfo().TotalAvailableMemoryBytes < 2 * AdvisedBytes)
        {
            return;
        }

        nint heapTop = (nint)Unsafe.AsPointer(ref GC.AllocateUninitializedArray<byte>(1)[0]);
        int adviceError = Madvise(heapTop & -HugePage, AdvisedBytes, HugePageAdvice);

        // A small input seldom needs 1 MB, so it gets huge pages only if it outgrows the first 2 MB. That gains 4% of its time.
        if (adviceError != 0 || inputBytes <= SmallInput)
        {
            return;
        }

        // This commits heap ahead of its use in any binary, and spares the full collections that large arrays set off.
        long small = Math.Clamp(100 * inputBytes, 16 << 20, MostCommitted);
        long large = Math.Clamp(20 * inputBytes, 12 << 20, MostCommitted);
        GC.TryStartNoGCRegion(small + large, large, disallowFullBlockingGC: true);

        // The runtime has touched the first 2 MB already, so step over the rest of them.
        GC.KeepAlive(GC.AllocateUninitializedArray<byte>((int)(-heapTop & (HugePage - 1))));
    }

    [LibraryImport("libc", EntryPoint = "signal")]
    private static partial nint Signal(int signal, nint handler);

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Madvise(nint address, nint length, int advice);
}
