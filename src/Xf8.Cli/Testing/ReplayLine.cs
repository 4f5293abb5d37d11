using Xf8.Projects.Settings;
using Xf8.Testing;
using Xf8.Text;

namespace Xf8.Cli.Testing;

/// <summary>The command that debugs a failed case: the line as it was typed, without the options that only xf8 test has.</summary>
internal sealed class ReplayLine
{
    private readonly List<string> options = [];

    /// <summary>From "--" on, everything is a file.</summary>
    private readonly string[] files;

    public ReplayLine(string[] args)
    {
        int dashes = Array.IndexOf(args, "--");
        files = dashes < 0 ? [] : args[dashes..];
        for (int i = 0; i < args.Length - files.Length; i++)
        {
            // The parser takes a value after either mark.
            string[] parts = args[i].Split(['=', ':'], 2);
            Setting? dropped = Array.Find(TestSettings.OfTheReport, setting => parts[0] == "--" + setting.Name);
            if (dropped is null)
            {
                options.Add(args[i]);
            }
            else if (parts.Length == 1 && i + 1 < args.Length && (dropped is not Switch || dropped.Accepts(args[i + 1])))
            {
                i++;
            }
        }
    }

    public string For(TestResult failed)
    {
        string[] given = failed.Input.Length == 0 ? [] : ["--given", failed.Input];
        string[] words = ["xf8", "debug", .. options, "--test", failed.Test.Name, .. given, .. files];
        return DisplayText.Safe(string.Join(' ', words.Select(word => Quoted(word.Replace('\t', ' ')))));
    }

    private static string Quoted(string word)
    {
        if (word.Length > 0 && word.All(character => char.IsAsciiLetterOrDigit(character) || "-_./:+".Contains(character)))
        {
            return word;
        }

        return OperatingSystem.IsWindows() ? $"\"{word.Replace("\"", "\\\"")}\"" : $"'{word.Replace("'", @"'\''")}'";
    }
}
