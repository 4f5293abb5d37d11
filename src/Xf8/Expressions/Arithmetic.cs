using Xf8.Diagnostics.Catalogue;

namespace Xf8.Expressions;

/// <summary>Operators that several dialects add.</summary>
internal static class Arithmetic
{
    public static readonly Function Power = new(2, (values, position, reporter) =>
    {
        if (values[1] is { Number: < 0, IsSound: true })
        {
            reporter.Report(position, ValueMessages.DoesNotFit(values[1].Number, "an exponent", 0, 63));
            return Value.Unknown;
        }

        long result = 1;
        long factor = values[0].Number;
        for (long exponent = values[1].Number; exponent > 0; exponent >>= 1, factor *= factor)
        {
            result *= (exponent & 1) == 0 ? 1 : factor;
        }

        return Join(values, result);
    });

    // One side can settle each of these, even if the other is unknown.
    public static readonly Function Either = new(2, (values, _, _) =>
        Is(values[0], true) || Is(values[1], true) ? new Value(1) : Join(values, 0));

    public static readonly Function Both = new(2, (values, _, _) =>
        Is(values[0], false) || Is(values[1], false) ? new Value(0) : Join(values, 1));

    public static bool Is(Value value, bool truth) => value.IsKnown && (value.Number != 0) == truth;

    /// <summary>A result, with the flags of all its inputs.</summary>
    public static Value Join(ReadOnlySpan<Value> values, long number)
    {
        ValueFlags flags = ValueFlags.None;
        foreach (Value value in values)
        {
            flags |= value.Flags;
        }

        return new Value(number, flags);
    }
}
