using Xf8.Platforms;
using Xf8.Simulation;

namespace Xf8.Tests.Simulation;

/// <summary>The 3851 and the 3853. The programs wait in a branch of 14 clocks, which an interrupt lets finish.</summary>
public sealed class ShiftTimerTests
{
    private const int Timer = 0x1234, External = 0x12B4, Period = 255 * 31, Branch = 14, LoadTimer = 0xBF;
    private const string SetVector = "LI 12 | OUTS 0C | LI 34 | OUTS 0D";
    private const string Handlers = ".ORG 1234 | EI | POP | .ORG 12B4 | EI | POP";

    [Fact]
    public void EveryCountInterruptsOnTimeAndThenEvery255Counts() => Assert.All(Enumerable.Range(0, 255), count =>
    {
        Session session = Rig.Bare($"{SetVector} | LIS 3 | OUTS 0E | EI | LI ^T^D{count} | OUTS 0F | BR . | {Handlers}");
        long loaded = session.RunPast(LoadTimer), due = loaded + 2 + (31 * count);
        var found = session.Interrupts(due + (2 * Period) + 100, Timer, External);
        Assert.Equal([Timer, Timer, Timer], found.Select(entry => entry.Vector));
        Assert.Equal(loaded + ((due - loaded + Branch - 1) / Branch * Branch), found[0].Clock);
        Assert.All([1, 2], turn => Assert.InRange(found[turn].Clock - due - (turn * Period), 0, Branch - 1));
    });

    [Theory]
    [InlineData("LIS 3 | OUTS 0E | EI | LI ^T^D40 | OUTS 0F | LI 0FF | OUTS 0F")]
    [InlineData("LIS 3 | OUTS 0E | LI ^T0 | OUTS 0F | NOP | LI 0FF | OUTS 0F | EI")]
    [InlineData("LIS 3 | OUTS 0E | LI ^T^D40 | OUTS 0F")]
    [InlineData("LIS 0 | OUTS 0E | EI | LI ^T^D40 | OUTS 0F")]
    [InlineData("LIS 1 | OUTS 0E | EI | LI ^T^D40 | OUTS 0F")]
    [InlineData("LIS 2 | OUTS 0E | EI | LI ^T^D40 | OUTS 0F")]
    public void StoppedOrDisabledTimerLetsTheProgramHalt(string code)
    {
        Session session = Rig.Bare($"{SetVector} | {code} | BR . | {Handlers}");
        session.Cpu.StopAt(Timer);
        Assert.Equal(StopReason.Halt, session.RunTo(300));
    }

    [Theory]
    [InlineData("NOP", 1)]
    [InlineData("LI ^T^D200 | OUTS 0F", 0)]
    public void RequestStandsUntilItIsServedOrTheTimerIsLoaded(string code, int served) => Assert.Equal(
        served,
        Rig.Bare($"{SetVector} | LI ^T1 | OUTS 0F | $1: DS 0 | BNZ $1 | {code} | LIS 3 | OUTS 0E | EI | BR . | {Handlers}")
            .Interrupts(7000, Timer).Count);

    [Theory]
    [InlineData(0x34, 3, Timer)]
    [InlineData(0xB4, 3, Timer)]
    [InlineData(0x34, 1, External)]
    [InlineData(0xB4, 0xFD, External)]
    public void ControlChoosesTheSourceAndBit7OfTheVector(int low, int control, int vector) => Assert.Equal(
        vector,
        Assert.Single(Rig.Bare(
            $"LI 12 | OUTS 0C | LI ^D{low} | OUTS 0D | LI ^D{control} | OUTS 0E | LI ^T^D40 | OUTS 0F | EI | BR . | {Handlers}",
            "0.001 interrupt").Interrupts(5000, Timer, External)).Vector);

    [Fact]
    public void ExternalInterruptComesOnceForEachEdge()
    {
        var found = Rig.Bare(
            $"{SetVector} | LIS 1 | OUTS 0E | EI | BR . | {Handlers}", "0.001 interrupt\n0.002 interrupt\n0.003 none\n0.004 interrupt")
            .Interrupts(9000, Timer, External);
        Assert.Collection(
            found, first => Assert.InRange(first.Clock, 1000, 1013), second => Assert.InRange(second.Clock, 4000, 4013));
    }

    [Theory]
    [InlineData(1, "0.001 interrupt\n5 8=01", 1100)]
    [InlineData(1, "5 button1", 100)]
    [InlineData(0, "5 interrupt", 100)]
    public void LaterInputThatCannotInterruptDoesNotPutOffTheHalt(int control, string script, int clocks) => Assert.Equal(
        StopReason.Halt, Rig.Bare($"{SetVector} | LIS {control} | OUTS 0E | EI | BR . | {Handlers}", script).RunTo(clocks));

    [Fact]
    public void A3851HasTwoPlainPortsAndAFixedVector()
    {
        Session session = Rig.Bare(
            $"LI 56 | OUTS 4 | OUTS 5 | CLR | INS 5 | LR 0,A | LIS 3 | OUTS 6 | EI | LI ^T^D40 | OUTS 7 | BR . | {Handlers}", "",
            new TimerChip(4, Timer));
        long due = session.RunPast(0xB7) + 2 + (31 * 40);
        Assert.InRange(Assert.Single(session.Interrupts(5000, Timer)).Clock - due, 0, Branch - 1);
        Assert.Equal(0x56, session.Cpu.Registers[0]);
    }

    [Fact]
    public void OfTwoChipsTheFirstIsServedFirst() => Assert.Equal(
        [0x200, Timer],
        Rig.Bare(
            $"{SetVector} | LIS 3 | OUTS 0E | OUTS 6 | LI ^T0 | OUTS 0F | OUTS 7 | EI | BR . | .ORG 200 | EI | POP | {Handlers}", "",
            new TimerChip(4, 0x200), TimerChip.Usual).Interrupts(1000, 0x200, Timer).Select(entry => entry.Vector));
}
