namespace Xf8.Graphics;

/// <summary>
/// A picture as the Channel F's routines take it. The cells of a sheet follow one another, as if they were one tall picture.
/// Each row is padded to whole bytes, with its leftmost pixel in the highest bits.
/// </summary>
/// <param name="Cell">The size of the picture, or of each cell of a sheet.</param>
/// <param name="BitsPerPixel">1 for a mask, otherwise 2.</param>
/// <param name="Rows">A value for each pixel of each row.</param>
/// <param name="Palettes">A byte for each row, or none at all.</param>
internal sealed record Graphic(Dimensions Cell, int BitsPerPixel, IReadOnlyList<byte[]> Rows, byte[] Palettes)
{
    public bool IsSheet { get; init; }

    public int CellCount => Rows.Count / Cell.Height;

    public int BytesPerCell => BytesPerRow(Cell.Width, BitsPerPixel) * Cell.Height;

    public static int BytesPerRow(int width, int bitsPerPixel) => ((width * bitsPerPixel) + 7) / 8;

    public byte[] ToBytes() => [.. Rows.SelectMany(Pack), .. Palettes];

    public byte[] Pack(byte[] row)
    {
        byte[] packed = new byte[BytesPerRow(row.Length, BitsPerPixel)];
        for (int x = 0; x < row.Length; x++)
        {
            int bit = x * BitsPerPixel;
            packed[bit / 8] |= (byte)(row[x] << (8 - BitsPerPixel - (bit % 8)));
        }

        return packed;
    }
}
