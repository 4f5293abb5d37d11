using Xf8.Processors.F8;

namespace Xf8.Simulation.Devices;

/// <summary>
/// The timer and interrupt logic of a 3851 or a 3853.
/// <para>
/// Wiring: four ports. The first two are the 3853's vector; on a 3851 they are plain ports, and the vector is fixed. The third
/// is the control port and the fourth the timer. Every chip of a machine sees the one external interrupt input.
/// </para>
/// <para>
/// Inexact: the prescaler starts afresh at each load, where a chip's may be part of the way through a count. A request that comes
/// while its interrupt is disabled stands, which the data sheets leave open.
/// </para>
/// </summary>
internal sealed class ShiftTimer(int firstPort, int? fixedVector) : InterruptSource
{
    private const int ClocksInCount = 31, Delay = 2, Period = (PolynomialTimer.LongestCount + 1) * ClocksInCount;

    private int vector = fixedVector ?? 0;
    private long firstExpiry;

    public int[] Ports => [.. Enumerable.Range(firstPort, 4).Skip(fixedVector is null ? 0 : 2)];

    protected override int Vector => vector;

    /// <summary>The control and timer ports cannot be read.</summary>
    public override byte Read(int port, long clock) => (byte)((port - firstPort) switch { 0 => vector >> 8, 1 => vector, _ => 0 });

    public override void Write(int port, byte value, long clock)
    {
        switch (port - firstPort)
        {
            case 0:
                vector = (value << 8) | (vector & 0xFF);
                break;
            case 1:
                vector = (vector & 0xFF00) | value;
                break;
            case 2:
                Enable(timer: (value & 3) == 3, external: (value & 3) == 1);
                break;
            default:
                int? counts = PolynomialTimer.CountsOf(value);
                firstExpiry = counts is null ? Machine.Never : clock + Delay + (counts.Value * ClocksInCount);
                TimerRequest = firstExpiry;
                break;
        }
    }

    public override void TransferState(StateStream stream)
    {
        base.TransferState(stream);
        stream.Transfer(ref vector);
        stream.Transfer(ref firstExpiry);
    }

    protected override long ExpiryAfter(long clock) => clock + Period - ((clock - firstExpiry) % Period);
}
