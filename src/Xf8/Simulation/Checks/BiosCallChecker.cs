using Xf8.Platforms;
using Xf8.Processors.F8;
using static Xf8.Platforms.ChannelFPlatform;

namespace Xf8.Simulation.Checks;

/// <summary>
/// Judges each call of the BIOS by what a console's does, whichever BIOS is loaded: its arguments are uses, its stack must have room,
/// and what it destroys is undefined afterwards.
/// </summary>
internal sealed class BiosCallChecker(DefinednessChecker checker, Cpu cpu, Machine machine)
{
    private readonly ShadowState shadow = checker.Shadow;
    private readonly Dictionary<int, (int[] Reads, int[] Destroys)> slots = [];

    /// <summary>The entry that is running, or -1, and the instruction that led there.</summary>
    private int entry = -1;
    private int site;

    /// <summary>The latest push, or -1, and how much is on the stack, wherever the program has put it.</summary>
    private int pushedAt = -1;
    private int pushedBytes;

    private int Top => cpu.Registers[StackPointer];

    public void AfterTransfer(MicroOpKind kind)
    {
        bool wasInBios = cpu.Previous < machine.EndOfBios;
        bool isInBios = cpu.Pc0 < machine.EndOfBios;
        if (kind == MicroOpKind.Interrupt || wasInBios == isInBios)
        {
            return;
        }

        BiosRoutine? routine = machine.Platform.BiosRoutineAt(isInBios ? cpu.Pc0 : entry);
        entry = isInBios ? cpu.Pc0 : -1;
        if (routine is not null && isInBios)
        {
            site = cpu.Previous;
            CheckArguments(routine);
            CheckStack(routine);
        }
        else if (routine is not null)
        {
            Leave(routine);
        }
    }

    public void TransferState(StateStream stream)
    {
        stream.Transfer(ref entry);
        stream.Transfer(ref site);
        stream.Transfer(ref pushedAt);
        stream.Transfer(ref pushedBytes);
    }

    private (int[] Reads, int[] Destroys) SlotsOf(BiosRoutine routine)
    {
        if (!slots.TryGetValue(routine.Address, out (int[], int[]) found))
        {
            // Pushing K saves it, which is no use.
            RegisterSet reads = routine.StackChange > 0 ? default : routine.Reads;
            reads |= routine.StackChange != 0 || routine.StackBytes > 0 ? RegisterSet.Of(StackPointer) : default;
            found = ([.. ShadowState.SlotsOf(reads)], [.. ShadowState.SlotsOf(routine.Destroys)]);
            slots[routine.Address] = found;
        }

        return found;
    }

    private void CheckArguments(BiosRoutine routine)
    {
        foreach (int slot in SlotsOf(routine).Reads)
        {
            if (!shadow[slot].IsDefined)
            {
                checker.ReportUse(shadow[slot], site);
                shadow[slot] = default;
            }
        }
    }

    private void CheckStack(BiosRoutine routine)
    {
        // A stack that a program has moved above the pointer ends with the scratchpad.
        int end = Top <= StackPointer ? StackPointer : RegisterFile.Size;
        bool overflows = routine.StackBytes > 0 && Top + routine.StackBytes > end;
        bool underflows = routine.StackChange < 0 && Top == StackBottom && pushedBytes == 0;
        if (overflows || underflows)
        {
            var fault = new RuntimeFault(overflows ? FaultKind.StackOverflow : FaultKind.StackUnderflow, site, pushedAt);
            checker.Report(fault with { Subject = Location.Register(Top), Detail = routine.Address });
        }
    }

    private void Leave(BiosRoutine routine)
    {
        foreach (int slot in SlotsOf(routine).Destroys)
        {
            Destroy(slot, slot == 0 ? routine.DestroyedBitsOfR0 : ShadowState.BitsOf(slot), routine);
        }

        for (int i = 0; routine.StackChange == 0 && i < routine.StackBytes && Top + i < StackPointer; i++)
        {
            Destroy(Top + i, byte.MaxValue, routine);
        }

        if (routine.StackChange != 0)
        {
            pushedAt = routine.StackChange > 0 ? site : pushedAt;
            pushedBytes = Math.Max(pushedBytes + routine.StackChange, 0);
        }
    }

    private void Destroy(int slot, int bits, BiosRoutine routine) =>
        shadow[slot] = new Taint((byte)bits, FaultKind.DestroyedByBios, ShadowState.LocationOf(slot))
        {
            Cause = site,
            Entry = (ushort)routine.Address,
        };
}
