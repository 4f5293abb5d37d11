using System.Text;
using Xf8.Images;
using Xf8.Text;
using static Xf8.Tests.Support.Memory;

namespace Xf8.Tests.Images;

public sealed class StartRecordTests
{
    private static readonly string Hex = Intel(0x100, "20A5"), S1 = Motorola(1, "010020A5");

    public static TheoryData<string, int?> Starts => new()
    {
        { Hex + EndRecord, null },
        { Hex + Intel(0x101, "", 1), 0x101 },
        { Hex + Intel(0, "00100001", 3) + EndRecord, 0x101 },
        { Hex + Intel(0, "00000101", 5) + EndRecord, 0x101 },
        { Hex + Intel(0, "00010101", 5) + EndRecord, null },
        { S1 + Motorola(9, "0000"), null },
        { S1 + Motorola(9, "0101"), 0x101 },
        { S1 + Motorola(8, "000101"), 0x101 },
        { S1 + Motorola(7, "00000101"), 0x101 },
    };

    [Theory]
    [MemberData(nameof(Starts))]
    public void StartRecordGivesTheEntry(string text, int? entry)
    {
        ImageFile found = FormatDetection.Open(new SourceFile("tape", Encoding.ASCII.GetBytes(text)), given: null);
        LoadedImage loaded = ImageReader.Read(found.File, found.Format);
        Assert.Empty(loaded.Diagnostics);
        Assert.Equal(entry, loaded.Image.Entry);
    }
}
