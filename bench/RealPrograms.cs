using System.Text.RegularExpressions;

namespace Xf8.Bench;

/// <summary>The dasm programs in and below a folder. Each is assembled in its own folder, but nothing is written there.</summary>
internal sealed partial class RealPrograms(string folder, string xf8)
{
    /// <summary>The sources that name the F8, and that xf8 takes without errors. Of several with one text, only the first.</summary>
    public IReadOnlyList<string> Sources => field ??=
    [
        .. Directory.EnumerateFiles(folder, "*.asm", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Where(source => ProcessorLine().IsMatch(File.ReadAllText(source)))
            .DistinctBy(source => File.ReadAllText(source).ReplaceLineEndings())
            .Where(Assembles),
    ];

    public string NameOf(string source) => Path.GetRelativePath(folder, source).Replace("|", "\\|");

    /// <summary>Leaves the raw image in a file of the current folder.</summary>
    public bool Assemble(string source, string image) =>
        Spawner.Run([xf8, "dasm", source, "-f3", "-o" + Path.GetFullPath(image)], Path.GetDirectoryName(source)).Status == 0;

    [GeneratedRegex(@"^\s+processor\s+f8\b", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex ProcessorLine();

    private bool Assembles(string source) => Assemble(source, "probe.bin");
}
