using Xf8.Assembling.Operations;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;

namespace Xf8.Assembling;

/// <summary>Gathers the parts and the faults of one line while a dialect parses it.</summary>
internal sealed class StatementBuilder(TermPool terms) : IReporter
{
    private readonly List<Fault> faults = [];
    private int start;
    private int firstOperand;

    public Name Label { get; set; }

    public int OperatorPosition { get; set; }

    public int OperandCount => terms.OperandCount - firstOperand;

    public int FaultCount => faults.Count;

    public void Begin(int position)
    {
        faults.Clear();
        start = position;
        OperatorPosition = position;
        firstOperand = terms.OperandCount;
        Label = default;
    }

    public void Report(int position, Message message) => faults.Add(new Fault(position, message));

    /// <summary>Takes back the faults after the first so many, so that the line does not report them.</summary>
    public Fault[] Withdraw(int kept)
    {
        Fault[] withdrawn = [.. faults[kept..]];
        faults.RemoveRange(kept, withdrawn.Length);
        return withdrawn;
    }

    public void AddOperand(Term operand)
    {
        if (OperandCount == Limits.OperandsInStatement)
        {
            throw new FatalException(ProgramMessages.LimitExceeded(Limits.OperandsInStatement, "operands in one statement"));
        }

        terms.AddOperand(operand);
    }

    public Statement Finish(Operation operation)
    {
        ushort operatorOffset = (ushort)Math.Min(OperatorPosition - start, ushort.MaxValue);
        FixedInstruction? whenFixed = faults.Count == 0 ? (operation as Instruction)?.Fixed : null;
        int? encoding = whenFixed?.Encode(terms.Operands(firstOperand, OperandCount));
        if (encoding is not null)
        {
            terms.DropOperands(firstOperand);
            return new(whenFixed!, start, Label, encoding.Value, 0, operatorOffset);
        }

        operation = faults.Count == 0 ? operation : new ErrorStatement(operation, [.. faults]);
        return new(operation, start, Label, firstOperand, (ushort)OperandCount, operatorOffset);
    }

    /// <summary>Finishes one of several readings of the operands, and makes room for the next.</summary>
    public Statement Branch(Operation operation)
    {
        Statement reading = Finish(operation);
        faults.Clear();
        firstOperand = terms.OperandCount;
        return reading;
    }
}
