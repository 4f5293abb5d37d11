using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Projects;

namespace Xf8.Analysis;

/// <summary>The warnings of xf8 check. Where the analysis cannot tell, there is none.</summary>
internal sealed class FlowChecks
{
    private const int Steps = 5_000_000, LongestSearch = 200, HopsShown = 3;

    private readonly SourceMap source;
    private readonly CodeMap code;
    private readonly Flow flow;
    private readonly HashSet<int> routines;
    private readonly List<(Line Line, Message Message)> found = [];

    private FlowChecks(AssembledProgram program)
    {
        source = new SourceMap(program);
        code = source.Code;
        routines = [.. source.Instructions.Select(At).Where(call => call.Effect == Effect.Call).Select(call => call.Target)];
        flow = new Flow(code, Steps) { Labels = source.Labels, RoutineStarts = routines };
    }

    /// <summary>The program must have no errors, and its lines must have been kept.</summary>
    public static AssembledProgram Check(AssembledProgram program)
    {
        var checks = new FlowChecks(program);
        checks.Run(BarePlatform.DeclaredStart(program.Image));
        checks.found.AddRange(BiosChecks.Find(checks.source));
        return program.With(checks.found);
    }

    private Decoded At(int address) => code.Decode(address)!.Value;

    private int PositionOf(int address) => source.LineAt(address)!.Value.OperatorPosition;

    private void Warn(int address, Message message) => found.Add((source.LineAt(address)!.Value, message));

    private void Run(int? declaredStart)
    {
        EnterReachedCode(declaredStart);
        foreach (Stray stray in flow.Strays)
        {
            ReportStray(stray);
        }

        // The other two mistakes show in the code itself, whatever leads to it.
        EnterAll(routines, isRoutine: true);
        EnterAll(source.Instructions.Where(address => !flow.HasVisited(address)), isRoutine: false);
        foreach (LostReturn lost in flow.LostReturns)
        {
            Decoded exit = At(lost.Return);
            bool isInP = exit.Effect is not (Effect.CallK or Effect.JumpToQ);
            Warn(
                lost.Return,
                FlowMessages.ReturnAddressLost(exit.Row.Mnemonic, isInP, PositionOf(lost.Routine), PositionOf(lost.Call)));
        }

        foreach (LostValue lost in flow.LostValues.OrderBy(lost => lost.WasUsed))
        {
            Decoded transfer = At(lost.Transfer);
            int? reader = ReaderOfA(transfer.Target, countsCopies: !lost.WasUsed);
            if (reader is not null)
            {
                string mnemonic = transfer.Row.Mnemonic;
                Warn(lost.Transfer, FlowMessages.AccumulatorLost(mnemonic, PositionOf(lost.Source), PositionOf(reader.Value)));
            }
        }
    }

    private void EnterReachedCode(int? declaredStart)
    {
        if (code.IsCartridge && code.KindAt(ChannelFPlatform.CartridgeEntry) == ByteKind.Data)
        {
            Warn(ChannelFPlatform.CartridgeEntry, FlowMessages.EntryIsData(ChannelFPlatform.CartridgeEntry));
        }

        int[] entries = code.IsCartridge
            ? [ChannelFPlatform.CartridgeEntry]
            : [.. source.Instructions.Take(1), declaredStart ?? Platform.Reset];
        EnterAll(entries, isRoutine: false);
        if (flow.EnablesInterrupts)
        {
            int? vector = flow.Vector;
            int[] vectors = vector is null
                ? [Mk3870Platform.TimerVector, Mk3870Platform.ExternalVector]
                : [Platform.TimerVectorOf(vector.Value), Platform.ExternalVectorOf(vector.Value)];
            EnterAll(vectors.Where(address => !flow.HasVisited(address) && IsStartOfCode(address)), isRoutine: true);
        }

        // A table of jumps hides part of the program, but whatever is called or jumped to is surely meant to run.
        if (flow.UnresolvedJumps.Count > 0)
        {
            EnterAll(routines, isRoutine: true);
            IEnumerable<int> targets = source.Instructions
                .Select(At)
                .Where(jump => jump.Effect == Effect.Jump && !flow.HasVisited(jump.Target))
                .Select(jump => jump.Target);
            EnterAll(targets, isRoutine: false);
        }
    }

