using System.Globalization;
using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects.X8.Extended;
using Xf8.Expressions;
using Xf8.Processors;

namespace Xf8.Dialects.X8;

/// <summary>Guesses what the writer of a faulty X8 line meant, often from the habits of other assemblers.</summary>
internal sealed class X8Hints(Processor processor, X8Vocabulary vocabulary)
{
    public const string IndentedLabel = "if this is a label, it must start in column 1";

    private SpellChecker? operators;
    private SpellChecker? symbols;

    public static string? ForHexLookalike(string word, int radix) => word.Length <= 4 && word.All(char.IsAsciiHexDigit)
        ? $"a number starts with a digit: write {(radix == 16 ? "" : "^H")}0{word}"
        : null;

    public static string? ForLocal(string word) => word.Length switch
    {
        0 => "the location counter is written '.'",
        <= 4 when word.All(char.IsAsciiHexDigit) => $"a hexadecimal number is written ^H{WithLeadingDigit(word)}",
        _ => null,
    };

    public static string? ForConstant(string constant, int radix)
    {
        string upper = constant.ToUpperInvariant();
        string hex = upper.StartsWith("0X", StringComparison.Ordinal) ? upper[2..] : upper.TrimEnd('H');
        return hex.Length is > 0 and <= 5 && hex.All(char.IsAsciiHexDigit) && (radix == 10 || hex != upper)
            ? $"a hexadecimal number is written {(radix == 16 ? "" : "^H")}{WithLeadingDigit(hex)}"
            : null;
    }

    public static string? ForUnmeantHex(string word) => word switch
    {
        ['0', 'b' or 'B', _, ..] when word.Length <= 18 && word[2..].All(digit => digit is '0' or '1') =>
            $"numbers are hexadecimal here; a binary one is written ^B{word[2..]}",
        [not '0', _, ..] when ushort.TryParse(word, NumberStyles.None, provider: null, out _) =>
            $"numbers are hexadecimal here; a decimal one is written ^D{word}",
        _ => null,
    };

    public static string? ForPrefix(Rune found) => found.Value switch
    {
        '(' => "brackets are square: [ and ]",
        '#' => "an immediate operand needs no '#'",
        '%' => "a binary number is written ^B101",
        '*' => "the location counter is written '.'",
        '~' => "the complement is written ^C",
        '<' => "the low byte is written ^L",
        '>' => "the high byte is written ^M",
        _ => null,
    };

    public static string? ForPlainInfix(Rune found) => found.Value switch
    {
        '<' or '>' or '=' => ExtendMessages.Hint("shifts and comparisons"),
        '%' or '~' => ExtendMessages.Hint($"the operator '{found}'"),
        _ => ForInfix(found),
    };

    public static string? ForExtendedInfix(Rune found) => found.Value switch
    {
        '=' => "a test for equality is written '=='",
        '^' => "exclusive or is written '~'",
        _ => ForInfix(found),
    };

    private static string? ForInfix(Rune found) => found.Value switch
    {
        ')' => "brackets are square: [ and ]",
        '|' => "OR is written '!'",
        '\'' or '"' => "a character is written 'A, and a number in another radix ^B101, ^O17, ^D10 or ^H1F",
        < 0x80 when Rune.IsLetterOrDigit(found) => "a comma goes between operands, and a comment starts with ';'",
        _ => null,
    };

    public string? ForOperator(string field)
    {
        string upper = field.ToUpperInvariant();
        int dot = upper.StartsWith('.') ? 1 : 0;
        string word = upper[..dot] + string.Concat(upper.Skip(dot).TakeWhile(IsInOperator));
        X8Operator? known = vocabulary.FindOperator(word);
        if (known is not null)
        {
            return word == upper
                ? $"{Phrase.Quoted(known.Name)} can be used only below its {(known.MacroPosition is null ? ".DINST" : ".MACRO")}"
                : $"a space or a tab must follow {Phrase.Quoted(known.Name)}";
        }

        operators ??= new SpellChecker(vocabulary.OperatorNames);
        string bare = upper.TrimStart('.');
        if (!vocabulary.IsExtended && X8Extension.Adds(bare) && (dot == 1 || bare == "INCLUDE"))
        {
            string? plain = Phrase.DidYouMean(Counterpart(bare));
            return bare == "EXTEND" ? ExtendMessages.ComesFirst : ExtendMessages.After(plain, ExtendMessages.Hint("." + bare));
        }

        if (upper is "CPU" or "PROCESSOR")
        {
            return $"this line belongs to another dialect; give --dialect {(upper == "CPU" ? "as" : "dasm")}";
        }

        string? meant = (vocabulary.IsExtended ? ExtendedCounterpart(bare) : null)
            ?? Counterpart(bare)
            ?? vocabulary.FindOperator("." + upper)?.Name
            ?? processor.MnemonicFor(upper)
            ?? operators.Nearest(upper);
        return Phrase.DidYouMean(meant);
    }

    public string? ForSymbol(SymbolTable table, Symbol symbol, int radix)
    {
        string name = table.NameOf(symbol);
        if (symbol.Name.Scope == NameScope.Block)
        {
            return "a local symbol reaches only from one regular location tag to the next; if a number was meant, it needs no '$'";
        }

        string? register = processor.RegisterFor(name);
        if (register is not null)
        {
            return $"if the register is meant, write {register}";
        }

        if (vocabulary.RegisterNames.Contains(name))
        {
            string? number = ForHexLookalike(name, radix);
            return $"{name} is a register only as a whole operand of LR{(number is null ? "" : $"; {number}")}";
        }

        symbols ??= new SpellChecker(table.UserSymbols.Select(table.NameOf));
        string? nearest = Phrase.DidYouMean(symbols.Nearest(name));
        string? hex = ForHexLookalike(name, radix);
        return hex is null ? nearest : hex + (nearest is null ? "" : $"; or {nearest}");
    }

    private bool IsInOperator(char character) => char.IsAsciiLetterOrDigit(character) || (character == '_' && vocabulary.IsExtended);

    private static string WithLeadingDigit(string hex) => char.IsAsciiDigit(hex[0]) ? hex : "0" + hex;

    private static string? ExtendedCounterpart(string directive) => directive switch
    {
        "RES" or "SPACE" or "BLOCK" => ".BLOCK",
        "IF" => ".IF",
        "ELSEIF" => ".ELIF",
        "MAC" => ".MACRO",
        "MEXIT" => ".EXITM",
        "REPEAT" => ".REPT",
        "REPEND" => ".ENDR",
        "ECHO" => ".PRINT",
        _ => null,
    };

    /// <summary>The X8 word for a directive of other assemblers.</summary>
    private static string? Counterpart(string directive) => directive switch
    {
        "DB" or "DC" or "DC.B" or "ASCII" or "TEXT" => ".BYTE",
        "DW" or "DC.W" or "WORD" => ".DBYTE",
        "RES" or "SPACE" or "BLOCK" => ".ZERO",
        "=" => ".EQU",
        "IF" => ".IFNZRO",
        "ENDIF" => ".ENDC",
        "DECIMAL" => ".DECM",
        "OCTAL" => ".OCT",
        "EJECT" => ".PAGE",
        _ => null,
    };
}
