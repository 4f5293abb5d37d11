using System.Buffers.Binary;
using System.IO.Compression;
using StbImageSharp;

namespace Xf8.Images;

/// <summary>Pixels, row by row from the top left, each as four bytes: red, green, blue and opacity.</summary>
internal sealed record Picture(int Width, int Height, byte[] Rgba)
{
    /// <summary>As RRGGBB.</summary>
    public int ColourAt(int x, int y) => (int)(BinaryPrimitives.ReadUInt32BigEndian(Rgba.AsSpan(OffsetOf(x, y))) >> 8);

    public byte OpacityAt(int x, int y) => Rgba[OffsetOf(x, y) + 3];

    private int OffsetOf(int x, int y) => 4 * ((y * Width) + x);
}

/// <summary>Reads a PNG file of any colour type and depth. The decoder trusts its input, so the file is checked first.</summary>
internal static class PngReader
{
    public const int LongestSide = 2048;

    private const int ChunkFrame = 12;

    public static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A];

    /// <summary>Throws an <see cref="InvalidDataException"/> whose message says, as a clause, what is wrong.</summary>
    public static Picture Read(byte[] file)
    {
        if (!file.AsSpan().StartsWith(Signature))
        {
            throw new InvalidDataException("it is not a PNG file");
        }

        using MemoryStream packed = CheckChunks(file);
        uint width = BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan(16));
        uint height = BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan(20));
        if (width > LongestSide || height > LongestSide)
        {
            throw new InvalidDataException($"it is {width} by {height} pixels, and a side may have {LongestSide} at most");
        }

        try
        {
            // A pixel has at most 8 bytes, and interlacing adds less than 8 pixels to a side.
            CheckUnpackedSize(packed, most: 8 * (width + 8) * (height + 8));
            var image = ImageResult.FromMemory(file, ColorComponents.RedGreenBlueAlpha);
            return new Picture(image.Width, image.Height, image.Data);
        }
        catch (Exception fault)
            when (fault is InvalidDataException or InvalidOperationException or IOException or ArgumentException)
        {
            throw Damaged();
        }
    }

    private static InvalidDataException Damaged() => new("the PNG file is damaged");

    /// <summary>Gives the packed pixels.</summary>
    private static MemoryStream CheckChunks(byte[] file)
    {
        const int HeaderLength = 13;
        var packed = new MemoryStream();
        ReadOnlySpan<byte> rest = file.AsSpan(Signature.Length);
        for (bool isFirst = true; rest.Length >= ChunkFrame; isFirst = false)
        {
            uint length = BinaryPrimitives.ReadUInt32BigEndian(rest);
            ReadOnlySpan<byte> chunk = length <= rest.Length - ChunkFrame ? rest.Slice(4, 4 + (int)length) : throw Damaged();
            uint checksum = BinaryPrimitives.ReadUInt32BigEndian(rest[(4 + chunk.Length)..]);
            bool isSound = System.IO.Hashing.Crc32.HashToUInt32(chunk) == checksum;
            if (!isSound || isFirst != (chunk.StartsWith("IHDR"u8) && length == HeaderLength))
            {
                break;
            }

            if (chunk.StartsWith("IEND"u8))
            {
                packed.Position = 0;
                return packed;
            }

            packed.Write(chunk.StartsWith("IDAT"u8) ? chunk[4..] : []);
            rest = rest[(ChunkFrame + (int)length)..];
        }

        throw Damaged();
    }

    private static void CheckUnpackedSize(Stream packed, long most)
    {
        using var unpacked = new ZLibStream(packed, CompressionMode.Decompress, leaveOpen: true);
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = unpacked.Read(buffer); count > 0; count = unpacked.Read(buffer))
        {
            total += count;
            if (total > most)
            {
                throw Damaged();
            }
        }
    }
}
