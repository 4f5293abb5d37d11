using Xf8.Images;
using Xf8.Processors.F8;

namespace Xf8.Platforms;

/// <summary>The Channel F console: its BIOS below 0800, a cartridge above, and the RAM that homebrew cartridges bring.</summary>
internal sealed class ChannelFPlatform : Platform
{
    /// <summary>The BIOS enters a cartridge if its first byte is the mark.</summary>
    public const int Cartridge = 0x800, CartridgeEntry = 0x802;

    public const byte CartridgeMark = 0x55;

    /// <summary>The console's ports, by what a write does. Read, the first three give the buttons and the two controllers.</summary>
    public const int ControlPort = 0, ColourPort = 1, ColumnPort = 4, RowPort = 5;
    public const int WritePixelBit = 0x20, BlockControllersBit = 0x40;

    /// <summary>The tone is in the top two bits of the row port.</summary>
    public const int ToneShift = 6;

    /// <summary>The video memory, and the part of it that shows, which starts so many pixels from its left and its top.</summary>
    public const int VideoColumns = 128, VideoRows = 64, ScreenWidth = 102, ScreenHeight = 58, ScreenMargin = 4;

    /// <summary>A pixel's width over its height, when the picture fills a television of 4 by 3.</summary>
    public const double PixelAspect = 4.0 / 3 * ScreenHeight / ScreenWidth;

    /// <summary>The BIOS keeps a stack in the scratchpad. This register holds the number of the first free one.</summary>
    public const int StackPointer = 59, StackBottom = 40;

    private const int Black = 0x101010, White = 0xFDFDFD, Red = 0xFF3153, Green = 0x02CC5D, Blue = 0x4B3FF3;
    private const int Grey = 0xE0E0E0, LightGreen = 0x91FFA6, LightBlue = 0xCED0FF;

    /// <summary>A padded file may hold a signature or a checksum among its filler.</summary>
    private const int StrayBytesInPadding = 64;

    public static readonly ChannelFPlatform Instance = new();

    /// <summary>The RAM of the Schach cartridge, which emulators and flash cartridges give every program.</summary>
    public static Section CartridgeRam => new(0x2800, 0x800);

    /// <summary>Two cartridges reach a 2102 RAM, each through one of these pairs.</summary>
    public static ReadOnlySpan<int> Ram2102Ports => [0x20, 0x21, 0x24, 0x25];

    /// <summary>In hertz, for each value of the tone.</summary>
    public static ReadOnlySpan<int> ToneFrequencies => [0, 1000, 500, 125];

    public override string Name => "channel-f";

    /// <summary>That of an NTSC console.</summary>
    public override int ClockRate => 1_789_772;

    public override IReadOnlyList<BiosRoutine> BiosRoutines => field ??=
    [
        new(0x8F, "DELAY") { Reads = RegisterSet.Of(5), Returns = RegisterSet.Range(5, 6) },
        new(0xD0, "CLRSCR")
        {
            Reads = RegisterSet.Of(3),
            Destroys = RegisterSet.Range(0, 3) | DrawingRegisters | RegisterSet.Of(CpuRegisters.Is),
            StackBytes = 4,
        },
        new(0x107, "PUSHK") { Reads = K, Destroys = RegisterSet.Of(7), StackBytes = 2, StackChange = 2 },
        new(0x11E, "POPK") { Returns = K, Destroys = RegisterSet.Of(7), StackChange = -2 },
        new(0x679, "DRAWCH")
        {
            Reads = RegisterSet.Range(0, 2),
            Returns = RegisterSet.Of(1),
            Destroys = RegisterSet.Of(0) | DrawingRegisters,
            DestroyedBitsOfR0 = 0xC0,
            StackBytes = 2,
        },
    ];

    public override string? DescribePort(int port) => port switch
    {
        ControlPort => "Write: bit 5 plots the pixel, and bit 6 blocks the left controller, and pull and push of the right. "
            + "Read, after writing 0: the console's buttons 1 to 4 in bits 0 to 3, where 0 means pressed.",
        ColourPort => $"Write: the pixel's value in bits 7 and 6, inverted. {DescribeController("right")}",
        ColumnPort => $"Write: the pixel's column in bits 6 to 0, inverted. {DescribeController("left")}",
        RowPort => "Write: the pixel's row in bits 5 to 0, inverted, and the tone in bits 7 and 6.",
        _ when Ram2102Ports.Contains(port) => "One of the two ports through which a cartridge reaches a 2102 RAM.",
        _ => null,
    };

