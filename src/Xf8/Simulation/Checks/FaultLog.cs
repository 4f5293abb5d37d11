using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Processors.F8;
using Xf8.Projects;
using Xf8.Text;

namespace Xf8.Simulation.Checks;

/// <summary>Turns the faults of a run into warnings, one for each place, and drops those that the user has silenced.</summary>
internal sealed class FaultLog(Machine machine, SourceIndex sources, WarningFilter filter) : IFaultListener
{
    /// <summary>A program that has gone wild could otherwise give one for each address.</summary>
    public const int MostWarnings = 200;

    private readonly Dictionary<(FaultKind, int Address, int Cause), Diagnostic?> described = [];
    private readonly HashSet<(Code, string Place)> places = [];
    private readonly List<Diagnostic> fresh = [];

    /// <summary>There is a warning that <see cref="Take"/> has not given yet.</summary>
    public bool HasFresh => fresh.Count > 0;

    public void Report(in RuntimeFault fault)
    {
        if (described.ContainsKey(KeyOf(fault)) || places.Count >= MostWarnings)
        {
            return;
        }

        Diagnostic? warning = Describe(fault);
        if (warning is not null && places.Add(PlaceOf(warning)))
        {
            fresh.Add(warning);
        }
    }

    /// <summary>These were given before the run, which therefore does not give them again.</summary>
    public void PassOver(IEnumerable<Diagnostic> given) =>
        places.UnionWith(given.Where(warning => warning.Code == Code.LostInBios).Select(PlaceOf));

    /// <summary>What two warnings have in common if they are about one mistake.</summary>
    public static (Code, string) PlaceOf(Diagnostic warning) =>
        (warning.Code, warning.Location is { } place ? $"{place.File}:{place.Line}" : warning.Text);

    /// <summary>The warnings since the last call.</summary>
    public List<Diagnostic> Take()
    {
        List<Diagnostic> taken = [.. fresh];
        fresh.Clear();
        return taken;
    }

    /// <summary>The warning for a fault, however often it has come. Null if it is silenced.</summary>
    public Diagnostic? Describe(in RuntimeFault fault)
    {
        if (described.TryGetValue(KeyOf(fault), out Diagnostic? known))
        {
            return known;
        }

        Diagnostic warning;

        // Tests run on several threads, which share the sources.
        lock (sources)
        {
            warning = Compose(fault);
        }

        WarningFilter adjusted = sources.Program?.Program.Reporter.Adjust(filter) ?? filter;
        known = Silencing.Covers(warning) ? null : adjusted.Apply([warning]).FirstOrDefault();
        described[KeyOf(fault)] = known;
        return known;
    }

    private static (FaultKind, int, int) KeyOf(in RuntimeFault fault) => (fault.Kind, fault.Address, fault.Cause);

    private static IEnumerable<Note> NotesAt(DebugLine? line, string text) =>
        line is null || text.Length == 0 ? [] : [new Note(line.Location, text), .. line.MacroNotes];

    private Diagnostic Compose(in RuntimeFault fault)
    {
        (Message message, string causeText) = MessageFor(fault);
        DebugLine? line = sources.LineAt(fault.Address);
        if (line is null)
        {
            string text = FaultMessages.WithAddresses(message.Text, fault.Address, fault.Cause, causeText);
            return new Diagnostic(message with { Text = text, Hint = message.Hint?.Split(';')[0] });
        }

        DebugLine? copy = fault.Kind == FaultKind.LostSavedReturn ? sources.LineAt(fault.Detail) : null;
        DebugLine? cause = fault.Cause == fault.Address && !fault.IsByInterrupt ? null : sources.LineAt(fault.Cause);
        return new Diagnostic(message)
        {
            Location = line.Location,
            Notes = [.. line.MacroNotes, .. NotesAt(cause, causeText), .. NotesAt(copy, FaultMessages.CopiedToK)],
        };
    }

    private (Message, string) MessageFor(in RuntimeFault fault)
    {
        Decoded? instruction = machine.Memory.InstructionAt(fault.Address);
        bool falls = instruction is { FallsThrough: true } && instruction.Value.Next == fault.Cause;
        string routine = machine.Platform.BiosRoutineAt(fault.Detail)?.Name ?? "";
        int subject = fault.Subject.Index;
        return fault.Kind switch
        {
            FaultKind.LostReturn or FaultKind.LostSavedReturn =>
                FaultMessages.LostReturn(MnemonicAt(fault.Address), fault.IsByInterrupt, fault.Kind == FaultKind.LostSavedReturn),
            FaultKind.UnsavedReturn => FaultMessages.UnsavedReturn(),
            FaultKind.ReturnWithoutCall => FaultMessages.ReturnWithoutCall(fault.IsByInterrupt),
            FaultKind.RunsIntoData when sources.LineAt(fault.Cause) is not null => FaultMessages.RunsIntoData(falls, fault.Cause),
            FaultKind.RunsIntoData or FaultKind.RunsIntoEmptyMemory => FaultMessages.RunsIntoEmptyMemory(falls, fault.Cause),
            FaultKind.EmptyVector => FaultMessages.EmptyVector(fault.Detail),
            FaultKind.Unwritten => FaultMessages.Unwritten(NameOf(fault.Subject)),
            FaultKind.DestroyedByBios => FaultMessages.DestroyedByBios(NameOf(fault.Subject), routine),
            FaultKind.DestroyedByJump => FaultMessages.DestroyedByJump(MnemonicAt(fault.Cause)),
            FaultKind.DestroyedByInterrupt => FaultMessages.DestroyedByInterrupt(NameOf(fault.Subject)),
            FaultKind.WriteToRom =>
                FaultMessages.WriteToRom(subject, sources.DataLabelAt(subject), machine.Memory.CellAt(subject) != Cell.Absent),
            FaultKind.StackOverflow => FaultMessages.StackOverflow(routine, subject),
            _ => FaultMessages.StackUnderflow(routine),
        };
    }

    private string MnemonicAt(int address) => machine.Memory.InstructionAt(address)?.Row.Mnemonic ?? "instruction";

    private string NameOf(Location location)
    {
        Storage storage = location.Space switch
        {
            Space.Scratchpad => Storage.Register,
            Space.Memory => Storage.Memory,
            _ => Storage.None,
        };
        string[] names = storage == Storage.None ? [] : [.. sources.NamesOf(storage, location.Index)];

        // A register with several names has a different job in each routine.
        return names is [var only] ? $"{location} ({DisplayText.Brief(only)})" : $"{location}";
    }
}
