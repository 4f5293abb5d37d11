namespace Xf8.Bench;

/// <summary>Comparisons under one heading, which has a word for each of the two commands.</summary>
internal sealed record Table(string Name, string First, string Second, Func<IEnumerable<Comparison>> Comparisons)
{
    public bool EndsWithMedian { get; init; }

    public void Print(TextWriter report)
    {
        report.WriteLine($"\n{Name}\n\n{Row.Heading(First, Second)}");
        List<Row> rows = [];
        foreach (Comparison comparison in Comparisons())
        {
            rows.Add(comparison.Measure());
            report.WriteLine(rows[^1]);
        }

        if (EndsWithMedian && rows.Count > 0)
        {
            report.WriteLine(Row.MedianOf(rows));
        }
    }
}
