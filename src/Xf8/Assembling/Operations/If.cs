using Xf8.Expressions;

namespace Xf8.Assembling.Operations;

internal enum Condition
{
    Zero,
    NotZero,

    /// <summary>The operand is a symbol that a line above has defined.</summary>
    Defined,
    NotDefined,
}

/// <summary>Opens a conditional.</summary>
internal sealed class If : Operation
{
    private readonly Condition condition;

    public If(Condition condition, string closer)
    {
        this.condition = condition;
        Nesting = Nesting.Opens;
        Closer = closer;
    }

    /// <summary>Knows the names that a line above has defined as something other than a symbol.</summary>
    public Func<Engine, Name, bool>? IsOtherwiseDefined { get; init; }

    public override void Run(Engine engine, in Statement statement)
    {
        Term operand = engine.Operands(statement)[0];
        bool holds = condition switch
        {
            Condition.Zero => engine.Evaluate(operand, Need.Layout).Number == 0,
            Condition.NotZero => engine.Evaluate(operand, Need.Layout).Number != 0,
            Condition.Defined => IsDefined(engine, operand),
            _ => !IsDefined(engine, operand),
        };
        engine.Conditionals.Open(holds, statement.OperatorPosition, Closer);
        engine.Outcome = (LineKind.Conditional, 0);
    }

    private bool IsDefined(Engine engine, Term operand)
    {
        if (operand.Kind != TermKind.Symbol)
        {
            return false;
        }

        if (IsOtherwiseDefined?.Invoke(engine, operand.Name) == true)
        {
            engine.Reporter.UsesLaterForms = true;
            return true;
        }

        return engine.Use(operand.Name, operand.Position).Pass == engine.Pass;
    }
}
