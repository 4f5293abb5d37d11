using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Xf8.Processors.F8;

namespace Xf8.Simulation;

internal sealed partial class Cpu
{
    /// <summary>I and D step only the low three bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Stepped(int isar, int step) => (isar & 0x38) | ((isar + step) & 7);

    /// <summary>
    /// Carries out one decoded instruction, and then more until the deadline, an address with nothing decoded, or a change
    /// that bears on interrupts. This loop is all of a run's time, so the registers are locals, and each case moves the program
    /// counter past its own operand.
    /// </summary>
    private StopReason Execute(long deadline)
    {
        Debug.Assert(memory.Decoded[Pc0].Kind is not (MicroOpKind.None or MicroOpKind.Interrupt), "The caller decodes the first.");
        ref MicroOp code = ref MemoryMarshal.GetArrayDataReference(memory.Decoded);
        ref byte r = ref MemoryMarshal.GetArrayDataReference(Registers);
        int a = state.A;
        int isar = state.Is;
        int dc = state.Dc0;
        int pc = state.Pc0;
        int previous = state.Previous;

        // The latest result of the ALU, which holds the flags.
        int result = Alu.WithFlags(state.Flags);

        // The present is always so many clocks before the end.
        long left = Math.Max(deadline - state.Clocks, 1);
        end = state.Clocks + left;
        stop = StopReason.None;
        while (left > 0)
        {
            ref readonly MicroOp step = ref Unsafe.Add(ref code, (uint)pc);
            int earlier = previous;
            previous = pc;
            pc++;
            left -= step.Clocks;
            switch (step.Kind)
            {
                case MicroOpKind.None:
                    pc = previous;
                    previous = earlier;
                    goto Done;
                case MicroOpKind.Nothing:
                    continue;
                case MicroOpKind.LoadConstant:
                    a = step.Field;
                    continue;
                case MicroOpKind.LoadImmediate:
                    a = step.Operand;
                    pc++;
                    continue;
                case MicroOpKind.LoadRegister:
                    a = Unsafe.Add(ref r, step.Field);
                    continue;
                case MicroOpKind.LoadIndirect:
                    a = Unsafe.Add(ref r, isar);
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
                    Unsafe.Add(ref r, step.Field) = (byte)a;
                    continue;
                case MicroOpKind.StoreIndirect:
                    Unsafe.Add(ref r, isar) = (byte)a;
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
                    result = Alu.Add(a, step.Operand);
                    a = (byte)result;
                    pc++;
                    continue;
                case MicroOpKind.AddRegister:
                    result = Alu.Add(a, Unsafe.Add(ref r, step.Field));
                    a = (byte)result;
                    continue;
                case MicroOpKind.AddIndirect:
                    result = Alu.Add(a, Unsafe.Add(ref r, isar));
                    a = (byte)result;
                    isar = Stepped(isar, step.Field);
                    continue;
                case MicroOpKind.AddMemory:
                    result = Alu.Add(a, memory[dc]);
                    a = (byte)result;
                    dc = (ushort)(dc + 1);
                    continue;
                case MicroOpKind.AndImmediate:
                    a &= step.Operand;
                    result = Alu.Logic(a);
                    pc++;
                    continue;
                case MicroOpKind.AndRegister:
                    a &= Unsafe.Add(ref r, step.Field);
                    result = Alu.Logic(a);
                    continue;
                case MicroOpKind.AndIndirect:
                    a &= Unsafe.Add(ref r, isar);
                    result = Alu.Logic(a);
                    isar = Stepped(isar, step.Field);
                    continue;
                case MicroOpKind.AndMemory:
                    a &= memory[dc];
                    result = Alu.Logic(a);
                    dc = (ushort)(dc + 1);
                    continue;
                case MicroOpKind.OrImmediate:
                    a |= step.Operand;
                    result = Alu.Logic(a);
                    pc++;
                    continue;
                case MicroOpKind.OrMemory:
                    a |= memory[dc];
                    result = Alu.Logic(a);
                    dc = (ushort)(dc + 1);
                    continue;
                case MicroOpKind.XorImmediate:
                    a ^= step.Operand;
                    result = Alu.Logic(a);
                    pc++;
                    continue;
                case MicroOpKind.XorRegister:
                    a ^= Unsafe.Add(ref r, step.Field);
                    result = Alu.Logic(a);
                    continue;
                case MicroOpKind.XorIndirect:
                    a ^= Unsafe.Add(ref r, isar);
                    result = Alu.Logic(a);
                    isar = Stepped(isar, step.Field);
                    continue;
                case MicroOpKind.XorMemory:
                    a ^= memory[dc];
                    result = Alu.Logic(a);
                    dc = (ushort)(dc + 1);
                    continue;
                case MicroOpKind.CompareImmediate:
                    result = Alu.Compare(a, step.Operand);
                    pc++;
                    continue;
                case MicroOpKind.CompareMemory:
                    result = Alu.Compare(a, memory[dc]);
                    dc = (ushort)(dc + 1);
                    continue;
                case MicroOpKind.AddDecimalRegister:
                    result = Alu.AddDecimal(a, Unsafe.Add(ref r, step.Field));
                    a = (byte)result;
                    continue;
                case MicroOpKind.AddDecimalIndirect:
                    result = Alu.AddDecimal(a, Unsafe.Add(ref r, isar));
                    a = (byte)result;
                    isar = Stepped(isar, step.Field);
                    continue;
                case MicroOpKind.AddDecimalMemory:
                    result = Alu.AddDecimal(a, memory[dc]);
                    a = (byte)result;
                    dc = (ushort)(dc + 1);
                    continue;
                case MicroOpKind.Complement:
                    a ^= 0xFF;
                    result = Alu.Logic(a);
                    continue;
                case MicroOpKind.Increment:
                    result = Alu.Add(a, 1);
                    a = (byte)result;
                    continue;
                case MicroOpKind.AddCarry:
                    result = Alu.Add(a, 0, (Alu.FlagsOf(result) & Alu.Carry) >> 1);
                    a = (byte)result;
                    continue;
                case MicroOpKind.ShiftLeft:
                    a = (byte)(a << step.Field);
                    result = Alu.Logic(a);
                    continue;
                case MicroOpKind.ShiftRight:
                    a >>= step.Field;
                    result = Alu.Logic(a);
                    continue;
                case MicroOpKind.DecrementRegister:
                    result = Alu.Add(Unsafe.Add(ref r, step.Field), 0xFF);
                    Unsafe.Add(ref r, step.Field) = (byte)result;
                    continue;
                case MicroOpKind.DecrementIndirect:
                    result = Alu.Add(Unsafe.Add(ref r, isar), 0xFF);
                    Unsafe.Add(ref r, isar) = (byte)result;
                    isar = Stepped(isar, step.Field);
                    continue;
                case MicroOpKind.LoadDc:
                    dc = step.Operand;
                    pc += 2;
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
                    Unsafe.Add(ref r, step.Field) = (byte)(dc >> 8);
                    Unsafe.Add(ref r, step.Field + 1) = (byte)dc;
                    continue;
                case MicroOpKind.DcFromPair:
                    dc = (Unsafe.Add(ref r, step.Field) << 8) | Unsafe.Add(ref r, step.Field + 1);
                    continue;
                case MicroOpKind.JFromW:
                    Unsafe.Add(ref r, step.Field) = (byte)(Alu.FlagsOf(result) | (W & Alu.InterruptsEnabled));
                    continue;
                case MicroOpKind.BranchIfAny:
                    if ((Alu.FlagsOf(result) & step.Field) != 0)
                    {
                        break;
                    }

                    left += step.ClocksSaved;
                    pc++;
                    continue;
                case MicroOpKind.BranchIfNone:
                    if ((Alu.FlagsOf(result) & step.Field) == 0)
                    {
                        break;
                    }

                    left += step.ClocksSaved;
                    pc++;
                    continue;
                case MicroOpKind.BranchOnIs:
                    if ((isar & 7) != 7)
                    {
                        break;
                    }

                    left += step.ClocksSaved;
                    pc++;
                    continue;
                case MicroOpKind.Input:
                    a = machine.Read(step.Field, end - left, previous);
                    result = Alu.Logic(a);
                    pc += step.Size - 1;
                    if (!machine.WantsToStop)
                    {
                        continue;
                    }

                    stop = machine.StopRequest;
                    goto Done;
                case MicroOpKind.Output:
                    machine.Write(step.Field, (byte)a, end - left);
                    pc += step.Size - 1;
                    if (!state.InterruptsAreEnabled || !machine.HasDevice(step.Field))
                    {
                        continue;
                    }

                    goto Done;
                case MicroOpKind.KFromP:
                    SetPair(step.Field, Pc1);
                    Calls.SaveP(Pc1, previous);
                    continue;
                case MicroOpKind.PFromK:
                    Pc1 = Pair(step.Field);
                    Calls.LoadP();
                    continue;
                case MicroOpKind.WFromJ:
                    result = Alu.WithFlags(Registers[step.Field] & Alu.AllFlags);
                    EnableInterrupts((Registers[step.Field] & Alu.InterruptsEnabled) != 0, previous);
                    goto Done;
                case MicroOpKind.Enable or MicroOpKind.Disable:
                    EnableInterrupts(step.Kind == MicroOpKind.Enable, previous);
                    goto Done;
                default:
                    a = step.Kind is MicroOpKind.Jump or MicroOpKind.Call ? step.Operand >> 8 : a;
                    state.Dc0 = dc;
                    pc = step.Kind == MicroOpKind.Jump ? step.Operand : Transfer(step, previous, end - left - step.Clocks);
                    stop = StopAfter(previous, pc);
                    if (stop == StopReason.None)
                    {
                        continue;
                    }

                    goto Done;
            }

            // A branch is taken.
            pc = step.Operand;
            if (pc == previous)
            {
                stop = StopReason.Halt;
                break;
            }
        }

    Done:
        state.A = a;
        state.Flags = Alu.FlagsOf(result);
        state.Is = isar;
        state.Dc0 = dc;
        state.Pc0 = (ushort)pc;
        state.Previous = previous;
        state.Clocks = end - left;
        state.LastOpcode = Unsafe.Add(ref code, (uint)previous).Opcode;
        state.IsAtVector = false;
        return stop == StopReason.Halt && CanBeInterrupted ? StopReason.None : stop;
    }

    private void EnableInterrupts(bool areEnabled, int address)
    {
        state.InterruptsAreEnabled = areEnabled;

        // A handler enables them again before it returns, which is not what a person wants to be shown.
        if (areEnabled && !Calls.IsInInterrupt)
        {
            state.EnabledAt = address;
        }
    }
}
