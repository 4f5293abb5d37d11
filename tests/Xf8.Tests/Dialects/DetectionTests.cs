using System.Text.Json;

namespace Xf8.Tests.Dialects;

public sealed class DetectionTests : CommandTest
{
    [Theory]
    [InlineData("\tprocessor f8\n\torg 0\n\tli 010\n", "dasm", "2008")]
    [InlineData("\tPROCESSOR F8 ; shouted\n\tORG 0\n\tLI 10\n", "dasm", "200A")]
    [InlineData("\tcpu MK3850\n\tli 010\n", "as", "200A")]
    [InlineData("; processor f8\n\tCPU 3850\n\tLI 10\n", "as", "200A")]
    [InlineData("\t.ORG 0\n\tLI 10\n\t.END\n", "x8", "2010")]
    [InlineData("* A CARD\n LI 10 TEN\n END\n", "fairchild", "200A")]
    [InlineData(" LI H'10' SIXTEEN\n END\n", "fairchild", "2010")]
    [InlineData("* CPU BOARD\n* PROCESSOR F8\n LI 10 CPU SPEED\n END\n", "fairchild", "200A")]
    [InlineData("CPU EQU 10 THE SPEED\n LI CPU\n END\n", "fairchild", "200A")]
    [InlineData("\tdb 2 dup (10)\n", "as", "0A0A")]
    [InlineData("\torg 0\n\trepeat 2\n\tdc.b 10\n\trepend\n", "dasm", "0A0A")]
    public void TheTextShowsItsDialect(string source, string dialect, string bytes)
    {
        Assemble(source, "-l", "p.lst").Succeeded();
        Assert.Equal(bytes, Image);
        Assert.Contains($"({dialect})", Heading);
    }

    [Theory]
    [InlineData("\tprocessor f8\n\torg 0\n", "2008")]
    [InlineData("\tcpu MK3850\n", "200A")]
    public void TheMarkerMayBeInAnIncludedFile(string included, string bytes)
    {
        Box.Write("lib/board.inc", included);
        Assemble("\tinclude \"board.inc\"\n\tli 010\n", "-I", "lib").Succeeded();
        Assert.Equal(bytes, Image);
    }

    [Theory]
    [InlineData("p.ms")]
    [InlineData("P.MS")]
    public void TheExtensionMarksX8(string name)
    {
        Box.Write(name, "\tLI 10\n\t.END\n");
        Box.Xf8(name, "-o", "p.bin").Succeeded();
        Assert.Equal("2010", Image);
    }

    [Theory]
    [InlineData("\tLI 5\n\tNOP\n", "20052B")]
    [InlineData("\tORG 0\nTOP\tLI 10\n\tBR TOP\n\tEND\n", "200A90FD")]
    [InlineData("\torg 0\n\tli $10\n", "2010")]
    [InlineData("\torg 0\n\tli 5 ; a slope \\\n\tnop\n", "20052B")]
    [InlineData("\torg 0\n\tli 5^-1\n", "20FA")]
    public void NoMarkerIsNeededWhereTheCandidatesAgree(string source, string bytes)
    {
        Assert.Equal(0, Assemble(source).Status);
        Assert.Equal(bytes, Image);
    }

    [Theory]
    [InlineData("\tNOP\n\tLI 10\n", 2, "x8 as fairchild")]
    [InlineData("\tORG 0\n\tLI 010\n", 2, "as dasm fairchild")]
    [InlineData("\torg 0\n\tnop\n\tli 1+2<<2\n", 3, "as dasm")]
    [InlineData("\tORG 0\n\tDC 2,7\n", 2, "as dasm fairchild")]
    [InlineData("\t.ORG 0\nTEN\tEQU 10\n\tLI TEN\n", 3, "x8 as dasm")]
    public void CandidatesThatDisagreeAreNamedAndNothingIsWritten(string source, int line, string dialects)
    {
        Outcome run = Assemble(source);
        Assert.NotEqual(0, run.Status);
        Assert.Matches($"^p.asm:{line}:1: error E:DI: ", run.Error);
        Assert.All(dialects.Split(' '), dialect => Assert.Contains($"--dialect {dialect}", run.ErrorLines[0]));
        Assert.Equal(["p.asm"], Box.Files);
    }

    [Theory]
    [InlineData("\tcpu MK3850\n\tprocessor f8\n\torg 0\n\tli 010\n")]
    [InlineData("\tprocessor f8\n\tcpu MK3850\n\torg 0\n\tli 010\n")]
    public void TwoMarkersAreNeverSettledInSilence(string source)
    {
        Assert.Equal(1, Assemble(source).Status);
        Assert.Equal(["p.asm"], Box.Files);
    }

    [Theory]
    [InlineData("x8", "2010")]
    [InlineData("dasm", "2008")]
    [InlineData("fairchild", "200A")]
    [InlineData("as", "200A")]
    public void TheOptionSettlesIt(string dialect, string bytes)
    {
        Assert.Equal(0, Assemble((dialect == "x8" ? "" : "\tORG 0\n") + "\tLI 010\n", "--dialect", dialect, "-l", "p.lst").Status);
        Assert.Equal(bytes, Image);
        Assert.Contains($"({dialect})", Heading);
    }

    [Theory]
    [InlineData("\t.ORG 0\n\tLI NOPE\n\t.END\n", "x8")]
    [InlineData("\tprocessor f8\n\torg 0\n\tli nope\n", "dasm")]
    [InlineData("* A CARD\n LI NOPE NO SUCH NAME\n END\n", "fairchild")]
    [InlineData("\tcpu MK3850\n\tli nope\n", "as")]
    public void JsonNamesTheDialect(string source, string dialect)
    {
        JsonElement message = Assert.Single(JsonElement.Parse(Assemble(source, "--messages", "json").Error).EnumerateArray());
        Assert.Equal(("E:US", dialect), (message.GetProperty("code").GetString(), message.GetProperty("dialect").GetString()));
    }

    [Fact]
    public void TextThatFitsNoDialectSaysWhichWasTried() =>
        Assert.Contains("was read as with --dialect as, which fits best", Assemble("\tdb 2 dup (1)\n\tli nope\n").Error);

    private string Image => Convert.ToHexString(Box.Bytes("p.bin"));

    private string Heading => Box.Text("p.lst").TrimStart().Split('\n')[0];

    private Outcome Assemble(string source, params string[] args)
    {
        Box.Write("p.asm", source);
        return Box.Xf8(["p.asm", "-o", "p.bin", .. args]);
    }
}
