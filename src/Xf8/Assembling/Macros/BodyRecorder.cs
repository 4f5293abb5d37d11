using Xf8.Assembling.Operations;
using Xf8.Diagnostics;

namespace Xf8.Assembling.Macros;

/// <summary>Gathers the lines of a macro, up to the statement that ends it.</summary>
/// <param name="engine">The assembly in progress.</param>
/// <param name="nests">A body within the body has an end of its own.</param>
/// <param name="unclosed">What to report if the file or the expansion ends first.</param>
/// <param name="finish">Takes the statements of the body.</param>
internal sealed class BodyRecorder(Engine engine, bool nests, Fault unclosed, Action<List<Statement>> finish)
{
    private readonly List<Statement> lines = [];
    private readonly ProgramPoint start = engine.Reporter.Now;
    private int depth;

    /// <summary>Sees the statement that ends the body, just before the body is handed over.</summary>
    public Step? AtCloser { get; init; }

    /// <summary>False once the body is complete.</summary>
    public bool Take(in Statement statement)
    {
        Nesting nesting = statement.Operation.Nesting;
        if (nesting == Nesting.ClosesBody && depth == 0)
        {
            AtCloser?.Invoke(statement);
            finish(lines);
            return false;
        }

        if (nesting == Nesting.ClosesBody)
        {
            depth--;
        }
        else if (nests && nesting == Nesting.OpensBody)
        {
            depth++;
        }

        lines.Add(statement);
        return true;
    }

    public void Abandon() => engine.Reporter.Report(unclosed.Position, unclosed.Message, start);
}
