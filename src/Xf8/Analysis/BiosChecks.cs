using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Projects;

namespace Xf8.Analysis;

/// <summary>
/// Finds registers that are read after a BIOS call that destroys them on a console. From each call it follows every path,
/// into routines and back to callers, until all that the call destroyed has been written again. It tracks constants and IS on
/// the way, since a loop often loads a register in a first round that a counter makes certain.
/// </summary>
internal sealed class BiosChecks
{
    private const int MostSteps = 1_000_000, DeepestCalls = 8;

    /// <summary>In place of a digit of IS: it is as it was before the call, or it was computed.</summary>
    private const int Inherited = -1, Computed = -2;

    private static readonly RegisterSet R0 = RegisterSet.Of(0), R6 = RegisterSet.Of(6);
    private static readonly RegisterSet NotAddressedDirectly = RegisterSet.Range(16, RegisterFile.Size - 1);

    private readonly SourceMap source;
    private readonly CodeMap code;
    private readonly CallGraph graph;
    private readonly bool usesR6;
    private readonly Dictionary<(Path Path, RegisterSet Lost), AbstractState> explored = [];
    private readonly Stack<(Path Path, RegisterSet Lost, AbstractState State)> worklist = [];
    private readonly Dictionary<int, Message> found = [];
    private int stepsLeft = MostSteps;

    private BiosChecks(SourceMap source, List<Decoded> instructions)
    {
        this.source = source;
        code = source.Code;
        graph = new CallGraph(code, instructions);
        usesR6 = instructions.Exists(instruction => instruction.Effect == Effect.Move && RegisterUse.Of(instruction).Writes == R6);
    }

    /// <summary>The program must have no errors, and its lines must have been kept.</summary>
    public static AssembledProgram Check(AssembledProgram program) =>
        ChannelFPlatform.IsCartridge(program.Image) ? program.With(Find(new SourceMap(program))) : program;

    public static IEnumerable<(Line Line, Message Message)> Find(SourceMap source)
    {
        List<Decoded> instructions = source.Instructions.ConvertAll(address => source.Code.Decode(address)!.Value);
        List<Decoded> biosCalls = instructions.FindAll(instruction => source.Code.IsCartridge && RoutineOf(instruction) is not null);
        if (biosCalls.Count == 0)
        {
            return [];
        }

        var checks = new BiosChecks(source, instructions);
        biosCalls.ForEach(call => checks.Follow(call));
        return checks.found.Select(entry => (source.LineAt(entry.Key)!.Value, entry.Value));
    }

    private static BiosRoutine? RoutineOf(in Decoded instruction) =>
        instruction.Effect is Effect.Call or Effect.Jump ? ChannelFPlatform.Instance.BiosRoutineAt(instruction.Target) : null;

    private void Follow(in Decoded call)
    {
        BiosRoutine routine = RoutineOf(call)!;

        // DELAY leaves 0 in r6. That is a loss only to a program that keeps a value there.
        RegisterSet lost = usesR6 ? routine.Destroys | (routine.Returns & R6) : routine.Destroys;
        explored.Clear();
        Resume(new Path(call.Address, Site: call.Address, Callers: null, Inherited, Inherited), call, lost);
        while (worklist.Count > 0)
        {
            (Path Path, RegisterSet Lost, AbstractState State) next = worklist.Pop();
            Step(next.Path, next.Lost, next.State, call, routine);
        }
    }

    private void Step(Path path, RegisterSet lost, AbstractState state, in Decoded cause, BiosRoutine destroyer)
    {
        Decoded instruction = code.Decode(path.Address)!.Value;
        BiosRoutine? called = RoutineOf(instruction);
        RegisterUse use = RegisterUse.Of(instruction.Opcode);
        RegisterSet reads = use.Reads | (use.ReadsIndirect ? path.Selected : default) | (called?.Reads ?? default);
        RegisterSet misread = reads & lost;
        if (!misread.IsEmpty && !IsHarmless(path, instruction, misread, destroyer))
        {
            int callPosition = source.LineAt(cause.Address)!.Value.OperatorPosition;
            bool isPart = misread == R0 && destroyer.DestroyedBitsOfR0 != byte.MaxValue;
            string what = isPart ? "the colour in r0" : misread.FirstName();
            found.TryAdd(path.Address, FlowMessages.LostInBios(what, called?.Name, destroyer.Name, callPosition));
            lost -= misread;
        }

        lost -= use.Writes | (use.WritesIndirect ? path.MayBeSelected : default);
        if (called is not null)
        {
            // What this call destroys is followed from this call.
            Resume(path, instruction, lost - called.Destroys - called.Returns);
            return;
        }

        Advance(ref state, instruction, use.WritesIndirect ? path.MayBeSelected : default);
        Continue(path.After(instruction), instruction, lost, state);
    }

    private void Advance(ref AbstractState state, in Decoded instruction, RegisterSet writtenThroughIs)
    {
        bool countsDown =
            instruction is { Effect: Effect.Decrement, IsIndirect: false } && AbstractState.IsConstant(state[instruction.Field]);
        if (countsDown)
        {
            int result = Alu.Add(state[instruction.Field], 0xFF);
            state[instruction.Field] = result & 0xFF;
            state.SetFlags(Alu.AllFlags, result >> 8);
            return;
        }

        TransferFunctions.Step(ref state, instruction, code);
        state.SourceOfA = AbstractState.Unknown;
        state[AbstractState.A] = instruction.Effect is Effect.Call or Effect.Jump ? AbstractState.Unknown : state[AbstractState.A];
        for (int register = 0; register < AbstractState.A && !writtenThroughIs.IsEmpty; register++)
        {
            state[register] = (writtenThroughIs & RegisterSet.Of(register)).IsEmpty ? state[register] : AbstractState.Unknown;
        }
    }

