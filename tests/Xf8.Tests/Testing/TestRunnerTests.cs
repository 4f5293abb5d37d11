using System.Text;
using Xf8.Diagnostics;
using Xf8.Simulation;
using Xf8.Testing;
using static Xf8.Tests.Testing.TestedProgram;

namespace Xf8.Tests.Testing;

public sealed class TestRunnerTests
{
    [Theory]
    [InlineData("; xf8: test t: a=any -> a == (old(a) + 1) % 256 | f inc |  pop", "256 cases, 12 clocks each")]
    [InlineData("; xf8: test t: r0=1..3, r1=-1..0 | f ds 0 |  bnz f |  pop", "6 cases, 26 to 66 clocks, longest with r0=3, r1=-1")]
    [InlineData("; xf8: test t: k=p | f pk", "1 case, 16 clocks")]
    [InlineData("; xf8: test t: is=20..21, r[is]=7 -> a == 7 | f lr a,s |  pop", "2 cases, 12 clocks each")]
    [InlineData("; xf8: test t: -> (w & 16) == 0 | f pop", "1 case, 8 clocks")]
    [InlineData("; xf8: test t calls g: | f br f | g pop", "1 case, 8 clocks")]
    [InlineData("; xf8: test t runs 1 -> a == 5 | f lis 5 | g br g", "1 case, 18 clocks")]
    [InlineData("; xf8: test t: | f lr a,3 |  inc ; xf8: ignore W:UV |  pop", "1 case, 16 clocks")]
    [InlineData("; xf8: test t: r0=0..1 -> mem[99] == old(mem[99]) + 1, old(mem[99]) < 9 | f pop", null)]
    public void Summary(string lines, string? summary)
    {
        TestResult result = new TestedProgram(InDasm(lines)).Run();
        Assert.Equal(summary, result.HasPassed ? result.Summary : null);
    }

    [Theory]
    [InlineData("; xf8: test t: a=any -> a == old(a) + 1 | f inc |  pop", "a=255", "E:TF", "a is 0, old(a) + 1 is 256")]
    [InlineData("; xf8: test t: a=any | f pop ; xf8: assert a < 9", "a=9", "E:AS", "a is 9")]
    [InlineData("; xf8: test t: a=any, r0=a + 250 | f pop", "a=6", "E:CN", "256 does not fit")]
    [InlineData("; xf8: test t: | f nop |  br f", "", "E:TF", "limit of 20000000 clocks")]
    [InlineData("; xf8: test t: | f br f", "", "E:TF", "never returns")]
    [InlineData("; xf8: test t: | f ds 3 |  pop", "", "W:UV", "r3")]
    [InlineData("; xf8: test t: | f dci 99 |  lm |  inc |  pop", "", "W:UV", "0063")]
    [InlineData("; xf8: test t: | f pi g |  pop | g pop", "", "W:RA", "overwritten P")]
    [InlineData("; xf8: test t: | f nop |  dc $2D ; xf8: ignore W:FD", "", "E:UO", "2D")]
    [InlineData("; xf8: test t runs 1 with \"none\" | f pop", "", "E:TF", "no such file")]
    public void Failure(string lines, string input, string code, string words)
    {
        TestResult result = new TestedProgram(InDasm(lines)).Run();
        Diagnostic failure = Assert.Single(result.Failures);
        Assert.Contains(words, failure.Text);
        Assert.Equal((input, code, true), (result.Input, failure.Code.Name, failure.IsError));
    }

    [Fact]
    public void NoCaseSeesWhatAnotherLeft() => new TestedProgram(InDasm(
        "; xf8: test t: r0=1..9 -> old(port[1]) == 0, old(mem[99]) != r0 || old(mem[100]) != r0, mem[100] == r0"
        + " | f lr a,0 |  outs 1 |  dci 99 |  st |  st |  pop")).Passes();

    [Fact]
    public void EachCaseHasTheSerialLineToItself() => new TestedProgram(
        File.ReadAllText(Repository.PathOf("examples/echo.ms"))
            .Replace("START\t", "; xf8: test t runs 0.01: r9=0..5, serial=\"é\\xFF\" -> serial == \"\\xC3\\xA9\\xFF\"\nSTART\t"),
        "--dialect x8 --serial 0").Passes();

    [Fact]
    public void CartridgeMayCallTheBios() => new TestedProgram(InDasm(
        " org $800 |  dc $55, 0 | ; xf8: test t: -> r59 == 40 | f lr k,p |  pi $107 |  pi $11E |  pk")
        .Replace(" org 0\n", "")).Passes();

