using Xf8.Images;
using Xf8.Processors.F8;

namespace Xf8.Platforms;

/// <summary>The Channel F console: its BIOS below 0800, a cartridge above, and the RAM that homebrew cartridges bring.</summary>
internal sealed class ChannelFPlatform : Platform
{
    /// <summary>The BIOS enters a cartridge if its first byte is the mark.</summary>
    public const int Cartridge = 0x800, CartridgeEntry = 0x802;

    public const byte CartridgeMark = 0x55;

    /// <summary>A padded file may hold a signature or a checksum among its filler.</summary>
    private const int StrayBytesInPadding = 64;

    public static readonly ChannelFPlatform Instance = new();

    /// <summary>The RAM of the Schach cartridge, which emulators and flash cartridges give every program.</summary>
    public static Section CartridgeRam => new(0x2800, 0x800);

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
        new(0x107, "PUSHK") { Reads = K, Destroys = RegisterSet.Of(7), StackBytes = 2 },
        new(0x11E, "POPK") { Returns = K, Destroys = RegisterSet.Of(7) },
        new(0x679, "DRAWCH")
        {
            Reads = RegisterSet.Range(0, 2),
            Returns = RegisterSet.Of(1),
            Destroys = RegisterSet.Of(0) | DrawingRegisters,
            DestroyedBitsOfR0 = 0xC0,
            StackBytes = 2,
        },
    ];

    private static RegisterSet K => RegisterSet.Range(RegisterFile.K, RegisterFile.K + 1);

    private static RegisterSet DrawingRegisters =>
        RegisterSet.Range(5, 8) | K | RegisterSet.Range(52, 54) | RegisterSet.Of(CpuRegisters.Dc0);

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
            for (int address =
                Math.Max(range.Address, CartridgeRam.Address); address < Math.Min(range.End, CartridgeRam.End); address++)
            {
                hidden.Add(address);
            }
        }

        int first = hidden.FindIndex(address => image[address] is not (0 or RomLayout.Erased));
        first = first >= 0 ? first : hidden.FindIndex(address => image[address] != image[hidden[0]]);
        return first >= 0 ? hidden[first] : null;
    }
}
