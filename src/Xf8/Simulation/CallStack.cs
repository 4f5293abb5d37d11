using Xf8.Platforms;
using Xf8.Simulation.Checks;

namespace Xf8.Simulation;

/// <summary>A call or an interrupt that has not returned.</summary>
/// <param name="Site">The calling instruction, or the one before which the interrupt came.</param>
/// <param name="Routine">Where it led.</param>
/// <param name="ReturnAddress">What it left in P.</param>
/// <param name="Clock">When it began, which also tells one call from any other.</param>
internal record struct CallFrame(int Site, int Routine, int ReturnAddress, long Clock)
{
    public bool IsInterrupt { get; init; }

    /// <summary>A test made the call, and no instruction.</summary>
    public bool IsFromOutside { get; init; }

    /// <summary>LR K,P has copied the return address, which may therefore come back from anywhere.</summary>
    public bool IsSaved { get; set; }

    /// <summary>The site of the first call or interrupt within it, which took its return address from P.</summary>
    public Overwriter OverwrittenBy { get; set; }
}

/// <summary>A call or an interrupt, as the cause of a lost return address. The default is none.</summary>
internal readonly record struct Overwriter(ushort Site, bool IsInterrupt, bool Exists = true);

/// <summary>
/// The calls that are open. The F8 has no stack, so this goes by addresses: a transfer to the return address of an open call is its
/// return, however the program kept that address. A return to the address of a call that has already returned is a fault.
/// </summary>
internal sealed class CallStack
{
    public const int Deepest = 64;

    /// <summary>A routine may return past a jump that follows its call.</summary>
    public const int LongestSkip = 3;

    /// <summary>Or it may return past data that it has read there.</summary>
    private const int LongestInlineData = 256;

    private readonly CallFrame[] frames = new CallFrame[Deepest];
    private State state = new() { SpentInK = -1 };

    private enum Content : byte
    {
        /// <summary>P is as it was at reset, or the program has loaded it.</summary>
        Other,

        /// <summary>P holds the return address of the innermost call.</summary>
        Live,

        /// <summary>P holds what a call left that has returned since.</summary>
        Spent,
    }

    /// <summary>The outermost first.</summary>
    public ReadOnlySpan<CallFrame> Frames => frames.AsSpan(0, state.Depth);

    /// <summary>When the innermost open call began, or -1.</summary>
    public long InnermostClock => state.Depth == 0 ? -1 : frames[state.Depth - 1].Clock;

    public bool IsInInterrupt
    {
        get
        {
            foreach (ref readonly CallFrame frame in Frames)
            {
                if (frame.IsInterrupt)
                {
                    return true;
                }
            }

            return false;
        }
    }

    public void Call(in CallFrame call)
    {
        if (state.Depth > 0)
        {
            ref CallFrame caller = ref frames[state.Depth - 1];
            caller.OverwrittenBy = caller.OverwrittenBy.Exists ? caller.OverwrittenBy : OverwriterOf(call);
            MakeRoom(call, caller.IsSaved);
        }

        frames[state.Depth] = call;
        state.Depth++;
        state.P = Content.Live;
    }

    /// <summary>LR K,P at an address.</summary>
    public void SaveP(int p, int address)
    {
        state.SavedAt = address;
        if (state.P == Content.Live && state.Depth > 0)
        {
            frames[state.Depth - 1].IsSaved = true;
        }
        else if (state.P == Content.Spent)
        {
            SpendK(p, FirstOverwriter);
        }
    }

    /// <summary>LR P,K, or a debugger's change to P.</summary>
    public void LoadP() => state.P = Content.Other;

    /// <summary>
    /// POP, PK or LR P0,Q, described as the call that it would be. False if it returns through an address that was overwritten.
    /// </summary>
    public bool Transfer(MicroOpKind kind, in CallFrame transfer, int dc)
    {
        if (kind == MicroOpKind.Return && state.P == Content.Spent)
        {
            return false;
        }

        int target = transfer.Routine;
        int returning = Find(target, isThroughP: kind == MicroOpKind.Return, dc);
        if (returning >= 0)
        {
            Return(returning);
            return true;
        }

        if (target == state.SpentInK && kind != MicroOpKind.JumpToQ)
        {
            state.P = kind == MicroOpKind.CallK ? Content.Spent : state.P;
            return false;
        }

        if (IsUnsavedReturn(kind, target))
        {
            return false;
        }

        if (kind == MicroOpKind.CallK)
        {
            Call(transfer);
        }

        return true;
    }

