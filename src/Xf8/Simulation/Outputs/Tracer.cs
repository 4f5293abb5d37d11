using System.Text;
using Xf8.Analysis;
using Xf8.Dialects.X8;
using Xf8.Images;
using Xf8.Processors.F8;
using Xf8.Text;

namespace Xf8.Simulation.Outputs;

/// <summary>Sees each step of a run before it is taken.</summary>
internal interface IStepObserver
{
    /// <summary>With no instruction, an interrupt is about to be served.</summary>
    void Before(Cpu cpu, Decoded? instruction);

    void After(Cpu cpu);
}

/// <summary>Writes a line for each instruction, with the registers as they are before it.</summary>
internal sealed class Tracer(IByteSink file, Origins origins) : IStepObserver
{
    private const int BufferedBytes = 1 << 16;

    private readonly ByteBuffer buffer = new(2 * BufferedBytes);
    private readonly (Decoded Instruction, byte[]? Text)[] described = new (Decoded, byte[]?)[MemoryImage.Size];
    private readonly X8Style style = new();

    public void Before(Cpu cpu, Decoded? instruction)
    {
        buffer.WriteDecimal(cpu.Clocks, width: 10);
        Register("  "u8, cpu.Pc0, 4);
        Register("  A="u8, cpu.A, 2);
        Register(" W="u8, cpu.W, 2);
        Register(" IS="u8, cpu.Is, 2);
        Register(" DC="u8, cpu.Dc0, 4);
        if (instruction is { } next && (described[next.Address].Text is null || described[next.Address].Instruction != next))
        {
            described[next.Address] = (next, Encoding.UTF8.GetBytes(Describe(next)));
        }

        buffer.Write(instruction is null ? "  interrupt\n"u8 : described[cpu.Pc0].Text);
    }

    public void After(Cpu cpu)
    {
        if (buffer.Length >= BufferedBytes)
        {
            Flush();
        }
    }

    public void Flush()
    {
        file.Write(buffer.Written);
        buffer.Clear();
    }

    private void Register(ReadOnlySpan<byte> name, int value, int digits)
    {
        buffer.Write(name);
        buffer.WriteHex(value, digits);
    }

    private string Describe(in Decoded instruction)
    {
        Func<int, string?> nameOf = instruction.Effect == Effect.LoadDc ? origins.DataLabelAt : origins.LabelAt;
        (string mnemonic, string operands) =
            InstructionText.Of(instruction, style, address => nameOf(address) ?? style.Hex(address, 4));
        string source = origins.LineAt(instruction.Address) is { } line
            ? $"{DisplayText.Safe(line.File)}:{line.Line}: "
                + DisplayText.Brief(DisplayText.ExpandTabs(line.Text.LineAt(line.LineOffset, out _)).Trim())
            : "";
        return $"  {origins.LabelAt(instruction.Address),-12} {mnemonic,-4} {operands,-14} {source}".TrimEnd() + "\n";
    }
}
