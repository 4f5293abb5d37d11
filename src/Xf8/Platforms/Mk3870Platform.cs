using Xf8.Images;

namespace Xf8.Platforms;

/// <summary>Mostek's single-chip F8, with its ROM from address 0 and a binary timer.</summary>
internal sealed class Mk3870Platform : Platform
{
    public const int TimerVector = 0x20, ExternalVector = 0xA0;
    public const int ControlPort = 6, CountPort = 7;

    public static readonly Mk3870Platform Instance = new();

    /// <summary>The larger members of the family have 64 bytes of RAM at the top of their 4 KB.</summary>
    public static Section Ram => new(0xFC0, 64);

    public override string Name => "3870";

    public override bool HasPins(int port) => port is 0 or 1 or 4 or 5;

    public override string? DescribePort(int port) => port switch
    {
        0 or 1 or 4 or 5 => "Eight pins. A pin reads as 1 while a 1 is written to it, so write 0 to use it as an input.",
        ControlPort => "Interrupt and timer control. Bit 0 enables the external interrupt and bit 1 the timer's. Bit 2 sets the "
            + "pin's active level, bit 3 starts the timer, and bit 4 measures a pulse. "
            + "Bits 5, 6 and 7 divide its clock by 2, 5 and 20, and multiply if several are set.",
        CountPort => "The timer. A write sets the count and its reload value, where 0 means 256, and a read gives the count.",
        _ => null,
    };
}
