using System.Text;
using CsCheck;
using Xf8.Platforms;
using Xf8.Simulation;
using Xf8.Simulation.Devices;
using Xf8.Simulation.Machines;

namespace Xf8.Tests.Simulation;

public sealed class SnapshotProperties
{
    /// <summary>
    /// Each keeps some part of a machine busy: video and tones, a timer, the serial line, the 2102, RAM that holds code.
    /// </summary>
    public static TheoryData<string> Programs => [.. BusyPrograms.Names];

    [Theory]
    [MemberData(nameof(Programs))]
    public void ARestoredMachineRunsAsItDidBefore(string name) =>
        Gen.Select(Gen.Int[0, 1_500_000], Gen.Int[1, 600_000], Gen.Bool).Check(6, sample =>
        {
            (int start, int length, bool isChecked) = sample;
            var terminal = new ScriptedTerminal("snap shots");
            Session session = BusyPrograms.Builder(name).Start(terminal, isChecked);
            session.RunTo(start);
            Snapshot saved = session.Save();
            string first = RunOn(session, start + length, holds: true);
            string shown = terminal.Shown;

            session.RunTo(start + length + 100_000);
            shown = terminal.Shown.StartsWith(shown, StringComparison.Ordinal) ? terminal.Shown : "";
            session.Restore(saved);
            Assert.Equal(first, RunOn(session, start + length, holds: false));
            Assert.Equal(shown, terminal.Shown);
        });

    [Theory]
    [MemberData(nameof(Programs))]
    public void ASnapshotSuitsAnotherMachineOfTheSameBuild(string name)
    {
        MachineBuilder builder = BusyPrograms.Builder(name);
        Session first = builder.Start();
        first.RunTo(700_000);
        Session second = builder.Start();
        second.RunTo(12_345);
        second.Restore(first.Save());
        Assert.Equal(RunOn(first, 1_400_000, holds: false), RunOn(second, 1_400_000, holds: false));
    }

    [Fact]
    public void InputThatADroppedFutureTookIsOfferedAgain()
    {
        var terminal = new ScriptedTerminal("ab");
        Session session = BusyPrograms.Builder("echo").Start(terminal);
        Snapshot start = session.Save();
        session.RunTo(100_000);
        session.Restore(start);
        session.DropFuture();
        session.RunTo(100_000);
        Assert.Equal("AB", Encoding.ASCII.GetString(session.Machine.Serial!.Log.Sent));
    }

    [Fact]
    public void CodeInRamMayChangeItself()
    {
        // Stores LI n and POP at 100, calls it, and then does so again with only the operand changed.
        Session session = Rig.Bare(
            "DCI 100 | LI 20 | ST | LIS 5 | ST | LI 1C | ST | PI 100 | LR 0,A | DCI 101 | LIS 9 | ST | PI 100 | LR 1,A | BR .");
        Assert.Equal(StopReason.Halt, session.RunTo(1000));
        Assert.Equal([5, 9], session.Cpu.Registers[..2].ToArray());
    }

    private static string RunOn(Session session, long until, bool holds)
    {
        var tones = new ToneLog();
        (session.Machine as ChannelF)?.Sound = tones;
        session.RunTo((session.Cpu.Clocks + until) / 2);
        if (holds)
        {
            session.Hold(Controls.Left);
        }

        session.RunTo(until);
        return BusyPrograms.Describe(session) + tones.Text;
    }

    private sealed class ToneLog : IToneListener
    {
        public StringBuilder Text { get; } = new();

        public void Play(int tone, long clock) => Text.Append(ChannelFPlatform.ToneFrequencies[tone]).Append('@').Append(clock);

        public void CatchUp(long clock, bool isEnd)
        {
        }
    }
}

/// <summary>A terminal that types a text, with a pause before each character, and keeps what it is sent.</summary>
internal sealed class ScriptedTerminal(string typed) : ISerialTerminal
{
    private const int PollsBetween = 50;
    private int polls;

    public string Shown { get; private set; } = "";

    public int Read()
    {
        polls++;
        int index = (polls / PollsBetween) - 1;
        return polls % PollsBetween == 0 && index < typed.Length ? typed[index] : ISerialTerminal.NothingYet;
    }

    public void Write(byte character) => Shown += (char)character;
}
