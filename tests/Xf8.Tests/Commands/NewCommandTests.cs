namespace Xf8.Tests.Commands;

public sealed class NewCommandTests : CommandTest
{
    public static TheoryData<string> Machines => ["channel-f", "3870", "bare"];

    [Theory]
    [MemberData(nameof(Machines))]
    public void EachProjectBuildsChecksTestsAndRuns(string machine)
    {
        foreach (string dialect in (string[])["x8", "dasm"])
        {
            Box.Current = "";
            Box.Xf8("new", dialect, "--machine", machine, "--dialect", dialect).Succeeded();
            Box.Current = dialect;
            Box.Xf8("asm").Succeeded();
            Box.Xf8("check", "-Werror", "--strict").Succeeded();
            Box.Xf8("test").Succeeded();
            Box.Xf8("run", "--seconds", "2", "-Werror", "--strict", "--check").Succeeded();
            Assert.Contains("/build/", Box.Text($"{dialect}/.gitignore"));
            Assert.StartsWith($"# {dialect}\n", Box.Text($"{dialect}/README.md"));
        }

        Assert.Equal(Box.Bytes("x8/build/main.bin"), Box.Bytes("dasm/build/main.bin"));
    }

    [SkippableTheory]
    [MemberData(nameof(Machines))]
    public void TheRealDasmGivesTheSameBytes(string machine)
    {
        Box.Xf8("new", ".", "--machine", machine, "--dialect", "dasm").Succeeded();
        Box.Run(Tool.Require("dasm"), "main.asm", "-f3", "-oreal.bin").Succeeded();
        Box.Xf8("asm").Succeeded();
        Assert.Equal(Box.Bytes("real.bin"), Box.Bytes("build/main.bin"));
    }

    [Fact]
    public void TheDefaultIsACartridgeInX8WhoseBlockMoves()
    {
        Box.Xf8("new", "games/first").Succeeded();
        Assert.Contains("\"console-timing\": true", Box.Text("games/first/xf8.json"));
        Box.Write("games/first/keys.txt", "0 right.left\n");
        string test = "; xf8: test moved runs 4 with \"keys.txt\" -> r[PLAYER_X] == 0, pixel[4+48,4+36] == 0\n";
        Box.Write("games/first/main.ms", Box.Text("games/first/main.ms").Replace("\t.END\n", test + "\t.END\n"));
        Box.Current = "games/first";
        Box.Xf8("test", "--filter", "moved").Succeeded();
    }

    [Theory]
    [InlineData("game/README.md", "'game/README.md': it exists already")]
    [InlineData("game/xf8/font.inc", "it exists already")]
    [InlineData("game/xf8", "'game/xf8' is a file, not a folder")]
    [InlineData("game", "'game' is a file, not a folder")]
    public void AFileInTheWayIsKeptAndNothingIsWritten(string file, string words)
    {
        Box.Write(file, "mine");
        Box.Xf8("new", "game", "--dialect", "dasm").Refused(words);
        Assert.Equal([Box.PathOf(file)], Directory.GetFiles(Box.Folder, "*", SearchOption.AllDirectories));
        Assert.Equal("mine", Box.Text(file));
    }

    [Theory]
    [InlineData("new", "one folder")]
    [InlineData("new a b", "one folder")]
    [InlineData("new a --dialect as", "x8 or dasm")]
    [InlineData("new a --machine 6502", "channel-f")]
    public void WrongUsageIsRefused(string line, string words)
    {
        Box.Xf8(line.Split(' ')).Refused(words);
        Assert.Empty(Box.Files);
    }
}
