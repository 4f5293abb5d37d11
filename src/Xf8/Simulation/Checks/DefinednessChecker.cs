using System.Runtime.CompilerServices;
using Xf8.Processors.F8;
using static Xf8.Simulation.Checks.ShadowState;

namespace Xf8.Simulation.Checks;

/// <summary>
/// Follows undefined values through a run, bit by bit, and reports where one is used. A copy is no use. Nor is arithmetic that
/// leaves some bits of its result defined, since that is how a byte is gathered from a serial line. Any other arithmetic is a use,
/// and so is an output, a branch, an address or a jump. After a use the value counts as defined, so one mistake gives one report.
/// </summary>
internal sealed class DefinednessChecker
{
    private readonly Cpu cpu;
    private readonly AddressSpace memory;
    private readonly int endOfBios;
    private readonly BiosCallChecker biosCalls;
    private readonly InterruptChecker interrupts;

    /// <summary>The latest instruction that loaded DC, or -1.</summary>
    private int dcSetAt = -1;

    public DefinednessChecker(Cpu cpu, Machine machine)
    {
        this.cpu = cpu;
        memory = machine.Memory;
        endOfBios = machine.EndOfBios;
        Shadow = new ShadowState(memory);
        biosCalls = new BiosCallChecker(this, cpu, machine);
        interrupts = new InterruptChecker(Shadow, cpu);
    }

    public ShadowState Shadow { get; }

    public void Before(in MicroOp step)
    {
        interrupts.Before(step);
        switch (step.Kind)
        {
            case MicroOpKind.LoadConstant or MicroOpKind.LoadImmediate:
                Shadow[A] = default;
                break;
            case MicroOpKind.LoadRegister or MicroOpKind.LoadIndirect or MicroOpKind.LoadMemory:
                Shadow[A] = Copy(TaintOfOperand(step));
                break;
            case MicroOpKind.LoadIs:
                Shadow[A] = Copy(Shadow[Is]);
                break;
            case MicroOpKind.StoreRegister:
                Shadow[step.Field] = Copy(Shadow[A]);
                break;
            case MicroOpKind.StoreIndirect:
                Shadow[UseIs()] = Copy(Shadow[A]);
                break;
            case MicroOpKind.StoreMemory:
                Store(UseDc());
                break;
            case MicroOpKind.SetIs:
                Shadow[Is] = Copy(Shadow[A].For(Shadow[A].Bits & BitsOf(Is)));
                break;
            case MicroOpKind.SetIsUpper or MicroOpKind.SetIsLower:
                Shadow[Is] = Shadow[Is].For(Shadow[Is].Bits & (step.Kind == MicroOpKind.SetIsUpper ? 0x07 : 0x38));
                break;
            case >= MicroOpKind.AddImmediate and <= MicroOpKind.ShiftRight:
                Compute(step);
                break;
            case MicroOpKind.DecrementRegister or MicroOpKind.DecrementIndirect:
                Use(step.Kind == MicroOpKind.DecrementRegister ? step.Field : UseIs());
                Shadow[Flags] = default;
                break;
            case MicroOpKind.Input:
                Shadow[A] = default;
                Shadow[Flags] = default;
                break;
            case MicroOpKind.Output or MicroOpKind.AddToDc:
                Use(A);
                break;
            case MicroOpKind.LoadDc:
                DefinePair(Dc0);
                dcSetAt = cpu.Pc0;
                break;
            case MicroOpKind.SwapDc:
                Swap(Dc0, Dc1);
                Swap(Dc0 + 1, Dc1 + 1);
                dcSetAt = cpu.Pc0;
                break;
            case MicroOpKind.PairFromDc or MicroOpKind.KFromP:
                CopyPair(step.Field, from: step.Kind == MicroOpKind.KFromP ? P : Dc0);
                break;
            case MicroOpKind.DcFromPair:
                CopyPair(Dc0, from: step.Field);
                dcSetAt = cpu.Pc0;
                break;
            case MicroOpKind.PFromK:
                CopyPair(P, from: step.Field);
                break;
            case MicroOpKind.JFromW:
                Shadow[step.Field] = Copy(Shadow[Flags]);
                break;
            case MicroOpKind.WFromJ:
                Shadow[Flags] = Copy(Shadow[step.Field].For(Shadow[step.Field].Bits & BitsOf(Flags)));
                break;
            case MicroOpKind.BranchIfAny or MicroOpKind.BranchIfNone:
                // A defined flag that is set settles the branch alone.
                Use(Flags, (cpu.W & step.Field & ~Shadow[Flags].Bits) == 0 ? step.Field : 0);
                break;
            case MicroOpKind.BranchOnIs:
                Use(Is, 0x07);
                break;
            case >= MicroOpKind.Jump:
                Transfer(step.Kind);
                break;
        }
    }

    public void After(in MicroOp step)
    {
        if (step.IsTransfer)
        {
            interrupts.AfterTransfer();
            biosCalls.AfterTransfer(step.Kind);
        }
    }

    public void TransferState(StateStream stream)
    {
        stream.Transfer(ref dcSetAt);
        Shadow.TransferState(stream);
        biosCalls.TransferState(stream);
        interrupts.TransferState(stream);
    }