    /// <summary>Saving IS, W or DC for a caller is no use of it, and nor is taking the bits of r0 that are left.</summary>
    private bool IsHarmless(Path path, in Decoded instruction, RegisterSet misread, BiosRoutine destroyer)
    {
        if (instruction.Effect == Effect.SwapDc
            || (instruction.Effect == Effect.Move && !instruction.IsIndirect && misread.Scratchpad == 0))
        {
            return path.Callers is not null || instruction.Effect == Effect.SwapDc;
        }

        int destroyed = destroyer.DestroyedBitsOfR0;
        return misread == R0 && instruction.Effect == Effect.Move && code.InstructionAt(instruction.Next) switch
        {
            { Effect: Effect.And, Row.First: OperandKind.Immediate } mask => (mask.Trailer & destroyed) == 0,
            { Effect: Effect.Or, Row.First: OperandKind.Immediate } mask => (mask.Trailer & destroyed) == destroyed,
            { Effect: Effect.ShiftLeft } shift => (byte)(destroyed << shift.Field) == 0,
            _ => false,
        };
    }

    private void Continue(Path path, in Decoded instruction, RegisterSet lost, in AbstractState state)
    {
        bool? isTaken = instruction.Effect switch
        {
            Effect.BranchOnIs when path.Lower >= 0 => path.Lower != 7,
            _ => instruction.IsBranch ? TransferFunctions.IsTaken(state, instruction) : null,
        };
        if (instruction.Effect is Effect.Return or Effect.CallK)
        {
            Return(path, lost, state);
        }
        else if (instruction.Effect == Effect.Call)
        {
            var callers = new Caller(instruction.Next, path.Callers);
            Visit(
                path with { Address = instruction.Target, Callers = callers }, callers.Depth <= DeepestCalls ? lost : default, state);
        }
        else if (instruction.FallsThrough && isTaken != true)
        {
            Visit(path with { Address = instruction.Next }, lost, state, isRemembered: instruction.IsBranch);
        }

        if (instruction.MayJumpToTarget && isTaken != false)
        {
            Visit(path with { Address = instruction.Target }, lost, state);
        }
    }

    /// <summary>Goes on after a BIOS routine, which returns to the caller's caller if it was jumped to.</summary>
    private void Resume(Path path, in Decoded call, RegisterSet lost)
    {
        if (call.Effect == Effect.Call)
        {
            Visit(path with { Address = call.Next }, lost, AbstractState.AllUnknown());
        }
        else
        {
            Return(path, lost, AbstractState.AllUnknown());
        }
    }

    private void Return(Path path, RegisterSet lost, in AbstractState state)
    {
        Caller? caller = path.Callers;
        if (caller is not null)
        {
            Visit(path with { Address = caller.ReturnAddress, Callers = caller.Outer }, lost, state);
            return;
        }

        foreach (Decoded call in graph.CallsOfRoutinesWith(path.Site, path.Address).TakeWhile(_ => stepsLeft > 0))
        {
            Visit(path with { Address = call.Next, Site = call.Address }, lost, state);
        }
    }

    /// <summary>
    /// A second arrival goes on only with what both know, so every search ends. Each loop has a transfer of control, so only the
    /// arrivals after those are remembered. That more than halves the time for a real game.
    /// </summary>
    private void Visit(Path path, RegisterSet lost, AbstractState state, bool isRemembered = true)
    {
        stepsLeft--;
        if (stepsLeft <= 0 || lost.IsEmpty || code.InstructionAt(path.Address) is null)
        {
            return;
        }

        if (!isRemembered)
        {
            worklist.Push((path, lost, state));
            return;
        }

        bool wasExplored = explored.TryGetValue((path, lost), out AbstractState earlier);
        if (wasExplored)
        {
            if (earlier.Covers(state))
            {
                return;
            }

            state.Meet(earlier);
        }

        explored[(path, lost)] = state;
        worklist.Push((path, lost, state));
    }

    private sealed record Caller(int ReturnAddress, Caller? Outer)
    {
        public int Depth { get; } = (Outer?.Depth ?? 0) + 1;
    }

    /// <param name="Address">The next instruction.</param>
    /// <param name="Site">The call, in the outermost routine so far, from which the path came.</param>
    /// <param name="Callers">The routines that the path has entered since.</param>
    /// <param name="Upper">The upper octal digit of IS.</param>
    /// <param name="Lower">The lower one.</param>
    private readonly record struct Path(int Address, int Site, Caller? Callers, int Upper, int Lower)
    {
        /// <summary>The register that IS is known to point at.</summary>
        public RegisterSet Selected => Upper >= 0 && Lower >= 0 ? RegisterSet.Of((Upper * 8) + Lower) : default;

        public RegisterSet MayBeSelected => Upper switch
        {
            Inherited => NotAddressedDirectly,
            Computed => RegisterSet.Range(0, RegisterFile.Size - 1),
            _ => Lower >= 0 ? Selected : RegisterSet.Range(Upper * 8, (Upper * 8) + 7),
        };

        public Path After(in Decoded instruction) => instruction switch
        {
            { Effect: Effect.SetIsUpper } => this with { Upper = instruction.Field },
            { Effect: Effect.SetIsLower } => this with { Lower = instruction.Field },
            { Effect: Effect.Move, Row.First: OperandKind.IS } => this with { Upper = Computed, Lower = Computed },
            { IsIndirect: true } when Lower >= 0 => this with { Lower = (Lower + instruction.IndirectStep) & 7 },
            _ => this,
        };
    }
}
