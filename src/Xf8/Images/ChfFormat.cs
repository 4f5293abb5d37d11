using System.Buffers.Binary;
using System.Text;
using System.Text.Unicode;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Images;

/// <summary>
/// The Channel F's cartridge container: a header with a title, then a packet for each chip. Numbers have their low byte first.
/// </summary>
internal sealed class ChfFormat() : ImageFormat("chf", ".chf")
{
    private const int Alignment = 16;
    private const int HeaderLengthAt = 0x10, MajorVersionAt = 0x15, HardwareAt = 0x16, TitleLengthAt = 0x20, TitleAt = 0x21;
    private const int PacketLengthAt = 4, ChipAt = 8, BankAt = 10, AddressAt = 12, SizeAt = 14, PacketHeaderLength = 16;
    private const int MajorVersion = 1;

    /// <summary>The hardware type that has every kind of memory and port, as the simulated console has.</summary>
    private const int Flashcart = 5;

    /// <summary>All that lies above the BIOS. A packet's size has only 16 bits.</summary>
    private const int LargestPacket = 0xF800;

    private static readonly Section SchachRam = new(0x2800, 0x800);

    private enum Chip
    {
        Rom,
        Ram,
        Led,
        NonVolatileRam,
    }

    private static ReadOnlySpan<byte> Signature => "CHANNEL F       "u8;

    private static ReadOnlySpan<byte> PacketSignature => "CHIP"u8;

    public static bool HasSignature(ReadOnlySpan<byte> content) => content.StartsWith(Signature);

    /// <summary>Reading stops at the first fault, and the image then holds the packets before it.</summary>
    public static LoadedImage Read(SourceFile file)
    {
        var image = new MemoryImage();
        string? fault = ReadHeader(file.Content, image, out int offset);
        bool[] isFilled = new bool[MemoryImage.Size];
        for (int packets = 0; fault is null && !IsPadding(file.Content.AsSpan(offset)); packets++)
        {
            int length = 0;
            fault = packets == Limits.ContainerParts
                ? ImageMessages.TooManyPackets(Limits.ContainerParts)
                : ReadPacket(file.Content.AsSpan(offset), image, isFilled, out length);
            offset += fault is null ? length : 0;
        }

        return new LoadedImage(image, fault is null ? [] : [new Diagnostic(ImageMessages.BadContainer(file.Name, offset, fault))], []);
    }

    public override byte[] Write(MemoryImage image, TapeOptions options)
    {
        var file = new ByteBuffer(4096);
        WriteHeader(file, image.Title ?? "");
        List<Section> ranges = image.FilledRanges();
        foreach (Section rom in ranges.SelectMany(range => range.Split(LargestPacket)))
        {
            WritePacket(file, Chip.Rom, rom, image[rom]);
        }

        // A source does not say what RAM it needs, so it gets the RAM that it has in the simulator.
        bool hasRoom = !ranges.Exists(range => range.Address < SchachRam.End && range.End > SchachRam.Address);
        List<Section> rams = image.Ram.Count == 0 && hasRoom ? [SchachRam] : image.Ram;
        foreach (Section ram in rams)
        {
            WritePacket(file, Chip.Ram, ram, []);
        }

        return file.Written.ToArray();
    }

    private static string? ReadHeader(ReadOnlySpan<byte> file, MemoryImage image, out int length)
    {
        length = 0;
        if (!HasSignature(file))
        {
            return ImageMessages.NoSignature;
        }

        long stated = file.Length < TitleAt ? TitleAt : BinaryPrimitives.ReadUInt32LittleEndian(file[HeaderLengthAt..]);
        if (stated < TitleAt || stated > file.Length)
        {
            return ImageMessages.BadLength("header", stated, TitleAt, file.Length);
        }

        if (file[MajorVersionAt] > MajorVersion)
        {
            return ImageMessages.UnknownVersion(file[MajorVersionAt]);
        }

        length = (int)stated;

        // Some files give the title's length less 1.
        ReadOnlySpan<byte> title = file[TitleAt..Math.Min(TitleAt + file[TitleLengthAt] + 1, length)];
        image.Title = Encoding.UTF8.GetString(title).Split('\0')[0];
        return null;
    }

