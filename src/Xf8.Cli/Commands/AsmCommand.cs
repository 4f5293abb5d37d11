using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Images;
using Xf8.Projects;
using Xf8.Projects.Settings;

namespace Xf8.Cli.Commands;

/// <summary>xf8 [asm]: assembles, with a command line like a C compiler's.</summary>
internal static class AsmCommand
{
    private static string Introduction => $$"""
        xf8 assembles programs for the Fairchild F8 (3850, 3870).

        Usage:
          xf8 [asm] [FILE...] [-o OUT] [-f FORMAT] [-l LISTING] [OPTION]...

        With no FILE, asm, check and run take the project in the nearest xf8.json:
          { "sources": ["game.asm"], "output": "game.bin" }

        Other commands, each with its own --help:
        {{string.Join('\n', Command.Others.Select(command => $"  xf8 {command.Name + " " + command.Operands,-29} {command.Summary}"))}}

        Examples:
          xf8 blink.ms                      a Formulator tape, blink.mb
          xf8 blink.ms -o blink.hex         Intel HEX; .s19 and .bin work too
          xf8 game.asm -o game.bin          a source for dasm, AS or Fairchild's assembler
          xf8 defs.ms main.ms -o rom.bin    two files as one program
          xf8 blink.ms -l -                 the listing on standard output
          xf8 blink.ms -D SPEED=^D40 --flag 2
          xf8 help PI                       what an instruction does; xf8 help E:US explains a message
        """;

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        SettingGroup[] groups = CommonSettings.Groups;
        Arguments arguments = CommandArguments.Parse(args, groups, messages);
        if (HelpText.IsAskedFor(arguments.Settings))
        {
            HelpText.Print(host, arguments.Settings, Introduction, groups, showsKeys: true);
            return;
        }

        var files = new DiskFiles(host);
        Project project = CommandArguments.OpenProject(arguments, files, messages, "xf8");
        SettingValues settings = project.Settings;
        ProjectOutput? declared = project.Output;
        string? output = declared?.Path ?? settings.Find(CommonSettings.Output);
        ImageFormat? format = declared is null ? settings.OutputFormat(output) : declared.Format;
        output ??= InputFile.IsStream(host, project.Sources[0])
            ? InputFiles.StandardStream
            : Path.ChangeExtension(project.Sources[0], settings.ExtensionOf(format));

        var build = new BuildOutputs(output, settings.Find(CommonSettings.Listing), format, settings.IsOn(CommonSettings.KeepOutput))
        {
            IsNamedByProject = declared is not null,
        };
        build.Make(project, files, host, messages);
    }
}
