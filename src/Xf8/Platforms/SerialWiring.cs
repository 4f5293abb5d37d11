namespace Xf8.Platforms;

/// <summary>How a terminal is wired to the pins of a port.</summary>
internal sealed record SerialWiring(int Port)
{
    public int OutBit { get; init; }

    public int InBit { get; init; } = 7;

    /// <summary>The program reads and writes 1 for an idle line. Otherwise both pins are inverted.</summary>
    public bool IdlesHigh { get; init; } = true;

    public int Baud { get; init; } = 9600;

    /// <summary>Bit 7 of what the program sends is parity or filler, and is dropped.</summary>
    public bool SevenBits { get; init; }
}
