using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Images;

namespace Xf8.Assembling.Operations;

/// <summary>Ends the program. An operand says where execution starts.</summary>
internal sealed class End(string spelling) : Operation
{
    public override void Run(Engine engine, in Statement statement)
    {
        if (engine.Operands(statement) is [var operand])
        {
            Value entry = engine.EvaluateQuietly(operand);
            engine.Emitter.Entry = entry is { IsSound: true, Number: >= 0 and < MemoryImage.Size } ? (int)entry.Number : null;
        }

        engine.Input.End();
        if (engine.Input.UnreadFiles is [var first, ..] unread)
        {
            engine.Report(statement.OperatorPosition, ProgramMessages.UnreadFiles(spelling, first, unread.Count - 1));
        }
    }
}
