namespace Xf8.Assembling.Operations;

/// <summary>Takes the place of an operation, and leaves it to a step to run it.</summary>
internal sealed class Decorator : Operation
{
    private readonly Operation wrapped;
    private readonly Step step;

    public Decorator(Operation wrapped, Step step)
        : base(wrapped)
    {
        this.wrapped = wrapped;
        this.step = step;
    }

    public override void Run(Engine engine, in Statement statement) => step(statement);

    public override void RunHidden(Engine engine, in Statement statement) => wrapped.RunHidden(engine, statement);
}
