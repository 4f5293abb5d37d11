using Xf8.Platforms;

namespace Xf8.Simulation.Devices;

/// <summary>A timer with an external interrupt input. The timer's request comes first, and stands until it is served.</summary>
internal abstract class InterruptSource : PortDevice
{
    private long timerRequest = Machine.Never;
    private long externalRequest = Machine.Never;
    private bool timerIsEnabled;
    private bool externalIsEnabled;
    private bool externalIsActive;

    public long NextRequest => Math.Min(timerIsEnabled ? timerRequest : Machine.Never, externalRequest);

    /// <summary>A pulse on the external input could lead to a request.</summary>
    public virtual bool HeedsExternal => externalIsEnabled;

    public virtual bool InterruptsAtEndOfPulse => false;

    /// <summary>When the timer ran out or next will, since its request was last cleared.</summary>
    protected long TimerRequest { get => timerRequest; set => timerRequest = value; }

    protected bool TimerIsEnabled => timerIsEnabled;

    protected bool ExternalIsEnabled => externalIsEnabled;

    protected bool ExternalIsActive => externalIsActive;

    /// <summary>The chip replaces its bit 7, by the cause of the interrupt.</summary>
    protected abstract int Vector { get; }

    public int Acknowledge(long clock)
    {
        if (timerIsEnabled && timerRequest <= clock)
        {
            timerRequest = ExpiryAfter(clock);
            return Platform.TimerVectorOf(Vector);
        }

        externalRequest = Machine.Never;
        return Platform.ExternalVectorOf(Vector);
    }

    public virtual void SetExternal(bool isActive, long clock)
    {
        bool isEdge = isActive != externalIsActive && isActive != InterruptsAtEndOfPulse;
        if (isEdge && externalIsEnabled)
        {
            externalRequest = Math.Min(externalRequest, clock);
        }

        externalIsActive = isActive;
    }

    public override void TransferState(StateStream stream)
    {
        stream.Transfer(ref timerRequest);
        stream.Transfer(ref externalRequest);
        stream.Transfer(ref timerIsEnabled);
        stream.Transfer(ref externalIsEnabled);
        stream.Transfer(ref externalIsActive);
    }

    protected void Enable(bool timer, bool external)
    {
        timerIsEnabled = timer;
        externalIsEnabled = external;
        if (!external)
        {
            externalRequest = Machine.Never;
        }
    }

    protected abstract long ExpiryAfter(long clock);
}
