using Xf8.Platforms;

namespace Xf8.Simulation;

/// <summary>A run's input in the order of time, and how much of it has reached the machine.</summary>
internal sealed class Timeline
{
    private readonly Machine machine;
    private readonly (long Clock, InputEvent Input)[] script;
    private readonly int lastExternal;

    /// <summary>Each change in what a person holds, kept so that a restored machine meets it again.</summary>
    private readonly List<(long Clock, Controls Held)> live = [];
    private int nextScripted;
    private int nextLive;

    public Timeline(Machine machine, IReadOnlyList<InputEvent> script)
    {
        this.machine = machine;
        this.script = [.. script.Select(input => (ClocksIn(input.Seconds), input))];
        lastExternal = Array.FindLastIndex(this.script, entry => entry.Input.Held.HasFlag(Controls.ExternalInterrupt));
        Plan();
    }

    /// <summary>When the next input is due.</summary>
    public long Next { get; private set; }

    /// <summary>What a person holds at present, or held at this moment of the past.</summary>
    public Controls Live => nextLive == 0 ? Controls.None : live[nextLive - 1].Held;

    private Controls Scripted => nextScripted == 0 ? Controls.None : script[nextScripted - 1].Input.Held;

    public long ClocksIn(decimal seconds) => InputText.ClocksIn(seconds, machine.ClockRate);

    /// <summary>A person holds these from now on, beside the script. If that is a change, it drops what they did later.</summary>
    public void Hold(Controls held, long clock)
    {
        if (held != Live)
        {
            DropFuture();
            live.Add((clock, held));
            Apply(clock);
        }
    }

    /// <summary>The script and all that a person did, as one script that gives the same run.</summary>
    public List<InputEvent> Recording()
    {
        var changes = script.Select(entry => (entry.Clock, entry.Input, IsLive: false))
            .Concat(live.Select(entry => (entry.Clock, Input: new InputEvent(0, entry.Held, []), IsLive: true)))
            .OrderBy(change => change.Clock);
        List<InputEvent> events = [];
        Controls scripted = Controls.None;
        Controls held = Controls.None;
        foreach ((long clock, InputEvent input, bool isLive) in changes)
        {
            scripted = isLive ? scripted : input.Held;
            held = isLive ? input.Held : held;
            events.Add(new InputEvent(InputText.SecondsAt(clock, machine.ClockRate), scripted | held, input.Pins));
        }

        return events;
    }

    public void DropFuture()
    {
        live.RemoveRange(nextLive, live.Count - nextLive);
        Plan();
    }

    /// <summary>Hands the machine all that is due.</summary>
    public void Apply(long clock)
    {
        while (nextScripted < script.Length && script[nextScripted].Clock <= clock)
        {
            InputEvent input = script[nextScripted].Input;
            nextScripted++;
            machine.SetExternal(input.Held.HasFlag(Controls.ExternalInterrupt), clock);
            foreach ((int port, byte pins) in input.Pins)
            {
                machine.Pins[port] = pins;
            }
        }

        while (nextLive < live.Count && live[nextLive].Clock <= clock)
        {
            nextLive++;
        }

        machine.Hold(Scripted | Live);
        Plan();
    }

    public void TransferState(StateStream stream)
    {
        stream.Transfer(ref nextScripted);
        stream.Transfer(ref nextLive);
        Plan();
    }

    private void Plan()
    {
        bool hasMore = nextScripted < script.Length;
        machine.ExpectsExternal = nextScripted <= lastExternal;
        machine.ExpectsEndOfPulse = hasMore && Scripted.HasFlag(Controls.ExternalInterrupt);
        Next = Math.Min(
            hasMore ? script[nextScripted].Clock : Machine.Never,
            nextLive < live.Count ? live[nextLive].Clock : Machine.Never);
    }
}
