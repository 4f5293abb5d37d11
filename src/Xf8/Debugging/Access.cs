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
        if (step.Kind == MicroOpKind.Interrupt)
        {
            return new Access { RegistersWritten = RegisterSet.Of(CpuRegisters.P | CpuRegisters.Flags) };
        }

        Cpu cpu = session.Cpu;
        ref readonly RegisterUse use = ref RegisterUse.Of(step.Opcode);
        var access = new Access
        {
            RegistersRead = use.ReadsIndirect ? use.Reads | RegisterSet.Of(cpu.Is) : use.Reads,
            RegistersWritten = use.WritesIndirect ? use.Changes | RegisterSet.Of(cpu.Is) : use.Changes,
        };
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

    public readonly bool Reads(Location location) => Read == location || !(RegistersRead & location.AsRegisters).IsEmpty;

    public readonly bool Writes(Location location) =>
        Written == location || Pixel == location || !(RegistersWritten & location.AsRegisters).IsEmpty;
}
