using System.Diagnostics;
using Xf8.Processors.F8;

namespace Xf8.Simulation;

/// <summary>An effect together with the place of its operand, so that one jump finds the code for an instruction.</summary>
internal enum MicroOpKind : byte
{
    /// <summary>The bytes have not been decoded, or are no instruction.</summary>
    None,
    Nothing,
    LoadConstant,
    LoadImmediate,
    LoadRegister,
    LoadIndirect,
    LoadMemory,
    LoadIs,
    StoreRegister,
    StoreIndirect,
    StoreMemory,
    SetIs,
    SetIsUpper,
    SetIsLower,
    AddImmediate,
    AddRegister,
    AddIndirect,
    AddMemory,
    AndImmediate,
    AndRegister,
    AndIndirect,
    AndMemory,
    OrImmediate,
    OrMemory,
    XorImmediate,
    XorRegister,
    XorIndirect,
    XorMemory,
    CompareImmediate,
    CompareMemory,
    AddDecimalRegister,
    AddDecimalIndirect,
    AddDecimalMemory,
    Complement,
    Increment,
    AddCarry,
    ShiftLeft,
    ShiftRight,
    DecrementRegister,
    DecrementIndirect,
    LoadDc,
    AddToDc,
    SwapDc,
    PairFromDc,
    DcFromPair,
    JFromW,
    BranchIfAny,
    BranchIfNone,
    BranchOnIs,
    Input,
    Output,

    // From here on they reach the interrupts or the call stack.
    KFromP,
    PFromK,
    WFromJ,
    Enable,
    Disable,
    Jump,
    JumpToQ,
    Call,
    CallK,
    Return,

    /// <summary>No instruction, but the entry to an interrupt.</summary>
    Interrupt,
}

/// <summary>Where an instruction finds the byte that it loads or computes with.</summary>
internal enum OperandSource : byte
{
    /// <summary>In the instruction itself, or nowhere.</summary>
    Constant,
    Register,
    Indirect,
    Memory,
}

