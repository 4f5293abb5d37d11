using Xf8.Analysis;
using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Text;

namespace Xf8.Cli.Commands;

/// <summary>xf8 dis: an image as source.</summary>
internal static class DisCommand
{
    private const string Introduction = """
        xf8 dis follows an image's code from its entry points, and writes source that assembles to the same bytes.

        Usage:
          xf8 dis IMAGE [-o OUT] [--org ADDR] [--entry ADDR]... [--dialect D] [OPTION]...

        With no -o, the source goes to standard output. The dialect is x8, or dasm if OUT ends in .asm.
        A raw image starts at 0, or at 800 if it has a Channel F cartridge's header.

        Examples:
          xf8 dis game.bin -o game.asm
          xf8 dis monitor.hex --entry 8080 --dialect fairchild
          xf8 dis game.bin --symbols game.sym
        """;

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        Setting<string> output = new("output", "FILE", "the source to write", "a file name", Parsers.Text) { Alias = "-o" };
        Setting<string> symbols =
            new("symbols", "FILE", "take names from a --map file, a listing or dasm's -s file", "a file name", Parsers.Text);
        Setting<Language> dialect =
            new("dialect", "NAME", CommonSettings.Dialect.Expected, CommonSettings.Dialect.Expected, Parsers.Dialect);
        SettingGroup[] groups =
        [
            new(
                "Options",
                [output, ImageSettings.From, ImageSettings.Origin, ImageSettings.Entry, dialect, symbols, CommonSettings.KeepOutput]),
            CommonSettings.MessageGroup,
            CommonSettings.About,
        ];
        Arguments? arguments = CommandArguments.ParseOrHelp(args, groups, Introduction, host, messages);
        if (arguments is null)
        {
            return;
        }

        SettingValues settings = arguments.Settings;
        SourceFile input = ImageInput.Read(host, arguments.Words, "xf8 dis");
        string name = settings.Get(output, InputFiles.StandardStream);
        using var outputs = new OutputSet(host);
        OutputFile file = outputs.Add(name, BuildOutputs.ObjectNumber, isSource: true);
        List<GivenName> names = [.. settings.All(symbols).SelectMany(path => ReadNames(host, path))];
        MemoryImage? image = ImageInput.Load(input, settings, messages, raw => ChannelFPlatform.UsualOrigin(raw));
        if (image is null)
        {
            return;
        }

        bool mayMove = !settings.Has(ImageSettings.Origin) && !settings.Has(ImageSettings.Entry) && !settings.Has(symbols);
        List<Section> ranges = image.FilledRanges();
        if (mayMove && ranges is [{ Address: Platform.Reset }] && ChannelFPlatform.IsPaddedAbove(image[ranges[0]]))
        {
            image = ChannelFPlatform.WithoutPadding(image)!;
            messages.Add(RunMessages.PaddedCartridge(ChannelFPlatform.Cartridge), settings.ForWarnings());
        }

        List<int> entries = settings.All(ImageSettings.Entry);
        int outside = entries.FindIndex(entry => !image.Holds(entry));
        if (outside >= 0)
        {
            throw new FatalException(UsageMessages.EntryOutside(entries[outside]));
        }

        Language language = settings.Last(dialect)
            ?? (name.EndsWith(".asm", StringComparison.OrdinalIgnoreCase) ? Language.Dasm : Language.X8);
        outputs.Stage(file, Disassembler.Write(image, Languages.StyleOf(language), Path.GetFileName(input.Name), entries, names));
        outputs.Commit();
    }

    private static List<GivenName> ReadNames(Host host, string path)
    {
        const int FileNumber = 2;
        List<GivenName> names = [.. SymbolFile.Read(new DiskFiles(host).ReadInput(path, FileNumber).Content)];
        if (names.Count == 0)
        {
            throw new FatalException(
                FileMessages.CannotRead(path, FileNumber, "it holds no line with a name and a hexadecimal value"));
        }

        return names;
    }
}
