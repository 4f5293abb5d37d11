using Xf8.Assembling;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.Dasm;

/// <summary>A location counter with a name.</summary>
internal sealed class Segment(string name, bool storesNothing)
{
    public string Name => name;

    public Placement Placement { get; set; } = new(0, AddressState.Unset) { StoresNothing = storesNothing };

    /// <summary>What its first ORG gave, in this pass.</summary>
    public long? Origin { get; set; }
}

/// <summary>The directives that move the location counter.</summary>
internal sealed class DasmSegments(Engine engine, DasmData data)
{
    private readonly Dictionary<int, Segment> named = [];
    private readonly Segment initial = new("INITIAL CODE SEGMENT", storesNothing: false);
    private Segment? current;

    public IEnumerable<Segment> All => named.Values.Reverse().Append(initial);

    private Emitter Emitter => engine.Emitter;

    /// <summary>Each segment keeps its last address, but that counts for nothing until an ORG.</summary>
    public void BeginPass()
    {
        current ??= initial;
        foreach (Segment segment in All)
        {
            Placement last = segment.Placement;
            segment.Placement = new Placement(last.Address, AddressState.Unset) { StoresNothing = last.StoresNothing };
            segment.Origin = null;
        }

        Emitter.StartSection(current.Placement, engine.Input.Position);
    }

    public void EndPass() => current!.Placement = Emitter.Placement;

    public void Select(in Statement statement) => Select(statement, storesNothing: false);

    public void SelectUninitialised(in Statement statement) => Select(statement, storesNothing: true);

    public void SetOrigin(in Statement statement)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        (long address, AddressState state) = Address(operands[0]);
        if (operands.Length > 1)
        {
            Emitter.GapFill = (byte)data.Cut(operands[1], ItemSize.Byte);
        }

        Placement old = Emitter.Placement;
        current!.Origin ??= address;
        long shift = old.Relocation is null ? 0 : old.Location - address;
        engine.Move(old with { Address = address, AddressState = state, Shift = shift }, statement);
    }

    public void Relocate(in Statement statement)
    {
        (long address, AddressState state) = Address(engine.Operands(statement)[0]);
        engine.Move(Emitter.Placement with { Relocation = state, Shift = address - Emitter.Placement.Address }, statement);
    }

    public void EndRelocation(in Statement statement)
    {
        engine.Move(Emitter.Placement with { Relocation = null, Shift = 0 }, statement);
        engine.Outcome = (LineKind.Text, 0);
    }

    /// <summary>An assignment to the location counter.</summary>
    public void SetLocation(in Statement statement)
    {
        if (Emitter.Placement.Relocation is null)
        {
            SetOrigin(statement);
        }
        else
        {
            Relocate(statement);
        }
    }

    public void Align(in Statement statement)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        long count = engine.DistanceToBoundary(operands[0]);
        data.Fill(count, operands.Length > 1 ? data.Cut(operands[1], ItemSize.Byte) : 0, ItemSize.Byte, statement.OperatorPosition);
    }

    private (long Address, AddressState AddressState) Address(in Term operand) => engine.EvaluateAddress(operand, uint.MaxValue);

    private void Select(in Statement statement, bool storesNothing)
    {
        int name = engine.Operands(statement)[0].Data;
        current!.Placement = Emitter.Placement;
        current = named.GetValueOrDefault(name);
        if (current is null)
        {
            current = new Segment(Windows1252.Guess(engine.Dialect.Terms.String(name)), storesNothing);
            named[name] = current;
        }

        Emitter.StartSection(current.Placement, statement.OperatorPosition);
    }
}
