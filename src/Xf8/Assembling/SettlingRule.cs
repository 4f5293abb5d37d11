using System.Diagnostics;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;

namespace Xf8.Assembling;

/// <summary>
/// Any forward reference is allowed: symbols keep their values from pass to pass, until a pass changes none and lacks none.
/// Sources can tell one pass from the next, so there are no more passes than that takes.
/// </summary>
internal class SettlingRule(Engine engine, int mostPasses) : SymbolRule(engine)
{
    private readonly MissingValues missing = new(engine);
    private readonly List<(SymbolUse Use, ProgramPoint ProgramPoint)> layoutUses = [];
    private readonly Dictionary<Symbol, (long From, ProgramPoint ProgramPoint)> changes = [];
    private Place? firstUnresolved;
    private bool isUnsettled;
    private bool hasProgressed;
    private bool isLastChance;
    private long linesRun;

    /// <summary>A name that is unknown in the first pass may yet be defined, so only later passes report one.</summary>
    public bool ReportsUnresolved => Engine.Pass > 1;

    public override bool IsSureOfAnotherPass => !isLastChance && WantsAnother;

    private bool WantsAnother => isUnsettled || (firstUnresolved is not null && (hasProgressed || !ReportsUnresolved));

    public override void BeginPass()
    {
        firstUnresolved = null;
        isUnsettled = false;
        hasProgressed = false;
        isLastChance = Engine.Pass >= mostPasses || linesRun > Limits.StatementsInAllPasses;
    }

    public override bool NeedsAnotherPass()
    {
        linesRun += Engine.Reporter.Step;
        if (WantsAnother && isLastChance)
        {
            ReportUnsettled();
        }

        return IsSureOfAnotherPass;
    }

    /// <summary>Something other than a symbol, such as a macro, is not known yet.</summary>
    public void NoteUnresolved(int position) => firstUnresolved ??= new Place(position, Engine.Reporter.Now);

    /// <summary>Something that an earlier line may have lacked is known now.</summary>
    public void NoteProgress() => hasProgressed = true;

    /// <summary>Asks for another pass.</summary>
    protected void RequestAnotherPass() => isUnsettled = true;

    public override Value Read(Symbol symbol, int position, Need need)
    {
        if (symbol.Formula is not null)
        {
            return Engine.EvaluateWithin(symbol.Formula, symbol.Name, position);
        }

        symbol.IsReferenced = true;
        if (isLastChance && need == Need.Layout)
        {
            layoutUses.Add((new SymbolUse(symbol, position), Engine.Reporter.Now));
        }

        return symbol.Value;
    }

    public override void NoteUnknowns(ReadOnlySpan<SymbolUse> unknowns, Need need)
    {
        if (need == Need.Optional)
        {
            return;
        }

        NoteUnresolved(unknowns[0].Position);
        for (int i = 0; i < unknowns.Length && ReportsUnresolved; i++)
        {
            missing.Explain(unknowns[i]);
        }
    }

    public override void Define(Symbol symbol, int position, Value value, Binding binding)
    {
        Debug.Assert(symbol.Pass <= Engine.Pass, "a symbol's pass tells whether a line above has defined it");
        Engine.NoteMention(symbol, position, value, isDefinition: true);
        Value old = symbol.Value;
        bool isAgain = symbol.Pass == Engine.Pass;
        if (isAgain && !MayRedefine(symbol, position, value, binding))
        {
            return;
        }

        if (binding != Binding.Variable && old.IsKnown && value != old)
        {
            isUnsettled = true;
            if (isLastChance)
            {
                changes.TryAdd(symbol, (old.Number, Engine.Reporter.Now));
            }
        }

        isUnsettled |= binding == Binding.Label && symbol.IsReferenced && !old.IsKnown && value.IsKnown;
        hasProgressed |= !symbol.IsDefined || (value.IsKnown && !symbol.WasEverKnown);
        symbol.IsLabel = binding == Binding.Label;
        symbol.WasEverKnown |= value.IsKnown;
        symbol.IsReferenced &= binding == Binding.Label;
        symbol.Value = value;
        symbol.Formula = null;
        symbol.IsVariable = binding == Binding.Variable;
        symbol.Pass = Engine.Pass;
        symbol.Position = isAgain ? symbol.Position : position;
        symbol.Unresolved = value.IsKnown ? null : missing.CauseOf(binding, position);
    }

    /// <summary>Decides on a second definition in one pass, and reports it if it conflicts with the first.</summary>
    protected virtual bool MayRedefine(Symbol symbol, int position, Value value, Binding binding)
    {
        bool asVariable = binding == Binding.Variable;
        if (asVariable != symbol.IsVariable || (!asVariable && value.IsSound && symbol.Value.IsSound && value != symbol.Value))
        {
            Engine.Report(position, Engine.Dialect.Redefined(symbol, value.Number, position, asVariable));
        }

        return asVariable && symbol.IsVariable;
    }

    /// <summary>A moving label is only the effect. The cause is the line whose layout depends on it.</summary>
    private void ReportUnsettled()
    {
        (SymbolUse use, ProgramPoint point) = layoutUses.Find(entry => changes.ContainsKey(entry.Use.Symbol!));
        Symbol? moving = use.Symbol ?? changes.Keys.FirstOrDefault();
        if (moving is null)
        {
            Place place = firstUnresolved ?? new Place(Engine.Input.Position, Engine.Reporter.Now);
            Engine.Reporter.Report(place.Position, SymbolMessages.OutOfPasses(Engine.Pass), place.ProgramPoint);
            return;
        }

        bool hasCause = use.Symbol is not null;
        Message message = SymbolMessages.NeverSettles(
            Engine.Symbols.NameOf(moving), changes[moving].From, moving.Value.Number, Engine.Pass, hasCause ? moving.Position : null);
        Engine.Reporter.Report(hasCause ? use.Position : moving.Position, message, hasCause ? point : changes[moving].ProgramPoint);
    }
}
