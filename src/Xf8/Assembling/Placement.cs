using Xf8.Images;

namespace Xf8.Assembling;

/// <summary>How much is known of an address.</summary>
internal enum AddressState : byte
{
    Known,

    /// <summary>A reported fault left a stand-in, so overlaps are not worth a message.</summary>
    Guessed,

    /// <summary>It depends on a value that is not known, at least in this pass.</summary>
    Unknown,

    /// <summary>No origin has been given.</summary>
    Unset,
}

/// <summary>Where the next byte goes.</summary>
internal readonly record struct Placement(long Address, AddressState AddressState = AddressState.Known)
{
    /// <summary>Set if the code will run at another address than the one where it is stored.</summary>
    public AddressState? Relocation { get; init; }

    /// <summary>The address where the byte will run, less the one where it is stored.</summary>
    public long Shift { get; init; }

    /// <summary>Addresses are handed out, as for variables, but the image gets nothing.</summary>
    public bool StoresNothing { get; init; }

    public long Location => Address + Shift;

    public bool KnowsLocation => (Relocation ?? AddressState) < AddressState.Unknown;
}

/// <summary>Bytes that were stored one after another, and the byte for the gap before them, if the source names one.</summary>
internal readonly record struct Run(int Address, int Offset, int Length, int Position, byte GapFill);

/// <summary>What a dialect allows of a program's layout.</summary>
internal sealed record MemoryRules
{
    /// <summary>Past 64 KB, only relocated code can be stored.</summary>
    public int Capacity { get; init; } = MemoryImage.Size;

    public bool NeedsOrigin { get; init; }

    /// <summary>Each run must lie above the one before it.</summary>
    public bool Ascends { get; init; }
}
