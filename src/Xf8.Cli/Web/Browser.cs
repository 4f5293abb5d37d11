using System.ComponentModel;
using System.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Cli.Web;

/// <summary>Opens an address in the browser that BROWSER names, or else in the desktop's own.</summary>
internal static class Browser
{
    /// <summary>A browser that this starts must not write to the terminal, nor end with xf8 at Ctrl-C.</summary>
    private const string Detached = """
        command -v "$1" >/dev/null || exit 127
        "$(command -v setsid || echo env)" "$@" </dev/null >/dev/null 2>&1 &
        """;

    /// <summary>Gives what went wrong, or null.</summary>
    public static string? Open(string address, Host host)
    {
        string? wanted = host.Variable("BROWSER");
        if (!string.IsNullOrWhiteSpace(wanted))
        {
            string[] commands = wanted.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
            bool isDone = wanted == "none" || Array.Exists(commands, command => TryStart(WordsOf(command, address)));
            return isDone ? null : WebMessages.NoBrowser(wanted);
        }

        // With no display, xdg-open would start a text browser.
        bool hasDisplay = !string.IsNullOrEmpty(host.Variable("DISPLAY") + host.Variable("WAYLAND_DISPLAY"));
        string? opener = OperatingSystem.IsWindows() ? "explorer"
            : OperatingSystem.IsMacOS() ? "open"
            : hasDisplay ? "xdg-open"
            : null;
        return opener is not null && TryStart([opener, address]) ? null : WebMessages.NoBrowser(opener);
    }

    /// <summary>The address takes the place of %s, or else comes last.</summary>
    private static string[] WordsOf(string command, string address)
    {
        string[] words = File.Exists(command) ? [command] : command.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return command.Contains("%s") ? Array.ConvertAll(words, word => word.Replace("%s", address)) : [.. words, address];
    }

    private static bool TryStart(string[] words)
    {
        try
        {
            if (OperatingSystem.IsWindows())
            {
                Process.Start(words[0], words[1..]).Dispose();
                return true;
            }

            using var shell = Process.Start("/bin/sh", ["-c", Detached, "sh", .. words]);
            shell.WaitForExit();
            return shell.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
