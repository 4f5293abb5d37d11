using System.Text;
using Xf8.Projects;

namespace Xf8.Cli.Files;

/// <summary>A rule in make's syntax that ties an output to the files it was built from.</summary>
internal static class Depfile
{
    /// <summary>Each included file also gets an empty rule, so that make goes on when one is removed.</summary>
    public static byte[] Write(string target, IEnumerable<string> named, IEnumerable<string> included)
    {
        var text = new StringBuilder(Escape(target, isTarget: true)).Append(':');
        foreach (string file in named.Concat(included).Distinct().Where(file => file != InputFiles.StandardStream))
        {
            text.Append(' ').Append(Escape(file, isTarget: false));
        }

        text.Append('\n');
        foreach (string file in included.Except(named))
        {
            text.Append('\n').Append(Escape(file, isTarget: true)).Append(":\n");
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static string Escape(string path, bool isTarget) => string.Concat(path.Select(character => character switch
    {
        '$' => "$$",
        ' ' or '\t' or '#' or '*' or '?' or '[' => $"\\{character}",
        ':' when !OperatingSystem.IsWindows() => "\\:",
        '%' when isTarget => "\\%",
        _ => $"{character}",
    }));
}
