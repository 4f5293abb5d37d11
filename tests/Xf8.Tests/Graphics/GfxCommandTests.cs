using CsCheck;
using Xf8.Tests.Releases;

namespace Xf8.Tests.Graphics;

/// <summary>In pictures, k, l, e and a are black, light blue, grey and light green, and a dot is transparent.</summary>
public sealed class GfxCommandTests : CommandTest
{
    private const string Sprite = "lBRGB kWkWW GReeB aaaaR";
    private const string SpriteBytes = "1B40" + "1140" + "E040" + "0080" + "01000203";

    [Theory]
    [InlineData(Sprite, "", SpriteBytes)]
    [InlineData(Sprite, "--no-palettes", "1B401140E0400080")]
    [InlineData(Sprite, "--mask", "7858C808")]
    [InlineData("RB .G", "", "9030" + "0202")]
    [InlineData("RB aG .. kW kk", "", "9030001000" + "0303000000")]
    [InlineData("k.kkkkkke .R.......", "--mask", "BF80" + "4000")]
    [InlineData("kwk wkw", "--mask --transparent #ffffff", "A040")]
    [InlineData("BBRR BeRe GGll Gell", "--cell 2x2", "5040" + "A080" + "F0C0" + "0000" + "0202" + "0202" + "0202" + "0101")]
    [InlineData("WkkW kWWk", "--cell 2X2 --mask", "8040" + "4080")]
    [InlineData("BBRR BBRR", "--scale 2", "60" + "02")]
    [InlineData("BBRR BBRR", "--scale 1 --no-palettes", "5A5A")]
    [InlineData("RR RR", "--no-palettes", "A0A0")]
    public void PixelsAreRowsOfBitsFromTheLeft(string picture, string options, string bytes) =>
        Assert.Equal(bytes, Convert.ToHexString(Gfx(TestPng.Of(picture), options).Succeeded().Bytes));

    [Theory]
    [InlineData(TestPng.Indexed, 4)]
    [InlineData(TestPng.Indexed, 8)]
    [InlineData(TestPng.TrueColour, 8)]
    [InlineData(TestPng.TrueColour, 16)]
    [InlineData(TestPng.TrueColourWithAlpha, 16)]
    public void EveryKindOfColourFileGivesTheSameBytes(int type, int depth) => Assert.All([false, true], isInterlaced =>
        Assert.Equal(SpriteBytes, Convert.ToHexString(Gfx(TestPng.Of(Sprite, type, depth, isInterlaced)).Succeeded().Bytes)));

    [Theory]
    [InlineData(TestPng.Grey, 1, "kWWk kkkW")]
    [InlineData(TestPng.Grey, 2, "kWWk kkkW")]
    [InlineData(TestPng.Grey, 8, "kWWk kkkW")]
    [InlineData(TestPng.Grey, 16, "kWWk kkkW")]
    [InlineData(TestPng.GreyWithAlpha, 8, ".WWk ..kW")]
    [InlineData(TestPng.GreyWithAlpha, 16, ".WWk ..kW")]
    [InlineData(TestPng.Indexed, 4, ".WWk ..kW")]
    public void GreyAndTransparentFilesAreRead(int type, int depth, string picture) =>
        Assert.Equal("14010000", Convert.ToHexString(Gfx(TestPng.Of(picture, type, depth), "-w").Succeeded().Bytes));

    [Theory]
    [InlineData("")]
    [InlineData("--cell 5x2")]
    public void APictureThatIsTooLargeIsReducedWithANote(string options)
    {
        Outcome run = Gfx(TestPng.Of(Sprite, scale: 30), options);
        Assert.Equal(SpriteBytes, Convert.ToHexString(run.Bytes));
        Assert.Contains("5 by 4 pixels, enlarged 30 times", Assert.Single(run.ErrorLines));
    }

