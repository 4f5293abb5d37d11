namespace Xf8.Testing;

/// <summary>SplitMix64. Its numbers follow from the seed alone, on every system and in every version of .NET.</summary>
internal sealed class Junk(ulong seed) : Random
{
    public ulong State { get; set; } = seed;

    public static ulong SeedOf(string text) => text.Aggregate(0UL, (seed, character) => Mix(seed, character));

    /// <summary>A seed that depends on another and on a value.</summary>
    public static ulong Mix(ulong seed, long value)
    {
        ulong bits = seed + ((ulong)(value + 1) * 0x9E3779B97F4A7C15);
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    public override int Next() => (int)(NextBits() >> 33);

    public ulong NextBits()
    {
        State += 0x9E3779B97F4A7C15;
        return Mix(State, 0);
    }
}
