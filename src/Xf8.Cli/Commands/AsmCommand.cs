using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;

namespace Xf8.Cli.Commands;

/// <summary>xf8 [asm]: assembles, with a command line like a C compiler's.</summary>
internal static class AsmCommand
{
    private const string Introduction = """
        xf8 assembles programs for the Fairchild F8 (3850, 3870).

        Usage:
          xf8 [asm] FILE... [-o OUT] [-f FORMAT] [-l LISTING] [OPTION]...

        Other commands, each with its own --help:
          xf8 run FILE                      run a source or an image
          xf8 check FILE...                 look for mistakes in a program's flow
          xf8 dis IMAGE                     disassemble
          xf8 convert IN -o OUT             one image format to another
          xf8 dasm FILE -f3 -oOUT ...       dasm's command line
          xf8 os8 ['BIN,LIST<IN1,IN2/B']    the 1976 command line

        Examples:
          xf8 blink.ms                      a Formulator tape, blink.mb
          xf8 blink.ms -o blink.hex         Intel HEX; .s19 and .bin work too
          xf8 game.asm -o game.bin          a source for dasm, AS or Fairchild's assembler
          xf8 defs.ms main.ms -o rom.bin    two files as one program
          xf8 blink.ms -l -                 the listing on standard output
          xf8 blink.ms -D SPEED=^D40 --flag 2
        """;

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        SettingGroup[] groups = [CommonSettings.Files, ImageSettings.Rom, .. CommonSettings.SharedGroups];
        (SettingValues settings, List<string> names) = Arguments.Parse(args, groups, messages);
        if (HelpText.Answer(host, settings, Introduction, groups))
        {
            return;
        }

        (List<string> inputs, SettingsFile? file) = FindInputs(host, names, settings, messages, "xf8");
        string? output = settings.Find(CommonSettings.Output);
        ImageFormat? format = settings.OutputFormat(output);
        output ??= InputFile.IsStream(host, inputs[0])
            ? InputFile.StandardStream
            : Path.ChangeExtension(inputs[0], format?.Extensions is [var usual, ..] ? usual : settings.ObjectExtension());
        new Build(inputs, output, settings.Find(CommonSettings.Listing), format, settings.IsOn(CommonSettings.KeepOutput))
            .Run(host, settings, file, messages);
    }

    /// <summary>Settles the names of the sources, and puts the settings file that belongs to them below the options.</summary>
    public static (List<string> Inputs, SettingsFile? File) FindInputs(
        Host host, List<string> names, SettingValues settings, MessageLog messages, string command)
    {
        if (names.Count == 0)
        {
            throw new FatalException(UsageMessages.NoInput(command));
        }

        var file = SettingsFile.Find(host, Path.GetDirectoryName(names[0]) is { Length: > 0 } folder ? [folder, ""] : [""]);
        settings.Below = file?.Values;
        messages.Configure(settings);
        return (names.ConvertAll(name => WithDefaultExtension(host, name, settings.SourceExtension())), file);
    }

    /// <summary>A file that exists under the name as typed is always the one meant.</summary>
    private static string WithDefaultExtension(Host host, string name, string extension)
    {
        if (name == InputFile.StandardStream || Path.HasExtension(name) || File.Exists(host.Resolve(name)))
        {
            return name;
        }

        string[] candidates = [$"{name}.{extension}", $"{name}.{extension.ToUpperInvariant()}"];
        return Array.Find(candidates, candidate => File.Exists(host.Resolve(candidate))) ?? name;
    }
}
