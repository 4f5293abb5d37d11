using System.Runtime.CompilerServices;
using Xf8.Platforms;
using Xf8.Simulation.Devices;

namespace Xf8.Simulation;

/// <summary>
/// Memory, ports and interrupts around a processor.
/// <para>
/// Wiring: a port that no device takes is a latch with pins, and reads as the two or-ed together. Of two interrupts at once, that
/// of the device attached first comes first.
/// </para>
/// <para>Inexact: all 256 ports answer, where a board has only those of its chips. RAM starts as zeros.</para>
/// </summary>
internal class Machine(Platform platform, int clockRate)
{
    public const long Never = long.MaxValue;
    public const int Ports = 256;

    private readonly PortDevice?[] byPort = new PortDevice?[Ports];
    private readonly List<PortDevice> devices = [];
    private readonly PortWiring[] wiring = new PortWiring[Ports];
    private InterruptSource[] interrupts = [];

    public Platform Platform => platform;

    /// <summary>Clocks in a second.</summary>
    public int ClockRate => clockRate;

    public AddressSpace Memory { get; } = new();

    /// <summary>The last byte written to each port.</summary>
    public byte[] Latches { get; } = new byte[Ports];

    /// <summary>The bits that the world outside holds at 1. A read gives these and the latch's.</summary>
    public byte[] Pins { get; } = new byte[Ports];

    public SerialLine? Serial
    {
        get;
        set
        {
            field = value;
            if (value is not null)
            {
                wiring[value.Port].IsActive = true;
            }
        }
    }

    /// <summary>Below this address lies a BIOS, which is no part of the program.</summary>
    public int EndOfBios { get; protected init; }

    /// <summary>Below this address lies a BIOS of which only some entries exist.</summary>
    public int EndOfGuardedBios { get; protected init; }

    /// <summary>Whether the source shows an address to lie in the midst of code that is not meant to be entered there.</summary>
    public Predicate<int> IsWithinOtherCode { get; set; } = _ => false;

    public StopReason StopRequest => Serial?.StopRequest ?? StopReason.None;

    /// <summary>The external interrupt may yet be raised.</summary>
    public bool ExpectsExternal { get; set; }

    public bool ExpectsEndOfPulse { get; set; }

    /// <summary>When an enabled request will first stand.</summary>
    public long NextInterrupt
    {
        get
        {
            long first = Never;
            foreach (InterruptSource source in interrupts)
            {
                first = Math.Min(first, source.NextRequest);
            }

            return first;
        }
    }

    public bool MayInterrupt =>
        NextInterrupt != Never || ((ExpectsExternal || ExpectsEndOfPulse) && Array.Exists(interrupts, HeedsComingInput));

    public void Attach(PortDevice device, params ReadOnlySpan<int> ports)
    {
        foreach (int port in ports)
        {
            byPort[port] = device;
            wiring[port].IsActive = true;
        }

        devices.Add(device);
        interrupts = [.. devices.OfType<InterruptSource>()];
    }

    public bool HasDevice(int port) => byPort[port] is not null;

    /// <summary>Gives the vector of the request that is served.</summary>
    public int Acknowledge(long clock) => interrupts.First(source => source.NextRequest <= clock).Acknowledge(clock);

    public void SetExternal(bool isActive, long clock) => Array.ForEach(interrupts, source => source.SetExternal(isActive, clock));

    public bool LacksEntry(int from, int to) => to < EndOfGuardedBios && from >= EndOfGuardedBios && !platform.HasEntry(to);

    // These three let the inner loop deal with most ports itself, which takes a third off the time of a game that polls.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ReadsPlainly(int port) => !wiring[port].IsActive;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ReadPlain(int port) => Latches[port] | Pins[port] | wiring[port].Driven;

    /// <summary>The write would do no more than change the latch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool WritesPlainly(int port, int value)
    {
        ref readonly PortWiring wires = ref wiring[port];
        return !wires.IsActive && !wires.AwaitsFirstWrite && ((value & wires.Strobes) | ((value ^ Latches[port]) & wires.Levels)) == 0;
    }

    /// <summary>The instruction at <paramref name="reader"/> reads a port.</summary>
    public virtual byte Read(int port, long clock, int reader) =>
        byPort[port]?.Read(port, clock) ?? (byte)(Latches[port] | wiring[port].Driven | PinsOf(port, clock, reader));

    public virtual void Write(int port, byte value, long clock)
    {
        Latches[port] = value;
        byPort[port]?.Write(port, value, clock);
        if (port == Serial?.Port)
        {
            Serial.Write(value, clock);
        }
    }

    /// <summary>Makes a port read as a value, for a debugger or a test.</summary>
    public virtual void SetPort(int port, byte value, long clock)
    {
        Latches[port] = value;
        Pins[port] = value;
        byPort[port]?.Write(port, value, clock);
    }

    /// <summary>Brings all that runs by itself up to a moment. At the end of a run, nothing is left half done.</summary>
    public virtual void CatchUp(long clock, bool isEnd) => Serial?.CatchUp(clock, isEnd);

    public virtual void Hold(Controls controls)
    {
    }

    /// <summary>Everything but the memory, which is saved by the page.</summary>
    public virtual void TransferState(StateStream stream)
    {
        stream.Transfer(Latches);
        stream.Transfer(Pins);
        Serial?.TransferState(stream);
        foreach (PortDevice device in devices)
        {
            device.TransferState(stream);
        }
    }

    protected ref PortWiring WiringOf(int port) => ref wiring[port];

    protected byte PinsOf(int port, long clock, int reader) =>
        port == Serial?.Port ? Serial.Read(Pins[port], clock, reader) : Pins[port];

    private bool HeedsComingInput(InterruptSource source) =>
        source.HeedsExternal && (ExpectsExternal || source.InterruptsAtEndOfPulse);

    /// <summary>What a port is beyond a latch with pins.</summary>
    protected struct PortWiring
    {
        /// <summary>Every access goes through <see cref="Read"/> and <see cref="Write"/>.</summary>
        public bool IsActive;

        /// <summary>The next write does, whatever its value.</summary>
        public bool AwaitsFirstWrite;

        /// <summary>A write does if it sets one of these bits.</summary>
        public byte Strobes;

        /// <summary>A write does if it changes one of these.</summary>
        public byte Levels;

        /// <summary>The bits that the machine itself holds at 1.</summary>
        public byte Driven;
    }
}
