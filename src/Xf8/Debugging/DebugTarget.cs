using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Simulation;
using Xf8.Simulation.Devices;

namespace Xf8.Debugging;

/// <summary>What is debugged: a machine, as a rule with its checks on, which stands where the history is to begin.</summary>
internal sealed record DebugTarget(MachineBuilder Builder, ProbeSet Probes, EvaluationContext Context, DebugTerminal Terminal)
{
    public Session Session => Context.Session;

    public WarningFilter Warnings { get; init; } = new();

    /// <summary>A run stops once at this clock count.</summary>
    public long ClockLimit { get; init; } = Machine.Never;

    /// <summary>
    /// For a case of a test: whether it is over, which must follow from the machine's state alone, and its errors then.
    /// </summary>
    public (Func<bool> IsOver, Func<IReadOnlyList<Diagnostic>> Judge)? Test { get; init; }
}

/// <summary>
/// The far end of the serial line while debugging. The user's keys are the debugger's, so input comes from a command.
/// </summary>
internal sealed class DebugTerminal : ISerialTerminal
{
    private readonly Queue<byte> unsent = [];

    /// <summary>Sees each byte that the program sends, once, however often that moment is run again.</summary>
    public Action<byte>? Received { get; set; }

    /// <summary>A person may type at any moment, so the input never ends.</summary>
    public bool IsLive { get; set; }

    public void Send(IEnumerable<byte> bytes)
    {
        foreach (byte character in bytes)
        {
            unsent.Enqueue(character);
        }
    }

    public int Read() => unsent.Count > 0 ? unsent.Dequeue() : IsLive ? ISerialTerminal.NothingYet : ISerialTerminal.End;

    public void Write(byte character) => Received?.Invoke(character);
}
