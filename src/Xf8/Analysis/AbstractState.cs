using System.Diagnostics;
using System.Runtime.CompilerServices;
using Xf8.Processors.F8;

namespace Xf8.Analysis;

/// <summary>
/// What is known of the registers on one path through a routine. Each byte is a constant, the value that some register had
/// on entry, the address that some call left in P, or unknown.
/// </summary>
internal struct AbstractState
{
    public const int Unknown = -1;

    // The scratchpad's registers 0 to 15 come first, and each pair has its high byte first.
    public const int J = RegisterFile.J, H = RegisterFile.H, K = RegisterFile.K, Q = RegisterFile.Q;
    public const int A = 16, P = 17, Dc = 19, Dc1 = 21, Count = 23;

    private const int FirstOnEntry = 0x100, FirstLeftByCall = 0x200;

    private Registers registers;

    public int KnownFlags { get; private set; }

    public int Flags { get; private set; }

    /// <summary>The instruction that put a value in A, if one did.</summary>
    public int SourceOfA { get; set; }

    /// <summary>Something has read that value.</summary>
    public bool IsAUsed { get; set; }

    /// <summary>The path took a branch the way that the known flags rule out.</summary>
    public bool IsRuledOut { get; set; }

    public int this[int register]
    {
        readonly get => registers[register];
        set
        {
            Debug.Assert(value is (>= Unknown and < FirstOnEntry + Count) or >= FirstLeftByCall, "a byte has one of the four kinds");
            registers[register] = value;
        }
    }

    public static AbstractState AtEntry()
    {
        AbstractState state = AllUnknown();
        for (int register = 0; register < Count; register++)
        {
            state[register] = FirstOnEntry + register;
        }

        return state;
    }

    public static AbstractState AllUnknown()
    {
        var state = new AbstractState { SourceOfA = Unknown };
        ((Span<int>)state.registers).Fill(Unknown);
        return state;
    }

    public static bool IsConstant(int value) => (uint)value < FirstOnEntry;

    public readonly int? Constant(int pair) =>
        IsConstant(this[pair]) && IsConstant(this[pair + 1]) ? (this[pair] << 8) | this[pair + 1] : null;

    public readonly bool Holds(int pair, int onEntry) =>
        this[pair] == FirstOnEntry + onEntry && this[pair + 1] == FirstOnEntry + onEntry + 1;

    /// <summary>The call whose return address a pair holds.</summary>
    public readonly int? CallIn(int pair) =>
        this[pair] >= FirstLeftByCall && this[pair] == this[pair + 1] ? this[pair] - FirstLeftByCall : null;

    public void SetPair(int pair, int? constant)
    {
        this[pair] = constant is null ? Unknown : (constant.Value >> 8) & 0xFF;
        this[pair + 1] = constant is null ? Unknown : constant.Value & 0xFF;
    }

    public void LeaveReturnAddress(int call)
    {
        Debug.Assert(call is >= 0 and <= ushort.MaxValue, "a call is known by its address");
        this[P] = FirstLeftByCall + call;
        this[P + 1] = FirstLeftByCall + call;
    }

    public void SetFlags(int knownFlags, int flags)
    {
        KnownFlags = knownFlags;
        Flags = flags & knownFlags;
    }

    /// <summary>What a caller knows after a routine that ends in this state, given what it knew on the way in.</summary>
    public readonly AbstractState SeenFrom(in AbstractState entry, int call)
    {
        AbstractState after = this with { IsRuledOut = entry.IsRuledOut };
        for (int register = 0; register < Count; register++)
        {
            int value = this[register];
            after[register] = value >= FirstLeftByCall ? FirstLeftByCall + call
                : value >= FirstOnEntry ? entry[value - FirstOnEntry]
                : value;
        }

        return after;
    }

    /// <summary>Whether this says nothing that another path does not say too, so that the other needs no walk of its own.</summary>
    public readonly bool Covers(in AbstractState other)
    {
        for (int register = 0; register < Count; register++)
        {
            if (this[register] != other[register] && this[register] != Unknown)
            {
                return false;
            }
        }

        return (KnownFlags & (~other.KnownFlags | (Flags ^ other.Flags))) == 0 && (other.IsRuledOut || !IsRuledOut)
            && (other.SourceOfA == Unknown || (SourceOfA != Unknown && (other.IsAUsed || !IsAUsed)));
    }

    /// <summary>Keeps only what holds on both paths; but a value in A on either of them is one that can be lost.</summary>
    public void Meet(in AbstractState other)
    {
        for (int register = 0; register < Count; register++)
        {
            this[register] = this[register] == other[register] ? this[register] : Unknown;
        }

        SetFlags(KnownFlags & other.KnownFlags & ~(Flags ^ other.Flags), Flags);
        IsRuledOut &= other.IsRuledOut;
        if (other.SourceOfA != Unknown && (SourceOfA == Unknown || (IsAUsed && !other.IsAUsed)))
        {
            SourceOfA = other.SourceOfA;
            IsAUsed = other.IsAUsed;
        }

        Debug.Assert(Covers(other), "a merged state covers its parts, which is why every walk ends");
    }

    [InlineArray(Count)]
    private struct Registers
    {
        private int first;
    }
}
