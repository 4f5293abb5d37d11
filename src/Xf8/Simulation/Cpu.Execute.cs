using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Xf8.Processors.F8;

namespace Xf8.Simulation;

internal sealed partial class Cpu
{
    /// <summary>I and D step only the low three bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Stepped(int isar, int step) => (isar & 0x38) | ((isar + step) & 7);

    /// <summary>
    /// Carries out one decoded instruction, and then more until the deadline, an address with nothing decoded, or a change
    /// that bears on interrupts.
    /// </summary>
    private StopReason Execute(long deadline)
    {
        MicroOp[] decoded = memory.Decoded;
        Debug.Assert(decoded[Pc0].Kind is not (MicroOpKind.None or MicroOpKind.Interrupt), "The caller decodes the first.");
        StopReason reason = StopReason.None;
        state.IsAtVector = false;
        end = Math.Max(deadline, Clocks + 1);
        do
        {
            ref readonly MicroOp step = ref decoded[state.Pc0];
            if (step.Kind == MicroOpKind.None)
            {
                break;
            }

            if (step.Kind < MicroOpKind.KFromP)
            {
                if (ExecuteInner())
                {
                    continue;
                }

                step = ref decoded[state.Pc0];
            }

            reason = step.Kind is >= MicroOpKind.BranchIfAny and <= MicroOpKind.BranchOnIs ? StopReason.Halt : ExecuteOuter(step);
        }
        while (reason == StopReason.None && Clocks < end);

        state.LastOpcode = decoded[state.Previous].Opcode;
        return reason == StopReason.Halt && CanBeInterrupted ? StopReason.None : reason;
    }

    /// <summary>Carries out one instruction that reaches the ports, the interrupts or the call stack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StopReason ExecuteOuter(in MicroOp step)
    {
        int address = state.Pc0;
        state.Previous = address;
        state.Clocks += step.Clocks;
        Pc0 = address + step.Size;
        switch (step.Kind)
        {
            case MicroOpKind.Output:
                machine.Write(step.Field, (byte)A, Clocks);
                end = state.InterruptsAreEnabled && machine.HasDevice(step.Field) ? 0 : end;
                break;
            case MicroOpKind.Input:
                A = machine.Read(step.Field, Clocks, address);
                state.Result = A;
                return machine.StopRequest;
            case MicroOpKind.KFromP:
                SetPair(step.Field, Pc1);
                Calls.SaveP(Pc1, address);
                break;
            case MicroOpKind.PFromK:
                Pc1 = Pair(step.Field);
                Calls.LoadP();
                break;
            case MicroOpKind.WFromJ:
                state.Result = LazyFlags.Given(Registers[step.Field]);
                EnableInterrupts((Registers[step.Field] & Alu.InterruptsEnabled) != 0, address);
                break;
            case MicroOpKind.Enable or MicroOpKind.Disable:
                EnableInterrupts(step.Kind == MicroOpKind.Enable, address);
                break;
            default:
                A = step.Kind is MicroOpKind.Jump or MicroOpKind.Call ? step.Operand >> 8 : A;
                Pc0 = step.Kind == MicroOpKind.Jump ? step.Operand : Transfer(step, address, Clocks - step.Clocks);
                return StopAfter(address, Pc0);
        }

        return StopReason.None;
    }

