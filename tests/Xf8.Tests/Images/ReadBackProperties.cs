using System.Text;
using CsCheck;
using Xf8.Tests.Analysis;

namespace Xf8.Tests.Images;

/// <summary>Whatever xf8 writes reads back the same with no --from.</summary>
public sealed class ReadBackProperties : CommandTest
{
    private const int Samples = 200;

    /// <summary>Without their top bit, these are the records' marks, digits and line ends.</summary>
    private static readonly Gen<byte[]> RecordLikeInstruction = Gen.OneOf(
        Gen.Byte[0x30, 0x3A].Select(ds => new[] { ds }),
        Gen.Byte[0x40, 0x46].Select(load => new[] { load }),
        Gen.Byte[0xB0, 0xBA].Select(outs => new[] { outs }),
        Gen.OneOfConst<byte>(0x0A, 0x0D, 0x3A, 0x42, 0x4E, 0x50, 0x53, 0x58, 0xAA, 0xC2, 0xD3, 0xD8).Select(only => new[] { only }),
        Gen.OneOfConst<byte[]>([0x20, 0x0A], [0x20, 0x0D], [0x2A, 0x2A, 0x2A], [0x90, 0xFF], [0x94, 0xF3]));

    private static readonly Gen<byte[]> AnyInstruction = Gen.OneOf(
        Gen.OneOf(Gen.Byte[0x00, 0x1F], Gen.Byte[0x40, 0x4E], Gen.Byte[0x50, 0x5E], Gen.Byte[0x60, 0x7F], Gen.Byte[0xA0, 0xCE])
            .Select(only => new[] { only }),
        Gen.Select(Gen.OneOf(Gen.Byte[0x20, 0x27], Gen.Byte[0x90, 0x9F]), Gen.Byte, (opcode, operand) => new[] { opcode, operand }),
        Gen.Select(Gen.Byte[0x28, 0x2A], Gen.Byte[0, 0x0F], Gen.Byte, (opcode, high, low) => new[] { opcode, high, low }));

    private static readonly Gen<byte[]> Code = Gen
        .OneOf(RecordLikeInstruction.Array[1, 24], Gen.OneOf(RecordLikeInstruction, AnyInstruction).Array[1, 40])
        .Select(instructions => instructions.SelectMany(bytes => bytes).ToArray());

    private static readonly Gen<string> RawName = Gen.OneOfConst("rom", "rom.bin", "rom.chf", "rom.u1");

    [Theory]
    [InlineData("formulator")]
    [InlineData("bnpf")]
    [InlineData("hex")]
    [InlineData("srec")]
    [InlineData("chf")]
    [InlineData("fairbug")]
    public void ImageWithAddressesReadsBack(string format) => Gen.Select(
        Gen.OneOf(RandomImage.Images, Memory.Scattered(Code), Memory.Scattered(Gen.Byte.Array[1, 2])),
        Gen.OneOfConst("out", "out.mb", "out.hex", "out.bin", "out.chf", "out.txt"),
        Gen.OneOfConst<string[]>([], ["--mark-parity"], ["--org-leader"])).Check(Samples / 5, sample =>
    {
        (SortedDictionary<int, byte> image, string name, string[] options) = sample;
        Box.Write("plain.hex", image.ToIntel());
        Box.Xf8(["convert", "plain.hex", "-o", name, "-f", format, "-w", .. options]).Succeeded();
        Outcome run = Box.Xf8("convert", name, "-o", "-", "-f", "hex").Succeeded();
        SortedDictionary<int, byte> read = PlainReaders.IntelRecords(run.Output);

        // A FAIR-BUG tape does not mark its padding.
        var unpadded = read.Where(cell => format != "fairbug" || cell.Value != 0 || image.ContainsKey(cell.Key)).ToDictionary();
        Assert.Equal(image.Describe(), new SortedDictionary<int, byte>(unpadded).Describe());
    });

    [Theory]
    [InlineData("formulator")]
    [InlineData("fairbug")]
    [InlineData("bnpf")]
    [InlineData("hex")]
    [InlineData("srec")]
    [InlineData("bin")]
    [InlineData("chf")]
    public void EmptyImageReadsBack(string format)
    {
        Box.Write("empty.ms", " .END");
        Box.Xf8("empty.ms", "-o", "out", "-f", format).Succeeded();
        Assert.Empty(Box.Xf8("convert", "out", "-o", "-", "-f", "bin").Succeeded().Bytes);
    }

    [Fact]
    public void ShortRawCodeReadsBack() =>
        Gen.Select(Code, RawName).Check(Samples * 4, sample => AssertStaysRaw(sample.Item1, sample.Item2));

    [Fact]
    public void RawCodeThatQuotesARecordReadsBack() => Gen.Select(
        AnyInstruction.Array[20, 60],
        Gen.OneOfConst(
            ":00000001FF", ":0000000000", ":0201000020A538", "S9030000FC", "S105010020A534", new string('*', 18),
            "BNNPNNNNNF"),
        Gen.OneOfConst("", "\r\n", "\0"),
        RawName).Check(Samples, sample =>
    {
        (byte[][] instructions, string record, string end, string name) = sample;
        byte[] code = [.. instructions.SelectMany(bytes => bytes)];
        AssertStaysRaw([.. code, .. Encoding.ASCII.GetBytes(end + record + end)], name);
    });

    /// <summary>A doubt may be voiced, but the bytes must be right.</summary>
    private void AssertStaysRaw(byte[] rom, string name)
    {
        Box.Write(name, rom);
        Outcome run = Box.Xf8("convert", name, "-o", "-", "-f", "bin");
        Assert.True(run.Status == 0 && run.Bytes.SequenceEqual(rom), $"{name} holds {Convert.ToHexString(rom)}\n{run.Error}");
        Assert.All(run.ErrorLines, line => Assert.Matches("W:FG.*--from bin", line));
    }
}
