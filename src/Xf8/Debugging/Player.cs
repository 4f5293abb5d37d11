using System.Globalization;
using Xf8.Platforms;
using Xf8.Simulation;
using Xf8.Simulation.Machines;

namespace Xf8.Debugging;

/// <summary>From a clock count on, the Channel F sounds at so many hertz. 0 is silence.</summary>
internal readonly record struct Tone(long Clock, int Hertz);

/// <summary>
/// Lets a person play a debugger's machine, in slices that a screen asks for. All of the play is in the debugger's history, so it
/// can be rewound, stepped through and saved.
/// </summary>
internal sealed class Player(Debugger debugger) : IToneListener
{
    private Controls held;

    /// <summary>What the person held in the latest slice.</summary>
    private Controls wasHeld;

    /// <summary>The clocks asked for and not yet run. A slice ends with a whole instruction, so it is often negative.</summary>
    private double owed;
    private long heardUntil;

    public Debugger Debugger => debugger;

    /// <summary>Those of the latest slice, the first at its start.</summary>
    public List<Tone> Tones { get; } = [];

    private Session Session => debugger.Session;

    private History History => debugger.History;

    /// <summary>It reaches the machine with the next slice.</summary>
    public void Hold(Controls controls) => held = Session.Machine is ChannelF ? controls : Controls.None;

    /// <summary>Makes <see cref="Tones"/> those of a slice that has not run yet.</summary>
    public void BeginSlice()
    {
        heardUntil = History.Now;
        int tone = Session.Machine is ChannelF ? Session.Machine.Latches[ChannelFPlatform.RowPort] >> ChannelFPlatform.ToneShift : 0;
        Tones.Clear();
        Tones.Add(new Tone(History.Now, ChannelFPlatform.ToneFrequencies[tone]));
    }

    /// <summary>Null if it ran all that time.</summary>
    public DebugStop? Run(double seconds)
    {
        TakeControls();
        long start = History.Now;
        owed = Math.Min(owed, 1) + (seconds * Session.Machine.ClockRate);
        if (owed < 1)
        {
            return null;
        }

        DebugStop stop = Continue((long)owed);
        owed -= History.Now - start;
        Tones.RemoveAll(tone => tone.Clock > History.Now);
        long limit = debugger.Target.ClockLimit;
        return stop.Kind == StopKind.Limit && !(start < limit && History.Now >= limit) ? null : stop;
    }

    /// <summary>The whole play as timed input.</summary>
    public string Recording()
    {
        decimal length = InputText.SecondsAt(History.Latest, Session.Machine.ClockRate);
        return $"# A play of {length.ToString(CultureInfo.InvariantCulture)} seconds\n{InputScript.Write(Session.Recording())}";
    }

    void IToneListener.Play(int tone, long clock)
    {
        // A stop before a fault replays some of the past, which has been heard.
        int hertz = ChannelFPlatform.ToneFrequencies[tone];
        if (clock > heardUntil && hertz != Tones[^1].Hertz)
        {
            Tones.Add(new Tone(clock, hertz));
        }

        heardUntil = Math.Max(heardUntil, clock);
    }

    void IToneListener.CatchUp(long clock, bool isEnd)
    {
    }

    /// <summary>The past repeats itself, so that a bug comes again, until the person does something new or the history ends.</summary>
    private void TakeControls()
    {
        bool takesOver = held != wasHeld || History.Now == History.Latest;
        wasHeld = held;
        if (takesOver && Session.Held != held)
        {
            debugger.Hold(held);
        }
    }

    private DebugStop Continue(long clocks)
    {
        var console = Session.Machine as ChannelF;
        long longest = debugger.LongestRun;
        debugger.LongestRun = clocks;
        debugger.Target.Terminal.IsLive = true;
        console?.Sound = this;
        try
        {
            return debugger.Move(Motion.Continue, isBackwards: false, CancellationToken.None);
        }
        finally
        {
            debugger.LongestRun = longest;
            console?.Sound = null;
        }
    }
}
