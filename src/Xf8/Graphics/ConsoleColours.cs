using Xf8.Platforms;

namespace Xf8.Graphics;

/// <summary>What a pixel of a picture can be: one of the Channel F's eight colours, or none.</summary>
internal enum Colour : byte
{
    // The backgrounds, in the order of their palettes
    Black,
    LightBlue,
    Grey,
    LightGreen,

    // The others
    Blue,
    Red,
    Green,
    White,
    Transparent,
}

/// <summary>Ties the colours to the console's palettes.</summary>
internal static class ConsoleColours
{
    public const int PaletteCount = 4;

    private static readonly string[] Names = ["black", "light blue", "grey", "light green", "blue", "red", "green", "white"];

    private static readonly int[] Rgb =
    [
        .. Enumerable.Range(0, Names.Length).Select(index => (Colour)index)
            .Select(colour => ChannelFPlatform.ColourOf(int.TrailingZeroCount(PalettesWith(colour)), ValueOf(colour))),
    ];

    public static string NameOf(Colour colour) => Names[(int)colour];

    public static bool IsBackground(Colour colour) => colour < Colour.Blue;

    /// <summary>As it is stored in the video memory. In the black palette every value but 0 is white.</summary>
    public static int ValueOf(Colour colour) => colour switch
    {
        Colour.Blue or Colour.White => 1,
        Colour.Red => 2,
        Colour.Green => 3,
        _ => 0,
    };

    /// <summary>A bit for each palette that can show the colour.</summary>
    public static int PalettesWith(Colour colour) => colour switch
    {
        Colour.Transparent => 0b1111,
        Colour.White => 0b0001,
        Colour.Blue or Colour.Red or Colour.Green => 0b1110,
        _ => 1 << (int)colour,
    };

    public static int RgbOf(Colour colour) => Rgb[(int)colour];

    public static Colour Nearest(int rgb)
    {
        Colour nearest = Colour.Black;
        int least = int.MaxValue;
        for (Colour colour = Colour.Black; colour <= Colour.White; colour++)
        {
            int distance = SquaredDistance(rgb, RgbOf(colour));
            if (distance < least)
            {
                least = distance;
                nearest = colour;
            }
        }

        return nearest;
    }

    /// <summary>The bound lets a paint program's pure red, green and blue pass, but not its yellow, cyan or middle grey.</summary>
    public static bool IsNear(int rgb, Colour colour) => SquaredDistance(rgb, RgbOf(colour)) <= 128 * 128;

    private static int SquaredDistance(int first, int second)
    {
        int red = (first >> 16) - (second >> 16);
        int green = (byte)(first >> 8) - (byte)(second >> 8);
        int blue = (byte)first - (byte)second;
        return (red * red) + (green * green) + (blue * blue);
    }
}
