using Xf8.Assembling;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Processors.F8;

namespace Xf8.Projects;

/// <summary>Ties each address where a program runs to the line that filled it. The program's lines must have been kept.</summary>
internal sealed class SourceMap
{
    private readonly int[] lineNumbers = new int[MemoryImage.Size];
    private readonly List<Line> lines;

    public SourceMap(AssembledProgram program)
    {
        lines = program.Lines;
        Code = new CodeMap(ChannelFPlatform.IsCartridge(program.Image));
        for (int i = 0; i < lines.Count; i++)
        {
            Line line = lines[i];
            long place = line.Placement.Location;
            if (line.CodeLength > 0 && place >= 0 && place + line.CodeLength <= MemoryImage.Size)
            {
                Add(i, (int)place, program.CodeOf(line));
            }
        }

        IEnumerable<Symbol> tags =
            program.Symbols.All.Where(symbol => symbol is { IsLabel: true, LabelsVariable: false, Value.IsKnown: true });
        Labels = [.. tags.Select(symbol => (int)symbol.Value.Number)];
        foreach (int address in Instructions.Where(IsPartlyShared))
        {
            Code.Mark(address, ByteKind.Unclear);
        }

        Instructions.RemoveAll(address => Code.KindAt(address) != ByteKind.Opcode);
        Instructions.ForEach(ExcuseOpcodeAfter);
    }

    public CodeMap Code { get; }

    public HashSet<int> Labels { get; }

    /// <summary>The address of each instruction, in the order of the source.</summary>
    public List<int> Instructions { get; } = [];

    public Line? LineAt(int address) =>
        (uint)address < MemoryImage.Size && lineNumbers[address] > 0 ? lines[lineNumbers[address] - 1] : null;

    /// <summary>Another line filled the address of its operand, which is therefore not known.</summary>
    private bool IsPartlyShared(int instruction) =>
        Code.KindAt(instruction) == ByteKind.Opcode
        && lineNumbers.AsSpan(instruction, LineAt(instruction)?.CodeLength ?? 0).ContainsAnyExcept(lineNumbers[instruction]);

    private void Add(int index, int address, ReadOnlySpan<byte> bytes)
    {
        bool isInstruction = lines[index].Kind == LineKind.Instruction;
        bool isShared = lineNumbers.AsSpan(address, bytes.Length).ContainsAnyExcept(0);

        // An included file may be code as well as data, and a run of NOPs is padding that is meant to be run through.
        bool isNops = !isInstruction && OpcodeTable.RowOf(bytes[0])?.Effect == Effect.Nothing && !bytes.ContainsAnyExcept(bytes[0]);
        ByteKind kind = isShared || lines[index].Kind == LineKind.Binary ? ByteKind.Unclear
            : isNops ? ByteKind.Opcode
            : isInstruction ? ByteKind.Operand
            : ByteKind.Data;
        Code.Set(address, bytes, kind);
        lineNumbers.AsSpan(address, bytes.Length).Fill(index + 1);
        if (isInstruction && !isShared)
        {
            Code.Mark(address, ByteKind.Opcode);
            Instructions.Add(address);
        }
    }

    /// <summary>
    /// One byte with no label, in the midst of code, is written to be run if it is an opcode that swallows the next instruction,
    /// or an undefined one that stops a debugger.
    /// </summary>
    private void ExcuseOpcodeAfter(int instruction)
    {
        int address = Code.Decode(instruction)!.Value.Next;
        if (Code.KindAt(address) != ByteKind.Data || LineAt(address)?.CodeLength != 1 || Labels.Contains(address))
        {
            return;
        }

        Decoded? skip = Code.Decode(address);
        if (OpcodeTable.RowOf(Code[address]) is null && Code[address] != RomLayout.Erased
            && (Code.KindAt(address + 1) != ByteKind.Data || Labels.Contains(address + 1)))
        {
            Code.Mark(address, ByteKind.Unclear);
        }
        else if (skip is { Row.Size: > 1 } && Code.KindAt(address + 1) == ByteKind.Opcode
            && Code.KindAt(skip.Value.Next) == ByteKind.Opcode)
        {
            Code.Mark(address, ByteKind.Opcode);
        }
    }
}
