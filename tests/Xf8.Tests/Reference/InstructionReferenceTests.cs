using System.Text.RegularExpressions;
using Xf8.Processors.F8;
using Xf8.Reference;
using Xf8.Tests.Testing;

namespace Xf8.Tests.Reference;

public sealed class InstructionReferenceTests
{
    private const string FirstEntry = "\n## ADC\n";

    public static TheoryData<string> Mnemonics => [.. F8Processor.Instance.Mnemonics.Select(mnemonic => mnemonic.Name)];

    [Fact]
    public void EachMnemonicHasOneEntryInOrder() => Assert.Equal(
        F8Processor.Instance.Mnemonics.Select(mnemonic => mnemonic.Name).Order(StringComparer.Ordinal),
        InstructionReference.Entries.Select(entry => entry.Mnemonic));

    [Theory]
    [MemberData(nameof(Mnemonics))]
    public void TheExampleDoesWhatItClaims(string mnemonic)
    {
        InstructionEntry entry = InstructionReference.Find(mnemonic)!;
        Assert.Contains(entry.Example, line => Regex.IsMatch(line, $@"^\w*\s+{mnemonic}\b"));

        // Few clocks show that the example came to a halt.
        string source = $"; xf8: test it runs 1 -> {entry.Claim}, clocks < 1000\n{string.Join('\n', entry.Example)}\n BR .\n .END\n";
        new TestedProgram(source, "--dialect x8").Passes();
    }

    [Theory]
    [MemberData(nameof(Mnemonics))]
    public void TheFlagsAreAsTheEntrySays(string mnemonic)
    {
        InstructionEntry entry = InstructionReference.Find(mnemonic)!;
        string result = entry.Flags == InstructionEntry.ArithmeticFlags ? $"({SumOf(mnemonic)}) & 255" : "a";
        string follows = $"zero == (({result}) == 0), positive == (({result}) < 128)";
        string claim = entry.Flags switch
        {
            InstructionEntry.LogicalFlags => $"{follows}, carry == 0, overflow == 0",
            InstructionEntry.ArithmeticFlags => $"{follows}, carry == ({SumOf(mnemonic)} > 255)",
            _ => "(w & 15) == old(w)",
        };
        string line = Regex.Replace(Regex.Replace(entry.Forms[0].Syntax, "near|address", "DONE"), "[a-z]+", "1");
        string source = $"""
            ; xf8: test flags: a=any, w=0..15, r1=127..129, dc=0x8000, mem[0x8000]=r1, port[1]=r1, is=0, k=DONE, h=p -> {claim}
            START   {line}
            DONE    LR DC,H
                    LR Q,DC
                    LR P0,Q
                    .END
            """;
        new TestedProgram(source, "--dialect x8 --relaxed").Passes();
    }

    [Fact]
    public void TheFormsAreThoseOfTheDataSheet() => Assert.Equal(
        [
            new("OUTS n", "B0+n, n = 0-1", "8", false),
            new("OUTS n", "B0+n, n = 2-F", "16", true),
            new("BR near", "90 distance", "14", false),
            new("BZ near", "84 distance", "14, or 12 if not taken", false),
            new("SR 1", "12", "4", false),
            new("SR 4", "14", "4", false),
            new("PI address", "28 high low", "26", true),
            new InstructionForm("AS r", "C0+r", "4", false),
        ],
        "OUTS BR BZ SR PI AS".Split(' ').SelectMany(mnemonic => InstructionReference.Find(mnemonic)!.Forms));

    /// <summary>With XF8_UPDATE_DOCS set, this writes the page's entries anew.</summary>
    [Fact]
    public void ThePageIsCurrent()
    {
        string path = Repository.PathOf("docs/instructions.md");
        string page = File.ReadAllText(path);
        string expected = page[..page.IndexOf(FirstEntry, StringComparison.Ordinal)]
            + string.Concat(InstructionReference.Entries.Select(entry => $"\n## {entry.Mnemonic}\n\n{entry.ToMarkdown()}"));
        if (Environment.GetEnvironmentVariable("XF8_UPDATE_DOCS") is not null)
        {
            File.WriteAllText(path, expected);
        }

        Assert.True(expected == File.ReadAllText(path), "docs/instructions.md is out of date; run this test with XF8_UPDATE_DOCS=1");
        Assert.All(InstructionReference.Entries, entry => Assert.Contains($"](#{entry.Mnemonic.ToLowerInvariant()})", page));
    }

    private static string SumOf(string mnemonic) => mnemonic switch
    {
        "AI" or "INC" => "old(a) + 1",
        "LNK" => "old(a) + old(carry)",
        "DS" => "old(r1) + 255",
        "CI" => "1 + 256 - a",
        "CM" => "r1 + 256 - a",
        _ => "old(a) + r1",
    };
}
