namespace Xf8.Bench;

/// <summary>A row of a table: median times in milliseconds, the median of their ratios, and peak memory in MiB.</summary>
internal sealed record Row(string Work, double FirstTime, double SecondTime, double Ratio, double FirstPeak, double SecondPeak)
{
    public static string Heading(string first, string second) =>
        $"| work | {first}, ms | {second}, ms | {first} / {second} | {first}, MiB | {second}, MiB |\n|---|--:|--:|--:|--:|--:|";

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    /// <summary>Each column's own median.</summary>
    public static Row MedianOf(List<Row> rows) => new(
        "median",
        Median(rows.Select(row => row.FirstTime)),
        Median(rows.Select(row => row.SecondTime)),
        Median(rows.Select(row => row.Ratio)),
        Median(rows.Select(row => row.FirstPeak)),
        Median(rows.Select(row => row.SecondPeak)));

    public override string ToString() =>
        $"| {Work} | {FirstTime:F1} | {SecondTime:F1} | {Ratio:F2} | {FirstPeak:F1} | {SecondPeak:F1} |";
}

/// <summary>Two commands, timed in turn, so that a slow spell of the machine cancels out of their ratio.</summary>
internal sealed record Comparison(string Work, string[] First, string[] Second)
{
    public int Pairs { get; init; } = 101;

    /// <summary>The extensions of files that both must write alike in the current folder, as ours.EXT and theirs.EXT.</summary>
    public string[] SameFiles { get; init; } = ["bin"];

    /// <summary>The exit status that both must give, or null for any.</summary>
    public int? Status { get; init; } = 0;

    /// <summary>Where the commands run, if not in the current folder.</summary>
    public string? Folder { get; init; }

    public Row Measure()
    {
        Array.ForEach([.. Directory.GetFiles(".", "ours.*"), .. Directory.GetFiles(".", "theirs.*")], File.Delete);
        double firstPeak = Spawner.PeakMebibytes(First, Status, Folder);
        double secondPeak = Spawner.PeakMebibytes(Second, Status, Folder);
        if (!SameFiles.All(IsSame))
        {
            throw new InvalidDataException($"the outputs differ for: {Work}");
        }

        double[] first = new double[Pairs];
        double[] second = new double[Pairs];
        for (int i = 0; i < Pairs; i++)
        {
            first[i] = Spawner.Milliseconds(First, Status, Folder);
            second[i] = Spawner.Milliseconds(Second, Status, Folder);
        }

        double ratio = Row.Median(first.Zip(second, (one, other) => one / other));
        return new Row(Work, Row.Median(first), Row.Median(second), ratio, firstPeak, secondPeak);
    }

    private static bool IsSame(string extension) =>
        File.Exists($"ours.{extension}") && File.Exists($"theirs.{extension}")
        && File.ReadAllBytes($"ours.{extension}").SequenceEqual(File.ReadAllBytes($"theirs.{extension}"));
}
