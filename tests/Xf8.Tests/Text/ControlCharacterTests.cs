using CsCheck;

namespace Xf8.Tests.Text;

public sealed class ControlCharacterTests : CommandTest
{
    private const string Controls = "\a\a\a\b\u0001\u0002\v\u001F";

    [Theory]
    [InlineData("x8", "\tNOP\t;@\n\t.END\n")]
    [InlineData("x8", ";@\r\n;@\r\nTOP\tNOP\r\n\t.END\r\n")]
    [InlineData("dasm", " org 0\n/* @\n@ */\n nop ;@\n")]
    [InlineData("fairchild", "*@\n\tORG\t0\n\tNOP\t@\n\tEND\n")]
    [InlineData("as", "\tcpu MK3850\n\tnop ;@\n")]
    public void CommentMayHoldThem(string dialect, string source)
    {
        Box.Write("p.asm", source.Replace("@", Controls, StringComparison.Ordinal));
        Box.Xf8("p.asm", "-o", "p.bin", "--dialect", dialect).Succeeded();
        Assert.Equal([0x2B], Box.Bytes("p.bin"));
    }

    [Fact]
    public void RomThatStartsLikeACommentIsStillBinary() => Gen.Byte.Array[512, 2048].Check(100, rom =>
    {
        rom[0] = (byte)';';
        rom[1] = 0x01;
        rom[2] = 0x02;
        Box.Write("p.asm", rom);
        Box.Xf8("p.asm").Refused("p.asm", "binary");
    });
}
