namespace Xf8.Platforms;

/// <summary>A 3853, or a 3851 if it has a fixed vector, and the first of its four ports.</summary>
internal sealed record TimerChip(int FirstPort, int? Vector)
{
    public static readonly TimerChip Usual = new(BarePlatform.VectorHighPort, null);
}