    /// <summary>
    /// Carries out instructions for as long as they touch only registers, memory and plain ports. False if it is stuck, at a
    /// branch to itself or before a port that takes more. This loop is most of a run's time. It calls nothing, so the whole
    /// processor stays in the host's registers, which takes about a quarter off the time of a tight loop.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool ExecuteInner()
    {
        ref MicroOp code = ref MemoryMarshal.GetArrayDataReference(memory.Decoded);
        ref MicroOp next = ref Unsafe.Add(ref code, state.Pc0);
        ref MicroOp step = ref next;
        int a = state.A;
        int result = state.Result;
        int isar = state.Is;
        int dc = state.Dc0;
        long left = end - state.Clocks;
        while (left > 0 && next.Kind is > MicroOpKind.None and < MicroOpKind.KFromP)
        {
            // Each case moves past its own operand, since a size read from memory would hold up the next step.
            step = ref next;
            next = ref Unsafe.Add(ref next, 1);
            left -= step.Clocks;
            switch (step.Kind)
            {
                case MicroOpKind.Nothing:
                    continue;
                case MicroOpKind.LoadConstant:
                    a = step.Field;
                    continue;
                case MicroOpKind.LoadImmediate:
                    a = step.Operand;
                    next = ref Unsafe.Add(ref next, 1);
                    continue;
                case MicroOpKind.LoadRegister:
                    a = Register(step.Field);
                    continue;
                case MicroOpKind.LoadIndirect:
                    a = Register(isar);
                    isar = Stepped(isar, step.Field);
                    continue;
                case MicroOpKind.LoadMemory:
                    a = memory[dc];
                    dc = (ushort)(dc + 1);
                    continue;
                case MicroOpKind.LoadIs:
                    a = isar;
                    continue;
                case MicroOpKind.StoreRegister:
                    Register(step.Field) = (byte)a;
                    continue;
                case MicroOpKind.StoreIndirect:
                    Register(isar) = (byte)a;
                    isar = Stepped(isar, step.Field);
                    continue;
                case MicroOpKind.StoreMemory:
                    memory.Store(dc, (byte)a);
                    dc = (ushort)(dc + 1);
                    continue;
                case MicroOpKind.SetIs:
                    isar = a & 0x3F;
                    continue;
                case MicroOpKind.SetIsUpper:
                    isar = (step.Field << 3) | (isar & 7);
                    continue;
                case MicroOpKind.SetIsLower:
                    isar = (isar & 0x38) | step.Field;
                    continue;
                case MicroOpKind.AddImmediate:
                    result = LazyFlags.Add(a, step.Operand);
                    a = (byte)result;
                    next = ref Unsafe.Add(ref next, 1);
                    continue;
                case MicroOpKind.AddRegister:
                    result = LazyFlags.Add(a, Register(step.Field));
                    a = (byte)result;
                    continue;
                case MicroOpKind.AddIndirect:
                    result = LazyFlags.Add(a, Register(isar));
                    a = (byte)result;
                    isar = Stepped(isar, step.Field);
                    continue;
                case MicroOpKind.AddMemory:
                    result = LazyFlags.Add(a, memory[dc]);
                    a = (byte)result;
                    dc = (ushort)(dc + 1);
                    continue;
                case MicroOpKind.AndImmediate:
                    a &= step.Operand;
                    result = a;
                    next = ref Unsafe.Add(ref next, 1);
                    continue;
                case MicroOpKind.AndRegister:
                    a &= Register(step.Field);
                    result = a;
                    continue;
                case MicroOpKind.AndIndirect:
                    a &= Register(isar);
                    result = a;
                    isar = Stepped(isar, step.Field);
                    continue;
                case MicroOpKind.AndMemory:
                    a &= memory[dc];
                    result = a;
                    dc = (ushort)(dc + 1);
                    continue;
                case MicroOpKind.OrImmediate:
                    a |= step.Operand;
                    result = a;
                    next = ref Unsafe.Add(ref next, 1);
                    continue;
                case MicroOpKind.OrMemory:
                    a |= memory[dc];
                    result = a;
                    dc = (ushort)(dc + 1);
                    continue;
                case MicroOpKind.XorImmediate:
                    a ^= step.Operand;
                    result = a;
                    next = ref Unsafe.Add(ref next, 1);
                    continue;
                case MicroOpKind.XorRegister:
                    a ^= Register(step.Field);
                    result = a;
                    continue;
                case MicroOpKind.XorIndirect:
                    a ^= Register(isar);
                    result = a;
                    isar = Stepped(isar, step.Field);
                    continue;
                case MicroOpKind.XorMemory:
                    a ^= memory[dc];
                    result = a;
                    dc = (ushort)(dc + 1);
                    continue;
                case MicroOpKind.CompareImmediate:
                    result = LazyFlags.Add(step.Operand, a ^ 0xFF, 1);
                    next = ref Unsafe.Add(ref next, 1);
                    continue;
                case MicroOpKind.CompareMemory:
                    result = LazyFlags.Add(memory[dc], a ^ 0xFF, 1);
                    dc = (ushort)(dc + 1);
                    continue;
                case MicroOpKind.AddDecimalRegister:
                    result = Alu.AddDecimal(a, Register(step.Field));
                    a = (byte)result;
                    result = LazyFlags.From(result);
                    continue;
                case MicroOpKind.AddDecimalIndirect:
                    result = Alu.AddDecimal(a, Register(isar));
                    a = (byte)result;
                    result = LazyFlags.From(result);
                    isar = Stepped(isar, step.Field);
                    continue;
                case MicroOpKind.AddDecimalMemory:
                    result = Alu.AddDecimal(a, memory[dc]);
                    a = (byte)result;
                    result = LazyFlags.From(result);
                    dc = (ushort)(dc + 1);
                    continue;
                case MicroOpKind.Complement:
                    a ^= 0xFF;
                    result = a;
                    continue;
                case MicroOpKind.Increment:
                    result = LazyFlags.Add(a, 1);
                    a = (byte)result;
                    continue;
                case MicroOpKind.AddCarry:
                    result = LazyFlags.Add(a, 0, (flags.Of(result) & Alu.Carry) >> 1);
                    a = (byte)result;
                    continue;
                case MicroOpKind.ShiftLeft:
                    a = (byte)(a << step.Field);
                    result = a;
                    continue;
                case MicroOpKind.ShiftRight:
                    a >>= step.Field;
                    result = a;
                    continue;
                case MicroOpKind.DecrementRegister:
                    result = LazyFlags.Add(Register(step.Field), 0xFF);
                    Register(step.Field) = (byte)result;
                    continue;
                case MicroOpKind.DecrementIndirect:
                    result = LazyFlags.Add(Register(isar), 0xFF);
                    Register(isar) = (byte)result;
                    isar = Stepped(isar, step.Field);
                    continue;
                case MicroOpKind.LoadDc:
                    dc = step.Operand;
                    next = ref Unsafe.Add(ref next, 2);
                    continue;
                case MicroOpKind.AddToDc:
                    dc = (ushort)(dc + (sbyte)a);
                    continue;
                case MicroOpKind.SwapDc:
                    int other = state.Dc1;
                    state.Dc1 = dc;
                    dc = other;
                    continue;
                case MicroOpKind.PairFromDc:
                    Register(step.Field) = (byte)(dc >> 8);
                    Register(step.Field + 1) = (byte)dc;
                    continue;
                case MicroOpKind.DcFromPair:
                    dc = (Register(step.Field) << 8) | Register(step.Field + 1);
                    continue;
                case MicroOpKind.JFromW:
                    int enabled = state.InterruptsAreEnabled ? Alu.InterruptsEnabled : 0;
                    Register(step.Field) = (byte)(flags.Of(result) | enabled);
                    continue;
                case MicroOpKind.Input when machine.ReadsPlainly(step.Field):
                    a = machine.ReadPlain(step.Field);
                    result = a;
                    next = ref Unsafe.Add(ref step, step.Size);
                    continue;
                case MicroOpKind.Output when machine.WritesPlainly(step.Field, a):
                    machine.Latches[step.Field] = (byte)a;
                    next = ref Unsafe.Add(ref step, step.Size);
                    continue;
                case MicroOpKind.Input or MicroOpKind.Output:
                    left += step.Clocks;
                    next = ref step;
                    goto Done;
                case MicroOpKind.BranchIfAny:
                    if ((flags.Of(result) & step.Field) != 0)
                    {
                        break;
                    }

                    left += step.ClocksSaved;
                    next = ref Unsafe.Add(ref next, 1);
                    continue;
                case MicroOpKind.BranchIfNone:
                    if ((flags.Of(result) & step.Field) == 0)
                    {
                        break;
                    }

                    left += step.ClocksSaved;
                    next = ref Unsafe.Add(ref next, 1);
                    continue;
                case MicroOpKind.BranchOnIs:
                    if ((isar & 7) != 7)
                    {
                        break;
                    }

                    left += step.ClocksSaved;
                    next = ref Unsafe.Add(ref next, 1);
                    continue;
            }

            // A branch is taken.
            next = ref Unsafe.Add(ref code, step.Operand);
            if (Unsafe.AreSame(ref next, ref step))
            {
                break;
            }
        }

    Done:
        state.A = a;
        state.Result = result;
        state.Is = isar;
        state.Dc0 = dc;
        state.Pc0 = AddressOf(ref next, ref code);
        state.Previous = AddressOf(ref step, ref code);
        state.Clocks = end - left;
        return !Unsafe.AreSame(ref next, ref step);

        static ushort AddressOf(ref MicroOp entry, ref MicroOp table) =>
            (ushort)((uint)Unsafe.ByteOffset(ref table, ref entry) / (uint)Unsafe.SizeOf<MicroOp>());
    }

    /// <summary>The number comes from an opcode or from IS, so it needs no check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref byte Register(int number) => ref Unsafe.Add(ref state.Scratchpad[0], (uint)number);

    private void EnableInterrupts(bool areEnabled, int address)
    {
        state.InterruptsAreEnabled = areEnabled;
        end = 0;

        // A handler enables them again before it returns, which is not what a person wants to be shown.
        if (areEnabled && !Calls.IsInInterrupt)
        {
            state.EnabledAt = address;
        }
    }
}
