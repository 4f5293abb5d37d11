using System.Diagnostics;
using System.Runtime.InteropServices;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Projects;
using static Xf8.Analysis.AbstractState;

namespace Xf8.Analysis;

/// <summary>
/// Follows execution through a program, routine by routine, for the disassembler and for the checks.
/// What a routine does to the registers is worked out once, and applied at each call.
/// </summary>
/// <param name="code">The program.</param>
/// <param name="stepsLeft">After so many instructions, it only looks for code that it has not seen, and knows nothing.</param>
internal sealed class Flow(CodeMap code, int stepsLeft)
{
    private const int DeepestCalls = 100, PathsKeptApart = 3;

    private readonly bool[] visited = new bool[MemoryImage.Size];
    private readonly References[] references = new References[MemoryImage.Size];
    private readonly Dictionary<int, RoutineSummary> routines = [];
    private readonly HashSet<int> seenUnresolvedJumps = [];
    private readonly Queue<int> postponed = [];
    private int vectorHigh = Unknown;
    private int vectorLow = Unknown;
    private int depth;

    /// <summary>The addresses that have a label, if there is a source.</summary>
    public IReadOnlySet<int>? Labels { get; init; }

    /// <summary>The targets of all calls, if there is a source.</summary>
    public IReadOnlySet<int>? RoutineStarts { get; init; }

    /// <summary>For each place that a transfer leads to, the first one that did.</summary>
    public Dictionary<int, int> Arrivals { get; } = [];

    public HashSet<Stray> Strays { get; } = [];

    public HashSet<LostReturn> LostReturns { get; } = [];

    public HashSet<LostValue> LostValues { get; } = [];

    public bool EnablesInterrupts { get; private set; }

    /// <summary>The transfers that lead to an address that could not be worked out, in the order found.</summary>
    public List<int> UnresolvedJumps { get; } = [];

    /// <summary>What the program gave a 3853 as its interrupt address.</summary>
    public int? Vector => IsConstant(vectorHigh) && IsConstant(vectorLow) ? (vectorHigh << 8) | vectorLow : null;

    public bool HasVisited(int address) => visited[address];

    public References ReferencesTo(int address) => references[address];

    /// <summary>Follows code that has a return address in P if it <paramref name="isRoutine"/>.</summary>
    public void Enter(int address, bool isRoutine)
    {
        if (isRoutine)
        {
            Summarise(address);
        }
        else
        {
            Walk(address, AllUnknown(), isRoutine: false);
        }

        while (postponed.Count > 0)
        {
            Summarise(postponed.Dequeue());
        }

        Debug.Assert(depth == 0, "every routine that was entered has been left");
    }

    private RoutineSummary Summarise(int address)
    {
        RoutineSummary? summary = routines.GetValueOrDefault(address);
        if (summary is not null)
        {
            return summary;
        }

        if (!code.IsCode(address, isCertain: true) || depth == DeepestCalls)
        {
            if (depth == DeepestCalls)
            {
                postponed.Enqueue(address);
            }

            return RoutineSummary.Unseen(isSure: IsBiosRoutine(address));
        }

        // A routine that is called from within itself is unseen until its walk ends.
        routines[address] = RoutineSummary.Unseen(isSure: false);
        depth++;
        summary = Walk(address, AtEntry(), isRoutine: true);
        depth--;
        routines[address] = summary;
        return summary;
    }

    private bool IsBiosRoutine(int address) =>
        code.IsCartridge && ChannelFPlatform.Instance.BiosRoutines.Any(routine => routine.Address == address);

    private RoutineSummary Walk(int start, AbstractState state, bool isRoutine)
    {
        var walk = new RoutineWalk(start, isRoutine);
        if (code.IsCode(start, isCertain: true))
        {
            Enqueue(walk, start, state);
        }

        while (walk.Worklist.Count > 0)
        {
            (int Address, AbstractState State) next = walk.Worklist.Pop();
            Run(walk, next.Address, ref next.State);
        }

        return walk.Summary;
    }

