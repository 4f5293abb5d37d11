namespace Xf8.Processors.F8;

/// <summary>The registers that an instruction reads and writes, apart from P and the register that IS points at.</summary>
internal readonly record struct RegisterUse(RegisterSet Reads, RegisterSet Writes, bool ReadsIndirect, bool WritesIndirect)
{
    private static readonly RegisterUse[] ByOpcode =
    [
        .. Enumerable.Range(0, 256).Select(opcode => Decoded.From([(byte)opcode, 0, 0], 0) is { } known ? Of(known) : default),
    ];

    /// <summary>What it writes, with P, and with DC and IS where it only steps them.</summary>
    public RegisterSet Changes { get; private init; }

    public static ref readonly RegisterUse Of(byte opcode) => ref ByOpcode[opcode];

    public static RegisterUse Of(in Decoded instruction)
    {
        OpcodeRow row = instruction.Row;
        bool isMove = row.Effect is Effect.Move or Effect.JumpToQ;
        OperandKind source = isMove ? row.Second : row.First;
        OperandKind destination = isMove || row.Effect == Effect.Decrement ? row.First : OperandKind.None;
        bool readsIndirect = source == OperandKind.Scratchpad && instruction.IsIndirect;
        bool writesIndirect = destination == OperandKind.Scratchpad && instruction.IsIndirect;

        RegisterSet reads = Named(source, instruction) | ImpliedReads(instruction);
        RegisterSet writes = Named(destination, instruction) | ImpliedWrites(row);
        return new RegisterUse(reads, writes, readsIndirect, writesIndirect) { Changes = writes | SideEffects(instruction) };
    }

    private static RegisterSet SideEffects(in Decoded instruction) => RegisterSet.Of(instruction switch
    {
        { IsIndirect: true, IndirectStep: not 0 } => CpuRegisters.Is,
        { Row.ReadsMemory: true } or { Effect: Effect.Store or Effect.AddToDc } => CpuRegisters.Dc0,
        { Row.First: OperandKind.P } or { Effect: Effect.Call or Effect.CallK } => CpuRegisters.P,
        { Effect: Effect.Enable or Effect.Disable } => CpuRegisters.Flags,
        _ => CpuRegisters.None,
    });

    private static RegisterSet Named(OperandKind operand, in Decoded instruction) => operand switch
    {
        OperandKind.Scratchpad when !instruction.IsIndirect => RegisterSet.Of(instruction.Field),
        OperandKind.IS => RegisterSet.Of(CpuRegisters.Is),
        OperandKind.DC => RegisterSet.Of(CpuRegisters.Dc0),
        OperandKind.W => RegisterSet.Of(CpuRegisters.Flags),
        _ when RegisterFile.Find(operand) is var (register, width) => RegisterSet.Range(register, register + width - 1),
        _ => default,
    };

    private static RegisterSet ImpliedReads(in Decoded instruction)
    {
        OpcodeRow row = instruction.Row;
        RegisterSet reads = row.Effect switch
        {
            Effect.CallK => RegisterSet.Range(RegisterFile.K, RegisterFile.K + 1),
            Effect.AddCarry => RegisterSet.Of(CpuRegisters.Flags),
            Effect.BranchIfAny or Effect.BranchIfNone when instruction.IsTaken is null => RegisterSet.Of(CpuRegisters.Flags),
            Effect.Store or Effect.AddToDc => RegisterSet.Of(CpuRegisters.Dc0),
            Effect.SwapDc => RegisterSet.Of(CpuRegisters.Dc0 | CpuRegisters.Dc1),
            _ when row.ReadsMemory => RegisterSet.Of(CpuRegisters.Dc0),
            _ when row.Effect == Effect.BranchOnIs || instruction.IsIndirect => RegisterSet.Of(CpuRegisters.Is),
            _ => default,
        };
        return row.ReadsA ? reads | RegisterSet.Of(CpuRegisters.A) : reads;
    }

    /// <summary>A step of DC or IS does not count, since the new value comes from the old one.</summary>
    private static RegisterSet ImpliedWrites(OpcodeRow row)
    {
        CpuRegisters writes = row.Effect switch
        {
            Effect.LoadDc => CpuRegisters.Dc0,
            Effect.SwapDc => CpuRegisters.Dc0 | CpuRegisters.Dc1,
            Effect.SetIsUpper or Effect.SetIsLower => CpuRegisters.Is,
            _ => CpuRegisters.None,
        };
        writes |= row.WritesA ? CpuRegisters.A : CpuRegisters.None;
        writes |= row.SetsFlags ? CpuRegisters.Flags : CpuRegisters.None;
        return RegisterSet.Of(writes);
    }
}
