using Xf8.Processors.F8;

namespace Xf8.Platforms;

/// <summary>An entry of a BIOS, as the real machine has it.</summary>
internal sealed record BiosRoutine(int Address, string Name)
{
    /// <summary>Its arguments.</summary>
    public RegisterSet Reads { get; init; }

    /// <summary>The registers in which it leaves a result.</summary>
    public RegisterSet Returns { get; init; }

    /// <summary>The registers in which it leaves nothing of use. A and the flags are always among them.</summary>
    public RegisterSet Destroys { get => field | RegisterSet.Of(CpuRegisters.A | CpuRegisters.Flags); init; }

    /// <summary>Of r0 it destroys only these bits.</summary>
    public byte DestroyedBitsOfR0 { get; init; } = 0xFF;

    /// <summary>How many bytes above the top of the BIOS's stack it uses, or keeps.</summary>
    public int StackBytes { get; init; }

    /// <summary>How many bytes more the stack holds when it returns.</summary>
    public int StackChange { get; init; }
}
