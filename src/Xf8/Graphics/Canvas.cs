using Xf8.Images;

namespace Xf8.Graphics;

/// <summary>A picture with each pixel taken to the nearest of the console's colours. Places are those in the file.</summary>
internal sealed class Canvas
{
    private const int HalfOpaque = 128;

    private readonly Picture picture;
    private readonly Colour[] colours;

    public Canvas(Picture picture, int? transparent)
    {
        this.picture = picture;
        colours = new Colour[picture.Width * picture.Height];
        for (int y = 0; y < picture.Height; y++)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                int rgb = picture.ColourAt(x, y);
                bool isTransparent = picture.OpacityAt(x, y) < HalfOpaque || rgb == transparent;
                colours[(y * picture.Width) + x] = isTransparent ? Colour.Transparent : ConsoleColours.Nearest(rgb);
            }
        }
    }

    public Dimensions Size => new(picture.Width, picture.Height);

    public Colour this[int x, int y] => colours[(y * picture.Width) + x];

    public int RgbAt(int x, int y) => picture.ColourAt(x, y);

    /// <summary>The share of the pixels that have this colour, from 0 to 1.</summary>
    public double ShareOf(Colour colour) => (double)colours.AsSpan().Count(colour) / colours.Length;

    /// <summary>The side of the largest squares of one colour that the whole picture is made of.</summary>
    public int BlockSize()
    {
        int size = GreatestCommonDivisor(picture.Width, picture.Height);
        for (int y = 0; y < picture.Height && size > 1; y++)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                size = x > 0 && this[x, y] != this[x - 1, y] ? GreatestCommonDivisor(size, x) : size;
                size = y > 0 && this[x, y] != this[x, y - 1] ? GreatestCommonDivisor(size, y) : size;
            }
        }

        return size;
    }

    /// <summary>The first pixel that differs from the corner of its square.</summary>
    public (int X, int Y)? FirstStray(int blockSize)
    {
        for (int y = 0; y < picture.Height; y++)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                if (this[x, y] != this[x - (x % blockSize), y - (y % blockSize)])
                {
                    return (x, y);
                }
            }
        }

        return null;
    }

    private static int GreatestCommonDivisor(int first, int second) =>
        second == 0 ? first : GreatestCommonDivisor(second, first % second);
}
