using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;

namespace Xf8.Dialects.As;

/// <summary>Calls in expressions. A function that the program defines hides a built-in one of its name.</summary>
internal sealed class AsFunctions(AsDialect dialect, Engine engine)
{
    private readonly Dictionary<int, UserFunction> defined = [];
    private Value[] arguments = [];

    /// <summary>The program has included bitfuncs.inc, and there is no such file.</summary>
    public bool HasBitFunctions { get; set; }

    public Function CallOf(int name, int arity) => new(arity, (values, position, _) => Call(name, values, position));

    public Function ArgumentAt(int index) => new(0, (_, _, _) => arguments[index]);

    /// <summary>DEFINED: whether lines above have defined every symbol in an expression.</summary>
    public Function TestOf(Term expression) => new(0, (_, position, _) =>
    {
        bool isDefined = expression.Kind == TermKind.Symbol
            ? dialect.Rule.IsDefinedAbove(expression.Name)
            : engine.IsDefinedWithin(expression, position);
        return new Value(isDefined ? 1 : 0);
    });

    public Operation Definition(Formula formula, int arity) => new Directive((in statement) =>
    {
        if (!defined.ContainsKey(statement.Label.Id))
        {
            dialect.Rule.NoteProgress();
        }

        defined[statement.Label.Id] = new UserFunction(formula, arity);
    })
    {
        DefinesLabel = true,
    };

    private Value Call(int id, ReadOnlySpan<Value> values, int position)
    {
        UserFunction? own = defined.GetValueOrDefault(id);
        if (own?.Arity == values.Length)
        {
            Value[] callers = arguments;
            arguments = values.ToArray();
            Value result = engine.EvaluateWithin(own.Formula, new Name(id, NameScope.Global), position);
            arguments = callers;
            return result;
        }

        string name = dialect.Names.Text(id);
        Function? builtIn = own is null ? FindBuiltIn(name) : null;
        if (builtIn?.Arity == values.Length)
        {
            ValueFlags flags = Arithmetic.Join(values, 0).Flags;
            return flags == ValueFlags.None ? builtIn.Compute(values, position, engine.Reporter) : new Value(0, flags);
        }

        dialect.Rule.NoteUnresolved(position);
        string? hint = BuiltIns.FindBitFunction(name) is null ? null : "it comes with INCLUDE \"bitfuncs.inc\"";
        int? arity = own?.Arity ?? builtIn?.Arity;
        Message message = arity is not null ? AsMessages.ArgumentCount(name, arity.Value, values.Length)
            : BuiltIns.IsLeftOut(name) ? SyntaxMessages.Unsupported("function", name)
            : AsMessages.UnknownFunction(name, hint);
        engine.Report(position, message);
        return Value.Unknown;
    }

    private Function? FindBuiltIn(string name) => name switch
    {
        "VAL" => new Function(1, (values, position, _) => EvaluateText(values[0], position)),
        "CODEPAGE_VAL" => new Function(1, (values, position, _) => CodeOf(values[0], position)),
        _ => BuiltIns.Find(name, dialect.Terms) ?? (HasBitFunctions ? BuiltIns.FindBitFunction(name) : null),
    };

    private Value EvaluateText(Value text, int position)
    {
        dialect.NoteLaterForm();
        if (!text.IsString)
        {
            engine.Report(position, AsMessages.StringExpected("VAL"));
            return Value.Unknown;
        }

        Formula formula = dialect.Formulas.Parse(dialect.Terms.String(text.Text), position);
        return engine.EvaluateWithin(formula, dialect.NameOf("VAL"), position);
    }

    private Value CodeOf(Value character, int position)
    {
        dialect.NoteLaterForm();
        long index = character.Fit("a character's code", 0, byte.MaxValue, position, engine.Reporter);
        return new Value(character.IsString ? index : dialect.CharacterSets.Current[(int)index]);
    }

    private sealed record UserFunction(Formula Formula, int Arity);
}
