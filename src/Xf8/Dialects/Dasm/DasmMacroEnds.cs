using Xf8.Assembling;
using Xf8.Assembling.Macros;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Dialects.Dasm;

/// <summary>
/// Finds the macros that lack their ENDM, and so run on to that of a later macro. dasm takes a program that has as many ENDMs as
/// MACs, wherever they stand, so the verdict waits for the end of the pass.
/// </summary>
internal sealed class DasmMacroEnds(Engine engine)
{
    private readonly List<Finding> unclosed = [];
    private readonly List<Finding> hiddenStrays = [];
    private readonly HashSet<int> calledUnclosed = [];
    private int strays;

    /// <summary>The END directive, which writers often take for the end of a macro.</summary>
    public Operation? End { get; set; }

    public void BeginPass()
    {
        unclosed.Clear();
        hiddenStrays.Clear();
        calledUnclosed.Clear();
        strays = 0;
    }

    /// <summary>Looks for other MACs in the body of the one at a position.</summary>
    public void Inspect(List<Statement> body, int position, ProgramPoint point, bool isHidden)
    {
        int opener = position;
        int depth = 0;
        bool hasEnd = false;
        bool losesLines = !isHidden;
        ProgramPoint openedAt = point;
        for (int i = 0; i < body.Count; i++)
        {
            Operation operation = body[i].Operation;
            hasEnd |= operation == End;

            // The lines of a hidden macro are no loss, unless one of them should have ended the hiding.
            losesLines |= depth == 0 && operation.Nesting is Nesting.Branches or Nesting.Closes;
            depth += operation.Nesting switch { Nesting.Opens => 1, Nesting.Closes => -1, _ => 0 };
            if (operation.Nesting != Nesting.OpensBody)
            {
                continue;
            }

            // A definition that takes effect has had a warning for its END.
            int next = body[i].OperatorPosition;
            if (!hasEnd || isHidden)
            {
                Message message = losesLines && !hasEnd ? DasmMessages.MacroRunsOn(next) : DasmMessages.HiddenMacroRunsOn(next);
                Add(unclosed, new Finding(opener, message, openedAt));
            }

            opener = next;
            openedAt = point with { Step = point.Step + i + 1 };
            hasEnd = false;
        }
    }

    /// <summary>What to report if the MAC at a position finds no ENDM. In an expansion, the macro called is at fault.</summary>
    public Fault IfNeverClosed(int position)
    {
        Macro? outer = (engine.Input.Frame as MacroFrame)?.Call.Macro;
        if (outer is null)
        {
            return new Fault(position, MacroMessages.Unclosed("MAC", "ENDM"));
        }

        calledUnclosed.Add(outer.Position);
        return new Fault(outer.Position, DasmMessages.MacroRunsOn(position));
    }

    public void CountStray() => strays++;

    public void CountHiddenStray(in Statement statement) =>
        Add(hiddenStrays, new Finding(statement.OperatorPosition, DasmMessages.HiddenStrayEndm(), engine.Reporter.Now));

    public void EndPass()
    {
        int surplus = strays + hiddenStrays.Count - unclosed.Count;
        if (surplus == 0)
        {
            return;
        }

        foreach (Finding finding in surplus < 0 ? unclosed : hiddenStrays)
        {
            if (!calledUnclosed.Contains(finding.Position))
            {
                engine.Reporter.Report(finding.Position, finding.Message, finding.ProgramPoint);
            }
        }
    }

    private static void Add(List<Finding> findings, Finding finding)
    {
        if (findings.Count < Limits.Messages)
        {
            findings.Add(finding);
        }
    }

    private sealed record Finding(int Position, Message Message, ProgramPoint ProgramPoint);
}
