using Xf8.Projects;

namespace Xf8.Tests.Debugging;

/// <summary>Nested macros, a repeat and an include, in the dialects that have them.</summary>
public sealed class MacroStepTests
{
    private const string Dasm = """
         processor f8
         mac inner
         inc
         inc
         endm
         mac outer
         inner
         com
         endm
         org 0
        start clr
         outer
         repeat 2
         lr 0,a
         repend
         include "part.inc"
         outer
        done br done

        """;

    /// <summary>AS expands a repeat as it does a macro, so there the repeat's own line is a stop.</summary>
    [Theory]
    [InlineData("dasm", "12 7 3 4 8 14 14 1 2 17", "12 14 14 1 2 17 18")]
    [InlineData("as", "12 7 3 4 8 13 14 14 1 2 17", "12 13 1 2 17 18")]
    public void StepEntersEachMacroAndNextPassesOverIt(string dialect, string stepped, string passed)
    {
        DebugRig rig = Start(dialect);
        string LinesOf(string command, string lines) => rig.Lines(string.Join(';', lines.Split(' ').Select(_ => command)));
        Assert.Equal(stepped, LinesOf("step", stepped));
        Assert.Equal("2 1 14 14 8 4 3 11", rig.Lines("rs;rs;rs;rs;rs;rs;rs;rs"));
        Assert.Equal(passed, LinesOf("next", passed));
        string back = string.Join(' ', Enumerable.Reverse($"11 {passed}".Split(' ')).Skip(1));
        Assert.Equal(back, LinesOf("reverse-next", back));
    }

    [Theory]
    [InlineData("dasm")]
    [InlineData("as")]
    public void FinishLeavesOneMacroAtATime(string dialect)
    {
        DebugRig rig = Start(dialect);
        Assert.Contains("(2 places)", rig.Do("break a.asm:4;continue"));
        Assert.Equal("inner outer start", rig.Stack.ToLowerInvariant());
        Assert.Equal(dialect == "as" ? "8 13 4" : "8 14 4", rig.Lines("finish;finish;continue"));
        Assert.Equal("7 17", rig.Lines("reverse-finish;reverse-finish"));
    }

    [Theory]
    [InlineData("dasm")]
    [InlineData("as")]
    public void ABreakpointShowsTheLineThatWasAskedFor(string dialect)
    {
        foreach (string place in (string[])["a.asm:12", "a.asm:7", "a.asm:3", "part.inc:2"])
        {
            DebugRig rig = Start(dialect);
            rig.Do($"break {place}");
            Assert.Contains($" at {place}, clocks", rig.Do("continue"));
        }
    }

    [Theory]
    [InlineData("dasm")]
    [InlineData("as")]
    public void EachAddressHasItsFileLineAndChain(string dialect)
    {
        SourceIndex sources = Start(dialect).Debugger.Sources;
        string ChainAt(int address) => string.Join(' ', sources.LineAt(address)!.Chain.Select(call => call.Location.Line));
        Assert.Equal(["", "7 12", "7 12", "12", "16", "7 17"], ((int[])[0, 1, 2, 3, 6, 8]).Select(ChainAt));
        Assert.Equal(("part.inc", 2), (sources.LineAt(7)!.Location.File, sources.LineAt(7)!.Location.Line));
    }

    private static DebugRig Start(string dialect)
    {
        string source = dialect == "dasm" ? Dasm : Dasm.Replace("processor f8", "cpu F3850").Replace(" mac inner", "inner macro")
            .Replace(" mac outer", "outer macro").Replace("repeat", "rept").Replace("repend", "endm");
        var files = new MemoryFiles { ["a.asm"] = source, ["part.inc"] = " lr 1,a\n lr 2,a\n" };
        return new DebugRig(DebugRig.Build(files, "a.asm", "--dialect", dialect), spacing: 10);
    }
}
