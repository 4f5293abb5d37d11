using Xf8.Debugging;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Simulation;
using Xf8.Simulation.Checks;

namespace Xf8.Testing;

/// <summary>Runs cases of one test on one thread. After a case has failed, it must not be used again.</summary>
internal sealed class CaseRunner
{
    private const long ClocksInSlice = 1 << 20;

    private readonly TestRun run;
    private readonly ProbeSet probes;
    private readonly FaultLog faults;
    private readonly TestSuite suite;
    private Diagnostic? falseProbe;

    public CaseRunner(TestSuite suite, TestRun run, WarningFilter warnings)
    {
        this.suite = suite;
        this.run = run;
        probes = suite.Probes;
        faults = new FaultLog(run.Session.Machine, suite.Builder.Sources, warnings);
        run.Session.Cpu.Faults = faults;
    }

    public Coverage? Coverage { get; init; }

    public Action<Annotation, string>? Log { get; init; }

    /// <summary>Is asked now and then during a long case.</summary>
    public Func<bool> MayGoOn { get; init; } = () => true;

    /// <summary>
    /// Takes a case to its end, and gives the errors on the way. With none it is ready to be judged. Null if it was given up.
    /// </summary>
    public IReadOnlyList<Diagnostic>? Run(long[] values)
    {
        Diagnostic? failure = run.Begin(values);
        if (failure is not null)
        {
            return [failure];
        }

        StopReason reason = RunSlice();
        while (reason == StopReason.None && !run.IsOver && !faults.HasFresh)
        {
            if (!MayGoOn())
            {
                return null;
            }

            reason = RunSlice();
        }

        run.Session.Settle(reason);
        if (faults.HasFresh)
        {
            return faults.Take().ConvertAll(warning => warning with { Severity = Severity.Error });
        }

        return reason is StopReason.None or StopReason.Halt || run.HasReturned ? [] : [falseProbe ?? Explain(reason)];
    }

    private StopReason RunSlice()
    {
        Session session = run.Session;
        Cpu cpu = session.Cpu;
        long end = Math.Min(cpu.Clocks + ClocksInSlice, run.EndClock);
        StopReason reason = StopReason.None;
        while (reason == StopReason.None && cpu.Clocks < end && !run.HasReturned && !faults.HasFresh)
        {
            MicroOp step = cpu.Next;
            int address = cpu.Pc0;
            long before = cpu.Clocks;
            bool isInstruction = step.Kind != MicroOpKind.Interrupt;
            falseProbe = isInstruction && probes.IsAt(address) ? probes.Act(run.Context, Log) : null;
            if (falseProbe is not null)
            {
                return StopReason.FailedAssertion;
            }

            reason = session.Step(step);
            if (isInstruction)
            {
                // A branch to the next instruction can be told to be taken only by its time.
                Coverage?.Count(address, isTaken: cpu.Clocks - before == step.Clocks);
            }
        }

        return reason;
    }

    private Diagnostic Explain(StopReason reason)
    {
        Cpu cpu = run.Session.Cpu;
        Message message = reason == StopReason.MissingEntry
            ? RunMessages.MissingEntry(cpu.Pc0, cpu.Previous)
            : RunMessages.UndefinedOpcode(
                run.Session.Machine.Memory[cpu.Pc0], cpu.Pc0, cpu.Previous, suite.Builder.Program.Image.Holds(cpu.Pc0));
        lock (suite.Builder.Sources)
        {
            return new Diagnostic(message) { Location = suite.Builder.Sources.LineAt(cpu.Previous)?.Location ?? run.Test.Location };
        }
    }
}
