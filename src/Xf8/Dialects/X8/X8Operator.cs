using Xf8.Assembling;
using Xf8.Text;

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

    /// <summary>Expressions, but for the one that <see cref="X8Operator.StringOperand"/> names.</summary>
    OneString,

    /// <summary>Text that <see cref="X8Operator.Read"/> makes sense of.</summary>
    Text,

    /// <summary>An expression, then a name that is kept as a string.</summary>
    CountAndName,
    Symbol,
    Title,
    InstructionName,

    /// <summary>The operator is known to be faulty, so nothing can be said of its operands.</summary>
    Ignored,
}

/// <summary>Reads the rest of a line, and gives what the statement does.</summary>
internal delegate Operation OperandTextReader(ref LineScanner scanner, StatementBuilder statement);

/// <summary>A word that may stand in the operator field, and the fields that it takes.</summary>
internal sealed record X8Operator(string Name, Operation Operation, int FewestOperands, int MostOperands, Func<string> Wanted)
{
    public LabelRule Label { get; init; }

    public bool TakesScratchpad => Watched is not null;

    /// <summary>For an instruction that takes a scratchpad register, its operation where that may be S, I or D.</summary>
    public Operation? Watched { get; init; }

    public OperandSyntax Syntax { get; init; }

    /// <summary>The index of the operand that must be a string.</summary>
    public int StringOperand { get; init; }

    public OperandTextReader? Read { get; init; }

    /// <summary>For a macro, where it is defined.</summary>
    public int? MacroPosition { get; init; }

    public bool IsPseudoOp => Name[0] == '.';
}
