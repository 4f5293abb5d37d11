using System.Text.Json.Nodes;

namespace Xf8.Tests.Protocols;

public sealed class DapBreakpointTests : DapTest
{
    [Fact]
    public void StepsGoIntoOverOutAndBack()
    {
        Client.Launch("sum.ms");
        Client.Break("sum.ms", new { line = 9 });
        Client.Move("configurationDone");
        Client.Break("sum.ms");
        Assert.Contains("nothing to finish", Client.Refused("stepOut"));
        Assert.Equal(("step", 17), Client.Move("stepIn"));
        Assert.Equal([17, 9], Client.Ask("stackTrace")["stackFrames"]!.AsArray().Select(frame => (int)frame!["line"]!));
        Assert.Equal(
            9, (int)Assert.Single(Client.Ask("stackTrace", new { startFrame = 1, levels = 5 })["stackFrames"]!.AsArray())!["line"]!);
        Assert.Equal(("step", 10), Client.Move("stepOut"));
        Assert.Equal(("step", 9), Client.Move("stepBack"));
        Assert.Equal(("step", 10), Client.Move("next"));
        Assert.Equal(("step", 20), Client.Move("stepBack", new { granularity = "instruction" }));
    }

    [Fact]
    public void AMacroIsAFrameAndAnIncludeHasItsOwnPath()
    {
        Box.Write("lib/twice.inc", " MAC TWICE\n inc\n inc\n ENDM\n");
        Box.Write("a.asm", " processor f8\n include \"lib/twice.inc\"\n org 0\nmain clr\n TWICE\ndone br done\n");
        Client.Launch(Box.PathOf("a.asm"));
        Client.Break(Box.PathOf("lib/twice.inc"), new { line = 3 });
        Client.Move("configurationDone");
        Assert.Equal(
            [$"{Box.PathOf("lib/twice.inc")}:3", $"{Box.PathOf("a.asm")}:5"],
            Client.Ask("stackTrace")["stackFrames"]!.AsArray().Select(frame => $"{frame!["source"]!["path"]}:{frame["line"]}"));
    }

    [Theory]
    [InlineData("", "", "3 2 1")]
    [InlineData("r[COUNT] < 3", "", "2 1")]
    [InlineData("", "2", "2 1")]
    [InlineData("", "== 2", "2")]
    [InlineData("", ">2", "1")]
    [InlineData("", "% 2", "2")]
    [InlineData("r0 != 3", "<2", "2")]
    public void ConditionsAndHitCountsChooseTheStops(string condition, string hitCondition, string counts)
    {
        Client.StopOnEntry("sum.ms");
        List<string> seen = [];
        Client.Break("sum.ms", new { line = 17, condition, hitCondition });
        while (Client.Move("continue").Reason == "breakpoint")
        {
            seen.Add(Client.Evaluate("r0"));

            // An editor sends all of a file's breakpoints again whenever one changes.
            Client.Break("sum.ms", new { line = 17, condition, hitCondition }, new { line = 5 });
        }

        Assert.Equal(counts, string.Join(' ', seen));
    }

    [Theory]
    [InlineData("sum.ms", """{"line": 21}""", "21")]
    [InlineData("sum.ms", """{"line": 5, "condition": "CONT > 1"}""", "COUNT")]
    [InlineData("sum.ms", """{"line": 5, "hitCondition": "% 0"}""", "no hit count")]
    [InlineData("sum.ms", """{"line": 5, "logMessage": "{a"}""", "}")]
    [InlineData("other/sum.ms", """{"line": 5}""", "no part of the program")]
    public void ABreakpointThatCannotBeSetSaysWhy(string path, string breakpoint, string cause)
    {
        Client.Launch("sum.ms");
        JsonNode set = Client.Break(path, JsonNode.Parse(breakpoint)!)[0]!;
        Assert.Equal((false, "failed"), ((bool)set["verified"]!, (string?)set["reason"]));
        Assert.Contains(cause, (string?)set["message"]);
    }

    [Fact]
    public void ALogPointPrintsAndDoesNotStop()
    {
        Client.Launch("sum.ms");
        Client.Break("sum.ms", new { line = 20, logMessage = "sum {r[SUM]}" });
        Client.Ask("configurationDone");
        AssertEnds(0);
        Assert.StartsWith("sum 3\nsum 5\nsum 6\n", Client.Output("console"));
    }

    [Fact]
    public void EachKindOfBreakpointGivesItsReasonAndId()
    {
        Client.StopOnEntry("sum.ms");
        Client.Ask("setFunctionBreakpoints", new { breakpoints = new[] { new { name = "ADD", condition = "r0 == 1" } } });
        JsonNode set = Client.Ask(
            "setInstructionBreakpoints", new { breakpoints = new[] { new { instructionReference = "0x000A", offset = 3 } } });
        Assert.Equal(("function breakpoint", 17), Client.Move("continue"));
        Client.Ask("continue");
        JsonNode stop = Client.Event("stopped");
        Assert.Equal(("instruction breakpoint", 13), ((string?)stop["reason"], (int)Client.Top["line"]!));
        Assert.Equal((int)set["breakpoints"]![0]!["id"]!, (int)stop["hitBreakpointIds"]![0]!);
        Assert.Equal(("function breakpoint", 17), Client.Move("reverseContinue"));
    }

    [Theory]
    [InlineData("""{"variablesReference": 2, "name": "SUM"}""", "write", 9)]
    [InlineData("""{"variablesReference": 3, "name": "r1"}""", "read", 18)]
    [InlineData("""{"variablesReference": 2, "name": "TOTAL"}""", "write", 15)]
    [InlineData("""{"name": "0x7FE", "asAddress": true, "bytes": 3}""", "readWrite", 15)]
    [InlineData("""{"name": "r0 + r1 == 5"}""", "write", 11)]
    public void ADataBreakpointStopsAfterTheAccess(string subject, string accessType, int line)
    {
        Client.StopOnEntry("sum.ms");
        string dataId = (string)Client.Ask("dataBreakpointInfo", JsonNode.Parse(subject))["dataId"]!;
        Client.Ask("setDataBreakpoints", new { breakpoints = new[] { new { dataId, accessType } } });
        Assert.Equal(("data breakpoint", line), Client.Move("continue"));
    }

    [Fact]
    public void ANumberCannotBeWatched()
    {
        Client.Launch("sum.ms");
        Assert.StartsWith("""{"dataId":null,"description":""", Client.Ask("dataBreakpointInfo", new { name = "5" }).ToJsonString());
    }
}
