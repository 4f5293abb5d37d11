using Xf8.Assembling;
using Xf8.Images;
using Xf8.Projects;
using Xf8.Simulation;
using Xf8.Text;

namespace Xf8.Debugging;

/// <summary>One level of the call stack: a routine, or an expansion of a macro within one.</summary>
/// <param name="Name">The routine's label, the macro's name, or an address.</param>
/// <param name="Address">The next instruction for the innermost frame, and the call for any other.</param>
/// <param name="Location">Its line, if it has one.</param>
/// <param name="Line">The assembled line, from which local names are seen.</param>
internal sealed record StackFrame(string Name, int Address, SourceLocation? Location, DebugLine? Line)
{
    /// <summary>The call that the routine is in. Null for the outermost.</summary>
    public CallFrame? Call { get; init; }

    /// <summary>Set if the frame is an expansion.</summary>
    public Frame? Macro { get; init; }

    /// <summary>The routine that was called, if that is not the one that has the address, as after a tail jump.</summary>
    public string? CalledAs { get; init; }

    public (string File, int Line)? FileAndLine => Location is null ? null : (Location.Value.File, Location.Value.Line);
}

/// <summary>
/// Where a person takes the machine to be. A macro's call and its first instruction have one address, so a step can enter a macro
/// without running anything, as gdb enters an inlined function.
/// </summary>
internal sealed class SourcePosition(Cpu cpu, SourceIndex sources)
{
    private readonly Nesting?[] nestings = new Nesting?[MemoryImage.Size];

    /// <summary>How many of the innermost macros at the program counter count as not yet entered.</summary>
    private int hidden;

    /// <summary>The macros that have been entered, the innermost first.</summary>
    public Frame[] Entered => At(cpu.Pc0).Macros[hidden..];

    /// <summary>The macro whose call is shown, if one is.</summary>
    public Frame? AboutToEnter => hidden == 0 ? null : At(cpu.Pc0).Macros[hidden - 1];

    /// <summary>For each expansion that holds an instruction, the address of its first.</summary>
    private Dictionary<Frame, int> Starts => field ??= FindStarts();

    public Nesting At(int address) => nestings[address] ??= Describe(address);

    public bool EnterMacro()
    {
        bool canEnter = hidden > 0;
        hidden = Math.Max(hidden - 1, 0);
        return canEnter;
    }

    /// <summary>Shows the call of a frame's macro, if nothing of it has run yet.</summary>
    public bool LeaveMacro(int frame)
    {
        bool canLeave = hidden + frame < At(cpu.Pc0).Starting;
        hidden += canLeave ? frame + 1 : 0;
        return canLeave;
    }

    public void ShowInnermost() => hidden = 0;

    public void ShowOutermost() => hidden = At(cpu.Pc0).Starting;

    /// <summary>Shows the calls of the macros that start here, apart from some that were entered before.</summary>
    public void ShowWithin(Frame[] entered)
    {
        Nesting nesting = At(cpu.Pc0);
        hidden = nesting.Macros.Take(nesting.Starting).TakeWhile(macro => !entered.Contains(macro)).Count();
    }

    /// <summary>Shows a given line if it has this address, and otherwise the outermost.</summary>
    public void ShowLine((string File, int Line)? wanted)
    {
        hidden = 0;
        while (hidden < At(cpu.Pc0).Starting && (wanted is null || Frames()[0].FileAndLine != wanted))
        {
            hidden++;
        }
    }

    /// <summary>The innermost first. There is always one.</summary>
    public List<StackFrame> Frames()
    {
        List<StackFrame> frames = [];
        CallFrame[] calls = [.. cpu.Calls.Frames];
        int address = cpu.Pc0;
        for (int depth = calls.Length - 1; depth >= -1; depth--)
        {
            CallFrame? call = depth < 0 ? null : calls[depth];
            frames.AddRange(FramesAt(address, call));
            if (call is not { IsFromOutside: false })
            {
                break;
            }

            address = call.Value.Site;
        }

        return frames[hidden..];
    }

    private IEnumerable<StackFrame> FramesAt(int address, CallFrame? call)
    {
        DebugLine? line = sources.LineAt(address);
        SourceLocation? location = line?.Location;
        foreach (CallSite site in line?.Chain.Where(site => site.IsMacro) ?? [])
        {
            string macro = DisplayText.Safe(site.Entered.Name);
            yield return new StackFrame(macro, address, location, line) { Call = call, Macro = site.Entered };
            location = site.Location;
            line = line!.Owner.CallOf(site.Entered) ?? line;
        }

        string name = RoutineAt(address);
        string? called = call is null ? null : RoutineAt(call.Value.Routine);
        yield return new StackFrame(name, address, location, line) { Call = call, CalledAs = called == name ? null : called };
    }

    private string RoutineAt(int address) => sources.NameNear(address)?.Split('+')[0] ?? $"{address:X4}";

    private Nesting Describe(int address)
    {
        DebugLine? line = sources.LineAt(address);
        Frame[] macros = [.. line?.Chain.Where(site => site.IsMacro).Select(site => site.Entered) ?? []];
        return new Nesting(macros, macros.TakeWhile(macro => Starts.GetValueOrDefault(macro, -1) == address).Count());
    }

    private Dictionary<Frame, int> FindStarts()
    {
        Dictionary<Frame, int> starts = [];
        foreach (DebugLine line in sources.Parts.SelectMany(part => part.Lines).Where(line => line.IsInstruction))
        {
            Frame? frame = line.Line.Frame;
            while (frame is not null && starts.TryAdd(frame, line.Address))
            {
                frame = frame.Caller;
            }
        }

        return starts;
    }

    /// <summary>The macros around an address, the innermost first, and how many of them start there.</summary>
    internal sealed record Nesting(Frame[] Macros, int Starting);
}
