using System.Text.Json.Nodes;

namespace Xf8.Tests.Protocols;

/// <summary>Variables, memory and the debug console.</summary>
public sealed class DapDataTests : DapTest
{
    [Fact]
    public void VariablesHaveTheProgramsNamesAndCanBeSet()
    {
        RunToEnd();
        Assert.Equal("COUNT=0 (0x00), SUM=6 (0x06), TOTAL=06 00 00 00, NEXT=0 (0x00) <never written>", Shown(ScopeNamed("Variables")));
        JsonNode listed = Client.Ask("variables", new { variablesReference = ScopeNamed("Variables") });
        int total = (int)listed["variables"]![2]!["variablesReference"]!;
        JsonNode set = Client.Ask("setVariable", new { variablesReference = total, name = "[1]", value = "r1 * 3" });
        Assert.Equal(("18 (0x12)", "18 (0x12)"), ((string?)set["value"], Client.Evaluate("mem[TOTAL + 1]", "watch")));
        Assert.Equal("[1]=18 (0x12)", Shown(total, start: 1, count: 1));
        Client.Event("invalidated");
        Assert.Contains(
            "256", Client.Refused("setVariable", new { variablesReference = ScopeNamed("Registers"), name = "a", value = "256" }));
        Assert.Contains("no variable", Client.Refused("variables", new { variablesReference = 99 }));
    }

    [Fact]
    public void AChangeInThePastChangesTheResult()
    {
        Client.StopOnEntry("sum.ms");
        Client.Move("next");
        Client.Move("next");
        Client.Ask("setExpression", new { expression = "COUNT", value = "2" });
        Client.Move("continue");
        Assert.Equal("1; r[SUM] = 3", Client.Evaluate("SUM", "hover"));
        Assert.Equal("3", Client.Evaluate("A", "hover"));
        Assert.Equal(("goto", 9), Client.Move("setExpression", new { expression = "pc", value = "LOOP" }));
    }

    [Theory]
    [InlineData("0x0000", 0, 2, "0x0000", "7350", null)]
    [InlineData("2050", -2, 1, "0x0800", "06", null)]
    [InlineData("0xFFFE", 0, 5, "0xFFFE", "0000", 3)]
    [InlineData("0", -2, 5, "-2", "", 2)]
    [InlineData("0x10000", 0, 5, "0x10000", "", 5)]
    public void MemoryIsReadUpToItsEnds(string memoryReference, int offset, int count, string address, string bytes, int? unreadable)
    {
        RunToEnd();
        JsonNode read = Client.Ask("readMemory", new { memoryReference, offset, count });
        string data = Convert.ToHexString(Convert.FromBase64String((string)read["data"]!));
        Assert.Equal((address, bytes, unreadable), ((string?)read["address"], data, (int?)read["unreadableBytes"]));
    }

    [Fact]
    public void MemoryIsWrittenWholeUnlessAPartWillDo()
    {
        Client.StopOnEntry("sum.ms");
        Client.Refused("writeMemory", new { memoryReference = "0xFFFF", data = "AQI=" });
        Assert.Equal("0", Client.Evaluate("mem[0xFFFF]"));
        JsonNode written = Client.Ask("writeMemory", new { memoryReference = "0xFFFF", data = "AQI=", allowPartial = true });
        Assert.Equal(1, (int)written["bytesWritten"]!);
        Assert.Equal("1", Client.Evaluate("mem[0xFFFF]"));
        Client.Event("memory");
        Assert.Contains("base64", Client.Refused("writeMemory", new { memoryReference = "0", data = "!" }));
    }

