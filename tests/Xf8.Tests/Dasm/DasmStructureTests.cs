namespace Xf8.Tests.Dasm;

public sealed class DasmStructureTests : DasmTest
{
    [Theory]
    [InlineData("*/\n nop", "W:IG")]
    [InlineData(" if 0\n endm\n endif\n nop", "W:IG")]
    [InlineData(" if 0\n mac one\n mac two\n endm\n endif\n nop", "W:ME")]
    public void WhatTheFirstReleaseTookInSilenceFailsOnlyUnderStrict(string lines, string code)
    {
        Source(lines);
        Outcome run = Dasm("-f3", "-Werror");
        Assert.Contains(code, run.Error);
        Assert.Equal((0, "2B"), (run.Status, Hex()));
        Assert.Equal(1, Dasm("-Werror", "--strict").Status);
    }

    [Fact]
    public void ForgottenEndmInAnIncludedFileIsReportedThere()
    {
        Box.Write("macros.h", " mac one\n nop\n mac two\n com\n endm\n");
        Source(" include macros.h\n nop");
        Outcome run = Dasm();
        Assert.Matches(@"^macros\.h \(1\): error: .*E:BN", run.ErrorLines[0]);
        Assert.Equal(1, run.Status);
    }

    [Fact]
    public void IncbinPrefersAFileToASymbolOfItsName()
    {
        Box.Write("data", "A");
        Box.Write("other", "B");
        Source("data = \"other\"\n incbin data");
        Assert.Equal("41", Image());
    }
}
