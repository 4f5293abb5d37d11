using Xf8.Text;

namespace Xf8.Tests.Routines;

/// <summary>How programs and commands reach the files of lib/.</summary>
public sealed class IncludeTests : CommandTest
{
    private const string Squaring = """
            .EXTEND
        ; xf8: test mine: r0=3, r1=3 -> r1 == 9
        start LR K,P
            PI multiply
            PK
            .INCLUDE "xf8/multiply.inc"
            .END
        """;

    /// <summary>The machines' files share some names, so a program has only one.</summary>
    private static readonly string[] Together = [.. LibraryFiles.Names.Except(["xf8/3870.inc", "xf8/bare.inc"])];

    [Theory]
    [InlineData(".BIN")]
    [InlineData(".OCT")]
    [InlineData(".HEX")]
    public void NeitherTheRadixNorASecondIncludeChangesAByte(string radix)
    {
        Assert.Equal(X8Image(".DECM", Together), X8Image(radix, [.. Together, .. Together]));
    }

    [Fact]
    public void DasmsLanguageGivesTheSameBytes()
    {
        Box.Write("a.asm", DasmSource([.. Together, .. Together]));
        Box.Xf8("dasm", "a.asm", "-f3", "-oa.bin", "--strict", "-Werror").Succeeded();
        Assert.Equal(X8Image(".DECM", Together), Box.Bytes("a.bin"));
    }

