using System.Text.Json;
using System.Text.RegularExpressions;
using static Xf8.Tests.Testing.TestedProgram;

namespace Xf8.Tests.Testing;

public sealed class TestCommandTests : CommandTest
{
    private const string Program =
        "; xf8: test it's <good> & \"é\": r0=1..2 | f ds 0 |  bnz f |  pop | ; xf8: test bad: a=any -> a < 3"
        + " | g pop ; xf8: log {a}{1:c} | unused bz unused |  pop";

    public static TheoryData<string> Sources => [.. Repository.Files("examples", ".ms", ".asm"), "src/Xf8/Platforms/bios.ms"];

    [Theory]
    [MemberData(nameof(Sources))]
    public void OurOwnProgramsPass(string path) =>
        Assert.EndsWith(" 0 failed\n", Box.Xf8("test", Repository.PathOf(path)).Succeeded().Output);

    [Theory]
    [InlineData("examples/echo.ms", "--serial 0 --flag 3", "upper case")]
    [InlineData("examples/hello.ms", "--serial 0 --idle 0 --flag 3", "greeting")]
    [InlineData("examples/hello.ms", "--serial 0 --idle 0 --flag 3 --flag 1 --baud 1200", "greeting")]
    [InlineData("src/Xf8/Platforms/bios.ms", "--flag 1 --filter grey", "grey screen")]
    public void AndWithTheirOptions(string path, string options, string name) =>
        Assert.Contains($"ok      {name}:", Box.Xf8(["test", Repository.PathOf(path), .. options.Split(' ')]).Succeeded().Output);

    /// <summary>By the data sheet, 26 clocks lie outside the loop, a round takes 82, and each 1 in Y adds 22.</summary>
    [Fact]
    public void MultiplyIsProvedWithItsWorstCase() => Assert.Contains(
        $"every product: 65536 cases, {26 + (8 * 82)} to {26 + (8 * (82 + 22))} clocks, longest with r[X]=0, r[Y]=255\n",
        Box.Xf8("test", Repository.PathOf("examples/multiply.ms"), "--filter", "EVERY").Succeeded().Output);

    [Fact]
    public void FailureGivesInputValuesLogsAndReplay()
    {
        Box.Write("my game.asm", InDasm(Program));
        Outcome run = Box.Xf8("test", "--filter=bad", "my game.asm", "--update", "-D", "N=1", "--junit", "j.xml", "--machine", "3870");
        Assert.Equal(
            """
            FAILED  bad: with a=3, case 4 of 256
                    my game.asm:8: 3<U+0001>
                    'a < 3' is false: a is 3
                    replay: xf8 debug 'my game.asm' -D 'N=1' --machine 3870 --test bad --given 'a=3'
            0 passed, 1 failed, 1 filtered out

            """,
            run.Output);
        Assert.Equal((1, "my game.asm:7:27: error E:TF: 'a < 3' is false: a is 3"), (run.Status, run.ErrorLines[0]));
    }

    [Theory]
    [InlineData("f pop", "", "has no tests")]
    [InlineData("; xf8: test t: | f pop", "--filter x", "none with 'x'")]
    [InlineData("; xf8: test t: | f pop ; xf8: assert", "", "a.asm:4:20: error E:CN")]
    [InlineData("; xf8: test t: r0=0 | f ds 0 |  bnz f |  pop", "--max-clocks 1000", "limit of 1000 clocks")]
    [InlineData("; xf8: test t: | f ds 0 |  pop", "", "error W:UV")]
    [InlineData("; xf8: test t: | f nope", "", "error")]
    public void StatusIs1(string lines, string options, string words)
    {
        Outcome run = Test(lines, options);
        Assert.Contains(words, run.Error);
        Assert.Equal(1, run.Status);
    }

    [Fact]
    public void SilencedWarningFailsNothing() => Test("; xf8: test t: | f ds 0 |  pop", "--no-warn W:UV").Succeeded();

    [Fact]
    public void ProjectNeedsNoFile()
    {
        Box.Write("xf8.json", """{ "sources": ["src/a.asm"], "define": ["N=4"] }""");
        Box.Write("src/a.asm", InDasm("; xf8: test t: -> a == 4 | f lis N |  pop"));
        Box.Current = "src";
        Assert.Equal("ok      t: 1 case, 12 clocks\n1 passed, 0 failed\n", Box.Xf8("test").Succeeded().Output);
    }

