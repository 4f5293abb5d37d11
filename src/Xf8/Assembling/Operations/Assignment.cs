using Xf8.Expressions;

namespace Xf8.Assembling.Operations;

/// <summary>Gives the label the operand's value, for good or as a variable.</summary>
internal sealed class Assignment : Operation
{
    private readonly bool asVariable;

    public Assignment(bool asVariable)
    {
        this.asVariable = asVariable;
        DefinesLabel = true;
    }

    public bool IsVariable => asVariable;

    public override void Run(Engine engine, in Statement statement)
    {
        Value value = engine.Evaluate(engine.Operands(statement)[0]);
        if (statement.Label.Exists)
        {
            engine.Define(statement.Label, statement.Start, value, asVariable ? Binding.Variable : Binding.Constant);
        }

        engine.Outcome = (LineKind.Assignment, value.Number);
    }
}
