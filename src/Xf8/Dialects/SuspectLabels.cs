using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Dialects;

/// <summary>Labels that have the name of an operator. One that some line uses is meant as a label; the others get a warning.</summary>
internal sealed class SuspectLabels(Engine engine)
{
    private readonly List<(Symbol Symbol, int Position, ProgramPoint ProgramPoint)> suspects = [];

    public void Add(Symbol symbol, int position)
    {
        if (suspects.Count < Limits.Messages)
        {
            suspects.Add((symbol, position, engine.Reporter.Now));
        }
    }

    public void EndPass()
    {
        foreach ((Symbol symbol, int position, ProgramPoint point) in suspects)
        {
            if (!symbol.IsReferenced)
            {
                engine.Reporter.Report(position, SyntaxMessages.OperatorInColumnOne(engine.Symbols.NameOf(symbol)), point);
            }
        }

        suspects.Clear();
    }
}
