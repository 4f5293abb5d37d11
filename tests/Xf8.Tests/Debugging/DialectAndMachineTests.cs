using System.Text;
using Xf8.Debugging;
using Xf8.Projects;

namespace Xf8.Tests.Debugging;

/// <summary>One program with the same line numbers in each dialect, on each machine.</summary>
public sealed class DialectAndMachineTests
{
    public static TheoryData<string, string> Everywhere
    {
        get
        {
            TheoryData<string, string> cases = [];
            foreach (string dialect in (string[])["x8", "dasm", "fairchild", "as"])
            {
                Array.ForEach(["bare", "3870", "channel-f"], machine => cases.Add(dialect, machine));
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Everywhere))]
    public void StepsGoIntoOverAndOutBothWays(string dialect, string machine)
    {
        DebugRig rig = Start(dialect, machine);
        Assert.Equal(7, rig.Line);
        Assert.Equal("8 9 13 14 10 11 9 10", rig.Lines("step;next;step;stepi;finish;next;nexti;nexti"));
        Assert.Equal("17 16 9 11 10 9 8 7", rig.Lines("rs;rsi;reverse-finish;rn;rni;rni;rn;rs"));
        Assert.Equal("7 11 12 12", rig.Lines("rs;next 4;until;continue"));
        Assert.Equal(StopKind.Halted, rig.Stop);
    }

    [Theory]
    [MemberData(nameof(Everywhere))]
    public void BreakpointsHeedConditionsAndCountsBothWays(string dialect, string machine)
    {
        DebugRig rig = Start(dialect, machine);
        Assert.Equal(2, rig.ValueAfter("break SEND if r[LEFT] < 3;continue", "r1"));
        Assert.Equal("SEND LOOP", rig.Stack);
        Assert.Equal(1, rig.ValueAfter("continue", "r1"));
        Assert.Equal(2, rig.ValueAfter("reverse-continue", "r1"));
        Assert.Contains("this is the start", rig.Do("reverse-continue"));
        Assert.Equal(1, rig.ValueAfter("condition 1;ignore 1 2;continue", "r1"));
        Assert.Equal(3, rig.ValueAfter("rc 2", "r1"));
        rig.Do("disable;tbreak a.src:10");
        Assert.Equal("10 12 7", rig.Lines("c;c;rc"));
    }

    [Theory]
    [MemberData(nameof(Everywhere))]
    public void WatchpointsAndWhoFindTheWriterBothWays(string dialect, string machine)
    {
        foreach ((string part, int writer) in ((string, int)[])[("LEFT", 10), ("CELL", 16), ("LAMPS", 14)])
        {
            DebugRig rig = Start(dialect, machine);
            string change = "Old value = 3, new value = 2,";
            rig.Do($"until DONE;watch {part}");
            Assert.Contains($"{change} about to be written at a.src:{writer}", rig.Do(part == "LEFT" ? "rc;rc;rc" : "rc;rc"));
            Assert.Contains($"{change} written at a.src:{writer}", rig.Do("c"));
            Assert.Contains("which made it 2", rig.Do($"who {part}"));
            Assert.Equal(writer, rig.Line);
        }
    }

    [Theory]
    [MemberData(nameof(Everywhere))]
    public void ThePartsOfTheMachineGoByTheProgramsNames(string dialect, string machine)
    {
        DebugRig rig = Start(dialect, machine);
        rig.Do("until DONE;set LEFT = 7;set CELL = 8;set LAMPS = 9");
        string shown = rig.Do("info variables;info ports");
        Assert.Matches(@"r1 LEFT += 7 [\s\S]*CELL += 8 [\s\S]*port\[1\] LAMPS += 9 ", shown);
    }

    [Theory]
    [MemberData(nameof(Everywhere))]
    public void EachSymbolHasItsKindDefinitionAndUses(string dialect, string machine)
    {
        DebugInfo info = Start(dialect, machine).Debugger.Sources.Program!;
        Assert.Equal(
            [
                "LEFT Variable Register 2: 8 10 13", "LAMPS Constant Port 3: 14", "CELL Variable Memory 4: 15",
                "START Code Memory 7: ", "LOOP Code Memory 9: 11", "DONE Code Memory 12: 12", "SEND Code Memory 13: 9",
            ],
            from symbol in info.Symbols
            orderby symbol.Definition.Line
            let uses = string.Join(' ', symbol.Uses.Select(use => use.Line).Order())
            select $"{symbol.Name} {symbol.Kind} {symbol.Storage} {symbol.Definition.Line}: {uses}");
        Assert.All(info.Symbols, symbol => Assert.Equal(symbol.Name, Encoding.ASCII.GetString(symbol.Definition.Content)));

        // The instructions have 1, 1, 3, 1, 2, 2, 1, 1, 3, 1 and 1 bytes.
        int start = (int)info.ValueOf("START", scope: null)!;
        Assert.Equal(
            [7, 8, 9, 9, 9, 10, 11, 11, 12, 12, 13, 14, 15, 15, 15, 16, 17, null],
            Enumerable.Range(start, 18).Select(address => info.LineAt(address)?.Location.Line));
    }

    private static DebugRig Start(string dialect, string machine)
    {
        (string first, string dot, string header, string comment) = dialect switch
        {
            "x8" => (".DECM", ".", ".BYTE 85,43", ";"),
            "dasm" => ("processor f8", "", ".byte 85,43", ";"),
            "as" => ("cpu F3850", "", "db 85,43", ";"),
            _ => ("TITLE DEMO", "", "DC 2,21803", "*"),
        };
        bool isConsole = machine == "channel-f";
        string source = $"""
                  {first}
            LEFT  {dot}EQU 1
            LAMPS {dot}EQU 1
            CELL  {dot}EQU {(isConsole ? 0x2800 : 0xFC0)}
                  {dot}ORG {(isConsole ? 0x800 : 0)}
            {(isConsole ? " " + header : comment)}
            START LIS 3
                  LR LEFT,A
            LOOP  PI SEND
                  DS LEFT
                  BNZ LOOP
            DONE  BR DONE
            SEND  LR A,LEFT
                  OUTS LAMPS
                  DCI CELL
                  ST
                  POP
                  {dot}END

            """;
        var files = new MemoryFiles { ["a.src"] = source };
        return new DebugRig(DebugRig.Build(files, "a.src", "--dialect", dialect, "--machine", machine));
    }
}