    /// <summary>Describes the transfer that <see cref="Transfer"/> has just refused.</summary>
    public RuntimeFault LostReturn(MicroOpKind kind, int address, int target)
    {
        if (IsUnsavedReturn(kind, target))
        {
            return new RuntimeFault(FaultKind.UnsavedReturn, address, frames[state.Depth - 1].Site);
        }

        bool isInP = kind == MicroOpKind.Return && state.P == Content.Spent;
        Overwriter cause = isInP ? FirstOverwriter : state.SpenderOfK;
        FaultKind fault = !isInP ? FaultKind.LostSavedReturn : state.Depth > 0 ? FaultKind.LostReturn : FaultKind.ReturnWithoutCall;
        return new RuntimeFault(fault, address, cause.Site) { IsByInterrupt = cause.IsInterrupt, Detail = state.SpentSavedAt };
    }

    public void TransferState(StateStream stream)
    {
        stream.Transfer(ref state);
        stream.Transfer(frames.AsSpan(0, state.Depth));
    }

    private static Overwriter OverwriterOf(in CallFrame call) => new((ushort)call.Site, call.IsInterrupt);

    private Overwriter FirstOverwriter => state.Depth > 0 ? frames[state.Depth - 1].OverwrittenBy : state.LastReturned;

    /// <summary>The Channel F's BIOS clears K, so there such a PK starts the program again without a word.</summary>
    private bool IsUnsavedReturn(MicroOpKind kind, int target) =>
        kind == MicroOpKind.CallK && target == Platform.Reset && state.Depth > 0 && !frames[state.Depth - 1].IsSaved;

    /// <summary>The open call that a transfer to an address ends, or -1.</summary>
    private int Find(int target, bool isThroughP, int dc)
    {
        for (int i = state.Depth - 1; i >= 0; i--)
        {
            // A routine that follows a call which never returns may itself be called through K.
            if (frames[i].ReturnAddress == target && (isThroughP || frames[i].IsSaved || target == state.SpentInK))
            {
                return i;
            }
        }

        if (state.Depth == 0 || frames[state.Depth - 1] is not { IsSaved: true, IsInterrupt: false } innermost)
        {
            return -1;
        }

        int skipped = target - innermost.ReturnAddress;
        return skipped > 0 && skipped <= (target == dc ? LongestInlineData : LongestSkip) ? state.Depth - 1 : -1;
    }

    private void Return(int index)
    {
        ref readonly CallFrame frame = ref frames[index];
        state.Depth = index;
        state.P = Content.Spent;
        state.LastReturned = OverwriterOf(frame);
        if (frame.IsSaved)
        {
            SpendK(frame.ReturnAddress, state.LastReturned);
        }
    }

    private void SpendK(int address, Overwriter cause)
    {
        state.SpentInK = address;
        state.SpenderOfK = cause;
        state.SpentSavedAt = state.SavedAt;
    }

    /// <summary>Programs use PI as a jump, and leave routines by JMP, so some calls never return.</summary>
    private void MakeRoom(in CallFrame call, bool isCallerSaved)
    {
        for (int i = 0; !isCallerSaved && i < state.Depth; i++)
        {
            if (frames[i].Site == call.Site && frames[i].IsInterrupt == call.IsInterrupt && !frames[i].IsSaved)
            {
                state.Depth = i;
            }
        }

        if (state.Depth == Deepest)
        {
            frames.AsSpan(Deepest / 2).CopyTo(frames);
            state.Depth = Deepest / 2;
        }
    }

    private struct State
    {
        public int Depth;
        public Content P;
        public Overwriter LastReturned;

        /// <summary>The latest LR K,P.</summary>
        public int SavedAt;

        /// <summary>
        /// The latest address that LR K,P copied and that is of no more use, with the call and the copy that made it.
        /// </summary>
        public int SpentInK;
        public Overwriter SpenderOfK;
        public int SpentSavedAt;
    }
}
