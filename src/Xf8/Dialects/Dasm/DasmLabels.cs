using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Images;

namespace Xf8.Dialects.Dasm;

/// <summary>The directives that define symbols, labels that are put together, and labels that look like mistakes.</summary>
internal sealed class DasmLabels(DasmDialect dialect, Engine engine)
{
    private readonly ByteBuffer composed = new();
    private readonly Dictionary<(int Text, int Position), Formula> reread = [];
    private readonly SuspectLabels suspects = new(engine);

    public void Equate(in Statement statement) =>
        Assign(statement, engine.Evaluate(engine.Operands(statement)[0], Need.Optional), Binding.Constant);

    /// <summary>The values of further operands are joined to the text of the first, which is then read again.</summary>
    public void Set(in Statement statement)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        Term source = operands[0];
        if (operands.Length > 1 && source.Kind != TermKind.String)
        {
            ReadOnlySpan<byte> first = dialect.Sources.RestOfLine(source.Position);
            int? text = Join(first[..first.IndexOf((byte)',')].TrimEnd(" \t"u8), operands[1..]);
            source = text is null ? new Term(TermKind.Invalid, source.Position) : Reread(text.Value, source.Position);
        }

        Assign(statement, engine.Evaluate(source, Need.Optional), Binding.Variable);
    }

    public void OpenRoutine(in Statement _) => engine.Symbols.OpenRoutine();

    public Operation AssignFormula(Formula formula) => new Directive((in statement) =>
    {
        bool isAssigned = Assign(statement, engine.Evaluate(engine.Operands(statement)[0]) with { Number = 0 }, Binding.Variable);
        if (isAssigned)
        {
            engine.Symbols[statement.Label].Formula = formula;
        }

        engine.Outcome = (LineKind.Text, 0);
    })
    {
        DefinesLabel = true,
    };

    /// <summary>Runs an operation under a label that is put together from parts.</summary>
    public Operation Compose(Term[] parts, Operation operation) => new Decorator(operation, (in statement) =>
    {
        int? text = Join([], parts);
        ReadOnlySpan<byte> name = text is null ? default : dialect.Terms.String(text.Value);
        Name label = name.IsEmpty ? default : dialect.NameOf(name);
        engine.Run(statement with { Label = label, Operation = operation });
    });

    /// <summary>Runs an operation whose label may have been meant as the operator.</summary>
    public Operation Suspect(Operation operation) => new Decorator(operation, (in statement) =>
    {
        if (dialect.IsOperator(dialect.Names.Spelling(statement.Label.Id)))
        {
            suspects.Add(engine.Symbols[statement.Label], statement.Start);
        }

        operation.Run(engine, statement);
    });

    public void EndPass() => suspects.EndPass();

    private bool Assign(in Statement statement, Value value, Binding binding)
    {
        // The command line defines its symbols once, and the program may then change them for good.
        if (engine.Reporter.Step == 0 && engine.Pass > 1)
        {
            return false;
        }

        if (statement.Label.Exists)
        {
            engine.Define(statement.Label, statement.Start, value, binding);
        }
        else
        {
            engine.Report(statement.OperatorPosition, DasmMessages.NothingToDefine());
        }

        engine.Outcome = (LineKind.Assignment, value.Number);
        return statement.Label.Exists;
    }

    private Term Reread(int text, int position)
    {
        Formula? formula = reread.GetValueOrDefault((text, position));
        if (formula is null)
        {
            formula = dialect.Operands.ReadComposed([.. dialect.Terms.String(text)], position);
            reread[(text, position)] = formula;
        }

        engine.Report(formula.Faults);
        return formula.Term;
    }

    /// <summary>Adds strings as they are and values in decimal. There is no result while a value is unknown.</summary>
    private int? Join(ReadOnlySpan<byte> start, ReadOnlySpan<Term> parts)
    {
        composed.Clear();
        composed.Write(start);
        foreach (ref readonly Term part in parts)
        {
            Value value = engine.Evaluate(part);
            if (!value.IsKnown)
            {
                return null;
            }

            composed.Write(part.Kind == TermKind.String ? dialect.Terms.String(part.Data) : DasmText.Decimal(value.Number));
        }

        return dialect.Terms.StringValue(composed.Written).Text;
    }
}
