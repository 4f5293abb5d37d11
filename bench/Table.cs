namespace Xf8.Bench;

/// <summary>Comparisons under one heading, which has a word for each of the two commands.</summary>
internal sealed record Table(string Name, string First, string Second, Func<IEnumerable<Row>> Rows)
{
    public Table(string name, string first, string second, Func<IEnumerable<Comparison>> comparisons)
        : this(name, first, second, () => comparisons().Select(comparison => comparison.Measure()))
    {
    }

    public bool EndsWithMedian { get; init; }

    public void Print(TextWriter report)
    {
        report.WriteLine($"\n{Name}\n\n{Row.Heading(First, Second)}");
        List<Row> rows = [];
        foreach (Row row in Rows())
        {
            rows.Add(row);
            report.WriteLine(row);
        }

        if (EndsWithMedian && rows.Count > 0)
        {
            report.WriteLine(Row.MedianOf(rows));
        }
    }
}
