using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Editing.Syntax;
using Xf8.Text;

namespace Xf8.Editing.Features;

/// <summary>Lines up labels, operators, operands and comments. It changes only the blanks between those four.</summary>
internal sealed class Formatter
{
    /// <summary>In columns. The widths of labels and of operands grow in such steps until nine in ten fit.</summary>
    private const int Step = 8, MostForLabels = 24, LeastForOperands = 16, MostForOperands = 32;

    private readonly int tabSize;
    private readonly bool usesTabs;
    private readonly int operatorColumn;
    private readonly int operandColumn;
    private readonly int commentColumn;

    private Formatter(List<Fields> lines, int tabSize, bool usesTabs)
    {
        this.tabSize = tabSize;
        this.usesTabs = usesTabs;
        operatorColumn = Stop(WidthFor(lines.Where(line => line.Operator != "").Select(line => line.Label), Step, MostForLabels));
        operandColumn = Stop(operatorColumn + Step);
        IEnumerable<string> commented = lines.Where(line => line.Comment != "").Select(line => line.Operands);
        commentColumn = Stop(operandColumn + WidthFor(commented, LeastForOperands, MostForOperands));
    }

    /// <summary>The result is assembled first. If the program would change, an <see cref="EditRefusedException"/> says how.</summary>
    public static List<TextEdit> Format(WrittenFile file, TextRange range, int tabSize, bool usesTabs, CancellationToken cancellation)
    {
        if (file.IsLibrary)
        {
            return [];
        }

        List<Fields> lines = [.. file.Lines.Where(IsUnderstood).Select(FieldsOf)];
        var formatter = new Formatter(lines, tabSize, usesTabs);
        int lastLine = range.End.Line - (range.End.Column == 0 && range.End.Line > range.Start.Line ? 1 : 0);
        lines.RemoveAll(fields => fields.Line.Number < range.Start.Line || fields.Line.Number > lastLine);
        List<TextEdit> edits = formatter.EditsFor(lines);
        if (Objection(file, edits, cancellation) is null)
        {
            return edits;
        }

        // A macro can turn the blanks of its lines or its arguments into bytes.
        edits = formatter.EditsFor(lines.Where(fields => !fields.Line.IsInMacro && fields.Line.Operator?.Declaration is null));
        Message? objection = Objection(file, edits, cancellation);
        return objection is null ? edits : throw new EditRefusedException(objection);
    }

    private static Message? Objection(WrittenFile file, List<TextEdit> edits, CancellationToken cancellation) => edits.Count == 0
        ? null
        : EditCheck.Compare(file.Index.View, file.Index.View.After([new FileEdits(file.Path, edits)], cancellation));

    /// <summary>A line with an unknown operator may be prose in a skipped branch, or half typed.</summary>
    private static bool IsUnderstood(WrittenLine line) =>
        line.IsPlain
        && line.Operator is not { Kind: TokenKind.Name, Declaration: null }
        && line.Text.AsSpan(0, line.Tokens.Count == 0 ? line.Text.Length : line.Tokens[0].Start).IsWhiteSpace();

    private static Fields FieldsOf(WrittenLine line)
    {
        string text = line.Text;
        int end = line.CommentStart ?? text.Length;
        string comment = text[end..].TrimEnd(' ', '\t');
        if (line.Operator is null)
        {
            return new Fields(line, text[..end].Trim(' ', '\t'), "", "", comment);
        }

        List<Token> operands = [.. line.Operands];
        string label = text[..line.Operator.Start].Trim(' ', '\t');
        return operands.Count == 0 ? new Fields(line, label, line.Operator.Text, "", comment)
            : line.Kind == OperatorKind.Title ? new Fields(line, label, text[line.Operator.Start..operands[^1].End], "", comment)
            : new Fields(line, label, line.Operator.Text, text[operands[0].Start..operands[^1].End], comment);
    }

    private static int WidthFor(IEnumerable<string> texts, int least, int most)
    {
        List<int> widths = [.. texts.Where(text => text != "").Select(text => DisplayText.Width(text) + 1).Order()];
        int needed = widths.Count == 0 ? 0 : widths[widths.Count * 9 / 10];
        return Math.Clamp((needed + Step - 1) / Step * Step, least, most);
    }

    /// <summary>Just the part of a line that differs, so that the cursor and the marks stay where they are.</summary>
    private static TextEdit Difference(WrittenLine line, string formatted)
    {
        string text = line.Text;
        int start = text.AsSpan().CommonPrefixLength(formatted);
        int kept = 0;
        while (kept < Math.Min(text.Length, formatted.Length) - start && text[^(kept + 1)] == formatted[^(kept + 1)])
        {
            kept++;
        }

        return new TextEdit(new TextRange(line.Number, start, text.Length - kept), formatted[start..^kept]);
    }

    private int Stop(int column) => usesTabs ? (column + tabSize - 1) / tabSize * tabSize : column;

    private List<TextEdit> EditsFor(IEnumerable<Fields> lines) =>
    [
        .. lines.Select(fields => (fields.Line, Text: Lay(fields)))
            .Where(laid => laid.Text != laid.Line.Text)
            .Where(laid => laid.Text.Length <= Math.Min(laid.Line.File.Index.Grammar.LongestLine, Tokenizer.LongestLine))
            .Select(laid => Difference(laid.Line, laid.Text)),
    ];

    private string Lay(Fields fields)
    {
        if (fields is { Label: "", Operator: "" })
        {
            // A comment on its own may be a drawing, or go on from the one above.
            return fields.Line.Text.TrimEnd(' ', '\t');
        }

        var text = new StringBuilder(fields.Label);
        int column = DisplayText.Width(fields.Label);
        column = Append(text, column, operatorColumn, fields.Operator);
        column = Append(text, column, operandColumn, fields.Operands);
        Append(text, column, commentColumn, fields.Comment);
        return text.ToString();
    }

    /// <summary>Gives the column after the field.</summary>
    private int Append(StringBuilder text, int column, int wanted, string field)
    {
        if (field == "")
        {
            return column;
        }

        if (column >= wanted || !usesTabs)
        {
            text.Append(' ', Math.Max(wanted - column, 1));
        }
        else
        {
            text.Append('\t', (wanted / tabSize) - (column / tabSize));
        }

        text.Append(field);
        return Math.Max(wanted, column + 1) + DisplayText.Width(field);
    }

    private sealed record Fields(WrittenLine Line, string Label, string Operator, string Operands, string Comment);
}
