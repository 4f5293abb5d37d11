using Xf8.Assembling;

namespace Xf8.Dialects.X8;

internal enum LabelRule
{
    Optional,
    Required,
    Forbidden,
}

internal enum OperandSyntax
{
    Expressions,

    /// <summary>Expressions, or names of registers.</summary>
    Registers,

    /// <summary>Expressions, or strings in double quotes.</summary>
    Bytes,
    Symbol,
    Title,
    InstructionName,

    /// <summary>The operator is known to be faulty, so nothing can be said of its operands.</summary>
    Ignored,
}

/// <summary>A word that may stand in the operator field, and the fields that it takes.</summary>
internal sealed record X8Operator(string Name, Operation Operation, int FewestOperands, int MostOperands, Func<string> Wanted)
{
    public LabelRule Label { get; init; }

    public bool TakesScratchpad => Watched is not null;

    /// <summary>For an instruction that takes a scratchpad register, its operation where that may be S, I or D.</summary>
    public Operation? Watched { get; init; }

    public OperandSyntax Syntax { get; init; }

    public bool IsPseudoOp => Name[0] == '.';
}
