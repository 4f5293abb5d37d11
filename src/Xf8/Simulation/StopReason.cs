namespace Xf8.Simulation;

internal enum StopReason
{
    None,
    Limit,

    /// <summary>A branch or a jump to itself that nothing can interrupt.</summary>
    Halt,
    StopAddress,
    UndefinedOpcode,

    /// <summary>A transfer into the built-in BIOS, to a place that is none of its entries.</summary>
    MissingEntry,
    EndOfInput,
    Interrupted,
    FailedAssertion,
}
