using System.Text.Json.Nodes;

namespace Xf8.Tests.Protocols;

/// <summary>From the launch to the end.</summary>
public sealed class DapSessionTests : DapTest
{
    private const string Unwritten = " NOP\n LR A,5\n OUTS 0\nDONE BR DONE\n .END\n";

    [Fact]
    public void EachResponseComesBeforeItsEvents()
    {
        Client.StopOnEntry("sum.ms");
        Client.Move("next");
        Client.Ask("disconnect");
        Client.Event("terminated");
        Assert.Equal(
            "initialize initialized launch configurationDone stopped stackTrace next stopped stackTrace disconnect terminated",
            string.Join(' ', Client.Order));
        Assert.Equal(0, Client.ExitStatus());
    }

    [Fact]
    public void BreakpointsAndConfigurationMayComeBeforeTheLaunch()
    {
        JsonNode pending = Client.Break("sum.ms", new { line = 1 })[0]!;
        Assert.Equal((false, "pending"), ((bool)pending["verified"]!, (string?)pending["reason"]));
        Client.Ask("configurationDone");
        Assert.Equal(("breakpoint", 5), Client.Move("launch", new { program = "sum.ms" }));
        JsonNode bound = Client.Event("breakpoint")["breakpoint"]!;
        Assert.Equal(((int)pending["id"]!, true, 5), ((int)bound["id"]!, (bool)bound["verified"]!, (int)bound["line"]!));
    }

    [Fact]
    public void AProgramWithNothingToStopAtEndsAtItsHalt()
    {
        Client.Launch(Example("hello.ms"), "--serial", "0", "--idle", "0", "--headless", "--check");
        Client.Ask("configurationDone");
        AssertEnds(0);
        Assert.Equal(Box.Xf8("run", Example("hello.ms"), "--serial", "0", "--idle", "0").Output, Client.Output("stdout"));
        Assert.DoesNotContain("stopped", Client.Order);
        Assert.Contains("has ended", Client.Refused("continue"));
    }

    [Fact]
    public void OtherwiseTheHaltIsAStopToStepBackFrom()
    {
        Client.StopOnEntry("sum.ms");
        Assert.Equal(("pause", 16), Client.Move("continue"));
        Assert.Equal(("entry", 5), Client.Move("reverseContinue"));
        Assert.Equal(("pause", 16), Client.Move("continue"));
        Client.Ask("continue");
        AssertEnds(0);
    }

    [Fact]
    public void AWarningIsAnExceptionUnlessItsFilterIsOff()
    {
        Box.Write("a.ms", Unwritten);
        Client.Launch("a.ms");
        Assert.Equal(("exception", 3), Client.Move("configurationDone"));
        Assert.Equal("W:UV", (string?)Client.Ask("exceptionInfo")["exceptionId"]);
        Assert.Contains("a.ms:3", Client.Output("stderr"));

        Client.Ask("setExceptionBreakpoints", new { filters = new List<string> { "W:RA" } });
        Client.Ask("restart");
        AssertEnds(0);
    }

    [Fact]
    public void WithoutDebuggingNothingStops()
    {
        Box.Write("a.ms", Unwritten);
        Client.Ask("launch", new { program = "a.ms", noDebug = true, stopOnEntry = true });
        Assert.False((bool)Client.Break("a.ms", new { line = 2 })[0]!["verified"]!);
        Client.Ask("configurationDone");
        AssertEnds(0);
        Assert.Contains("W:UV", Client.Output("stderr"));
    }

    [Fact]
    public void AFalseAssertionEndsARunWithoutDebugging()
    {
        Box.Write("a.ms", " CLR\n NOP ; xf8: log a is {a}\nDONE BR DONE ; xf8: assert a == 1\n .END\n");
        Client.Ask("launch", new { program = "a.ms", noDebug = true });
        Client.Ask("configurationDone");
        AssertEnds(1);
        Assert.Contains("a.ms:2: log: a is 0", Client.Output("console"));
    }

    [Fact]
    public void BuildErrorsReachTheClientAndALaterLaunchWorks()
    {
        Box.Write("bad.ms", " LI NOSUCH\n BR OTHER\n .END\n");
        Assert.StartsWith("bad.ms:1:5: error E:US", Client.Refused("launch", new { program = "bad.ms" }));
        JsonNode output = Client.Event("output");
        Assert.Equal((Box.PathOf("bad.ms"), 1), ((string?)output["source"]!["path"], (int)output["line"]!));
        Assert.Contains("bad.ms:2:", Client.Output("stderr"));
        Client.StopOnEntry("sum.ms");
        Assert.Contains("already", Client.Refused("launch", new { program = "sum.ms" }));
    }

    [Theory]
    [InlineData("""{}""", "needs a 'program'")]
    [InlineData("""{"program": "none.ms"}""", "no such file")]
    [InlineData("""{"program": "-"}""", "no such file")]
    [InlineData("""{"program": 5}""", "'program' must be a string")]
    [InlineData("""{"program": "sum.ms", "cwd": "nowhere"}""", "nowhere")]
    [InlineData("""{"program": "sum.ms", "args": "--check"}""", "'args' must be a list of strings")]
    [InlineData("""{"program": "sum.ms", "args": ["--state", "a.json"]}""", "--state cannot be used")]
    [InlineData("""{"program": "sum.ms", "args": ["--machin", "bare"]}""", "--machine")]
    public void ABadLaunchIsRefusedWithItsCause(string arguments, string cause) =>
        Assert.Contains(cause, Client.Refused("launch", JsonNode.Parse(arguments)));

