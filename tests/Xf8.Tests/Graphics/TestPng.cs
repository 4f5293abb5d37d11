using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Xf8.Tests.Graphics;

/// <summary>Writes PNG files of every kind, from the format's description. A picture is rows of letters, parted by blanks.</summary>
internal static class TestPng
{
    public const int Grey = 0, TrueColour = 2, Indexed = 3, GreyWithAlpha = 4, TrueColourWithAlpha = 6;

    /// <summary>The console's colours, a transparent one, and a paint program's red, white and yellow.</summary>
    private const string Letters = "kleaBRGW.rwy";

    private static readonly int[] Colours =
        [0x101010, 0xCED0FF, 0xE0E0E0, 0x91FFA6, 0x4B3FF3, 0xFF3153, 0x02CC5D, 0xFDFDFD, 0xFF00FF, 0xFF0000, 0xFFFFFF, 0xFFFF00];

    private static readonly (int X, int Y, int StepX, int StepY)[] Adam7 =
        [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)];

    public static int RgbOf(char letter) => Colours[Letters.IndexOf(letter)];

    public static byte[] Of(string picture, int type = TrueColourWithAlpha, int depth = 8, bool isInterlaced = false, int scale = 1)
    {
        string[] rows = picture.Split(' ');
        int width = rows[0].Length * scale;
        int height = rows.Length * scale;
        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            foreach ((int left, int top, int stepX, int stepY) in isInterlaced ? Adam7 : [(0, 0, 1, 1)])
            {
                for (int y = top; y < height && left < width; y += stepY)
                {
                    string row = rows[y / scale];
                    var columns = Enumerable.Range(0, width).Where(x => x % stepX == left);
                    deflate.Write([0, .. Pack(columns.SelectMany(x => Samples(row[x / scale], type, depth)), depth)]);
                }
            }
        }

        byte[] header = [.. Number(width), .. Number(height), (byte)depth, (byte)type, 0, 0, (byte)(isInterlaced ? 1 : 0)];
        byte[] palette =
        [
            .. Chunk("PLTE", [.. Colours.SelectMany(rgb => Number(rgb)[1..])]),
            .. Chunk("tRNS", [.. Letters.Select(letter => (byte)(letter == '.' ? 0 : 255))]),
        ];
        return
        [
            0x89, .. "PNG\r\n\u001A\n"u8, .. Chunk("IHDR", header), .. type == Indexed ? palette : [],
            .. Chunk("IDAT", packed.ToArray()), .. Chunk("IEND", []),
        ];
    }

    /// <summary>Changes bytes in the types and contents of the chunks, and mends their checksums.</summary>
    public static byte[] Damage(byte[] png, (int Place, byte Value)[] changes)
    {
        byte[] changed = [.. png];
        foreach ((int place, byte value) in changes)
        {
            changed[place % png.Length] = value;
        }

        List<byte> file = [.. png[..8]];
        while (file.Count < png.Length)
        {
            int length = BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(file.Count));
            string type = Encoding.ASCII.GetString(changed, file.Count + 4, 4);
            file.AddRange(Chunk(type, changed.AsSpan(file.Count + 8, length).ToArray()));
        }

        return [.. file];
    }

    private static IEnumerable<int> Samples(char letter, int type, int depth)
    {
        byte[] rgb = Number(RgbOf(letter))[1..];
        byte alpha = (byte)(letter == '.' ? 0 : 255);
        byte[] samples = type switch { Grey => [rgb[0]], GreyWithAlpha => [rgb[0], alpha], TrueColour => rgb, _ => [.. rgb, alpha] };
        return type == Indexed ? [Letters.IndexOf(letter)] : samples.Select(sample => (sample * 0x101) >> (16 - depth));
    }

    private static IEnumerable<byte> Pack(IEnumerable<int> samples, int depth) =>
        string.Concat(samples.Select(sample => Convert.ToString(sample, 2).PadLeft(depth, '0')))
            .Chunk(8).Select(bits => Convert.ToByte(new string(bits).PadRight(8, '0'), 2));

    public static byte[] Number(int value) => [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];

    public static byte[] Chunk(string type, byte[] data)
    {
        byte[] body = [.. Encoding.ASCII.GetBytes(type), .. data];
        return [.. Number(data.Length), .. body, .. Number((int)System.IO.Hashing.Crc32.HashToUInt32(body))];
    }
}
