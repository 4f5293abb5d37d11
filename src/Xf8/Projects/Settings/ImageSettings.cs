using Xf8.Images;

namespace Xf8.Projects.Settings;

/// <summary>The settings of the commands that read an image or shape one.</summary>
internal static class ImageSettings
{
    public const string HexPrefix = @"(0[Xx]|\$)?0*", BytePattern = HexPrefix + "[0-9A-Fa-f]{1,2}";
    public const string AddressPattern = HexPrefix + "[0-9A-Fa-f]{1,4}";
    public const string RangePattern = AddressPattern + @"(-|:|\.\.)" + AddressPattern;

    private const string AnAddress = "a hexadecimal address, such as 800, 0x800 or $800";

    public static readonly Setting<Section> Range =
        new("range", "FIRST-LAST", "keep only these addresses", "two hexadecimal addresses in order, such as 800-FFF", Parsers.Range)
        {
            Syntax = new() { Pattern = RangePattern },
        };
    public static readonly Setting<int> Fill =
        new("fill", "BYTE", "fill the gaps with this byte (FF)", "a hexadecimal byte, such as FF", Parsers.Hex(0xFF))
        {
            Syntax = new() { Pattern = BytePattern, Numbers = (0, 99) },
        };
    public static readonly Setting<int> RomSize = Size("rom-size", "more than N bytes is an error");
    public static readonly Setting<int> Pad = Size("pad", "the same, and fewer are filled up to a ROM of N");

    public static readonly Setting<InputFormat> From = new(
        "from", "FORMAT", "the input's format, if its content is not to decide", CommonSettings.InputFormatNames, Parsers.InputFormat)
    {
        Key = KeyKind.None,
    };
    public static readonly Setting<int> Origin =
        new("org", "ADDR", "where a raw input starts", AnAddress, Parsers.Hex(0xFFFF)) { Key = KeyKind.None };
    public static readonly Setting<int> Entry =
        new("entry", "ADDR", "code starts here too", AnAddress, Parsers.Hex(0xFFFF)) { Key = KeyKind.None, Repeats = true };

    public static SettingGroup Rom => new("ROM", [Range, Fill, RomSize, Pad]);

    public static RomLayout ForRom(this SettingValues settings) => new()
    {
        Range = settings.Last(Range),
        Fill = (byte?)settings.Last(Fill),
        Size = settings.Last(RomSize),
        PaddedSize = settings.Last(Pad),
    };

    public static ImageOptions ForImage(this SettingValues settings) => new()
    {
        Format = settings.All(From).LastOrDefault(),
        Origin = settings.Last(Origin),
        KeepsGoodRecords = settings.IsOn(CommonSettings.KeepOutput),
        Warnings = settings.ForWarnings(),
    };

    private static Setting<int> Size(string name, string help) =>
        new(name, "N", help, "a count of bytes up to 65536, such as 2048 or 2K", Parsers.Size)
        {
            Syntax = new()
            {
                Pattern = @"0*([1-9][0-9]{0,3}|[1-6][0-9]{4}|([1-9]|[1-5][0-9]|6[0-4])[Kk])"
                    + @"|(0[Xx]|\$)0*([1-9A-Fa-f][0-9A-Fa-f]{0,3}|10000)",
                Numbers = (1, MemoryImage.Size),
            },
        };
}