    /// <summary>Goes on up to the next transfer of control.</summary>
    private void Run(RoutineWalk walk, int address, ref AbstractState state)
    {
        while (true)
        {
            Decoded? found = code.Decode(address);
            if (found is null)
            {
                return;
            }

            Decoded instruction = found.Value;
            stepsLeft--;
            if (stepsLeft < 0 && visited[address])
            {
                walk.Summary.AddUnseenExit();
                return;
            }

            visited[address] = true;
            if (instruction.Effect >= Effect.BranchIfAny)
            {
                Transfer(walk, instruction, ref state);
                return;
            }

            Observe(instruction, state);
            TransferFunctions.Step(ref state, instruction, code);
            address = instruction.Next;
            if (!code.IsCode(address, isCertain: true))
            {
                FollowEdge(walk, instruction, address, state, isCertain: true);
                return;
            }
        }
    }

    private void Observe(in Decoded instruction, in AbstractState state)
    {
        EnablesInterrupts |= instruction.Effect == Effect.Enable;
        if (instruction.Effect == Effect.LoadDc)
        {
            references[instruction.Trailer] |= References.Data;
        }
        else if (instruction.Effect == Effect.Output)
        {
            int port = instruction.Row.Size == 1 ? instruction.Field : instruction.Trailer;
            vectorHigh = port == BarePlatform.VectorHighPort ? state[A] : vectorHigh;
            vectorLow = port == BarePlatform.VectorLowPort ? state[A] : vectorLow;
        }
    }

    private void Transfer(RoutineWalk walk, in Decoded instruction, ref AbstractState state)
    {
        switch (instruction.Effect)
        {
            case Effect.Jump or Effect.Call:
                if (state.SourceOfA != Unknown && state[A] != instruction.Target >> 8 && stepsLeft >= 0)
                {
                    LostValues.Add(new LostValue(state.SourceOfA, instruction.Address, state.IsAUsed));
                }

                state[A] = instruction.Target >> 8;
                state.SourceOfA = Unknown;
                if (instruction.Effect == Effect.Call)
                {
                    Call(walk, instruction, instruction.Target, ref state);
                }
                else
                {
                    Jump(walk, instruction, instruction.Target, state, isCertain: true);
                }

                break;
            case Effect.Return or Effect.CallK or Effect.JumpToQ:
                TransferThrough(
                    walk, instruction, instruction.Effect switch { Effect.Return => P, Effect.CallK => K, _ => Q }, ref state);
                break;
            default:
                Debug.Assert(instruction.IsBranch, "the effects from BranchIfAny on are the transfers of control");
                Branch(walk, instruction, ref state);
                break;
        }
    }

    /// <summary>A way that the known flags rule out is still followed where it holds code, since other values may come.</summary>
    private void Branch(RoutineWalk walk, in Decoded branch, ref AbstractState state)
    {
        bool? isTaken = TransferFunctions.IsTaken(state, branch);
        state.IsAUsed |= branch.IsTaken is null && state.SourceOfA != Unknown && code.Decode(state.SourceOfA)?.Row.SetsFlags == true;
        if (branch.IsTaken != false)
        {
            Jump(walk, branch, branch.Target & 0xFFFF, TransferFunctions.After(state, branch, isTaken: true), isTaken != false);
        }

        if (branch.IsTaken != true)
        {
            FollowEdge(walk, branch, branch.Next, TransferFunctions.After(state, branch, isTaken: false), isTaken != true);
        }
    }

    private void TransferThrough(RoutineWalk walk, in Decoded instruction, int pair, ref AbstractState state)
    {
        bool isCall = instruction.Effect == Effect.CallK;
        int? target = state.Constant(pair);
        if (target is not null)
        {
            if (isCall)
            {
                Call(walk, instruction, target.Value, ref state);
            }
            else
            {
                Jump(walk, instruction, target.Value, state, isCertain: true);
            }

            return;
        }

        int? call = state.CallIn(pair);
        if (call is not null)
        {
            if (walk.IsRoutine && !state.IsRuledOut && stepsLeft >= 0)
            {
                LostReturns.Add(new LostReturn(walk.Start, call.Value, instruction.Address));
            }

            walk.Summary.AddUnseenExit();
            return;
        }

        bool returns = state.Holds(pair, onEntry: P);
        if (!returns && !seenUnresolvedJumps.Contains(instruction.Address))
        {
            seenUnresolvedJumps.Add(instruction.Address);
            UnresolvedJumps.Add(instruction.Address);
        }

        if (isCall)
        {
            state.LeaveReturnAddress(instruction.Address);
        }

        if (returns || !state.Holds(pair, onEntry: K))
        {
            walk.Summary.AddExit(state, isSure: returns);
        }
        else if (isCall && code.KindAt(instruction.Next) == ByteKind.Opcode && !IsLabelled(instruction.Next))
        {
            // Nothing else can reach the next instruction, so this calls what the caller passed in K.
            Resume(walk, instruction, RoutineSummary.Unseen(isSure: false), state);
        }
    }

