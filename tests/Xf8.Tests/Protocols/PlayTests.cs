using System.Text.Json.Nodes;
using CsCheck;

namespace Xf8.Tests.Protocols;

public sealed class PlayTests : IDisposable
{
    /// <summary>Folds all that it reads from the controls into r0 and r1, so that any slip of a clock shows.</summary>
    private const string Listener = """
                .ORG    800
                .BYTE   55,0
        LOOP    CLR
                OUTS    0
                OUTS    1
                OUTS    4
                INS     1
                AS      0
                LR      0,A
                INS     4
                XS      1
                AS      0
                LR      1,A
                INS     0
                AS      1
                LR      1,A
                BR      LOOP
                .END
        """;

    private const int ClockRate = 1_789_772, Push = 1 << 7;

    private readonly Workshop page = new();
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void ASavedPlayRunsTheSameWhateverItsSlicesAndRewinds() =>
        Gen.Select(Gen.Double[0, 0.01], Gen.OneOf(Gen.Const(0), Gen.Int[0, 0xFFFFF]), Gen.Int[0, 9]).List[1, 30].Check(15, slices =>
        {
            string script = slices.Count % 2 == 0 ? "" : "0.02 left.pull 1=01\n0.05 none\n";
            page.Write("keys.txt", script);
            page.Write("xf8.json", """{ "sources": ["main.ms"], "input": "keys.txt" }""");
            page.Build(Listener);
            JsonNode frame = page.Run(0);
            foreach ((double seconds, int held, int chance) in slices)
            {
                frame = chance == 0 ? page.Command("seek", (long)frame["clock"]! * 2 / 3) : page.Run(seconds, held);
            }

            box.Write("main.ms", Listener);
            box.Write("play.txt", Workshop.ContentOf(page.Command("recording")["file"]));
            box.Input = $"goto {frame["clock"]}\nprint r0 * 256 + r1\n";
            Assert.Contains(page.Console("r0 * 256 + r1") + "\n", box.Xf8("debug", "main.ms", "--input", "play.txt").Output);
        });

    [Fact]
    public void SlicesAddUpToTheTimeAskedFor()
    {
        page.Build(Listener);
        long start = (long)page.Run(0)["clock"]!;
        long end = Enumerable.Range(0, 600).Select(_ => (long)page.Run(1.0 / 600)["clock"]!).ToList()[^1];
        Assert.InRange(end - start, ClockRate - 1, ClockRate + 26);
    }

    [Fact]
    public void ThePastRepeatsItselfUntilThePlayerTakesOver()
    {
        page.Build(Listener);
        page.Run(0.1, Push);
        long latest = (long)page.Run(0.1, held: 0)["latest"]!;
        page.Command("seek", 1000);
        Assert.Equal(latest, (long)page.Run(0.05, held: 0)["latest"]!);
        JsonNode frame = page.Run(0.01, held: 1);
        Assert.Equal((long)frame["clock"]!, (long)frame["latest"]!);
    }

    [Fact]
    public void GivesEachToneWithItsClock()
    {
        page.Build(" .ORG 800\n .BYTE 55,0\n LI 40\n OUTS 5\n LI 41\n OUTS 5\n LI 80\n OUTS 5\nL NOP\n BR L\n .END\n");
        JsonArray tones = page.Run()["tones"]!.AsArray();
        Assert.Equal([0, 1000, 500], tones.Select(tone => (int)tone![1]!));

        // Twice LI, of 10 clocks, and OUTS 5, of 16.
        Assert.Equal(52, (long)tones[2]![0]! - (long)tones[1]![0]!);
        Assert.Equal([500], page.Run()["tones"]!.AsArray().Select(tone => (int)tone![1]!));
    }

    [Fact]
    public void ThePictureAndTheScreenshotAreThoseOfARun()
    {
        box.Write("main.ms", File.ReadAllText(Repository.PathOf("examples/catch.ms")));
        page.Build(box.Text("main.ms"));
        JsonNode frame = Enumerable.Range(0, 8).Select(_ => page.Run()).ToList()[^1];
        box.Xf8("run", "main.ms", "--max-clocks", $"{frame["clock"]}", "--screenshot", "run.png");
        Assert.Equal(box.Bytes("run.png"), Workshop.ContentOf(page.Command("screenshot")["file"]));
        byte[] rgb = StbImageSharp.ImageResult.FromMemory(box.Bytes("run.png"), StbImageSharp.ColorComponents.RedGreenBlue).Data;
        Assert.Equal(
            rgb.Chunk(3).Select(pixel => (pixel[0] << 16) | (pixel[1] << 8) | pixel[2]),
            Convert.FromBase64String((string)frame["picture"]!["pixels"]!)
                .Select(index => (int)frame["picture"]!["palette"]![index]!));
    }

