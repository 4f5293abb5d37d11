using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>Text that can be read only as the program runs: the argument of VAL, and names that are built with braces.</summary>
internal sealed class AsFormulas(AsDialect dialect, Engine engine, StatementBuilder statement)
{
    private readonly Dictionary<(int Position, int Text, int Syntax), Formula> parsed = [];

    /// <summary>Reads text as one expression that belongs to the line at a position.</summary>
    public Formula Parse(ReadOnlySpan<byte> text, int position)
    {
        (int, int, int) key = (position, dialect.Terms.StringValue(text).Text, dialect.Syntax);
        Formula? formula = parsed.GetValueOrDefault(key);
        if (formula is not null)
        {
            return formula;
        }

        SourceText expansion = AddSource(text, position);
        var scanner = new LineScanner(expansion.Bytes, expansion.Start);
        statement.Begin(expansion.Start);
        Term term = text.Trim(" \t"u8).IsEmpty ? new Term(TermKind.Number, position) : dialect.ReadNested(ref scanner);
        scanner.SkipBlanks();
        if (!scanner.AtEnd && statement.FaultCount == 0)
        {
            statement.Report(scanner.Position, OperandMessages.OperatorExpected(scanner.TakeCharacter(), hint: null));
        }

        formula = new Formula(term, statement.Withdraw(0));
        parsed[key] = formula;
        return formula;
    }

    /// <summary>Gives positions to text that was made from the line at a position, so that messages can show it.</summary>
    public SourceText AddSource(ReadOnlySpan<byte> text, int position)
    {
        if (dialect.Sources.Size + text.Length > Limits.SourceBytes)
        {
            engine.Report(position, ProgramMessages.LimitExceeded(Limits.SourceBytes, "bytes of source and distinct expanded lines"));
        }

        SourceText source = dialect.Sources.TextAt(position);
        return dialect.Sources.AddExpansion(text.ToArray(), source, position, source.IsSingleByte);
    }

    /// <summary>Puts in the value of each expression in braces. It must not be called while an operand is evaluated.</summary>
    public byte[] ExpandBraces(ReadOnlySpan<byte> text, int position)
    {
        var expanded = new ByteBuffer();
        while (true)
        {
            int open = AsText.IndexOfBrace(text);
            int length = open < 0 ? 0 : AsText.BracedLength(text[open..]);
            if (length == 0)
            {
                expanded.Write(text);
                return expanded.Written.ToArray();
            }

            Formula formula = Parse(text.Slice(open + 1, length - 2), position);
            engine.Report(formula.Faults);
            expanded.Write(text[..open]);
            expanded.Write(dialect.Strings.Show(dialect.Rule.EvaluateCondition(formula.Term)));
            dialect.Terms.CheckStringSize(expanded.Length);
            text = text[(open + length)..];
        }
    }
}
