using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;

namespace Xf8.Debugging.Shell;

/// <summary>The commands that say where a run is to stop.</summary>
internal sealed class BreakCommands(DebugShell shell)
{
    public ShellCommand[] All =>
    [
        new("break b br", "[PLACE] [if EXPR]",
            "stop before a place\nA bare number is a hexadecimal address. For line 12 write FILE:12, or :12.",
            text => Break(text, isTemporary: false)),
        new("tbreak tb", "[PLACE] [if EXPR]", "the same, once", text => Break(text, isTemporary: true)),
        new("log", "PLACE TEXT", "print at a place without stopping, as in: log LOOP sent {a}", Log),
        new("watch wa", "EXPR [if EXPR]", "stop when a value changes, such as r3, mem[0x2800], port[5] or pixel[20,12]",
            text => Watch(text, WatchKind.Change)),
        new("rwatch rw", "PART [if EXPR]", "stop when a register, byte or port is read", text => Watch(text, WatchKind.Read)),
        new("awatch aw", "PART [if EXPR]", "stop when it is read or written", text => Watch(text, WatchKind.Read | WatchKind.Write)),
        new("condition cond", "N [EXPR]", "give a breakpoint a condition, or take it away", SetCondition),
        new("ignore", "N COUNT", "pass over a breakpoint so many times", Ignore),
        new("delete d del", "[N]...", "delete breakpoints, or all", text => Chosen(text).ForEach(Breakpoints.Remove)),
        new("clear", "[PLACE]", "delete the breakpoints at a place", Clear),
        new("disable dis", "[N]...", "turn breakpoints off", text => Chosen(text).ForEach(one => one.IsEnabled = false)),
        new("enable en", "[N]...", "turn them on again", text => Chosen(text).ForEach(one => one.IsEnabled = true)),
        new("handle", "CODE stop|nostop",
            "whether a kind of warning stops the run, as in: handle W:UV nostop\nCODE may be 'all'.", Handle),
    ];

    private BreakpointSet Breakpoints => shell.Debugger.Breakpoints;

    private static (string Subject, string? Condition) SplitAtIf(string text)
    {
        int index = $" {text} ".Replace('\t', ' ').Replace('(', ' ').IndexOf(" if ", StringComparison.Ordinal);
        return index < 0 ? (text, null) : (text[..index].Trim(), text[(index + "if".Length)..].Trim());
    }

    private NameScope NamesOf(Breakpoint breakpoint) =>
        breakpoint is CodeBreakpoint ? shell.Debugger.NamesAt(((CodeBreakpoint)breakpoint).Addresses[0]) : shell.Names;

    /// <summary>COUNT == 3 compares a register's number, and a breakpoint that never stops would leave the user guessing.</summary>
    private Expression? ConditionOf(string? text, NameScope names)
    {
        Expression? condition = text is null ? null : ConditionParser.ParseWhole(text, names);
        if (condition is { IsConstant: true })
        {
            shell.WriteLine("That condition never changes: a name is a number, and r[NAME] or mem[NAME] is what it holds.");
        }

        return condition;
    }

    private void Break(string text, bool isTemporary)
    {
        (string place, string? condition) = SplitAtIf(text);
        CodeBreakpoint breakpoint = shell.ParsePlace(place, "break");
        breakpoint.IsTemporary = isTemporary;
        breakpoint.Condition = ConditionOf(condition, NamesOf(breakpoint));
        Announce(Breakpoints.Add(breakpoint));
        int address = breakpoint.Addresses[0];
        DebugLine? line = shell.Debugger.Sources.LineAt(address);
        if (line is not { IsInstruction: true } || line.Address != address)
        {
            string advice = place.Length > 0 && place.All(char.IsAsciiDigit) ? $"; for line {place}, write :{place}" : "";
            shell.WriteLine($"No instruction of the source starts at that address{advice}.");
        }
    }

    private void Log(string text)
    {
        int end = text.AsSpan().IndexOfAny(" \t");
        if (end < 0)
        {
            throw new FatalException(DebugMessages.Usage("log", "PLACE TEXT"));
        }

        CodeBreakpoint breakpoint = shell.ParsePlace(text[..end], "log");
        breakpoint.Log = new LogTemplate(text, NamesOf(breakpoint), end);
        Announce(Breakpoints.Add(breakpoint));
    }