    [Theory]
    [InlineData("0x0008", -2, 4, "0x0004 PI, 0x0007 DS, 0x0008 BNZ, 0x000A DCI")]
    [InlineData("0x0008", -3, 1, "0x0003 LR")]
    [InlineData("0x0004", 2, 1, "0x0008 BNZ")]
    [InlineData("0x0001", -3, 4, "-2 ??, -1 ??, 0x0000 LIS, 0x0001 LR")]
    [InlineData("0xFFFF", 0, 2, "0xFFFF .BYTE, 0x10000 ??")]
    public void DisassemblyHasTheExactCount(string memoryReference, int instructionOffset, int instructionCount, string expected)
    {
        Client.Launch("sum.ms");
        JsonArray lines =
            Client.Ask("disassemble", new { memoryReference, instructionOffset, instructionCount })["instructions"]!.AsArray();
        Assert.Equal(
            expected, string.Join(", ", lines.Select(line => $"{line!["address"]} {$"{line["instruction"]}".Split(' ')[0]}")));
    }

    [Theory]
    [InlineData("p", "7")]
    [InlineData("p r1", "r1 = 6")]
    [InlineData("q = 5", "q = 5")]
    [InlineData("r1=r1+1", "r1 = 7")]
    [InlineData("x/2x TOTAL", "0800: 0x06 0x00")]
    [InlineData("NEXT + 0", "2052 (0x0804)")]
    public void TheConsoleTakesExpressionsAndCommands(string line, string result)
    {
        RunToEnd();
        Assert.Equal(result, Client.Evaluate(line));
    }

    [Fact]
    public void ACommandThatMovesIsFollowedByAStop()
    {
        RunToEnd();
        Assert.Contains("was last written by this instruction", Client.Evaluate("who SUM"));
        Client.Event("stopped");
        Assert.Equal(19, (int)Client.Top["line"]!);
        Assert.Equal(("step", 20), Client.Move("evaluate", new { expression = "next", context = "repl" }));
        Assert.Contains("'nosuch'", Client.Refused("evaluate", new { expression = "who nosuch", context = "repl" }));
        Client.Refused("evaluate", new { expression = "continue", context = "hover" });
    }

    [Fact]
    public void ALongCommandCanBePaused()
    {
        Client.StopOnEntry("waiting.ms");
        int request = Client.Send("evaluate", new { expression = "until 5", context = "repl" });
        Client.Event("continued");
        Assert.Equal("pause", Client.Move("pause").Reason);
        Assert.Contains("Paused", (string?)Client.ResponseTo(request)["body"]!["result"]);
    }

    [Fact]
    public void TheConsoleFeedsTheSerialLine()
    {
        Client.Launch(Example("echo.ms"), "--serial", "0");
        Assert.Equal("pause", Client.Move("configurationDone").Reason);
        Client.Evaluate("send \"hi\"");
        Client.Move("continue");
        Assert.Equal("HI", Client.Output("stdout"));
    }

    [Fact]
    public void TheScreenIsSavedToAFileButNeverIntoTheProtocol()
    {
        Client.StopOnEntry(Example("catch.ms"));
        Client.Evaluate("screen a.png");
        Assert.Equal("PNG", Box.Text("a.png")[1..4]);
        Assert.Contains("is a stream", Client.Refused("evaluate", new { expression = "screen -", context = "repl" }));
    }

    [Fact]
    public void TheConsoleCompletesDeletesAndQuits()
    {
        Client.StopOnEntry("sum.ms");
        Assert.Equal(
            """{"targets":[{"label":"TOTAL"}]}""", Client.Ask("completions", new { text = "who TO", column = 7 }).ToJsonString());
        Client.Break("sum.ms", new { line = 9 });
        Client.Evaluate("delete");
        Assert.Equal("removed", (string?)Client.Event("breakpoint")["reason"]);
        Client.Evaluate("quit");
        Client.Event("terminated");
    }

    private void RunToEnd()
    {
        Client.StopOnEntry("sum.ms");
        Client.Move("continue");
    }

    private int ScopeNamed(string name) => (int)Client.Ask("scopes", new { frameId = Client.Top["id"] })["scopes"]!.AsArray()
        .Single(scope => (string?)scope!["name"] == name)!["variablesReference"]!;

    private string Shown(int variablesReference, int start = 0, int count = 0) => string.Join(
        ", ",
        Client.Ask("variables", new { variablesReference, start, count })["variables"]!.AsArray()
            .Select(variable => $"{variable!["name"]}={variable["value"]}"));
}
