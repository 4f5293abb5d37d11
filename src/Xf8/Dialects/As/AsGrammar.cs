using System.Text;
using Xf8.Assembling;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.As;

internal sealed class AsGrammar(Dialect dialect, IEnumerable<string> words) : Grammar(dialect, new AsLexer(), words)
{
    public override string LocationCounter => "$";

    public override bool MacrosHideOperators => true;

    public override bool BodiesOwnLabels => true;

    public override bool NamesArguments => true;

    public override bool JoinsLines => true;

    public override string OperatorKeyOf(string word) => base.OperatorKeyOf(word.TrimStart('!', '.'));

    public override NameScope? ScopeOf(string word) => word switch
    {
        ['$', '$', ..] when IsWord(word.AsSpan(2), AsText.NameCharacters) => NameScope.Block,
        _ when !AsText.IsName(word) || word == "." => null,
        ['.', ..] => NameScope.Block,
        _ => NameScope.Global,
    };

    /// <summary>A parameter counts between any two marks, even in a string. A symbol counts in a string's \{ }.</summary>
    public override IEnumerable<string> NamesWithin(string token, bool areParameters) => areParameters
        ? WordsOf(token, AsText.ParameterCharacters)
        : token.Split(@"\{").Skip(1).SelectMany(rest => WordsOf(rest.Split('}')[0], AsText.NameCharacters));

    public override bool DeclaresParameter(string operatorKey, int operand) =>
        operatorKey == "MACRO" || (operatorKey is "IRP" or "IRPC" && operand == 0);

    public override LineFields TakeFields(ref LineScanner scanner)
    {
        if (scanner.Current == '*')
        {
            return default;
        }

        var fields = AsFields.Take(ref scanner);
        return new LineFields(fields.Label, fields.Operator);
    }

    /// <summary>libasm's comments need no semicolon: they are words after a value, or after an instruction that takes none.</summary>
    public override int EndOfOperands(LineScanner scanner, string operatorKey)
    {
        OperatorKind kind = KindOf(operatorKey);
        bool followsValue = MnemonicOf(operatorKey)?.OperandCount == 0;
        while (kind is OperatorKind.Instruction or OperatorKind.Directive or OperatorKind.Assignment && !scanner.AtEndOrComment)
        {
            int first = scanner.Index;
            TokenKind token = TakeToken(ref scanner);
            ReadOnlySpan<byte> text = scanner.Line[first..scanner.Index];
            bool isDup = Ascii.EqualsIgnoreCase(text, "DUP"u8);
            if (followsValue && token == TokenKind.Name && !isDup && first > 0 && scanner.Line[first - 1] is (byte)' ' or (byte)'\t')
            {
                return first;
            }

            followsValue = (token != TokenKind.Punctuation && !isDup) || text is [(byte)')' or (byte)']' or (byte)'$'];
            scanner.SkipBlanks();
        }

        return scanner.Line.Length;
    }

    /// <summary>The section that may follow a name in brackets is a token of its own, and no symbol.</summary>
    public override TokenKind TakeToken(ref LineScanner scanner)
    {
        int first = scanner.Index;
        if (scanner.Current == '[' && first > 0 && AsText.NameCharacters.Contains(scanner.Line[first - 1]))
        {
            scanner.Index++;
            scanner.Take(AsText.NameCharacters);
            scanner.Accept(']');
            return TokenKind.String;
        }

        TokenKind kind = base.TakeToken(ref scanner);
        int bracket = kind == TokenKind.String ? -1 : scanner.Line[first..scanner.Index].IndexOf((byte)'[');
        if (bracket <= 0)
        {
            return kind;
        }

        scanner.Index = first + bracket;
        return ScopeOf(scanner.TextFrom(first)) is null ? kind : TokenKind.Name;
    }

    protected override OperatorKind KindOfDirective(string operatorKey) => operatorKey switch
    {
        "EQU" or "=" or "LABEL" or "PORT" or "SET" or ":=" or "EVAL" or "FUNCTION" => OperatorKind.Assignment,
        "ENUM" or "NEXTENUM" => OperatorKind.Enumeration,
        "RELAXED" or "INTSYNTAX" or "SEGMENT" or "LISTING" or "DOTTEDSTRUCTS" or "CODEPAGE" => OperatorKind.Text,
        "MACEXP" or "MACEXP_DFT" or "MACEXP_OVR" or "LIST" => OperatorKind.Text,
        "TITLE" => OperatorKind.Title,
        "CPU" => OperatorKind.Processor,
        "INCLUDE" => OperatorKind.Include,
        "BINCLUDE" => OperatorKind.IncludeBinary,
        "MACRO" => OperatorKind.Macro,
        "REPT" or "WHILE" or "IRP" or "IRPC" => OperatorKind.Loop,
        "ENDM" or "ENDR" => OperatorKind.EndBody,
        ['I', 'F', ..] or "SWITCH" or "SELECT" => OperatorKind.If,
        "ELSE" or "ELSEIF" or "CASE" or "ELSECASE" => OperatorKind.Else,
        "ENDIF" or "ENDC" or AsConditionals.EndCaseName => OperatorKind.EndIf,
        "SECTION" => OperatorKind.Section,
        "ENDSECTION" => OperatorKind.EndSection,
        _ => OperatorKind.Directive,
    };

    private static string[] WordsOf(string text, CharacterClass characters) =>
        string.Concat(text.Select(character => IsWord([character], characters) ? character : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