/// <summary>An instruction in the form that is quickest to carry out. Every fact in it comes from the opcode table.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Opcode">Its first byte.</param>
/// <param name="Size">Its length in bytes.</param>
/// <param name="Clocks">Its time; for a branch, when it is taken.</param>
/// <param name="ClocksSaved">How much less a branch takes when it is not.</param>
/// <param name="Field">A register, a port, a flag mask or a small constant. For the register at IS, what is then added to IS.</param>
/// <param name="Operand">The byte or the address that follows the opcode. For a branch, its target.</param>
internal readonly record struct MicroOp(
    MicroOpKind Kind, byte Opcode, byte Size, byte Clocks, byte ClocksSaved, byte Field, ushort Operand)
{
    /// <summary>Three long cycles fetch the vector, and a short one the first opcode.</summary>
    public static MicroOp Interrupt => new(MicroOpKind.Interrupt, Opcode: 0, Size: 0, Clocks: 22, 0, 0, 0);

    /// <summary>It may lead anywhere in memory.</summary>
    public bool IsTransfer => Kind >= MicroOpKind.Jump;

    public OperandSource Source => Kind switch
    {
        MicroOpKind.LoadRegister or MicroOpKind.AddRegister or MicroOpKind.AndRegister or MicroOpKind.XorRegister
            or MicroOpKind.AddDecimalRegister or MicroOpKind.DecrementRegister => OperandSource.Register,
        MicroOpKind.LoadIndirect or MicroOpKind.AddIndirect or MicroOpKind.AndIndirect or MicroOpKind.XorIndirect
            or MicroOpKind.AddDecimalIndirect or MicroOpKind.DecrementIndirect => OperandSource.Indirect,
        MicroOpKind.LoadMemory or MicroOpKind.AddMemory or MicroOpKind.AndMemory or MicroOpKind.OrMemory or MicroOpKind.XorMemory
            or MicroOpKind.CompareMemory or MicroOpKind.AddDecimalMemory => OperandSource.Memory,
        _ => OperandSource.Constant,
    };

    public static MicroOp Of(in Decoded instruction)
    {
        OpcodeRow row = instruction.Row;
        return new MicroOp(
            KindOf(instruction),
            instruction.Opcode,
            (byte)row.Size,
            (byte)row.Clocks,
            (byte)(instruction.IsBranch ? row.Clocks - row.ClocksNotTaken : 0),
            (byte)FieldOf(instruction),
            (ushort)instruction.Target);
    }

    /// <summary>The instruction that this was made from, even if the memory has changed since.</summary>
    public Decoded ToInstruction(int address)
    {
        OpcodeRow row = OpcodeTable.RowOf(Opcode)!;
        return new Decoded(address, Opcode, row, row.Trailer == OperandKind.Displacement ? (byte)(Operand - address - 1) : Operand);
    }

    private static int FieldOf(in Decoded instruction)
    {
        if (instruction.IsIndirect)
        {
            return instruction.IndirectStep;
        }

        (int Register, int Width)? named = RegisterFile.Find(instruction.Row.First) ?? RegisterFile.Find(instruction.Row.Second);
        return named?.Register ?? instruction.Port ?? instruction.Field;
    }

    private static MicroOpKind KindOf(in Decoded instruction) => instruction.Effect switch
    {
        Effect.Nothing => MicroOpKind.Nothing,
        Effect.Move => MoveOf(instruction),
        Effect.Load when instruction.Row.First == OperandKind.Nibble => MicroOpKind.LoadConstant,
        Effect.Load => instruction.Row.ReadsMemory ? MicroOpKind.LoadMemory : MicroOpKind.LoadImmediate,
        Effect.Store => MicroOpKind.StoreMemory,
        Effect.Add => ByOperand(instruction, MicroOpKind.AddImmediate),
        Effect.And => ByOperand(instruction, MicroOpKind.AndImmediate),
        Effect.Xor => ByOperand(instruction, MicroOpKind.XorImmediate),
        Effect.Or => instruction.Row.ReadsMemory ? MicroOpKind.OrMemory : MicroOpKind.OrImmediate,
        Effect.Compare => instruction.Row.ReadsMemory ? MicroOpKind.CompareMemory : MicroOpKind.CompareImmediate,
        Effect.AddDecimal when instruction.Row.ReadsMemory => MicroOpKind.AddDecimalMemory,
        Effect.AddDecimal => instruction.IsIndirect ? MicroOpKind.AddDecimalIndirect : MicroOpKind.AddDecimalRegister,
        Effect.Complement => MicroOpKind.Complement,
        Effect.Increment => MicroOpKind.Increment,
        Effect.AddCarry => MicroOpKind.AddCarry,
        Effect.ShiftLeft => MicroOpKind.ShiftLeft,
        Effect.ShiftRight => MicroOpKind.ShiftRight,
        Effect.Decrement => instruction.IsIndirect ? MicroOpKind.DecrementIndirect : MicroOpKind.DecrementRegister,
        Effect.Input => MicroOpKind.Input,
        Effect.Output => MicroOpKind.Output,
        Effect.LoadDc => MicroOpKind.LoadDc,
        Effect.AddToDc => MicroOpKind.AddToDc,
        Effect.SwapDc => MicroOpKind.SwapDc,
        Effect.SetIsUpper => MicroOpKind.SetIsUpper,
        Effect.SetIsLower => MicroOpKind.SetIsLower,
        Effect.Enable => MicroOpKind.Enable,
        Effect.Disable => MicroOpKind.Disable,
        Effect.BranchIfAny => MicroOpKind.BranchIfAny,
        Effect.BranchIfNone => MicroOpKind.BranchIfNone,
        Effect.BranchOnIs => MicroOpKind.BranchOnIs,
        Effect.Jump => MicroOpKind.Jump,
        Effect.JumpToQ => MicroOpKind.JumpToQ,
        Effect.Call => MicroOpKind.Call,
        Effect.CallK => MicroOpKind.CallK,
        Effect.Return => MicroOpKind.Return,
        _ => throw new UnreachableException(),
    };

    /// <summary>An effect that takes all four kinds of operand lists them as immediate, register, indirect and memory.</summary>
    private static MicroOpKind ByOperand(in Decoded instruction, MicroOpKind immediate) => instruction switch
    {
        { Row.ReadsMemory: true } => immediate + 3,
        { IsIndirect: true } => immediate + 2,
        { Row.First: OperandKind.Scratchpad } => immediate + 1,
        _ => immediate,
    };

    private static MicroOpKind MoveOf(in Decoded move) => (move.Row.First, move.Row.Second) switch
    {
        (OperandKind.A, OperandKind.IS) => MicroOpKind.LoadIs,
        (OperandKind.A, _) => move.IsIndirect ? MicroOpKind.LoadIndirect : MicroOpKind.LoadRegister,
        (OperandKind.IS, _) => MicroOpKind.SetIs,
        (_, OperandKind.A) => move.IsIndirect ? MicroOpKind.StoreIndirect : MicroOpKind.StoreRegister,
        (OperandKind.DC, _) => MicroOpKind.DcFromPair,
        (_, OperandKind.DC) => MicroOpKind.PairFromDc,
        (OperandKind.K, _) => MicroOpKind.KFromP,
        (OperandKind.P, _) => MicroOpKind.PFromK,
        (OperandKind.J, _) => MicroOpKind.JFromW,
        (OperandKind.W, _) => MicroOpKind.WFromJ,
        _ => throw new UnreachableException(),
    };
}
