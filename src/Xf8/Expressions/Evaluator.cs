using System.Diagnostics;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Expressions;

/// <summary>What an expression can ask of the program around it.</summary>
internal interface IEvaluationContext
{
    Value Locate(int position);

    Value Read(Name name, int position);
}

/// <summary>
/// Works out operands in arithmetic of a given width. Below 64 bits, values are unsigned and wrap.
/// Reading a symbol may evaluate another operand on the same stack.
/// </summary>
internal sealed class Evaluator(TermPool pool, int bits, IEvaluationContext context, IReporter reporter)
{
    private readonly long mask = bits == 64 ? -1 : (1L << bits) - 1;
    private readonly Budget terms = new(Limits.TermsEvaluated, "terms evaluated");
    private Value[] stack = new Value[16];
    private int depth;

    public Value Evaluate(in Term operand)
    {
        int depthBefore = depth;
        Value value = operand.Kind == TermKind.Formula ? Run(pool.Formula(operand)) : Leaf(operand);
        Debug.Assert(depth == depthBefore, "an operand leaves the stack as it found it");
        return Charge(value);
    }

    public long Wrap(long number) => number & mask;

    /// <summary>Reads the top bit of the width as a sign, for checking a value against a range.</summary>
    public Value Signed(Value value) => value with { Number = value.Number << (64 - bits) >> (64 - bits) };

    /// <summary>Counts a string against the budget, since whatever takes one may read all of it.</summary>
    private Value Charge(Value value)
    {
        if (value.IsString)
        {
            terms.Spend(pool.String(value.Text).Length);
        }

        return value;
    }

    private Value Leaf(in Term term) => term.Kind switch
    {
        TermKind.Number => new Value(term.Data),
        TermKind.Symbol => context.Read(term.Name, term.Position),
        TermKind.Location => context.Locate(term.Position),
        TermKind.WideNumber => new Value(pool.WideNumber(term)),
        TermKind.String => pool.StringValue(term.Data),
        TermKind.Characters => pool.StringValue(term.Data) with { IsSingleQuoted = true },
        TermKind.SuspectNumber => new Value(term.Data, ValueFlags.Suspect),
        TermKind.Call => Call(term),
        _ => Value.Unknown,
    };

    private Value Run(ReadOnlySpan<Term> postfix)
    {
        for (int i = 0; i < postfix.Length; i++)
        {
            ref readonly Term term = ref postfix[i];
            terms.Spend(1);
            switch (term.Kind)
            {
                case TermKind.EndOfFormula:
                    depth--;
                    return stack[depth];
                case >= TermKind.Add:
                    depth--;
                    stack[depth - 1] = Binary(term, stack[depth - 1], stack[depth]);
                    break;
                case >= TermKind.Negate:
                    stack[depth - 1] = Unary(term.Kind, stack[depth - 1]);
                    break;
                case >= TermKind.SkipIfFalse:
                    bool truth = term.Kind == TermKind.SkipIfTrue;
                    if (Arithmetic.Is(stack[depth - 1], truth))
                    {
                        stack[depth - 1] = new Value(Truth(truth));
                        i += term.Data;
                    }

                    break;
                default:
                    Value value = Charge(Leaf(term));
                    if (depth == stack.Length)
                    {
                        Array.Resize(ref stack, depth * 2);
                    }

                    stack[depth] = value;
                    depth++;
                    break;
            }
        }

        throw new UnreachableException();
    }

    private Value Call(in Term call)
    {
        Function function = pool.Function(call);
        Value result = function.Compute(stack.AsSpan(depth - function.Arity, function.Arity), call.Position, reporter);
        depth -= function.Arity;
        return result with { Number = Wrap(result.Number) };
    }

    private Value Unary(TermKind kind, in Value argument) => new(
        Wrap(kind switch
        {
            TermKind.Negate => -argument.Number,
            TermKind.Complement => ~argument.Number,
            TermKind.Not => Truth(argument.Number == 0),
            TermKind.LowByte => argument.Number & 0xFF,
            _ => (argument.Number >> 8) & 0xFF,
        }),
        argument.Flags);

    private Value Binary(in Term term, in Value left, in Value right)
    {
        long a = left.Number;
        long b = right.Number;
        if (b == 0 && term.Kind is TermKind.Divide or TermKind.Remainder)
        {
            if (right.IsSound)
            {
                reporter.Report(term.Position, ValueMessages.DivisionByZero());
            }

            return Value.Unknown;
        }

        long result = term.Kind switch
        {
            TermKind.Add => a + b,
            TermKind.Subtract => a - b,
            TermKind.Multiply => a * b,
            TermKind.Divide or TermKind.DivideOrZero => b == 0 ? 0 : b == -1 ? -a : a / b,
            TermKind.Remainder => b == -1 ? 0 : a % b,
            TermKind.And => a & b,
            TermKind.Or => a | b,
            TermKind.Xor => a ^ b,
            TermKind.ShiftLeft => a << (int)b,
            TermKind.ShiftRight => a >> (int)b,
            TermKind.Equal => Truth(a == b),
            TermKind.NotEqual => Truth(a != b),
            TermKind.Less => Truth(a < b),
            TermKind.LessOrEqual => Truth(a <= b),
            TermKind.Greater => Truth(a > b),
            TermKind.GreaterOrEqual => Truth(a >= b),
            _ => throw new UnreachableException(),
        };
        return new Value(Wrap(result), left.Flags | right.Flags);
    }

    private static long Truth(bool holds) => holds ? 1 : 0;
}
