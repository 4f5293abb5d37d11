using System.Text;
using CsCheck;
using Xf8.Diagnostics;
using Xf8.Testing;
using static Xf8.Tests.Testing.TestedProgram;

namespace Xf8.Tests.Testing;

/// <summary>How tests, assertions and logs are found in comments.</summary>
public sealed class AnnotationTests
{
    [Theory]
    [InlineData("x8",
        "; xf8: test t: r0=1, | ;\tr1=2 -> | ; a == 3 | F\tLR A,0 | $1\tAS 1\t; xf8: log {$1} | \tPOP | G\tNOP | $1\tPOP | \t.END",
        "1")]
    [InlineData("x8", "; xf8: test t: a=0 | ADDITION\tCI 'a\t; xf8: log it's {addition} | \tPOP | \t.END", "it's 0")]
    [InlineData("dasm",
        " processor f8 |  org 0 | ; xf8: test t: | f subroutine |  nop | .l pop ; xf8: log {.l} | g subroutine | .l pop",
        "1")]
    [InlineData("dasm", " processor f8 |  org 0 | ; xf8: test t: | f pop ; xf8: log a; b |  dc \"; xf8: log no\"", "a; b")]
    [InlineData("dasm",
        " processor f8 |  org 0 | ; xf8: test t: |  if 0 | ; xf8: log no |  endif | f pop ; by xf8: see. xf8: log yes",
        "yes")]
    [InlineData("dasm",
        " processor f8 |  mac m | .l nop ; xf8: log {{1} + .l} |  endm |  org 0 | ; xf8: test t: | f m 10 |  m 20 |  pop",
        "10 21")]
    [InlineData("fairchild",
        "* XF8: TEST T: r0=1, | * r1=2 -> r1 == 2 | F LI C'A'  IT'S A XF8: LOG it's {r1} |  POP |  END",
        "it's 2")]
    [InlineData("as",
        " cpu mk3850 | m macro n | ; xf8: log {n + l} | l: nop |  endm |  org 1 | ; xf8: test t: | f: m 10 |  m 20 |  pop",
        "11 22")]
    [InlineData("as",
        " cpu mk3850 | m macro n |  rept 2 |  nop ; xf8: log {n} |  endm |  endm | ; xf8: test t: | f: m 5 |  pop",
        "5 5")]
    [InlineData("as", " cpu mk3850 | ; xf8: test t: | f: nop | .l: pop ; xf8: log {.l} | g: nop | .l: pop", "1")]
    [InlineData("as", " cpu mk3850 | ; xf8: test t: | f: nop | $$t: pop ; xf8: log {$$t} | g: nop | $$t: pop", "1")]
    [InlineData("as", " cpu mk3850 |  section s | ; xf8: test t: | f: nop | g: pop ; xf8: log {g} |  endsection | g: pop", "1")]
    public void LogsInEachDialect(string dialect, string lines, string expected)
    {
        TestResult result = new TestedProgram(lines.Replace(" | ", "\n") + "\n", $"--dialect {dialect}").Passes();
        Assert.Equal(expected, string.Join(' ', result.Logs.Select(log => log.Split(": ", 2)[1])));
    }

    [Fact]
    public void CardIsReadPastColumn72()
    {
        string source = $"* xf8: test t: r0=1\nF POP {"xf8: assert r0 ==",65} 1 + 2345\n END\n";
        Assert.Contains("'r0 == 1 + 2345' is false", new TestedProgram(source, "--dialect fairchild").Run().Failures[0].Text);
    }

    [Fact]
    public void IncludedFileHasItsOwnTestsAndInput()
    {
        var files = new MemoryFiles
        {
            ["lib/b.inc"] = "; xf8: test t runs 0.01 with \"keys\" -> a == 6\nf ins 1\n br f\n".Replace("br f", "br ."),
            ["lib/keys"] = "0 1=06\n",
        };
        Assert.Equal("lib/b.inc", new TestedProgram(InDasm(" include \"lib/b.inc\""), files: files).Passes().Test.Location.File);
    }

    [Theory]
    [InlineData("; xf8: test it runs 3 times: | f pop", "it runs 3 times", true)]
    [InlineData("; xf8: test it runs runs 1 | f pop", "it runs", false)]
    [InlineData("; xf8: test it's \"a:b\" calls f -> 1 | f pop", "it's \"a:b\"", true)]
    [InlineData("f pop ; xf8: test here -> a ? 1 : 1", "here", true)]
    public void NameIsAnyText(string lines, string name, bool callsRoutine)
    {
        TestDefinition test = Assert.Single(new TestedProgram(InDasm(lines)).Suite.Tests);
        Assert.Equal((name, callsRoutine), (test.Name, test.CallsRoutine));
    }

    [Fact]
    public void RepeatedNameGetsANumber()
    {
        TestSuite suite = new TestedProgram(InDasm("; xf8: test zero: | f pop | ; xf8: test zero: | g pop")).Suite;
        Assert.Equal(1, suite.Find("zero (2)").Routine);
        Assert.Contains("did you mean 'zero'?", Assert.Throws<FatalException>(() => suite.Find("zreo")).Message);
    }

