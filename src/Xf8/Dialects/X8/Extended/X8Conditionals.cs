using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;

namespace Xf8.Dialects.X8.Extended;

/// <summary>.IF, and the branches and the end of any conditional. One ends in the macro or included file that opened it.</summary>
internal sealed class X8Conditionals(Engine engine)
{
    /// <summary>The conditionals that have come to their .ELSE, by the step at which they opened.</summary>
    private readonly HashSet<int> pastElse = [];

    private Conditionals Open => engine.Conditionals;

    private bool IsOpenHere => engine.Input.Frame.Caller is null ? Open.AreOpen : Open.IsOpenIn(engine.Input.Frame);

    public void BeginPass() => pastElse.Clear();

    public void If(in Statement statement)
    {
        Open.Open(Holds(statement), statement.OperatorPosition, X8Vocabulary.EndConditionalName);
        engine.Outcome = (LineKind.Conditional, 0);
    }

    public void ElseIf(in Statement statement) => Branch(statement, isLast: false);

    public void Else(in Statement statement) => Branch(statement, isLast: true);

    public void End(in Statement statement)
    {
        engine.Outcome = (LineKind.Conditional, 0);
        if (IsOpenHere)
        {
            Open.Close();
        }
        else
        {
            engine.Report(statement.OperatorPosition, ProgramMessages.StrayCloser(X8Vocabulary.EndConditionalName));
        }
    }

    private void Branch(in Statement statement, bool isLast)
    {
        string word = isLast ? ".ELSE" : ".ELIF";
        engine.Outcome = (LineKind.Conditional, 0);
        if (!IsOpenHere)
        {
            engine.Report(statement.OperatorPosition, SyntaxMessages.Stray(word, ".IF"));
            return;
        }

        Conditional conditional = Open.Innermost!.Value;
        if (pastElse.Contains(conditional.ProgramPoint.Step))
        {
            engine.Report(statement.OperatorPosition, ExtendMessages.AfterElse(word));
        }

        if (isLast)
        {
            pastElse.Add(conditional.ProgramPoint.Step);
        }

        Open.Branch(conditional.HasTaken ? false : isLast ? true : Holds(statement));
    }

    private bool? Holds(in Statement statement)
    {
        Value value = engine.Evaluate(engine.Operands(statement)[0], Need.Layout);
        return value.IsSound ? value.Number != 0 : null;
    }
}
