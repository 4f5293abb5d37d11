namespace Xf8.Simulation.Checks;

/// <summary>Which bits of a byte the program may not rely on, and why. The default is a byte that is wholly defined.</summary>
/// <param name="Bits">The undefined bits.</param>
/// <param name="Kind">The fault that a use of them is.</param>
/// <param name="Origin">Where the undefined value first was.</param>
internal readonly record struct Taint(byte Bits, FaultKind Kind, Location Origin)
{
    /// <summary>The address of the instruction that caused it, plus 1, so that the default is none.</summary>
    private readonly int site;

    public int Cause { get => site - 1; init => site = value + 1; }

    /// <summary>For a value that the BIOS destroyed, its entry.</summary>
    public ushort Entry { get; init; }

    public bool IsDefined => Bits == 0;

    public static Taint Unwritten(Location origin, int bits = byte.MaxValue) => new((byte)bits, FaultKind.Unwritten, origin);

    /// <summary>The same cause, for other bits.</summary>
    public Taint For(int bits) => this with { Bits = (byte)bits };
}
