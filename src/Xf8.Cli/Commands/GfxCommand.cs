using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;
using Xf8.Graphics;
using Xf8.Images;
using Xf8.Projects.Settings;
using Xf8.Text;

namespace Xf8.Cli.Commands;

/// <summary>xf8 gfx: a picture as Channel F pixel data.</summary>
internal static class GfxCommand
{
    private const string Introduction = """
        xf8 gfx turns a PNG picture into Channel F pixel data: two bits a pixel, then each row's palette.

        Usage:
          xf8 gfx PICTURE.png -o OUT [--mask] [--cell WxH] [OPTION]...

        OUT gets source in x8 if it ends in .ms, in dasm if it ends in .asm, .h or .inc, and otherwise raw bytes.
        A row has white FDFDFD on black 101010, or else blue 4B3FF3, red FF3153 and green 02CC5D on one of
        light blue CED0FF, grey E0E0E0 and light green 91FFA6. Other colours go to the nearest of these.

        Examples:
          xf8 gfx title.png -o title.ms
          xf8 gfx ships.png --cell 8x8 --no-palettes -o ships.asm
          xf8 gfx font.png --cell 4x6 --mask -o font.bin
        """;

    private static readonly Setting<string> Output =
        new("output", "FILE", "the file to write; - is standard output", "a file name", Parsers.Text) { Alias = "-o" };

    private static readonly Setting<Language> Dialect =
        new("dialect", "NAME", $"write source in {CommonSettings.Dialect.Expected}", CommonSettings.Dialect.Expected, Parsers.Dialect);

    private static readonly Setting<string> Name = new(
        "name", "LABEL", "the label in source (the picture's name)",
        $"a letter, then letters, digits and _, {GraphicNames.LongestLabel} in all at most", ParseLabel);

    private static readonly Switch Mask = new("mask", "one bit a pixel, 1 where something is drawn");
    private static readonly Switch NoPalettes = new("no-palettes", "leave out the rows' palettes");

    private static readonly Setting<Dimensions> Cell = new(
        "cell", "WxH", "cut a sheet into sprites or glyphs of this size",
        $"a width and a height such as 8x8, up to {GraphicReader.VideoMemory}", ParseCell);

    private static readonly Setting<int> Scale = new(
        "scale", "N", "the picture is enlarged N times (found out, if it is too large)",
        $"a whole number from 1 to {PngReader.LongestSide}", Parsers.Count(1, PngReader.LongestSide));

    private static readonly Setting<int> Transparent =
        new("transparent", "RRGGBB", "this colour stands for no pixel", "six hexadecimal digits, such as FF00FF", ParseColour);

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        SettingGroup[] groups =
        [
            new("Picture", [Cell, Scale, Transparent]),
            new("Output", [Output, Mask, NoPalettes, Dialect, Name]),
            CommonSettings.MessageGroup,
            CommonSettings.About,
        ];
        Arguments? arguments = CommandArguments.ParseOrHelp(args, groups, Introduction, host, messages);
        if (arguments is null)
        {
            return;
        }

        SettingValues settings = arguments.Settings;
        SourceFile input = ImageInput.Read(host, arguments.Words, "xf8 gfx");
        string path = settings.Find(Output) ?? throw new FatalException(UsageMessages.NoOutput());
        Language? language = settings.Last(Dialect) ?? LanguageOf(path);
        string title = ImageInput.TitleFor(arguments.Words[0], path);
        GraphicNames? names = language is null ? null : NamesOf(settings, title, language.Value);
        using var outputs = new OutputSet(host);
        OutputFile output = outputs.Add(path, BuildOutputs.ObjectNumber, isSource: language is not null);
        outputs.ProtectInputs();

        List<Message> found = [];
        Graphic? graphic = GraphicReader.Read(input, OptionsOf(settings), found);
        found.ForEach(message => messages.Add(message, settings.ForWarnings()));
        if (graphic is not null && messages.ExitStatus == 0)
        {
            outputs.Stage(output, language is null ? graphic.ToBytes() : GraphicWriter.Write(graphic, language.Value, names!));
            outputs.Commit();
        }
    }

    private static GraphicOptions OptionsOf(SettingValues settings) => new()
    {
        IsMask = settings.IsOn(Mask),
        OmitsPalettes = settings.IsOn(NoPalettes),
        Cell = settings.Last(Cell),
        Scale = settings.Last(Scale),
        Transparent = settings.Last(Transparent),
    };

    private static Language? LanguageOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".ms" => Language.X8,
        ".asm" or ".h" or ".inc" => Language.Dasm,
        _ => null,
    };

    private static GraphicNames NamesOf(SettingValues settings, string title, Language language)
    {
        SourceStyle style = Languages.StyleOf(language);
        string? label = settings.Find(Name);
        if (label is null)
        {
            return GraphicNames.From(title, style);
        }

        var names = new GraphicNames(label, style);
        return names.Clash ? throw new FatalException(PictureMessages.NameTaken(label)) : names;
    }

    private static bool ParseLabel(string text, out string value)
    {
        value = text;
        return GraphicNames.IsLabel(text);
    }

    private static bool ParseCell(string text, out Dimensions value)
    {
        string[] sides = text.Split('x', 'X');
        bool hasWidth = Parsers.Count(1, GraphicReader.VideoMemory.Width)(sides[0], out int width);
        bool hasHeight = Parsers.Count(1, GraphicReader.VideoMemory.Height)(sides[^1], out int height);
        value = new Dimensions(width, height);
        return sides.Length == 2 && hasWidth && hasHeight;
    }

    private static bool ParseColour(string text, out int value)
    {
        string digits = text.StartsWith('#') ? text[1..] : text;
        bool isColour = digits.Length == 6 && digits.All(char.IsAsciiHexDigit);
        value = isColour ? Convert.ToInt32(digits, 16) : 0;
        return isColour;
    }
}
