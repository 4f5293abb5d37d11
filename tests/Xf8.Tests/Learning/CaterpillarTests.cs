using System.Text.RegularExpressions;
using Xf8.Tests.Releases;
using Xf8.Tests.Simulation;

namespace Xf8.Tests.Learning;

/// <summary>The example game. The tests in its own comments run with those of the other examples.</summary>
public sealed class CaterpillarTests : RunTest
{
    private const int BestHigh = 26, Lives = 28, Garden = 29;

    private static readonly string Project = Repository.PathOf("examples/caterpillar");

    public CaterpillarTests()
    {
        foreach (string path in Directory.EnumerateFiles(Project, "*", SearchOption.AllDirectories))
        {
            Box.Write(Path.GetRelativePath(Project, path), File.ReadAllBytes(path));
        }
    }

    [Fact]
    public void ItPassesTheStrictCheck() => Box.Xf8("check", "-Werror", "--strict").Succeeded();

    [Fact]
    public void TheReadmesCommandsMakeThePictureSources()
    {
        MatchCollection lines = Regex.Matches(Box.Text("README.md"), "^xf8 (gfx .*)", RegexOptions.Multiline);
        string[][] commands = [.. lines.Select(line => line.Groups[1].Value.Split(' '))];
        Assert.Equal(Directory.GetFiles(Box.PathOf("art"), "*.png").Length, commands.Length);
        foreach (string[] command in commands)
        {
            string kept = Box.Text(command[^1]);
            File.Delete(Box.PathOf(command[^1]));
            Box.Xf8(command).Succeeded();
            Assert.Equal(kept, Box.Text(command[^1]));
        }
    }

    [Fact]
    public void ItNeedsNoBios()
    {
        WriteEmptyBios();
        RunFile("main.ms", "--bios bios.bin --input tests/crash.txt --seconds 19.5 --screenshot over.png --scale 4").Succeeded();
        Assert.Equal(PngPixels.Rows(Box.Bytes("tests/over.png")), PngPixels.Rows(Box.Bytes("over.png")));
    }

    /// <summary>A script plays in MAME and notes its moves. They must lead to the same end here.</summary>
    [SkippableFact]
    public void ALongGameInMameEndsWithTheSamePicture()
    {
        string mame = Tool.Require("mame", "/usr/games");
        byte[] bios = WriteEmptyBios();
        Box.Write("channelf/sl90025.rom", bios[..0x400]);
        Box.Write("channelf/sl31253.rom", bios[..0x400]);
        Box.Write("channelf/sl31254.rom", bios[0x400..]);
        Box.Write("player.lua", File.ReadAllBytes(Repository.PathOf("tests/Xf8.Tests/Learning/player.lua")));
        Box.Xf8("asm").Succeeded();
        Box.Variables["HOME"] = Box.Folder;
        Box.Variables["SDL_VIDEODRIVER"] = "dummy";
        Box.Variables["SDL_AUDIODRIVER"] = "dummy";
        Outcome run = Box.Run(mame, ("channelf -cart build/caterpillar.bin -rompath . -noreadconfig -video none -sound none "
            + "-nothrottle -skip_gameinfo -seconds_to_run 200 -autoboot_delay 0 -autoboot_script player.lua").Split(' '));
        Assert.True(File.Exists(Box.PathOf("vram.txt")), run.Output + run.Error);

        RunFile("main.ms", $"--bios bios.bin --input moves.txt --seconds {Box.Text("seconds.txt")} --check -Werror").Succeeded();
        EndState state = State();
        Assert.Equal(File.ReadAllLines(Box.PathOf("vram.txt")), state.Vram);
        Assert.Equal(0, state.Scratchpad[Lives]);
        Assert.True(state.Scratchpad[Garden] >= 2, "the game never came to a beetle");
        Assert.NotEqual(0, state.Scratchpad[BestHigh]);
    }

    /// <summary>A jump to the cartridge, and then undefined opcodes, which stop a run.</summary>
    private byte[] WriteEmptyBios()
    {
        byte[] bios = [0x29, 0x08, 0x02, .. Enumerable.Repeat((byte)0x2D, 0x800 - 3)];
        Box.Write("bios.bin", bios);
        return bios;
    }
}
