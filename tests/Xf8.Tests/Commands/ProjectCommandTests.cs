namespace Xf8.Tests.Commands;

public sealed class ProjectCommandTests : CommandTest
{
    private const string Main = " processor f8\n include \"n.h\"\n org 0\n li N\nagain li SPEED\nhalt br halt\n";

    public ProjectCommandTests()
    {
        Box.Write("src/main.asm", Main);
        Box.Write("lib/n.h", "N = 1\n");
        Box.Write("other.asm", " processor f8\n org 0\n li SPEED\nstop br stop\n");
        Keys(""" "output": "build/game.bin", "entry": "again" """);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("", "asm")]
    [InlineData("lib", "asm")]
    [InlineData("", "./src/main.asm")]
    [InlineData("src", "main.asm")]
    public void TheProjectIsBuiltFromItsFolderOrOneBelow(string folder, string line)
    {
        Box.Current = folder;
        Box.Xf8(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Succeeded();
        Assert.Equal([0x20, 1, 0x20, 3, 0x90, 0xFF], Box.Bytes("build/game.bin"));
    }

    [Fact]
    public void CheckAndRunNeedNoFile()
    {
        Box.Current = "src";
        Box.Xf8("check").Succeeded();
        string trace = Box.Xf8("run", "--trace", "-").Succeeded().Output;
        Assert.Contains("li SPEED", trace);
        Assert.DoesNotContain("li N", trace);
        Assert.DoesNotContain("build", Box.Files);
    }

    [Fact]
    public void TheCurrentFolderDoesNotChangeWhatIsIncluded()
    {
        Box.Write("n.h", "N = 7\n");
        Box.Write("old/n.h", "N = 8\n");
        Box.Current = "old";
        Assert.Equal(7, Box.Xf8("-o", "-", "-f", "bin").Succeeded().Bytes[1]);
    }

    [Fact]
    public void DefinitionsAndFoldersAddToTheProjectsAndWin()
    {
        Box.Write("mine/n.h", "N = 9\n");
        Assert.Equal([0x20, 1, 0x20, 3], Box.Xf8("-o", "-", "-f", "bin", "-D", "OTHER", "-I", "src").Succeeded().Bytes[..4]);
        Assert.Equal([0x20, 9, 0x20, 4], Box.Xf8("-o", "-", "-f", "bin", "-D", "SPEED=4", "-I", "mine").Succeeded().Bytes[..4]);
    }

    [Fact]
    public void AnotherFileGetsTheSettingsButNotTheOutputOrTheEntry()
    {
        Box.Xf8("other.asm", "-f", "bin").Succeeded();
        Box.Xf8("run", "other.asm").Succeeded();
        Assert.Equal([0x20, 3, 0x90, 0xFF], Box.Bytes("other.bin"));
        Assert.DoesNotContain("build", Box.Files);
    }

    [Fact]
    public void AnotherFormatGetsAnotherName()
    {
        Box.Xf8("-f", "hex").Succeeded();
        Assert.StartsWith(":06", Box.Text("build/game.hex"));
        Assert.False(File.Exists(Box.PathOf("build/game.bin")));
        Keys(""" "output": "game.bin", "format": "srec" """);
        Box.Xf8().Succeeded();
        Assert.StartsWith("S", Box.Text("game.bin"));
    }

    [Fact]
    public void AKeyThatCannotApplyWaits()
    {
        Keys(""" "baud": 300, "console-timing": true """);
        Box.Xf8("run").Succeeded();
        Box.Xf8("run", "--tx-bit", "1").Refused("--tx-bit needs --serial");
        Keys(""" "machine": "channel-f", "bios": "gone.bin" """);
        Box.Xf8("run", "--machine", "bare").Succeeded();
        Box.Xf8("run").Refused("E:RE", "gone.bin");
    }

    [Theory]
    [InlineData(""" "output": "src/main.asm" """, "a source file")]
    [InlineData(""" "output": "lib/n.h" """, "also an input")]
    [InlineData(""" "output": "xf8.json" """, "also an input")]
    [InlineData(""" "output": "kept.bin", "bios": "./kept.bin" """, "also an input")]
    [InlineData(""" "output": "kept.bin", "input": "kept.bin" """, "also an input")]
    public void TheOutputReplacesNoInput(string keys, string cause)
    {
        Box.Write("kept.bin", "kept");
        Keys(keys);
        Box.Xf8("asm").Refused("E:OE", cause);
        Assert.Equal((Main, "N = 1\n", "kept"), (Box.Text("src/main.asm"), Box.Text("lib/n.h"), Box.Text("kept.bin")));
    }

    [Fact]
    public void AListedSourceIsKeptWhenAnotherFileIsBuilt()
    {
        Box.Write("xf8.json", """{ "sources": ["lib/n.h", "src/main.asm"], "define": "SPEED" }""");
        Box.Xf8("other.asm", "-o", "lib/n.h").Refused("also an input");
    }

    [Fact]
    public void OutsideItsFolderAProjectReplacesOnlyImages()
    {
        Box.Write("notes", "mine");
        Box.Write("game.bin", "old");
        Box.Write("p/a.ms", " NOP\n .END");
        Box.Current = "p";
        Box.Write("p/xf8.json", """{ "sources": "a.ms", "output": "../notes" }""");
        Box.Xf8().Refused("outside the project");
        Box.Write("p/xf8.json", """{ "sources": "a.ms", "output": "../game.bin" }""");
        Box.Xf8().Succeeded();
        Assert.Equal(("mine", "+"), (Box.Text("notes"), Box.Text("game.bin")));
    }

    [Theory]
    [InlineData("""{ "radix": 2 }""")]
    [InlineData("{ broken")]
    public void AFileWithNoSourcesHasNoSayBelowItsFolder(string json)
    {
        Box.Write("xf8.json", json);
        Box.Write("src/p.ms", " .BYTE 10\n .END");
        Box.Current = "src";
        Assert.Equal([0x10], Box.Xf8("p.ms", "-o", "-", "-f", "bin").Succeeded().Bytes);
        Assert.Equal(2, Box.Xf8("asm").Status);
    }

    [Fact]
    public void TheOtherCommandsTakeNoProject()
    {
        Box.Xf8("dasm").Refused("no source file");
        Box.Xf8("dis").Refused("one input file");
        Box.Write("P.MS", " LI SPEED\n .END");
        Box.Xf8("os8", "P.BIN<P").Succeeded();
        Assert.Equal([0x20, 3], Box.Bytes("P.BIN"));
        Box.Xf8("convert", "P.BIN").Refused("no output file");
    }

    [Fact]
    public void AProjectKeyMakesEveryWarningCount()
    {
        Box.Write("p.ms", " NOP\n .END");
        Box.Write("xf8.json", "{}");
        Assert.Equal(0, Box.Xf8("p.ms", "-o", "p.odd", "-Werror").Status);
        Box.Write("xf8.json", """{ "sources": "p.ms" }""");
        Assert.Equal(1, Box.Xf8("p.ms", "-o", "p.odd", "-Werror").Status);
    }

    [Fact]
    public void TheWarningsOfABiosFollowTheOptions()
    {
        Box.Write("bios.ms", "HALT BR HALT\n");
        Box.Write("cart.ms", " .ORG 800\n .BYTE 55,2B\n NOP\n .END");
        string[] line = ["run", "cart.ms", "--bios", "bios.ms"];
        Outcome inProject = Box.Xf8([.. line, "-Werror"]);
        Assert.Contains("W:EF", inProject.Error);
        Assert.Equal(1, inProject.Status);

        Box.Write("xf8.json", "{}");
        Box.Xf8([.. line, "-w"]).Succeeded();
        Assert.Equal(0, Box.Xf8([.. line, "-Werror"]).Status);
        Assert.Equal(1, Box.Xf8([.. line, "-Werror", "--strict"]).Status);
    }

    private void Keys(string more) => Box.Write("xf8.json", $$"""
        { "$schema": "xf8.schema.json", "sources": ["src/main.asm"], "include-dir": ["lib"], "define": ["SPEED=3"], {{more}} }
        """);
}
