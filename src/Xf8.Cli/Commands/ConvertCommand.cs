using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Projects.Settings;
using Xf8.Text;

namespace Xf8.Cli.Commands;

/// <summary>xf8 convert: one image format to another.</summary>
internal static class ConvertCommand
{
    private const string Introduction = """
        xf8 convert reads an image or a captured tape, and writes it in another format.

        Usage:
          xf8 convert IN -o OUT [--from FORMAT] [-f FORMAT] [--org ADDR] [OPTION]...

        The content shows the input's format, and OUT's extension the output's. IN may be a ZIP archive.
        With --keep-output, the good records of a damaged file are written, and the missing ranges are listed.

        Examples:
          xf8 convert monitor.mb -o monitor.hex
          xf8 convert game.bin --org 800 -o game.s19
          xf8 convert game.bin --org 800 -f chf -o game.chf
          xf8 convert game.hex --range 800-FFF --fill 00 -o low.bin
          xf8 convert game.hex --pad 4K -o 2732.bin
        """;

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        SettingGroup[] groups =
        [
            new("Files", [CommonSettings.Output, ImageSettings.From, ImageSettings.Origin, CommonSettings.KeepOutput]),
            CommonSettings.Object,
            ImageSettings.Rom,
            CommonSettings.MessageGroup,
            CommonSettings.About,
        ];
        Arguments? arguments = CommandArguments.ParseOrHelp(args, groups, Introduction, host, messages);
        if (arguments is null)
        {
            return;
        }

        SettingValues settings = arguments.Settings;
        SourceFile input = ImageInput.Read(host, arguments.Words, "xf8 convert");
        string name = settings.Find(CommonSettings.Output) ?? throw new FatalException(UsageMessages.NoOutput());
        ImageFormat format = settings.OutputFormat(name)
            ?? (Path.GetExtension(name).Equals(".mb", StringComparison.OrdinalIgnoreCase) ? ImageFormat.Formulator : null)
            ?? throw new FatalException(UsageMessages.NoFormat(name, CommonSettings.FormatNames));
        using var outputs = new OutputSet(host);
        OutputFile output = outputs.Add(name, BuildOutputs.ObjectNumber);
        outputs.ProtectInputs();
        MemoryImage? image = ImageInput.Load(input, settings, messages, usualOrigin: _ => 0);
        if (image is null)
        {
            return;
        }

        image.Title ??= ImageInput.TitleFor(arguments.Words[0], name);
        if (format == ImageFormat.Chf && !settings.Has(ImageSettings.Origin) && IsCartridgeAtZero(image))
        {
            messages.Add(ImageMessages.CartridgeAtZero(), settings.ForWarnings());
        }

        RomLayout rom = settings.ForRom();
        messages.Add(rom.Overflow(image)?.Message, settings.ForWarnings());
        messages.Add(rom.Miss(image), settings.ForWarnings());
        if (messages.ExitStatus == 0 || settings.IsOn(CommonSettings.KeepOutput))
        {
            outputs.Stage(output, format.Write(rom.Apply(image, format), settings.ForTape()));
            outputs.Commit();
        }
    }

    private static bool IsCartridgeAtZero(MemoryImage image)
    {
        List<Section> ranges = image.FilledRanges();
        return ranges is [{ Address: 0 }] && ChannelFPlatform.UsualOrigin(image[ranges[0]]) == ChannelFPlatform.Cartridge;
    }
}
