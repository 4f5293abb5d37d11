using System.Runtime.CompilerServices;
using Xf8.Processors.F8;
using Xf8.Simulation;
using Xf8.Simulation.Machines;

namespace Xf8.Debugging;

/// <summary>What a step is about to read and write.</summary>
internal struct Access
{
    public RegisterSet RegistersRead;
    public RegisterSet RegistersWritten;

    /// <summary>A byte of memory or a port.</summary>
    public Location? Read;
    public Location? Written;
    public Location? Pixel;

    public static Access Of(Session session, in MicroOp step)
    {
        Cpu cpu = session.Cpu;
        var access = new Access { RegistersWritten = RegistersWrittenBy(cpu, step) };
        if (step.Kind is MicroOpKind.Interrupt or MicroOpKind.None)
        {
            return access;
        }

        ref readonly RegisterUse use = ref RegisterUse.Of(step.Opcode);
        access.RegistersRead = use.ReadsIndirect ? use.Reads | RegisterSet.Of(cpu.Is) : use.Reads;
        switch (step.Kind)
        {
            case MicroOpKind.StoreMemory when session.Machine.Memory.IsRam(cpu.Dc0):
                access.Written = Location.Memory(cpu.Dc0);
                break;
            case MicroOpKind.Input:
                access.Read = new Location(Space.Port, step.Field);
                break;
            case MicroOpKind.Output:
                access.Written = new Location(Space.Port, step.Field);
                access.Pixel = session.Machine is ChannelF console && ChannelF.WritesPixel(step.Field, cpu.A)
                    ? new Location(Space.Pixel, (ushort)console.PixelIndex)
                    : null;
                break;
            case MicroOpKind.KFromP or MicroOpKind.Return:
                access.RegistersRead |= RegisterSet.Of(CpuRegisters.P);
                break;
            default:
                access.Read = step.Source == OperandSource.Memory ? Location.Memory(cpu.Dc0) : null;
                break;
        }

        return access;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RegisterSet RegistersWrittenBy(Cpu cpu, in MicroOp step)
    {
        if (step.Kind is MicroOpKind.Interrupt or MicroOpKind.None)
        {
            return RegisterSet.Of(step.Kind == MicroOpKind.None ? CpuRegisters.None : CpuRegisters.P | CpuRegisters.Flags);
        }

        ref readonly RegisterUse use = ref RegisterUse.Of(step.Opcode);
        return use.WritesIndirect ? use.Changes | RegisterSet.Of(cpu.Is) : use.Changes;
    }

    /// <summary>Most steps write only registers, and need none of the rest of <see cref="Of"/>.</summary>
    public static bool WritesOutside(in MicroOp step) => step.Kind is MicroOpKind.StoreMemory or MicroOpKind.Output;

    public readonly bool Reads(LocationSet set) => set.HasAny(RegistersRead) || set.Has(Read);

    public readonly bool Writes(LocationSet set) => set.HasAny(RegistersWritten) || set.Has(Written) || set.Has(Pixel);
}

/// <summary>Some locations, in the form that is quickest to compare with each step.</summary>
internal sealed class LocationSet(Location[] all)
{
    private readonly RegisterSet registers = all.Aggregate(default(RegisterSet), (set, location) => set | location.AsRegisters);

    public Location[] All => all;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasAny(RegisterSet others) =>
        ((registers.Scratchpad & others.Scratchpad) | (uint)(registers.Others & others.Others)) != 0;

    public bool Has(Location? location) => location is not null && all.AsSpan().Contains(location.Value);
}