    [Fact]
    public void PausesStepsAFrameAndResets()
    {
        page.Build(Listener);
        long paused = (long)page.Command("pause")["clock"]!;
        Assert.Equal(paused, (long)page.Run()["clock"]!);
        JsonNode frame = page.Command("frame");
        Assert.Equal("paused", (string?)frame["state"]);
        Assert.InRange((long)frame["clock"]! - paused, ClockRate / 60, (ClockRate / 60) + 26);
        JsonNode reset = page.Command("reset");
        Assert.Equal((paused, (int)frame["generation"]! + 1), ((long)reset["latest"]!, (int)reset["generation"]!));
    }

    [Fact]
    public void AfterAnErrorTheLastGoodBuildRunsOn()
    {
        Assert.Equal("empty", (string?)page.Run()["state"]);
        page.Build(Listener);
        long clock = (long)page.Run()["clock"]!;
        Assert.False((bool)page.Build(" LI GONE\n .END\n")["isBuilt"]!);
        JsonNode frame = page.Run();
        Assert.True((bool)frame["isStale"]! && (long)frame["clock"]! > clock);
        JsonNode message = Assert.Single(frame["messages"]!.AsArray())!;
        Assert.Equal("error main.ms 1", $"{message["severity"]} {message["path"]} {message["line"]}");
    }

    [Theory]
    [InlineData(false, "running")]
    [InlineData(true, "paused")]
    public void AWarningPausesOnlyWithTheChecksOn(bool checks, string state)
    {
        page.Build(" CLR\nL NOP\n .BYTE 2B,70\n BR L\n .END\n", checks);
        JsonNode frame = page.Run();
        Assert.Equal(state, (string?)frame["state"]);
        Assert.Contains("W:FD", (string)Assert.Single(frame["messages"]!.AsArray())!["text"]!);
    }

    [Fact]
    public void AHaltStopsTheMachineUntilItGoesBack()
    {
        page.Build(" LIS 5\n OUTS 1\nL BR L\n .END\n");
        JsonNode frame = page.Run();
        Assert.Equal("stopped", (string?)frame["state"]);
        Assert.Equal(["0 0", "1 5"], frame["ports"]!.AsArray().Select(port => $"{port!["port"]} {port["written"]}"));
        Assert.Equal("running", (string?)page.Command("seek", 0)["state"]);
    }

    [Fact]
    public void ABoardWaitsForKeysAndEchoesThem()
    {
        page.Write("xf8.json", """{ "serial": 0 }""");
        page.Build(File.ReadAllText(Repository.PathOf("examples/echo.ms")));
        JsonNode waiting = Enumerable.Range(0, 6).Select(_ => page.Run()).ToList()[^1];
        Assert.Equal("running", (string?)waiting["state"]);
        Assert.Equal((string?)waiting["serial"] + "<1>", (string?)page.Ask("screen", new { run = 0.1, keys = "<1>" })["serial"]);
    }

    [Theory]
    [InlineData("""{ "method": "screen", "run": 9 }""", "'run' must be a number from 0 to 0.25")]
    [InlineData("""{ "method": "screen", "held": -1 }""", "'held' must be")]
    [InlineData("""{ "method": "screen", "command": "seek" }""", "lacks 'clock'")]
    [InlineData("""{ "method": "screen", "command": "fly" }""", "no request 'fly'")]
    [InlineData("""{ "method": "files", "files": [{ "path": "a", "base64": "!" }] }""", "must be base64")]
    [InlineData("{", "not JSON")]
    public void RefusesABadRequest(string request, string reason)
    {
        page.Build(Listener);
        Assert.Contains(reason, (string?)JsonNode.Parse(page.Serve(request))!["error"]);
    }
}
