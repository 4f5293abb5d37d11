using Xf8.Diagnostics;
using Xf8.Expressions;

namespace Xf8.Assembling;

/// <summary>A name in one scope. It exists from its first mention, and keeps its value from one pass to the next.</summary>
internal sealed class Symbol(Name name, int scope)
{
    public Name Name => name;

    /// <summary>Which block or routine it is local to.</summary>
    public int Scope => scope;

    public Value Value { get; set; } = Value.Unknown;

    /// <summary>If it has one, each use evaluates this afresh.</summary>
    public Formula? Formula { get; set; }

    /// <summary>The latest pass that defined it, or 0.</summary>
    public int Pass { get; set; }

    /// <summary>Where its first definition stands; nowhere for a predefined symbol.</summary>
    public int Position { get; set; }

    /// <summary>It may be given another value.</summary>
    public bool IsVariable { get; set; }

    /// <summary>The symbol, defined further on or never, that its value needed.</summary>
    public Symbol? WaitsFor { get; set; }

    public UnresolvedUse? Unresolved { get; set; }

    /// <summary>A line that was meant to define it has been reported, so its uses are not.</summary>
    public bool HasReportedError { get; set; }

    /// <summary>It has been read since it was last assigned; for a label, in any pass.</summary>
    public bool IsReferenced { get; set; }

    /// <summary>It is the label of an address.</summary>
    public bool IsLabel { get; set; }

    /// <summary>It is a label in a section that stores nothing, so it may share its address with code.</summary>
    public bool LabelsVariable { get; set; }

    /// <summary>It was declared as the name of a register.</summary>
    public bool IsRegister { get; set; }

    public bool WasEverKnown { get; set; }

    public bool IsDefined => Pass > 0;

    public bool IsPredefined => Position < 0;
}

internal readonly record struct SymbolUse(Symbol? Symbol, int Position);

/// <summary>A use or a definition in the line of a step, with the value that the symbol had or was given there.</summary>
internal readonly record struct Mention(Symbol Symbol, int Position, int Step, Value Value, bool IsDefinition);

/// <summary>An expression that is kept for later. Its faults count only once it is used.</summary>
internal sealed record Formula(Term Term, Fault[] Faults);