    private void Call(RoutineWalk walk, in Decoded call, int target, ref AbstractState state)
    {
        Refer(call, target, References.Call);
        if (code.KindAt(target) == ByteKind.Data)
        {
            Strays.Add(new Stray(call.Address, target));
        }

        state.LeaveReturnAddress(call.Address);
        Resume(walk, call, Summarise(target), state);
    }

    private void Resume(RoutineWalk walk, in Decoded call, RoutineSummary callee, in AbstractState state)
    {
        // A call that may not return, with another routine right below it, most likely does not.
        if (callee.Exit is not null && (callee.IsSure || call.Next == MemoryImage.Size || !IsRoutineStart(call.Next)))
        {
            FollowEdge(walk, call, call.Next, callee.Exit.Value.SeenFrom(state, call.Address), callee.IsSure);
        }
    }

    private void Jump(RoutineWalk walk, in Decoded from, int target, in AbstractState state, bool isCertain)
    {
        Refer(from, target, References.Jump);
        int? call = state.CallIn(P);
        if (IsBiosRoutine(target) && call is not null && walk.IsRoutine && !state.IsRuledOut)
        {
            LostReturns.Add(new LostReturn(walk.Start, call.Value, from.Address));
        }

        // A cartridge that jumps to 0 starts again.
        if (code.KindAt(target) == ByteKind.Absent && target == Platform.Reset)
        {
            return;
        }

        FollowEdge(walk, from, target, state, isCertain);
    }

    private void Refer(in Decoded from, int target, References how)
    {
        references[target] |= how;
        Arrivals.TryAdd(target, from.Address);
    }

    private void FollowEdge(RoutineWalk walk, in Decoded from, int to, in AbstractState state, bool isCertain)
    {
        if (code.IsCode(to, isCertain))
        {
            Enqueue(walk, to, state);
            return;
        }

        if (isCertain)
        {
            Strays.Add(new Stray(from.Address, to));
        }

        if (isCertain || from.Effect is Effect.Call or Effect.CallK)
        {
            walk.Summary.AddUnseenExit();
        }
    }

    /// <summary>A few paths to one place are kept apart. Further ones are merged, so that every walk ends.</summary>
    private void Enqueue(RoutineWalk walk, int address, AbstractState state)
    {
        if (stepsLeft < 0)
        {
            walk.Worklist.Push((address, state));
            return;
        }

        ref List<AbstractState>? earlier = ref CollectionsMarshal.GetValueRefOrAddDefault(walk.Seen, address, out _);
        earlier ??= new List<AbstractState>(1);
        Debug.Assert(earlier.Count <= PathsKeptApart, "the states at one address are bounded");
        foreach (ref readonly AbstractState other in CollectionsMarshal.AsSpan(earlier))
        {
            if (other.Covers(state) && (other.CallIn(P) is not null || state.CallIn(P) is null || earlier.Count == PathsKeptApart))
            {
                return;
            }
        }

        if (earlier.Count == PathsKeptApart)
        {
            state.Meet(earlier[^1]);
            earlier.RemoveAt(earlier.Count - 1);
        }

        earlier.Add(state);
        walk.Worklist.Push((address, state));
    }

    private bool IsLabelled(int address) => Labels?.Contains(address) != false;

    private bool IsRoutineStart(int address) => RoutineStarts?.Contains(address) ?? references[address].HasFlag(References.Call);

    private sealed record RoutineWalk(int Start, bool IsRoutine)
    {
        public Dictionary<int, List<AbstractState>> Seen { get; } = [];

        public Stack<(int Address, AbstractState State)> Worklist { get; } = [];

        public RoutineSummary Summary { get; } = new();
    }
}
