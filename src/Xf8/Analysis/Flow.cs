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
    private readonly HashSet<int> knownLooseEnds = [];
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
    public List<int> LooseEnds { get; } = [];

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
            Walk(address, Nothing(), isRoutine: false);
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
        code.IsCartridge && ChannelFPlatform.Instance.BiosRoutines.Any(known => known.Address == address);

    private RoutineSummary Walk(int start, AbstractState known, bool isRoutine)
    {
        var walk = new Walking(start, isRoutine);
        if (code.IsCode(start, isCertain: true))
        {
            Admit(walk, start, known);
        }

        while (walk.Waiting.Count > 0)
        {
            (int Address, AbstractState State) next = walk.Waiting.Pop();
            Run(walk, next.Address, ref next.State);
        }

        return walk.RoutineSummary;
    }

    /// <summary>Goes on up to the next transfer of control.</summary>
    private void Run(Walking walk, int address, ref AbstractState known)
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
                walk.RoutineSummary.AddUnseenExit();
                return;
            }

            visited[address] = true;
            if (instruction.Effect >= Effect.BranchIfAny)
            {
                Transfer(walk, instruction, ref known);
                return;
            }

            Observe(instruction, known);
            TransferFunctions.Step(ref known, instruction, code);
            address = instruction.Next;
            if (!code.IsCode(address, isCertain: true))
            {
                Go(walk, instruction, address, known, isCertain: true);
                return;
            }
        }
    }

    private void Observe(in Decoded instruction, in AbstractState known)
    {
        EnablesInterrupts |= instruction.Effect == Effect.Enable;
        if (instruction.Effect == Effect.LoadDc)
        {
            references[instruction.Trailer] |= References.Data;
        }
        else if (instruction.Effect == Effect.Output)
        {
            int port = instruction.Row.Size == 1 ? instruction.Field : instruction.Trailer;
            vectorHigh = port == BarePlatform.VectorHighPort ? known[A] : vectorHigh;
            vectorLow = port == BarePlatform.VectorLowPort ? known[A] : vectorLow;
        }
    }

    private void Transfer(Walking walk, in Decoded instruction, ref AbstractState known)
    {
        switch (instruction.Effect)
        {
            case Effect.Jump or Effect.Call:
                if (known.SourceOfA != Unknown && known[A] != instruction.Target >> 8 && stepsLeft >= 0)
                {
                    LostValues.Add(new LostValue(known.SourceOfA, instruction.Address, known.IsAUsed));
                }

                known[A] = instruction.Target >> 8;
                known.SourceOfA = Unknown;
                if (instruction.Effect == Effect.Call)
                {
                    Call(walk, instruction, instruction.Target, ref known);
                }
                else
                {
                    Jump(walk, instruction, instruction.Target, known, isCertain: true);
                }

                break;
            case Effect.Return or Effect.CallK or Effect.JumpToQ:
                TransferThrough(
                    walk, instruction, instruction.Effect switch { Effect.Return => P, Effect.CallK => K, _ => Q }, ref known);
                break;
            default:
                Debug.Assert(instruction.IsBranch, "the effects from BranchIfAny on are the transfers of control");
                Branch(walk, instruction, ref known);
                break;
        }
    }

    /// <summary>A way that the known flags rule out is still followed where it holds code, since other values may come.</summary>
    private void Branch(Walking walk, in Decoded branch, ref AbstractState known)
    {
        bool? isTaken = TransferFunctions.IsTaken(known, branch);
        known.IsAUsed |= branch.IsTaken is null && known.SourceOfA != Unknown && code.Decode(known.SourceOfA)?.Row.SetsFlags == true;
        if (branch.IsTaken != false)
        {
            Jump(walk, branch, branch.Target & 0xFFFF, TransferFunctions.After(known, branch, isTaken: true), isTaken != false);
        }

        if (branch.IsTaken != true)
        {
            Go(walk, branch, branch.Next, TransferFunctions.After(known, branch, isTaken: false), isTaken != true);
        }
    }

    private void TransferThrough(Walking walk, in Decoded instruction, int pair, ref AbstractState known)
    {
        bool isCall = instruction.Effect == Effect.CallK;
        int? target = known.Constant(pair);
        if (target is not null)
        {
            if (isCall)
            {
                Call(walk, instruction, target.Value, ref known);
            }
            else
            {
                Jump(walk, instruction, target.Value, known, isCertain: true);
            }

            return;
        }

        int? call = known.CallIn(pair);
        if (call is not null)
        {
            if (walk.IsRoutine && !known.IsRuledOut && stepsLeft >= 0)
            {
                LostReturns.Add(new LostReturn(walk.Start, call.Value, instruction.Address));
            }

            walk.RoutineSummary.AddUnseenExit();
            return;
        }

        bool returns = known.Holds(pair, onEntry: P);
        if (!returns && !knownLooseEnds.Contains(instruction.Address))
        {
            knownLooseEnds.Add(instruction.Address);
            LooseEnds.Add(instruction.Address);
        }

        if (isCall)
        {
            known.LeaveReturnAddress(instruction.Address);
        }

        if (returns || !known.Holds(pair, onEntry: K))
        {
            walk.RoutineSummary.AddExit(known, isSure: returns);
        }
        else if (isCall && code.KindAt(instruction.Next) == ByteKind.Opcode && !IsLabelled(instruction.Next))
        {
            // Nothing else can reach the next instruction, so this calls what the caller passed in K.
            Resume(walk, instruction, RoutineSummary.Unseen(isSure: false), known);
        }
    }

    private void Call(Walking walk, in Decoded call, int target, ref AbstractState known)
    {
        Refer(call, target, References.Call);
        if (code.KindAt(target) == ByteKind.Data)
        {
            Strays.Add(new Stray(call.Address, target));
        }

        known.LeaveReturnAddress(call.Address);
        Resume(walk, call, Summarise(target), known);
    }

    private void Resume(Walking walk, in Decoded call, RoutineSummary callee, in AbstractState known)
    {
        // A call that may not return, with another routine right below it, most likely does not.
        if (callee.Exit is not null && (callee.IsSure || call.Next == MemoryImage.Size || !IsRoutineStart(call.Next)))
        {
            Go(walk, call, call.Next, callee.Exit.Value.SeenFrom(known, call.Address), callee.IsSure);
        }
    }

    private void Jump(Walking walk, in Decoded from, int target, in AbstractState known, bool isCertain)
    {
        Refer(from, target, References.Jump);
        int? call = known.CallIn(P);
        if (IsBiosRoutine(target) && call is not null && walk.IsRoutine && !known.IsRuledOut)
        {
            LostReturns.Add(new LostReturn(walk.Start, call.Value, from.Address));
        }

        // A cartridge that jumps to 0 starts again.
        if (code.KindAt(target) == ByteKind.Absent && target == Platform.Reset)
        {
            return;
        }

        Go(walk, from, target, known, isCertain);
    }

    private void Refer(in Decoded from, int target, References how)
    {
        references[target] |= how;
        Arrivals.TryAdd(target, from.Address);
    }

    private void Go(Walking walk, in Decoded from, int to, in AbstractState known, bool isCertain)
    {
        if (code.IsCode(to, isCertain))
        {
            Admit(walk, to, known);
            return;
        }

        if (isCertain)
        {
            Strays.Add(new Stray(from.Address, to));
        }

        if (isCertain || from.Effect is Effect.Call or Effect.CallK)
        {
            walk.RoutineSummary.AddUnseenExit();
        }
    }

    /// <summary>A few paths to one place are kept apart. Further ones are merged, so that every walk ends.</summary>
    private void Admit(Walking walk, int address, AbstractState known)
    {
        if (stepsLeft < 0)
        {
            walk.Waiting.Push((address, known));
            return;
        }

        ref List<AbstractState>? earlier = ref CollectionsMarshal.GetValueRefOrAddDefault(walk.Seen, address, out _);
        earlier ??= new List<AbstractState>(1);
        Debug.Assert(earlier.Count <= PathsKeptApart, "the states at one address are bounded");
        foreach (ref readonly AbstractState other in CollectionsMarshal.AsSpan(earlier))
        {
            if (other.Covers(known) && (other.CallIn(P) is not null || known.CallIn(P) is null || earlier.Count == PathsKeptApart))
            {
                return;
            }
        }

        if (earlier.Count == PathsKeptApart)
        {
            known.Meet(earlier[^1]);
            earlier.RemoveAt(earlier.Count - 1);
        }

        earlier.Add(known);
        walk.Waiting.Push((address, known));
    }

    private bool IsLabelled(int address) => Labels?.Contains(address) != false;

    private bool IsRoutineStart(int address) => RoutineStarts?.Contains(address) ?? references[address].HasFlag(References.Call);

    private sealed record Walking(int Start, bool IsRoutine)
    {
        public Dictionary<int, List<AbstractState>> Seen { get; } = [];

        public Stack<(int Address, AbstractState State)> Waiting { get; } = [];

        public RoutineSummary RoutineSummary { get; } = new();
    }
}
