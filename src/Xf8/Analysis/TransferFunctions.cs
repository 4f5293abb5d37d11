using Xf8.Processors.F8;
using Xf8.Projects;
using static Xf8.Analysis.AbstractState;

namespace Xf8.Analysis;

/// <summary>What each instruction that does not transfer control does to the knowledge of a path.</summary>
internal static class TransferFunctions
{
    public static void Step(ref AbstractState known, in Decoded instruction, CodeMap code)
    {
        OpcodeRow row = instruction.Row;
        known.IsAUsed |= row.ReadsA;
        switch (row.Effect)
        {
            case Effect.Move:
                Move(ref known, instruction);
                break;
            case Effect.Load:
                known[A] = Operand(ref known, instruction, code);
                break;
            case Effect.Store:
                known.SetPair(Dc, known.Constant(Dc) + 1);
                break;
            case >= Effect.Add and <= Effect.ShiftRight:
                Compute(ref known, instruction, code);
                break;
            case Effect.Decrement:
                if (instruction.Field < K)
                {
                    known[instruction.Field] = Unknown;
                }

                known.SetFlags(0, 0);
                break;
            case Effect.Input:
                known[A] = Unknown;
                known.SetFlags(Alu.Carry | Alu.Overflow, 0);
                break;
            case Effect.LoadDc:
                known.SetPair(Dc, instruction.Trailer);
                break;
            case Effect.AddToDc:
                known.SetPair(Dc, IsConstant(known[A]) ? known.Constant(Dc) + (sbyte)known[A] : null);
                break;
            case Effect.SwapDc:
                Swap(ref known, Dc, Dc1);
                Swap(ref known, Dc + 1, Dc1 + 1);
                break;
        }

        if (row.WritesA)
        {
            known.SourceOfA = instruction.Address;
            known.IsAUsed = false;
        }
    }

    /// <summary>Whether a branch is taken, if the known flags settle that.</summary>
    public static bool? IsTaken(in AbstractState known, in Decoded branch)
    {
        bool? isAnySet = branch.Effect == Effect.BranchOnIs ? null
            : (known.Flags & branch.Field) != 0 ? true
            : (known.KnownFlags & branch.Field) == branch.Field ? false
            : null;
        return isAnySet is null ? null : isAnySet == (branch.Effect == Effect.BranchIfAny);
    }

    /// <summary>What the way that a branch went shows of the flags.</summary>
    public static AbstractState After(AbstractState known, in Decoded branch, bool isTaken)
    {
        known.IsRuledOut |= IsTaken(known, branch) == !isTaken;
        int open = branch.Effect == Effect.BranchOnIs ? 0 : branch.Field & ~known.KnownFlags;
        bool isAnySet = isTaken == (branch.Effect == Effect.BranchIfAny);
        if (!isAnySet || (int.IsPow2(open) && (known.Flags & branch.Field) == 0))
        {
            known.SetFlags(known.KnownFlags | open, known.Flags | (isAnySet ? open : 0));
        }

        return known;
    }

    private static void Swap(ref AbstractState known, int first, int second)
    {
        int value = known[first];
        known[first] = known[second];
        known[second] = value;
    }

    private static void Move(ref AbstractState known, in Decoded instruction)
    {
        (int to, int width) = Place(instruction.Row.First, instruction.Field);
        (int from, _) = Place(instruction.Row.Second, instruction.Field);
        for (int i = 0; i < width; i++)
        {
            known[to + i] = from == Unknown ? Unknown : known[from + i];
        }

        if (instruction.Row.First == OperandKind.W)
        {
            known.SetFlags(0, 0);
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

    private static int Operand(ref AbstractState known, in Decoded instruction, CodeMap code)
    {
        switch (instruction.Row.First)
        {
            case OperandKind.Scratchpad:
                return instruction.Field < K ? known[instruction.Field] : Unknown;
            case OperandKind.Immediate:
                return instruction.Trailer;
            case OperandKind.None when instruction.Row.ReadsMemory:
                int? address = known.Constant(Dc);
                known.SetPair(Dc, address + 1);
                return address is not null && code.KindAt(address.Value) != ByteKind.Absent ? code[address.Value] : Unknown;
            default:
                return instruction.Field;
        }
    }

    private static void Compute(ref AbstractState known, in Decoded instruction, CodeMap code)
    {
        Effect effect = instruction.Effect;
        int operand = Operand(ref known, instruction, code);
        if (IsConstant(known[A]) && IsConstant(operand) && (effect != Effect.AddCarry || (known.KnownFlags & Alu.Carry) != 0))
        {
            int result = Alu.Apply(effect, known[A], operand, (known.Flags & Alu.Carry) == 0 ? 0 : 1);
            known[A] = result & 0xFF;
            known.SetFlags(Alu.AllFlags, result >> 8);
            return;
        }

        known[A] = effect == Effect.Compare ? known[A] : Unknown;
        bool isLogic = effect is Effect.And or Effect.Or or Effect.Xor or Effect.Complement or Effect.ShiftLeft or Effect.ShiftRight;
        bool isPositive = effect == Effect.ShiftRight || (effect == Effect.And && operand is >= 0 and < 0x80);
        bool isNotZero = effect == Effect.Or && IsConstant(operand) && operand != 0;
        known.SetFlags((isLogic ? Alu.Carry | Alu.Overflow : 0) | (isPositive ? Alu.Sign : 0) | (isNotZero ? Alu.Zero : 0), Alu.Sign);
    }
}