    private static RegisterSet K => RegisterSet.Range(RegisterFile.K, RegisterFile.K + 1);

    private static RegisterSet DrawingRegisters =>
        RegisterSet.Range(5, 8) | K | RegisterSet.Range(52, 54) | RegisterSet.Of(CpuRegisters.Dc0);

    /// <summary>Four palettes of four RGB colours.</summary>
    public static ReadOnlySpan<int> Palettes =>
        [Black, White, White, White, LightBlue, Blue, Red, Green, Grey, Blue, Red, Green, LightGreen, Blue, Red, Green];

    /// <summary>Two columns beyond the edge of the screen choose the palette for a row of the video memory.</summary>
    public static int PaletteOf(ReadOnlySpan<byte> row) => (row[126] & 2) | (row[125] >> 1);

    /// <summary>The RGB colour of a pixel's value.</summary>
    public static int ColourOf(int palette, int value) => Palettes[(palette * 4) + value];

    /// <summary>A larger ROM that starts at 0 may well hold the mark's byte there by chance.</summary>
    public static bool IsCartridge(MemoryImage image) => image[Cartridge] == CartridgeMark && image.LowestAddress == Cartridge;

    /// <summary>Where a raw image starts if nothing says so.</summary>
    public static int UsualOrigin(ReadOnlySpan<byte> raw) =>
        raw is [CartridgeMark, _, _, ..] && raw.Length <= MemoryImage.Size - Cartridge ? Cartridge : Reset;

    /// <summary>Whether these are a cartridge's bytes, padded so far that from 0800 they would pass the end of memory.</summary>
    public static bool IsPaddedAbove(ReadOnlySpan<byte> raw)
    {
        if (raw is not [CartridgeMark, ..] || raw.Length is <= MemoryImage.Size - Cartridge or > MemoryImage.Size)
        {
            return false;
        }

        ReadOnlySpan<byte> tail = raw[^Cartridge..];
        return tail.Length - tail.Count(tail[0]) <= StrayBytesInPadding;
    }

    /// <summary>Whether these are the bytes from address 0, with filler in place of the BIOS and a cartridge above it.</summary>
    public static bool IsPaddedBelow(ReadOnlySpan<byte> raw) =>
        raw.Length > CartridgeEntry && raw[Cartridge] == CartridgeMark && raw[0] is 0 or RomLayout.Erased
            && !raw[..Cartridge].ContainsAnyExcept(raw[0]);

    /// <summary>The cartridge in an image that starts at 0 only because it is padded. Null for any other image.</summary>
    public static MemoryImage? WithoutPadding(MemoryImage image)
    {
        if (image.FilledRanges() is not [{ Address: Reset } whole])
        {
            return null;
        }

        ReadOnlySpan<byte> raw = image[whole];
        if (!IsPaddedAbove(raw) && !IsPaddedBelow(raw))
        {
            return null;
        }

        MemoryImage cartridge = image.WithoutBytes();
        cartridge.Add(Cartridge, IsPaddedAbove(raw) ? raw[..(MemoryImage.Size - Cartridge)] : raw[Cartridge..]);
        return cartridge;
    }

    /// <summary>The first address at which the cartridge's RAM hides a byte of its ROM. Mere padding does not count.</summary>
    public static int? FirstHiddenByte(MemoryImage image)
    {
        List<int> hidden = [];
        foreach (Section range in image.FilledRanges())
        {
            int end = Math.Min(range.End, CartridgeRam.End);
            for (int address = Math.Max(range.Address, CartridgeRam.Address); address < end; address++)
            {
                hidden.Add(address);
            }
        }

        int first = hidden.FindIndex(address => image[address] is not (0 or RomLayout.Erased));
        first = first >= 0 ? first : hidden.FindIndex(address => image[address] != image[hidden[0]]);
        return first >= 0 ? hidden[first] : null;
    }

    private static string DescribeController(string side) =>
        $"Read, after writing 0: the {side} controller, where 0 means pressed. "
        + "Bits 0 to 7 are right, left, back, forward, anticlockwise, clockwise, pull and push.";
}
