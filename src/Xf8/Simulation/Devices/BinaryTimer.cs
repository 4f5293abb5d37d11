using Xf8.Platforms;

namespace Xf8.Simulation.Devices;

/// <summary>
/// The timer and interrupt logic of a 3870.
/// <para>
/// Wiring: a down counter on port 7, fed by a prescaler or by the external interrupt pin, and controlled by port 6.
/// </para>
/// <para>
/// Inexact: the prescaler starts afresh when the count or the divider is written, to the clock. The external pin has no least
/// pulse width. In pulse-width mode its interrupt comes when the pulse ends.
/// </para>
/// </summary>
internal sealed class BinaryTimer : InterruptSource
{
    private const int ExternalEnable = 1, TimerEnable = 2, ActiveHigh = 4, Run = 8, PulseWidth = 0x10;

    private int control;
    private int modulus = 256;

    /// <summary>The count, from 1 to 256, at the moment <see cref="since"/>, which is a tick of the prescaler.</summary>
    private int count = 256;
    private long since;

    public override bool HeedsExternal =>
        ExternalIsEnabled || (TimerIsEnabled && (control & Run) != 0 && ((control & PulseWidth) != 0 || Divider == 0));

    protected override int Vector => Mk3870Platform.TimerVector;

    /// <summary>That is when the width can be read.</summary>
    public override bool InterruptsAtEndOfPulse => (control & PulseWidth) != 0;

    /// <summary>With no divider chosen, it counts pulses on the external input instead of clocks.</summary>
    private int Divider =>
        control >> 5 == 0 ? 0 : ((control & 0x20) == 0 ? 1 : 2) * ((control & 0x40) == 0 ? 1 : 5) * ((control & 0x80) == 0 ? 1 : 20);

    private bool CountsClocks => (control & Run) != 0 && Divider > 0 && ((control & PulseWidth) == 0 || ExternalIsActive);

    /// <summary>Port 6 gives the level of the external input in bit 7.</summary>
    public override byte Read(int port, long clock)
    {
        Settle(clock);
        return (byte)(port == Mk3870Platform.CountPort ? count : ExternalIsActive == ((control & ActiveHigh) != 0) ? 0x80 : 0);
    }

    public override void Write(int port, byte value, long clock)
    {
        Settle(clock);
        if (port == Mk3870Platform.CountPort)
        {
            modulus = value == 0 ? 256 : value;
            count = modulus;
            since = clock;
            TimerRequest = Machine.Never;
        }
        else
        {
            since = value >> 5 == control >> 5 ? since : clock;
            control = value;
            Enable((value & TimerEnable) != 0, (value & ExternalEnable) != 0);
        }

        Schedule(clock);
    }

    public override void SetExternal(bool isActive, long clock)
    {
        Settle(clock);
        if (isActive && !ExternalIsActive && (control & (Run | PulseWidth)) == Run && Divider == 0)
        {
            count--;
        }

        if (count == 0)
        {
            count = modulus;
            TimerRequest = Math.Min(TimerRequest, clock);
        }

        base.SetExternal(isActive, clock);
        Schedule(clock);
    }

    public override void TransferState(StateStream stream)
    {
        base.TransferState(stream);
        stream.Transfer(ref control);
        stream.Transfer(ref modulus);
        stream.Transfer(ref count);
        stream.Transfer(ref since);
    }

    protected override long ExpiryAfter(long clock)
    {
        Settle(clock);
        return CountsClocks ? since + ((long)count * Divider) : Machine.Never;
    }

    private void Schedule(long clock) => TimerRequest = TimerRequest <= clock ? TimerRequest : ExpiryAfter(clock);

    private void Settle(long clock)
    {
        long ticks = CountsClocks ? (clock - since) / Divider : 0;
        since = CountsClocks ? since + (ticks * Divider) : clock;
        count = (int)(ticks < count ? count - ticks : modulus - ((ticks - count) % modulus));
    }
}
