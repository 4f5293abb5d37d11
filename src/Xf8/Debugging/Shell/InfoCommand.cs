using System.Text;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Simulation.Devices;

namespace Xf8.Debugging.Shell;

/// <summary>The command <c>info</c>, with its subjects.</summary>
internal sealed class InfoCommand(DebugShell shell)
{
    private const int RegistersInRow = 8, SerialBytesShown = 2000;

    public ShellCommand Command => new(
        "info i",
        "SUBJECT",
        "registers, scratchpad, variables, ports, breakpoints, clocks or serial\n"
        + string.Join('\n', Subjects.Select(subject => $"info {subject.Name,-12} {subject.Help}")),
        Run);

    public IEnumerable<string> SubjectNames => Subjects.Select(subject => subject.Name);

    private Debugger Debugger => shell.Debugger;

    private Inspector Inspector => new(Debugger);

    private ShellCommand[] Subjects =>
    [
        new("registers r reg all-registers", "", "the registers, the flags, and each scratchpad register that has a name", Registers),
        new("scratchpad s", "", "all 64 of those, in hexadecimal; -- is one that holds nothing of use", _ => Scratchpad()),
        new("variables locals", "", "the registers and the RAM that the program has names for", _ => Variables()),
        new("ports", "", "the byte last written to each port", _ => Inspector.Ports().ForEach(Print)),
        new("breakpoints b break watchpoints", "", "the breakpoints and watchpoints, with their hits", _ => Breakpoints()),
        new("clocks record", "", "the time, and how far the history reaches", _ => Clocks()),
        new("serial", "", "what the program has sent up to this moment", _ => Serial()),
        new("frame line source", "", "where the chosen frame is", _ => shell.Printer.PrintFrame(shell.Frame)),
    ];

    private void Run(string text)
    {
        (string word, string rest) = DebugShell.Split(text);
        DebugShell.Choose(word, Subjects, subject => subject.Names, "subject").Run(rest);
    }

    private void Print(Variable variable)
    {
        string name = variable.Symbols.Count == 0 ? variable.Name : $"{variable.Name} {string.Join(", ", variable.Symbols.Take(4))}";
        shell.WriteLine($"{name,-11} = {Inspector.TextOf(variable)}");
    }

    private void Registers(string names)
    {
        if (names.Length > 0)
        {
            foreach (string name in names.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                shell.Printer.PrintValue(shell.ParsePart(name), format: null);
            }

            return;
        }

        Inspector.Registers().ForEach(Print);
        shell.WriteLine(string.Join(", ", Inspector.Flags().Select(flag => $"{flag.Name} = {flag.Text}")));
        Inspector.Scratchpad().FindAll(register => register.Symbols.Count > 0).ForEach(Print);
        Scratchpad();
    }

    private void Scratchpad()
    {
        foreach (Variable[] row in Inspector.Scratchpad().Chunk(RegistersInRow))
        {
            IEnumerable<string> values = row.Select(register => register.Remark is null ? $"{register.Value:X2}" : "--");
            shell.WriteLine($"{row[0].Name,3}: {string.Join(' ', values)}");
        }
    }

    private void Variables()
    {
        List<Variable> named = Inspector.Scratchpad().FindAll(register => register.Symbols.Count > 0);
        named.AddRange(Inspector.MemoryVariables());
        named.ForEach(Print);
        if (named.Count == 0)
        {
            shell.WriteLine("The program has no names for registers or RAM.");
        }
    }

    private void Breakpoints()
    {
        foreach (Breakpoint breakpoint in Debugger.Breakpoints.All)
        {
            shell.WriteLine(
                $"{breakpoint.Number,-3} {StopPrinter.KindOf(breakpoint)} {breakpoint.Text}"
                + (breakpoint is CodeBreakpoint ? $" at {((CodeBreakpoint)breakpoint).Addresses[0]:X4}" : "")
                + (breakpoint.Condition is null ? "" : $" if {breakpoint.Condition.Text}")
                + $", hit {Phrase.Count(breakpoint.Hits, "time")}"
                + (breakpoint.IgnoreCount == 0 ? "" : $", ignores the next {breakpoint.IgnoreCount}")
                + (breakpoint.IsEnabled ? "" : ", disabled"));
        }

        if (Debugger.Breakpoints.All.Count == 0)
        {
            shell.WriteLine("No breakpoints or watchpoints.");
        }
    }

    private void Clocks()
    {
        History history = Debugger.History;
        long start = Debugger.Target.Context.StartClock;
        double seconds = (double)(history.Now - start) / Debugger.Session.Machine.ClockRate;
        long since = Debugger.ClocksSinceLastStop;
        shell.WriteLine($"clocks = {history.Now - start}, which is {seconds:F6} s; {since} since the stop before");
        shell.WriteLine($"The history reaches from {history.Earliest - start} to {history.Latest - start}.");
    }

    private void Serial()
    {
        SerialLine line = Debugger.Session.Machine.Serial ?? throw new FatalException(DebugMessages.NoSerialLine(isTest: false));
        string sent = Encoding.Latin1.GetString(line.Log.Sent[Math.Max(line.Log.Sent.Length - SerialBytesShown, 0)..]);

        // These two are padding for a teletype.
        sent = sent.Replace("\0", "").Replace("\x7F", "");
        Array.ForEach(sent.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n'), shell.WriteLine);
    }
}
