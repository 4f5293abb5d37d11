using Xf8.Diagnostics;
using Xf8.Expressions;

namespace Xf8.Processors;

/// <summary>An instruction as it is written. Its size never depends on its operands.</summary>
internal abstract class Mnemonic(string name, int size, int operandCount)
{
    public string Name => name;

    public int Size => size;

    public int OperandCount => operandCount;

    public bool TakesRegisters { get; protected init; }

    /// <summary>An operand is the number of a register, which <see cref="Processor.ScratchpadNames"/> may spell.</summary>
    public bool TakesScratchpad { get; init; }

    /// <summary>Its bytes depend on its address.</summary>
    public virtual bool IsRelative => false;

    /// <summary>What some assemblers take for its one operand when that is left out.</summary>
    public virtual int? DefaultOperand => null;

    /// <summary>What the operands should be, in words that can follow "takes".</summary>
    public abstract string Wanted { get; }

    /// <summary>Fills all of <paramref name="code"/>, even after a fault. An argument with flags is never reported.</summary>
    public abstract void Encode(ReadOnlySpan<Argument> arguments, int address, Span<byte> code, IReporter reporter);

    /// <summary>
    /// The index of the argument that selects a scratchpad register by a number; -1 if none does, or it is an error.
    /// </summary>
    public abstract int FindScratchpad(ReadOnlySpan<Argument> arguments);
}

/// <summary>An evaluated operand: a signed number, or the processor's number for a register.</summary>
internal readonly record struct Argument(Value Value, int Position, bool IsRegister = false)
{
    public long Number => Value.Number;
}
