using Xf8.Images;

namespace Xf8.Cli.Settings;

/// <summary>The settings of the commands that read an image or shape one.</summary>
internal static class ImageSettings
{
    private const string AnAddress = "a hexadecimal address, such as 800, 0x800 or $800";
    private const string ASize = "a count of bytes up to 65536, such as 2048 or 2K";

    public static readonly Setting<Section> Range =
        new("range", "FIRST-LAST", "keep only these addresses", "two hexadecimal addresses in order, such as 800-FFF", Parsers.Range);
    public static readonly Setting<int> Fill =
        new("fill", "BYTE", "fill the gaps with this byte (FF)", "a hexadecimal byte, such as FF", Parsers.Hex(0xFF));
    public static readonly Setting<int> RomSize = new("rom-size", "N", "more than N bytes is an error", ASize, Parsers.Size);
    public static readonly Setting<int> Pad = new("pad", "N", "the same, and fewer are filled up to a ROM of N", ASize, Parsers.Size);

    public static readonly SettingGroup Rom = new("ROM", [Range, Fill, RomSize, Pad]);

    public static readonly Setting<InputFormat> From =
        new("from", "FORMAT", "the input's format, if its content is not to decide", CommonSettings.InputFormatNames, Parsers.InputFormat)
        {
            OptionOnly = true,
        };
    public static readonly Setting<int> Origin =
        new("org", "ADDR", "where a raw input starts", AnAddress, Parsers.Hex(0xFFFF)) { OptionOnly = true };
    public static readonly Setting<int> Entry =
        new("entry", "ADDR", "code starts here too", AnAddress, Parsers.Hex(0xFFFF)) { OptionOnly = true, Repeats = true };

    public static RomLayout ForRom(this SettingValues settings) => new()
    {
        Range = settings.Last(Range),
        Fill = (byte?)settings.Last(Fill),
        Size = settings.Last(RomSize),
        PaddedSize = settings.Last(Pad),
    };
}
