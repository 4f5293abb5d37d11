using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Xf8.Expressions;

/// <summary>
/// Puts terms that arrive in written order into postfix order. It uses no recursion, so no input can overflow the stack.
/// </summary>
internal sealed class ExpressionBuilder(TermPool pool)
{
    private const int Bracket = 0;
    private const int Tightest = int.MaxValue;
    private const int NoSkip = -1;

    private readonly List<Term> postfix = [];
    private readonly List<(Term Operator, int Precedence, int Skip)> waiting = [];

    public int OpenBrackets { get; private set; }

    public int InnermostBracketPosition => waiting.FindLast(entry => entry.Precedence == Bracket).Operator.Position;

    public bool IsEmpty => postfix.Count + waiting.Count == 0;

    public void Begin()
    {
        postfix.Clear();
        waiting.Clear();
        OpenBrackets = 0;
    }

    public void Value(Term term) => postfix.Add(term);

    public void Unary(Term unary, int precedence = Tightest) => Wait(unary, precedence);

    /// <summary>An operator after its value, which is the last term or bracket, or all since the innermost open bracket.</summary>
    public void Postfix(Term unary, bool takesAll = false)
    {
        Release(takesAll ? Bracket + 1 : Tightest);
        postfix.Add(unary);
    }

    /// <summary>Leaves one argument of a call on the stack, within the call's brackets.</summary>
    public void EndArgument() => Release(Bracket + 1);

    /// <summary>Precedences start at 1, and equal ones go from left to right.</summary>
    public void Binary(Term binary, int precedence)
    {
        Release(precedence);
        Wait(binary, precedence);
    }

    /// <summary>A binary operator with a term after its left side, which may skip the right side and the operator.</summary>
    public void ShortCircuit(TermKind skip, Term binary, int precedence)
    {
        Release(precedence);
        Wait(binary, precedence, postfix.Count);
        postfix.Add(new Term(skip, binary.Position));
    }

    public void Open(int position)
    {
        Wait(new Term(TermKind.Invalid, position), Bracket);
        OpenBrackets++;
    }

    public void Close()
    {
        Debug.Assert(OpenBrackets > 0, "the reader reports a bracket that closes nothing");
        Release(Bracket + 1);
        waiting.RemoveAt(waiting.Count - 1);
        OpenBrackets--;
    }

    /// <summary>
    /// The finished operand. Most are a single term, and those take no room in the pool and need no stack. That spares 4% of the
    /// instructions in the benchmark of macros, and lets a parser see a plain number or a name for what it is.
    /// </summary>
    public Term Finish(int position)
    {
        Debug.Assert(OpenBrackets == 0, "the reader reports a bracket that is never closed");
        Release(Bracket + 1);
        return postfix.Count == 1 ? postfix[0] : pool.AddFormula(CollectionsMarshal.AsSpan(postfix), position);
    }

    private void Wait(Term term, int precedence, int skip = NoSkip)
    {
        TermPool.CheckSize(postfix.Count + waiting.Count);
        waiting.Add((term, precedence, skip));
    }

    private void Release(int precedence)
    {
        while (waiting.Count > 0 && waiting[^1].Precedence >= precedence)
        {
            int skip = waiting[^1].Skip;
            if (skip != NoSkip)
            {
                postfix[skip] = postfix[skip] with { Data = postfix.Count - skip };
            }

            postfix.Add(waiting[^1].Operator);
            waiting.RemoveAt(waiting.Count - 1);
        }
    }
}
