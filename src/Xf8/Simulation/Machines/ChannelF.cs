using Xf8.Images;
using Xf8.Platforms;
using Xf8.Simulation.Devices;
using static Xf8.Platforms.ChannelFPlatform;

namespace Xf8.Simulation.Machines;

/// <summary>Hears a Channel F's tones. It is no part of the machine, so a snapshot does not hold it.</summary>
internal interface IToneListener
{
    /// <summary>From this clock on the tone is one of <see cref="ToneFrequencies"/>, perhaps the same as before.</summary>
    void Play(int tone, long clock);

    void CatchUp(long clock, bool isEnd);
}

/// <summary>
/// The Channel F console, with the two kinds of RAM that cartridges bring.
/// <para>Wiring: four ports for the video, the tones and the controls, as <see cref="ChannelFPlatform"/> describes them.</para>
/// <para>
/// Inexact: a pixel is written at once, where a console takes some tens of microseconds and loses writes that come faster. There is
/// no beam, so the picture never tears. The timers of the two BIOS chips are absent. Every cartridge has both kinds of RAM.
/// Bit 6 of port 0 blocks only pull and push of the right controller, as in MAME.
/// </para>
/// </summary>
internal sealed class ChannelF : Machine
{
    private const int PullAndPush = (int)(Controls.Pull | Controls.Push), ButtonBits = 0xF;
    private const int LeftShift = 8, ButtonShift = 16;

    private Controls held;

    /// <summary>A BIOS that <paramref name="isComplete"/> may be entered anywhere.</summary>
    public ChannelF(MemoryImage cartridge, MemoryImage bios, bool isComplete, int clockRate)
        : base(Instance, clockRate)
    {
        Memory.LoadRom(cartridge);
        Memory.LoadRom(bios);
        Memory.AddRam(CartridgeRam, cartridge);
        cartridge.Ram.ForEach(range => Memory.AddRam(range, cartridge));
        Attach(new Ram2102(), Ram2102Ports);
        EndOfBios = bios.Sections.Count > 0 ? Cartridge : 0;
        EndOfGuardedBios = isComplete ? 0 : Cartridge;
        for (int port = 0; port < Ports; port++)
        {
            WiringOf(port).IsActive = !HasLatch(port);
            WiringOf(port).AwaitsFirstWrite = true;
        }

        WiringOf(ControlPort).Strobes = WritePixelBit;
        WiringOf(ControlPort).Levels = BlockControllersBit;
        WiringOf(RowPort).Levels = 3 << ToneShift;
        DriveControls();
    }

    public Screen Screen { get; } = new();

    public IToneListener? Sound { get; set; }

    /// <summary>The place in the video memory that the ports point at.</summary>
    public int PixelIndex => ((VideoLatch(RowPort) % VideoRows) * VideoColumns) + (VideoLatch(ColumnPort) % VideoColumns);

    public static bool WritesPixel(int port, int value) => port == ControlPort && (value & WritePixelBit) != 0;

    public override byte Read(int port, long clock, int reader) =>
        HasLatch(port) || HasDevice(port) ? base.Read(port, clock, reader) : PinsOf(port, clock, reader);

    public override void Write(int port, byte value, long clock)
    {
        int changed = Latches[port] ^ value;
        base.Write(port, value, clock);
        WiringOf(port).AwaitsFirstWrite = false;
        if (WritesPixel(port, value))
        {
            Screen.Memory[PixelIndex] = (byte)(VideoLatch(ColourPort) >> 6);
        }

        if (port == ControlPort && (changed & BlockControllersBit) != 0)
        {
            DriveControls();
        }
        else if (port == RowPort)
        {
            Sound?.Play(value >> ToneShift, clock);
        }
    }

    /// <summary>On the ports of the controls, each 0 is something pressed.</summary>
    public override void SetPort(int port, byte value, long clock)
    {
        base.SetPort(port, value, clock);
        (int shift, int bits) = port switch
        {
            ControlPort => (ButtonShift, ButtonBits),
            ColourPort => (0, byte.MaxValue),
            ColumnPort => (LeftShift, byte.MaxValue),
            _ => (0, 0),
        };
        Pins[port] &= (byte)~bits;
        WiringOf(port).AwaitsFirstWrite = false;
        Hold((held & ~(Controls)(bits << shift)) | (Controls)((~value & bits) << shift));
    }

    public override void CatchUp(long clock, bool isEnd)
    {
        base.CatchUp(clock, isEnd);
        Sound?.CatchUp(clock, isEnd);
    }

    public override void Hold(Controls controls)
    {
        held = controls;
        DriveControls();
    }

    public override void TransferState(StateStream stream)
    {
        base.TransferState(stream);
        stream.Transfer(ref held);
        stream.Transfer(ref WiringOf(ControlPort));
        stream.Transfer(ref WiringOf(ColourPort));
        stream.Transfer(ref WiringOf(ColumnPort));
        stream.Transfer(ref WiringOf(RowPort));
        stream.Transfer(Screen.Memory);
    }

    private static bool HasLatch(int port) => port is ControlPort or ColourPort or ColumnPort or RowPort;

    /// <summary>The video takes its ports inverted. As in MAME, it starts from 0 all the same.</summary>
    private byte VideoLatch(int port) => (byte)(WiringOf(port).AwaitsFirstWrite ? 0 : ~Latches[port]);

    /// <summary>What is pressed reads as 0, and so does a controller that is blocked.</summary>
    private void DriveControls()
    {
        bool isBlocked = (Latches[ControlPort] & BlockControllersBit) != 0;
        WiringOf(ControlPort).Driven = (byte)(~((int)held >> ButtonShift) & ButtonBits);
        WiringOf(ColourPort).Driven = (byte)~((int)held | (isBlocked ? PullAndPush : 0));
        WiringOf(ColumnPort).Driven = (byte)(isBlocked ? 0 : ~((int)held >> LeftShift));
    }
}
