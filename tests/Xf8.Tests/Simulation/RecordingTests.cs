namespace Xf8.Tests.Simulation;

public sealed class RecordingTests : RunTest
{
    private const string Counting = "LIS 3 | LR 0,A | LOOP: DS 0 | BNZ LOOP | DONE: LIS 1 | BR .";

    [Theory]
    [InlineData("--trace-from DONE", 8, 2)]
    [InlineData("--trace-from LOOP+1", 3, 7)]
    [InlineData("--trace-from a.ms:2", 1, 9)]
    [InlineData("--trace-last 3", 7, 3)]
    [InlineData("--trace-last 500", 0, 10)]
    [InlineData("--trace-from DONE --trace-last 5", 8, 2)]
    public void ATraceIsAPartOfTheWhole(string options, int skipped, int kept)
    {
        string[] whole = Run(Counting, "--trace -").Output.Split('\n')[..^1];
        Assert.Equal(whole[skipped..(skipped + kept)], Run(Counting, $"--trace - {options}").Output.Split('\n')[..^1]);
    }

    [Fact]
    public void ATraceThatNeverStartsSaysSo() =>
        Assert.Contains("W:NR", Run("BR . | NEVER: NOP", "--trace t.txt --trace-from NEVER").Error, StringComparison.Ordinal);

    [Fact]
    public void AWaveformHasEachChangeAtItsNanosecond()
    {
        // At 2 MHz a clock is 500 ns. LIS takes 4, OUTS 1 takes 8, and OUTS 4 and INS 8 take 16.
        string dump = Run("LIS 5 | OUTS 1 | OUTS 1 | OUTS 4 | INS 8 | BR .", "--vcd - --pins 8=C0").Output;
        Assert.Contains("$var wire 8 p01 port_01 [7:0] $end", dump, StringComparison.Ordinal);
        Assert.EndsWith(
            "#6000\nb00000101 p01\n#18000\nb00000101 p04\n#26000\nb11000000 p08\n#33000\n", dump, StringComparison.Ordinal);
    }

    [Fact]
    public void AFalseAssertionEndsTheRunBeforeItsLine()
    {
        Box.Write("a.ms", " LIS 3\n$1 LR 0,A ; xf8: log a={a}\n AI -1 ; xf8: assert r0 > 1\n BR $1\n .END\n");
        Outcome outcome = RunFile("a.ms");
        Assert.Equal((1, "failed-assertion", 1), (outcome.Status, State().Reason, State()["a"]));
        Assert.Matches("(?s)log: a=3.*log: a=2.*log: a=1.*a.ms:3:.*E:AS.*r0 is 1", outcome.Error);
    }

    [Fact]
    public void AMistakeInACommentOnlyWarns()
    {
        Box.Write("a.ms", " BR . ; xf8: assert r0 >\n .END\n");
        Outcome outcome = RunFile("a.ms", "-Werror");
        Assert.Equal(0, outcome.Status);
        Assert.Contains("W:CN", outcome.Error, StringComparison.Ordinal);
    }
}
