using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;
using Xf8.Simulation;
using Xf8.Simulation.Checks;

namespace Xf8.Debugging;

internal enum Motion
{
    Continue,

    /// <summary>To the next line, into calls and macros, but not into the BIOS or an interrupt.</summary>
    StepLine,

    /// <summary>To the next line, over calls and macros.</summary>
    NextLine,
    StepInstruction,
    NextInstruction,

    /// <summary>Out of a routine or a macro; backwards, to its call.</summary>
    Finish,
}

/// <summary>
/// The one debugger behind the terminal, the editors and the page. It runs a machine forwards and backwards, and decides where
/// it stops. One thread at a time may use it; a run is paused through its token. A request that cannot be met throws a
/// <see cref="FatalException"/> or a <see cref="ConditionException"/>, and changes nothing.
/// </summary>
internal sealed class Debugger
{
    private readonly ForwardRun forward;
    private readonly BackwardSearch backward;
    private readonly StepGoals goals;

    public Debugger(DebugTarget target, long spacing = History.UsualSpacing, long historyLimit = History.UsualLimit)
    {
        Target = target;
        History = new History(target.Session, spacing, historyLimit);
        Breakpoints = new BreakpointSet(target.Context);
        Position = new SourcePosition(target.Session.Cpu, Sources);
        var faults = new FaultLog(target.Session.Machine, Sources, target.Warnings);
        forward = new ForwardRun(this, faults);
        backward = new BackwardSearch(this);
        goals = new StepGoals(target.Session, Position);
        Position.ShowOutermost();
    }

    /// <summary>The kinds of fault that stop a run.</summary>
    public static IReadOnlyList<Code> FaultCodes =>
    [
        Code.ReturnAddressLost, Code.FallsIntoData, Code.EmptyVector, Code.UnwrittenValue, Code.LostInBios, Code.AccumulatorLost,
        Code.ChangedByInterrupt, Code.WriteToRom, Code.BiosStack, Code.FalseAssertion,
    ];

    public DebugTarget Target { get; }

    public Session Session => Target.Session;

    public SourceIndex Sources => Target.Builder.Sources;

    public History History { get; }

    public BreakpointSet Breakpoints { get; }

    public SourcePosition Position { get; }

    /// <summary>The warnings that do not stop a run.</summary>
    public HashSet<Code> PassedOver { get; } = [];

    /// <summary>Takes the lines of logs and log points, as a run goes forwards.</summary>
    public Action<string>? Log { get; set; }

    /// <summary>
    /// Is called every few milliseconds of a long run or search. It may look at the clock count, and at nothing else.
    /// </summary>
    public Action? Progress { get; set; }

    /// <summary>A single run forwards stops after so many clocks, for a script that nobody can interrupt.</summary>
    public long LongestRun { get; set; } = Machine.Never;

    public DebugStop LastStop { get; private set; } = new(StopKind.Entry);

    /// <summary>The clocks between the last two stops. It is negative after going back.</summary>
    public long ClocksSinceLastStop { get; private set; }

    /// <summary>The names that a frame of the call stack sees.</summary>
    public NameScope NamesIn(int frame = 0) => new(Sources, Session.Machine.Platform, Position.Frames()[frame].Line);

    /// <summary>The names that the instruction at an address sees.</summary>
    public NameScope NamesAt(int address) => new(Sources, Session.Machine.Platform, Sources.LineAt(address));

    /// <summary>The program is seen to be at its first instruction, so a breakpoint there does not stop it again.</summary>
    public void AcceptEntry() => forward.AcceptEntry();

    /// <summary>Moves in one direction until it has come so far, or something stops it first.</summary>
    /// <param name="motion">How far.</param>
    /// <param name="isBackwards">Which way.</param>
    /// <param name="cancellation">Pauses it.</param>
    /// <param name="count">How many times.</param>
    /// <param name="frame">For <see cref="Motion.Finish"/>, the frame to leave.</param>
    public DebugStop Move(Motion motion, bool isBackwards, CancellationToken cancellation, int count = 1, int frame = 0)
    {
        long start = History.Now;
        var stop = new DebugStop(StopKind.Arrived);
        for (int i = 0; i < count && stop is { Kind: StopKind.Arrived }; i++)
        {
            Progress?.Invoke();
            stop = cancellation.IsCancellationRequested ? new(StopKind.Paused)
                : History.Now - start >= LongestRun ? new(StopKind.Limit)
                : MoveOnce(motion, isBackwards, frame, cancellation);
        }

        return Stopped(stop, start);
    }

    /// <summary>
    /// Runs on to one of some addresses, or with none to the first higher address in this routine. As in gdb, it also stops when
    /// the routine returns.
    /// </summary>
    public DebugStop RunTo(int[] addresses, CancellationToken cancellation)
    {
        long start = History.Now;
        StepGoal goal = goals.Until(addresses);
        DebugStop stop = forward.Run(goal.IsMet, cancellation);
        Show(stop, goal.Show);
        return Stopped(stop, start);
    }

    /// <summary>
    /// Goes to the first moment at or after a clock count. No breakpoint stops it; beyond the history the run goes on.
    /// </summary>
    public DebugStop GoTo(long clock, CancellationToken cancellation)
    {
        long start = History.Now;
        History.Seek(clock);
        DebugStop stop = History.Now < clock
            ? forward.Run(() => History.Now >= clock, cancellation, heedsBreakpoints: false)
            : new DebugStop(clock < History.Earliest ? StopKind.StartOfHistory : StopKind.Arrived);
        Position.ShowOutermost();
        return Stopped(stop, start);
    }

