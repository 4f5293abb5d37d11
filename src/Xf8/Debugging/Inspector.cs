using Xf8.Debugging.Conditions;
using Xf8.Images;
using Xf8.Processors.F8;
using Xf8.Projects;
using Xf8.Simulation;
using Xf8.Simulation.Checks;
using Xf8.Text;

namespace Xf8.Debugging;

/// <summary>A part of the machine, as a person sees it.</summary>
/// <param name="Name">Its name in a condition, which also serves to change it or to watch it.</param>
/// <param name="Value">What it holds.</param>
/// <param name="Digits">How many hexadecimal digits that has. A flag and a count have none.</param>
internal sealed record Variable(string Name, long Value, int Digits)
{
    /// <summary>What the program calls it.</summary>
    public IReadOnlyList<string> Symbols { get; init; } = [];

    /// <summary>The label that it points at, or why the program may not rely on it.</summary>
    public string? Remark { get; init; }

    /// <summary>For a variable in memory, all the bytes up to the next one.</summary>
    public Section? Memory { get; init; }

    /// <summary>The value in both bases, with its remark.</summary>
    public string Text =>
        (Digits == 0 ? $"{Value}" : $"{Value} (0x{Value.ToString($"X{Digits}", null)})") + (Remark is null ? "" : $" {Remark}");
}

/// <summary>One instruction of a disassembly, or one byte that is none.</summary>
internal sealed record DisassembledLine(int Address, byte[] Bytes, string? Label, string Text, SourceLocation? Location);

/// <summary>Shows a machine under the program's own names.</summary>
internal sealed class Inspector(Debugger debugger)
{
    private const int LongestVariable = 256;

    private Session Session => debugger.Session;

    private AddressSpace Memory => Session.Machine.Memory;

    private SourceIndex Sources => debugger.Sources;

    public List<Variable> Registers() =>
    [
        Read("a", ShadowState.A), Read("w", ShadowState.Flags), Read("is", ShadowState.Is),
        Read("pc", slot: null), Read("p", ShadowState.P), Read("dc", ShadowState.Dc0), Read("dc1", ShadowState.Dc1),
        Read("h", RegisterFile.H), Read("k", RegisterFile.K), Read("q", RegisterFile.Q),
    ];

    public List<Variable> Flags() => [.. ((string[])["positive", "carry", "zero", "overflow"]).Select(name => Read(name, slot: null))];

    public List<Variable> Scratchpad() =>
    [
        .. from number in Enumerable.Range(0, RegisterFile.Size)
           select Read($"r{number}", number) with { Symbols = [.. Sources.NamesOf(Storage.Register, number)] },
    ];

    /// <summary>Those that the program has a name for, that the machine has, or that have been written.</summary>
    public List<Variable> Ports() =>
    [
        .. from port in Enumerable.Range(0, Machine.Ports)
           let names = Sources.NamesOf(Storage.Port, port).ToList()
           where names.Count > 0 || Session.Machine.Latches[port] != 0 || port is 0 or 1 || Session.Machine.HasDevice(port)
           select Read($"port[{port}]", slot: null) with { Symbols = names },
    ];

    /// <summary>The program's variables in RAM. Each is taken to reach to the next, and the last to be one byte.</summary>
    public List<Variable> MemoryVariables()
    {
        List<int> addresses =
        [
            .. (Sources.Program?.Symbols ?? [])
                .Where(symbol => symbol is { Storage: Storage.Memory, IsLocal: false, Value: >= 0 and < MemoryImage.Size })
                .Select(symbol => (int)symbol.Value).Where(Memory.IsRam).Distinct().Order(),
        ];
        return [.. addresses.Select((address, index) => InMemory(address, addresses.ElementAtOrDefault(index + 1) - address))];
    }

    /// <summary>A variable's value, or the first of its bytes if it has several.</summary>
    public string TextOf(Variable variable)
    {
        const int BytesShown = 16;
        Section bytes = variable.Memory ?? default;
        IEnumerable<string> first =
            Enumerable.Range(bytes.Address, Math.Min(bytes.Length, BytesShown)).Select(at => $"{Memory[at]:X2}");
        return bytes.Length <= 1 ? variable.Text : string.Join(' ', first) + (bytes.Length > BytesShown ? " ..." : "");
    }

    /// <summary>So many instructions from an address on, as the memory is now.</summary>
    public List<DisassembledLine> Disassemble(int address, int count)
    {
        List<DisassembledLine> lines = [];
        while (lines.Count < count && address < MemoryImage.Size)
        {
            lines.Add(Disassemble(address));
            address += lines[^1].Bytes.Length;
        }

        return lines;
    }

    /// <summary>
    /// The address of the instruction before another: by the source if it has one there, or else the longest that fits.
    /// </summary>
    public int InstructionBefore(int address)
    {
        DebugLine? line = Sources.LineAt(address - 1);
        if (line is { IsInstruction: true })
        {
            return line.Address;
        }

        return Enumerable.Range(address - 3, 3).FirstOrDefault(
            start => start >= 0 && start + Disassemble(start).Bytes.Length == address, address - 1);
    }

    private DisassembledLine Disassemble(int address)
    {
        bool isData = !Memory.IsCode(address) && address != Session.Cpu.Pc0;
        Decoded? instruction = isData ? null : Memory.InstructionAt(address);
        (string mnemonic, string operands) =
            instruction is null ? (".BYTE", $"0{Memory[address]:X2}") : Sources.TextOf(instruction.Value);
        byte[] bytes = [.. Enumerable.Range(address, instruction?.Row.Size ?? 1).Select(place => Memory[(ushort)place])];
        string text = $"{mnemonic,-4} {operands}".TrimEnd();
        return new DisassembledLine(address, bytes, Sources.LabelAt(address), text, Sources.LineAt(address)?.Location);
    }

    private Variable InMemory(int address, int distance) => new($"mem[0x{address:X4}]", Memory[address], 2)
    {
        Symbols = [.. Sources.NamesOf(Storage.Memory, address)],
        Remark = RemarkOn(Session.Checker?.Shadow.Load(address)),
        Memory = new Section(address, distance is > 0 and <= LongestVariable ? distance : 1),
    };

    private Variable Read(string name, int? slot)
    {
        var part = (Storable)ConditionParser.ParseWhole(name, new NameScope(Sources, Session.Machine.Platform));
        long value = part.Evaluate(debugger.Target.Context);
        string? label = part.Most > byte.MaxValue ? Sources.NameNear((int)value) ?? Sources.DataLabelAt((int)value) : null;
        return new Variable(name, value, part.Most switch { 1 => 0, <= byte.MaxValue => 2, _ => 4 })
        {
            Remark = RemarkOn(slot is null ? null : Session.Checker?.Shadow[slot.Value]) ?? (label is null ? null : $"<{label}>"),
        };
    }

    private static string? RemarkOn(Taint? taint) => taint switch
    {
        null or { IsDefined: true } => null,
        { Kind: FaultKind.Unwritten } => "<never written>",
        { Kind: FaultKind.DestroyedByBios } => "<destroyed by the BIOS>",
        { Kind: FaultKind.DestroyedByJump } => "<destroyed by PI or JMP>",
        _ => "<changed by an interrupt>",
    };
}
