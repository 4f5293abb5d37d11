using Xf8.Debugging;
using Xf8.Debugging.Shell;
using Xf8.Tests.Simulation;

namespace Xf8.Tests.Debugging;

public sealed class ShellTests
{
    private const string Counter = "CLR | LR 0,A | LOOP: DS 0 | BR LOOP";

    /// <summary>Sets pixel 20,12 to 3 at line 11, and to 1 at line 17. The video takes its ports inverted.</summary>
    private const string Painter = """
        .ORG 800 | .BYTE 55,2B | LI 0EB | OUTS 4 | LI 0F3 | OUTS 5 | CLR | OUTS 1 | NOP | LI 60 | OUTS 0 | LI 50 | OUTS 0
        LI 80 | OUTS 1 | LI 60 | OUTS 0 | BR .
        """;

    [Theory]
    [InlineData("a", 200)]
    [InlineData("w", 9)]
    [InlineData("is", 63)]
    [InlineData("dc", 0x1234)]
    [InlineData("dc1", 0x1234)]
    [InlineData("p", 0x1234)]
    [InlineData("pc", 0x805)]
    [InlineData("k", 0x1234)]
    [InlineData("q", 0x1234)]
    [InlineData("h", 0x1234)]
    [InlineData("overflow", 1)]
    [InlineData("r63", 7)]
    [InlineData("mem[0x2800]", 7)]
    [InlineData("mem[0x802]", 7)]
    [InlineData("port[5]", 7)]
    [InlineData("pixel[20,12]", 2)]
    public void AChangeIsPartOfTheHistory(string part, int value)
    {
        var rig = DebugRig.X8(Painter);
        long before = rig.ValueAfter("stepi", part);
        Assert.Equal(value, rig.ValueAfter($"stepi;set {part} = {value}", part));
        Assert.Equal(before, rig.ValueAfter("reverse-stepi", part));
        Assert.Equal(value, rig.ValueAfter("stepi", part));
    }

    [Fact]
    public void AValueCanBeChangedAsInC() => Assert.Equal(15, DebugRig.X8(Counter).ValueAfter("set var r0=5;p r0 *= 1 + 2", "r0"));

    [Fact]
    public void APixelIsWatchedAndTracedToItsWriter()
    {
        var rig = DebugRig.X8(Painter);
        Assert.Contains("Old value = 0, new value = 3, written at a.ms:11", rig.Do("watch pixel[20,12];continue"));
        Assert.Contains("Old value = 3, new value = 1, written at a.ms:17", rig.Do("continue"));
        Assert.Matches(@"\n12 \.{16}B\.+\n", rig.Do("screen"));
        Assert.Equal("17 11", rig.Lines("rc;rc"));
        Assert.Equal("18 17 11 11", rig.Lines("goto 1000000;who pixel[20,12];;"));
        Assert.Contains("Nothing has written pixel[21,12]", rig.Do("who pixel[21,12]"));
    }

    [Fact]
    public void ReadsAndWritesOfTheSameValueCanBeWatched()
    {
        var rig = DebugRig.X8("CLR | LR 0,A | LISU 0 | LISL 0 | LR S,A | LR A,S | DCI 4000 | ST | DCI 4000 | LM | INS 1 | BR .");
        rig.Do("awatch r0;rwatch mem[0x4000];rwatch port[1]");
        Assert.Equal("3 6 7 11 12", rig.Lines("c;c;c;c;c"));
        Assert.Equal("11 10 6 5 2", rig.Lines("rc;rc;rc;rc;rc"));
    }

    [Fact]
    public void AChangeInThePastDropsTheFuture()
    {
        var rig = DebugRig.X8(Counter);
        Assert.Contains("has been dropped", rig.Do("goto 1000;goto 8;set r0 = 100"));
        Assert.Equal(8, rig.Debugger.History.Latest);
        Assert.Contains("You set r0 yourself, at clocks 8", rig.Do("who r0"));

        // A turn takes 6 + 14 clocks.
        Assert.Equal(90, rig.ValueAfter("goto 208", "r0"));
        Assert.Equal(90, rig.ValueAfter("goto 0;goto 208", "r0"));
        Assert.Equal(246, rig.ValueAfter("start;goto 208", "r0"));
    }

