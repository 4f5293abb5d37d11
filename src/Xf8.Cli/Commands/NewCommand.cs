using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;
using Xf8.Platforms;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Text;

namespace Xf8.Cli.Commands;

/// <summary>xf8 new: starts a project.</summary>
internal static class NewCommand
{
    private const string Introduction = """
        xf8 new starts a project that builds, runs and passes its tests. It never replaces a file.

        Usage:
          xf8 new FOLDER [--machine NAME] [--dialect NAME]

        Examples:
          xf8 new game
          xf8 new board --machine bare --dialect dasm
        """;

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        SettingGroup[] groups = [new("Project", [LibrarySettings.Machine, LibrarySettings.Dialect]), CommonSettings.About];
        Arguments? arguments = CommandArguments.ParseOrHelp(args, groups, Introduction, host, messages);
        if (arguments is null)
        {
            return;
        }

        if (arguments.Words is not [{ Length: > 0 } folder])
        {
            throw new FatalException(UsageMessages.Usage("xf8 new takes one folder, as in 'xf8 new game'"));
        }

        Platform machine = arguments.Settings.Get(LibrarySettings.Machine, ChannelFPlatform.Instance);
        Language language = arguments.Settings.Get(LibrarySettings.Dialect, Language.X8);
        string name = Path.GetFileName(new DiskFiles(host).FullPathOf(folder));
        NewFiles.Create(host, folder, new NewProject(name, machine, language).Files());
        host.Print($"Made a project for {machine.Name} in '{DisplayText.Safe(folder)}'. Its README.md shows how to run it.\n");
    }
}
