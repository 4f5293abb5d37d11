using Xf8.Processors.F8;
using Xf8.Projects;
using static Xf8.Analysis.AbstractState;

namespace Xf8.Analysis;

/// <summary>What each instruction that does not transfer control does to the state of a path.</summary>
internal static class TransferFunctions
{
    public static void Step(ref AbstractState state, in Decoded instruction, CodeMap code)
    {
        OpcodeRow row = instruction.Row;
        state.IsAUsed |= row.ReadsA;
        switch (row.Effect)
        {
            case Effect.Move:
                Move(ref state, instruction);
                break;
            case Effect.Load:
                state[A] = Operand(ref state, instruction, code);
                break;
            case Effect.Store:
                state.SetPair(Dc, state.Constant(Dc) + 1);
                break;
            case >= Effect.Add and <= Effect.ShiftRight:
                Compute(ref state, instruction, code);
                break;
            case Effect.Decrement:
                if (instruction.Field < K)
                {
                    state[instruction.Field] = Unknown;
                }

                state.SetFlags(0, 0);
                break;
            case Effect.Input:
                state[A] = Unknown;
                state.SetFlags(Alu.Carry | Alu.Overflow, 0);
                break;
            case Effect.LoadDc:
                state.SetPair(Dc, instruction.Trailer);
                break;
            case Effect.AddToDc:
                state.SetPair(Dc, IsConstant(state[A]) ? state.Constant(Dc) + (sbyte)state[A] : null);
                break;
            case Effect.SwapDc:
                Swap(ref state, Dc, Dc1);
                Swap(ref state, Dc + 1, Dc1 + 1);
                break;
        }

        if (row.WritesA)
        {
            state.SourceOfA = instruction.Address;
            state.IsAUsed = false;
        }
    }

    /// <summary>Whether a branch is taken, if the known flags settle that.</summary>
    public static bool? IsTaken(in AbstractState state, in Decoded branch)
    {
        bool? isAnySet = branch.Effect == Effect.BranchOnIs ? null
            : (state.Flags & branch.Field) != 0 ? true
            : (state.KnownFlags & branch.Field) == branch.Field ? false
            : null;
        return isAnySet is null ? null : isAnySet == (branch.Effect == Effect.BranchIfAny);
    }

    /// <summary>What the way that a branch went shows of the flags.</summary>
    public static AbstractState After(AbstractState state, in Decoded branch, bool isTaken)
    {
        state.IsRuledOut |= IsTaken(state, branch) == !isTaken;
        int open = branch.Effect == Effect.BranchOnIs ? 0 : branch.Field & ~state.KnownFlags;
        bool isAnySet = isTaken == (branch.Effect == Effect.BranchIfAny);
        if (!isAnySet || (int.IsPow2(open) && (state.Flags & branch.Field) == 0))
        {
            state.SetFlags(state.KnownFlags | open, state.Flags | (isAnySet ? open : 0));
        }

        return state;
    }

    private static void Swap(ref AbstractState state, int first, int second)
    {
        int value = state[first];
        state[first] = state[second];
        state[second] = value;
    }

    private static void Move(ref AbstractState state, in Decoded instruction)
    {
        (int to, int width) = Place(instruction.Row.First, instruction.Field);
        (int from, _) = Place(instruction.Row.Second, instruction.Field);
        for (int i = 0; i < width; i++)
        {
            state[to + i] = from == Unknown ? Unknown : state[from + i];
        }

        if (instruction.Row.First == OperandKind.W)
        {
            state.SetFlags(0, 0);
        }
    }

    /// <summary>A register that IS points at is not followed, since it is nearly always one above 15.</summary>
    private static (int Register, int Width) Place(OperandKind kind, int field) => RegisterFile.Find(kind) ?? kind switch
    {
        OperandKind.A => (A, 1),
        OperandKind.Scratchpad when field < K => (field, 1),
        OperandKind.P => (P, 2),
        OperandKind.DC => (Dc, 2),
        _ => (Unknown, 0),
    };

    private static int Operand(ref AbstractState state, in Decoded instruction, CodeMap code)
    {
        switch (instruction.Row.First)
        {
            case OperandKind.Scratchpad:
                return instruction.Field < K ? state[instruction.Field] : Unknown;
            case OperandKind.Immediate:
                return instruction.Trailer;
            case OperandKind.None when instruction.Row.ReadsMemory:
                int? address = state.Constant(Dc);
                state.SetPair(Dc, address + 1);
                return address is not null && code.KindAt(address.Value) != ByteKind.Absent ? code[address.Value] : Unknown;
            default:
                return instruction.Field;
        }
    }

    private static void Compute(ref AbstractState state, in Decoded instruction, CodeMap code)
    {
        Effect effect = instruction.Effect;
        int operand = Operand(ref state, instruction, code);
        if (IsConstant(state[A]) && IsConstant(operand) && (effect != Effect.AddCarry || (state.KnownFlags & Alu.Carry) != 0))
        {
            int result = Alu.Apply(effect, state[A], operand, (state.Flags & Alu.Carry) == 0 ? 0 : 1);
            state[A] = result & 0xFF;
            state.SetFlags(Alu.AllFlags, result >> 8);
            return;
        }

        state[A] = effect == Effect.Compare ? state[A] : Unknown;
        bool isLogic = effect is Effect.And or Effect.Or or Effect.Xor or Effect.Complement or Effect.ShiftLeft or Effect.ShiftRight;
        bool isPositive = effect == Effect.ShiftRight || (effect == Effect.And && operand is >= 0 and < 0x80);
        bool isNotZero = effect == Effect.Or && IsConstant(operand) && operand != 0;
        state.SetFlags((isLogic ? Alu.Carry | Alu.Overflow : 0) | (isPositive ? Alu.Sign : 0) | (isNotZero ? Alu.Zero : 0), Alu.Sign);
    }
}
