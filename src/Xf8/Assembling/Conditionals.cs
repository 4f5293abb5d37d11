using System.Diagnostics;
using System.Runtime.InteropServices;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Assembling;

/// <summary>The conditionals that are open, and whether one of them is hiding lines.</summary>
internal sealed class Conditionals(Reporter reporter)
{
    private const int DeepestNesting = 4095;

    private readonly List<Conditional> open = [];

    /// <summary>The depth of the outermost conditional that failed, or 0.</summary>
    private int failedDepth;

    public bool AreSkipping => failedDepth > 0;

    public bool AreOpen => open.Count > 0;

    public Conditional? Innermost => open.Count > 0 ? open[^1] : null;

    private ref Conditional Last => ref CollectionsMarshal.AsSpan(open)[^1];

    /// <summary>Whether the innermost conditional was opened by a line of this frame.</summary>
    public bool IsOpenIn(Frame frame) => open.Count > 0 && Last.ProgramPoint.Frame == frame;

    public void BeginPass()
    {
        open.Clear();
        failedDepth = 0;
    }

    /// <summary>If it is not known whether the condition <paramref name="holds"/>, no branch is taken.</summary>
    public void Open(bool? holds, int position, string closer)
    {
        open.Add(new Conditional(position, reporter.Now, closer));
        if (open.Count == DeepestNesting + 1)
        {
            reporter.Report(position, ProgramMessages.ConditionalsTooDeep(DeepestNesting));
        }

        if (!AreSkipping)
        {
            Branch(holds);
        }
    }

    /// <summary>Starts another branch of the innermost conditional.</summary>
    public void Branch(bool? holds)
    {
        Debug.Assert(!AreSkipping || failedDepth == open.Count, "a conditional within hidden lines takes no branch");
        ref Conditional last = ref Last;
        last.IsUndecided |= holds is null;
        last.HasTaken |= holds == true;
        failedDepth = holds == true && !last.IsUndecided ? 0 : open.Count;
    }

    /// <summary>Lets the innermost conditional take a later branch, though the lines in hand are assembled.</summary>
    public void Restart() => Last.HasTaken = false;

    /// <summary>False if nothing is open.</summary>
    public bool Close()
    {
        if (open.Count == 0)
        {
            return false;
        }

        failedDepth = open.Count == failedDepth ? 0 : failedDepth;
        open.RemoveAt(open.Count - 1);
        Debug.Assert(failedDepth <= open.Count, "only an open conditional hides lines");
        return true;
    }

    /// <summary>Follows the nesting of a hidden statement. False for one that may end the hiding, which must run.</summary>
    public bool Skip(in Statement statement)
    {
        switch (statement.Operation.Nesting)
        {
            case Nesting.Opens:
                Open(holds: false, statement.OperatorPosition, statement.Operation.Closer);
                return true;
            case Nesting.Branches:
                return open.Count > failedDepth;
            case Nesting.Closes:
                return open.Count > failedDepth && Close();
            default:
                return true;
        }
    }

    /// <summary>Closes what a file or a macro left open, with a warning unless a statement cut it short.</summary>
    public void CloseWithin(Frame frame, string where)
    {
        while (IsOpenIn(frame))
        {
            if (!frame.WasCut)
            {
                ReportUnclosed(Last, where);
            }

            Close();
        }
    }

    public void ReportUnclosed() => open.ForEach(conditional => ReportUnclosed(conditional, "program"));

    private void ReportUnclosed(Conditional conditional, string where)
    {
        Message message = ProgramMessages.UnclosedConditional(conditional.Closer, where);
        reporter.Report(conditional.Position, message, conditional.ProgramPoint);
    }
}

internal record struct Conditional(int Position, ProgramPoint ProgramPoint, string Closer)
{
    public bool HasTaken { get; set; }

    public bool IsUndecided { get; set; }
}
