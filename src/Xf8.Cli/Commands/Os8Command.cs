using Xf8.Cli.Files;
using Xf8.Cli.Os8;
using Xf8.Cli.Settings;
using Xf8.Diagnostics.Forms;
using Xf8.Dialects;
using Xf8.Projects;
using Xf8.Projects.Settings;

namespace Xf8.Cli.Commands;

/// <summary>xf8 os8: assembles, with the command line of 1976.</summary>
internal static class Os8Command
{
    private const string Introduction = """
        xf8 os8 takes the command line of XF8 under OS/8.

        Usage:
          xf8 os8 'BIN,LIST<IN1,IN2/OPTION' [OPTION]...
          xf8 os8                           prompts for that line with *

        Either output may be left out. _ may stand for <, and (ABC) for /A/B/C.
        DSK: and SYS: are the current folder and TTY: is the standard streams.
        PTR: and CDR: are standard input; PTP: and LPT: are standard output.
        xf8.json gives other devices a folder: { "devices": { "DTA0": "tapes" } }

        Examples:
          xf8 os8 'BLINK,BLINK<BLINK'       BLINK.MB and BLINK.LS from BLINK.MS
          xf8 os8 'PTP:<DEFS,MAIN/F'        a FAIR-BUG tape on standard output
          xf8 os8 ',LPT:<BLINK(HO2)'        an unpaged octal listing, with flag 2 set
        """;

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        messages.Form = MessageForm.Classic;
        SettingGroup[] groups = CommonSettings.SharedGroups;
        Arguments arguments = CommandArguments.Parse(args, groups, messages);
        SettingValues settings = arguments.Settings;
        if (HelpText.IsAskedFor(settings))
        {
            HelpText.Print(host, settings, Introduction, groups, showsKeys: true);
            return;
        }

        var files = new DiskFiles(host);
        var file = SettingsFile.In("", files);
        settings.Below = file?.Values;
        settings.IsClassic = true;
        DecodedLine? line = arguments.Words.Count > 0
            ? CommandDecoder.Decode(string.Join(' ', arguments.Words))
            : Prompt.Ask(host, messages);
        if (line is null)
        {
            return;
        }

        foreach (char option in line.Options)
        {
            Switch? slash = CommonSettings.BySlash(option);
            if (slash is not null)
            {
                settings.AddSlash(slash);
            }
            else
            {
                settings.Add(CommonSettings.Flag, $"{option}");
            }
        }

        // A message form in xf8.json is meant for asm.
        MessageForm form = messages.Form;
        messages.Configure(settings);
        messages.Form = form;

        var devices = new Devices(host, file?.Devices ?? []);
        var project = new Project(devices.Inputs(line.Inputs, settings.SourceExtension()), settings, file, files);
        var build = new BuildOutputs(
            devices.Output(line.Object, settings.ObjectExtension(), BuildOutputs.ObjectNumber),
            devices.Output(line.Listing, settings.ListingExtension(), BuildOutputs.ListingNumber),
            settings.OutputFormat(line.Object?.Name),
            KeepOutput: true)
        {
            DefaultLanguage = Language.X8,
        };
        build.Make(project, files, host, messages);
    }
}
