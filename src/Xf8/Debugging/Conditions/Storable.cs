using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Simulation;
using Xf8.Simulation.Checks;
using Xf8.Simulation.Machines;

namespace Xf8.Debugging.Conditions;

/// <summary>A part of the machine, which can be given a value as well as read.</summary>
internal abstract record Storable : Expression
{
    /// <summary>The largest value that it holds.</summary>
    public abstract int Most { get; }

    /// <summary>Where it lies in the machine as that is now.</summary>
    public abstract Location[] LocationsIn(EvaluationContext context);

    /// <summary>A negative value stands for its two's complement.</summary>
    public bool Holds(long value) => value <= Most && value >= -(Most + 1) / 2;

    /// <summary>What is given a value counts as written.</summary>
    public void Assign(EvaluationContext context, long value)
    {
        if (!Holds(value))
        {
            throw Fault(ConditionMessages.DoesNotFit(Text, value, Most));
        }

        Store(context, (int)value & Most);
    }

    protected abstract void Store(EvaluationContext context, int value);

    protected static void Define(EvaluationContext context, Location location) => context.Session.Checker?.Shadow.Define(location);
}

internal enum CpuRegister
{
    A,
    W,
    Is,
    Dc,
    Dc1,
    P,
    Pc,
}

internal sealed record NamedRegister(CpuRegister Register) : Storable
{
    public override int Most => Register switch { CpuRegister.A => 0xFF, CpuRegister.W => 0x1F, CpuRegister.Is => 0x3F, _ => 0xFFFF };

    private Location Location => Location.Of(Register switch
    {
        CpuRegister.A => CpuRegisters.A,
        CpuRegister.W => CpuRegisters.Flags,
        CpuRegister.Is => CpuRegisters.Is,
        CpuRegister.Dc => CpuRegisters.Dc0,
        CpuRegister.Dc1 => CpuRegisters.Dc1,
        CpuRegister.P => CpuRegisters.P,
        _ => CpuRegisters.None,
    });

    public override Location[] LocationsIn(EvaluationContext context) => Register == CpuRegister.Pc ? [] : [Location];

    public override long Evaluate(EvaluationContext context)
    {
        Cpu cpu = context.Session.Cpu;
        return Register switch
        {
            CpuRegister.A => cpu.A,
            CpuRegister.W => cpu.W,
            CpuRegister.Is => cpu.Is,
            CpuRegister.Dc => cpu.Dc0,
            CpuRegister.Dc1 => cpu.Dc1,
            CpuRegister.P => cpu.Pc1,
            _ => cpu.Pc0,
        };
    }

    protected override void Store(EvaluationContext context, int value)
    {
        Cpu cpu = context.Session.Cpu;
        Define(context, Location);
        switch (Register)
        {
            case CpuRegister.A:
                cpu.A = value;
                break;
            case CpuRegister.W:
                cpu.W = value;
                break;
            case CpuRegister.Is:
                cpu.Is = value;
                break;
            case CpuRegister.Dc:
                cpu.Dc0 = value;
                break;
            case CpuRegister.Dc1:
                cpu.Dc1 = value;
                break;
            case CpuRegister.P:
                cpu.Pc1 = value;
                cpu.Calls.LoadP();
                break;
            default:
                cpu.Pc0 = value;
                break;
        }
    }
}

/// <summary>H, K or Q.</summary>
internal sealed record RegisterPair(int Upper) : Storable
{
    public override int Most => 0xFFFF;

    public override Location[] LocationsIn(EvaluationContext context) => [Location.Register(Upper), Location.Register(Upper + 1)];

    public override long Evaluate(EvaluationContext context) => context.Session.Cpu.Pair(Upper);

    protected override void Store(EvaluationContext context, int value)
    {
        context.Session.Cpu.SetPair(Upper, value);
        Array.ForEach(LocationsIn(context), location => Define(context, location));
    }
}

internal sealed record Flag(int Mask) : Storable
{
    public override int Most => 1;

    public override Location[] LocationsIn(EvaluationContext context) => [Location.Of(CpuRegisters.Flags)];

    public override long Evaluate(EvaluationContext context) => (context.Session.Cpu.W & Mask) == 0 ? 0 : 1;

    protected override void Store(EvaluationContext context, int value)
    {
        Cpu cpu = context.Session.Cpu;
        cpu.W = (cpu.W & ~Mask) | (value * Mask);
        ShadowState? shadow = context.Session.Checker?.Shadow;
        if (shadow is not null)
        {
            shadow[ShadowState.Flags] = shadow[ShadowState.Flags].For(shadow[ShadowState.Flags].Bits & ~Mask);
        }
    }
}

/// <summary>r[N], mem[ADDRESS], port[N] or pixel[X,Y]. A port gives the byte last written, so a read changes nothing.</summary>
internal sealed record Element(Space Space, Expression Index, Expression? Row = null) : Storable
{
    public override int Most => Space == Space.Pixel ? 3 : 0xFF;

    public override IEnumerable<Expression> Operands => Row is null ? [Index] : [Index, Row];

    public bool HasConstantIndex => Operands.All(index => index.IsConstant);

    public override Location[] LocationsIn(EvaluationContext context) => [new(Space, (ushort)IndexIn(context))];

    public override long Evaluate(EvaluationContext context)
    {
        int index = IndexIn(context);
        Machine machine = context.Session.Machine;
        return Space switch
        {
            Space.Scratchpad => context.Session.Cpu.Registers[index],
            Space.Memory => machine.Memory[index],
            Space.Port => machine.Latches[index],
            _ => ((ChannelF)machine).Screen.Memory[index],
        };
    }

    /// <summary>It must have <see cref="HasConstantIndex"/>, and so never looks at a context.</summary>
    public int ConstantIndex() => IndexIn(null!);

    /// <summary>Throws if an index is out of range.</summary>
    public int IndexIn(EvaluationContext context) => Space switch
    {
        Space.Scratchpad => Checked(Index, context, RegisterFile.Size, "register"),
        Space.Memory => Checked(Index, context, MemoryImage.Size, "address"),
        Space.Port => Checked(Index, context, Machine.Ports, "port"),
        _ => Checked(Index, context, ChannelFPlatform.VideoColumns, "column")
            + (Checked(Row!, context, ChannelFPlatform.VideoRows, "row") * ChannelFPlatform.VideoColumns),
    };

    protected override void Store(EvaluationContext context, int value)
    {
        int index = IndexIn(context);
        Session session = context.Session;
        Define(context, new Location(Space, (ushort)index));
        switch (Space)
        {
            case Space.Scratchpad:
                session.Cpu.Registers[index] = (byte)value;
                break;
            case Space.Memory:
                session.Machine.Memory[index] = (byte)value;
                break;
            case Space.Port:
                session.Machine.SetPort(index, (byte)value, session.Cpu.Clocks);
                break;
            default:
                ((ChannelF)session.Machine).Screen.Memory[index] = (byte)value;
                break;
        }
    }

    private int Checked(Expression index, EvaluationContext context, int count, string what)
    {
        long value = index.Evaluate(context);
        return (ulong)value < (ulong)count ? (int)value : throw Fault(ConditionMessages.NoSuchElement(Text, what, value, count - 1));
    }
}