    [Fact]
    public void AProjectNeedsNoProgram()
    {
        Box.Write("game/xf8.json", """{ "sources": "main.ms" }""");
        Box.Write("game/main.ms", Sum);
        Client.Ask("launch", new { cwd = Box.PathOf("game"), stopOnEntry = true });
        Client.Move("configurationDone");
        Assert.Equal(Box.PathOf("game/main.ms"), (string?)Client.Top["source"]!["path"]);
    }

    [Fact]
    public void OneCaseOfATestCanBeDebugged()
    {
        Client.StopOnEntry(Example("multiply.ms"), "--test", "every product", "--given", "r0=201, r1=77");
        Client.Move("continue");
        Assert.Equal("1", Client.Evaluate("r2 * 256 + r3 == 201 * 77"));
        Assert.Contains("has passed", Client.Output("console"));
    }

    [Fact]
    public void RestartBuildsAgainAndKeepsTheBreakpoints()
    {
        Client.Launch("sum.ms");
        Client.Break("sum.ms", new { line = 14 });
        Client.Move("configurationDone");
        Box.Write("sum.ms", "NOSUCH\n LI\n");
        Client.Refused("restart");
        Assert.Equal("6", Client.Evaluate("a"));
        Box.Write("sum.ms", Sum.Replace("LIS     3", "LIS     2"));
        Assert.Equal(("breakpoint", 14), Client.Move("restart"));
        Assert.Equal("3", Client.Evaluate("a"));
    }

    [Fact]
    public void RequestsAreServedWhileItRuns()
    {
        Client.Launch("waiting.ms");
        Client.Ask("configurationDone");
        Assert.Single(Client.Ask("threads")["threads"]!.AsArray());
        Assert.Contains("pause it first", Client.Refused("next"));
        Assert.Equal("pause", Client.Move("pause").Reason);
        Client.Ask("continue");
        Client.Break("waiting.ms", new { line = 7 });
        Assert.Equal("breakpoint", (string?)Client.Event("stopped")["reason"]);
        Client.Break("waiting.ms");
        Client.Ask("continue");
        Client.Ask("terminate");
        Client.Event("terminated");
        Assert.Equal(2, Client.Order.Count(name => name == "stopped"));
    }

    [Fact]
    public void AStepThatARequestInterruptsStillEndsWhereItShould()
    {
        Client.StopOnEntry("waiting.ms");
        Client.Move("next");
        Client.Move("next");
        Client.Ask("next");
        Client.Break("waiting.ms");
        Assert.Equal(("step", 4), Client.Move("setExpression", new { expression = "r1", value = "1" }));
    }

    [Fact]
    public void LinesFromZeroAndUrisAreHonoured()
    {
        Box.Write("my é#.ms", Sum);
        string uri = $"file://{Box.Folder}/my%20%C3%A9%23.ms";
        Client.Ask("initialize", new { linesStartAt1 = false, columnsStartAt1 = false, pathFormat = "uri" });
        Client.Launch(uri);
        Assert.Equal(8, (int)Client.Break(uri, new { line = 8 })[0]!["line"]!);
        Assert.Equal(("breakpoint", 8), Client.Move("configurationDone"));
        Assert.Equal(
            ("LOOP", uri, 0), ((string?)Client.Top["name"], (string?)Client.Top["source"]!["path"], (int)Client.Top["column"]!));
    }

    [Fact]
    public void AFileIsKnownThroughALinkAndKeepsTheClientsName()
    {
        Box.Write("real/a.ms", Sum);
        Directory.CreateSymbolicLink(Box.PathOf("link"), "real");
        Client.Launch("real/a.ms");
        Client.Break(Box.PathOf("link/a.ms"), new { line = 9 });
        Assert.Equal(("breakpoint", 9), Client.Move("configurationDone"));
        Assert.Equal(Box.PathOf("link/a.ms"), (string?)Client.Top["source"]!["path"]);
    }

    [Fact]
    public void ALibraryFileIsServedByReference()
    {
        Box.Write("a.ms", " .EXTEND\n CLR\n LR 0,A\n LR 1,A\n PI multiply\n BR .\n .INCLUDE \"xf8/multiply.inc\"\n .END\n");
        Client.StopOnEntry("a.ms");
        Client.Ask("setFunctionBreakpoints", new { breakpoints = new[] { new { name = "multiply" } } });
        Assert.Equal("function breakpoint", Client.Move("continue").Reason);
        JsonNode source = Client.Top["source"]!;
        Assert.Equal("multiply.inc", (string?)source["name"]);
        Assert.Contains("0BSD", (string?)Client.Ask("source", new { source })["content"]);
    }

    [Fact]
    public void AnImageAndTheBiosAreServedByReference()
    {
        Box.Xf8("asm", Example("catch.ms"), "-o", "game.bin").Succeeded();
        Client.StopOnEntry("game.bin");
        JsonNode listing = Client.Top["source"]!;
        Assert.Null(listing["path"]);
        Assert.Contains(
            "processor", (string?)Client.Ask("source", new { source = listing })["content"], StringComparison.OrdinalIgnoreCase);

        Client.Ask("setFunctionBreakpoints", new { breakpoints = new[] { new { name = "CLRSCR" } } });
        int line = Client.Move("continue").Line;
        JsonNode bios = Client.Top["source"]!;
        string text = (string)Client.Ask("source", new { sourceReference = bios["sourceReference"] })["content"]!;
        Assert.StartsWith("CLRSCR", text.Split('\n')[line - 1]);
        JsonNode set = Client.Ask("setBreakpoints", new { source = bios, breakpoints = new[] { new { line } } });
        Assert.Equal("0x00D0", (string?)set["breakpoints"]![0]!["instructionReference"]);
    }
}
