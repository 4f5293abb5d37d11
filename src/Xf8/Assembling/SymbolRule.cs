using Xf8.Expressions;

namespace Xf8.Assembling;

/// <summary>How badly a statement needs the value of an operand.</summary>
internal enum Need : byte
{
    /// <summary>It becomes bytes.</summary>
    Bytes,

    /// <summary>It decides addresses, or which lines are assembled.</summary>
    Layout,

    /// <summary>The statement can do without it, so an unknown value is no fault and asks for no further pass.</summary>
    Optional,
}

internal enum Binding : byte
{
    /// <summary>A label for an address.</summary>
    Label,
    Constant,
    Variable,
}

/// <summary>A dialect's policy on definitions and forward references, which also decides how many passes there are.</summary>
internal abstract class SymbolRule(Engine engine)
{
    protected Engine Engine => engine;

    /// <summary>It is already certain that this pass is not the last.</summary>
    public virtual bool IsSureOfAnotherPass => false;

    /// <summary>The symbol that a name means at the present place.</summary>
    public virtual Symbol Find(Name name) => engine.Symbols[name];

    /// <summary>The same, for a name that is written at a position in the line in hand.</summary>
    public Symbol FindAt(Name name, int position) => name.Scope == NameScope.Block ? FindLocal(name, position) : Find(name);

    /// <summary>The symbol that the label just defined has gone to.</summary>
    public virtual Symbol FindLatest(Name label) => Find(label);

    public virtual void Define(Name name, int position, Value value, Binding binding) => Define(Find(name), position, value, binding);

    /// <summary>Gives the value of a symbol that an operand names at a position.</summary>
    public abstract Value Read(Symbol symbol, int position, Need need);

    public abstract void Define(Symbol symbol, int position, Value value, Binding binding);

    /// <summary>Whether the pass that just ended must be done again.</summary>
    public abstract bool NeedsAnotherPass();

    public virtual void BeginPass()
    {
    }

    /// <summary>An operand has no value for want of these. A use with no symbol is the location counter before any origin.</summary>
    public virtual void NoteUnknowns(ReadOnlySpan<SymbolUse> unknowns, Need need)
    {
    }

    /// <summary>For a dialect in which the parts of one line may belong to different blocks.</summary>
    protected virtual Symbol FindLocal(Name name, int position) => Find(name);
}
