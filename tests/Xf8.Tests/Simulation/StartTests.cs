namespace Xf8.Tests.Simulation;

/// <summary>Which machine a program gets, where it starts, and what its places are called.</summary>
public sealed class StartTests : RunTest
{
    private const string Declared = " cpu f3850\n org 100h\n lis 1\n br $\nmain: lis 2\n br $\n end main\n";

    private static readonly byte[] Cartridge = [0x55, 0x2B, 0x29, 0x08, 0x05, 0x77, 0x90, 0xFF];

    [Theory]
    [InlineData(0x00, 0x10000)]
    [InlineData(0xFF, 0x10000)]
    [InlineData(0xFF, 0xF801)]
    public void CartridgePaddedAboveIsACartridge(byte filler, int size)
    {
        Box.Write("a.bin", [.. Cartridge, .. Enumerable.Repeat(filler, size - Cartridge.Length)]);
        RunFile("a.bin").Succeeded();
        Assert.Equal((7, 0x806, true), (State()["a"], State()["pc0"], State().HasVram));

        Outcome source = Box.Xf8("dis", "a.bin");
        Assert.Contains("N:SA", source.Error);
        Assert.Matches(@"START +JMP +L0805", source.Output);
        Assert.Matches(@"START +LR +5,A", Box.Xf8("dis", "a.bin", "--org", "0").Succeeded().Output);
    }

    [Fact]
    public void CartridgePaddedBelowIsACartridge()
    {
        Box.Write("a.bin", [.. Enumerable.Repeat((byte)0xFF, 0x800), .. Cartridge]);
        RunFile("a.bin").Succeeded();
        Assert.Equal((7, true), (State()["a"], State().HasVram));
    }

    [Fact]
    public void FullRomThatStartsWithTheMarkIsNoCartridge()
    {
        Box.Write("a.bin", [0x55, 0x90, 0xFF, .. Enumerable.Range(3, 0x10000 - 3).Select(address => (byte)address)]);
        RunFile("a.bin").Succeeded();
        Assert.Equal((1, false), (State()["pc0"], State().HasVram));
    }

    [Theory]
    [InlineData("a.asm", Declared)]
    [InlineData("a.s19", "S10901007190FF7290FFF4\nS9030103F8\n")]
    [InlineData("a.hex", ":060100007190FF7290FFF8\n:0400000500000103F3\n:00000001FF\n")]
    public void DeclaredStartIsFollowedWithANote(string name, string content)
    {
        Box.Write(name, content);
        Outcome run = RunFile(name, "-Werror --strict");
        Assert.Matches("note N:SA: .*0103.*--entry 0100", run.Error);
        Assert.Equal((0, 2), (run.Status, State()["a"]));

        RunFile(name, "--entry 100").Succeeded();
        Assert.Equal(1, State()["a"]);
    }

    [Fact]
    public void DisFollowsTheDeclaredStart()
    {
        Box.Write("a.s19", "S10901007190FF7290FFF4\nS9030103F8\n");
        Assert.Matches(@"(?s)LIS +1 .*START +LIS +2 ", Box.Xf8("dis", "a.s19").Succeeded().Output);
    }

    [Theory]
    [InlineData("org 100h", "org 0")]
    [InlineData("end main", "end 0")]
    public void DeclaredStartGivesWayToAddressZero(string old, string replacement)
    {
        Box.Write("a.asm", Declared.Replace(old, replacement));
        RunFile("a.asm").Succeeded();
        Assert.Equal(1, State()["a"]);
    }

    [Theory]
    [InlineData("a.ms", "--stop-at LOOPERTYPO", true)]
    [InlineData("a.ms", "--stop-at LOOPERTYPO --relaxed", false)]
    [InlineData("a.ms", "--stop-at looper --relaxed", true)]
    [InlineData("a.asm", "--stop-at Looper --dialect dasm", true)]
    [InlineData("a.asm", "--stop-at LOOPER --dialect dasm", false)]
    [InlineData("a.asm", "--stop-at LOOPER --dialect as", true)]
    [InlineData("a.asm", "--stop-at LOOPERS --dialect as", false)]
    public void PlaceFollowsTheProgramsRulesForNames(string name, string options, bool isFound)
    {
        Box.Write(name, name == "a.ms" ? " NOP\nLooper BR Looper\n .END\n" : " org 0\n nop\nLooper br Looper\n");
        Outcome run = RunFile(name, options);
        if (isFound)
        {
            run.Succeeded();
            Assert.Equal("stop-address", State().Reason);
        }
        else
        {
            run.Refused("--stop-at", "is neither");
        }
    }

    [Theory]
    [InlineData(" processor f8\n seg.u vars\n org 0\nscore res 1\nlives res 3\nhigh res 1\n seg code\n org 0\n")]
    [InlineData(" cpu f3850\n segment data\n org 0\nscore db ?\nlives db ?,?,?\nhigh db ?\n segment code\n org 0\n")]
    public void OnlyCodeLabelsNameCode(string variables)
    {
        Box.Write("a.asm", variables + " nop\nagain dci high\n br 0\n");
        string[] trace = RunFile("a.asm", "--trace - --max-clocks 40").Succeeded().Output.Split('\n');
        Assert.Matches(@"DC=0000 +NOP ", trace[0]);
        Assert.Matches(@"(?i)DC=0000 +again +DCI +high ", trace[1]);
        Assert.Matches(@"DC=0004 +BR +0000 ", trace[2]);
    }

    [Fact]
    public void RunWarnsOfValuesThatAConsoleWouldLose()
    {
        const string Program = $"{Header} | LIS 3 | LR 8,A | PI 679 | LR A,8 | {Halt}";
        Outcome run = Run(Program, "-Werror");
        Assert.Contains("a.ms:6:2: warning W:BV", run.Error);
        Assert.Equal((0, 3), (run.Status, State()["a"]));
        Assert.Equal(1, Run(Program, "-Werror --strict").Status);

        Box.Write("bios.ms", Rig.Source("JMP 802 | .ORG 679 | POP"));
        Run(Program, "--bios bios.ms").Succeeded();
    }

    [Fact]
    public void RunWarnsOfAnImageUnderTheRam()
    {
        Box.Write("a.bin", [.. Cartridge, .. new byte[0x2000], 5]);
        Assert.Matches("warning W:HR: .*2808", RunFile("a.bin").Error);
    }

    [Theory]
    [InlineData("--trace")]
    [InlineData("--state")]
    [InlineData("--profile")]
    public void FileThatTheBiosIncludesIsProtected(string option)
    {
        Box.Write("defs.h", "GO = $802\n");
        Box.Write("bios.asm", " processor f8\n include \"defs.h\"\n org 0\n jmp GO\n");
        Box.Write("a.bin", Cartridge);
        Box.Xf8("run", "a.bin", "--bios", "bios.asm", option, "defs.h").Refused("defs.h", "also an input");
        Assert.Equal("GO = $802\n", Box.Text("defs.h"));
    }
}
