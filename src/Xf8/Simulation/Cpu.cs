using System.Diagnostics;
using System.Runtime.CompilerServices;
using Xf8.Processors.F8;
using Xf8.Simulation.Checks;

namespace Xf8.Simulation;

/// <summary>
/// The 3850 processor, with the program and data counters that its memory chips keep.
/// <para>Wiring: it reaches memory, ports and interrupt requests through its <see cref="Machine"/>.</para>
/// <para>
/// Inexact: an instruction reads or writes its port at the last of its clocks. All memory chips share one pair of data counters,
/// although a 3851 has no second one. The 3870 runs with the 3850's clocks, where Mostek gives its DI and EI four fewer.
/// An undefined opcode stops the run.
/// </para>
/// </summary>
internal sealed partial class Cpu(Machine machine)
{
    private readonly AddressSpace memory = machine.Memory;
    private readonly HashSet<int> stops = [];
    private LazyFlags flags = LazyFlags.MakeTable();
    private State state = new() { Result = LazyFlags.Given(0), Previous = -1, EnabledAt = -1 };

    /// <summary>The clock count at which <see cref="Execute"/> is to return.</summary>
    private long end;

    public Span<byte> Registers => state.Scratchpad;

    // Each setter cuts its value to size, since the inner loop uses these as indexes without a check.
    public int A { get => state.A; set => state.A = value & 0xFF; }

    public int W
    {
        get => flags.Of(state.Result) | (state.InterruptsAreEnabled ? Alu.InterruptsEnabled : 0);
        set
        {
            state.Result = LazyFlags.Given(value);
            state.InterruptsAreEnabled = (value & Alu.InterruptsEnabled) != 0;
        }
    }

    public int Is { get => state.Is; set => state.Is = value & 0x3F; }

    public int Pc0 { get => state.Pc0; set => state.Pc0 = value & 0xFFFF; }

    public int Pc1 { get => state.Pc1; set => state.Pc1 = value & 0xFFFF; }

    public int Dc0 { get => state.Dc0; set => state.Dc0 = value & 0xFFFF; }

    public int Dc1 { get => state.Dc1; set => state.Dc1 = value & 0xFFFF; }

    public long Clocks => state.Clocks;

    /// <summary>The address of the latest instruction that was carried out, or -1.</summary>
    public int Previous => state.Previous;

    public CallStack Calls { get; } = new();

    /// <summary>Hears of the faults that every run looks for.</summary>
    public IFaultListener? Faults { get; set; }

    public bool IsInterruptDue => state.InterruptsAreEnabled && machine.NextInterrupt <= Clocks && !BlocksInterrupt;

    /// <summary>What the next step will do. Its kind is none at an undefined opcode.</summary>
    public MicroOp Next
    {
        get
        {
            if (IsInterruptDue)
            {
                return MicroOp.Interrupt;
            }

            MicroOp known = memory.Decoded[Pc0];
            return known.Kind != MicroOpKind.None ? known : Decode();
        }
    }

    private bool BlocksInterrupt => OpcodeTable.RowOf(state.LastOpcode)!.Privileged;

    private bool CanBeInterrupted => state.InterruptsAreEnabled && !BlocksInterrupt && machine.MayInterrupt;

    /// <summary>The next instruction is not code, although the one before it was.</summary>
    private bool LeavesCode => !memory.IsCode(Pc0) && Previous >= 0 && memory.IsCode(Previous);

    /// <summary>Makes <see cref="Run"/> stop before each instruction at an address.</summary>
    public void StopAt(int address)
    {
        stops.Add(address);
        memory.Decoded[address] = default;
    }

    public bool StopsAt(int address) => stops.Count > 0 && stops.Contains(address);

    public int Pair(int upper) => (Registers[upper] << 8) | Registers[upper + 1];

    public void SetPair(int upper, int value)
    {
        Registers[upper] = (byte)(value >> 8);
        Registers[upper + 1] = (byte)value;
    }

    /// <summary>Runs whole instructions until the clock count has reached a limit, or there is another reason to stop.</summary>
    public StopReason Run(long until)
    {
        StopReason reason = StopReason.None;
        while (reason == StopReason.None && Clocks < until)
        {
            if (IsInterruptDue)
            {
                EnterInterrupt();
            }
            else if (memory.Decoded[Pc0].Kind != MicroOpKind.None)
            {
                reason = Execute(state.InterruptsAreEnabled ? Math.Min(until, machine.NextInterrupt) : until);
            }
            else
            {
                reason = StopsAt(Pc0) ? StopReason.StopAddress : Step(Decode());
            }
        }

        return reason;
    }

