using Xf8.Simulation.Checks;

namespace Xf8.Simulation;

/// <summary>Sees each step of a run, which is an instruction or the entry to an interrupt.</summary>
internal interface IStepObserver
{
    void Before(Cpu cpu, in MicroOp step);

    void After(Cpu cpu, in MicroOp step);
}

/// <summary>A run of a machine: its processor, its input, and whatever watches each step.</summary>
internal sealed class Session
{
    private readonly Timeline timeline;
    private IStepObserver[] observers = [];

    public Session(Machine machine, int entry, IReadOnlyList<InputEvent> script)
    {
        Machine = machine;
        Cpu = new Cpu(machine) { Pc0 = entry };
        timeline = new Timeline(machine, script);
        timeline.Apply(Cpu.Clocks);
    }

    public Machine Machine { get; }

    public Cpu Cpu { get; }

    /// <summary>
    /// The checks that cost time, if they are on. They must be turned on before the first step and the first snapshot.
    /// </summary>
    public DefinednessChecker? Checker { get; set; }

    /// <summary>Is asked at each stop address, just before its instruction would run, whether to stop there.</summary>
    public Func<int, StopReason> AtStopAddress { get; set; } = _ => StopReason.StopAddress;

    /// <inheritdoc cref="Timeline.Live"/>
    public Controls Held => timeline.Live;

    /// <inheritdoc cref="Timeline.Recording"/>
    public List<InputEvent> Recording() => timeline.Recording();

    public long ClocksIn(decimal seconds) => timeline.ClocksIn(seconds);

    public void Observe(IStepObserver observer) => observers = [.. observers, observer];

    /// <inheritdoc cref="Timeline.Hold"/>
    public void Hold(Controls held) => timeline.Hold(held, Cpu.Clocks);

    /// <summary>The result does not depend on how a run is cut into calls of this.</summary>
    public StopReason RunTo(long clock)
    {
        StopReason reason = StopReason.None;
        while (reason == StopReason.None && Cpu.Clocks < clock)
        {
            reason = observers.Length == 0 && Checker is null ? RunUnwatched(clock) : StepUnlessStopped();
        }

        Settle(reason);
        return reason;
    }

    /// <summary>Takes the step that <see cref="Cpu.Next"/> gave, even at a stop address.</summary>
    public StopReason Step(in MicroOp step)
    {
        if (step.Kind == MicroOpKind.None)
        {
            return StopReason.UndefinedOpcode;
        }

        Checker?.Before(step);
        foreach (IStepObserver observer in observers)
        {
            observer.Before(Cpu, step);
        }

        StopReason reason = Cpu.Step(step);
        Checker?.After(step);
        foreach (IStepObserver observer in observers)
        {
            observer.After(Cpu, step);
        }

        ApplyInput();
        return reason;
    }

    /// <summary>Lets the devices catch up after some steps, the last of which gave a reason.</summary>
    public void Settle(StopReason reason)
    {
        Machine.CatchUp(Cpu.Clocks, isEnd: false);
        if (reason == StopReason.Halt)
        {
            // The pin keeps its level for good, which finishes any byte under way.
            Machine.Serial?.CatchUp(Machine.Never, isEnd: true);
        }
    }

    public void End() => Machine.CatchUp(Cpu.Clocks, isEnd: true);

    public Snapshot Save()
    {
        var stream = StateStream.ForSaving();
        TransferState(stream);
        return new Snapshot(Cpu.Clocks, stream.ToArray(), Machine.Memory.Save());
    }

    /// <summary>The run then repeats itself, input included, until <see cref="DropFuture"/> is called.</summary>
    public void Restore(Snapshot snapshot)
    {
        TransferState(StateStream.ForRestoring(snapshot.Parts));
        Machine.Memory.Restore(snapshot.Memory);
    }

    /// <summary>Something was changed from outside, so later snapshots are void.</summary>
    public void DropFuture()
    {
        timeline.DropFuture();
        Machine.Serial?.Log.DropFuture(Cpu.Clocks);
    }

    private StopReason RunUnwatched(long clock)
    {
        StopReason reason = Cpu.Run(Math.Min(clock, timeline.Next));
        ApplyInput();
        return reason == StopReason.StopAddress ? StepUnlessStopped() : reason;
    }

    private StopReason StepUnlessStopped()
    {
        MicroOp step = Cpu.Next;
        bool isAtStop = step.Kind != MicroOpKind.Interrupt && Cpu.StopsAt(Cpu.Pc0);
        StopReason reason = isAtStop ? AtStopAddress(Cpu.Pc0) : StopReason.None;
        return reason == StopReason.None ? Step(step) : reason;
    }

    private void ApplyInput()
    {
        if (Cpu.Clocks >= timeline.Next)
        {
            timeline.Apply(Cpu.Clocks);
        }
    }

    private void TransferState(StateStream stream)
    {
        Cpu.TransferState(stream);
        Machine.TransferState(stream);
        timeline.TransferState(stream);
        Checker?.TransferState(stream);
    }
}
