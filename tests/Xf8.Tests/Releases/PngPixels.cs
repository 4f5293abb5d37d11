using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Xf8.Tests.Releases;

/// <summary>Reads a PNG of true or indexed colour, however it is filtered and packed.</summary>
internal static class PngPixels
{
    private const int TrueColour = 2;
    private const int Indexed = 3;
    private const int TrueColourWithAlpha = 6;

    /// <summary>Each row as RRGGBB for each pixel.</summary>
    public static List<string> Rows(byte[] png)
    {
        Assert.Equal("89504E470D0A1A0A", Convert.ToHexString(png, 0, 8));
        byte[] header = Chunks(png, "IHDR");
        int width = BinaryPrimitives.ReadInt32BigEndian(header);
        int height = BinaryPrimitives.ReadInt32BigEndian(header.AsSpan(4));
        int depth = header[8];
        int colourType = header[9];
        int bitsPerPixel = depth * SamplesPerPixel(colourType);
        Assert.True(depth <= 8 && header[12] == 0, "16-bit and interlaced pictures are not read");

        byte[] palette = Chunks(png, "PLTE");
        using var data = new ZLibStream(new MemoryStream(Chunks(png, "IDAT")), CompressionMode.Decompress);
        byte[] above = new byte[((width * bitsPerPixel) + 7) / 8];
        List<string> rows = [];
        for (int y = 0; y < height; y++)
        {
            byte[] row = ReadRow(data, above, Math.Max(1, bitsPerPixel / 8));
            var colours = new StringBuilder();
            for (int x = 0; x < width; x++)
            {
                int bit = x * bitsPerPixel;
                if (colourType == Indexed)
                {
                    int index = (row[bit / 8] >> (8 - depth - (bit % 8))) & ((1 << depth) - 1);
                    colours.Append(Convert.ToHexString(palette, index * 3, 3));
                }
                else
                {
                    colours.Append(Convert.ToHexString(row, bit / 8, 3));
                }
            }

            rows.Add(colours.ToString());
            above = row;
        }

        return rows;
    }

    private static int SamplesPerPixel(int colourType) => colourType switch
    {
        Indexed => 1,
        TrueColour => 3,
        TrueColourWithAlpha => 4,
        _ => throw new InvalidDataException($"colour type {colourType} has no colour"),
    };

    /// <summary>The content of all chunks of one type, joined.</summary>
    private static byte[] Chunks(byte[] png, string type)
    {
        List<byte> content = [];
        int start = 8;
        while (start < png.Length)
        {
            int length = BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(start));
            if (Encoding.ASCII.GetString(png, start + 4, 4) == type)
            {
                content.AddRange(png.AsSpan(start + 8, length));
            }

            start += length + 12;
        }

        return [.. content];
    }

    private static byte[] ReadRow(Stream data, byte[] above, int bytesPerPixel)
    {
        int filter = data.ReadByte();
        byte[] row = new byte[above.Length];
        data.ReadExactly(row);
        for (int i = 0; i < row.Length; i++)
        {
            int left = i < bytesPerPixel ? 0 : row[i - bytesPerPixel];
            int corner = i < bytesPerPixel ? 0 : above[i - bytesPerPixel];
            row[i] = unchecked((byte)(row[i] + Predict(filter, left, above[i], corner)));
        }

        return row;
    }

    private static int Predict(int filter, int left, int above, int corner) => filter switch
    {
        0 => 0,
        1 => left,
        2 => above,
        3 => (left + above) / 2,
        4 => new[] { left, above, corner }.MinBy(near => Math.Abs(left + above - corner - near)),
        _ => throw new InvalidDataException($"there is no filter {filter}"),
    };
}
