using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;

namespace Xf8.Dialects.Dasm;

/// <summary>dasm lets SET change any symbol, and lets a program override the command line.</summary>
internal sealed class DasmSymbolRule(Engine engine, int mostPasses) : SettlingRule(engine, mostPasses)
{
    private readonly Dictionary<Symbol, Value> given = [];

    public override void Define(Symbol symbol, int position, Value value, Binding binding)
    {
        if (Engine.Reporter.Step == 0)
        {
            given[symbol] = value;
        }
        else if (binding != Binding.Variable && given.ContainsKey(symbol))
        {
            symbol.Pass = symbol.IsVariable ? 0 : symbol.Pass;
            if (value.IsKnown && value != given[symbol])
            {
                Engine.Report(position, SymbolMessages.OverridesCommandLine(Engine.Symbols.NameOf(symbol)));
            }
        }

        base.Define(symbol, position, value, binding);
    }

    protected override bool MayRedefine(Symbol symbol, int position, Value value, Binding binding)
    {
        if (binding == Binding.Variable || !symbol.Value.IsKnown || value.Number == symbol.Value.Number)
        {
            return true;
        }

        if (value.IsSound && symbol.Value.IsSound)
        {
            Engine.Report(position, Engine.Dialect.Redefined(symbol, value.Number, position, asVariable: binding == Binding.Constant));
        }

        return false;
    }
}
