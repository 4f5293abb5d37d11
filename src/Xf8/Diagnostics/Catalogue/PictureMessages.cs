using Xf8.Text;
using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>What xf8 gfx says of a picture. Places count from 0 in the file, as a paint program shows them.</summary>
internal static class PictureMessages
{
    private const int MostColoursNamed = 4;

    public static Message TooLarge(string file, string size, string most) => new(
        Code.BadPicture,
        $"{Named(file)} is {size} pixels, and the video memory holds {most}",
        "give --cell for a sheet; enlarge a picture only by a whole factor, with no smoothing");

    public static Message TooManyBytes(string file, int bytes, int most) =>
        new(Code.BadPicture, $"{Named(file)} gives {Count(bytes, "byte")}, and the F8 can address {Decimal(most)}", "split the sheet");

    public static Message NoWholeCells(string file, string size, string cell) => new(
        Code.BadPicture,
        $"{Named(file)} is {size} pixels, which is no whole number of cells of {cell}",
        "a sheet has no margin, and no gaps between its cells");

    public static Message NoMultipleOfScale(string file, string size, int scale) =>
        new(Code.BadPicture, $"{Named(file)} is {size} pixels, so it is not enlarged {Decimal(scale)} times");

    public static Message NotEnlarged(string file, int scale, int x, int y) => new(
        Code.BadPicture,
        $"{Named(file)} is not enlarged {Decimal(scale)} times: the pixel at {Decimal(x)},{Decimal(y)} differs from its square",
        "enlarge it with no smoothing, or give another --scale");

    public static Message NoPalette(string file, int y, IReadOnlyList<string> colours, int otherRows) => new(
        Code.BadPicture,
        $"no palette can show row {Decimal(y)} of {Named(file)}, which has {AllOf(colours)}"
        + (otherRows > 0 ? $"; nor {Count(otherRows, "more row")}" : ""),
        "a row has white on black, or else blue, red and green on one of light blue, grey and light green");

    public static string ColourAt(string name, int rgb, int x) => $"{name} ({rgb:X6}, at x={Decimal(x)})";

    public static string TakenFor(int rgb, int x, int y, string name) => $"{rgb:X6} at {Decimal(x)},{Decimal(y)} as {name}";

    public static Message NearColours(string file, IReadOnlyList<string> choices) =>
        new(Code.PictureChoice, $"the colours of {Named(file)} go to the console's nearest: {FirstFew(choices)}");

    public static Message FarColours(string file, IReadOnlyList<string> choices) => new(
        Code.FarColour,
        $"{Named(file)} has {Count(choices.Count, "colour")} far from any of the console's; it takes {FirstFew(choices)}",
        "paint with the console's colours, which 'xf8 gfx --help' lists; --transparent names one that stands for no pixel");

    public static Message Reduced(string file, int scale, string size) => new(
        Code.PictureChoice, $"{Named(file)} is taken as {size} pixels, enlarged {Decimal(scale)} times; --scale gives another factor");

    public static Message MayBeEnlarged(string file, int scale, string size) => new(
        Code.PictureChoice,
        $"{Named(file)} is taken as {size} pixels; if it is enlarged, give --scale {Decimal(scale)}, or else --scale 1");

    public static Message MostlyWhite(string file) => new(
        Code.PictureChoice, $"most of {Named(file)} is white, which counts as drawn; if that is the paper, give --transparent FFFFFF");

    public static Message NameTaken(string label) => UsageMessages.Usage(
        $"--name {label} gives a name that an instruction, a register or another of the symbols has; choose another");

    private static string Named(string path) => $"'{DisplayText.Safe(path)}'";

    private static string FirstFew(IReadOnlyList<string> items) => AllOf(
        items.Count > MostColoursNamed ? [.. items.Take(MostColoursNamed), $"{Decimal(items.Count - MostColoursNamed)} more"] : items);

    private static string AllOf(IReadOnlyList<string> items) =>
        items.Count == 1 ? items[0] : $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}";
}