    [Theory]
    [InlineData("r0 * r1 % 1001 != 1000 || r0 < 100", "r0=100, r1=10")]
    [InlineData("1", "r0=128, r1=0")]
    public void ResultIsTheSameOnAnyNumberOfThreads(string condition, string input)
    {
        var program = new TestedProgram(InDasm(
            $"; xf8: test t: r0=any, r1=0..63 -> {condition} | f clr |  xs 0 |  bp g |  nop | g pop ; xf8: log {{r0}} {{r5}}"));
        string[] reports = [.. ((int[])[1, 2, 7]).Select(threads =>
        {
            var coverage = new Coverage();
            TestResult result = program.Run(new TestOptions { Threads = threads, Coverage = coverage });
            Assert.Equal(input, result.Input);
            string lcov = Encoding.UTF8.GetString(coverage.ToLcov(program.Names.Sources.Program!, path => path));
            Assert.Contains($"DA:4,{(result.HasPassed ? 256 * 64 : (100 * 64) + 11)}\n", lcov);
            return result.Summary + Assert.Single(result.Logs) + lcov;
        })];
        Assert.Single(reports.Distinct());
    }

    [Fact]
    public void ReplayMeetsTheSameJunk()
    {
        var program = new TestedProgram(InDasm(
            "X = 0 | ; xf8: test t: r[X]=any, r1=3, carry=any -> r5 != 7 && r5 != 8 | f pop ; xf8: log {r5} {r63} {dc} {mem[999]}"));
        TestResult result = program.Run();
        Assert.False(result.HasPassed);
        Assert.All([result.Input, string.Join(',', result.Input.Replace("r[X]", "r0").Split(',').Reverse())], given =>
        {
            TestRun run = program.Prepare(given);
            Cpu cpu = run.Session.Cpu;
            AddressSpace memory = run.Session.Machine.Memory;
            Assert.Equal($"a.asm:5: {cpu.Registers[5]} {cpu.Registers[63]} {cpu.Dc0} {memory[999]}", result.Logs[0]);
            Assert.False(run.IsOver);
            run.Session.Step(cpu.Next);
            Assert.True(run.IsOver);
            Assert.Equal(result.Failures[0].Text, Assert.Single(run.Judge()).Text);
        });
    }

    [Fact]
    public void GivenReplacesOrAdds()
    {
        var program = new TestedProgram(InDasm("; xf8: test t: r0=4..9, r1=3, r2=r1 + 1 | f pop"));
        Assert.Equal([4, 8, 9, 2], program.Prepare("r1=8, r3=2").Session.Cpu.Registers[..4].ToArray());
        Assert.All(
            ["r0=any", "r0=256", "r0", "r0=1 r1=2", "r5=r1 * 999"],
            given => Assert.Throws<FatalException>(() => program.Prepare(given)));
    }

    [Theory]
    [InlineData("r0=any, r1=any, r2=0..15", false)]
    [InlineData("r0=any, r1=any, r2=0..16", true)]
    [InlineData("h=any, k=any, q=any, dc=any, dc1=any", true)]
    public void SampleStaysInRangeAndHardlyRepeats(string givens, bool isSample)
    {
        TestDefinition test = new TestedProgram(InDasm($"; xf8: test t: {givens} | f pop")).Suite.Tests[0];
        var cases = new CaseSet(test);
        Assert.Equal((1 << 20, isSample), (cases.Count, cases.IsSample));
        List<long[]> some = [.. Enumerable.Range(0, 20_000).Select(cases.ValuesOf)];
        Assert.InRange(some.DistinctBy(cases.Describe).Count(), some.Count - 8, some.Count);
        long[] highest = [.. test.Givens.Select(given => given.Range!.Value.High)];
        Assert.DoesNotContain(some, values => values.Zip(highest).Any(pair => pair.First < 0 || pair.First > pair.Second));
        Assert.Equal(isSample, some.Take(32).Any(highest.SequenceEqual));
        Assert.Equal(isSample, new TestResult(test, cases.Count, cases.Combinations).Summary.Contains("a sample of"));
    }

    [Fact]
    public void OnlyTheLastLogsAreKept()
    {
        TestResult result = new TestedProgram(InDasm("; xf8: test t: r0=60..99 | f ds 0 ; xf8: log {r0} |  bnz f |  pop")).Passes();
        Assert.Equal(["(10 earlier logs not shown)", "a.asm:4: 50"], result.Logs.Take(2));
        Assert.Equal(51, result.Logs.Count);
    }

    [Theory]
    [InlineData("; xf8: test t: h=any | f pop", 1)]
    [InlineData("; xf8: test t: h=any | f pop", 3)]
    [InlineData("; xf8: test t runs 3600 | f nop |  br f", 1)]
    public void ProgressComesOnTheCallersThreadAndMayCancel(string lines, int threads)
    {
        using var source = new CancellationTokenSource();
        HashSet<int> callers = [];
        void Cancel(TestProgress progress)
        {
            callers.Add(Environment.CurrentManagedThreadId);
            source.Cancel();
        }

        var options = new TestOptions { Threads = threads, Progress = Cancel, Cancellation = source.Token };
        Assert.Throws<OperationCanceledException>(() => new TestedProgram(InDasm(lines)).Run(options));
        Assert.Equal([Environment.CurrentManagedThreadId], callers);
    }
}
