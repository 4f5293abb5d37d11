namespace Xf8.Simulation.Devices;

/// <summary>A chip on some of a machine's ports. It is never ticked: it works out its state from the clock count when asked.</summary>
internal abstract class PortDevice
{
    public abstract byte Read(int port, long clock);

    public abstract void Write(int port, byte value, long clock);

    /// <summary>Lists every field that a run can change.</summary>
    public abstract void TransferState(StateStream stream);
}
