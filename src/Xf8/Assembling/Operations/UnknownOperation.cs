using Xf8.Expressions;

namespace Xf8.Assembling.Operations;

/// <summary>A line whose operator was reported. It may have been meant to define its label, so that value is suspect.</summary>
internal sealed class UnknownOperation : Operation
{
    public static readonly UnknownOperation Instance = new() { DefinesLabel = true };

    public override void Run(Engine engine, in Statement statement) => engine.DefineLabel(statement, ValueFlags.Suspect);
}