    [Theory]
    [InlineData("; xf8: tset t: | f pop", "3:8", "not by 'tset'")]
    [InlineData("; xf8: test r0=1 -> a | f pop", "3:8", "its name and a colon")]
    [InlineData("; xf8: test t: r0==1 | f pop", "3:18", "a single =")]
    [InlineData("; xf8: test t: r0=256 | f pop", "3:19", "does not fit")]
    [InlineData("; xf8: test t: r0=5..4 | f pop", "3:19", "no value lies")]
    [InlineData("; xf8: test t: r0=0..r1 | f pop", "3:22", "a constant is needed")]
    [InlineData("; xf8: test t: f=1 | f pop", "3:16", "not a register")]
    [InlineData("; xf8: test t: r0=1 r1=2 | f pop", "3:21", "',' or '->'")]
    [InlineData("; xf8: test t: r0=1, | ;  r1=2 -> nope | f pop", "4:12", "'nope' is neither")]
    [InlineData("; xf8: test t: r0=1 -> | f pop", "3:21", "no comment line follows")]
    [InlineData("; xf8: test t calls add: | f pop", "3:21", "no routine 'add'")]
    [InlineData("f pop | ; xf8: test t:", "4:8", "there is none")]
    [InlineData("; xf8: test t: | f dc 1", "3:8", "label of data")]
    [InlineData("; xf8: test t runs 2s -> 1 | f pop", "3:20", "number of seconds")]
    [InlineData("; xf8: test t runs 3601 | f pop", "3:20", "up to 3600")]
    [InlineData("; xf8: test t runs 1 with keys -> 1 | f pop", "3:27", "double quotes")]
    [InlineData("; xf8: test t runs 1 -> serial == \"a\" | f pop", "3:25", "needs a serial terminal")]
    [InlineData("; xf8: test t runs 1 -> screen == \"a.png\" | f pop", "3:25", "only the Channel F")]
    [InlineData("f pop | ; xf8: assert a", "4:8", "would never act")]
    [InlineData("f pop ; xf8: log {a", "3:20", "'}' should come")]
    [InlineData("f subroutine | .l pop | g subroutine |  pop ; xf8: assert .l", "6:20", "not in scope")]
    [InlineData(" mac m |  nop ; xf8: assert {1} + nope |  endm |  m 12345 |  m 1", "4:26", "'nope' is neither")]
    public void MistakeIsReportedOnceAtItsPlace(string lines, string place, string words)
    {
        Diagnostic mistake = Assert.Single(new TestedProgram(InDasm(lines)).Suite.Mistakes);
        Assert.Contains(words, mistake.Text);
        Assert.Equal($"a.asm:{place}", $"{mistake.Location}");
    }

    [Theory]
    [InlineData("; xf8: test t: a=1 -> 1, a + 1 == 3, 1 | f pop", "a + 1 == 3")]
    [InlineData("; xf8: test é: a=1 -> | ; 'é' == a ; more | f pop", "'é' == a")]
    [InlineData(" mac m |  pop ; xf8: assert a == {1}, 1 |  endm | ; xf8: test t: a=1 | f m 12345", "a == {1}")]
    public void FailureSpansItsCondition(string lines, string span) =>
        Assert.Equal(span, Encoding.UTF8.GetString(new TestedProgram(InDasm(lines)).Run().Failures[0].Location!.Value.Content));

    [Fact]
    public void MistakesComeInTheOrderOfTheSource() => Assert.Equal(
        [3, 4, 5],
        new TestedProgram(InDasm("; xf8: test | ; xf8: assert | ; xf8: x | f pop")).Suite.Mistakes
            .Select(error => error.Location!.Value.Line));

    /// <summary>Pieces of the language in any order give a mistake with a place, or a result.</summary>
    [Fact]
    public void AnyCommentIsRefusedOrRuns()
    {
        string[] starts = ["test t:", "test t: r0=", "test t: ->", "test t runs 0.001", "test", "assert", "log", ""];
        string[] pieces =
        [
            .. "a r0 r[ mem[ pixel[ port[ ] ( ) old( sym( = == , -> .. : ? any 0 1 -1 300 0x ' 'c' \" \"a.png\" \\ { }".Split(' '),
            .. "{1} / << f calls runs with screen serial k=p pc= xf8: ; é 😀 \t \n; \e */".Split(' '),
        ];
        Gen<string> comments = Gen.Select(
            Gen.OneOfConst(starts), Gen.OneOfConst(pieces).Array[0, 7], Gen.OneOfConst("", " "), (start, words, gap) =>
                $"; xf8: {start} {string.Join(gap, words)}");
        int ran = 0;
        comments.Array[20].Check(40, batch =>
        {
            string source = InDasm($" mac m | {string.Join(" |  nop | ", batch)} | .l pop |  endm | f m é+1");
            var program = new TestedProgram(source, "--dialect dasm --machine channel-f --serial 8");
            Assert.All(program.Suite.Mistakes, mistake => Assert.True(mistake.Location!.Value.Column > 0));
            foreach (TestDefinition test in program.Suite.Tests.Where(test => new CaseSet(test).Count <= 256))
            {
                TestResult result = TestRunner.Run(program.Suite, test, program.Files, new(program.Files), new TestOptions());
                Assert.All(result.Failures, failure => Assert.NotNull(failure.Location));
                ran++;
            }
        });
        Assert.InRange(ran, 20, int.MaxValue);
    }
}
