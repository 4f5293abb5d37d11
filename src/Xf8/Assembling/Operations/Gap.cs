using Xf8.Expressions;
using Xf8.Images;

namespace Xf8.Assembling.Operations;

/// <summary>Steps over so many bytes, and stores nothing there.</summary>
internal sealed class Gap : Operation
{
    public override void Run(Engine engine, in Statement statement)
    {
        Term count = engine.Operands(statement)[0];
        engine.Emitter.Skip(
            engine.Evaluate(count, Need.Layout).Fit("a count of bytes", 0, MemoryImage.Size, count.Position, engine.Reporter));
        engine.Outcome = (LineKind.Label, 0);
    }
}
