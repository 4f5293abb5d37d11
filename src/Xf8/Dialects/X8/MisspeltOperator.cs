using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Expressions;

namespace Xf8.Dialects.X8;

/// <summary>
/// A line whose operator was reported as unknown. It does just enough of what was meant to prevent further messages.
/// </summary>
internal sealed class MisspeltOperator : Operation
{
    private readonly Action<Engine, Statement> recover;

    private MisspeltOperator(Action<Engine, Statement> recover)
    {
        this.recover = recover;
        DefinesLabel = true;
    }

    /// <summary>The word may be a label that was indented, so its uses are the same mistake.</summary>
    public static MisspeltOperator Label(Name label) => new((engine, _) => engine.Symbols[label].HasReportedError = true);

    /// <summary>Null unless the word looks like the end of the program or like a part of a conditional.</summary>
    public static MisspeltOperator? PseudoOp(string word, X8Vocabulary vocabulary) => word.TrimStart('.').ToUpperInvariant() switch
    {
        "END" => new((_, _) => vocabulary.EndWasMisspelt = true),
        "ENDC" or "ENDIF" or "EIF" => new((engine, _) => engine.Conditionals.Close()),
        ['I', 'F', ..] => new((engine, statement) =>
            engine.Conditionals.Open(holds: true, statement.OperatorPosition, X8Vocabulary.EndConditionalName)),
        _ => null,
    };

    public override void Run(Engine engine, in Statement statement)
    {
        UnknownOperation.Instance.Run(engine, statement);
        recover(engine, statement);
    }
}
