using Xf8.Expressions;
using static Xf8.Expressions.Arithmetic;

namespace Xf8.Dialects.As;

/// <summary>The operators in which AS differs from the engine's own. Two strings are joined and compared as text.</summary>
internal sealed class AsOperators(AsDialect dialect)
{
    /// <summary>The longest string that AS takes for a number.</summary>
    private const int LongestConstant = 4;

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

    public Function Sum { get; } = new(2, (values, _, _) => Add(dialect, values));

    /// <summary>A negative exponent gives 0.</summary>
    public Function Power { get; } = new(2, (values, position, reporter) =>
        values[1].Number < 0 && dialect.HasProcessorLine ? Join(values, 0) : Arithmetic.Power.Compute(values, position, reporter));

    public Function Comparison(Predicate<int> holds) =>
        new(2, (values, _, _) => Join(values, holds(Compare(values[0], values[1])) ? 1 : 0));

    public int Compare(Value left, Value right) => left.IsString && right.IsString
        ? dialect.Terms.String(left.Text).SequenceCompareTo(dialect.Terms.String(right.Text))
        : left.Number.CompareTo(right.Number);

    /// <summary>The sum of a short string and a number is a string again, which is how "END"+80h marks its last character.</summary>
    private static Value Add(AsDialect dialect, ReadOnlySpan<Value> values)
    {
        TermPool terms = dialect.Terms;
        Value sum = Join(values, values[0].Number + values[1].Number);
        if (values[0].IsString && values[1].IsString)
        {
            Value joined = terms.StringValue([.. terms.String(values[0].Text), .. terms.String(values[1].Text)]);
            return joined with { Flags = sum.Flags, IsSingleQuoted = values[0].IsSingleQuoted && values[1].IsSingleQuoted };
        }

        Value text = values[0].IsString ? values[0] : values[1];
        bool isShortString = text.IsString && terms.String(text.Text).Length is > 0 and <= LongestConstant;
        return isShortString && sum.IsSound && sum.Number >= 0 && dialect.HasProcessorLine ? StringFor(dialect, sum) : sum;
    }

    /// <summary>The string whose codes are a number's bytes, without leading zeros; if there is none, the number.</summary>
    private static Value StringFor(AsDialect dialect, Value number)
    {
        Span<byte> text = stackalloc byte[LongestConstant];
        int first = text.Length;
        for (uint rest = (uint)number.Number; rest != 0; rest >>= 8)
        {
            int character = dialect.CharacterSets.Current.CharacterFor((byte)rest);
            if (character < 0)
            {
                return number;
            }

            first--;
            text[first] = (byte)character;
        }

        return dialect.Terms.StringValue(text[first..]);
    }
}
