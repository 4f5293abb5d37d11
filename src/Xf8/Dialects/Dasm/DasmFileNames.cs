using Xf8.Assembling;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.Dasm;

/// <summary>
/// Finds the file of an INCLUDE or an INCBIN. A name without quotes may also be a symbol that holds a string, so the operands are
/// the name as text and as an expression.
/// </summary>
internal sealed class DasmFileNames(Engine engine, DasmSymbolRule rule)
{
    public SourceFile? FindSource(ReadOnlySpan<Term> operands)
    {
        Value held = Evaluate(operands[1]);
        return Find(held, operands);
    }

    /// <summary>A file of the very name wins over a symbol, since dasm 2.20.14.1 reads no symbol here.</summary>
    public SourceFile? FindBinary(ReadOnlySpan<Term> operands)
    {
        bool isFile = engine.Includes.Look(TextOf(operands[0].Data)).File is not null;
        Value held = isFile ? default : Evaluate(operands[1]);
        engine.Reporter.UsesLaterForms |= held.IsString;
        return Find(held, operands);
    }

    private Value Evaluate(in Term name) => name.Kind is TermKind.Symbol or TermKind.Formula ? engine.EvaluateQuietly(name) : default;

    private SourceFile? Find(Value held, ReadOnlySpan<Term> operands)
    {
        int position = operands[0].Position;
        SourceFile? file = engine.Includes.Find(TextOf(held.IsString ? held.Text : operands[0].Data), position);
        if (file is null && !held.IsKnown)
        {
            // The symbol may be defined further on.
            rule.NoteUnresolved(position);
        }

        return file;
    }

    private string TextOf(int text) => Windows1252.Guess(engine.Dialect.Terms.String(text));
}
