using System.Numerics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Testing;

/// <summary>
/// The cases of a test, by number. A case is one value for each given that has a range. The last of those changes fastest.
/// </summary>
internal sealed class CaseSet
{
    public const int MostCases = 1 << 20;

    private const int MostCornerBits = 10;

    private readonly Given[] varied;
    private readonly ValueRange[] ranges;
    private readonly ulong seed;
    private readonly int corners;

    /// <summary>A step that has no factor in common with the number of combinations, so that it meets none twice. Else 0.</summary>
    private readonly ulong stride;

    private readonly ulong total;

    public CaseSet(TestDefinition test)
    {
        varied = [.. test.Givens.Where(given => given.Range is not null)];
        ranges = Array.ConvertAll(varied, given => given.Range!.Value);
        seed = Junk.SeedOf(test.Name);
        Combinations = ranges.Aggregate(BigInteger.One, (product, range) => product * range.Count);
        Count = (int)BigInteger.Min(Combinations, MostCases);
        IsSample = Combinations > MostCases;
        corners = 1 << Math.Min(ranges.Length, MostCornerBits);
        if (IsSample && Combinations <= long.MaxValue)
        {
            const double GoldenSection = 0.6180339887498949;
            total = (ulong)Combinations;
            stride = (ulong)(total * GoldenSection) ^ (seed & 0xFF);
            while (!BigInteger.GreatestCommonDivisor(stride, total).IsOne)
            {
                stride++;
            }
        }
    }

    public BigInteger Combinations { get; }

    public int Count { get; }

    /// <summary>There are too many combinations to try all. Those of the ranges' ends come first.</summary>
    public bool IsSample { get; }

    public long[] ValuesOf(int number)
    {
        long[] values = new long[ranges.Length];
        ulong rest = stride == 0 ? (ulong)number : (ulong)(((UInt128)stride * (ulong)number + seed) % total);
        for (int i = ranges.Length - 1; i >= 0; i--)
        {
            ulong count = (ulong)ranges[i].Count;
            if (IsSample && number < corners)
            {
                bool isHigh = ((number >> ((ranges.Length - 1 - i) % MostCornerBits)) & 1) != 0;
                values[i] = isHigh ? ranges[i].High : ranges[i].Low;
                continue;
            }

            rest = IsSample && stride == 0 ? Junk.Mix(Junk.Mix(seed, number), i) : rest;
            values[i] = ranges[i].Low + (long)(rest % count);
            rest /= count;
        }

        return values;
    }

    /// <summary>A case as --given takes it. It is empty if nothing has a range.</summary>
    public string Describe(long[] values) =>
        string.Join(", ", varied.Select((given, i) => $"{given.Target.Text}={Phrase.Decimal(values[i])}"));
}
