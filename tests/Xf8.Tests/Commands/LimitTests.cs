namespace Xf8.Tests.Commands;

/// <summary>Inputs far beyond real use end in an image or in a message that says why not.</summary>
public sealed class LimitTests : CommandTest
{
    public static TheoryData<string> Dialects => ["x8", "dasm", "as", "fairchild"];

    [Theory]
    [MemberData(nameof(Dialects))]
    public void OpenBracketsWithoutNumberAreOneMistake(string dialect) => Assert.Contains(
        dialect == "x8" ? "E:OC" : "E:BN", Refusal(dialect, " LI " + new string(dialect == "x8" ? '[' : '(', 200_000)));

    [Theory]
    [MemberData(nameof(Dialects))]
    public void HalfAMillionMinusesAreEvaluated(string dialect)
    {
        Assemble(dialect, $" LI {new string('-', 500_001)}1", "--relaxed").Succeeded();
        Assert.Equal([0x20, 0xFF], Box.Bytes("p.bin"));
    }

    [Theory]
    [MemberData(nameof(Dialects))]
    public void ALongCycleOfDefinitionsIsRefused(string dialect)
    {
        const int Length = 50_000;
        string equate = dialect == "x8" ? ".EQU" : "EQU";
        IEnumerable<string> cycle = Enumerable.Range(0, Length).Select(i => $"S{i} {equate} S{(i + 1) % Length}\n");
        Assert.Contains("E:TL", Refusal(dialect, string.Concat(cycle) + " LI S0"));
    }

    [Theory]
    [MemberData(nameof(Dialects))]
    public void ALineHasALimit(string dialect) =>
        Assert.Contains("limit of 4194304 bytes in one line", Refusal(dialect, " NOP" + new string(' ', Limits.LineBytes)));

    [Theory]
    [InlineData("dasm", " repeat 2000000000\n repend", "limit of 3000000 repeats")]
    [InlineData("as", " rept 2000000000\n endm", "limit of 3000000 repeats")]
    [InlineData("dasm", " mac m\n m {1}{1}\n endm\n m x", "limit of 4194304 bytes in one line")]
    [InlineData("as", "m macro x\n m x+x\n endm\n m y", "limit of 4194304 bytes in one line")]
    [InlineData("dasm", " mac m\n m\n m\n endm\n m", "limit of 1000 levels")]
    [InlineData("as", "m macro\n m\n m\n endm\n m", "limit of 1000 levels")]
    [InlineData("dasm", " res 2000000000", "1999934464 bytes past")]
    [InlineData("as", " rs 2000000000", "does not fit")]
    [InlineData("as", "s set \"ab\"\n rept 100\ns set s+s\n endm", "limit of")]
    public void GrowthWithoutEndIsStopped(string dialect, string source, string cause) =>
        Assert.Contains(cause, Refusal(dialect, source));

    [SkippableTheory]
    [InlineData("dasm", " incbin \"/dev/zero\"")]
    [InlineData("as", " binclude \"/dev/zero\"")]
    public void AnEndlessDeviceIsNotIncluded(string dialect, string source)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "needs Linux");
        Assert.Contains("it is a device", Refusal(dialect, source));
    }

    [Fact]
    public void ALongLineCannotBeRepeatedWithoutEnd()
    {
        string comment = ";" + new string(' ', 1 << 20);
        Assert.Contains("bytes of lines in all passes", Refusal("dasm", $" repeat 900000\n{comment}\n repend"));
        Assert.Contains("bytes of lines in all passes", Refusal("as", $" rept 900000\n{comment}\n endm"));
        Box.Write("p.asm", $" processor f8\n repeat 40\n{comment}\n repend\n");
        Assert.Contains("bytes of source text in a listing", Box.Xf8("dasm", "p.asm", "-lp.lst").Error);
    }

    [Fact]
    public void ACallPaysOnlyForTheLinesThatItRuns()
    {
        string source = $" processor f8\n org 0\n mac m\n nop\n mexit\n{Many(" clr\n", 20_000)} endm\n{Many(" m\n", 20_000)}";
        long before = GC.GetAllocatedBytesForCurrentThread();
        AssemblyResult result = F8Assembler.Assemble(source);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100 << 20);
        Assert.Equal(Enumerable.Repeat<byte>(0x2B, 20_000), result.ToBinary());
    }

    [Fact]
    public void ArgumentsCannotBeHandedOnWithoutEnd()
    {
        const string Limit = "limit of 10000000 macro arguments";
        string commas = new(',', 1 << 20);
        Assert.Contains(Limit, Refusal("dasm", $" mac m\n endm\n{Many($" m {commas}\n", 10)}"));
        Assert.Contains(Limit, Refusal("as", $"m macro {Parameters(400)}\n endm\n rept 900000\n m\n endm"));
        Assert.Contains(Limit, Refusal("as", $"m macro a\n rept 900000\n shift\n endm\n endm\n m {commas}"));
    }

    [Fact]
    public void TheSearchForParametersHasALimit() =>
        Assert.Contains("bytes of lines in all passes", Refusal("as", $"m macro {Parameters(400)}\n db {Many("p+", 500_000)}\n endm"));

    [Fact]
    public void AnUnclosedStringOfEscapedQuotesIsOneMistake() =>
        Assert.Contains("is never closed", Refusal("as", $"m macro a\n db a\n endm\n m \"{Many("\\\"", 500_000)}"));

    [Fact]
    public void TheSearchForIncludedFilesHasALimit()
    {
        IEnumerable<string> Numbered(string word, int count) => Enumerable.Range(0, count).Select(i => $" {word} n{i}\n");
        string source = string.Concat(Numbered("incdir", 900).Concat(Numbered("include", 5000)));
        Assert.Contains("limit of 50000 paths to search", Refusal("dasm", source));
        Assert.Contains("limit of 50000 paths to search", Refusal("dasm", $" include {Many("./", 500_000)}absent"));
    }

    [Fact]
    public void AHugeSourceMustNameItsDialect()
    {
        Box.Write("p.asm", " ORG 0\n" + new string('\n', Limits.UndeclaredBytes));
        Assert.Contains("limit of 4 MiB for trying each; give --dialect", Box.Xf8("p.asm").Error);
    }

    [Theory]
    [InlineData("formulator")]
    [InlineData("fairbug")]
    [InlineData("bnpf")]
    [InlineData("hex")]
    [InlineData("srec")]
    [InlineData("bin")]
    public void RandomBytesAreNoImage(string format)
    {
        byte[] noise = new byte[1 << 20];
        new Random(1976).NextBytes(noise);
        Box.Write("noise", noise);
        Assert.InRange(Box.Xf8("convert", "noise", "--from", format, "-o", "p.bin").Status, 1, 2);
        Assert.Equal(["noise"], Box.Files);
    }

    private static string Many(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Parameters(int count) => string.Join(',', Enumerable.Range(0, count).Select(i => $"p{i}"));

    private Outcome Assemble(string dialect, string lines, params string[] options)
    {
        Box.Write("p.src", dialect switch
        {
            "x8" => $"{lines}\n .END\n",
            "dasm" => $" processor f8\n org 0\n{lines}\n",
            "as" => $" cpu MK3850\n org 0\n{lines}\n",
            _ => $" ORG 0\n{lines}\n END\n",
        });
        return Box.Xf8(["p.src", "--dialect", dialect, "-o", "p.bin", .. options]);
    }

    private string Refusal(string dialect, string lines)
    {
        Outcome outcome = Assemble(dialect, lines);
        Assert.Equal(1, outcome.Status);
        Assert.Equal(["p.src"], Box.Files);
        return outcome.Error;
    }
}
