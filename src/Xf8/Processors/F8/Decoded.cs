namespace Xf8.Processors.F8;

/// <summary>An instruction in memory. <paramref name="Trailer"/> is the byte or the address that follows its opcode.</summary>
internal readonly record struct Decoded(int Address, byte Opcode, OpcodeRow Row, int Trailer)
{
    public Effect Effect => Row.Effect;

    public int Next => Address + Row.Size;

    /// <summary>The number within the opcode.</summary>
    public int Field => Opcode - Row.Opcode + Row.FirstField;

    /// <summary>Where a branch, a jump or a call leads. A branch may lead outside memory, and then wraps.</summary>
    public int Target => Row.Trailer == OperandKind.Displacement ? Address + 1 + (sbyte)Trailer : Trailer;

    /// <summary>Its operand is the register that IS points at.</summary>
    public bool IsIndirect => Row.Field == OperandKind.Scratchpad && Field >= RegisterFile.Indirect;

    /// <summary>What an indirect operand then adds to the low three bits of IS.</summary>
    public int IndirectStep => (Field - RegisterFile.Indirect) switch { 0 => 0, 1 => 1, _ => 7 };

    /// <summary>The port that it reads or writes, if it does.</summary>
    public int? Port => Row.First switch { OperandKind.Port => Trailer, OperandKind.ShortPort => Field, _ => null };

    public bool IsBranch => Row.Trailer == OperandKind.Displacement;

    /// <summary>With no flag to test, BT never branches and BF always does.</summary>
    public bool? IsTaken => Row.Field == OperandKind.FlagMask && Field == 0 ? Effect == Effect.BranchIfNone : null;

    /// <summary>It is a jump, or a branch that can be taken.</summary>
    public bool MayJumpToTarget => Effect == Effect.Jump || (IsBranch && IsTaken != false);

    public bool FallsThrough => IsTaken != true && Effect is not (Effect.Jump or Effect.JumpToQ or Effect.CallK or Effect.Return);

    /// <summary>Null for an undefined opcode, and for an instruction that the bytes cut short.</summary>
    public static Decoded? From(ReadOnlySpan<byte> bytes, int address) =>
        OpcodeTable.RowOf(bytes[0]) is { } row && row.Size <= bytes.Length
            ? new Decoded(address, bytes[0], row, row.Size switch { 1 => 0, 2 => bytes[1], _ => (bytes[1] << 8) | bytes[2] })
            : null;
}