    [Theory]
    [InlineData("BBRR BBRR", "", "5A5A0202", "note N:PX", "--scale 2")]
    [InlineData("re", "-Werror", "8002", "note N:PX", "FF0000 at 0,0 as red")]
    [InlineData("WWk", "--mask", "C0", "note N:PX", "--transparent FFFFFF")]
    [InlineData("Ry", "", "8003", "warning W:PX", "FFFF00 at 1,0 as light green")]
    public void WhatWasChosenIsSaid(string picture, string options, string bytes, string code, string words)
    {
        Outcome run = Gfx(TestPng.Of(picture), options);
        Assert.Equal((0, bytes), (run.Status, Convert.ToHexString(run.Bytes)));
        Assert.Contains(code, run.ErrorLines[0]);
        Assert.Contains(words, run.ErrorLines[0]);
    }

    [Theory]
    [InlineData("eee eRW", "", "row 1 of 'p.png', which has grey (E0E0E0, at x=0), red (FF3153, at x=1) and white (FDFDFD, at x=2)")]
    [InlineData("eela", "--cell 2x1", "light blue (CED0FF, at x=2) and light green (91FFA6, at x=3)")]
    [InlineData("kB kB kB kB kB kB kB", "", "nor 2 more rows")]
    [InlineData("eee", "--cell 2x1", "no whole number of cells of 2 by 1")]
    [InlineData("eee", "--scale 2", "not enlarged 2 times")]
    [InlineData("ee eR", "--scale 2", "the pixel at 1,1")]
    [InlineData("Ry", "-Werror --strict", "W:PX")]
    public void AFaultIsNamedAndNothingIsWritten(string picture, string options, string words)
    {
        Outcome run = Gfx(TestPng.Of(picture), options);
        Assert.Equal((1, ""), (run.Status, run.Output));
        Assert.Contains(words, run.Error);
    }

    [Fact]
    public void SizesHaveLimits()
    {
        Assert.Equal((32 * 64) + 64, Gfx(TestPng.Of("ee", scale: 64)).Succeeded().Bytes.Length);
        Assert.Contains("129 by 1 pixels, and the video memory holds 128 by 64", Gfx(TestPng.Of(new string('e', 129))).Error);
        Assert.Contains("can address 65536", Gfx(TestPng.Of("e", scale: 200), "--cell 1x1").Error);
        Gfx(TestPng.Of(new string('e', 2049))).Refused("2049 by 1", "2048");
    }

    [Fact]
    public void BadFilesAndOptionsAreRefused()
    {
        byte[] png = TestPng.Of(Sprite);
        Gfx("GIF89a"u8.ToArray()).Refused("not a PNG");
        Gfx(png[..^20]).Refused("damaged");
        Gfx(png, "--cell 8").Refused("such as 8x8");
        Gfx(png, "--cell 0x8").Refused("such as 8x8");
        Gfx(png, "--transparent red").Refused("FF00FF");
        Gfx(png, "--name a;b").Refused("a letter");
        Gfx(png, "--name OP --dialect x8").Refused("choose another");
        Box.Xf8("gfx", "p.png").Refused("no output file");
        Box.Xf8("gfx", "p.png", "-o", "p.png").Refused("also an input");
    }

    [Fact]
    public void ADamagedFileWithRightChecksumsGetsAMessageOrIsRead()
    {
        byte[][] files = [TestPng.Of(Sprite, TestPng.Indexed, 4), TestPng.Of(Sprite, TestPng.TrueColour, 16, isInterlaced: true)];
        Gen<byte> values = Gen.OneOf(Gen.Byte[0, 16], Gen.Byte);
        Gen.Select(Gen.OneOfConst(files), Gen.Select(Gen.Int[0, 999], values).Array[1, 2]).Check(1000, trial =>
        {
            Outcome run = Gfx(TestPng.Damage(trial.Item1, trial.Item2));
            Assert.True(run.Status == 0 ? run.Bytes.Length > 0 : run.Error.Contains("'p.png'", StringComparison.Ordinal), run.Error);
        });
    }

