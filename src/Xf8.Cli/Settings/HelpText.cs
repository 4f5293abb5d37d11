using System.Text;
using Xf8.Projects.Settings;

namespace Xf8.Cli.Settings;

/// <summary>Answers --help and --version.</summary>
internal static class HelpText
{
    private const int NameWidth = 31;

    private const string Keys = """

        All but -l, --map and --depfile can also stand in xf8.json, under their long names:
          { "radix": 10, "label-delimiter": ":", "octal": true, "flag": [1, 2] }
        An option replaces its key, but -D and -I add to theirs; --octal=false turns a switch off again.

        """;

    private const string ExitStatus = "\nExit status: 0 done, 1 errors in the input, 2 wrong usage or a file fault.\n";

    public static string Version => $"{typeof(HelpText).Assembly.GetName().Version?.ToString(3)}";

    public static bool IsAskedFor(SettingValues settings) =>
        settings.IsOn(CommonSettings.Help) || settings.IsOn(CommonSettings.Version);

    /// <summary>Prints the help if it was asked for, and otherwise the version.</summary>
    public static void Print(Host host, SettingValues settings, string introduction, SettingGroup[] groups, bool showsKeys = false)
    {
        host.Print(settings.IsOn(CommonSettings.Help)
            ? Describe(introduction, groups) + (showsKeys ? Keys : "") + ExitStatus
            : $"xf8 {Version}\n");
    }

    private static string Describe(string introduction, IEnumerable<SettingGroup> groups)
    {
        StringBuilder text = new StringBuilder(introduction).Append('\n');
        foreach (SettingGroup group in groups)
        {
            text.Append('\n').Append(group.Title).Append(":\n");
            foreach (Setting setting in group.Settings)
            {
                string name = $"  {(setting.Alias is null ? "" : setting.Alias + ", ")}--{setting.Name} {setting.Placeholder}";
                char? letter = (setting as Switch)?.Slash;
                string slash = letter is null ? "" : $"/{letter}: ";
                text.Append(name.TrimEnd().PadRight(NameWidth)).Append("  ").Append(slash).Append(setting.Help).Append('\n');
            }
        }

        return text.ToString();
    }
}
