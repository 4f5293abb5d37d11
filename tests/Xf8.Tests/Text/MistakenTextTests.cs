using System.Text;

namespace Xf8.Tests.Text;

/// <summary>What a word processor did to a source, and files that are no source at all.</summary>
public sealed class MistakenTextTests : CommandTest
{
    private static readonly string[] Dialects = ["x8", "dasm", "fairchild", "as"];

    private static readonly Dictionary<string, (byte[] Content, string Words)> Files = new()
    {
        ["ROM"] = ([.. Enumerable.Range(0, 2048).Select(i => (byte)((i * 37) + 0x55))], "binary"),
        ["cartridge"] = ([0x55, 0x2B, 0x70, 0x1A, 0x0B, 0x20, 0x0A, 0x50, 0x28, 0x00, 0xD0, 0x90, 0xFF, 0x01, 0x02], "binary"),
        ["blank ROM"] = ([.. Enumerable.Repeat<byte>(0xFF, 1024)], "binary"),
        ["ROM that starts blank"] = ([.. new byte[5001], 0x1A, 0x70, 0x0B, 0x28, 0x00, 0xD0, 0x90, 0xFF, 0x01, 0x02], "binary"),
        ["Word"] = (Latin1("PK\u0003\u0004\u0014\0\0\0word/document.xml"), "word-processor"),
        ["old Word"] = ([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1, 0, 0], "word-processor"),
        ["RTF"] = (Latin1("{\\rtf1\\ansi\n\\tab NOP\\par\n}"), "word-processor"),
        ["PDF"] = (Latin1("%PDF-1.4\n1 0 obj\n"), "PDF"),
        ["web page"] = (Latin1("<!DOCTYPE html>\n<pre>\n\tNOP\n</pre>\n"), "web page"),
    };

    public static TheoryData<string> FileNames => [.. Files.Keys];

    [Theory]
    [InlineData("\tLI\t‘A’", "curly quote ‘ (U+2018)")]
    [InlineData("\tLI\t“A”", "curly quote “ (U+201C)")]
    [InlineData("\tLI\t–1", "long dash – (U+2013)")]
    [InlineData("\tLI\t5—1", "long dash — (U+2014)")]
    [InlineData("\tLI\t5−1", "long dash − (U+2212)")]
    [InlineData("\tLR\tA,–1", "long dash – (U+2013)")]
    public void TheCharacterIsNamedInEveryDialect(string line, string words) =>
        Assert.All(Dialects, dialect => TheCharacterIsNamed(dialect, line, words));

    [Theory]
    [InlineData("x8", "\t.BYTE\t\"Hi”", "curly quote ” (U+201D)")]
    [InlineData("fairchild", "\tLI\tH’10’", "curly quote ’ (U+2019)")]
    [InlineData("fairchild", "\tLI\tH'10’", "curly quote ’ (U+2019)")]
    [InlineData("fairchild", "\tDC\tC‘HI’", "curly quote ‘ (U+2018)")]
    [InlineData("fairchild", "\tDC\tC'HI’", "curly quote ’ (U+2019)")]
    [InlineData("as", "\tdb\t\"Hi”", "curly quote ” (U+201D)")]
    [InlineData("as", "A–B\tNOP", "long dash – (U+2013)")]
    [InlineData("as", "\tL–I\t1", "long dash – (U+2013)")]
    [InlineData("as", "\tdb\t1,“Hi”", "curly quote “ (U+201C)")]
    [InlineData("as", "\tli\t5 – 1", "long dash – (U+2013)")]
    [InlineData("as", "\tinclude\t“a.inc”", "curly quote “ (U+201C)")]
    [InlineData("dasm", "\tinclude\t“a.inc”", "curly quote “ (U+201C)")]
    public void TheCharacterIsNamed(string dialect, string line, string words)
    {
        Outcome run = Assemble(dialect, line);
        Assert.Contains(words, run.Error);
        Assert.Equal(1, run.Status);
    }

    [Fact]
    public void ItIsNamedInWindows1252Too()
    {
        Box.Write("p.asm", Latin1("\tcpu MK3850\n\tdb \u0093Hi\u0094\n"));
        Assert.Contains("curly quote “ (U+201C)", Box.Xf8("p.asm").Error);
    }

    [Theory]
    [MemberData(nameof(FileNames))]
    public void AForeignFileGetsOneMessage(string name)
    {
        Box.Write("p.asm", Files[name].Content);
        Box.Xf8("p.asm").Refused("p.asm", Files[name].Words);
        Assert.Equal(["p.asm"], Box.Files);
    }

    [Theory]
    [InlineData("formulator", "Formulator")]
    [InlineData("fairbug", "FAIR-BUG")]
    [InlineData("bnpf", "BNPF")]
    [InlineData("hex", "Intel HEX")]
    [InlineData("srec", "S-records")]
    public void AnObjectTapeGetsOneMessage(string format, string words)
    {
        foreach (int size in (int[])[1, 200])
        {
            Box.Write("p.asm", $"\tcpu MK3850\n\tdb {size} dup (2Bh)\n");
            Box.Xf8("p.asm", "-o", "tape", "-f", format).Succeeded();
            Box.Xf8("tape", "-o", "p.bin").Refused("tape", words);
        }
    }

    [Theory]
    [InlineData("dasm")]
    [InlineData("as")]
    public void AnIncludedForeignFileGetsOneMessage(string dialect)
    {
        Box.Write("rom.inc", Files["ROM"].Content);
        Outcome run = Assemble(dialect, "\tinclude \"rom.inc\"");
        Assert.Matches(
            "^p.asm:2:.*binary", Assert.Single(run.ErrorLines, line => line.Contains(": error ", StringComparison.Ordinal)));
    }

    /// <summary>The column counts characters, and the caret counts cells of the terminal.</summary>
    [Theory]
    [InlineData("as", "\tdb\t\"é日本\",nope", 11, 24)]
    [InlineData("as", "\tdb\t\"😀\",\tnope", 10, 24)]
    [InlineData("as", "\u00A0\u00A0li\u00A0nope", 6, 5)]
    [InlineData("dasm", "\tdc\t\"é日本\",nope", 11, 24)]
    [InlineData("fairchild", "TOP\tLI\t1+NOPE\tDÉJÀ VU", 10, 18)]
    [InlineData("x8", "\u00A0LI\t1+NOPE", 7, 10)]
    public void ColumnAndCaretAllowForTabsAndOtherScripts(string dialect, string line, int column, int cell)
    {
        string[] lines = Assemble(dialect, line).ErrorLines;
        Assert.StartsWith($"p.asm:2:{column}: error E:US", lines[0]);
        Assert.Equal("      | " + new string(' ', cell) + "^~~~", lines[2]);
    }

    private static byte[] Latin1(string text) => Encoding.Latin1.GetBytes(text);

    private Outcome Assemble(string dialect, string line)
    {
        Box.Write("p.asm", dialect == "x8" ? $"\t.ORG 0\n{line}\n\t.END\n" : $"\tORG 0\n{line}\n");
        return Box.Xf8("p.asm", "--dialect", dialect);
    }
}
