using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Simulation;

namespace Xf8.Debugging;

/// <summary>Where a motion ends.</summary>
/// <param name="IsMet">Asked at each moment in turn. Null is never.</param>
/// <param name="Show">Chooses the line to show there.</param>
internal sealed record StepGoal(Func<bool>? IsMet, Action Show)
{
    /// <summary>A search backwards need not look for it after this moment.</summary>
    public long NoLaterThan { get; init; } = Machine.Never;
}

/// <summary>
/// Says what each motion means from the present moment. A call is known by the clock at which it began, so the innermost call is
/// an earlier one or the same exactly when the run is no deeper than it was.
/// </summary>
internal sealed class StepGoals(Session session, SourcePosition position)
{
    private readonly Cpu cpu = session.Cpu;

    private bool IsInBios => cpu.Pc0 < session.Machine.EndOfBios;

    public StepGoal For(Motion motion, bool isBackwards, int frame)
    {
        Frame[] entered = position.Entered;
        void ShowCalls() => position.ShowWithin(entered);
        return motion switch
        {
            Motion.Continue => new StepGoal(null, position.ShowInnermost),
            Motion.StepInstruction => new StepGoal(() => true, position.ShowInnermost),
            Motion.NextInstruction => new StepGoal(Over(isBackwards), position.ShowInnermost),
            Motion.StepLine => new StepGoal(Into(isBackwards), isBackwards ? position.ShowInnermost : ShowCalls),
            Motion.NextLine => new StepGoal(OverLine(isBackwards, entered), ShowCalls),
            _ => Out(isBackwards, frame),
        };
    }

    public StepGoal Until(int[] addresses)
    {
        Frame[] entered = position.Entered;
        long call = cpu.Calls.InnermostClock;
        int here = cpu.Pc0;
        Func<bool> isThere = addresses.Length > 0
            ? () => addresses.Contains(cpu.Pc0) && !cpu.IsInterruptDue
            : OverLine(isBackwards: false, entered);
        bool IsMet() => cpu.Calls.InnermostClock < call || (isThere() && (addresses.Length > 0 || cpu.Pc0 > here));
        return new StepGoal(IsMet, () => position.ShowWithin(entered));
    }

    /// <summary>An interrupt that comes first returns to the same instruction, which has then still to run.</summary>
    private Func<bool> Over(bool isBackwards)
    {
        long call = cpu.Calls.InnermostClock;

        // A test calls its routine at the very clock at which that starts.
        long start = Math.Max(cpu.Clocks, call + 1);
        return isBackwards
            ? () => cpu.Calls.InnermostClock <= call && !cpu.IsInterruptDue
            : AfterOwnStep(() => cpu.Calls.InnermostClock < start);
    }

    private Func<bool> Into(bool isBackwards)
    {
        long interrupt = InnermostInterrupt();
        bool staysOutOfBios = !IsInBios;
        Func<bool> isShown = () => InnermostInterrupt() <= interrupt && !(staysOutOfBios && IsInBios);
        return isBackwards ? () => isShown() && !cpu.IsInterruptDue : AfterOwnStep(isShown);
    }

    private Func<bool> OverLine(bool isBackwards, Frame[] entered)
    {
        Func<bool> isNoDeeper = Over(isBackwards);
        Frame? skipped = position.AboutToEnter;
        bool staysOutOfBios = !IsInBios;
        return () => isNoDeeper() && !(staysOutOfBios && IsInBios) && (isBackwards ? StartsLine(entered) : !IsWithin(skipped));
    }

    private StepGoal Out(bool isBackwards, int index)
    {
        List<StackFrame> frames = position.Frames();
        StackFrame frame = frames[index];
        Frame[] outer = [.. frames.Skip(index + 1).Select(caller => caller.Macro).OfType<Frame>()];
        void ShowCalls() => position.ShowWithin(outer);
        long call = frame.Call?.Clock ?? -1;
        if (frame.Macro is not null)
        {
            bool IsInFrame() => cpu.Calls.InnermostClock <= call;
            return isBackwards
                ? new StepGoal(() => IsInFrame() && (!IsWithin(frame.Macro) || StartsLine(outer)), ShowCalls)
                : new StepGoal(() => IsInFrame() && !IsWithin(frame.Macro), ShowCalls);
        }

        if (frame.Call is null)
        {
            throw new FatalException(DebugMessages.OutermostFrame());
        }

        return isBackwards
            ? new StepGoal(() => cpu.Clocks == call, position.ShowInnermost) { NoLaterThan = call }
            : new StepGoal(() => !IsOpen(call), ShowCalls);
    }

    /// <summary>Met where a condition holds, once an instruction has run from a moment where it did.</summary>
    private Func<bool> AfterOwnStep(Func<bool> isShown)
    {
        bool hasRun = !cpu.IsInterruptDue;
        return () =>
        {
            if (!isShown())
            {
                return false;
            }

            bool isMet = hasRun;
            hasRun |= !cpu.IsInterruptDue;
            return isMet;
        };
    }

    private bool IsWithin(Frame? macro) => macro is not null && Array.IndexOf(position.At(cpu.Pc0).Macros, macro) >= 0;

    /// <summary>Each macro here either starts here or is among those that were entered.</summary>
    private bool StartsLine(Frame[] entered)
    {
        SourcePosition.Nesting nesting = position.At(cpu.Pc0);
        return nesting.Starting == nesting.Macros.Length || Array.IndexOf(entered, nesting.Macros[nesting.Starting]) >= 0;
    }

    private bool IsOpen(long call)
    {
        foreach (ref readonly CallFrame frame in cpu.Calls.Frames)
        {
            if (frame.Clock == call)
            {
                return true;
            }
        }

        return false;
    }

    private long InnermostInterrupt()
    {
        long clock = -1;
        foreach (ref readonly CallFrame frame in cpu.Calls.Frames)
        {
            clock = frame.IsInterrupt ? frame.Clock : clock;
        }

        return clock;
    }
}
