using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;
using Xf8.Simulation;
using Xf8.Simulation.Checks;
using Xf8.Text;

namespace Xf8.Debugging;

/// <summary>
/// Watches a plain run: its faults, the source's assertions and logs, and the places where the user wants it to stop.
/// </summary>
internal sealed class RunWatcher
{
    private readonly Session session;
    private readonly ProbeSet probes;
    private readonly HashSet<int> stops;
    private readonly EvaluationContext context;
    private readonly Action<Annotation, string> log;
    private Diagnostic? failure;

    /// <summary>The run goes at full speed between the addresses that matter.</summary>
    public RunWatcher(Session session, FaultLog faults, ProbeSet probes, IEnumerable<int> stops, Action<string> log)
    {
        this.session = session;
        this.probes = probes;
        this.stops = [.. stops];
        this.log = (annotation, text) => log(LogLine(annotation, text));
        context = new EvaluationContext(session);
        session.Cpu.Faults = faults;
        session.AtStopAddress = Arrive;
        foreach (int address in this.stops.Concat(probes.Addresses))
        {
            session.Cpu.StopAt(address);
        }
    }

    public static string LogLine(Annotation annotation, string text) =>
        $"{DisplayText.Safe(annotation.Location.File)}:{annotation.Location.Line}: log: {text}";

    /// <summary>The error for a stop that the program cannot go on from, if it is one.</summary>
    public static Diagnostic? ErrorFor(StopReason reason, Session session, SourceIndex sources)
    {
        Cpu cpu = session.Cpu;
        if (reason == StopReason.MissingEntry)
        {
            Message message = RunMessages.MissingEntry(cpu.Pc0, cpu.Previous);
            return new Diagnostic(message) { Location = sources.LineAt(cpu.Previous)?.Location };
        }

        if (reason != StopReason.UndefinedOpcode)
        {
            return null;
        }

        SourceLocation? here = sources.LineAt(cpu.Pc0)?.Location;
        SourceLocation? before = sources.LineAt(cpu.Previous)?.Location;
        AddressSpace memory = session.Machine.Memory;
        bool isInProgram = (memory.CellAt(cpu.Pc0) & Cell.Filled) != 0;
        return new Diagnostic(RunMessages.UndefinedOpcode(memory[cpu.Pc0], cpu.Pc0, cpu.Previous, isInProgram))
        {
            Location = here ?? before,
            Notes = here is null || before is null ? [] : [new Note(before.Value, RunMessages.PreviousInstruction)],
        };
    }

    /// <summary>The error that ended the run, if one did.</summary>
    public Diagnostic? ErrorFor(StopReason reason, SourceIndex sources) =>
        reason == StopReason.FailedAssertion ? failure : ErrorFor(reason, session, sources);

    private StopReason Arrive(int address)
    {
        if (stops.Contains(address))
        {
            return StopReason.StopAddress;
        }

        failure = probes.Act(context, log);
        return failure is null ? StopReason.None : StopReason.FailedAssertion;
    }
}
