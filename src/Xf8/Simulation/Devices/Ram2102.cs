namespace Xf8.Simulation.Devices;

/// <summary>
/// The 1024 bits of RAM that some cartridges bring.
/// <para>
/// Wiring: an even port has the write line in bit 0, two address lines in bits 1 and 2, data in on bit 3 and data out on bit 7.
/// The odd port after it has the other eight address lines.
/// </para>
/// <para>Inexact: it starts as zeros, and a write takes no time.</para>
/// </summary>
internal sealed class Ram2102 : PortDevice
{
    private const int WriteBit = 1, DataIn = 8, DataOut = 0x80;

    // Which pin is which address bit cannot be seen from outside, so the pins are the address.
    private readonly bool[] bits = new bool[1024];
    private byte even;
    private byte odd;

    private int Address => ((even & 6) << 7) | odd;

    public override byte Read(int port, long clock) =>
        (port & 1) != 0 ? odd : (byte)((even & ~DataOut) | (bits[Address] ? DataOut : 0));

    public override void Write(int port, byte value, long clock)
    {
        if ((port & 1) != 0)
        {
            odd = value;
            return;
        }

        even = value;
        if ((value & WriteBit) != 0)
        {
            bits[Address] = (value & DataIn) != 0;
        }
    }

    public override void TransferState(StateStream stream)
    {
        stream.Transfer(bits);
        stream.Transfer(ref even);
        stream.Transfer(ref odd);
    }
}