    [Fact]
    public void TheOldestHistoryIsDroppedWithAWord()
    {
        var rig = new DebugRig(BusyPrograms.BuilderFor(Rig.Source(Counter)), historyLimit: 1 << 20);
        Assert.Contains("limit of 1 MiB", rig.Do("goto 20000"));
        Assert.Contains("what came before has been dropped", rig.Do("reverse-continue"));
        Assert.InRange(rig.Value("clocks"), 15000, 19000);
        Assert.Contains("in the history that is kept", rig.Do("who a"));
        Assert.Equal(0, rig.ValueAfter("start", "clocks"));
    }

    [Theory]
    [InlineData("LR A,3 | OUTS 0 | NOP | BR .", "W:UV", 2)]
    [InlineData("CLR | DCI 0 | ST | BR .", "W:WR", 3)]
    [InlineData("LIS 1 | JMP ON | ON: OUTS 0 | BR .", "W:AC", 3)]
    [InlineData("LIS 1 | NOP ; xf8_ assert a == 2 | BR .", "E:AS", 2)]
    public void AFaultStopsBeforeItsInstructionUnlessItIsTurnedOff(string program, string code, int line)
    {
        var rig = new DebugRig(BusyPrograms.BuilderFor(Rig.Source(program).Replace('_', ':')));
        for (int pass = 0; pass < 2; pass++)
        {
            Assert.StartsWith($"{code} at {line}", rig.Do("continue"));
            Assert.Equal(line, rig.Line);
            Assert.Contains("halted", rig.Do("continue;reverse-continue"));
        }

        Assert.StartsWith("The program has halted", rig.Do($"handle {code} nostop;run"));
        Assert.StartsWith(code, rig.Do("handle all stop;run"));
    }

    [Fact]
    public void AnUndefinedOpcodeEndsTheRunUntilItIsMended()
    {
        var rig = DebugRig.X8("NOP | NOP | BR .");
        Assert.Contains("cannot go on", rig.Do("handle all nostop;set mem[1] = 0x2D;continue"));
        Assert.Equal(4, rig.ValueAfter("continue;step", "clocks"));
        Assert.Contains("halted", rig.Do("set mem[1] = 0x2B;continue"));
    }

    [Fact]
    public void LogsPrintOnlyGoingForwards()
    {
        string source = Rig.Source("LIS 2 | LR 0,A | LOOP: DS 0 ; xf8_ log at {r0} | BNZ LOOP | BR .").Replace('_', ':');
        var rig = new DebugRig(BusyPrograms.BuilderFor(source));
        rig.Do("log :4 then {r0}");
        Assert.StartsWith("a.ms:3: log: at 2\nthen 1\na.ms:3: log: at 1\nthen 0\n", rig.Do("continue"));
        Assert.StartsWith("No more history", rig.Do("reverse-continue"));
    }

    [Fact]
    public void SerialInputAndOutputGoBack()
    {
        var rig = new DebugRig(BusyPrograms.Builder("echo"), spacing: 20_000);
        Assert.Contains("waits for serial input", rig.Do("continue"));
        rig.Do("send \"abc\";break SEND;continue;continue");
        Assert.Equal("A", rig.Do("info serial"));
        Assert.Equal('A', rig.ValueAfter("reverse-continue", "r0"));
        Assert.Equal("", rig.Do("info serial"));
        rig.Do("delete;continue");
        Assert.Equal("ABC", rig.Received);

        // What was typed in the dropped future is typed again.
        rig.Do("break SEND;rc;rc;set r0 = '-';delete;continue");
        Assert.Equal("A-C", rig.Do("info serial"));
    }

