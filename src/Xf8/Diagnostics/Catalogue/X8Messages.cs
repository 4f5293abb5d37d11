using System.Text;
using Xf8.Text;
using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults against rules that only the X8 language has.</summary>
internal static class X8Messages
{
    public static Message LineTooLong(int length, int limit) =>
        new Message(Code.LineOverflow, $"the line has {Decimal(length)} characters; the limit is {Decimal(limit)}",
            "split it, or use --relaxed to lift the limit").Over(Extent.Line);

    public static Message BadLabelStart(Rune first) =>
        new Message(Code.IllegalLabel, $"a label must start with a letter, not with {Character(first)}",
            first.Value is '*' or '/' or '#' ? "a comment starts with ';'" : "whatever starts in column 1 is a label")
            .Over(Extent.Character);

    public static Message BadLabelCharacter(Rune character) =>
        new Message(Code.IllegalLabel, $"a label holds only letters and digits, not {Character(character)}",
            character.Value == '=' ? "a symbol is defined as NAME .EQU VALUE" : null).Over(Extent.Character);

    public static Message UnderscoreInSymbol(string name) =>
        new(Code.OperandSyntax, $"{Quoted(name)} is not a symbol; a symbol holds only letters and digits");

    public static Message WrongDelimiter(char found, char delimiter) =>
        new Message(Code.IllegalLabel, $"a label may end with '{delimiter}' or a blank, not with '{found}'",
            $"remove it, or use --label-delimiter '{found}'").Over(Extent.Character);

    public static Message LabelTouchesOperator() => new(Code.IllegalLabel, "a space or a tab must follow the label");

    public static Message OperatorAsLabel(string name, bool hasOperator) =>
        new(Code.IllegalLabel, $"{Quoted(name)} is an operator, so it cannot be a label",
            hasOperator
                ? "choose another name for the label, or indent the line"
                : "indent it: whatever starts in column 1 is a label");

    public static Message LabelNotAllowed(string pseudoOp) =>
        new(Code.IllegalLabel, $"{pseudoOp} takes no label; put the label on a line of its own");

    public static Message LabelNeeded(string pseudoOp) =>
        new(Code.IllegalLabel, $"{pseudoOp} needs a label in column 1, the name that it defines");

    public static Message LocalInstructionName() =>
        new(Code.IllegalLabel, "a local symbol cannot name an instruction; use a regular name");

    public static Message BadLocal(string spelling, string? hint) =>
        new(Code.LocalSyntax, $"{Quoted(spelling)} is not a local symbol; those are $0 to $255, in decimal", hint);

    public static Message UnknownOperator(string name, bool hasMacros, Func<string?> hint) =>
        new(Code.MissingOperator,
            $"{Quoted(name)} is not an instruction{(hasMacros ? ", a pseudo-op or a macro" : " or a pseudo-op")}{Typography(name)}")
        {
            LateHint = hint,
            KnownLength = Encoding.UTF8.GetByteCount(name),
        };

    public static Message OperatorInOperand(string name, string? hint) =>
        new(Code.PermanentSymbol, $"{Quoted(name)} is an operator, so it cannot stand in an operand", hint);

    public static Message PseudoOpRenamed(string name) =>
        new(Code.PermanentSymbol, $"{Quoted(name)} is a pseudo-op; .DINST renames only instructions");

    public static Message NotAnInstruction(string name, Func<string?> hint) =>
        new(Code.IllegalOperand, $"{Quoted(name)} is not an instruction, so .DINST cannot rename it")
        {
            LateHint = hint,
            KnownLength = Encoding.UTF8.GetByteCount(name),
        };

    public static Message SymbolExpected(string pseudoOp) =>
        new Message(Code.OperandSyntax, $"{pseudoOp} takes one symbol and nothing else").Over(Extent.Operands);

    public static Message PredefinedAsNumber(string name, long value) =>
        new(Code.PredefinedAsNumber, $"{Quoted(name)} is the predefined symbol for a register, so its value here is 0{value:X}",
            NumberHint(name, value));

    public static Message AliasAsNumber(string alias, int aliasPosition, string name, long value) =>
        new(Code.PredefinedAsNumber,
            $"{Quoted(alias)} is defined as {name}, the predefined symbol for a register, so its value here is 0{value:X}",
            NumberHint(name, value))
        {
            Note = DefinedHere(alias, aliasPosition),
        };

    public static Message IndirectByNumber(long number, string name) =>
        new Message(Code.IndirectByNumber,
            $"{Number(number)} selects {name}, the register that IS points at, and no register of its own",
            $"only registers 0 to 11 (hex 0B) can be named directly; if {name} is meant, write {name}").Over(Extent.Expression);

    public static RelatedNote DefinedHere(string name, int position) => new(position, $"{Quoted(name)} is defined here");

    public static Message UnknownUnary(IReadOnlyList<string> letters) =>
        new(Code.OperandSyntax, $"'^' must be followed by {OneOf(letters)}");

    public static Message LongCharacterConstant() =>
        new(Code.OperandSyntax, "a character constant holds exactly one character", "text goes in double quotes, after .BYTE");

    public static Message StringInExpression() =>
        new Message(Code.OperandSyntax, "in .BYTE, double quotes make a string, which must be a whole operand",
            "to calculate with a character, use a single quote: 'A+1").Over(Extent.Operand);

    private static string NumberHint(string name, long value) => char.IsAsciiHexDigit(name[0])
        ? $"a number starts with a digit: write 0{name} for the hexadecimal number"
        : $"if that number is meant, write ^H0{value:X}; the character is '{name}";
}
