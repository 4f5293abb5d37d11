using System.IO.Compression;
using System.Text;
using CsCheck;
using static Xf8.Tests.Support.Memory;

namespace Xf8.Tests.Images;

public sealed class ZipTests : CommandTest
{
    /// <summary>A cartridge that puts 3 in r0 and halts.</summary>
    private static readonly byte[] Game = [0x55, 0x2B, 0x73, 0x50, 0x90, 0xFF];

    private static readonly byte[] Notes = Encoding.ASCII.GetBytes("Dumped from the cartridge.\n");

    [Theory]
    [InlineData("game.zip", "game.bin")]
    [InlineData("game.zip", "roms/game.u1")]
    [InlineData("game", "game.chf")]
    [InlineData("game.bin", "GAME.ROM")]
    public void EveryCommandReadsTheOneImage(string archive, string entry)
    {
        Box.Write(archive, Zip(("readme.txt", Notes), (entry, Game), ("__MACOSX/._game.bin", [0, 5]), ("box.png", [0x89, 0])));
        Box.Write("plain.bin", Game);
        Assert.Equal(Game, Box.Xf8("convert", archive, "-f", "bin", "-o", "-").Succeeded().Bytes);
        Assert.Equal(Box.Xf8("run", "plain.bin", "--state", "-").Output, Box.Xf8("run", archive, "--state", "-").Output);
        Assert.Matches(@"\.ORG\s+0?800", Box.Xf8("dis", archive).Succeeded().Output);
    }

    [Fact]
    public void BiosMayBeZippedOrInAContainer()
    {
        Box.Write("game.bin", Game);
        Box.Write("bios.bin", [0x77, 0x51, 0x29, 0x08, 0x02]);
        Box.Write("bios.zip", Zip(("bios.bin", Box.Bytes("bios.bin"))));
        Box.Xf8("convert", "bios.bin", "-f", "chf", "-o", "bios.chf").Succeeded();
        string expected = StateWith("bios.bin");
        Assert.Contains("halt", expected);
        Assert.Equal(expected, StateWith("bios.zip"));
        Assert.Equal(expected, StateWith("bios.chf"));
    }

    [Fact]
    public void ZippedRecordsKeepTheirAddressesAndTheirErrorsNameTheEntry()
    {
        string records = Intel(0x100, "20A5") + EndRecord;
        Box.Write("good.zip", Zip(("a.hex", Encoding.ASCII.GetBytes(records))));
        Box.Write("bad.zip", Zip(("a.hex", Encoding.ASCII.GetBytes(records.Replace("A5", "A6")))));
        Assert.Equal(records, Box.Xf8("convert", "good.zip", "-f", "hex", "-o", "-").Succeeded().Output);
        Assert.StartsWith("bad.zip/a.hex:1:1: error E:CS", Box.Xf8("convert", "bad.zip", "-o", "out.hex").Error);
    }

    [Fact]
    public void ArchiveWithoutJustOneImageIsRefused()
    {
        AssertRefused(Zip(), "no image");
        AssertRefused(Zip(("readme.txt", Notes)), "no image, only 'readme.txt'");
        AssertRefused(Zip(("a.bin", Game), ("b.bin", Game)), "2 images: 'a.bin', 'b.bin'");
        AssertRefused(Zip(("a.bin", Zip(("b.bin", Game)))), "another archive");
        AssertRefused(Zip(("a.bin", Game))[..40], "cut short");
    }

    [Fact]
    public void UnpackedSizeIsLimited()
    {
        AssertRefused(Zip(("a.bin", new byte[(4 << 20) + 1])), "limit of 4 MiB");
        AssertRefused(Zip(("a.u1", new byte[3 << 20]), ("a.u2", new byte[3 << 20])), "limit of 4 MiB");
    }

    [Fact]
    public void OneDamagedByteNeverPassesAsOtherBytes()
    {
        byte[] sound = Zip(("game.bin", Game));
        Gen.Select(Gen.Int[4, sound.Length - 1], Gen.Byte).Check(300, sample =>
        {
            byte[] damaged = [.. sound];
            damaged[sample.Item1] = sample.Item2;
            Box.Write("game.zip", damaged);
            Outcome run = Box.Xf8("convert", "game.zip", "-f", "bin", "-o", "-");
            Assert.True(run.Status == 0 ? run.Bytes.SequenceEqual(Game) : run.Error.Contains("E:RE"), $"{sample}: {run.Error}");
        });
    }

    [Fact]
    public void CodeThatStartsWithTheMarkIsRaw()
    {
        byte[] code = [0x50, 0x4B, 0x03, 0x04, 0x90, 0xFF];
        Box.Write("rom", code);
        Outcome run = Box.Xf8("convert", "rom", "-f", "bin", "-o", "-");
        Assert.Equal(code, run.Bytes);
        Assert.Matches("W:FG.*--from bin", run.Error);
        Box.Xf8("convert", "rom", "--from", "zip", "-o", "out.hex").Refused("ZIP");
    }

    [Fact]
    public void FromBinReadsTheArchiveItself()
    {
        Box.Write("game.zip", Zip(("game.bin", Game)));
        Assert.Equal(Box.Bytes("game.zip"), Box.Xf8("convert", "game.zip", "--from", "bin", "-f", "bin", "-o", "-").Succeeded().Bytes);
    }

    private static byte[] Zip(params (string Name, byte[] Content)[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach ((string name, byte[] content) in files)
            {
                ZipArchiveEntry entry = archive.CreateEntry(name);
                entry.LastWriteTime = new DateTimeOffset(1990, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private string StateWith(string bios) => Box.Xf8("run", "game.bin", "--bios", bios, "--state", "-").Output;

    private void AssertRefused(byte[] archive, string cause)
    {
        Box.Write("game.zip", archive);
        Box.Xf8("convert", "game.zip", "-o", "out.hex").Refused("game.zip", cause);
    }
}
