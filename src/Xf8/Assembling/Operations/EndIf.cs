using Xf8.Diagnostics.Catalogue;

namespace Xf8.Assembling.Operations;

/// <summary>Closes the innermost conditional.</summary>
internal sealed class EndIf : Operation
{
    private readonly string spelling;

    public EndIf(string spelling)
    {
        this.spelling = spelling;
        Nesting = Nesting.Closes;
    }

    public override void Run(Engine engine, in Statement statement)
    {
        if (!engine.Conditionals.Close())
        {
            engine.Report(statement.OperatorPosition, ProgramMessages.StrayCloser(spelling));
        }

        engine.Outcome = (LineKind.Conditional, 0);
    }
}
