using System.Text;

namespace Xf8.Tests.Language;

/// <summary>Extended X8 in the tools around the assembler. The language itself is in tests/cases/extend.</summary>
public sealed class ExtendTests : CommandTest
{
    private const string Waiting = """
            .EXTEND
        count   .REG    3
        wait    .MACRO  reg,turns
            LI  turns
            LR  reg,A
        $1  DS  reg     ; xf8: log {r[reg]} of {turns} at {$1}
            BNZ $1
            .ENDM
        ; xf8: test counts down: -> r[count] == 0
        main_loop:  wait count,2
            POP
            .END
        """;

    [Fact]
    public void TheLineNamesTheDialect()
    {
        Box.Write("p.asm", "; first\n\n\t.extend\n\t.IF 0\n\tORG 0\n\t.ENDC\n\tLI 10\n\t.END\n");
        Box.Xf8("asm", "p.asm", "-o", "p.bin").Succeeded();
        Assert.Equal([0x20, 0x10], Box.Bytes("p.bin"));
    }

    [Fact]
    public void FilesOfOneCommandAreOneText()
    {
        Box.Write("a.ms", "; no statement\n");
        Box.Write("b.ms", "\t.EXTEND\n\t.DECM\n\t.IF 1\n");
        Box.Write("c.ms", "long_name:\tLI 10\n\t.ENDC\n\t.END\n");
        Box.Xf8("asm", "a.ms", "b.ms", "c.ms", "-o", "p.bin", "-Werror").Succeeded();
        Assert.Equal([0x20, 10], Box.Bytes("p.bin"));
    }

    [Theory]
    [InlineData("once.ms", "p.ms", "end.ms")]
    [InlineData("p.ms", "once.ms", "end.ms")]
    public void OnceHoldsForAFileOnTheCommandLine(params string[] files)
    {
        Box.Write("once.ms", "\t.EXTEND\n\t.ONCE\n\tNOP\n");
        Box.Write("p.ms", "\t.EXTEND\n\t.INCLUDE \"once.ms\"\n");
        Box.Write("end.ms", "\t.END\n");
        Box.Xf8(["asm", .. files, "-o", "p.bin"]).Succeeded();
        Assert.Equal([0x2B], Box.Bytes("p.bin"));
    }

    [Fact]
    public void IncludedFilesAreSearchedForAndGoIntoTheDepfile()
    {
        Box.Write("parts/a.inc", "\t.INCBIN \"b.dat\"\n");
        Box.Write("parts/b.dat", "B");
        Box.Write("p.ms", "\t.EXTEND\n\t.INCLUDE \"a.inc\"\n\t.END\n");
        Box.Xf8("asm", "p.ms", "-o", "p.bin", "-I", "parts", "--depfile", "p.d").Succeeded();
        Assert.Equal("B", Box.Text("p.bin"));
        Assert.Contains("parts/a.inc", Box.Text("p.d"));
        Assert.Contains("parts/b.dat", Box.Text("p.d"));
    }

    [Fact]
    public void PrintSpeaksOnceAndMayLookAhead()
    {
        var program = InMemory.X8(" .EXTEND\n .PRINT \"size \",last,\" of \",2\n .ZERO 12\nlast\n .END");
        Assert.Equal(["size 18 (hex 12) of 2"], program.Printed.Select(line => line.Text));
    }

    [Fact]
    public void TheListingMarksExpansionsAndHasRoomForLongNames()
    {
        Box.Write("p.ms", Waiting);
        Box.Xf8("asm", "p.ms", "-o", "p.bin", "-l", "p.ls").Succeeded();
        Assert.Contains("   2 53       +    LR  count,A", Box.Text("p.ls"));
        Assert.Contains($"{"COUNT",-24}     3", Box.Text("p.ls"));
        Assert.Contains($"{"MAIN_LOOP",-24}     0", Box.Text("p.ls"));
    }

    [Fact]
    public void CommentsInAMacroTakeItsArguments()
    {
        Box.Write("p.ms", Waiting);
        Box.Xf8("test", "p.ms").Succeeded();
        Outcome run = Box.Xf8("run", "p.ms", "--max-clocks", "200");
        Assert.Contains("2 of 2 at 3", run.Error);
        Assert.Contains("1 of 2 at 3", run.Error);
    }

    [Fact]
    public void TheDebuggerShowsEveryNameFromRegAsARegister()
    {
        Box.Write("p.ms", "\t.EXTEND\nunused\t.REG\t28\n\tBR\t.\n\t.END\n");
        Box.Input = "info variables\n";
        Assert.Contains("r40 UNUSED", Box.Xf8("debug", "p.ms").Output);
    }

    [Theory]
    [InlineData("check", "\tBR\t.\t; xf8: assert ((", "error W:CN")]
    [InlineData("run --max-clocks 200", "\tNOP\n\t.BYTE\t90,0FF", "error W:FD")]
    public void LaterWarningsCountUnderWerror(string command, string lines, string message)
    {
        Box.Write("p.ms", $"\t.EXTEND\n{lines}\n\t.END\n");
        Outcome run = Box.Xf8([.. command.Split(' '), "p.ms", "-Werror"]);
        Assert.Equal(1, run.Status);
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData(" .ASSERT 1 <= 0,\"no\"", "1 <= 0")]
    [InlineData(" LI 1 + 0x100 << 1 ; c", "1 + 0x100 << 1")]
    [InlineData(" .INCLUDE \"a, b;\" ; c", "\"a, b;\"")]
    [InlineData("tag:.BYTE \"a,b\"+1,2", "+1")]
    [InlineData("tag:no_such 1", "no_such")]
    [InlineData(" LI _no_such+1", "_no_such")]
    [InlineData("m .MACRO\n .ENDM\n m \"a;b\",2 ; c", "\"a;b\",2")]
    public void AMessageSpansItsCause(string lines, string span)
    {
        var program = InMemory.X8($" .EXTEND\n{lines}\n .END");
        Assert.Equal(span, Encoding.UTF8.GetString(Assert.Single(program.Diagnostics).Location!.Value.Content));
    }

    [Theory]
    [InlineData("m .MACRO a\n m a+a\n .ENDM\n m 1", "bytes")]
    [InlineData(" .REPT 0FFFF\n .REPT 0FFFF\n ;\n .ENDR\n .ENDR", "lines")]
    [InlineData(" .REPT 100\n .ORG 0\n .FILL 0FFFF,0\n .ENDR", "bytes emitted")]
    public void RunawayWorkMeetsALimit(string lines, string limit)
    {
        var last = InMemory.X8($" .EXTEND\n{lines}\n .END").Diagnostics[^1];
        Assert.Equal("E:XL", last.Code.Name);
        Assert.Contains(limit, last.Text);
    }
}
