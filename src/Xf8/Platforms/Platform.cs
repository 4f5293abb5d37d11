using Xf8.Images;

namespace Xf8.Platforms;

/// <summary>The facts of one machine. The assembler's warnings, the analysis and the simulator all take them from here.</summary>
internal abstract class Platform
{
    /// <summary>Where every F8 starts.</summary>
    public const int Reset = 0;

    /// <summary>It is no field, since the browser's runtime would fill one while an instance is still being made.</summary>
    public static IReadOnlyList<Platform> All => [BarePlatform.Instance, Mk3870Platform.Instance, ChannelFPlatform.Instance];

    /// <summary>Its name after --machine.</summary>
    public abstract string Name { get; }

    /// <summary>Clocks in a second.</summary>
    public virtual int ClockRate => 2_000_000;

    /// <summary>The routines in its ROM that programs call, each of which returns to its caller.</summary>
    public virtual IReadOnlyList<BiosRoutine> BiosRoutines => [];

    /// <summary>The machine that an image is for, if nothing else says.</summary>
    public static Platform Of(MemoryImage image) =>
        ChannelFPlatform.IsCartridge(image) ? ChannelFPlatform.Instance : BarePlatform.Instance;

    /// <summary>A chip's two interrupts share an address but for its bit 7.</summary>
    public static int TimerVectorOf(int address) => address & ~0x80;

    public static int ExternalVectorOf(int address) => address | 0x80;

    /// <summary>A program may enter the machine's ROM at this address.</summary>
    public bool HasEntry(int address) => address == Reset || BiosRoutineAt(address) is not null;

    /// <summary>The processor itself has pins for this port.</summary>
    public virtual bool HasPins(int port) => port is 0 or 1;

    /// <summary>Where the machine starts to run an image.</summary>
    public virtual int StartOf(MemoryImage image) => Reset;

    /// <summary>What a port does on this machine, in a sentence or two. Null if nothing is wired to it.</summary>
    public abstract string? DescribePort(int port);

    public BiosRoutine? BiosRoutineAt(int address)
    {
        for (int i = 0; i < BiosRoutines.Count; i++)
        {
            if (BiosRoutines[i].Address == address)
            {
                return BiosRoutines[i];
            }
        }

        return null;
    }
}
