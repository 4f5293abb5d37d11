using Xf8.Debugging.Conditions;

namespace Xf8.Debugging.Shell;

/// <summary>Tells commands from expressions, in a console that takes both.</summary>
internal static class ConsoleLine
{
    public static bool IsAssignment(string line) =>
        line.Replace("==", "").Replace("!=", "").Replace("<=", "").Replace(">=", "").Replace("'='", "").Contains('=');

    public static bool IsExpression(string line, NameScope names)
    {
        try
        {
            ConditionParser.ParseWhole(line, names);
            return true;
        }
        catch (ConditionException)
        {
            return false;
        }
    }

    /// <summary>Null for an expression. So p, q and h are the registers, but a command's whole name wins over a label.</summary>
    public static string? CommandOf(string line, DebugShell shell, NameScope names)
    {
        const int ShortestPrefix = 3;
        bool isWholeName = line.Length > 1 && shell.Commands.Any(command => command.Name == line);
        if (!isWholeName && IsExpression(line, names))
        {
            return null;
        }

        (string word, string tail) = DebugShell.Split(line);
        bool isCommand = shell.Commands.Any(command => command.Names.Split(' ').Contains(word)
            || (word.Length >= ShortestPrefix && command.Name.StartsWith(word, StringComparison.Ordinal)));
        return isCommand && tail is not ['=', ..] ? line : IsAssignment(line) ? "set " + line : null;
    }
}
