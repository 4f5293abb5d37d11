using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>The directives that define symbols and functions.</summary>
internal sealed class AsDefinitions(AsDialect dialect, Engine engine, StatementBuilder statement, AsExpressionReader expressions)
{
    private long nextEnum;
    private long enumStep;
    private int enumStepPass;

    private long EnumStep => enumStepPass == engine.Pass ? enumStep : 1;

    /// <summary>The name may be the first operand instead of the label, and a segment's name may follow the value.</summary>
    public OperandParser Assignment(bool asVariable)
    {
        var operation = new Assignment(asVariable);
        return (ref scanner, keyword) =>
        {
            ReadOnlySpan<byte> name = statement.Label.Exists ? default : TakeNameAndComma(ref scanner);
            if (!name.IsEmpty)
            {
                statement.Label = dialect.NameOf(name);
            }
            else if (!statement.Label.Exists && statement.FaultCount == 0)
            {
                statement.Report(statement.OperatorPosition, SyntaxMessages.LabelNeeded(keyword.Name));
            }

            ReadValueAndSegment(ref scanner, keyword);
            return operation;
        };
    }

    public Operation ReadEnumStep(ref LineScanner scanner, Keyword keyword)
    {
        ReadValueAndSegment(ref scanner, keyword);
        return new Directive((in line) =>
        {
            enumStep = engine.Evaluate(engine.Operands(line)[0]).Number;
            enumStepPass = engine.Pass;
        });
    }

    public Operation ReadEnum(ref LineScanner scanner, Keyword keyword)
    {
        List<(Name Name, int Position, Term? Value)> members = [];
        do
        {
            scanner.SkipBlanks();
            int position = scanner.Position;
            ReadOnlySpan<byte> name = AsText.TakeName(ref scanner);
            scanner.SkipBlanks();
            Term? value = !name.IsEmpty && scanner.Accept('=') ? expressions.Read(ref scanner) : null;
            if (name.IsEmpty || !scanner.AtEndOfOperand)
            {
                statement.Report(position, AsMessages.BadWord(keyword.Name, "names, each perhaps with =VALUE").Over(Extent.Operand));
                break;
            }

            members.Add((dialect.NameOf(name), position, value));
        }
        while (scanner.Accept(','));

        return new Directive((in _) =>
        {
            var next = new Value(keyword.Name == "ENUM" ? 0 : nextEnum);
            foreach ((Name name, int position, Term? value) in members)
            {
                next = value is null ? next : engine.Evaluate(value.Value);
                engine.Define(name, position, next, Binding.Constant);
                nextEnum = next.Number + EnumStep;
                next = new Value(nextEnum, next.Flags);
            }
        });
    }

    public Operation ReadFunction(ref LineScanner scanner, Keyword keyword)
    {
        for (ReadOnlySpan<byte> name = TakeNameAndComma(ref scanner); !name.IsEmpty; name = TakeNameAndComma(ref scanner))
        {
            expressions.Parameters.Add(dialect.Names.Add(name));
        }

        int arity = expressions.Parameters.Count;
        expressions.ReadList(ref scanner, keyword.Name, 1, 1, "the names of its parameters, and then a formula");
        expressions.Parameters.Clear();
        return dialect.Functions.Definition(new Formula(dialect.Terms.Operands(dialect.Terms.OperandCount - 1, 1)[0], []), arity);
    }

    /// <summary>Takes nothing unless both are there.</summary>
    private static ReadOnlySpan<byte> TakeNameAndComma(scoped ref LineScanner scanner)
    {
        LineScanner ahead = scanner;
        ReadOnlySpan<byte> name = AsText.TakeName(ref ahead);
        ahead.SkipBlanks();
        if (name.IsEmpty || ahead.Current != ',')
        {
            return default;
        }

        scanner.Index = ahead.Index + 1;
        scanner.SkipBlanks();
        return name;
    }

    private void ReadValueAndSegment(ref LineScanner scanner, Keyword keyword)
    {
        LineScanner ahead = scanner;
        AsText.TakeArgument(ref ahead);
        int end = ahead.Index;
        ahead.Accept(',');
        bool namesSegment = AsText.TakeWords(ref ahead) is ["CODE" or "DATA" or "IO"];
        LineScanner value = namesSegment ? scanner.UpTo(end) : scanner;
        expressions.ReadList(ref value, keyword.Name, 1, 1, "one value");
    }
}
