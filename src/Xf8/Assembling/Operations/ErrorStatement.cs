using Xf8.Diagnostics;

namespace Xf8.Assembling.Operations;

/// <summary>A statement with syntax errors: it reports them, then does as much as it can.</summary>
internal sealed class ErrorStatement : Operation
{
    private readonly Operation operation;
    private readonly Fault[] faults;

    public ErrorStatement(Operation operation, Fault[] faults)
        : base(operation)
    {
        this.operation = operation;
        this.faults = faults;
    }

    public override void Run(Engine engine, in Statement statement)
    {
        engine.Report(faults);
        operation.Run(engine, statement);
    }

    public override void RunHidden(Engine engine, in Statement statement) => operation.RunHidden(engine, statement);
}
