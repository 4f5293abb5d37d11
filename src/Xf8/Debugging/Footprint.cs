using Xf8.Images;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Simulation;

namespace Xf8.Debugging;

/// <summary>
/// The addresses that ran in a stretch of history, and the locations that were written. A search backwards need not replay a stretch
/// that has none of what it looks for, so it usually costs a small part of the run.
/// </summary>
internal sealed class Footprint
{
    public const int Bytes = Bits / 8;
    private const int FirstByte = MemoryImage.Size, FirstPort = FirstByte + MemoryImage.Size, FirstPixel = FirstPort + Machine.Ports;
    private const int Bits = FirstPixel + (ChannelFPlatform.VideoColumns * ChannelFPlatform.VideoRows);

    private readonly ulong[] bits = new ulong[Bits / 64];
    private RegisterSet registers;

    /// <summary>Notes a step that is about to be taken.</summary>
    public void Add(Session session, in MicroOp step)
    {
        Set(session.Cpu.Pc0);
        registers |= Access.RegistersWrittenBy(session.Cpu, step);
        if (Access.WritesOutside(step))
        {
            AddOutside(session, step);
        }
    }

    public bool Ran(int address) => IsSet(address);

    public bool Wrote(Location location) =>
        location.Space is Space.Scratchpad or Space.Cpu ? !(registers & location.AsRegisters).IsEmpty : IsSet(BitOf(location));

    private static int BitOf(Location location) =>
        location.Index + location.Space switch { Space.Memory => FirstByte, Space.Port => FirstPort, _ => FirstPixel };

    private void AddOutside(Session session, in MicroOp step)
    {
        var access = Access.Of(session, step);
        if (access.Written is not null)
        {
            Set(BitOf(access.Written.Value));
        }

        if (access.Pixel is not null)
        {
            Set(BitOf(access.Pixel.Value));
        }
    }

    private void Set(int bit) => bits[bit >> 6] |= 1UL << bit;

    private bool IsSet(int bit) => (bits[bit >> 6] & (1UL << bit)) != 0;
}