    /// <summary>The instruction at an address uses a value.</summary>
    public void ReportUse(in Taint taint, int address) =>
        Report(new RuntimeFault(taint.Kind, address, taint.Cause) { Subject = taint.Origin, Detail = taint.Entry });

    /// <summary>
    /// What the BIOS does is judged at its entries, and what data does when it runs is only the effect of another fault.
    /// </summary>
    public void Report(in RuntimeFault fault)
    {
        if (fault.Address >= endOfBios && memory.IsCode(fault.Address))
        {
            cpu.Faults?.Report(fault);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Use(int slot, int bits = byte.MaxValue)
    {
        if ((Shadow[slot].Bits & bits) != 0)
        {
            ReportUse(Shadow[slot], cpu.Pc0);
            Shadow[slot] = default;
        }
    }

    private void UsePair(int upper)
    {
        Use(Shadow[upper].IsDefined ? upper + 1 : upper);
        DefinePair(upper);
    }

    private int UseIs()
    {
        Use(Is);
        return cpu.Is;
    }

    private int UseDc()
    {
        UsePair(Dc0);
        return cpu.Dc0;
    }

    /// <summary>A value that nothing wrote has no cause, so its first copy is shown in place of one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Taint Copy(in Taint taint) =>
        taint.IsDefined || taint.Cause >= 0 || cpu.Pc0 < endOfBios ? taint : taint with { Cause = cpu.Pc0 };

    private void CopyPair(int to, int from)
    {
        Shadow[to] = Copy(Shadow[from]);
        Shadow[to + 1] = Copy(Shadow[from + 1]);
    }

    private void DefinePair(int upper)
    {
        Shadow[upper] = default;
        Shadow[upper + 1] = default;
    }

    private void Swap(int first, int second)
    {
        Taint kept = Shadow[first];
        Shadow[first] = Shadow[second];
        Shadow[second] = kept;
    }

    private void Store(int address)
    {
        if (memory.IsRam(address))
        {
            Shadow.Store(address, Copy(Shadow[A]));
        }
        else
        {
            var fault = new RuntimeFault(FaultKind.WriteToRom, cpu.Pc0, dcSetAt);
            Report(fault with { Subject = Location.Memory(address) });
        }
    }

    private Taint TaintOfOperand(in MicroOp step) => step.Source switch
    {
        OperandSource.Register => Shadow[step.Field],
        OperandSource.Indirect => Shadow[UseIs()],
        OperandSource.Memory => Shadow.Load(UseDc()),
        _ => step.Kind == MicroOpKind.AddCarry ? Shadow[Flags].For(Shadow[Flags].Bits & Alu.Carry) : default,
    };

    private int ValueOfOperand(in MicroOp step) => step.Source switch
    {
        OperandSource.Register => cpu.Registers[step.Field],
        OperandSource.Indirect => cpu.Registers[cpu.Is],
        OperandSource.Memory => memory[cpu.Dc0],
        _ => step.Size > 1 ? step.Operand : step.Field,
    };

    private void Compute(in MicroOp step)
    {
        Taint operand = TaintOfOperand(step);
        Taint undefined = operand.IsDefined ? Shadow[A] : operand;
        Shadow[Flags] = default;
        if (undefined.IsDefined)
        {
            return;
        }

        Effect effect = OpcodeTable.RowOf(step.Opcode)!.Effect;
        var first = new PartialByte(cpu.A, Shadow[A].Bits);
        var second = effect == Effect.AddCarry
            ? new PartialByte((cpu.W & Alu.Carry) == 0 ? 0 : 1, operand.IsDefined ? 0 : 1)
            : new PartialByte(ValueOfOperand(step), operand.Bits);
        bool isSameValue = first == second && Shadow[A].Origin == operand.Origin;
        (int bits, int flags) = PartialByte.Apply(effect, first, second, isSameValue);

        // CM also serves to step DC, so a comparison is a use only where its flags are.
        if (effect == Effect.Compare ? ReadsFlags(cpu.Pc0 + step.Size, flags) : bits == byte.MaxValue)
        {
            ReportUse(undefined, cpu.Pc0);
            Shadow[A] = default;
            return;
        }

        Shadow[A] = effect == Effect.Compare ? Shadow[A] : Copy(undefined.For(bits));
        Shadow[Flags] = Copy(undefined.For(flags));
    }

    private bool ReadsFlags(int address, int flags) =>
        memory.InstructionAt((ushort)address) is { Row.Field: OperandKind.FlagMask } branch && (branch.Field & flags) != 0;

    private void Transfer(MicroOpKind kind)
    {
        if (kind is MicroOpKind.Jump or MicroOpKind.Call)
        {
            Shadow[A] = new Taint(byte.MaxValue, FaultKind.DestroyedByJump, LocationOf(A)) { Cause = cpu.Pc0 };
        }
        else if (kind != MicroOpKind.Interrupt)
        {
            UsePair(kind switch { MicroOpKind.CallK => RegisterFile.K, MicroOpKind.JumpToQ => RegisterFile.Q, _ => P });
        }

        if (kind is MicroOpKind.Call or MicroOpKind.CallK or MicroOpKind.Interrupt)
        {
            DefinePair(P);
        }
    }
}
