using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.Dasm;

/// <summary>Guesses what the writer of a faulty dasm line meant.</summary>
internal sealed class DasmHints(DasmDialect dialect, Engine engine)
{
    private readonly SymbolHints names = new(engine, () => dialect.OperatorNames);

    public static string? ForPrefix(Rune found) => found.Value switch
    {
        '#' => "an immediate operand needs no '#'",
        '{' => "an argument in braces has a number, and belongs in a macro",
        _ => null,
    };

    public static string? ForInfix(Rune found) => found.Value switch
    {
        '\'' => "a character constant has no closing quote: 'A",
        '/' or ':' => "a comment starts with ';'",
        _ => null,
    };

    public static string? ForConstant(string constant) => constant.ToUpperInvariant() switch
    {
        [>= '0' and <= '9', .. var rest, 'H'] when rest.All(char.IsAsciiHexDigit) =>
            $"a hexadecimal number is written ${constant[..^1]}",
        ['0', 'B', .. var bits] when bits.All(bit => bit is '0' or '1') => $"a binary number is written %{bits}",
        ['0', .. var digits] when digits.All(char.IsAsciiDigit) => "a leading zero makes a number octal",
        [>= '0' and <= '9', ..] when constant.All(char.IsAsciiHexDigit) => $"a hexadecimal number is written ${constant}",
        _ => null,
    };

    /// <summary>The line may have been meant to define a label, whose uses are then the same mistake.</summary>
    public void ReportUnknownOperator(in Statement statement, bool hasLabel)
    {
        if (!dialect.Rule.ReportsUnresolved)
        {
            engine.DefineLabel(statement);
            return;
        }

        var scanner = new LineScanner(dialect.Sources.TextAt(statement.Start).CodeOfLine(statement.Start).Span, statement.Start);
        var fields = DasmFields.Take(ref scanner);
        ReadOnlySpan<byte> field = scanner.Line[fields.Operator];
        ReadOnlySpan<byte> label = scanner.Line[fields.Label];
        string word = Encoding.UTF8.GetString(field);
        bool isIndentedLabel = !hasLabel
            && (word[^1] == ':' || word.Contains('=') || dialect.IsOperator(DasmFields.NameIn(scanner.TakeField(), out _)));
        if (isIndentedLabel)
        {
            int end = field.IndexOfAny(":="u8);
            int length = end > 0 ? end : field.Length;
            engine.Symbols[dialect.NameOf(field[..length])].HasReportedError = true;
        }

        string? hint = isIndentedLabel ? "if this is a label, it must start in column 1"
            : hasLabel && dialect.IsOperator(DasmFields.NameIn(label, out _))
                ? SyntaxMessages.IndentHint(Encoding.UTF8.GetString(label))
            : label is [(byte)'*' or (byte)'/', ..] || word[0] is '*' or '/' ? "a comment starts with ';'"
            : null;
        engine.Report(
            statement.OperatorPosition, SyntaxMessages.UnknownOperator(word, hasMacros: true, () => hint ?? ForOperator(word)));
        engine.DefineLabel(statement, ValueFlags.Suspect);
    }

    public string? ForSymbol(Symbol symbol)
    {
        SymbolTable table = engine.Symbols;
        string name = table.NameOf(symbol);
        if (symbol.Name.Scope != NameScope.Global
            && table.All.Take(100_000).Any(other => other.Name == symbol.Name && other.IsDefined))
        {
            return symbol.Name.Scope == NameScope.Routine
                ? "it is defined elsewhere, but a name with a dot reaches only through its SUBROUTINE or macro"
                : "it is defined elsewhere, but a name that ends in '$' reaches only to the next other label";
        }

        return names.ForSymbol(name);
    }

    private string? ForOperator(string word) => Phrase.DidYouMean(word.ToUpperInvariant().TrimStart('.', '#') switch
    {
        "IFDEF" => "IFCONST",
        "IFNDEF" => "IFNCONST",
        "REPT" => "REPEAT",
        "ENDR" => "REPEND",
        "ASCII" or "TEXT" => "DC.B",
        _ => null,
    }) ?? names.ForOperator(word);
}
