using System.Globalization;
using Xf8.Images;
using Xf8.Simulation.Devices;

namespace Xf8.Simulation.Outputs;

/// <summary>
/// Writes the ports as a Value Change Dump (IEEE 1364): a vector of eight pins for each port that the program uses, and a wire for
/// each way of the serial line. A port shows what was last written to it or read from it. The header must list every port, so the
/// changes are kept until the end.
/// </summary>
internal sealed class WaveformRecorder(IByteSink file, Machine machine) : IStepObserver
{
    public const int MostChanges = 10_000_000;
    private const int Transmit = Machine.Ports, Receive = Machine.Ports + 1, BufferedBytes = 1 << 16;
    private const long NanosecondsInSecond = 1_000_000_000;

    private readonly List<Change> changes = [];

    /// <summary>The latest value of each signal, or -1 if it has had none.</summary>
    private readonly int[] values = [.. Enumerable.Repeat(-1, Receive + 1)];

    /// <summary>The edges of the byte under way to the program, which lie in the future when it begins.</summary>
    private readonly Queue<Change> coming = [];
    private long offeredSince = long.MinValue;

    /// <summary>When the limit was reached, if it was.</summary>
    public long? FullAt { get; private set; }

    public void Before(Cpu cpu, in MicroOp step)
    {
    }

    public void After(Cpu cpu, in MicroOp step)
    {
        if (step.Kind is not (MicroOpKind.Input or MicroOpKind.Output) || FullAt is not null)
        {
            return;
        }

        SerialLine? serial = machine.Serial?.Port == step.Field ? machine.Serial : null;
        if (serial is not null && serial.OfferedSince != offeredSince)
        {
            PlanFrame(serial);
        }

        RecordComing(cpu.Clocks);
        bool isLatch = step.Kind == MicroOpKind.Output && !machine.HasDevice(step.Field);
        int pins = cpu.A | (isLatch ? machine.Pins[step.Field] : 0);
        if (serial is not null && step.Kind == MicroOpKind.Output)
        {
            Record(new Change(cpu.Clocks, Transmit, (byte)((cpu.A >> serial.Wiring.OutBit) & 1)));
            pins |= values[Receive] << serial.Wiring.InBit;
        }

        Record(new Change(cpu.Clocks, step.Field, (byte)pins));
        FullAt = changes.Count >= MostChanges ? cpu.Clocks : null;
    }

    public void End(long clock)
    {
        long end = FullAt ?? clock;
        RecordComing(end);
        var text = new ByteBuffer(2 * BufferedBytes);
        WriteHeader(text);
        long written = 0;
        foreach (Change change in changes)
        {
            WriteTime(text, change.Clock, ref written);
            text.WriteText(change.Signal < Machine.Ports ? $"b{change.Value:B8} " : $"{change.Value}");
            text.WriteText($"{IdentifierOf(change.Signal)}\n");
            if (text.Length >= BufferedBytes)
            {
                file.Write(text.Written);
                text.Clear();
            }
        }

        WriteTime(text, end, ref written);
        file.Write(text.Written);
    }

    private static string IdentifierOf(int signal) => signal switch { Transmit => "t", Receive => "r", _ => $"p{signal:X2}" };

    private void PlanFrame(SerialLine serial)
    {
        offeredSince = serial.OfferedSince;
        for (int bit = offeredSince < 0 ? SerialLine.BitsInFrame - 1 : 0; bit < SerialLine.BitsInFrame; bit++)
        {
            long clock = offeredSince + (long)(bit * serial.BitClocks);
            coming.Enqueue(new Change(clock, Receive, (byte)(serial.IsHighAt(bit) ? 1 : 0)));
        }
    }

    private void RecordComing(long until)
    {
        while (coming.Count > 0 && coming.Peek().Clock <= until)
        {
            Change edge = coming.Dequeue();

            // Time may not go back, although a start bit is dated between two polls.
            Record(edge with { Clock = Math.Max(edge.Clock, changes.Count == 0 ? 0 : changes[^1].Clock) });
        }
    }

    private void Record(in Change change)
    {
        if (values[change.Signal] != change.Value)
        {
            values[change.Signal] = change.Value;
            changes.Add(change);
        }
    }

    private void WriteHeader(ByteBuffer text)
    {
        int[] signals = [.. Enumerable.Range(0, values.Length).Where(signal => values[signal] >= 0).DefaultIfEmpty(0)];
        text.WriteText("$version xf8 $end\n$timescale 1 ns $end\n$scope module f8 $end\n");
        foreach (int signal in signals)
        {
            string name = signal switch { Transmit => "tx", Receive => "rx", _ => $"port_{signal:X2} [7:0]" };
            text.WriteText($"$var wire {(signal < Machine.Ports ? 8 : 1)} {IdentifierOf(signal)} {name} $end\n");
        }

        text.WriteText("$upscope $end\n$enddefinitions $end\n#0\n$dumpvars\n");
        foreach (int signal in signals)
        {
            text.WriteText($"{(signal < Machine.Ports ? "b00000000 " : "0")}{IdentifierOf(signal)}\n");
        }

        text.WriteText("$end\n");
    }

    private void WriteTime(ByteBuffer text, long clock, ref long written)
    {
        if (clock > written)
        {
            Int128 nanoseconds = (Int128)clock * NanosecondsInSecond / machine.ClockRate;
            text.WriteText(string.Create(CultureInfo.InvariantCulture, $"#{nanoseconds}\n"));
            written = clock;
        }
    }

    private readonly record struct Change(long Clock, short Signal, byte Value);
}
