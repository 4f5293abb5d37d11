using System.IO.Compression;
using CsCheck;
using Xf8.Images;
using Xf8.Tests.Graphics;
using Xf8.Tests.Releases;

namespace Xf8.Tests.Testing;

public sealed class PictureTests : CommandTest
{
    private const string Dot = "; xf8: test dot runs 0.01: pixel[10,20]=DOT -> screen == \"p/a.png\"";

    [Fact]
    public void UpdateMakesThePictureThatRunWould()
    {
        Assert.Contains("there is no picture 'p/a.png'", Test(dot: 0).Error);
        Assert.Contains("updated p/a.png", Test(dot: 0, "--update").Succeeded().Output);
        Assert.DoesNotContain("updated", Test(dot: 0, "--update").Succeeded().Output);
        Box.Xf8("run", "a.asm", "-DDOT=0", "--screenshot", "run.png").Succeeded();
        Assert.Equal(Box.Bytes("run.png"), Box.Bytes("p/a.png"));
    }

    [Fact]
    public void WrongPictureLeavesTheScreenAndTheDifference()
    {
        Test(dot: 0, "--update").Succeeded();
        byte[] expected = Box.Bytes("p/a.png");
        Outcome run = Test(dot: 1);
        Assert.Contains("in 1 pixel, the first at pixel[10,20]", run.Error);
        Assert.Equal(1, run.Status);
        Assert.Equal(expected, Box.Bytes("p/a.png"));
        Assert.Equal("101010FDFDFD101010", PngPixels.Rows(Box.Bytes("p/a.actual.png"))[16][(5 * 6)..(8 * 6)]);
        Assert.Equal("E0E0E0FF3153E0E0E0", PngPixels.Rows(Box.Bytes("p/a.diff.png"))[16][(5 * 6)..(8 * 6)]);
    }

    [Fact]
    public void EnlargedPictureKeepsItsSize()
    {
        Test(dot: 0, "--update");
        Box.Xf8("run", "a.asm", "-DDOT=0", "--screenshot", "p/a.png", "--scale", "3").Succeeded();
        Test(dot: 0).Succeeded();
        Test(dot: 1, "--update").Succeeded();
        Assert.Equal(3 * 58, PngPixels.Rows(Box.Bytes("p/a.png")).Count);
        Test(dot: 1).Succeeded();
    }

    [Fact]
    public void PictureMayHaveBeenSavedWithAPalette()
    {
        const int RowBytes = 14;
        byte[] rows = new byte[58 * RowBytes];
        rows[(16 * RowBytes) + 1] = 0x80 >> 6;
        Box.Write("p/a.png", Png(102, 58, rows));
        Test(dot: 1).Succeeded();
        Assert.Equal(1, Test(dot: 0).Status);
    }

    [Theory]
    [InlineData(0, "not a PNG file")]
    [InlineData(8, "is 8 by 8 pixels")]
    [InlineData(5000, "2048 at most")]
    public void UpdateLeavesAnyOtherFileAlone(int side, string words)
    {
        byte[] other = side == 0 ? [.. "notes"u8] : Png(side, side, new byte[16]);
        Box.Write("p/a.png", other);
        Assert.Contains(words, Test(dot: 0, "--update").Error);
        Assert.Equal(other, Box.Bytes("p/a.png"));
    }

    [Theory]
    [InlineData(" incbin \"p/a.png\"", 1, "--update")]
    [InlineData("", 0, "--junit p/a.png")]
    [InlineData("", 1, "--update --junit p/a.png")]
    public void NoOutputReplacesAnInput(string line, int dot, string options)
    {
        Test(dot: 0, "--update");
        byte[] picture = Box.Bytes("p/a.png");
        Assert.Equal(2, Test(dot, options, line).Status);
        Assert.Equal(picture, Box.Bytes("p/a.png"));
    }

    [Fact]
    public void TwoTestsCannotBothUpdateOnePicture() =>
        Assert.EndsWith("1 passed, 1 failed\n", Test(dot: 0, "--update", Dot.Replace("DOT", "1")).Output);

    /// <summary>The checksums are right, so the damage reaches the decoder.</summary>
    [Fact]
    public void DamagedFileIsReadOrRefused()
    {
        int read = 0;
        Gen<byte[]> forms = Gen.Select(
            Gen.OneOfConst<byte>(0, 1, 2, 3, 4, 8, 16), Gen.Byte[0, 7], Gen.Byte[0, 1],
            (depth, colourType, interlace) => new byte[] { depth, colourType, 0, 0, interlace });
        Gen.Select(Gen.Int[0, 9], Gen.Int[0, 9], Gen.Byte[0, 5].Array[0, 400], forms, Png).Check(3000, file =>
        {
            Exception? fault = Record.Exception(() => PngReader.Read(file));
            Assert.True(fault is null or InvalidDataException, fault?.ToString());
            read += fault is null ? 1 : 0;
        });
        Assert.InRange(read, 100, 2900);
        Assert.Throws<InvalidDataException>(() => PngReader.Read(Png(8, 8, new byte[1 << 20])));
        Assert.Throws<InvalidDataException>(() => PngReader.Read(Png(8, 8, new byte[16])[..^13]));
    }

    /// <summary>As a rule with one bit for a pixel, which is black or white.</summary>
    private static byte[] Png(int width, int height, byte[] rows, byte[]? form = null)
    {
        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            deflate.Write(rows);
        }

        return
        [
            .. Convert.FromHexString("89504E470D0A1A0A"),
            .. TestPng.Chunk("IHDR", [.. TestPng.Number(width), .. TestPng.Number(height), .. form ?? [1, 3, 0, 0, 0]]),
            .. TestPng.Chunk("tEXt", [.. "Software\0paint"u8]),
            .. TestPng.Chunk("PLTE", Convert.FromHexString("101010FDFDFD")),
            .. TestPng.Chunk("IDAT", packed.ToArray()),
            .. TestPng.Chunk("IEND", []),
        ];
    }

    private Outcome Test(int dot, string options = "", string lastLine = "")
    {
        Box.Write("a.asm", $" processor f8\n org $800\n dc $55, 0\n{Dot}\nf br f\n{lastLine}\n");
        return Box.Xf8(["test", "a.asm", $"-DDOT={dot}", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
    }
}
