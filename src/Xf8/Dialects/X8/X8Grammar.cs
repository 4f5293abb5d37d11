using System.Text;
using Xf8.Assembling;
using Xf8.Dialects.X8.Extended;
using Xf8.Expressions;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Dialects.X8;

internal sealed class X8Grammar(Dialect dialect, X8Lexer lexer, X8Vocabulary vocabulary, X8Options options)
    : Grammar(dialect, lexer, vocabulary.OperatorNames.Where(name => name[0] == '.'))
{
    private readonly Processor processor = dialect.Processor;

    public override string LocationCounter => ".";

    public override string IncludeWord => ".INCLUDE";

    public override bool OperatorsAreNames => true;

    public override int LongestLine => options.Relaxed || vocabulary.IsExtended ? int.MaxValue : X8Parser.LongestLine;

    public override IEnumerable<RegisterName> Registers => processor.Registers;

    public override IEnumerable<RegisterName> ScratchpadNames =>
        processor.PredefinedSymbols.Select(symbol => new RegisterName(symbol.Name, symbol.Value));

    public override string OperatorKeyOf(string word)
    {
        X8Operator? known = vocabulary.FindOperator(word);
        return known is { IsPseudoOp: true } ? known.Name : KeyOf(word);
    }

    public override NameScope? ScopeOf(string word) => word switch
    {
        ['$', _, ..] when word.Skip(1).All(char.IsAsciiDigit) => NameScope.Block,
        [not (>= '0' and <= '9'), ..] when IsWord(word, X8Vocabulary.NameCharacters) => NameScope.Global,
        _ => null,
    };

    public override bool CanDefine(string word, bool isMacro) => ScopeOf(word) switch
    {
        NameScope.Global => vocabulary.IsExtended || !word.Contains('_'),
        NameScope.Block => word.Length <= "$255".Length && int.Parse(word.AsSpan(1), provider: null) <= byte.MaxValue,
        _ => false,
    };

    public override bool DeclaresParameter(string operatorKey, int operand) => operatorKey == X8Macros.MacroName || operand == 1;

    public override LineFields TakeFields(ref LineScanner scanner)
    {
        ReadOnlySpan<byte> field = scanner.TakeField();
        int colon = vocabulary.IsExtended ? field.IndexOf((byte)':') : -1;
        scanner.Index = colon >= 0 ? colon + 1 : scanner.Index;
        bool isDelimited = colon >= 0 || (field.Length > 1 && (field[^1] == options.LabelDelimiter || ":,"u8.Contains(field[^1])));
        Range label = ..(isDelimited ? scanner.Index - 1 : scanner.Index);
        scanner.SkipBlanks();
        int first = scanner.Index;
        field = scanner.TakeField();

        // The text of a title may touch its operator.
        const string Title = ".TITLE";
        if (field.Length > Title.Length && Ascii.EqualsIgnoreCase(field[..Title.Length], Title)
            && !X8Vocabulary.WordCharacters.Contains(field[Title.Length]))
        {
            scanner.Index = first + Title.Length;
        }

        return new LineFields(label, first..scanner.Index);
    }

    public override TokenKind TakeToken(ref LineScanner scanner)
    {
        bool isRadix = scanner.Current == '^' && "BODHbodh"u8.Contains(scanner.Peek(1));
        TokenKind kind = base.TakeToken(ref scanner);
        return isRadix ? TokenKind.Number : kind;
    }

    protected override OperatorKind KindOfDirective(string operatorKey) => operatorKey switch
    {
        ".EQU" or ".SET" or ".REG" => OperatorKind.Assignment,
        ".DINST" => OperatorKind.Alias,
        ".TITLE" => OperatorKind.Title,
        ".INCLUDE" => OperatorKind.Include,
        ".INCBIN" => OperatorKind.IncludeBinary,
        X8Macros.MacroName => OperatorKind.Macro,
        X8Macros.RepeatName => OperatorKind.Loop,
        X8Macros.EndMacroName or X8Macros.EndRepeatName => OperatorKind.EndBody,
        ['.', 'I', 'F', ..] => OperatorKind.If,
        ".ELIF" or ".ELSE" => OperatorKind.Else,
        X8Vocabulary.EndConditionalName => OperatorKind.EndIf,
        ['.', ..] => OperatorKind.Directive,
        _ => OperatorKind.None,
    };
}
