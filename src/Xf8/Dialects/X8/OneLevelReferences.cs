using System.Diagnostics;
using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects.X8.Extended;
using Xf8.Expressions;

namespace Xf8.Dialects.X8;

/// <summary>
/// X8's rule: an operand may name a later symbol if the first pass could work out that symbol, and the layout may name none.
/// Both passes therefore agree on every address.
/// </summary>
internal sealed class OneLevelReferences(Engine engine, IndirectNames indirect) : SymbolRule(engine)
{
    private bool sawForwardReference;

    /// <summary>Set under .EXTEND.</summary>
    public LocalScopes? Locals { get; set; }

    public override bool IsSureOfAnotherPass => Engine.Pass == 1 && sawForwardReference;

    public override bool NeedsAnotherPass() => IsSureOfAnotherPass;

    public override Value Read(Symbol symbol, int position, Need need)
    {
        bool isAbove = symbol.Pass == Engine.Pass;
        bool shapesLayout = need == Need.Layout;
        if (isAbove && (symbol.WaitsFor is null || !shapesLayout))
        {
            indirect.Read(Engine, symbol, position);
            return symbol.Value;
        }

        sawForwardReference = true;
        if (Engine.Pass == 1)
        {
            return Value.Unknown;
        }

        if (!isAbove && !shapesLayout && symbol.IsDefined && symbol.WaitsFor is null)
        {
            indirect.Read(Engine, symbol, position);
            return symbol.Value;
        }

        Explain(symbol, position, isAbove, shapesLayout);
        return Value.Unknown;
    }

    public override void Define(Name name, int position, Value value, Binding binding)
    {
        Define(FindAt(name, position), position, value, binding);
        Locals?.KeepBlockOfExpansion();
    }

    /// <summary>Unless both definitions are variable, a second one must agree with the first, which stays.</summary>
    public override void Define(Symbol symbol, int position, Value value, Binding binding)
    {
        Debug.Assert(Engine.Pass <= 2, "one level of forward references needs two passes at most");
        Engine.NoteMention(symbol, position, value, isDefinition: true);
        bool asVariable = binding == Binding.Variable;
        Symbol? waitsFor = binding == Binding.Label ? null : Engine.ForwardReference;
        value = value.IsKnown ? value : new Value(0, ValueFlags.Suspect);
        if (symbol.Pass != Engine.Pass)
        {
            symbol.Pass = Engine.Pass;
            symbol.Position = position;
            symbol.IsVariable = asVariable;
            symbol.Value = value;
            symbol.WaitsFor = waitsFor;
            symbol.IsLabel = binding == Binding.Label && position >= 0;
        }
        else if (asVariable && symbol.IsVariable)
        {
            symbol.Value = value;
            symbol.WaitsFor = waitsFor;
        }
        else
        {
            bool conflicts = value.IsSound && symbol.Value.IsSound && value.Number != symbol.Value.Number;
            if (conflicts)
            {
                Engine.Report(position, Engine.Dialect.Redefined(symbol, value.Number, position, asVariable));
            }

            // Only a conflict that every pass can see leaves a variable free; otherwise the passes would disagree.
            symbol.IsVariable &= conflicts && waitsFor is null && symbol.WaitsFor is null;
        }
    }

    protected override Symbol FindLocal(Name name, int position) => Locals?.Find(name, position) ?? Engine.Symbols[name];

    private void Explain(Symbol symbol, int position, bool isAbove, bool shapesLayout)
    {
        string name = Engine.Symbols.NameOf(symbol);
        if (!symbol.IsDefined)
        {
            if (!symbol.HasReportedError)
            {
                Engine.Report(position, Engine.Dialect.Undefined(Engine, symbol, position));
            }
        }
        else if (shapesLayout && !isAbove)
        {
            Engine.Report(position, SymbolMessages.NeededNow(name, symbol.Position));
        }
        else if (symbol.WaitsFor is { IsDefined: true })
        {
            // If it waits for a symbol that never comes, its own line reports the one mistake.
            string neededName = Engine.Symbols.NameOf(symbol.WaitsFor);
            Engine.Report(position, isAbove
                ? SymbolMessages.NeededNowButWaits(name, symbol.Position, neededName)
                : SymbolMessages.SecondLevel(name, symbol.Position, neededName));
        }
    }
}