    private bool IsStartOfCode(int address) =>
        InstructionBefore(address) is not { FallsThrough: true };

    /// <summary>Null also where another part of the program shares that instruction's address.</summary>
    private Decoded? InstructionBefore(int address)
    {
        Line? above = source.LineAt(address - 1);
        return above?.Kind == LineKind.Instruction ? code.InstructionAt((int)above.Value.Placement.Location) : null;
    }

    private void EnterAll(IEnumerable<int> addresses, bool isRoutine)
    {
        foreach (int address in addresses)
        {
            if (code.KindAt(address) == ByteKind.Opcode)
            {
                flow.Enter(address, isRoutine);
            }
        }
    }

    private void ReportStray(Stray stray)
    {
        Decoded from = At(stray.From);
        bool falls = stray.To == from.Next && (from.FallsThrough || from.Effect == Effect.CallK);
        if (code.KindAt(stray.To) == ByteKind.Data && (falls || source.LineAt(stray.To)?.Kind != LineKind.Fill))
        {
            Warn(stray.From, FlowMessages.RunsIntoData(falls, PathTo(stray.From), PositionOf(stray.To)));
        }
        else if (code.KindAt(stray.To) == ByteKind.Absent
            && (falls || (source.Labels.Contains(stray.To) && code.KindAt(stray.To - 1) != ByteKind.Absent)))
        {
            Warn(stray.From, FlowMessages.RunsOffTheEnd(falls, stray.To, PathTo(stray.From)));
        }
    }

    /// <summary>The last few transfers on a way to an instruction, the earliest first, or else the start of its code.</summary>
    private List<RelatedNote> PathTo(int address)
    {
        List<RelatedNote> path = [];
        HashSet<int> passed = [];
        while (path.Count < HopsShown && !passed.Contains(address))
        {
            passed.Add(address);
            address = StartOfBlock(address);
            int from = flow.Arrivals.GetValueOrDefault(address, -1);
            if (from < 0 || (At(from).IsBranch && from >= address && path.Count == 0))
            {
                path.Insert(0, FlowMessages.StartsHere(PositionOf(address)));
                break;
            }

            path.Insert(0, FlowMessages.ComesFromHere(PositionOf(from), At(from).Effect is Effect.Call or Effect.CallK));
            address = from;
        }

        return path;
    }

    /// <summary>Goes back over the instructions that fall through to this one, but not past the start of a routine.</summary>
    private int StartOfBlock(int address)
    {
        while (true)
        {
            Decoded? above = InstructionBefore(address);
            bool isCalled = routines.Contains(address) && flow.Arrivals.ContainsKey(address);
            if (isCalled || above is not { FallsThrough: true } || !flow.HasVisited(above.Value.Address))
            {
                return address;
            }

            address = above.Value.Address;
        }
    }

    /// <summary>
    /// An instruction that reads A before anything writes it. A mere copy may be saving A for the caller, or stepping IS or DC,
    /// so it counts only when asked for.
    /// </summary>
    private int? ReaderOfA(int start, bool countsCopies)
    {
        HashSet<int> seen = [start];
        Queue<int> worklist = new([start]);
        while (seen.Count < LongestSearch && worklist.Count > 0)
        {
            int address = worklist.Dequeue();
            if (code.KindAt(address) != ByteKind.Opcode)
            {
                continue;
            }

            Decoded instruction = At(address);
            bool isCleared = instruction is { Effect: Effect.And, Row.First: OperandKind.Immediate, Trailer: 0 };
            if (instruction.Row.ReadsA && !isCleared
                && (countsCopies || instruction.Effect is not (Effect.Move or Effect.Store or Effect.Output)))
            {
                return address;
            }

            if (!instruction.Row.WritesA && instruction.FallsThrough)
            {
                Enqueue(instruction.Next);
            }

            if (instruction.IsBranch && instruction.IsTaken != false)
            {
                Enqueue(instruction.Target);
            }
        }

        return null;

        void Enqueue(int next)
        {
            bool isNew = seen.Add(next);
            if (isNew)
            {
                worklist.Enqueue(next);
            }
        }
    }
}
