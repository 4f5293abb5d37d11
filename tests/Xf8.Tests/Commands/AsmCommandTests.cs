using Xf8.Projects.Settings;

namespace Xf8.Tests.Commands;

public sealed class AsmCommandTests : CommandTest
{
    public AsmCommandTests() => Box.Write("p.ms", " LI 10\n .END\n");

    [Theory]
    [InlineData("p.ms", "p.mb", "\0")]
    [InlineData("asm p", "p.mb", "\0")]
    [InlineData("p.ms --fairbug", "p.mb", "*")]
    [InlineData("p.ms -f hex", "p.hex", ":02")]
    [InlineData("p.ms -o out", "out", "\0")]
    [InlineData("p.ms -oX.HEX", "X.HEX", ":02")]
    [InlineData("-o x.s19 -- p.ms", "x.s19", "S0")]
    [InlineData("p.ms -o x.bin", "x.bin", " \u0010")]
    [InlineData("p.ms -o x.rom", "x.rom", " \u0010")]
    [InlineData("p.ms -o y.hex -o x.chf", "x.chf", " \u0010")]
    [InlineData("p.ms -o x.bin -f srec", "x.bin", "S0")]
    [InlineData("p.ms --object-extension .ob", "p.ob", "\0")]
    public void OutputNameAndFormatFollowEachOther(string args, string output, string start)
    {
        Assert.Empty(Box.Xf8(args.Split(' ')).Succeeded().Bytes);
        Assert.Equal([output], Box.Files.Except(["p.ms"]));
        Assert.StartsWith(start, Box.Text(output), StringComparison.Ordinal);
    }

    [Fact]
    public void TheDefaultOutputLiesBesideTheSource()
    {
        Box.Write("dir é/q.ms", " .END");
        Box.Xf8("dir é/q.ms").Succeeded();
        Assert.Contains(":0000000000", Box.Text("dir é/q.mb"));
    }

    [Fact]
    public void ADashIsAStandardStream()
    {
        Box.Input = " POP\n .END";
        Assert.Equal([0x1C], Box.Xf8("-", "-f", "bin").Succeeded().Bytes);
        Assert.Equal([0x20, 0x10], Box.Xf8("p.ms", "-f", "bin", "-o", "-").Succeeded().Bytes);
    }

    [Fact]
    public void SeveralFilesAreOneProgram()
    {
        Box.Write("a.ms", " .DECM\nTOP BR $1\n .IFNZRO 0");
        Box.Write("b.ms", " NOP\n .ENDC\n$1 LI NOPE\n");
        Outcome run = Box.Xf8("a.ms", "b.ms", "p.ms", "-f", "bin", "-o", "-", "--keep-output");
        Assert.Equal([0x90, 0x01, 0x20, 0x00, 0x20, 0x0A], run.Bytes);
        Assert.StartsWith("b.ms:3:7: error E:US: ", run.Error);
        Assert.Equal(["E:US AT TOP+4"], Box.Xf8("a.ms", "b.ms", "p.ms", "--messages", "classic").ErrorLines);
    }

    [Fact]
    public void FilesAfterTheEndAreNamedInAWarning()
    {
        Box.Write("late.ms", " FROB");
        Outcome run = Box.Xf8("p.ms", "late.ms");
        Assert.Equal(0, run.Status);
        Assert.Matches("^p.ms:2:2: warning W:UF: .*'late.ms'", run.Error);
    }

    [Theory]
    [InlineData("-D N", 1)]
    [InlineData("-DN=10", 16)]
    [InlineData("-D n=^D10+1", 11)]
    [InlineData("-D N=0xFE", 254)]
    [InlineData("-D N=$FE", 254)]
    [InlineData("-D N=1 --define N=2", 2)]
    public void DefinitionsAreExpressionsOfTheSource(string args, byte value)
    {
        Box.Input = " .BYTE N\n .END";
        Assert.Equal([value], Box.Xf8(["-", "-f", "bin", .. args.Split(' ')]).Succeeded().Bytes);
    }

    [Fact]
    public void AFaultyDefinitionIsWrongUsage()
    {
        Outcome run = Box.Xf8("p.ms", "-D", "N=1+");
        Assert.Equal(2, run.Status);
        Assert.StartsWith("<command line>:1:10: error E:CL: ", run.Error);
        Assert.Equal(["p.ms"], Box.Files);
    }

    [Theory]
    [InlineData("", "no source")]
    [InlineData("p.ms --relaxd", "--relaxed")]
    [InlineData("p.ms -o", "-o needs a value")]
    [InlineData("p.ms -f elf", "'elf'")]
    [InlineData("p.ms --flag 10", "--flag")]
    [InlineData("p.ms --radix 3", "--radix")]
    [InlineData("p.ms --label-delimiter ;", "--label-delimiter")]
    [InlineData("p.ms --columns 0", "--columns")]
    [InlineData("p.ms --no-warn E:US", "--no-warn")]
    [InlineData("p.ms --invert BX", "--invert")]
    [InlineData("p.ms --bnpf --fairbug", "choose one")]
    public void WrongUsageIsNamed(string args, string words)
    {
        Box.Xf8(args.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Refused("E:CL", words);
        Assert.Equal(["p.ms"], Box.Files);
    }

    [Fact]
    public void HelpShowsExamplesAndEveryOption()
    {
        string help = Box.Xf8("--help").Succeeded().Output;
        Assert.Contains("Examples:", help);
        Assert.All(CommonSettings.All, setting => Assert.Contains($"--{setting.Name} ", help));
        Assert.Contains("BIN,LIST<", Box.Xf8("os8", "-h").Succeeded().Output);
        Assert.Matches(@"^xf8 \d+\.\d+\.\d+\n$", Box.Xf8("--version").Succeeded().Output);
    }
}