    /// <summary>Takes the step that <see cref="Next"/> gave, even at a stop address.</summary>
    public StopReason Step(MicroOp step)
    {
        if (step.Kind == MicroOpKind.None)
        {
            return StopReason.UndefinedOpcode;
        }

        if (step.Kind == MicroOpKind.Interrupt)
        {
            EnterInterrupt();
            return StopReason.None;
        }

        bool leavesCode = LeavesCode;
        if (leavesCode && !state.IsAtVector)
        {
            FaultKind kind = (memory.CellAt(Pc0) & Cell.Data) != 0 ? FaultKind.RunsIntoData : FaultKind.RunsIntoEmptyMemory;
            Report(new RuntimeFault(kind, Previous, Cause: Pc0));
        }

        ref MicroOp decoded = ref memory.Decoded[Pc0];

        // The inner loop stops wherever nothing is decoded, so stops and the check for data cost it nothing.
        bool isWatched = leavesCode || (decoded.Kind == MicroOpKind.None && StopsAt(Pc0));
        decoded = step;
        StopReason reason = Execute(deadline: 0);
        if (isWatched)
        {
            decoded = default;
        }

        return reason;
    }

    /// <summary>Starts a routine as a call would, but with no change to A or the clocks.</summary>
    public void Call(int routine, int returnAddress)
    {
        Calls.Call(new CallFrame(returnAddress, routine, returnAddress, Clocks) { IsFromOutside = true });
        Pc1 = returnAddress;
        Pc0 = routine;
    }

    public void TransferState(StateStream stream)
    {
        stream.Transfer(ref state);
        Calls.TransferState(stream);
    }

    private MicroOp Decode() => memory.InstructionAt(Pc0) is { } instruction ? MicroOp.Of(instruction) : default;

    private void EnterInterrupt()
    {
        int vector = machine.Acknowledge(Clocks);
        if (!memory.IsCode(vector) || machine.IsWithinOtherCode(vector))
        {
            Report(new RuntimeFault(FaultKind.EmptyVector, Pc0, Cause: state.EnabledAt) { Detail = vector });
        }

        Calls.Call(new CallFrame(Pc0, vector, Pc0, Clocks) { IsInterrupt = true });
        Pc1 = Pc0;
        Pc0 = vector;
        state.InterruptsAreEnabled = false;
        state.IsAtVector = true;
        state.Clocks += MicroOp.Interrupt.Clocks;
    }

    /// <summary>Carries out what a call, a return or a computed jump does to P and the call stack, and gives its target.</summary>
    private int Transfer(in MicroOp step, int from, long clock)
    {
        int next = (from + step.Size) & 0xFFFF;
        int target = step.Kind switch
        {
            MicroOpKind.Call => step.Operand,
            MicroOpKind.CallK => Pair(RegisterFile.K),
            MicroOpKind.JumpToQ => Pair(RegisterFile.Q),
            _ => Pc1,
        };
        var call = new CallFrame(from, target, next, clock);
        if (step.Kind == MicroOpKind.Call)
        {
            Calls.Call(call);
            state.IsAstray = false;
        }
        else if (!Calls.Transfer(step.Kind, call, Dc0))
        {
            Report(Calls.LostReturn(step.Kind, from, target));
            state.IsAstray = true;
        }

        if (step.Kind is MicroOpKind.Call or MicroOpKind.CallK)
        {
            Pc1 = next;
        }

        return target;
    }

    /// <summary>Why a run cannot go on after a jump, a call or a return.</summary>
    private StopReason StopAfter(int from, int to)
    {
        if (from == to)
        {
            return StopReason.Halt;
        }

        return machine.LacksEntry(from, to) ? StopReason.MissingEntry : StopReason.None;
    }

    private void Report(in RuntimeFault fault)
    {
        Debug.Assert(fault.Address >= 0, "A fault shows at an instruction.");

        // What data does when it runs, or code after a wrong return, is only the effect of the fault that led there.
        if (memory.IsCode(fault.Address) && !state.IsAstray)
        {
            Faults?.Report(fault);
        }
    }

    [InlineArray(RegisterFile.Size)]
    private struct Scratchpad
    {
        private byte first;
    }

    private struct State
    {
        public Scratchpad Scratchpad;
        public long Clocks;
        public int A;

        /// <summary>The flags, in the form of <see cref="LazyFlags"/>.</summary>
        public int Result;
        public int Is;
        public int Pc0;
        public int Pc1;
        public int Dc0;
        public int Dc1;
        public int Previous;

        /// <summary>The instruction that last enabled interrupts, or -1.</summary>
        public int EnabledAt;
        public byte LastOpcode;
        public bool InterruptsAreEnabled;

        /// <summary>The latest step was the entry to an interrupt.</summary>
        public bool IsAtVector;

        /// <summary>A return has gone wrong, and no PI has run since.</summary>
        public bool IsAstray;
    }
}