    [Theory]
    [InlineData("x8", " .BIN", " .BYTE WPLAYER,HPLAYER,SPLAYER,NPLAYER,PPLAYER-PLAYER\n .END")]
    [InlineData("x8", " .DECM", " .BYTE WPLAYER,HPLAYER,SPLAYER,NPLAYER,PPLAYER-PLAYER\n .END")]
    [InlineData("x8", " .HEX", " .BYTE WPLAYER,HPLAYER,SPLAYER,NPLAYER,PPLAYER-PLAYER\n .END")]
    [InlineData("dasm", " processor f8\n org 0", " dc.b player_width,player_height,player_size,player_count,player_palettes-player")]
    [InlineData("as", " cpu f3850\n radix 2", " db player_width,player_height,player_size,player_count,player_palettes-player")]
    [InlineData("as", " cpu f3850\n radix 16", " db player_width,player_height,player_size,player_count,player_palettes-player")]
    [InlineData("fairchild", " ORG 0", " DC PLAYER_WIDTH,PLAYER_HEIGHT,PLAYER_SIZE,PLAYER_COUNT\n DC PLAYER_PALETTES-PLAYER")]
    public void SourceGivesTheSameBytesAndTheSizes(string dialect, string before, string after)
    {
        Box.Write("player.png", TestPng.Of(string.Join(' ', Enumerable.Repeat("GGGGBReGGRRBeGBRRBBGeeGRBGGRRBBe", 10))));
        foreach ((string cell, byte[] sizes) in new (string, byte[])[] { ("32x10", [32, 10, 80, 1, 80]), ("8x5", [8, 5, 10, 8, 80]) })
        {
            byte[] raw = Box.Xf8("gfx", "player.png", "--cell", cell, "-o", "-").Succeeded().Bytes;
            string source = Box.Xf8("gfx", "player.png", "--cell", cell, "--dialect", dialect, "-o", "-").Succeeded().Output;
            Box.Write("all.s", $"{before}\n{source}{after}\n");
            Assert.Equal([.. raw, .. sizes], Box.Xf8("all.s", "--dialect", dialect, "-f", "bin", "-o", "-").Succeeded().Bytes);
        }
    }

    [Theory]
    [InlineData("my ship.png", "a.ms", "\nMYSHIP ")]
    [InlineData("my ship.png", "a.asm", "\nmy_ship ")]
    [InlineData("8x8.png", "a.h", "\npic8x8 ")]
    [InlineData("a.png", "a.inc", "\npica ")]
    [InlineData("op.png", "a.ms", "\nPICOP ")]
    public void TheLabelComesFromThePicturesName(string picture, string output, string label)
    {
        Box.Write(picture, TestPng.Of(Sprite));
        Box.Xf8("gfx", picture, "-o", output).Succeeded();
        Assert.Contains(label, Box.Text(output));
    }

    [Fact]
    public void APictureThatIsDrawnGivesAScreenshotEqualToIt()
    {
        Gen<string> row = Gen.OneOfConst("kW", "lBRG", "eBRG", "aBRG", "BRG")
            .SelectMany(letters => Gen.String[Gen.Char[letters], 102, 102]);
        Box.Write("draw.ms", File.ReadAllText(Repository.PathOf("tests/Xf8.Tests/Graphics/draw.ms")));
        row.Array[58].Check(3, rows =>
        {
            Box.Write("pic.png", TestPng.Of(string.Join(' ', rows), TestPng.Indexed, depth: 4));
            Box.Xf8("gfx", "pic.png", "-o", "pic.ms").Succeeded();
            Box.Xf8("run", "draw.ms", "--seconds", "5", "--screenshot", "shot.png").Succeeded();
            Assert.Equal(
                rows.Select(letters => string.Concat(letters.Select(letter => $"{TestPng.RgbOf(letter):X6}"))),
                PngPixels.Rows(Box.Bytes("shot.png")));
        });
    }

    private Outcome Gfx(byte[] png, string options = "")
    {
        Box.Write("p.png", png);
        return Box.Xf8(["gfx", "p.png", "-o", "-", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
    }
}
