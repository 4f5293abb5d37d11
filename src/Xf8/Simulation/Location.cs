using Xf8.Platforms;
using Xf8.Processors.F8;

namespace Xf8.Simulation;

internal enum Space : byte
{
    Scratchpad,

    /// <summary>The index is one of <see cref="CpuRegisters"/>.</summary>
    Cpu,
    Memory,
    Port,

    /// <summary>The index counts through the video memory, row by row.</summary>
    Pixel,
}

/// <summary>Something in a machine that holds a value.</summary>
internal readonly record struct Location(Space Space, ushort Index)
{
    public static Location Of(CpuRegisters register) => new(Space.Cpu, (ushort)register);

    public static Location Register(int number) => new(Space.Scratchpad, (ushort)number);

    public static Location Memory(int address) => new(Space.Memory, (ushort)address);

    /// <summary>The location as a set of registers, which is empty if it is no register.</summary>
    public RegisterSet AsRegisters => Space switch
    {
        Space.Scratchpad => RegisterSet.Of(Index),
        Space.Cpu => RegisterSet.Of((CpuRegisters)Index),
        _ => default,
    };

    /// <summary>Its name, as a programmer would say it.</summary>
    public override string ToString() => Space switch
    {
        Space.Memory => $"the byte at {Index:X4}",
        Space.Port => $"port {Index:X2}",
        Space.Pixel => $"pixel {Index % ChannelFPlatform.VideoColumns},{Index / ChannelFPlatform.VideoColumns}",
        _ => AsRegisters.FirstName(),
    };
}
