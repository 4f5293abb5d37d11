namespace Xf8.Simulation.Checks;

internal enum FaultKind : byte
{
    // Every run looks for these.

    /// <summary>The cause is the call or the interrupt that overwrote P.</summary>
    LostReturn,

    /// <summary>The same for an address in K. The detail is the LR K,P that put it there.</summary>
    LostSavedReturn,

    /// <summary>A PK in a routine that never put its return address in K. The cause is the call.</summary>
    UnsavedReturn,

    /// <summary>The cause is the last call that returned.</summary>
    ReturnWithoutCall,

    /// <summary>In place of a cause, these two have the address that execution comes to.</summary>
    RunsIntoData,
    RunsIntoEmptyMemory,

    /// <summary>The cause is the instruction that enabled interrupts, and the detail is the vector.</summary>
    EmptyVector,

    // These take a DefinednessChecker.

    /// <summary>The cause, if there is one, is the first instruction that copied the value.</summary>
    Unwritten,

    /// <summary>The cause is the call, and the detail is the BIOS's entry.</summary>
    DestroyedByBios,

    /// <summary>The cause is the PI or the JMP.</summary>
    DestroyedByJump,

    /// <summary>The cause is the instruction in the handler that changed the register.</summary>
    DestroyedByInterrupt,

    /// <summary>The cause is the instruction that set DC.</summary>
    WriteToRom,

    /// <summary>The detail is the BIOS's entry, and the subject is the register at the top of its stack.</summary>
    StackOverflow,
    StackUnderflow,
}

/// <summary>A mistake that a program has just made.</summary>
/// <param name="Kind">Which mistake, and what the other fields mean.</param>
/// <param name="Address">The instruction where it shows.</param>
/// <param name="Cause">The instruction that caused it, or -1.</param>
internal readonly record struct RuntimeFault(FaultKind Kind, int Address, int Cause)
{
    /// <summary>The register or the byte that it is about.</summary>
    public Location Subject { get; init; }

    public int Detail { get; init; }

    /// <summary>The cause is an interrupt that came before that instruction.</summary>
    public bool IsByInterrupt { get; init; }
}

internal interface IFaultListener
{
    /// <summary>A loop repeats its fault, so this is called again and again.</summary>
    void Report(in RuntimeFault fault);
}
