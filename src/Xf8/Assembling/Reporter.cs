using System.Diagnostics;
using Xf8.Assembling.Macros;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;

namespace Xf8.Assembling;

/// <summary>A moment in a pass: the count of lines read, the latest global label with the count at its line, and the frame.</summary>
internal readonly record struct ProgramPoint(int Step, Name Label, int LabelStep, Frame Frame);

internal sealed record Place(int Position, ProgramPoint ProgramPoint);

/// <summary>A line that the source asked to have printed, when so many lines had been read.</summary>
internal readonly record struct Printout(int Step, string Text);

/// <summary>Collects the messages of one pass. Only the last pass's are shown, so each fault is reported once.</summary>
internal sealed class Reporter(Dialect dialect, Input input, WarningFilter warnings) : IReporter
{
    private const int RepeatsSearched = 16, AlikeInExpandedLine = 16;

    private readonly List<Entry> entries = [];
    private readonly List<Entry> lasting = [];
    private readonly HashSet<(int Position, string Code, int Root)> seen = [];
    private Dictionary<int, (int Pass, List<Printout> Lines)>? lastingLines;
    private Entry? fallback;
    private int pass;
    private Name label;
    private int labelStep;
    private int printedLength;
    private int errors;

    /// <summary>The count of lines read. At 0, the lines come from the command line.</summary>
    public int Step { get; private set; }

    public ProgramPoint Now => new(Step, label, labelStep, input.Frame);

    public List<Printout> Printed { get; } = [];

    public bool IsMuted { get; set; }

    /// <inheritdoc cref="AssemblyOptions.MostErrors"/>
    public int? MostErrors { get; init; }

    /// <summary>The program uses something that the first release refused, so every warning counts under -Werror.</summary>
    public bool UsesLaterForms { get; set; }

    /// <summary>The user's filter as it applies to this program.</summary>
    public WarningFilter Adjust(WarningFilter filter) => UsesLaterForms ? filter with { IsStrict = true } : filter;

    public void BeginPass()
    {
        entries.Clear();
        seen.Clear();
        Printed.Clear();
        pass++;
        Step = 0;
        label = default;
        labelStep = 0;
        fallback = null;
        printedLength = 0;
        errors = 0;
    }

    public void CountLine() => Step++;

    /// <summary>The classic form counts lines from this label on, unless the command line defines it.</summary>
    public void AnchorAt(Name name)
    {
        if (Step > 0)
        {
            label = name;
            labelStep = Step;
        }
    }

    public void Report(int position, Message message) => Report(position, message, Now);

    /// <summary>A fatal message ends the assembly.</summary>
    public void Report(int position, Message message, ProgramPoint point)
    {
        Debug.Assert(position >= 0 && position < dialect.Sources.Size, "every message has a place in some text");
        if (message.Code.Severity == Severity.Fatal && message.Code != Code.PhaseError)
        {
            throw new FatalException(message) { Position = position };
        }

        errors += message.Code.IsError && !IsMuted ? 1 : 0;
        if (errors > MostErrors)
        {
            throw new TooManyErrorsException(pass, Step);
        }

        if (entries.Count == Limits.Messages)
        {
            throw new FatalException(ProgramMessages.LimitExceeded(Limits.Messages, "messages"));
        }

        if (IsMuted || ExceedsLineLimit(message, point))
        {
            return;
        }

        // A loop repeats its mistakes. So does a macro, but each call that goes wrong is an error of its own.
        int root = message.Code.Severity == Severity.Warning ? 0 : point.Frame.RootPosition;
        bool isNew = seen.Add((position, message.Code.Name, root));
        if (!isNew)
        {
            return;
        }

        Message advised = dialect.Advise(message, position);
        if (warnings.Allows(advised) && !Repeats(advised, point))
        {
            entries.Add(new Entry(advised, position, point));
        }
    }

    /// <summary>Reports a message that stands even if later passes do not come to its line.</summary>
    public void ReportLasting(int position, Message message)
    {
        int earlier = entries.Count;
        Report(position, message);
        if (entries.Count > earlier && lasting.Count < Limits.Messages)
        {
            lasting.Add(entries[^1]);
        }
    }

    /// <summary>For a fault that is most likely the effect of another.</summary>
    public void ReportIfNoErrors(int position, Message message) => fallback ??= new Entry(message, position, Now);

