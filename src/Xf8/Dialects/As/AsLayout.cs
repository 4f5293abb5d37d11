using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Images;

namespace Xf8.Dialects.As;

/// <summary>The directives that move the location counter. Only the CODE segment reaches the image.</summary>
internal sealed class AsLayout(AsDialect dialect, Engine engine)
{
    public const string CodeSegment = "CODE";

    private readonly Dictionary<string, Placement> resting = [];
    private readonly Dictionary<string, Stack<Placement>> phases = [];
    private readonly Stack<SavedState> saved = [];

    public string Segment { get; private set; } = CodeSegment;

    private Emitter Emitter => engine.Emitter;

    public void BeginPass()
    {
        resting.Clear();
        phases.Clear();
        saved.Clear();
        Segment = CodeSegment;
    }

    public void SetOrigin(in Statement statement) => engine.MoveTo(engine.Operands(statement)[0], statement);

    public void MoveOrigin(in Statement statement)
    {
        Term operand = engine.Operands(statement)[0];
        Placement here = Emitter.Placement;
        long distance = engine.Evaluate(operand, Need.Layout)
            .Fit("the distance to an address", -here.Address, MemoryImage.Size - here.Address, operand.Position, engine.Reporter);
        engine.Move(here with { Address = here.Address + distance }, statement);
    }

    public void Phase(in Statement statement)
    {
        (long address, AddressState state) = engine.EvaluateAddress(engine.Operands(statement)[0], MemoryImage.Size - 1);
        Placement here = Emitter.Placement;
        phases.TryAdd(Segment, []);
        phases[Segment].Push(here);
        engine.Move(here with { Relocation = state, Shift = address - here.Address }, statement);
    }

    public void Dephase(in Statement statement)
    {
        Placement outer = phases.GetValueOrDefault(Segment)?.Count > 0 ? phases[Segment].Pop() : default;
        engine.Move(Emitter.Placement with { Relocation = outer.Relocation, Shift = outer.Shift }, statement);
    }

    /// <summary>With no fill byte, the bytes stepped over are not part of the image.</summary>
    public void Align(in Statement statement)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        long count = engine.DistanceToBoundary(operands[0]);
        if (operands.Length > 1)
        {
            long fill = engine.Evaluate(operands[1]).FitBytes(1, operands[1].Position, engine.Reporter);
            Emitter.EmitMany(count, statement.OperatorPosition).Fill((byte)fill);
        }
        else
        {
            dialect.Structures.Reserve(count, statement.OperatorPosition);
        }

        engine.Outcome = (LineKind.Fill, 0);
    }

    public void Select(string segment, in Statement statement)
    {
        if (segment == Segment)
        {
            return;
        }

        if (dialect.Structures.IsOpen)
        {
            engine.Report(statement.OperatorPosition, AsMessages.SegmentInStructure());
            return;
        }

        resting[Segment] = Emitter.Placement;
        Segment = segment;
        Emitter.StartSection(
            resting.GetValueOrDefault(segment, new Placement(0) { StoresNothing = true }), statement.OperatorPosition);
    }

    public void Save(in Statement _) => saved.Push(new SavedState(Segment, dialect.Settings.Processor, dialect.CharacterSets.Current));

    /// <summary>The listing goes on again, since turning it off is what SAVE is used for.</summary>
    public void Restore(in Statement statement)
    {
        engine.Outcome = (LineKind.ListingSwitch, 1);
        if (saved.Count == 0)
        {
            engine.Report(statement.OperatorPosition, SyntaxMessages.Stray("RESTORE", "SAVE"));
            return;
        }

        SavedState state = saved.Pop();
        dialect.CharacterSets.Current = state.CodePage;
        if (state.Processor == dialect.Settings.Processor)
        {
            Select(state.Segment, statement);
            return;
        }

        // A change of processor selects CODE, here as on a CPU line.
        dialect.Settings.ChooseProcessor(state.Processor);
        Select(CodeSegment, statement);
    }

    private sealed record SavedState(string Segment, string Processor, CharacterMap CodePage);
}
