using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Images;

namespace Xf8.Assembling.Operations;

/// <summary>Ends the program. An operand says where execution starts.</summary>
internal sealed class End(string spelling) : Operation
{
    public override void Run(Engine engine, in Statement statement)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        if (operands.Length == 1)
        {
            Value entry = engine.EvaluateQuietly(operands[0]);
            engine.Emitter.Entry = entry is { IsSound: true, Number: >= 0 and < MemoryImage.Size } ? (int)entry.Number : null;
        }

        engine.Input.End();
        IReadOnlyList<string> unread = engine.Input.UnreadFiles;
        if (unread.Count > 0)
        {
            engine.Report(statement.OperatorPosition, ProgramMessages.UnreadFiles(spelling, unread[0], unread.Count - 1));
        }
    }
}
