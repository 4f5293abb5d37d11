namespace Xf8.Tests.Simulation;

/// <summary>The effects that cartridges count on, and the registers that docs/run.md says are kept.</summary>
public sealed class BiosTests : RunTest
{
    /// <summary>Gives each register but r59 its own number plus 80, and leaves IS at 15.</summary>
    private const string Marked = Header + """

        CLR | $1: LR IS,A | CI ^D59 | BZ $2 | OI 80 | LR S,A | $2: LR A,IS | INC | CI 40 | BNZ $1 | LISU 2 | LISL 5
        """;

    [Fact]
    public void ResetClearsTheScratchpadAndEntersTheCartridge()
    {
        // The second time round, a byte in RAM sends the cartridge to its halt.
        EndState state = Finish($"{Header} | DCI 2800 | LM | CI 0 | BNZ AGAIN | DCI 2800 | LIS 1 | ST | {Marked[Header.Length..]}"
            + " | LISU 7 | LISL 3 | LR S,A | JMP 0 | AGAIN: NOP");
        Assert.Equal([.. new int[59], 0x28, .. new int[4]], state.Scratchpad);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(100)]
    public void DelayWaitsInUnitsOf2Point9Milliseconds(int units)
    {
        int start = Finish($"{Marked} | LI ^D{units} | LR 5,A")["clocks"];
        EndState state = Finish($"{Marked} | LI ^D{units} | LR 5,A | PI 8F");
        Assert.InRange((state["clocks"] - start) / 1789.772 / units, 2.85, 2.95);
        Assert.Equal([0, 0], state.Scratchpad[5..7]);
        AssertKept(state, 5, 6);
    }

    [Theory]
    [InlineData("0D6", 2)]
    [InlineData("0C6", 2)]
    [InlineData("0D0", 3)]
    [InlineData("93", 1)]
    [InlineData("21", 0)]
    public void ClearScreenSetsEveryRowsPalette(string scheme, int palette)
    {
        EndState state = Finish($"{Marked} | {Plot(4, 4, 1)} | {Plot(125, 9, 3)} | {Plot(126, 9, 3)} | LI {scheme} | LR 3,A"
            + " | LISU 3 | LISL 7 | LI 0FC | LR S,A | LISU 2 | LISL 5 | PI 0D0");
        Assert.All(state.Vram, row =>
            Assert.Equal((new string('0', 125), palette), (row[..125], (row[126] >= '2' ? 2 : 0) + (row[125] >= '2' ? 1 : 0))));
        Assert.Equal(PlainReaders.Hex(scheme), state.Scratchpad[3]);
        AssertKept(state, 1, 2, 3, 31);
    }

    /// <summary>Five pushes cross a group of eight registers, where I and D would wrap.</summary>
    [Fact]
    public void PushAndPopKeepAStackOfK()
    {
        string pushes = Marked + string.Concat(Enumerable.Range(1, 5).Select(n => $"| LI {n}1 | LR KU,A | INC | LR KL,A | PI 107"));
        EndState state = Finish(pushes);
        Assert.Equal([0x11, 0x12, 0x21, 0x22, 0x31, 0x32, 0x41, 0x42, 0x51, 0x52], state.Scratchpad[0x28..0x32]);
        Assert.Equal((0x32, 0x51, 0x52), (state.Scratchpad[59], state.Scratchpad[12], state.Scratchpad[13]));
        int[] changed = [7, 12, 13, 59, .. Enumerable.Range(0x28, 10)];
        AssertKept(state, changed);

        state = Finish($"{pushes} | PI 11E | PI 11E | PI 11E");
        Assert.Equal((0x2C, 0x31, 0x32), (state.Scratchpad[59], state.Scratchpad[12], state.Scratchpad[13]));
        AssertKept(state, changed);
    }

    [Theory]
    [InlineData("50", '1')]
    [InlineData("90", '2')]
    [InlineData("0D0", '3')]
    [InlineData("0FF", '3')]
    public void BlockIsDrawnInItsColourAtItsPlace(string glyph, char colour)
    {
        EndState state = Finish($"{Marked} | LI {glyph} | LR 0,A | LI ^D24 | LR 1,A | LI ^D30 | LR 2,A | PI 679");
        Assert.All(state.Vram, (row, y) =>
            Assert.Equal(new string(y is >= 30 and < 35 ? colour : '0', 5).PadLeft(25, '0').PadRight(128, '0'), row));
        Assert.Equal([PlainReaders.Hex(glyph), 30, 30], state.Scratchpad[..3]);
        AssertKept(state, 0, 1, 2, 5);
    }

    [Fact]
    public void GlyphsDifferAndAreTheRightWayRound()
    {
        string[] vram = Finish($"{Header} | {DrawGlyphs(0, 0x13)}").Vram;
        string[] glyphs = [.. Enumerable.Range(0, 19).Select(n => string.Join(' ', vram[..5].Select(row => row.Substring(6 * n, 5))))];
        Assert.Distinct(glyphs);
        Assert.Equal("11111 00100 00100 00100 00100", glyphs[12]);
        Assert.DoesNotContain('1', glyphs[13]);
        Assert.StartsWith("11111 00001", glyphs[7]);
    }

