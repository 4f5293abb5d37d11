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
            if (ReaderOfA(transfer.Target, countsCopies: !lost.WasUsed) is { } reader)
            {
                Warn(lost.Transfer, FlowMessages.AccumulatorLost(transfer.Row.Mnemonic, PositionOf(lost.Source), PositionOf(reader)));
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
            int[] vectors = flow.Vector is { } vector
                ? [vector & ~0x80, vector | 0x80]
                : [Mk3870Platform.TimerVector, Mk3870Platform.ExternalVector];
            EnterAll(vectors.Where(address => !flow.HasVisited(address) && IsStartOfCode(address)), isRoutine: true);
        }

        // A table of jumps hides part of the program, but whatever is called or jumped to is surely meant to run.
        if (flow.LooseEnds.Count > 0)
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
    private Decoded? InstructionBefore(int address) =>
        source.LineAt(address - 1) is { Kind: LineKind.Instruction } above ? code.InstructionAt((int)above.Placement.Location) : null;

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
    private List<Remark> PathTo(int address)
    {
        List<Remark> path = [];
        for (HashSet<int> passed = []; path.Count < HopsShown && passed.Add(address);)
        {
            while (InstructionBefore(address) is { FallsThrough: true } above
                && flow.HasVisited(above.Address)
                && !(routines.Contains(address) && flow.Arrivals.ContainsKey(address)))
            {
                address = above.Address;
            }

            if (!flow.Arrivals.TryGetValue(address, out int from) || (At(from).IsBranch && from >= address && path.Count == 0))
            {
                path.Insert(0, FlowMessages.StartsHere(PositionOf(address)));
                break;
            }

            path.Insert(0, FlowMessages.ComesFromHere(PositionOf(address = from), At(from).Effect is Effect.Call or Effect.CallK));
        }

        return path;
    }

    /// <summary>
    /// An instruction that reads A before anything writes it. A mere copy may be saving A for the caller, or stepping IS or DC,
    /// so it counts only when asked for.
    /// </summary>
    private int? ReaderOfA(int start, bool countsCopies)
    {
        HashSet<int> seen = [start];
        for (Queue<int> waiting = new([start]); seen.Count < LongestSearch && waiting.TryDequeue(out int address);)
        {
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

            if (!instruction.Row.WritesA && instruction.FallsThrough && seen.Add(instruction.Next))
            {
                waiting.Enqueue(instruction.Next);
            }

            if (instruction.IsBranch && instruction.IsTaken != false && seen.Add(instruction.Target))
            {
                waiting.Enqueue(instruction.Target);
            }
        }

        return null;
    }
}
