using System.Text;
using Xf8.Images;
using Xf8.Processors.F8;
using Xf8.Projects;
using Xf8.Text;

namespace Xf8.Simulation.Outputs;

/// <summary>Writes a line for each instruction, with the registers as they are before it.</summary>
/// <param name="file">Where the lines go.</param>
/// <param name="sources">The labels and lines.</param>
/// <param name="from">It starts when execution first comes to one of these addresses, or at once if there are none.</param>
/// <param name="last">It keeps only so many lines, and writes them at the end.</param>
internal sealed class Tracer(IByteSink file, SourceIndex sources, int[] from, int? last) : IStepObserver
{
    private const int BufferedBytes = 1 << 16;

    private readonly ByteBuffer buffer = new(2 * BufferedBytes);
    private readonly Dictionary<(ushort Address, MicroOp Step), byte[]> described = [];
    private readonly Queue<Entry> kept = [];

    public bool HasStarted { get; private set; } = from.Length == 0;

    public void Before(Cpu cpu, in MicroOp step)
    {
        HasStarted = HasStarted || (step.Kind != MicroOpKind.Interrupt && from.Contains(cpu.Pc0));
        if (!HasStarted)
        {
            return;
        }

        var entry = new Entry(cpu.Clocks, step, (ushort)cpu.Pc0, (ushort)cpu.Dc0, (byte)cpu.A, (byte)cpu.W, (byte)cpu.Is);
        if (last is null)
        {
            Write(entry);
            return;
        }

        if (kept.Count == last)
        {
            kept.Dequeue();
        }

        kept.Enqueue(entry);
    }

    public void After(Cpu cpu, in MicroOp step)
    {
    }

    public void End()
    {
        foreach (Entry entry in kept)
        {
            Write(entry);
        }

        Flush();
    }

    private void Flush()
    {
        file.Write(buffer.Written);
        buffer.Clear();
    }

    private void Write(in Entry entry)
    {
        buffer.WriteDecimal(entry.Clocks, width: 10);
        Register("  "u8, entry.Address, 4);
        Register("  A="u8, entry.A, 2);
        Register(" W="u8, entry.W, 2);
        Register(" IS="u8, entry.Is, 2);
        Register(" DC="u8, entry.Dc, 4);
        buffer.Write(entry.Step.Kind == MicroOpKind.Interrupt ? "  interrupt\n"u8 : TextOf(entry.Address, entry.Step));
        if (buffer.Length >= BufferedBytes)
        {
            Flush();
        }
    }

    private void Register(ReadOnlySpan<byte> name, int value, int digits)
    {
        buffer.Write(name);
        buffer.WriteHex(value, digits);
    }

    private byte[] TextOf(ushort address, in MicroOp step)
    {
        if (!described.TryGetValue((address, step), out byte[]? text))
        {
            // Code that changes itself could otherwise fill the memory.
            if (described.Count > ushort.MaxValue)
            {
                described.Clear();
            }

            text = Encoding.UTF8.GetBytes(Describe(step.ToInstruction(address)));
            described[(address, step)] = text;
        }

        return text;
    }

    private string Describe(in Decoded instruction)
    {
        (string mnemonic, string operands) = sources.TextOf(instruction);
        string source = sources.LineAt(instruction.Address)?.Location is { } line
            ? $"{DisplayText.Safe(line.File)}:{line.Line}: "
                + DisplayText.Brief(DisplayText.ExpandTabs(line.Text.LineAt(line.LineOffset, out _)).Trim())
            : "";
        return $"  {sources.LabelAt(instruction.Address),-12} {mnemonic,-4} {operands,-14} {source}".TrimEnd() + "\n";
    }

    private readonly record struct Entry(long Clocks, MicroOp Step, ushort Address, ushort Dc, byte A, byte W, byte Is);
}
