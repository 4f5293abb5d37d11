using System.Text;
using static Xf8.Tests.Support.Memory;

namespace Xf8.Tests.Images;

/// <summary>The containers here are laid out from the format's description.</summary>
public sealed class ContainerTests : CommandTest
{
    /// <summary>A cartridge that puts 3 in r0 and halts.</summary>
    private const string Game = "552B735090FF";

    private const int Rom = 0, Ram = 1, Led = 2;

    private static readonly byte[] Header =
        [.. "CHANNEL F       "u8, 0x30, 0, 0, 0, 0, 1, 5, 0, .. new byte[8], 4, .. "game"u8, .. new byte[11]];

    private static readonly byte[] Simple = [.. Header, .. Packet(Rom, 0x800, Game)];

    public static TheoryData<byte[], string> Sound => new()
    {
        { Simple, "0800: 55 2B 73 50 90 FF" },
        { [.. Header, .. Packet(Rom, 0x3000, "01"), .. RamPacket(16), .. Packet(Led, 0x3800, "02")], "3000: 01, 3800: 02" },
        { [.. Header, .. RamPacket(0x810), .. Packet(Rom, 0x3000, "01"), .. Packet(Rom, 0x4000, "")], "3000: 01" },
        { [.. Header, .. Packet(Rom, 0xFFFF, "01"), 0x1A, 0x1A], "FFFF: 01" },
    };

    public static TheoryData<byte[], string> Damaged => new()
    {
        { Simple[..0x14], "header" },
        { Simple[..0x38], "no whole CHIP packet" },
        { Simple[..0x43], "file ends" },
        { Changed(0x13, 0xFF), "header" },
        { Changed(0x15, 2), "version 2" },
        { Changed(0x34, 0), "gives its length as 0" },
        { Changed(0x38, 9), "type 9" },
        { Changed(0x3A, 1), "bank 1" },
        { [.. Header, .. Packet(Rom, 0xFFFF, "0102")], "past FFFF" },
        { [.. Simple, .. Packet(Rom, 0x801, "00")], "0801" },
    };

    [Theory]
    [MemberData(nameof(Sound))]
    public void PacketsGiveTheImage(byte[] container, string image)
    {
        Box.Write("game", container);
        Outcome run = Box.Xf8("convert", "game", "-o", "-", "-f", "hex").Succeeded();
        Assert.Equal(image, PlainReaders.IntelRecords(run.Output).Describe());
    }

    [Theory]
    [MemberData(nameof(Damaged))]
    public void DamageIsRefusedWithItsPlace(byte[] container, string cause)
    {
        Box.Write("game.chf", container);
        Outcome run = Box.Xf8("convert", "game.chf", "-o", "out.hex");
        Assert.Matches($"E:RF: .*offset .*{cause}", run.Error);
        Assert.Equal((1, "game.chf"), (run.Status, Assert.Single(Box.Files)));
    }

    [Fact]
    public void FormatOptionWritesTheContainerAndTheExtensionAloneDoesNot()
    {
        Box.Write("game.hex", Intel(0x800, Game) + EndRecord);
        Box.Xf8("convert", "game.hex", "-f", "chf", "-o", "packed.chf").Succeeded();
        Box.Xf8("convert", "game.hex", "-o", "raw.chf").Succeeded();
        Assert.Equal([.. Simple, .. RamPacket(16)], Box.Bytes("packed.chf"));
        Assert.Equal(Convert.FromHexString(Game), Box.Bytes("raw.chf"));
    }

    [Fact]
    public void ConversionKeepsTheTitleAndTheRam()
    {
        byte[] container = [.. Simple, .. RamPacket(16, address: 0x4000)];
        Box.Write("other.chf", container);
        Assert.Equal(container, Box.Xf8("convert", "other.chf", "-f", "chf", "-o", "-").Succeeded().Bytes);
    }

    [Fact]
    public void AllOfMemoryFits()
    {
        byte[] memory = [.. Enumerable.Range(0, 0x10000).Select(address => (byte)(address % 251))];
        Box.Write("all.bin", memory);
        Box.Xf8("convert", "all.bin", "-f", "chf", "-o", "all.chf").Succeeded();
        Assert.Equal(memory, Box.Xf8("convert", "all.chf", "-f", "bin", "-o", "-").Succeeded().Bytes);
    }

    [Fact]
    public void RawCartridgeWithNoOriginGetsAWarning()
    {
        Box.Write("game.bin", Convert.FromHexString(Game));
        Assert.Matches("W:FG.*--org 800", Box.Xf8("convert", "game.bin", "-f", "chf", "-o", "game.chf").Error);
    }

    [Theory]
    [InlineData("game.chf")]
    [InlineData("game")]
    public void RunAndDisSeeWhatTheySeeInTheRecords(string name)
    {
        Box.Write(name, Simple);
        Box.Write("game.hex", Intel(0x800, Game) + EndRecord);
        Assert.Equal(Box.Xf8("run", "game.hex", "--state", "-").Output, Box.Xf8("run", name, "--state", "-").Output);
        Assert.Contains("LIS", Box.Xf8("dis", name).Succeeded().Output);
    }

    [Fact]
    public void FromNamesTheContainerOrRawBytes()
    {
        Box.Write("game.chf", Simple);
        Box.Write("raw.chf", Convert.FromHexString(Game));
        Assert.Equal(Simple, Box.Xf8("convert", "game.chf", "--from", "bin", "-f", "bin", "-o", "-").Succeeded().Bytes);
        Assert.Contains("does not start with CHANNEL F", Box.Xf8("convert", "raw.chf", "--from", "chf", "-o", "out.hex").Error);
    }

    private static byte[] Packet(int chip, int address, string hex)
    {
        byte[] data = Convert.FromHexString(hex);
        int padding = -data.Length & 15;
        return [.. PacketHeader(16 + data.Length + padding, chip, address, data.Length), .. data, .. new byte[padding]];
    }

    private static byte[] RamPacket(int statedLength, int address = 0x2800) => PacketHeader(statedLength, Ram, address, 0x800);

    private static byte[] PacketHeader(int length, int chip, int address, int size)
    {
        int[] words = [length, 0, chip, 0, address, size];
        return [.. Encoding.ASCII.GetBytes("CHIP"), .. words.SelectMany(word => new[] { (byte)word, (byte)(word >> 8) })];
    }

    private static byte[] Changed(int offset, byte value)
    {
        byte[] container = [.. Simple];
        container[offset] = value;
        return container;
    }
}