    /// <summary>Starts afresh, as if nothing had run. The breakpoints stay.</summary>
    public DebugStop Restart()
    {
        History.Restart();
        forward.Restart();
        foreach (Breakpoint breakpoint in Breakpoints.All)
        {
            breakpoint.Hits = 0;
        }

        Position.ShowOutermost();
        return Stopped(new DebugStop(StopKind.Entry), History.Now);
    }

    /// <summary>Goes back to just before the latest write of a part of the machine. If there was none, it stays where it is.</summary>
    public LastWrite Who(Storable part, CancellationToken cancellation)
    {
        Location[] locations = part.LocationsIn(Target.Context);
        if (locations.Length == 0)
        {
            throw new FatalException(DebugMessages.EveryStepWritesPc());
        }

        long start = History.Now;
        LastWrite found = backward.FindWrite(locations, cancellation);
        if (History.Now != start)
        {
            Position.ShowInnermost();
            Stopped(new DebugStop(StopKind.Arrived), start);
        }

        return found;
    }

    /// <summary>Changes the machine, which drops any future.</summary>
    public void Assign(Storable part, long value)
    {
        Location[] locations = part.LocationsIn(Target.Context);
        part.Assign(Target.Context, value);
        Edited(locations);
        if (part is NamedRegister { Register: CpuRegister.Pc })
        {
            Position.ShowOutermost();
        }
    }

    /// <summary>Changes memory, ROM included. The bytes must fit below the end of memory.</summary>
    public void Write(int address, ReadOnlySpan<byte> bytes)
    {
        Location[] locations = [.. Enumerable.Range(address, bytes.Length).Select(Location.Memory)];
        for (int i = 0; i < bytes.Length; i++)
        {
            Session.Machine.Memory[address + i] = bytes[i];
            Session.Checker?.Shadow.Define(locations[i]);
        }

        Edited(locations);
    }

    /// <summary>Holds controls from now on, which drops any future.</summary>
    public void Hold(Controls held)
    {
        Session.Hold(held);
        Edited([]);
    }

    /// <summary>Types on the serial line, which drops any future.</summary>
    public void Send(byte[] bytes)
    {
        Target.Terminal.Send(bytes);
        Edited([]);
    }

    /// <summary>An expression, in which a symbol alone stands for what it holds.</summary>
    public Expression ParseValue(string text, NameScope names) => Dereference(ConditionParser.ParseWhole(text, names), names);

    /// <summary>A part of the machine, or a symbol that the program uses for one.</summary>
    public Storable ParsePart(string text, NameScope names)
    {
        Expression part = ParseValue(text, names);
        return part as Storable ?? throw new FatalException(ConditionMessages.NotStorable(part.Text, part is Constant));
    }

    /// <summary>A symbol alone stands for the register, the byte or the port that the program uses it for.</summary>
    public Expression Dereference(Expression expression, NameScope names)
    {
        string text = expression.Text;
        bool isName = expression is Constant && names.Sources.ValueOf(text, names.Line) is not null;
        DebugSymbol? symbol = isName ? Sources.Program?.SymbolOf(text, ((Constant)expression).Value) : null;
        string? array = symbol?.Storage switch { Storage.Register => "r", Storage.Memory => "mem", Storage.Port => "port", _ => null };
        return array is null ? expression : ConditionParser.ParseWhole($"{array}[{text}]", names);
    }

    private void Edited(Location[] locations)
    {
        History.Edit(locations);
        forward.DropFuture();
    }

    private DebugStop MoveOnce(Motion motion, bool isBackwards, int frame, CancellationToken cancellation)
    {
        // A macro's call and its first line are one moment.
        bool isThere = (motion, isBackwards) switch
        {
            (Motion.StepLine, false) => Position.EnterMacro(),
            (Motion.Finish, true) => Position.LeaveMacro(frame),
            _ => false,
        };
        if (isThere)
        {
            return new DebugStop(StopKind.Arrived);
        }

        StepGoal goal = goals.For(motion, isBackwards, frame);
        DebugStop stop = isBackwards ? backward.Run(goal, cancellation) : forward.Run(goal.IsMet, cancellation);
        Show(stop, goal.Show);
        return stop;
    }

    private void Show(DebugStop stop, Action onArrival)
    {
        CodeBreakpoint? breakpoint = stop.Hits.Select(hit => hit.Breakpoint).OfType<CodeBreakpoint>().FirstOrDefault();
        if (breakpoint is not null)
        {
            Position.ShowLine(breakpoint.Line);
        }
        else if (stop.Kind == StopKind.Arrived)
        {
            onArrival();
        }
        else if (stop.Kind == StopKind.StartOfHistory)
        {
            Position.ShowOutermost();
        }
        else
        {
            Position.ShowInnermost();
        }
    }

    private DebugStop Stopped(DebugStop stop, long start)
    {
        foreach (BreakpointHit hit in stop.Hits.Where(hit => hit.Breakpoint.IsTemporary))
        {
            Breakpoints.Remove(hit.Breakpoint);
        }

        ClocksSinceLastStop = History.Now - start;
        LastStop = stop;
        return stop;
    }
}
