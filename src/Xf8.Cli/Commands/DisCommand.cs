using Xf8.Analysis;
using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;
using Xf8.Platforms;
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
        Setting<Language> dialect = new("dialect", "NAME", CommonSettings.Dialect.Expected, CommonSettings.Dialect.Expected, Parsers.Dialect);
        SettingGroup[] groups =
        [
            new(
                "Options",
                [output, ImageSettings.From, ImageSettings.Origin, ImageSettings.Entry, dialect, symbols, CommonSettings.KeepOutput]),
            CommonSettings.MessageGroup,
            CommonSettings.About,
        ];
        if (Arguments.ParseOrHelp(args, groups, Introduction, host, messages) is not var (settings, words))
        {
            return;
        }

        SourceFile input = ImageInput.Read(host, words, "xf8 dis");
        string name = settings.Get(output, InputFile.StandardStream);
        using var outputs = new OutputSet(host);
        OutputFile file = outputs.Add(name, Build.ObjectNumber, isSource: true);
        List<GivenName> names = [];
        foreach (string path in settings.All(symbols))
        {
            names.AddRange(SymbolFile.Read(InputFile.Read(host, path, 2)) is [_, ..] found
                ? found
                : throw new FatalException(FileMessages.CannotRead(path, 2, "it holds no line with a name and a hexadecimal value")));
        }

        if (ImageInput.Load(input, settings, messages, raw => ChannelFPlatform.UsualOrigin(raw)) is not { } image)
        {
            return;
        }

        bool mayMove = !settings.Has(ImageSettings.Origin) && !settings.Has(ImageSettings.Entry) && !settings.Has(symbols);
        if (mayMove && image.FilledRanges() is [{ Address: Platform.Reset } whole] && ChannelFPlatform.IsPaddedAbove(image[whole]))
        {
            image = ChannelFPlatform.WithoutPadding(image)!;
            messages.Add(settings.ForWarnings().Apply([new Diagnostic(RunMessages.PaddedCartridge(ChannelFPlatform.Cartridge))]));
        }

        List<int> entries = settings.All(ImageSettings.Entry);
        foreach (int entry in entries.Where(entry => !image.Holds(entry)))
        {
            throw new FatalException(UsageMessages.EntryOutside(entry));
        }

        Language language = settings.Last(dialect)
            ?? (name.EndsWith(".asm", StringComparison.OrdinalIgnoreCase) ? Language.Dasm : Language.X8);
        outputs.Stage(file, Disassembler.Write(image, Languages.StyleOf(language), Path.GetFileName(input.Name), entries, names));
        outputs.Commit();
    }
}
