using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;

namespace Xf8.Dialects.As;

/// <summary>Calls in expressions. A function that the program defines hides a built-in one of its name.</summary>
internal sealed class AsFunctions(AsDialect dialect, Engine engine)
{
    private readonly Dictionary<int, (Formula Formula, int Arity)> defined = [];
    private Value[] arguments = [];

    /// <summary>The program has included bitfuncs.inc, and there is no such file.</summary>
    public bool HasBitFunctions { get; set; }

    public Function CallOf(int name, int arity) => new(arity, (values, position, _) => Call(name, values, position));

    public Function ArgumentAt(int index) => new(0, (_, _, _) => arguments[index]);

    public Function TestOf(Name name) => new(0, (_, _, _) => new Value(dialect.Rule.IsDefinedAbove(name) ? 1 : 0));

    public Operation Definition(Formula formula, int arity) => new Directive((in statement) =>
    {
        if (defined.TryAdd(statement.Label.Id, default))
        {
            dialect.Rule.Learn();
        }

        defined[statement.Label.Id] = (formula, arity);
    })
    {
        DefinesLabel = true,
    };

    private Value Call(int id, ReadOnlySpan<Value> values, int position)
    {
        if (defined.TryGetValue(id, out (Formula Formula, int Arity) own) && own.Arity == values.Length)
        {
            Value[] callers = arguments;
            arguments = values.ToArray();
            Value result = engine.EvaluateWithin(own.Formula, new Name(id, NameScope.Global), position);
            arguments = callers;
            return result;
        }

        string name = dialect.Names.Text(id);
        Function? builtIn = own.Formula is not null
            ? null
            : BuiltIns.Find(name, dialect.Terms) ?? (HasBitFunctions ? BuiltIns.FindBitFunction(name) : null);
        if (builtIn?.Arity == values.Length)
        {
            ValueFlags flags = Arithmetic.Join(values, 0).Flags;
            return flags == ValueFlags.None ? builtIn.Compute(values, position, engine.Reporter) : new Value(0, flags);
        }

        dialect.Rule.NoteUnresolved(position);
        string? hint = BuiltIns.FindBitFunction(name) is null ? null : "it comes with INCLUDE \"bitfuncs.inc\"";
        int? arity = own.Formula is not null ? own.Arity : builtIn?.Arity;
        Message message = arity is { } wanted ? AsMessages.ArgumentCount(name, wanted, values.Length)
            : BuiltIns.IsLeftOut(name) ? SyntaxMessages.Unsupported("function", name)
            : AsMessages.UnknownFunction(name, hint);
        engine.Report(position, message);
        return Value.Unknown;
    }
}
