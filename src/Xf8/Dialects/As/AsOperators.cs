using Xf8.Expressions;
using static Xf8.Expressions.Arithmetic;

namespace Xf8.Dialects.As;

/// <summary>The operators in which AS differs from the engine's own. Two strings are joined and compared as text.</summary>
internal sealed class AsOperators(TermPool terms)
{
    public static readonly Function ShiftLeft = new(2, (values, _, _) =>
        Join(values, (ulong)values[1].Number < 64 ? values[0].Number << (int)values[1].Number : 0));

    public static readonly Function ShiftRight = new(2, (values, _, _) =>
        Join(values, (ulong)values[1].Number < 64 ? values[0].Number >>> (int)values[1].Number : 0));

    public static readonly Function OneOf =
        new(2, (values, _, _) => Join(values, (values[0].Number != 0) != (values[1].Number != 0) ? 1 : 0));

    /// <summary>Reverses the order of so many low bits.</summary>
    public static readonly Function Mirror = new(2, (values, position, reporter) =>
    {
        int count = (int)values[1].Fit("the count of bits to mirror", 1, 32, position, reporter);
        long result = values[0].Number >> count;
        for (int bit = 0; bit < count; bit++)
        {
            result = (result << 1) | ((values[0].Number >> bit) & 1);
        }

        return Join(values, result);
    });

    public Function Sum { get; } = new(2, (values, _, _) =>
    {
        if (!values[0].IsString || !values[1].IsString)
        {
            return Join(values, values[0].Number + values[1].Number);
        }

        Value joined = terms.StringValue([.. terms.String(values[0].Text), .. terms.String(values[1].Text)]);
        return joined with { Flags = Join(values, 0).Flags };
    });

    public Function Comparison(Predicate<int> holds) =>
        new(2, (values, _, _) => Join(values, holds(Compare(values[0], values[1])) ? 1 : 0));

    public int Compare(Value left, Value right) => left.IsString && right.IsString
        ? terms.String(left.Text).SequenceCompareTo(terms.String(right.Text))
        : left.Number.CompareTo(right.Number);
}
