using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Images;

namespace Xf8.Dialects.X8.Extended;

/// <summary>The pseudo-ops that hand out memory and registers.</summary>
internal sealed class X8Storage(Engine engine)
{
    private const int HighestRegister = 63;

    private long nextRegister;

    public void BeginPass() => nextRegister = 0;

    public void Block(in Statement statement)
    {
        if (statement.Label.Exists)
        {
            engine.Rule.FindAt(statement.Label, statement.Start).LabelsVariable = true;
        }

        Term count = engine.Operands(statement)[0];
        Skip(engine.Evaluate(count, Need.Layout).Number, count.Position);
    }

    public void Fill(in Statement statement)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        Fill(engine.Evaluate(operands[0], Need.Layout).Number, operands[1], statement.OperatorPosition);
    }

    public void Align(in Statement statement)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        long distance = engine.DistanceToBoundary(operands[0]);
        if (operands.Length > 1)
        {
            Fill(distance, operands[1], statement.OperatorPosition);
        }
        else
        {
            Skip(distance, operands[0].Position);
        }
    }

    public void NameRegister(in Statement statement)
    {
        // Evaluating the default too leaves the engine with no forward reference from an earlier line.
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        Term number = operands.IsEmpty ? new Term(TermKind.Number, statement.OperatorPosition, (int)nextRegister) : operands[0];
        Value value = engine.Evaluate(number, Need.Layout);
        if (value is { IsSound: true, Number: > HighestRegister })
        {
            engine.Report(number.Position, ExtendMessages.NoSuchRegister(value.Number, HighestRegister));
            value = Value.Unknown;
        }

        nextRegister = value.Number + 1;
        if (statement.Label.Exists)
        {
            engine.Define(statement.Label, statement.Start, value, Binding.Constant);
            Symbol symbol = engine.Rule.FindAt(statement.Label, statement.Start);
            symbol.IsRegister = !symbol.IsPredefined;
        }

        engine.Outcome = (LineKind.Assignment, value.Number);
    }

    private void Fill(long count, in Term operand, int position)
    {
        long value = engine.EvaluateSigned(operand).FitBytes(1, operand.Position, engine.Reporter);
        engine.Emitter.EmitMany(count, position).Fill((byte)value);
        engine.Outcome = (LineKind.Fill, value);
    }

    private void Skip(long count, int position)
    {
        long excess = engine.Emitter.Location + count - MemoryImage.Size;
        if (excess > 0 && excess <= count)
        {
            engine.Report(position, ProgramMessages.PastEndOfMemory(excess, MemoryImage.Size - 1));
        }

        engine.Emitter.Skip(count);
        engine.Outcome = (LineKind.Label, 0);
    }
}
