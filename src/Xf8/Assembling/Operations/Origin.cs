using Xf8.Expressions;

namespace Xf8.Assembling.Operations;

/// <summary>Starts a new section.</summary>
internal sealed class Origin : Operation
{
    public override void Run(Engine engine, in Statement statement)
    {
        Value address = engine.Evaluate(engine.Operands(statement)[0], Need.Layout);
        engine.Emitter.StartSection(
            new Placement(address.Number, address.IsSound ? AddressState.Known : AddressState.Guessed), statement.OperatorPosition);
        engine.Outcome = (LineKind.Assignment, address.Number);
    }
}
