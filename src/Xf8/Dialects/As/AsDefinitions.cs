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

    /// <summary>The name may be the first operand instead of the label, and a segment's name may follow the value.</summary>
    public OperandParser Assignment(bool asVariable)
    {
        var operation = new Assignment(asVariable);
        return (ref scanner, keyword) =>
        {
            LineScanner ahead = scanner;
            if (!statement.Label.Exists && !ahead.AtDigit && ahead.Take(AsText.NameCharacters) is [_, ..] name && SkipComma(ref ahead))
            {
                statement.Label = dialect.NameOf(name);
                scanner = ahead;
            }
            else if (!statement.Label.Exists && statement.FaultCount == 0)
            {
                statement.Report(statement.OperatorPosition, SyntaxMessages.LabelNeeded(keyword.Name));
            }

            ahead = scanner;
            int end = AsText.TakeArgument(ref ahead).IsEmpty ? scanner.Index : ahead.Index;
            bool namesSegment = ahead.Accept(',')
                && AsText.Unquoted(AsText.TakeArgument(ref ahead)).ToUpperInvariant() is "CODE" or "DATA" or "IO";
            LineScanner value = namesSegment && ahead.AtEndOrComment ? scanner.UpTo(end) : scanner;
            expressions.ReadList(ref value, keyword.Name, 1, 1, "one value");
            return operation;
        };
    }

    public Operation ReadEnum(ref LineScanner scanner, Keyword keyword)
    {
        List<(Name Name, int Position, Term? Value)> members = [];
        do
        {
            scanner.SkipBlanks();
            int position = scanner.Position;
            ReadOnlySpan<byte> name = scanner.AtDigit ? default : scanner.Take(AsText.NameCharacters);
            scanner.SkipBlanks();
            Term? value = !name.IsEmpty && scanner.Accept('=') ? expressions.Read(ref scanner) : null;
            if (name.IsEmpty || !scanner.AtEndOfOperand)
            {
                statement.Report(position, AsMessages.BadWord(keyword.Name, "names, each perhaps with =VALUE"));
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
                next = value is { } given ? engine.Evaluate(given) : next;
                engine.Define(name, position, next, Binding.Constant);
                next = new Value(nextEnum = next.Number + 1, next.Flags);
            }
        });
    }

    public Operation ReadFunction(ref LineScanner scanner, Keyword keyword)
    {
        for (LineScanner ahead = scanner; !ahead.AtDigit && ahead.Take(AsText.NameCharacters) is [_, ..] name && SkipComma(ref ahead);)
        {
            expressions.Parameters.Add(dialect.Names.Add(name));
            scanner = ahead;
        }

        int arity = expressions.Parameters.Count;
        expressions.ReadList(ref scanner, keyword.Name, 1, 1, "the names of its parameters, and then a formula");
        expressions.Parameters.Clear();
        return dialect.Functions.Definition(new Formula(dialect.Terms.Operands(dialect.Terms.OperandCount - 1, 1)[0], []), arity);
    }

    private static bool SkipComma(ref LineScanner scanner)
    {
        scanner.SkipBlanks();
        bool found = scanner.Accept(',');
        scanner.SkipBlanks();
        return found;
    }
}
