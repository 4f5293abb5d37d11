using Xf8.Processors.F8;
using static Xf8.Simulation.Checks.ShadowState;

namespace Xf8.Simulation.Checks;

/// <summary>When an interrupt returns, marks as undefined whichever of A, W, IS and the data counters it has left changed.</summary>
internal sealed class InterruptChecker(ShadowState shadow, Cpu cpu)
{
    private const int Watched = P - A, Deepest = 8;

    /// <summary>For each interrupt that is open: when and where it came, and then a row of the watched registers.</summary>
    private readonly (long Clock, int ReturnAddress)[] open = new (long, int)[Deepest];
    private readonly (int Value, Taint Taint)[] saved = new (int, Taint)[Deepest * Watched];

    /// <summary>For each watched register, the latest instruction that wrote it, or -1.</summary>
    private readonly int[] writers = [.. Enumerable.Repeat(-1, Watched)];
    private int depth;

    public void Before(in MicroOp step)
    {
        if (step.Kind == MicroOpKind.Interrupt)
        {
            Enter();
        }
        else if (depth > 0)
        {
            NoteWrites(RegisterUse.Of(step.Opcode).Changes.Others);
        }
    }

    public void AfterTransfer()
    {
        while (depth > 0 && cpu.Calls.InnermostClock < open[depth - 1].Clock)
        {
            depth--;
            if (cpu.Pc0 == open[depth].ReturnAddress)
            {
                Compare(saved.AsSpan(depth * Watched, Watched));
            }
        }
    }

    public void TransferState(StateStream stream)
    {
        stream.Transfer(ref depth);
        stream.Transfer(writers);
        stream.Transfer(open.AsSpan(0, depth));
        stream.Transfer(saved.AsSpan(0, depth * Watched));
    }

    private void Enter()
    {
        // So many are open only if the handlers never return.
        depth = depth == Deepest ? 0 : depth;
        open[depth] = (cpu.Clocks, cpu.Pc0);
        for (int i = 0; i < Watched; i++)
        {
            saved[(depth * Watched) + i] = (ValueOf(A + i), shadow[A + i]);
        }

        depth++;
    }

    private void NoteWrites(CpuRegisters written)
    {
        for (int i = 0; i < Watched; i++)
        {
            if (((CpuRegisters)LocationOf(A + i).Index & written) != 0)
            {
                writers[i] = cpu.Pc0;
            }
        }
    }

    private void Compare(ReadOnlySpan<(int Value, Taint Taint)> before)
    {
        for (int i = 0; i < Watched; i++)
        {
            int slot = A + i;
            int changed = ValueOf(slot) ^ before[i].Value;

            // A program reads the flags and the digits of IS one by one, but any other register whole.
            changed = changed == 0 || slot is Flags or Is ? changed : byte.MaxValue;
            shadow[slot] = changed == 0 || before[i].Taint.Bits == BitsOf(slot)
                ? before[i].Taint
                : new Taint((byte)changed, FaultKind.DestroyedByInterrupt, LocationOf(slot)) { Cause = writers[i] };
        }
    }

    private int ValueOf(int slot) => slot switch
    {
        A => cpu.A,
        Flags => cpu.W & Alu.AllFlags,
        Is => cpu.Is,
        Dc0 => cpu.Dc0 >> 8,
        Dc0 + 1 => cpu.Dc0 & 0xFF,
        Dc1 => cpu.Dc1 >> 8,
        _ => cpu.Dc1 & 0xFF,
    };
}
