using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.Dasm;

/// <summary>Turns a line of dasm's language into a statement.</summary>
internal sealed class DasmParser(DasmDialect dialect, StatementBuilder statement, DasmOperandReader operands, DasmVocabulary words)
{
    private readonly LineCache cache = new();

    public Statement Parse(ReadOnlySpan<byte> line, int position)
    {
        ReadOnlySpan<Statement> cached = cache.Find(line);
        if (!cached.IsEmpty)
        {
            return cached[0] with { Start = position };
        }

        Statement parsed = ParseAfresh(line, position);
        cache.Add(line, parsed);
        return parsed;
    }

    private Statement ParseAfresh(ReadOnlySpan<byte> line, int position)
    {
        statement.Begin(position);
        var scanner = new LineScanner(line, position);
        var fields = DasmFields.Take(ref scanner);
        ReadOnlySpan<byte> field = line[fields.Operator];
        ReadOnlySpan<byte> label = line[fields.Label];
        statement.OperatorPosition = position + fields.Operator.Start.Value;
        DasmWord? word = words.Find(DasmFields.NameIn(field, out ReadOnlySpan<byte> size), size);
        bool isBare = scanner.AtEndOrComment;
        if (label is [(byte)'.' or (byte)'*'])
        {
            word = word?.Name is "EQU" or "=" ? words.SetLocation : word;
            label = default;
        }

        Operation operation = field.IsEmpty ? EmptyStatement.Instance
            : word is null ? dialect.Macros.ReadCall(ref scanner, field, label)
            : operands.Read(ref scanner, word, size);
        if (label.Contains((byte)','))
        {
            Term[] parts = operands.ReadNameParts(label, position + fields.Label.Start.Value);
            return statement.Finish(dialect.Labels.Compose(parts, operation));
        }

        statement.Label = label.IsEmpty ? default : dialect.NameOf(label);
        if (isBare && !label.IsEmpty && !fields.HasColon
            && (field.IsEmpty || (word is not null && words.Find(label)?.Mnemonic?.OperandCount > 0)))
        {
            operation = dialect.Labels.Suspect(operation);
        }

        return statement.Finish(operation);
    }
}
