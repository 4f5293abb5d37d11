using System.Text;

namespace Xf8.Cli.Settings;

/// <summary>Answers --help and --version.</summary>
internal static class HelpText
{
    private const int NameWidth = 31;

    private const string Keys = """

        All but the names of files, -D and -I can also stand in xf8.json, under their long names:
          { "radix": 10, "label-delimiter": ":", "octal": true, "flag": [1, 2] }
        An option replaces its key; --octal=false turns a switch off again.

        """;

    private const string ExitStatus = "\nExit status: 0 done, 1 errors in the input, 2 wrong usage or a file fault.\n";

    /// <summary>False if neither was asked for.</summary>
    public static bool Answer(
        Host host, SettingValues settings, string introduction, IEnumerable<SettingGroup> groups, bool keysApply = true)
    {
        if (settings.IsOn(CommonSettings.Help))
        {
            host.Print(Describe(introduction, groups) + (keysApply ? Keys : "") + ExitStatus);
        }
        else if (settings.IsOn(CommonSettings.Version))
        {
            host.Print($"xf8 {typeof(HelpText).Assembly.GetName().Version?.ToString(3)}\n");
        }

        return settings.IsOn(CommonSettings.Help) || settings.IsOn(CommonSettings.Version);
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
                string slash = setting is Switch { Slash: { } letter } ? $"/{letter}: " : "";
                text.Append(name.TrimEnd().PadRight(NameWidth)).Append("  ").Append(slash).Append(setting.Help).Append('\n');
            }
        }

        return text.ToString();
    }
}