    private static string? ReadPacket(ReadOnlySpan<byte> rest, MemoryImage image, bool[] isFilled, out int length)
    {
        length = 0;
        if (rest.Length < PacketHeaderLength || !rest.StartsWith(PacketSignature))
        {
            return ImageMessages.NoPacket;
        }

        var chip = (Chip)Word(rest, ChipAt);
        var place = new Section(Word(rest, AddressAt), Word(rest, SizeAt));
        if (chip > Chip.NonVolatileRam)
        {
            return ImageMessages.UnknownChip((int)chip);
        }

        if (Word(rest, BankAt) != 0)
        {
            return ImageMessages.Banked(Word(rest, BankAt));
        }

        if (place.End > MemoryImage.Size)
        {
            return ImageMessages.PacketPastEnd(place.End - 1);
        }

        // The format's own converter counts a RAM's size into its packet's length, though it writes no data.
        ReadOnlySpan<byte> body = rest[PacketHeaderLength..];
        bool isHeaderOnly = chip == Chip.Ram && (body.StartsWith(PacketSignature) || IsPadding(body));
        long stated = isHeaderOnly ? PacketHeaderLength : BinaryPrimitives.ReadUInt32LittleEndian(rest[PacketLengthAt..]);
        int needed = PacketHeaderLength + (chip == Chip.Ram ? 0 : place.Length);
        if (stated < needed || needed > rest.Length || stated >= rest.Length + Alignment)
        {
            return ImageMessages.BadLength("packet", stated, needed, rest.Length);
        }

        length = (int)Math.Min(stated, rest.Length);
        if (chip is Chip.Ram or Chip.NonVolatileRam && place.Length > 0)
        {
            image.Ram.Add(place);
        }

        return Store(image, isFilled, place.Address, rest[PacketHeaderLength..needed]);
    }

    private static string? Store(MemoryImage image, bool[] isFilled, int address, ReadOnlySpan<byte> data)
    {
        for (int i = 0; i < data.Length; i++)
        {
            if (isFilled[address + i] && image[address + i] != data[i])
            {
                return ImageMessages.PacketsDiffer(address + i);
            }
        }

        isFilled.AsSpan(address, data.Length).Fill(true);
        image.Append(address, data);
        return null;
    }

    /// <summary>A transfer may round a file up with zeros, FF or Ctrl-Z.</summary>
    private static bool IsPadding(ReadOnlySpan<byte> rest) => !rest.ContainsAnyExcept((byte)0, RomLayout.Erased, (byte)0x1A);

    private static int Word(ReadOnlySpan<byte> bytes, int offset) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[offset..]);

    private static void WriteHeader(ByteBuffer file, string title)
    {
        Span<byte> name = stackalloc byte[byte.MaxValue];
        Utf8.FromUtf16(title, name, out _, out int nameLength);
        Span<byte> header = TakeAligned(file, TitleAt + nameLength);
        Signature.CopyTo(header);
        BinaryPrimitives.WriteInt32LittleEndian(header[HeaderLengthAt..], header.Length);
        header[MajorVersionAt] = MajorVersion;
        header[HardwareAt] = Flashcart;
        header[TitleLengthAt] = (byte)nameLength;
        name[..nameLength].CopyTo(header[TitleAt..]);
    }

    private static void WritePacket(ByteBuffer file, Chip chip, Section place, ReadOnlySpan<byte> data)
    {
        Span<byte> packet = TakeAligned(file, PacketHeaderLength + data.Length);
        PacketSignature.CopyTo(packet);
        BinaryPrimitives.WriteInt32LittleEndian(packet[PacketLengthAt..], packet.Length);
        BinaryPrimitives.WriteUInt16LittleEndian(packet[ChipAt..], (ushort)chip);
        BinaryPrimitives.WriteUInt16LittleEndian(packet[AddressAt..], (ushort)place.Address);
        BinaryPrimitives.WriteUInt16LittleEndian(packet[SizeAt..], (ushort)place.Length);
        data.CopyTo(packet[PacketHeaderLength..]);
    }

    private static Span<byte> TakeAligned(ByteBuffer file, int length)
    {
        Span<byte> taken = file.Take((length + Alignment - 1) / Alignment * Alignment);
        taken.Clear();
        return taken;
    }
}
