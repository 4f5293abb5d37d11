using System.Text.RegularExpressions;

namespace Xf8.Tests;

/// <summary>The order of the library's folders, as docs/architecture.md gives it.</summary>
public sealed partial class LayoutTests
{
    private static readonly string[] Order =
    [
        "Text", "Diagnostics", "Expressions", "Images", "Processors", "Platforms", "Assembling", "Dialects", "Listings", "Projects",
        "Simulation", "Analysis", "Graphics", "Reference", "Debugging", "Testing", "Editing", "Protocols",
    ];

    private static readonly string Library = Repository.PathOf("src/Xf8");

    private static IEnumerable<(string Folder, string File, string Code)> Sources =>
        from folder in Directory.GetDirectories(Library).Select(Path.GetFileName)
        where folder is not ("bin" or "obj")
        from file in Directory.GetFiles(Path.Combine(Library, folder), "*.cs", SearchOption.AllDirectories)
        select (folder, Path.GetFileName(file), CommentOrString().Replace(File.ReadAllText(file), ""));

    [Fact]
    public void EachFolderUsesOnlyThoseBeforeIt()
    {
        Assert.All(Sources, source => Assert.Contains(source.Folder, Order));
        Assert.Empty(
            from source in Sources
            from later in Order.SkipWhile(folder => folder != source.Folder).Skip(1)
            where Regex.IsMatch(source.Code, $@"\bXf8\.{later}\b") || NamesTypeOf(later, source.Code)
            select $"{source.Folder}/{source.File} uses {later}");
    }

    [Fact]
    public void NothingThatRunsOrAnalysesNamesADialect() => Assert.Empty(
        from source in Sources
        where source.Folder is "Simulation" or "Analysis" or "Debugging" or "Testing"
        where Regex.IsMatch(source.Code, @"\bDialects\.(X8|Dasm|Fairchild|As)\b")
        select source.File);

    [Fact]
    public void TheLibraryHasNoConsoleDiskOrClock() => Assert.Empty(
        from source in Sources
        where Regex.IsMatch(
            source.Code, @"(?<![.\w])(Console\.|File\.(Read|Write|Open|Exists)|Directory\.|DateTime\.(Utc)?Now|Stopwatch)")
        select source.File);

    /// <summary>Within the namespace Xf8, a type can be reached through its folder's name with no using.</summary>
    private static bool NamesTypeOf(string folder, string code) =>
        Directory.Exists(Path.Combine(Library, folder))
        && Directory.GetFiles(Path.Combine(Library, folder), "*.cs")
            .Any(file => Regex.IsMatch(code, $@"(?<![.\w]){folder}\.{Path.GetFileNameWithoutExtension(file)}\b"));

    [GeneratedRegex(@"//.*|""(\\.|[^""\\\n])*""")]
    private static partial Regex CommentOrString();
}
