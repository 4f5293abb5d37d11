using System.IO.Compression;
using Xf8.Images;
using Xf8.Simulation.Machines;

namespace Xf8.Simulation.Outputs;

/// <summary>The visible screen as an RGB picture.</summary>
internal static class Png
{
    public static byte[] Write(Screen screen, int scale)
    {
        const byte BitsInSample = 8, TrueColour = 2, NoFilter = 0;
        int width = Screen.Width * scale;
        int height = Screen.Height * scale;
        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            byte[] row = new byte[1 + (3 * width)];
            for (int y = 0; y < height; y++)
            {
                row[0] = NoFilter;
                for (int x = 0; x < width; x++)
                {
                    Number(screen.ColourAt(x / scale, y / scale)).AsSpan(1).CopyTo(row.AsSpan(1 + (3 * x)));
                }

                deflate.Write(row);
            }
        }

        return
        [
            .. PngReader.Signature,
            .. Chunk([.. "IHDR"u8, .. Number(width), .. Number(height), BitsInSample, TrueColour, 0, 0, 0]),
            .. Chunk([.. "IDAT"u8, .. packed.ToArray()]),
            .. Chunk([.. "IEND"u8]),
        ];
    }

    private static byte[] Number(int value) => [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];

    private static byte[] Chunk(byte[] typeAndData) =>
        [.. Number(typeAndData.Length - 4), .. typeAndData, .. Number((int)System.IO.Hashing.Crc32.HashToUInt32(typeAndData))];
}
