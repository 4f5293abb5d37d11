using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;
using Xf8.Text;

namespace Xf8.Debugging.Shell;

/// <summary>A value that is printed at each stop.</summary>
internal sealed record Display(int Number, Expression Value, char? Format);

/// <summary>Tells where and why the debugger has stopped.</summary>
internal sealed class StopPrinter(DebugShell shell)
{
    private const int LongestLine = 200;
    private bool hasToldOfDrop;

    public List<Display> Displays { get; } = [];

    /// <summary>Where the next plain <c>list</c> goes on, once one has been given since the stop.</summary>
    public (SourceText Text, int Line)? ListFrom { get; set; }

    private Debugger Debugger => shell.Debugger;

    /// <summary>The reason for a stop in a sentence, or null if it needs none.</summary>
    public static string? Explain(DebugStop stop, Debugger debugger) => stop.Kind switch
    {
        StopKind.Paused => "Paused.",
        StopKind.StartOfHistory when debugger.History.HasDropped => "No more history: what came before has been dropped.",
        StopKind.StartOfHistory => "No more history: this is the start.",
        StopKind.Limit => "The run has reached its limit of time; 'continue' goes on.",
        StopKind.AwaitsInput => "The program waits for serial input; 'send TEXT' gives it some.",
        StopKind.Halted => "The program has halted: it branches to itself, and nothing can interrupt it.",
        StopKind.Failed => "The program cannot go on.",
        StopKind.TestOver => stop.Diagnostics.Count == 0 ? "The test is over, and has passed." : "The test is over, and has failed.",
        _ => null,
    };

    public static string Format(long? value, char? format = null) => (value, format) switch
    {
        (null, _) => "no value",
        (_, 'x') => "0x" + LogTemplate.Format(value.Value, 'x'),
        (_, 't') => LogTemplate.Format(value.Value, 'b'),
        (_, 'c') => $"{value} '{LogTemplate.Format(value.Value, 'c')}'",
        (_, 'o') => "0" + Convert.ToString(value.Value, 8),
        ( > 9, null) => $"{value} (0x{LogTemplate.Format(value.Value, 'x')})",
        _ => $"{value}",
    };

    public static string TextOf(SourceText text, int offset)
    {
        ReadOnlySpan<byte> line = text.LineAt(offset, out _);
        return DisplayText.ExpandTabs(line[..Math.Min(line.Length, LongestLine)]);
    }

    public static string KindOf(Breakpoint breakpoint) => breakpoint switch
    {
        Watchpoint { Kind: WatchKind.Change } => "Watchpoint",
        Watchpoint { Kind: WatchKind.Read } => "Read watchpoint",
        Watchpoint => "Access watchpoint",
        CodeBreakpoint { Log: not null } => "Log point",
        _ => breakpoint.IsTemporary ? "Temporary breakpoint" : "Breakpoint",
    };

    public void Print(DebugStop stop)
    {
        shell.Frame = 0;
        History history = Debugger.History;
        if (history.HasDropped && !hasToldOfDrop)
        {
            shell.WriteLine($"The history has reached its limit of {history.Limit >> 20} MiB, so its oldest part is being dropped.");
        }

        hasToldOfDrop = history.HasDropped;
        foreach (Diagnostic diagnostic in stop.Diagnostics)
        {
            shell.Host.Report(diagnostic);
        }

        foreach (BreakpointHit hit in stop.Hits)
        {
            Print(hit);
        }

        string? reason = Explain(stop, Debugger);
        if (reason is not null)
        {
            shell.WriteLine(reason);
        }

        long since = Debugger.ClocksSinceLastStop;
        long clocks = Debugger.History.Now - Debugger.Target.Context.StartClock;
        PrintFrame(0, suffix: $", clocks {clocks}" + (stop.Kind == StopKind.Entry ? "" : $" ({since:+0;-0})"));
        Displays.ForEach(Print);
    }

    public void Print(Display display) => PrintValue(display.Value, display.Format, $"{display.Number}: ");

    public void PrintValue(Expression expression, char? format, string prefix = "")
    {
        string text;
        try
        {
            text = Format(expression.Evaluate(Debugger.Target.Context), format);
        }
        catch (ConditionException fault)
        {
            text = fault.Message;
        }

        shell.WriteLine($"{prefix}{expression.Text} = {text}");
    }

    /// <summary>A frame's place, and then its line; or its instruction, where the source does not show what runs.</summary>
    public void PrintFrame(int index, string prefix = "", string suffix = "")
    {
        ListFrom = null;
        StackFrame frame = Debugger.Position.Frames()[index];
        bool hasReturned = Debugger.LastStop.Kind == StopKind.TestOver && frame is { Location: null, Call: null };
        shell.WriteLine(prefix + (hasReturned ? "Back in the test" : Describe(frame)) + suffix);
        DebugLine? line = Debugger.Sources.LineAt(frame.Address);
        if (frame.Location is not null)
        {
            SourceLocation location = frame.Location.Value;
            shell.WriteLine($"{location.Line,5} | {TextOf(location.Text, location.LineOffset)}");
        }

        DisassembledLine instruction = new Inspector(Debugger).Disassemble(frame.Address, 1)[0];
        bool isAsWritten = line is { IsInstruction: true } && line.Owner.Program.CodeOf(line.Line).SequenceEqual(instruction.Bytes);
        if (!isAsWritten && !hasReturned)
        {
            shell.WriteLine($" {frame.Address:X4} | {instruction.Text}");
        }
    }

    public static string Describe(StackFrame frame)
    {
        string name = frame.Macro is null ? frame.Name : $"macro {frame.Name}";
        string place = frame.Location is null ? "" : $" at {frame.Location.Value.File}:{frame.Location.Value.Line}";
        string how = frame.Macro is null && frame.Call?.IsInterrupt == true ? "interrupt" : "called";
        string called = frame.CalledAs is null ? "" : $" ({how} as {frame.CalledAs})";
        return (name == Phrase.Address(frame.Address) ? name : $"{frame.Address:X4} in {name}") + called + place;
    }

    private void Print(BreakpointHit hit)
    {
        shell.WriteLine($"{KindOf(hit.Breakpoint)} {hit.Breakpoint.Number}, {hit.Breakpoint.Text}");
        if (hit.Breakpoint is not Watchpoint)
        {
            return;
        }

        SourceLocation? line = Debugger.Sources.LineAt(hit.Address)?.Location;
        string place = line is null ? $"{hit.Address:X4}" : $"{line.Value.File}:{line.Value.Line}";
        string written = hit.Clock == Debugger.History.Now ? "about to be written" : "written";
        shell.WriteLine(hit.Before == hit.After
            ? $"Value = {Format(hit.After)}, at {place}"
            : $"Old value = {Format(hit.Before)}, new value = {Format(hit.After)}, {written} at {place}");
    }
}