    /// <summary>The first line may pass a limit before it is counted, and is no fault of the command line for that.</summary>
    public void ReportFatal(int position, Message message) =>
        entries.Add(new Entry(message, position, message.Code == Code.LimitExceeded ? Now with { Step = Math.Max(Step, 1) } : Now));

    public void Print(string text)
    {
        printedLength += text.Length + 1;
        if (printedLength > Limits.PrintedCharacters)
        {
            throw new FatalException(ProgramMessages.LimitExceeded(Limits.PrintedCharacters, "characters printed"));
        }

        Printed.Add(new Printout(Step, text));
    }

    /// <summary>Prints a line that stands even if later passes do not come to its position.</summary>
    public void PrintLasting(int position, string text)
    {
        Print(text);
        lastingLines ??= [];
        (int Pass, List<Printout> Lines) earlier = lastingLines.GetValueOrDefault(position);
        if (earlier.Pass == pass)
        {
            earlier.Lines.Add(Printed[^1]);
        }
        else
        {
            lastingLines[position] = (pass, [Printed[^1]]);
        }
    }

    public void Forget(int afterStep)
    {
        entries.RemoveAll(entry => entry.ProgramPoint.Step > afterStep);
        Printed.RemoveAll(line => line.Step > afterStep);
    }

    public void EndLastPass()
    {
        if (lastingLines is not null)
        {
            Printed.Clear();
            Printed.AddRange(lastingLines.Values.SelectMany(entry => entry.Lines).OrderBy(line => line.Step));
        }

        lasting.ForEach(entry =>
            Report(entry.Position, entry.Message, entry.ProgramPoint with { Step = Math.Min(entry.ProgramPoint.Step, Step) }));
        if (fallback is not null && entries.TrueForAll(entry => entry.Message.Code.Severity == Severity.Warning))
        {
            entries.Add(fallback);
        }
    }

    public List<Diagnostic> Finish()
    {
        if (entries.Count == 0)
        {
            return [];
        }

        // Select after OrderBy would start the runtime's type loader, which is 3% of a short assembly with a warning.
        List<Entry> inOrder = [.. entries.OrderBy(entry => ((long)entry.ProgramPoint.Step << 32) + entry.Position)];
        return inOrder.ConvertAll(Finish).FindAll(found => !Silencing.Covers(found));
    }

    /// <summary>A macro that calls itself can copy one slip into a line a thousand times, and into a thousand such lines.</summary>
    private bool ExceedsLineLimit(Message message, ProgramPoint point)
    {
        int alike = 0;
        for (int i = entries.Count - 1; i >= 0 && entries[i].ProgramPoint.Step == point.Step && point.Frame is MacroFrame; i--)
        {
            alike += entries[i].Message.Code == message.Code ? 1 : 0;
            if (alike == AlikeInExpandedLine)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A line that names one undefined symbol twice holds one mistake.</summary>
    private bool Repeats(Message message, ProgramPoint point)
    {
        int first = Math.Max(entries.Count - RepeatsSearched, 0);
        for (int i = entries.Count - 1; i >= first && entries[i].ProgramPoint.Step == point.Step; i--)
        {
            if (message.Code == Code.UndefinedSymbol && entries[i].Message.Text == message.Text)
            {
                return true;
            }
        }

        return false;
    }

    private Diagnostic Finish(Entry entry)
    {
        Message message = entry.Message;
        ProgramPoint point = entry.ProgramPoint;
        List<RelatedNote> notes = message.Note is null ? [.. message.Path] : [message.Note];
        notes.AddRange(CallChain.Of(point.Frame));
        var diagnostic = new Diagnostic(message)
        {
            Location = dialect.Sources.Locate(entry.Position, message.Extent) with { KnownLength = message.KnownLength },
            Notes = notes.ConvertAll(note => new Note(dialect.Sources.Locate(note.Position), note.Text, note.IsMacroCall)),
        };
        diagnostic = diagnostic with { Severity = Adjust(warnings).SeverityOf(diagnostic) };
        if (point.Step > 0)
        {
            string anchorName = point.Label.Exists ? dialect.Names.Text(point.Label.Id) : "";
            return diagnostic with { Anchor = new Anchor(anchorName, point.Step - point.LabelStep, point.Step) };
        }

        string? hint = message.Code == Code.IllegalLabel ? null : diagnostic.Hint;
        return diagnostic with { Code = Code.CommandLine, Severity = Severity.Fatal, Hint = hint };
    }

    private sealed record Entry(Message Message, int Position, ProgramPoint ProgramPoint);
}
