using Xf8.Assembling;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.Dasm;

internal sealed class DasmGrammar(Dialect dialect, IEnumerable<string> words) : Grammar(dialect, new DasmLexer(), words)
{
    public override string LocationCounter => ".";

    public override bool NamesMacroInOperand => true;

    public override bool NestsMacros => false;

    public override string OperatorKeyOf(string word) => base.OperatorKeyOf((word is ['.', ..] ? word[1..] : word).Split('.')[0]);

    public override NameScope? ScopeOf(string word) => word switch
    {
        ['.', ..] when word.Trim('.').Length == 0 => null,
        [.., '$'] when IsWord(word.AsSpan(..^1), DasmExpressionReader.NameCharacters) =>
            word[0] == '.' ? NameScope.Routine : NameScope.Block,
        _ when !IsWord(word, DasmExpressionReader.NameCharacters) || char.IsAsciiDigit(word[0]) => null,
        ['.', ..] => NameScope.Routine,
        _ => NameScope.Global,
    };

    /// <summary>A call would take what follows a dot for a size.</summary>
    public override bool CanDefine(string word, bool isMacro) => base.CanDefine(word, isMacro) && !(isMacro && word.Contains('.'));

    public override byte[] WithoutBlockComments(byte[] text) => DasmText.WithoutBlockComments(text, out _);

    public override LineFields TakeFields(ref LineScanner scanner)
    {
        var fields = DasmFields.Take(ref scanner);
        return new LineFields(fields.Label, fields.Operator);
    }

    public override TokenKind TakeToken(ref LineScanner scanner)
    {
        int digits = scanner.Current == '{' ? scanner.Rest[1..].IndexOfAnyExceptInRange((byte)'0', (byte)'9') : 0;
        if (digits <= 0 || scanner.Peek(digits + 1) != '}')
        {
            return base.TakeToken(ref scanner);
        }

        scanner.Index += digits + 2;
        return TokenKind.Slot;
    }

    /// <summary>The lexer takes a label whole, but one that is put together has parts. And the d of [VALUE]d is no symbol.</summary>
    protected override void Advance(ref LineScanner scanner)
    {
        CharacterClass name = DasmExpressionReader.NameCharacters;
        if (name.Contains(scanner.Current))
        {
            scanner.Take(name);
            scanner.Accept('$');
        }
        else if (scanner.Rest.StartsWith("]d"u8) && !name.Contains(scanner.Peek(2)))
        {
            scanner.Index += "]d".Length;
        }
        else
        {
            base.Advance(ref scanner);
        }
    }

    protected override OperatorKind KindOfDirective(string operatorKey) => operatorKey switch
    {
        "EQU" or "=" or "SET" or "SETSTR" or "EQM" => OperatorKind.Assignment,
        "SEG" or "HEX" or "INCDIR" or "ERR" or "LIST" or "TRACE" or "END" or "REND" or "MEXIT" => OperatorKind.Text,
        "PROCESSOR" => OperatorKind.Processor,
        "INCLUDE" => OperatorKind.Include,
        "INCBIN" => OperatorKind.IncludeBinary,
        "MAC" or "MACRO" => OperatorKind.Macro,
        "REPEAT" => OperatorKind.Loop,
        "ENDM" or DasmControl.EndRepeatName => OperatorKind.EndBody,
        "IF" or "IFCONST" or "IFNCONST" => OperatorKind.If,
        "ELSE" => OperatorKind.Else,
        DasmControl.EndIfName or "EIF" => OperatorKind.EndIf,
        "SUBROUTINE" => OperatorKind.Routine,
        _ => OperatorKind.Directive,
    };
}