    [SkippableFact]
    public void TheRealDasmBuildsEachFileAlone()
    {
        string dasm = Tool.Require("dasm");
        Box.Xf8(["lib", .. LibraryFiles.Names, "--dialect", "dasm", "--save"]).Succeeded();
        foreach (string file in LibraryFiles.Names)
        {
            Box.Write("a.asm", DasmSource([file, file]));
            Box.Run(dasm, "a.asm", "-f3", $"-o{file}.bin").Succeeded();
        }

        Directory.Move(Box.PathOf("xf8"), Box.PathOf("copies"));
        Assert.All(
            LibraryFiles.Names, file => Assert.Equal(X8Image(".HEX", [file]), Box.Bytes($"copies/{Path.GetFileName(file)}.bin")));
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void AFileIsStillAssembledOnceWhenALaterPassAddsScopesAboveIt(bool isReal)
    {
        Box.Write("a.asm", """
                processor f8
                org 0
                if LATER
                subroutine
                subroutine
                subroutine
                nop
                endif
                pi set_tone
                include "xf8/tone.inc"
                include "xf8/tone.inc"
            LATER = 1

            """);
        Box.Write("b.ms", "\t.EXTEND\n\tNOP\n\tPI set_tone\n\t.INCLUDE \"xf8/tone.inc\"\n\t.END\n");
        Box.Xf8("b.ms", "-o", "b.bin").Succeeded();
        Box.Xf8("lib", "tone", "--dialect", "dasm", "--save").Succeeded();
        (isReal ? Box.Run(Tool.Require("dasm"), "a.asm", "-f3", "-oa.bin") : Box.Xf8("dasm", "a.asm", "-f3", "-oa.bin")).Succeeded();
        Assert.Equal(Box.Bytes("b.bin"), Box.Bytes("a.bin"));
    }

    [Fact]
    public void AFileOfTheUsersWinsEvenAsADependency()
    {
        Box.Write("a.ms", "\t.EXTEND\n\t.INCLUDE \"xf8/text.inc\"\n\t.END\n");
        Box.Write("xf8/font.inc", "xf8_font .BYTE \"MINE\"\n");
        Box.Xf8("a.ms", "-o", "a.bin", "--depfile", "a.d").Succeeded();
        Assert.StartsWith("MINE", Box.Text("a.bin"));
        Assert.Equal("a.bin: a.ms xf8/font.inc\n\nxf8/font.inc:\n", Box.Text("a.d"));
    }

    [Fact]
    public void TheLibrarysTestsRunOnlyWhenAskedAndCoverageHasOnlyFilesOnDisk()
    {
        Box.Write("a.ms", Squaring);
        Assert.EndsWith("1 passed, 0 failed\n", Box.Xf8("test", "a.ms", "--coverage", "lcov.info").Succeeded().Output);
        string[] lines = Box.Text("lcov.info").Split('\n');
        Assert.EndsWith("a.ms", Assert.Single(lines, line => line.StartsWith("SF:", StringComparison.Ordinal)));

        Box.Write("b.ms", "\t.EXTEND\n\t.INCLUDE \"xf8/stack.inc\"\n\t.END\n");
        Assert.Contains("ok      init_stack: 64 cases", Box.Xf8("test", "b.ms", "-D", "TEST_LIBRARY").Succeeded().Output);
    }

    [Fact]
    public void TheListingAndTheDebuggerShowAFileThatIsNotOnDisk()
    {
        Box.Write("a.ms", Squaring);
        Box.Xf8("a.ms", "-o", "a.bin", "-l", "a.ls").Succeeded();
        Assert.Contains("double the product", Box.Text("a.ls"));

        int line = Array.FindIndex(LibraryFiles.Read("xf8/multiply.inc").Split('\n'), text => text.Contains("double the")) + 1;
        Box.Input = $"break multiply.inc:{line}\ncontinue\nlist\n";
        string session = Box.Xf8("debug", "a.ms", "--test", "mine").Succeeded().Output;
        Assert.Contains($"<xf8>/multiply.inc:{line}", session);
        Assert.Contains("double the product", session);
    }

    [Theory]
    [InlineData(".INCLUDE \"plot.inc\"", "did you mean 'xf8/plot.inc'?")]
    [InlineData(".INCLUDE \"xf8/plott.inc\"", "did you mean 'xf8/plot.inc'?")]
    [InlineData(".INCLUDE \"xf8/nothing-like-it\"", "'xf8 lib' lists the library's files")]
    [InlineData("PI draw_text", "include \"xf8/text.inc\"")]
    public void AMistakeLeadsToTheRightFile(string line, string hint)
    {
        Box.Write("a.ms", $"\t.EXTEND\n\t.INCLUDE \"xf8/channel-f.inc\"\n\t{line}\n\t.END\n");
        Assert.Contains(hint, Box.Xf8("a.ms").Error);
    }

    [Fact]
    public void OtherDialectsAreToldThatTheyHaveNoLibrary()
    {
        Box.Write("a.asm", "\tcpu mk3850\n\tinclude \"xf8/plot.inc\"\n");
        Assert.Contains("for X8 and dasm's language only", Box.Xf8("a.asm").Error);
    }

    [Fact]
    public void LibListsPrintsAndSaves()
    {
        Assert.All(LibraryFiles.Names, name => Assert.Contains(name, Box.Xf8("lib").Succeeded().Output));
        Assert.All(
            ["text", "xf8/text.inc", "draw_number"],
            word => Assert.Equal(File.ReadAllText(Repository.PathOf("lib/text.inc")), Box.Xf8("lib", word).Succeeded().Output));
        Box.Xf8("lib", "plto").Refused("no file 'plto'", "'plot'");
        Box.Xf8("lib", "--save").Refused("needs the names");

        Box.Write("xf8/delay.inc", "mine");
        Assert.Equal("wrote xf8/wait.inc\nkept  xf8/delay.inc\n", Box.Xf8("lib", "wait", "--save").Succeeded().Output);
        Assert.Equal("mine", Box.Text("xf8/delay.inc"));
    }

    private static string DasmSource(string[] files) =>
        "\tprocessor f8\n\torg 0\n\tnop\n" + string.Concat(files.Select(file => $"\tinclude \"{file}\"\n"));

    private byte[] X8Image(string radix, string[] files)
    {
        string includes = string.Concat(files.Select(file => $"\t.INCLUDE \"{file}\"\n"));
        Box.Write("x.ms", $"\t.EXTEND\n\t{radix}\n\tNOP\n{includes}\t.END\n");
        Box.Xf8("x.ms", "-o", "x.bin", "--strict", "-Werror").Succeeded();
        return Box.Bytes("x.bin");
    }
}
