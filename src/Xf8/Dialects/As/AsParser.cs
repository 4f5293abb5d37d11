using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>Turns a line of AS's language into a statement.</summary>
internal sealed class AsParser(AsDialect dialect, Engine engine, StatementBuilder statement, AsVocabulary words)
{
    private readonly Dictionary<(int Position, int Text, int Syntax), Statement?> expanded = [];
    private readonly Dictionary<(int Position, int Syntax), Statement?> builtIn = [];

    public Statement Parse(ReadOnlySpan<byte> line, int position, bool expandsBraces = true, bool ignoresMacros = false)
    {
        statement.Begin(position);
        if (line is [(byte)'*', ..])
        {
            return statement.Finish(EmptyStatement.Instance);
        }

        var scanner = new LineScanner(line, position);
        var fields = AsFields.Take(ref scanner);
        ReadOnlySpan<byte> label = line[fields.Label];
        ReadOnlySpan<byte> name = line[fields.Operator];
        statement.OperatorPosition = position + fields.Operator.Start.Value;
        Keyword? keyword = FindKeyword(name, ignoresMacros);
        if (label is [(byte)'$'] && keyword?.Name is "EQU" or "=" or "SET" or ":=")
        {
            keyword = words.Find("ORG"u8);
        }
        else if (!label.IsEmpty)
        {
            ReadLabel(label, position + fields.Label.Start.Value);
        }

        string? misplaced = fields.HasColon ? null : words.Find(label)?.Name;
        if (keyword is { NeedsLabel: true } && label.IsEmpty)
        {
            statement.Report(statement.OperatorPosition, SyntaxMessages.LabelNeeded(keyword.Name));
        }

        Operation operation = keyword is not null ? keyword.Read(ref scanner, keyword)
            : !name.IsEmpty ? ReadCall(ref scanner, name, misplaced)
            : misplaced is null ? EmptyStatement.Instance
            : new Directive((in bare) => dialect.Suspects.Add(engine.Rule.Find(bare.Label), bare.Start));

        // The arguments of a macro or a loop are text, so their braces wait until that text is used.
        bool takesText = operation.Nesting == Nesting.OpensBody || (keyword is null && !name.Contains((byte)'{'));
        int length = takesText ? fields.Label.End.Value : line.Length;
        if (expandsBraces && line.Contains((byte)'{') && AsText.IndexOfBrace(line[..length]) >= 0)
        {
            statement.Withdraw(0);
            statement.Label = default;
            operation = new Decorator(operation, (in written) => RunExpanded(written, length));
        }

        return statement.Finish(operation);
    }

    /// <summary>Runs a line as the instruction or directive, where the macro that hid it belongs to another section.</summary>
    public void RunBuiltIn(in Statement line)
    {
        (int, int) key = (line.Start, dialect.Syntax);
        Statement parsed = builtIn.GetValueOrDefault(key) ?? Parse(dialect.CodeOf(line), line.Start, ignoresMacros: true);
        builtIn[key] = parsed;
        engine.Run(parsed);
    }

    /// <summary>An exclamation mark reaches the instruction that a macro hides.</summary>
    private Keyword? FindKeyword(ReadOnlySpan<byte> name, bool ignoresMacros)
    {
        if (name.StartsWith("!"u8))
        {
            return words.Find(name[1..]);
        }

        return !ignoresMacros && dialect.IsHidden(name) ? null : words.Find(name);
    }

    private Operation ReadCall(ref LineScanner scanner, ReadOnlySpan<byte> name, string? misplaced)
    {
        string word = Encoding.UTF8.GetString(name);
        LineScanner ahead = scanner;
        bool isIndentedLabel = !statement.Label.Exists && words.Find(ahead.TakeField()) is not null;
        return dialect.Macros.ReadCall(ref scanner, name, Hint);

        string? Hint() => misplaced is not null ? SyntaxMessages.IndentHint(misplaced)
            : isIndentedLabel ? "if this is a label, it must start in column 1 or end with ':'"
            : dialect.Hints.ForOperator(word);
    }

    private void ReadLabel(ReadOnlySpan<byte> label, int position)
    {
        var scanner = new LineScanner(label, position) { Index = label is [(byte)'$', (byte)'$', _, ..] ? 2 : 0 };
        if (!scanner.AtDigit || scanner.Index > 0)
        {
            AsText.TakeSymbol(ref scanner);
        }

        if (scanner.AtEnd || label is [(byte)'+' or (byte)'-' or (byte)'/'])
        {
            statement.Label = dialect.NameOf(label);
        }
        else
        {
            statement.Report(
                scanner.Position,
                SyntaxMessages.BadLabel(scanner.TakeCharacter(), "letters, digits, '_' and '.', with no digit first"));
        }
    }

    /// <summary>A string in braces is part of a name, so the line can be read only when that string is known.</summary>
    private void RunExpanded(in Statement line, int length)
    {
        ReadOnlySpan<byte> code = dialect.CodeOf(line);
        byte[] text = [.. dialect.Formulas.ExpandBraces(code[..length], line.Start), .. code[length..]];
        (int, int, int) key = (line.Start, dialect.Terms.StringValue(text).Text, dialect.Syntax);
        Statement parsed = expanded.GetValueOrDefault(key)
            ?? Parse(text, dialect.Formulas.AddSource(text, line.Start).Start, expandsBraces: false);
        expanded[key] = parsed;
        engine.Run(parsed);
    }
}