    [Fact]
    public void OutputAndMessagesKeepTheirForms()
    {
        Outcome run = Test(Program, "--junit - --messages json");
        Assert.Equal("testsuites", System.Xml.Linq.XDocument.Parse(run.Output).Root!.Name);
        Assert.Equal(1, JsonElement.Parse(run.Error).GetArrayLength());
    }

    [Fact]
    public void OneCoreGivesWhatFourDo()
    {
        Box.Write("a.asm", InDasm(Program));
        Assert.Single(((string[])["1", "4"]).Select(count =>
        {
            Box.Variables["DOTNET_PROCESSOR_COUNT"] = count;
            Outcome run = Box.Run(Sandbox.Program, "test", "a.asm", "--junit", "j.xml", "--coverage", "c.info");
            return run.Output + run.Error + Box.Text("j.xml") + Box.Text("c.info");
        }).Distinct());
    }

    [Theory]
    [InlineData("; xf8: test t: r0=7..8, a=any -> a < 3 | f pop", "r0=7, a=3")]
    [InlineData("; xf8: test t: a=any -> a < 256 | f pop", null)]
    [InlineData("; xf8: test t: -> 0 | f pop", null)]
    public void JUnitHasTheInputsOfTheFailedCase(string lines, string? given)
    {
        var report = System.Xml.Linq.XDocument.Parse(Test(lines, "--junit -").Output);
        Assert.Equal(
            given is null ? [] : [("given", given)],
            report.Descendants("property")
                .Select(property => (property.Attribute("name")!.Value, property.Attribute("value")!.Value)));
    }

    [SkippableFact]
    public void JunitparserReadsTheResults()
    {
        const string Python = "/usr/bin/python3";
        bool isInstalled = File.Exists(Python) && Box.Run(Python, "-c", "import junitparser").Status == 0;
        Skip.IfNot(isInstalled, "python3-junitparser is not installed");
        Test(Program, "--junit j.xml");
        const string Script = """
            import junitparser
            for suite in junitparser.JUnitXml.fromfile('j.xml'):
                print(suite.name, suite.tests, suite.failures)
                for case in suite:
                    print(case.name, [result.message for result in case.result])
            """;
        Assert.Equal(
            "a.asm 2 1\nit's <good> & \"é\" []\nbad [\"'a < 3' is false: a is 3\"]\n",
            Box.Run(Python, "-X", "utf8", "-c", Script).Succeeded().Output);
    }

    [SkippableFact]
    public void GenhtmlReadsTheCoverage()
    {
        string genhtml = Tool.Require("genhtml");
        Test(Program, "--coverage c.info");
        Assert.Contains("BRDA:5,0,0,1\nBRDA:5,0,1,2\nBRDA:9,0,0,-\n", Box.Text("c.info"));
        Outcome run = Box.Run(genhtml, "--branch-coverage", "--no-function-coverage", "-o", "html", "c.info");
        Assert.Equal(0, run.Status);
        Assert.Contains("(4 of 6 lines)", run.Output);
        Assert.Contains("(2 of 4 branches)", run.Output);
    }

    [Fact]
    public void CoverageOfAMacroIsAtItsLinesAndItsCalls()
    {
        Test(" mac m |  bz .l | .l nop |  endm | ; xf8: test t: zero=1 | f m |  pop |  m", "--coverage c.info").Succeeded();
        Assert.Contains(
            "BRDA:4,0,0,1 BRDA:4,0,1,0 BRDA:4,1,0,- BRDA:4,1,1,- BRF:4 BRH:1 DA:4,1 DA:5,1 DA:8,1 DA:9,1 DA:10,0 LF:5 LH:4 ",
            Box.Text("c.info").Replace('\n', ' '));
    }

    [Fact]
    public void DocsShowWhatHappens()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/testing.md"));
        string source = Regex.Match(page, "```dasm\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
        Box.Write("score.asm", source);
        Outcome run = Box.Xf8("test", "score.asm");
        Assert.All(run.ErrorLines.Append(run.Output.Split('\n')[^3]), line => Assert.Contains(line + "\n", page));
        Box.Write("score.asm", source.Replace("        ci 0\n", "").Replace("bnz .done", "bnc .done"));
        Assert.Contains(Box.Xf8("test", "score.asm").Succeeded().Output, page);
    }

    private Outcome Test(string lines, string options)
    {
        Box.Write("a.asm", InDasm(lines));
        return Box.Xf8(["test", "a.asm", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
    }
}
