using System.Text;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Assembling;

/// <summary>Where the parts of an assembled program stand. In a line that a macro made, a span lies in the line as expanded.</summary>
internal static class Spans
{
    /// <summary>A formula spans its whole expression. Any other term spans its token: a name, a number or an operator.</summary>
    public static SourceLocation SpanOf(this AssembledProgram program, in Term term) =>
        program.Sources.Locate(term.Position, term.Kind == TermKind.Formula ? Extent.Expression : Extent.Token).Trimmed();

    public static SourceLocation SpanOf(this AssembledProgram program, in SymbolUse use) => program.Sources.Locate(use.Position);

    /// <summary>The name in a symbol's first definition. Null if the program has none.</summary>
    public static SourceLocation? DefinitionOf(this AssembledProgram program, Symbol symbol)
    {
        if (!symbol.IsDefined || symbol.IsPredefined)
        {
            return null;
        }

        // A label is known by the start of its line, and AS's "EQU name,5" has the name further on.
        SourceLocation first = program.Sources.Locate(symbol.Position).Trimmed();
        string key = program.KeyOf(program.Symbols.NameOf(symbol));
        bool isIndented = first.Offset > symbol.Position - first.Text.Start;
        if (!isIndented || Names(first))
        {
            return first;
        }

        SourceLocation second = first.Text.Locate(first.Text.Start + first.EndOffset).Trimmed();
        return Names(second) ? second : first;

        bool Names(SourceLocation token) => program.KeyOf(Encoding.UTF8.GetString(token.Content)) == key;
    }
}
