using Xf8.Diagnostics;

namespace Xf8.Expressions;

/// <summary>Works out a call. It reports its own faults, at the call's <paramref name="position"/>.</summary>
internal delegate Value Computation(ReadOnlySpan<Value> arguments, int position, IReporter reporter);

/// <summary>An operator or a function that a dialect or a processor adds to the engine's own.</summary>
internal sealed record Function(int Arity, Computation Compute)
{
    public static Function Of(UnaryFunction function) => new(1, (arguments, position, reporter) =>
    {
        Value argument = arguments[0];
        if (!argument.IsKnown)
        {
            return argument;
        }

        long result = function(argument.Number, out Message? fault);
        if (fault is not null && argument.IsSound)
        {
            reporter.Report(position, fault);
        }

        return fault is null ? new Value(result, argument.Flags) : Value.Unknown;
    });
}
