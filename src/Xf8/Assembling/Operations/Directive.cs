namespace Xf8.Assembling.Operations;

internal delegate void Step(in Statement statement);

/// <summary>An operation that is a method of some part of a dialect.</summary>
internal sealed class Directive(Step step) : Operation
{
    public Step? WhenHidden { get; init; }

    /// <summary>The label is given the address that the step leaves.</summary>
    public bool DefinesLabelAfter
    {
        get;
        init
        {
            field = value;
            DefinesLabel = value;
        }
    }

    public override void Run(Engine engine, in Statement statement)
    {
        step(statement);
        if (DefinesLabelAfter)
        {
            engine.DefineLabel(statement);
        }
    }

    public override void RunHidden(Engine engine, in Statement statement) => WhenHidden?.Invoke(statement);
}