    [Fact]
    public void PlayfieldGlyphsHaveTheirShapes()
    {
        string[] vram = Finish($"{Header} | {DrawGlyphs(0x13, 0x1E)}").Vram;
        string[][] glyphs = [.. Enumerable.Range(0, 11).Select(n => vram[..5].Select(row => row.Substring(6 * n, 5)).ToArray())];

        Assert.All(glyphs[0], row => Assert.Equal("01010", row));
        Assert.Equal(["11000", "11000", "00000", "00000", "00000"], glyphs[2]);
        Assert.All(glyphs[3], row => Assert.Equal("00001", row));
        Assert.All(glyphs[4], row => Assert.Equal("00100", row));
        Assert.Distinct(glyphs.Select(rows => string.Concat(rows)));

        // A line through the middle is the same upside down.
        Assert.All(glyphs[5..], rows => Assert.Equal(string.Concat(rows), string.Concat(string.Concat(rows).Reverse())));
    }

    [Fact]
    public void GlyphWrapsAtTheEdgeAndErasesWhatLiesUnderIt()
    {
        string draw = "LIS 1 | LR 1,A | PI 679";
        string[] vram = Finish($"{Header} | LI 0D0 | LR 0,A | {draw} | LI 4C | LR 0,A | {draw}").Vram;
        Assert.Equal(["11111", "00100"], vram[..2].Select(row => row[125..] + row[..2]));
    }

    [Theory]
    [InlineData(0x01, true)]
    [InlineData(0x42, true)]
    [InlineData(0xFC, false)]
    public void ClearScreenLeavesTheLastRowsBlackIfR31SaysSo(int r31, bool isBlack)
    {
        string[] vram = Finish($"{Header} | LISU 3 | LISL 7 | LI ^D{r31} | LR S,A | LI 0D6 | LR 3,A | PI 0D0").Vram;
        Assert.All(vram, (row, y) => Assert.Equal(!(isBlack && y >= 50), row[126] >= '2'));
    }

    [Theory]
    [InlineData("0D0")]
    [InlineData("679")]
    public void DrawingKeepsTheToneAndFreesTheControllers(string entry)
    {
        Box.Write("keys.txt", "0 left.push right.pull");
        EndState state = Finish(
            $"{Header} | LI 80 | OUTS 5 | PI {entry} | INS 5 | NI 0C0 | LR 9,A | INS 4 | LR ^D10,A | INS 1 | LR ^D11,A",
                "--input keys.txt");
        Assert.Equal([0x80, 0x7F, 0xBF], state.Scratchpad[9..12]);
    }

    [Theory]
    [InlineData("PI 0D0", 2_290_000)]
    [InlineData("PI 679", 7_600)]
    [InlineData("PI 107", 122)]
    [InlineData("PI 11E", 126)]
    [InlineData("PI 8F", 100 * 5_130)]
    public void ConsoleTimingIsWithinOnePercentOfAConsoles(string call, int clocks)
    {
        const int CallClocks = 26;
        const string Start = $"{Header} | LI ^D100 | LR 5,A";
        int before = Finish(Start, "--console-timing")["clocks"];
        int after = Finish($"{Start} | {call}", "--console-timing")["clocks"];
        Assert.InRange(after - before - CallClocks, clocks * 0.99, clocks * 1.01);
    }

    [Fact]
    public void ConsoleTimingNeedsTheBuiltInBios() => Run(Halt, "--console-timing").Refused("--console-timing", "built-in BIOS");

    [Theory]
    [InlineData("PI 0C1", 3)]
    [InlineData("JMP 0C1", 3)]
    [InlineData("LI 0C1 | LR KL,A | PK", 5)]
    [InlineData("LI 0C1 | LR QL,A | LR P0,Q", 5)]
    public void MissingEntryNamesTheBiosOption(string code, int line)
    {
        Outcome run = Run($"{Header} | {code}");
        Assert.Matches($@"^a\.ms:{line}:\d+: error E:BI: .*00C1.*--bios", run.Error);
        Assert.Equal((1, "missing-bios-entry"), (run.Status, State().Reason));
    }

    [Fact]
    public void CartridgeWithNoHeaderNamesTheBiosOption()
    {
        Outcome run = Run(".ORG 800 | BR .", "--machine channel-f");
        Assert.Matches("E:BI: .*--bios", run.Error);
        Assert.NotEqual(0, run.Status);
    }

    [Theory]
    [InlineData("bios.ms")]
    [InlineData("bios.bin")]
    public void AnotherBiosMayBeEnteredAnywhere(string bios)
    {
        Box.Write("bios.ms", Rig.Source("JMP 802 | .ORG 0C1 | LIS 9 | POP"));
        Box.Xf8("bios.ms", "-o", "bios.bin").Succeeded();
        Assert.Equal(9, Finish($"{Header} | PI 0C1", $"--bios {bios}")["a"]);
    }

    [Fact]
    public void BiosMustEndBelowTheCartridge()
    {
        Box.Write("bios.bin", new byte[0x801]);
        Run($"{Header} | {Halt}", "--bios bios.bin").Refused("bios.bin", "07FF");
    }

    private static string DrawGlyphs(int first, int end) =>
        $"LIS 4 | LR 1,A | LI ^D{first} | $1: OI 40 | LR 0,A | PI 679 | LR A,0 | NI 3F | INC | CI ^D{end} | BNZ $1";

    private static void AssertKept(EndState state, params int[] changed)
    {
        int[] scratchpad = state.Scratchpad;
        Assert.Equal(0x15, state["is"]);
        Assert.All(Enumerable.Range(0, 64).Except(changed), n => Assert.Equal(n == 59 ? 0x28 : 0x80 + n, scratchpad[n]));
    }
}
