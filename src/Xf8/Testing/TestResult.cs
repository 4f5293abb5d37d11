using System.Globalization;
using System.Numerics;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Testing;

/// <summary>What came of a test. All of it is the same on any number of threads.</summary>
internal sealed record TestResult(TestDefinition Test, int Cases, BigInteger Combinations)
{
    public bool HasPassed => Failures.Count == 0;

    /// <summary>The errors of the first case that failed.</summary>
    public IReadOnlyList<Diagnostic> Failures { get; init; } = [];

    /// <summary>That case, counted from 1.</summary>
    public int FailedCase { get; init; }

    /// <summary>The case that failed, or else the first of those that took longest, as --given takes it.</summary>
    public string Input { get; init; } = "";

    public long LeastClocks { get; init; }

    public long MostClocks { get; init; }

    /// <summary>The last logs of the case that failed, or else of the first case, each with its place.</summary>
    public IReadOnlyList<string> Logs { get; init; } = [];

    /// <summary>The picture that is to be rewritten.</summary>
    public PictureFile? Updated { get; init; }

    /// <summary>After a wrong picture, the screen and the difference.</summary>
    public IReadOnlyList<PictureFile> Evidence { get; init; } = [];

    /// <summary>What there is to say in one line, after the test's name.</summary>
    public string Summary
    {
        get
        {
            string sample = Combinations > Cases ? $" (a sample of {CombinationsInWords})" : "";
            if (!HasPassed)
            {
                return Input.Length == 0 ? "" : $"with {Input}, case {Phrase.Decimal(FailedCase)} of {Phrase.Decimal(Cases)}{sample}";
            }

            string clocks = LeastClocks == MostClocks
                ? Phrase.Count(MostClocks, "clock") + (Cases > 1 ? " each" : "")
                : $"{Phrase.Decimal(LeastClocks)} to {Phrase.Count(MostClocks, "clock")}, longest with {Input}";
            return $"{Phrase.Count(Cases, "case")}{sample}, {clocks}";
        }
    }

    private string CombinationsInWords => Combinations <= ulong.MaxValue
        ? ((ulong)Combinations).ToString(CultureInfo.InvariantCulture)
        : $"at least 2^{Phrase.Decimal(Combinations.GetBitLength() - 1)}";
}
