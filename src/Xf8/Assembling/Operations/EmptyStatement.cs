namespace Xf8.Assembling.Operations;

/// <summary>A line with no operator.</summary>
internal sealed class EmptyStatement : Operation
{
    public static readonly EmptyStatement Instance = new();

    public override void Run(Engine engine, in Statement statement)
    {
    }
}
