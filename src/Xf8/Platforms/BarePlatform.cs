using Xf8.Images;

namespace Xf8.Platforms;

/// <summary>A 3850 on a board of no fixed design: ROM where the program lies, RAM everywhere else, and a 3853 for its timer.</summary>
internal sealed class BarePlatform : Platform
{
    /// <summary>The ports of the 3853. The first two take its interrupt address.</summary>
    public const int VectorHighPort = 0x0C, VectorLowPort = 0x0D;

    public static readonly BarePlatform Instance = new();

    public override string Name => "bare";

    /// <summary>
    /// The start that the source or the file declares, for a program with nothing at address 0. A start of 0 counts as none,
    /// since S-records must carry some address.
    /// </summary>
    public static int? DeclaredStart(MemoryImage image) =>
        image.Entry is int start and not Reset && !image.Holds(Reset) && image.Holds(start) ? start : null;

    public override int StartOf(MemoryImage image) => DeclaredStart(image) ?? image.LowestAddress;

    public override string? DescribePort(int port) => port switch
    {
        0 or 1 => "Eight pins of the 3850. A pin reads as 1 while a 1 is written to it, so write 0 to use it as an input.",
        VectorHighPort => "The high byte of the 3853's interrupt address.",
        VectorLowPort =>
            "The low byte of the 3853's interrupt address. Its bit 7 is 0 for the timer and 1 for the external interrupt.",
        VectorLowPort + 1 => "The 3853's interrupt control: 1 enables the external interrupt, 3 the timer's, and 0 or 2 neither.",
        VectorLowPort + 2 => "The 3853's timer, a shift register that steps every 31 clocks. Writing 255 stops it.",
        _ => null,
    };
}