    private void Announce(CodeBreakpoint breakpoint)
    {
        (string File, int Line)? line = breakpoint.LineIn(shell.Debugger.Sources);
        shell.WriteLine(
            $"{StopPrinter.KindOf(breakpoint)} {breakpoint.Number} at {breakpoint.Addresses[0]:X4}"
            + (line is null ? "" : $": {line.Value.File}:{line.Value.Line}")
            + (breakpoint.Addresses.Count == 1 ? "" : $" ({breakpoint.Addresses.Count} places)"));
    }

    private void Watch(string text, WatchKind kind)
    {
        (string subject, string? condition) = SplitAtIf(text);
        Expression watched = kind == WatchKind.Change ? shell.ParseValue(subject) : shell.ParsePart(subject);
        if (watched.IsConstant)
        {
            throw new FatalException(ConditionMessages.NotStorable(watched.Text, watched is Constant));
        }

        var watchpoint = new Watchpoint(watched, kind, shell.Debugger.Target.Context)
        {
            Condition = ConditionOf(condition, shell.Names),
        };
        Breakpoints.Add(watchpoint);
        shell.WriteLine($"{StopPrinter.KindOf(watchpoint)} {watchpoint.Number}: {watched.Text}");
    }

    private void SetCondition(string text)
    {
        (string number, string condition) = DebugShell.Split(text);
        Breakpoint breakpoint = Numbered(number);
        breakpoint.Condition = ConditionOf(condition.Length == 0 ? null : condition, NamesOf(breakpoint));
    }

    private void Ignore(string text)
    {
        (string number, string count) = DebugShell.Split(text);
        Breakpoint breakpoint = Numbered(number);
        breakpoint.IgnoreCount = DebugShell.NumberOf(count);
        shell.WriteLine($"Will ignore the next {Phrase.Count(breakpoint.IgnoreCount, "hit")} of breakpoint {breakpoint.Number}.");
    }

    private void Clear(string place)
    {
        IReadOnlyList<int> addresses = shell.ParsePlace(place, "clear").Addresses;
        List<CodeBreakpoint> found =
            [.. Breakpoints.All.OfType<CodeBreakpoint>().Where(one => one.Addresses.Intersect(addresses).Any())];
        if (found.Count == 0)
        {
            throw new FatalException(DebugMessages.NoBreakpointAt(addresses[0]));
        }

        found.ForEach(Breakpoints.Remove);
    }

    private void Handle(string text)
    {
        (string name, string action) = DebugShell.Split(text);
        Code[] codes =
            [.. Debugger.FaultCodes.Where(code => name == "all" || code.Name.Equals(name, StringComparison.OrdinalIgnoreCase))];
        if (codes.Length == 0 || action is not ("stop" or "nostop"))
        {
            throw new FatalException(DebugMessages.BadHandle([.. Debugger.FaultCodes.Select(code => code.Name)]));
        }

        shell.Debugger.PassedOver.ExceptWith(codes);
        shell.Debugger.PassedOver.UnionWith(action == "nostop" ? codes : []);
    }

    private List<Breakpoint> Chosen(string numbers) => numbers.Length == 0
        ? [.. Breakpoints.All]
        : [.. numbers.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries).SelectMany(InRange)];

    /// <summary>A number, or FIRST-LAST.</summary>
    private IEnumerable<Breakpoint> InRange(string text)
    {
        string[] ends = text.Split('-', 2);
        int first = ends.Length == 1 ? Numbered(text).Number : DebugShell.NumberOf(ends[0]);
        int last = DebugShell.NumberOf(ends[^1]);
        return Breakpoints.All.Where(one => one.Number >= first && one.Number <= last);
    }

    private Breakpoint Numbered(string text)
    {
        int number = DebugShell.NumberOf(text);
        return Breakpoints.All.FirstOrDefault(one => one.Number == number)
            ?? throw new FatalException(DebugMessages.NoBreakpoint(number));
    }
}
