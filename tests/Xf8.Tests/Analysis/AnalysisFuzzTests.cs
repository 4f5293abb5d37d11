using System.Text;
using CsCheck;

namespace Xf8.Tests.Analysis;

/// <summary>A mutated source seldom assembles, so these programs are made to: they reach check, dis and run.</summary>
public sealed class AnalysisFuzzTests : CommandTest
{
    /// <summary>Sections crowd around the vectors and the cartridge's entry, so that relocated ones overlap.</summary>
    private static readonly Gen<int> Address =
        Gen.Select(Gen.OneOfConst(0, 0x1C, 0x9C, 0x800, 0xFF00), Gen.Int[0, 8], (start, offset) => start + offset);

    private static readonly Gen<string> Target =
        Gen.OneOf(Address, Gen.OneOfConst(0x8F, 0xD0, 0x107, 0x11E, 0x679)).Select(address => $"{address}");

    private static readonly Gen<string> Statement = Gen.OneOf(
        Gen.Select(Gen.OneOfConst("pi", "jmp", "dci", "dc.w"), Target, (word, target) => $"{word} {target}"),
        Gen.Select(Gen.OneOfConst("br", "bz", "bnz", "br7"), Gen.Int[0, 9], (word, distance) => $"{word} .+{distance}"),
        Gen.Select(Gen.OneOfConst("li", "dc.b", "out", "res 3,"), Gen.Byte, (word, value) => $"{word} {value}"),
        Gen.OneOfConst(
            "ei", "pop", "pk", "lr k,p", "lr p,k", "lr p0,q", "lr q,dc", "lm", "adc", "outs 12", "outs 13", "lr a,7", "lr s,a"));

    private static readonly Gen<(int? Relocation, List<string> Statements)[]> Sections =
        Gen.Select(Address.Nullable(), Statement.List[1, 8]).Array[1, 6];

    [Fact]
    public void ProgramsThatAssembleAreCheckedDisassembledAndRun()
    {
        int scale = int.TryParse(Environment.GetEnvironmentVariable("XF8_FUZZ_SCALE"), out int given) ? given : 1;
        Gen.Select(Gen.Bool, Sections).Check(150 * scale, sample =>
        {
            string source = Source(sample.Item1, sample.Item2);
            Box.Write("a.asm", source);
            Assert.True(Box.Xf8("a.asm", "-o", "a.hex").Status == 0, source);
            Assert.True(Box.Xf8("check", "a.asm").Status == 0, source);
            Assert.True(Box.Xf8("run", "a.asm", "--max-clocks", "3500", "--trace", "trace.txt").Status is 0 or 1, source);

            Box.Xf8("dis", "a.hex", "-o", "back.ms").Succeeded();
            Box.Xf8("back.ms", "-o", "back.hex", "-w").Succeeded();
            Assert.Equal(Box.Text("a.hex"), Box.Text("back.hex"));
        });
    }

    private static string Source(bool isCartridge, (int? Relocation, List<string> Statements)[] sections)
    {
        int[] origins = isCartridge ? [0x802, 0x840, 0x880, 0x8C0, 0x900, 0x940] : [0, 0x1C, 0x60, 0x9C, 0x100, 0x140];
        var source = new StringBuilder(" processor f8\n").Append(isCartridge ? " org $800\n dc.b $55,0\n" : "");
        foreach (((int? relocation, List<string> statements), int origin) in sections.Zip(origins))
        {
            string start = relocation is null ? $" org {origin}\n" : $" org {origin}\n rorg {relocation}\n";
            source.Append(start).AppendJoin("", statements.Select(statement => $" {statement}\n"));
            source.Append(relocation is null ? "" : " rend\n");
        }

        return source.ToString();
    }
}
