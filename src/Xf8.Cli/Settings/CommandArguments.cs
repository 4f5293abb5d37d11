using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Text;

namespace Xf8.Cli.Settings;

/// <summary>The first steps of a command, each of which also tells the log how to show messages.</summary>
internal static class CommandArguments
{
    public static Arguments Parse(string[] args, SettingGroup[] groups, MessageLog messages) =>
        Arguments.Parse(args, groups, form => messages.Form = form);

    /// <summary>Null if the line only asked for help or the version, which has then been printed.</summary>
    public static Arguments? ParseOrHelp(string[] args, SettingGroup[] groups, string introduction, Host host, MessageLog messages)
    {
        Arguments arguments = Parse(args, groups, messages);
        messages.Configure(arguments.Settings);
        if (HelpText.IsAskedFor(arguments.Settings))
        {
            HelpText.Print(host, arguments.Settings, introduction, groups);
            return null;
        }

        return arguments;
    }

    /// <summary>The same for an editor's server, which has no option that matters.</summary>
    public static Arguments? ParseForServer(string[] args, string introduction, Host host, MessageLog messages)
    {
        var stdio = new Switch("stdio", "use standard input and output, as it does anyway") { Key = KeyKind.None };
        SettingGroup[] groups = [new("Options", [stdio, CommonSettings.Help, CommonSettings.Version])];
        return ParseOrHelp(args, groups, introduction, host, messages);
    }

    /// <summary>The files that the line names, or else the project around the current folder.</summary>
    public static Project OpenProject(Arguments arguments, IFileSource files, MessageLog messages, string command)
    {
        Project project = Project.Open(arguments, files) ?? throw new FatalException(UsageMessages.NoInput(command));
        messages.Configure(project.Settings);
        return project;
    }
}
