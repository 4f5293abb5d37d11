namespace Xf8.Analysis;

/// <summary>What a call of a routine comes to.</summary>
internal sealed class RoutineSummary
{
    /// <summary>What holds at every exit, in terms of the registers on entry. Null if it never comes back.</summary>
    public AbstractState? Exit { get; private set; }

    /// <summary>Some path is seen to return to the instruction after the call.</summary>
    public bool IsSure { get; private set; }

    public static RoutineSummary Unseen(bool isSure)
    {
        var summary = new RoutineSummary { IsSure = isSure };
        summary.AddUnseenExit();
        return summary;
    }

    public void AddExit(AbstractState state, bool isSure)
    {
        if (!isSure)
        {
            // The code that it goes on to may change anything.
            AddUnseenExit();
            return;
        }

        Merge(state);
        IsSure = true;
    }

    /// <summary>Whatever else happens, P no longer holds what it held before the call.</summary>
    public void AddUnseenExit()
    {
        var state = AbstractState.AllUnknown();
        state.LeaveReturnAddress(0);
        Merge(state);
    }

    private void Merge(AbstractState state)
    {
        // Its own return address is one more that a call left, like any that it makes itself.
        if (state.Holds(AbstractState.P, onEntry: AbstractState.P) || state.CallIn(AbstractState.P) is not null)
        {
            state.LeaveReturnAddress(0);
        }

        if (Exit is not null)
        {
            state.Meet(Exit.Value);
        }

        Exit = state;
    }
}
