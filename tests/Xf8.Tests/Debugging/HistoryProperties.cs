using CsCheck;
using Xf8.Debugging;
using Xf8.Simulation;
using Xf8.Tests.Simulation;

namespace Xf8.Tests.Debugging;

public sealed class HistoryProperties
{
    private static readonly Gen<string> Commands = Gen.OneOf(
        Gen.Select(Gen.OneOfConst("s", "n", "si", "ni", "rs", "rn", "rsi", "rni"), Gen.Int[1, 4], (name, count) => $"{name} {count}"),
        Gen.OneOfConst("c", "rc", "finish", "reverse-finish", "until", "who r0", "who r1", "who port[0]", "who dc", "delete"),
        Gen.OneOfConst("break", "break if a & 1", "watch r1", "watch port[0]", "awatch r0 if a > 9", "watch mem[dc]"),
        Gen.Int[0, 450_000].Select(clock => $"goto {clock}"));

    public static TheoryData<string> Programs => [.. BusyPrograms.Names];

    /// <summary>The timed input changes at about 200,000 and 400,000 clocks.</summary>
    [Theory]
    [MemberData(nameof(Programs))]
    public void AnyWalkEndsInTheStateOfAPlainRun(string name)
    {
        MachineBuilder builder = BusyPrograms.Builder(name);
        byte[] typed = "Typed text"u8.ToArray();
        Commands.Array[25].Check(3, walk =>
        {
            var rig = new DebugRig(builder, spacing: 3001);
            rig.Debugger.LongestRun = 40_000;
            rig.Debugger.Target.Terminal.Send(typed);
            SortedDictionary<long, string> seen = [];
            foreach (string command in walk)
            {
                rig.Refusal(command);
                string state = BusyPrograms.Describe(rig.Debugger.Session);
                seen.TryAdd(rig.Debugger.History.Now, state);
                Assert.Equal(seen[rig.Debugger.History.Now], state);
            }

            var terminal = new DebugTerminal();
            terminal.Send(typed);
            Session plain = builder.Start(terminal);
            foreach ((long clock, string state) in seen)
            {
                plain.RunTo(clock);
                Assert.Equal(BusyPrograms.Describe(plain), state);
            }
        });
    }

    /// <summary>A search backwards passes over stretches by their footprints, and a run forwards looks at every step.</summary>
    [Theory]
    [MemberData(nameof(Programs))]
    public void GoingBackMeetsTheSameHitsInReverse(string name)
    {
        var rig = new DebugRig(BusyPrograms.Builder(name), spacing: 257);
        rig.Debugger.Target.Terminal.Send("ab"u8.ToArray());
        rig.Do("handle all nostop;watch r1;watch port[0];watch mem[0x4001];watch mem[0xFC0];stepi 30;break;start");
        rig.Debugger.LongestRun = 20_000;
        rig.Debugger.AcceptEntry();
        List<string> HitsOf(bool isBackwards)
        {
            List<string> hits = [];
            do
            {
                DebugStop stop = rig.Debugger.Move(Motion.Continue, isBackwards, CancellationToken.None);
                hits.AddRange(stop.Hits.Select(hit => $"{hit.Clock:D9} {hit.Breakpoint.Number} {hit.Before} {hit.After}"));
            }
            while (isBackwards ? rig.Stop != StopKind.StartOfHistory : rig.Debugger.History.Now < 8000);

            // A breakpoint at either end is met in one direction only.
            bool IsInside(string hit) => string.CompareOrdinal(hit, "000000001") > 0 && string.CompareOrdinal(hit, "000007900") < 0;
            return [.. hits.Where(IsInside).Order(StringComparer.Ordinal)];
        }

        List<string> forwards = HitsOf(isBackwards: false);
        Assert.NotEmpty(forwards);
        Assert.Equal(forwards, HitsOf(isBackwards: true));
    }
}
