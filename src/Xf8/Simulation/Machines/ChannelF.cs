using Xf8.Images;
using Xf8.Platforms;
using Xf8.Simulation.Devices;
using Xf8.Simulation.Outputs;

namespace Xf8.Simulation.Machines;

/// <summary>The Channel F console, with the two kinds of RAM that cartridges bring.</summary>
internal sealed class ChannelF : Machine
{
    private const int WritePixel = 0x20, BlockControllers = 0x40, PullAndPush = 0xC0;

    private Controls held;
    private int column;
    private int row;
    private byte pixel;

    /// <summary>A BIOS that <paramref name="isComplete"/> may be entered anywhere.</summary>
    public ChannelF(MemoryImage cartridge, MemoryImage bios, bool isComplete, int clockRate)
        : base(clockRate)
    {
        Load(cartridge);
        Load(bios);
        AddRam(ChannelFPlatform.CartridgeRam, cartridge);
        cartridge.Ram.ForEach(range => AddRam(range, cartridge));
        Attach(new Ram2102(), 0x20, 0x21, 0x24, 0x25);
        EndOfGuardedBios = isComplete ? 0 : ChannelFPlatform.Cartridge;
    }

    public Screen Screen { get; } = new();

    public ToneRecorder? Sound { get; set; }

    /// <summary>What is pressed reads as 0, and so does a controller that is blocked.</summary>
    public override byte Read(int port, long clock, int reader)
    {
        bool isBlocked = (Latches[0] & BlockControllers) != 0;
        return (byte)(base.Read(port, clock, reader) | port switch
        {
            0 => ~((int)held >> 16) & 0xF,
            1 => ~((int)held | (isBlocked ? PullAndPush : 0)),
            4 => isBlocked ? 0 : ~((int)held >> 8),
            _ => 0,
        });
    }

    public override void Write(int port, byte value, long clock)
    {
        base.Write(port, value, clock);

        // The console has only four latches.
        Latches[port] = port is 0 or 1 or 4 or 5 ? value : (byte)0;
        switch (port)
        {
            case 0 when (value & WritePixel) != 0:
                Screen.Memory[(row * Screen.MemoryColumns) + column] = pixel;
                break;
            case 1:
                pixel = (byte)((value ^ 0xFF) >> 6);
                break;
            case 4:
                column = ~value & 0x7F;
                break;
            case 5:
                row = ~value & 0x3F;
                Sound?.Play(value >> 6, clock);
                break;
        }
    }

    public override void CatchUp(long clock, bool isEnd)
    {
        base.CatchUp(clock, isEnd);
        Sound?.CatchUp(clock, isEnd);
    }

    public override void Hold(Controls controls) => held = controls;

    protected override bool HasEntry(int address) =>
        address == Platform.Reset || ChannelFPlatform.Instance.BiosRoutineAt(address) is not null;
}