    [Fact]
    public void HeldControlsGoBack()
    {
        var rig = DebugRig.X8(".ORG 800 | .BYTE 55,2B | LOOP: CLR | OUTS 1 | INS 1 | BR LOOP");
        Assert.Equal(0xFF, rig.ValueAfter("stepi 3", "a"));
        Assert.Equal(0xFE, rig.ValueAfter("hold right.right;stepi 4", "a"));
        Assert.Equal(0xFF, rig.ValueAfter("hold;stepi 4", "a"));
        Assert.Equal(0xFE, rig.ValueAfter("rsi 4", "a"));
        Assert.Equal(0xFE, rig.ValueAfter("reverse-continue;stepi 7", "a"));
    }

    [Fact]
    public void APauseStopsARunEitherWay()
    {
        var rig = DebugRig.X8(Counter);
        rig.Do("break LOOP if clocks < 0");
        foreach (bool isBackwards in (bool[])[false, true])
        {
            using var pause = new CancellationTokenSource();
            long start = rig.Value("clocks");
            rig.Debugger.Progress = () =>
            {
                if (rig.Debugger.History.Now != start)
                {
                    pause.Cancel();
                }
            };
            Assert.Equal(StopKind.Paused, rig.Debugger.Move(Motion.Continue, isBackwards, pause.Token).Kind);
            Assert.InRange(rig.Value("clocks"), 1, 100_000);
        }
    }

    [Fact]
    public void AnEmptyLineGoesOn()
    {
        var rig = DebugRig.X8(Counter);
        Assert.Equal("2 3 3 3", rig.Lines("stepi;;set a = 1;"));
        Assert.Equal("0000: 0x70 0x50\n0002 <LOOP>: 0x30 0x90", rig.Do("x/2x 0;"));
    }

    [Fact]
    public void DisplaysAndClocksComeWithEachStop()
    {
        var rig = DebugRig.X8(Counter);
        rig.Do("display/x r0;display a;undisplay 2;stepi 2");
        Assert.Matches(@"clocks 14 \(\+6\)\n.*\n1: r0 = 0xFF$", rig.Do("stepi"));
        Assert.Contains("clocks 8 (-6)", rig.Do("reverse-stepi"));
    }

    [Fact]
    public void AConditionThatCannotChangeGetsAWord() =>
        Assert.Contains("r[NAME]", DebugRig.X8(Counter).Do("break LOOP if LOOP == 3"));

    [Theory]
    [InlineData("frobnicate", "is no command")]
    [InlineData("re", "may be")]
    [InlineData("break NOWHERE", "NOWHERE")]
    [InlineData("step -1", "whole number")]
    [InlineData("delete 3", "no breakpoint 3")]
    [InlineData("set a = 256", "256")]
    [InlineData("rwatch pc", "every instruction")]
    [InlineData("who pc", "every instruction")]
    [InlineData("up", "frames")]
    [InlineData("hold button1", "Channel F")]
    [InlineData("send x", "no serial line")]
    [InlineData("x 65536", "65536")]
    public void ABadCommandIsRefusedAndChangesNothing(string command, string reason)
    {
        var rig = DebugRig.X8(Counter);
        rig.Do("goto 100;goto 50");
        (long, string) before = (rig.Debugger.History.Latest, BusyPrograms.Describe(rig.Debugger.Session));
        Assert.Contains(reason, rig.Refusal(command));
        Assert.Equal(before, (rig.Debugger.History.Latest, BusyPrograms.Describe(rig.Debugger.Session)));
    }

    [Theory]
    [InlineData("reverse-s", "reverse-step reverse-stepi")]
    [InlineData("help wa", "watch")]
    [InlineData("info sc", "scratchpad")]
    [InlineData("print 3-lo", "LOOP")]
    public void CompletionKnowsWhatMayComeNext(string line, string words)
    {
        DebugShell shell = DebugRig.X8(Counter).Shell;
        Assert.Equal(words, string.Join(' ', shell.Complete(line)));
    }
}
