using Xf8.Debugging;

namespace Xf8.Tests.Debugging;

public sealed class CallStackTests
{
    private const string Timed = """
        MAIN: CLR | OUTS 0C | LI 40 | OUTS 0D | LI ^T3 | OUTS 0F | LIS 3 | OUTS 0E | CLR | EI
        LOOP: LR 1,A | LR 2,A | BR LOOP
        .ORG 40 | TICK: NOP | EI | POP
        """;

    [Theory]
    [InlineData("MAIN: PI ONE | BR . | ONE: LR K,P | PI TWO | PK | TWO: NOP | HERE: POP", "HERE ONE MAIN")]
    [InlineData("MAIN: PI ONE | BR . | ONE: LR K,P | PI TWO | LR P,K | POP | TWO: NOP | HERE: POP", "HERE ONE MAIN")]
    [InlineData("MAIN: LI ^MHERE | LR KU,A | LI ^LHERE | LR KL,A | PK | BR . | HERE: POP", "HERE MAIN")]
    [InlineData("MAIN: PI ONE | BR . | ONE: JMP HERE | HERE: POP", "HERE MAIN")]
    [InlineData(
        ".ORG 800 | .BYTE 55,2B | MAIN: PI ONE | BR . | ONE: LR K,P | PI 107 | PI TWO | PI 11E | PK | TWO: LR K,P | PI HERE | PK"
        + " | HERE: POP",
        "HERE TWO ONE MAIN")]
    public void FinishAndItsReverseTakeOneFrameAtATime(string program, string stack)
    {
        var rig = DebugRig.X8(program);
        rig.Do("tbreak HERE;continue");
        long there = rig.Value("clocks");
        string[] names = stack.Split(' ');
        Assert.Equal(stack, rig.Stack);
        foreach (string command in (string[])["finish", "reverse-finish"])
        {
            rig.Do($"goto {there}");
            for (int depth = 1; depth < names.Length; depth++)
            {
                rig.Do(command);
                Assert.Equal(string.Join(' ', names[depth..]), rig.Stack);
            }

            Assert.Contains("no call is open", rig.Refusal(command));
        }
    }

    [Fact]
    public void ATailJumpKeepsTheNameThatWasCalled() =>
        Assert.Contains("in TWO (called as ONE)", DebugRig.X8("PI ONE | BR . | ONE: JMP TWO | TWO: POP").Do("b TWO;c;bt"));

    [Fact]
    public void FinishLeavesTheChosenFrame()
    {
        var rig = DebugRig.X8("MAIN: PI ONE | BR . | ONE: LR K,P | PI TWO | PK | TWO: POP");
        Assert.Equal("6 6 2", rig.Lines("until TWO;up;finish"));
    }

    [Fact]
    public void AnInterruptIsAFrame()
    {
        var rig = DebugRig.X8(Timed);
        Assert.Matches("#0 .* in TICK .*\n +<interrupt>\n#1 .* in LOOP ", rig.Do("tbreak TICK;continue;backtrace"));
        long interrupted = rig.Value("p");
        Assert.Equal(interrupted, rig.ValueAfter("finish", "pc"));
        Assert.Equal("LOOP", rig.Stack);
    }

    [Theory]
    [InlineData("step", "reverse-step")]
    [InlineData("next", "reverse-next")]
    [InlineData("nexti", "reverse-nexti")]
    public void StepsPassOverInterruptsAndMissNoLine(string forwards, string backwards)
    {
        var rig = DebugRig.X8(Timed);
        rig.Do("until LOOP");
        Assert.Equal(Repeat("12 13 11", ' '), rig.Lines(Repeat($"{forwards};{forwards};{forwards}", ';')));
        long end = rig.Value("clocks");
        Assert.Equal(Repeat("13 12 11", ' '), rig.Lines(Repeat($"{backwards};{backwards};{backwards}", ';')));
        Assert.InRange(rig.ValueAfter("break TICK;continue", "clocks"), 0, end);

        static string Repeat(string text, char between) => string.Join(between, Enumerable.Repeat(text, 20));
    }

    [Fact]
    public void OnlyStepiEntersTheBios()
    {
        var rig = DebugRig.X8(".ORG 800 | .BYTE 55,2B | MAIN: LIS 1 | LR 5,A | PI 8F | BR .");
        Assert.Equal("4 5 6 5", rig.Lines("step;step;step;reverse-step"));
        rig.Do("stepi");
        Assert.Equal("DELAY MAIN", rig.Stack);
    }

    [Fact]
    public void UntilStopsWhenTheRoutineReturns()
    {
        var rig = DebugRig.X8("PI ONE | NOP | FAR: BR . | ONE: POP");
        Assert.Equal("4 2", rig.Lines("step;until FAR"));
        Assert.Equal(StopKind.Arrived, rig.Stop);
    }
}
