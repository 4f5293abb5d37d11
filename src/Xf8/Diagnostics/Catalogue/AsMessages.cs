using Xf8.Text;
using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults against rules that only the language of Macro Assembler AS has.</summary>
internal static class AsMessages
{
    public static Message FloatingPoint(string constant) => SyntaxMessages.Unsupported("floating-point number", constant);

    public static Message NotationOff(string constant, string notation) =>
        new(Code.OperandSyntax, $"{Quoted(constant)} is in the notation {notation}, which INTSYNTAX has turned off");

    public static Message BadEscape(string escape) =>
        new Message(Code.OperandSyntax, $"{Quoted(escape)} is not an escape", "a backslash is written \\\\").Over(escape);

    public static Message BadWord(string directive, string wanted) =>
        new Message(Code.OperandSyntax, $"{directive} takes {wanted}").Over(Extent.Operands);

    public static Message UnknownFunction(string name, string? hint) =>
        new(Code.UndefinedSymbol, $"the function {Quoted(name)} is not defined", hint);

    public static Message ArgumentCount(string name, int wanted, int given) => new(
        given < wanted ? Code.OperandMissing : Code.OperandSyntax,
        $"{Quoted(name)} takes {Count(wanted, "argument")}, not {Decimal(given)}");

    public static Message StringExpected(string name) =>
        new Message(Code.IllegalOperand, $"{Quoted(name)} needs a string here, not a number").Over(Extent.Expression);

    public static Message NotOneBit(long value) =>
        new(Code.IllegalOperand, $"BITPOS needs a value with one bit set, not {Number(value)}");

    public static Message MixedData() => new(Code.OperandSyntax, "a list either stores values or reserves room with '?', not both");

    public static Message NotStored() =>
        new(Code.Ignored, "these values are not stored, since only the CODE segment reaches the image", "'?' reserves room");

    public static Message TooMuchData() =>
        new Message(Code.IllegalOperand, "this list is larger than all of memory").Over(Extent.Expression);

    public static Message NeededInFirstPass() =>
        new Message(Code.TooLate, "this value decides which lines are assembled, so it cannot depend on a later line",
            "move the definition above this line").Over(Extent.Expression);

    public static Message NoCaseFits() => new(Code.Ignored, "no CASE fits this SWITCH, and it has no ELSECASE");

    public static Message AfterLastBranch(string word) =>
        new(Code.BadNesting, $"this {word} follows the branch that must be the last");

    public static Message UnmarkedComment() =>
        new Message(Code.UnmarkedComment, "this text is taken for a comment, although no ';' comes before it",
            "put ';' before it, or mend the operand").Over(Extent.Line);

    public static Message NoSuchSection(string name) => new(Code.IllegalOperand, $"no section around this line is {Quoted(name)}");

    public static Message NoSuchCodePage(string name) =>
        new Message(Code.UndefinedSymbol, $"the code page {Quoted(name)} is not defined").Over(Extent.Operands);

    public static Message DefinedTwice(string kind, string name) =>
        new(Code.MultipleLabel, $"the {kind} {Quoted(name)} is already defined");

    public static Message ClosesAnother(string named, string open) =>
        new(Code.BadNesting,
            $"this names {Quoted(named)}, but what it closes {(open.Length == 0 ? "has no name" : $"is {Quoted(open)}")}");

    public static Message DeclaredOnly(string name, string directive) =>
        new Message(Code.UndefinedSymbol, $"{directive} names {Quoted(name)}, but the section does not define it below this line")
            .Over(Extent.Operands);

    public static Message CodeInStructure() =>
        new(Code.BadNesting, "a structure only reserves room, so it cannot hold code or values", "'?' reserves room");

    public static Message SegmentInStructure() => new(Code.BadNesting, "the segment cannot change within a structure");

    public static Message NegativeCount(long count) =>
        new Message(Code.Ignored, $"a count of {Decimal(count)} repeats nothing").Over(Extent.Expression);

    public static Message NeverPopped() => new(Code.Ignored, "no POPV takes this value back");

    public static Message UserWarning(string text) => new(Code.UserWarning, text);

    public static Message UserFatal(string text) => new(Code.UserFatal, text);

    public static Message OverVariable(string name, bool asVariable, int firstPosition) =>
        new(Code.MultipleLabel,
            asVariable
                ? $"{Quoted(name)} is a constant, so SET cannot change it"
                : $"{Quoted(name)} is a variable, so only SET can change it")
        {
            Note = new RelatedNote(firstPosition, "the first definition is here"),
        };
}
