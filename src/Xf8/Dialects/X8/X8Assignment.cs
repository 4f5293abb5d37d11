using Xf8.Assembling;
using Xf8.Assembling.Operations;

namespace Xf8.Dialects.X8;

/// <summary>.EQU and .SET, which may give S, I or D another name.</summary>
internal sealed class X8Assignment : Operation
{
    private readonly Assignment assignment;
    private readonly IndirectNames indirect;

    public X8Assignment(Assignment assignment, IndirectNames indirect)
        : base(assignment)
    {
        this.assignment = assignment;
        this.indirect = indirect;
    }

    public bool IsVariable => assignment.IsVariable;

    public override void Run(Engine engine, in Statement statement)
    {
        indirect.Hold();
        assignment.Run(engine, statement);
        indirect.EndDefinition(engine, statement.Label, statement.Start, engine.Operands(statement)[0]);
    }
}
