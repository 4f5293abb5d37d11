using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;

namespace Xf8.Dialects.As;

/// <summary>The IF and SWITCH families.</summary>
internal sealed class AsConditionals(AsDialect dialect, Engine engine)
{
    public const string EndIfName = "ENDIF", EndCaseName = "ENDCASE";

    /// <summary>The value of each SWITCH, by the step at which it opened.</summary>
    private readonly Dictionary<int, Value> selectors = [];
    private readonly HashSet<int> pastLastBranch = [];

    public delegate bool? Test(ReadOnlySpan<Term> operands);

    private Conditionals Open => engine.Conditionals;

    public void BeginPass()
    {
        selectors.Clear();
        pastLastBranch.Clear();
    }

    public Operation If(Test test, bool wanted = true) => new Directive((in statement) =>
    {
        bool? holds = test(engine.Operands(statement));
        Open.Open(wanted ? holds : !holds, statement.OperatorPosition, EndIfName);
        engine.Outcome = (LineKind.Conditional, 0);
    })
    {
        Nesting = Nesting.Opens,
        Closer = EndIfName,
    };

    public bool? IsTrue(ReadOnlySpan<Term> operands)
    {
        Value value = dialect.Rule.EvaluateCondition(operands[0]);
        return value.IsKnown ? value.Number != 0 : null;
    }

    public bool? IsDefined(ReadOnlySpan<Term> operands)
    {
        engine.EvaluateQuietly(operands[0]);
        return engine.ForwardReference is null;
    }

    public bool? IsUsed(ReadOnlySpan<Term> operands) =>
        operands[0].Kind == TermKind.Symbol && dialect.Rule.IsUsedAbove(operands[0].Name);

    /// <summary>Lines between SWITCH and its first CASE are assembled.</summary>
    public Operation Switch() => new Directive((in statement) =>
    {
        selectors[engine.Reporter.Step] = dialect.Rule.EvaluateCondition(engine.Operands(statement)[0]);
        Open.Open(holds: true, statement.OperatorPosition, EndCaseName);
        Open.Restart();
        engine.Outcome = (LineKind.Conditional, 0);
    })
    {
        Nesting = Nesting.Opens,
        Closer = EndCaseName,
    };

    /// <summary>With no operand, a branch is the last, which is taken if no other was.</summary>
    public Operation Branch(string word, string closer) => new Directive((in statement) =>
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        Conditional? conditional = Innermost(word, closer, statement);
        if (conditional is null)
        {
            return;
        }

        int step = conditional.Value.ProgramPoint.Step;
        if (pastLastBranch.Contains(step))
        {
            engine.Report(statement.OperatorPosition, AsMessages.AfterLastBranch(word));
        }

        if (operands.IsEmpty)
        {
            pastLastBranch.Add(step);
        }

        bool? isTaken = conditional.Value.HasTaken ? false
            : operands.IsEmpty ? true
            : closer == EndIfName ? IsTrue(operands)
            : Matches(selectors[step], operands);
        Open.Branch(isTaken);
    })
    {
        Nesting = Nesting.Branches,
    };

    public Operation End(string closer) => new Directive((in statement) =>
    {
        Conditional? closed = Innermost(closer, closer, statement);
        if (closed is { HasTaken: false, IsUndecided: false, Closer: EndCaseName })
        {
            engine.Reporter.Report(closed.Value.Position, AsMessages.NoCaseFits(), closed.Value.ProgramPoint);
        }

        Open.Close();
    })
    {
        Nesting = Nesting.Closes,
    };

    /// <summary>Unlike a comparison, a case never takes a string for a number.</summary>
    private bool? Matches(Value selector, ReadOnlySpan<Term> cases)
    {
        bool isKnown = selector.IsKnown;
        foreach (ref readonly Term operand in cases)
        {
            Value value = dialect.Rule.EvaluateCondition(operand);
            isKnown &= value.IsKnown;
            if (isKnown && selector.IsString == value.IsString && dialect.Operators.Compare(selector, value) == 0)
            {
                return true;
            }
        }

        return isKnown ? false : null;
    }

    private Conditional? Innermost(string word, string closer, in Statement statement)
    {
        engine.Outcome = (LineKind.Conditional, 0);
        if (Open.Innermost?.Closer == closer)
        {
            return Open.Innermost;
        }

        engine.Report(statement.OperatorPosition, SyntaxMessages.Stray(word, closer == EndIfName ? "IF" : "SWITCH"));
        return null;
    }
}
