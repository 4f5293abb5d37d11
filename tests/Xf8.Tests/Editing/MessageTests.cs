using System.Text.Json.Nodes;

namespace Xf8.Tests.Editing;

public sealed class MessageTests : LspTest
{
    [Theory]
    [InlineData("x8| LI GONE", "1 E:US GONE")]
    [InlineData("as| li gone+1", "2 E:US gone")]
    [InlineData("fairchild| LI GONE COMMENT", "2 E:US GONE")]
    [InlineData("dasm|\tdc.b \"é😀\",\tgone", "3 E:US gone")]
    [InlineData("dasm|\f li \0gone", "3 E:US gone")]
    [InlineData("dasm| lis 1| pi f|x br x|f lr 0,a| pop", "4 W:AC pi")]
    [InlineData("dasm|x br x ; xf8: assert gone", "3 W:CN gone")]
    [InlineData("dasm| mac m| li {1}+gone| endm| m 100", "4 E:US gone")]
    [InlineData("dasm| mac m| li {1} ; why| endm| m gone", "4 E:US li {1}")]
    public void UnderlinesWhatAMessageIsAbout(string source, string expected)
    {
        Open(source);
        Assert.Equal([expected], Client.Problems(Name));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void FollowsTheUnsavedText(string newLine)
    {
        Box.Write("a.ms", " NOP\n");
        Client.Open("a.ms", $"GO BR GO ; 😀{newLine} .END{newLine}");
        Assert.Empty(Client.Problems("a.ms"));
        Client.Type("a.ms", "GO BR GO ; 😀".Length, $"{newLine} BR AWAY");
        Assert.Equal(["2 E:US AWAY"], Client.Problems("a.ms"));
        Client.Type("a.ms", 0, "AWAY" + newLine);
        Assert.Empty(Client.Problems("a.ms"));
        Assert.Equal(" NOP\n", Box.Text("a.ms"));
        Assert.Equal(["a.ms"], Box.Files);
    }

    [Fact]
    public void GivesTheHintAndTheNotes()
    {
        Open("dasm|«loop» nop|loop br lop");
        JsonArray found = Client.Diagnostics(Name);
        JsonNode note = found.Single(one => (string?)one!["code"] == "E:ML")!["relatedInformation"]![0]!;
        Assert.Equal(Marks[0], RangeOf(note["location"]!["range"]));
        Assert.Contains("did you mean 'loop'?", (string)found.Single(one => (string?)one!["code"] == "E:US")!["message"]!);
        Assert.All(found, one => Assert.Equal(1, (int)one!["severity"]!));
    }

    [Theory]
    [InlineData("main.asm", "part.inc", "part.inc", false)]
    [InlineData("main.asm", "inc/deep/part.h", "inc\\deep\\PART.H", false)]
    [InlineData("src/main.asm", "common/part.h", "../common/part.h", false)]
    [InlineData("src/main.asm", "common/part.h", "common/part.h", false)]
    [InlineData("a b/main.txt", "c d/é.txt", "../c d/é.txt", true)]
    public void JudgesAnIncludedFileInsideItsProgram(string main, string part, string written, bool isListed)
    {
        Box.Write(main, $" processor f8\n org 0\nknown = 1\n include \"{written}\"\n");
        Box.Write(part, "");
        if (isListed)
        {
            Box.Write("xf8.json", $$"""{ "sources": ["{{main}}"] }""");
        }

        Client.Open(part, " li known\n li unknown\n");
        Assert.Equal(["2 E:US unknown"], Client.Problems(part));
    }

    [Fact]
    public void FindsTheTopOfAChainOfIncludes()
    {
        Box.Write("a.h", " include b.h\n");
        Box.Write("b.h", "");
        Box.Write("z.asm", " processor f8\n org 0\nknown = 1\n include a.h\n");
        Client.Open("b.h", "x br x\n li known\n");
        Assert.Empty(Client.Problems("b.h"));
    }

    [Fact]
    public void OfTwoProgramsTheOneThatBuildsIsTaken()
    {
        Box.Write("abandoned.asm", " processor f8\n org 0\n include part.h\n");
        Box.Write("game.asm", " processor f8\n org 0\nknown = 1\n include part.h\n");
        Box.Write("part.h", " dc.b known\n");
        Client.Open("part.h");
        Assert.Empty(Client.Problems("part.h"));
    }

    [Fact]
    public void AnEditOfOneFileChangesTheMessagesOfAnother()
    {
        Box.Write("defs.h", "size = 1\n");
        Open("dasm| include defs.h| dc.b size");
        Client.Open("defs.h");
        Client.Type("defs.h", 0, "x");
        Assert.Equal(["4 E:US size"], Client.Problems(Name));
        Client.Close("defs.h");
        Assert.Empty(Client.Problems(Name));
    }

    [Fact]
    public void FollowsTheDiskAndForgetsAClosedProgram()
    {
        Open("dasm| include defs.h");
        Assert.Equal(["3 E:IN defs.h"], Client.Problems(Name));
        Box.Write("defs.h", " li gone\n");
        Client.Notify("workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = Client.UriOf("defs.h"), type = 1 } } });
        Assert.Empty(Client.Problems(Name));
        Assert.Equal(["1 E:US gone"], Client.Problems("defs.h"));
        Client.Close(Name);
        Assert.Empty(Client.Problems("defs.h"));
    }

    [Fact]
    public void AMistakeInAnotherFilesMacroAlsoShowsAtTheCall()
    {
        Box.Write("macros.h", " mac put\n lis {1}\n endm\n");
        Open("dasm| include macros.h| put 99");
        Assert.StartsWith("4 E:", Assert.Single(Client.Problems(Name)));
        Assert.StartsWith("2 E:", Assert.Single(Client.Problems("macros.h")));
    }

    [Fact]
    public void AClashWithTheLibraryShowsInTheUsersFile()
    {
        Open("dasm|multiply = 1| include \"xf8/multiply.inc\"");
        Assert.StartsWith("3 E:ML", Assert.Single(Client.Problems(Name)));
    }

    [Fact]
    public void TakesTheProjectsSettingsAndSources()
    {
        Box.Write("xf8.json", """{ "sources": ["a.ms", "b.ms"], "define": ["LEVEL=2"] }""");
        Box.Write("a.ms", "GO LI LEVEL\n");
        Client.Open("b.ms", " BR GO\n .END\n");
        Assert.Empty(Client.Problems("b.ms"));
    }

    [Theory]
    [InlineData("game/main.ms")]
    [InlineData("common/first.ms")]
    [InlineData("common/last.ms")]
    public void AProjectMayListSourcesOutsideItsFolder(string name)
    {
        Box.Write("game/xf8.json", """{ "sources": ["../common/first.ms", "main.ms", "../common/last.ms"] }""");
        Box.Write("common/first.ms", "ONE BR TWO\n");
        Box.Write("game/main.ms", "TWO BR THREE\n");
        Box.Write("common/last.ms", "THREE BR ONE\n .END\n");
        Client.Open(name);
        Assert.Empty(Client.Problems(name));
        Client.Type(name, 0, " LI GONE\n");
        Assert.Equal(["1 E:US GONE"], Client.Problems(name));
    }

    [Fact]
    public void AFileInTheProjectsIncludeFolderBelongsToIt()
    {
        Box.Write("game/xf8.json", """{ "sources": ["main.asm"], "include-dir": ["../common"], "define": ["LEVEL=2"] }""");
        Box.Write("game/main.asm", " processor f8\n org 0\n include part.h\n");
        Box.Write("common/part.h", " dc.b LEVEL,gone\n");
        Client.Open("common/part.h");
        Assert.Equal(["1 E:US gone"], Client.Problems("common/part.h"));
    }

    [Theory]
    [InlineData("""{ "sorces": [] }""", "xf8.json")]
    [InlineData("""{ "sources": ["main.ms", "gone.ms"] }""", "main.ms")]
    public void ABrokenProjectIsReportedAndLeavesTheRestWorking(string json, string where)
    {
        Box.Write("xf8.json", json);
        Open("x8|«GO» BR ‸GO");
        Assert.Single(Client.Diagnostics(where));
        Assert.Equal(Marks[0], RangeOf(AskAtCursor("definition")![0]!["range"]));
    }

    [Fact]
    public void AnUnclearDialectIsReportedAndLeavesTheRestWorking()
    {
        Open("any|«GO» LI 10| BR ‸GO| END");
        Client.Type(Name, Text.IndexOf(" END", StringComparison.Ordinal), "", replaced: 4);
        Assert.Contains("E:DI", Assert.Single(Client.Problems(Name)));
        Assert.Equal(Marks[0], RangeOf(AskAtCursor("definition")![0]!["range"]));
    }

    [Theory]
    [InlineData("untitled:Untitled-1")]
    [InlineData("file:///c%3A/My%20Games/a.asm")]
    [InlineData("file:///C:/My%20Games/a%2b.asm")]
    public void AnswersUnderTheEditorsOwnSpelling(string uri)
    {
        Client.Open(uri, " processor f8\n org 0\ngo br go\n br gone\n");
        Assert.Equal(["4 E:US gone"], Client.Problems(uri));
        Assert.Equal(
            uri, (string?)Client.AskAt("definition", uri, Client.Texts[uri].IndexOf("go\n", StringComparison.Ordinal))![0]!["uri"]);
    }

    [Fact]
    public void AFileOpenedThroughALinkIsTheSameFile()
    {
        Box.Write("real/defs.h", "");
        Directory.CreateSymbolicLink(Box.PathOf("link"), "real");
        Open("dasm| include real/defs.h| dc.b size");
        Client.Open("link/defs.h", "size = 1\n dc.b gone\n");
        Assert.Empty(Client.Problems(Name));
        Assert.Equal(["2 E:US gone"], Client.Problems("link/defs.h"));
    }

    [Fact]
    public void AFileSavedInWindows1252KeepsItsOneByteCharacters()
    {
        const string Source = " processor f8\n org 0\n dc.b \"é\"\n if . != 1\n err\n endif\n";
        Box.Write("a.asm", System.Text.Encoding.Latin1.GetBytes(Source));
        Client.Open("a.asm", Source);
        Assert.DoesNotContain(Client.Problems("a.asm"), problem => problem.Contains("E:"));
    }
}
