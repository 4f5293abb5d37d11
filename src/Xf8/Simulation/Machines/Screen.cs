using static Xf8.Platforms.ChannelFPlatform;

namespace Xf8.Simulation.Machines;

/// <summary>The Channel F's video memory, and the picture that it gives. Here x and y count from the first visible pixel.</summary>
internal sealed class Screen
{
    public const int Width = ScreenWidth, Height = ScreenHeight;

    /// <summary>A value from 0 to 3 for each pixel, row by row.</summary>
    public byte[] Memory { get; } = new byte[VideoColumns * VideoRows];

    public bool IsBackground(int x, int y) => RowAt(y)[x + ScreenMargin] == 0;

    /// <summary>The RGB colour of a pixel.</summary>
    public int ColourAt(int x, int y) => ColourOf(PaletteOf(RowAt(y)), RowAt(y)[x + ScreenMargin]);

    /// <summary>For each pixel, row by row, the index of its colour in <see cref="Palettes"/>.</summary>
    public byte[] ColourIndexes()
    {
        byte[] indexes = new byte[Width * Height];
        for (int y = 0; y < Height; y++)
        {
            ReadOnlySpan<byte> row = RowAt(y);
            int first = PaletteOf(row) * 4;
            for (int x = 0; x < Width; x++)
            {
                indexes[(y * Width) + x] = (byte)(first + row[x + ScreenMargin]);
            }
        }

        return indexes;
    }

    private ReadOnlySpan<byte> RowAt(int y) => Memory.AsSpan((y + ScreenMargin) * VideoColumns, VideoColumns);
}
