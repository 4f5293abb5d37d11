using System.Text.Json.Nodes;

namespace Xf8.Tests.Web;

/// <summary>xf8 run --web builds again when a file changes. Each program shows itself by a value on port 0.</summary>
public sealed class RebuildTests : CommandTest
{
    [Fact]
    public void EachWayOfSavingRestartsAndOtherFilesDoNot()
    {
        Box.Write("main.ms", Program("1"));
        using var run = new WebRun(Box, "main.ms");
        Shows(run, 1);

        Box.Write("main.ms", Program("2"));
        Shows(run, 2);

        // The same length and the same date, so only the file itself differs.
        Box.Write("next", Program("3"));
        File.SetLastWriteTimeUtc(Box.PathOf("next"), File.GetLastWriteTimeUtc(Box.PathOf("main.ms")));
        File.Move(Box.PathOf("next"), Box.PathOf("main.ms"), overwrite: true);
        Shows(run, 3);

        File.Move(Box.PathOf("main.ms"), Box.PathOf("main.ms~"));
        Complains(run, "no such file");
        Box.Write("main.ms", Program("4"));
        int generation = Shows(run, 4);

        Box.Write(".main.ms.swp", "an editor's own file");
        Thread.Sleep(400);
        Assert.Equal(generation, Shows(run, 4));
    }

    [Fact]
    public void AfterAnErrorTheLastGoodBuildRunsOn()
    {
        Box.Write("main.ms", Program("1"));
        using var run = new WebRun(Box, "main.ms");
        int generation = Shows(run, 1);
        Box.Write("main.ms", Program("NOPE"));
        JsonNode frame = Complains(run, "'NOPE' is not defined");
        Assert.Equal(("running", true, generation), ((string?)frame["state"], (bool)frame["isStale"]!, (int)frame["generation"]!));
        WebRun.Until(() => run.Said.Contains("error E:US") && run.Said.Contains("the last good one goes on"));

        Box.Write("main.ms", Program("2"));
        Shows(run, 2);
        Assert.Empty(run.Frame()["messages"]!.AsArray());
    }

    [Fact]
    public void AnIncludeIsWatchedEvenBeforeItsFolderExists()
    {
        Box.Write("main.ms", "\t.EXTEND\n\t.INCLUDE \"value.inc\"\n" + Program("VALUE"));
        using var run = new WebRun(Box, "main.ms", "-I", "parts");
        Assert.Equal("empty", (string?)Complains(run, "value.inc")["state"]);
        Box.Write("parts/value.inc", "VALUE\t.EQU\t1\n");
        Shows(run, 1);
        Box.Write("parts/value.inc", "VALUE\t.EQU\t2\n");
        Shows(run, 2);

        // This one comes earlier in the search.
        Box.Write("value.inc", "VALUE\t.EQU\t3\n");
        Shows(run, 3);
    }

    [Fact]
    public void ALinkIsFollowed()
    {
        Box.Write("elsewhere/real.ms", Program("1"));
        File.CreateSymbolicLink(Box.PathOf("main.ms"), "elsewhere/real.ms");
        using var run = new WebRun(Box, "main.ms");
        Shows(run, 1);
        Box.Write("elsewhere/real.ms", Program("2"));
        Shows(run, 2);
    }

    [Fact]
    public void TheProjectFileIsWatched()
    {
        Box.Write("one.ms", Program("1"));
        Box.Write("two.ms", Program("2"));
        Box.Write("xf8.json", """{ "sources": ["one.ms"] }""");
        using var run = new WebRun(Box);
        Shows(run, 1);
        Box.Write("xf8.json", """{ "sources": """);
        Complains(run, "not a valid JSON object");
        Box.Write("xf8.json", """{ "sources": ["two.ms"] }""");
        Shows(run, 2);
        Box.Write("two.ms", Program("3"));
        Shows(run, 3);
    }

    [Fact]
    public void AProjectFileThatAppearsIsRead()
    {
        Box.Write("main.ms", Program("VALUE"));
        using var run = new WebRun(Box, "main.ms");
        Complains(run, "'VALUE' is not defined");
        Box.Write("xf8.json", """{ "define": ["VALUE=5"] }""");
        Shows(run, 5);
    }

    [Fact]
    public void AWarningOfTheRunReachesTheTerminalToo()
    {
        Box.Write("main.ms", "LOOP\tDCI\t0\n\tST\n\tBR\tLOOP\n\t.END\n");
        using var run = new WebRun(Box, "main.ms", "--check");
        Complains(run, "W:WR");
        WebRun.Until(() => run.Said.Contains("main.ms:2:2: warning W:WR"));
    }

    private static string Program(string value) => $"\tLI\t{value}\n\tOUTS\t0\nLOOP\tNOP\n\tBR\tLOOP\n\t.END\n";

    /// <summary>Waits for the value, and gives the generation that shows it.</summary>
    private static int Shows(WebRun run, int value) =>
        (int)FrameWhere(run, frame => (int?)frame["ports"]?[0]?["written"] == value && !(bool)frame["isStale"]!)["generation"]!;

    private static JsonNode Complains(WebRun run, string text) =>
        FrameWhere(run, frame => frame["messages"]!.AsArray().Any(message => ((string)message!["text"]!).Contains(text)));

    private static JsonNode FrameWhere(WebRun run, Func<JsonNode, bool> isWanted)
    {
        JsonNode frame = run.Frame();
        WebRun.Until(() =>
        {
            frame = run.Frame();
            return isWanted(frame);
        });
        return frame;
    }
}
