using System.Text;
using Xf8.Text;
using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults against the rules of extended X8, and the hints that lead a plain program to it.</summary>
internal static class ExtendMessages
{
    public const string ComesFirst = ".EXTEND must stand above the program's first statement";

    public const string LineRunsTwice =
        "this line is assembled more than once; use a local symbol such as $1 in a macro or a repeat, and .ONCE in an included file";

    private const string PointAtIt = "write S here, with IS pointing at the register: use LISU and LISL, or LR IS,A";

    public static string Hint(string form) => $"for {form}, put .EXTEND above the first statement";

    public static string After(string? earlier, string hint) =>
        earlier is null ? hint : earlier.EndsWith('?') ? $"{earlier} Or, {hint}" : $"{earlier}; or, {hint}";

    public static Message WithHint(Message message, string form) => message with { Hint = After(message.Hint, Hint(form)) };

    public static Message WrongKindOfOperand(string pseudoOp, string wanted) =>
        new Message(Code.OperandSyntax, $"{Quoted(pseudoOp)} takes {wanted}").Over(Extent.Operand);

    public static Message NameExpected(string what) =>
        new Message(Code.OperandSyntax, $"expected a name for {what}, made of letters, digits and '_'").Over(Extent.Operand);

    public static Message ParameterTwice(string name) => new(Code.MultipleLabel, $"the macro already has a parameter {Quoted(name)}");

    public static Message ArgumentMissing(string macro, string parameter) =>
        new Message(Code.OperandMissing, $"{Quoted(macro)} needs an argument for {Quoted(parameter)}, which has no default")
            .Over(Extent.Character);

    public static Message LocalMacroName() => new(Code.IllegalLabel, "a local symbol cannot name a macro; use a regular name");

    public static Message MacroDefinedTwice(string name, int firstPosition) =>
        new(Code.MultipleLabel, $"the macro {Quoted(name)} is already defined", "if its file is included twice, put .ONCE in it")
        {
            Note = new RelatedNote(firstPosition, "the first definition is here"),
        };

    public static Message MacroNamesSymbol(string name, int symbolPosition) =>
        new(Code.MultipleLabel, $"{Quoted(name)} is already a symbol, so it cannot name a macro")
        {
            Note = symbolPosition < 0 ? null : X8Messages.DefinedHere(name, symbolPosition),
        };

    public static Message WrongCloser(string found, string opener, string closer) =>
        new(Code.BadNesting, $"the open {opener} ends with {closer}, not with {found}");

    public static Message AfterElse(string word) => new(Code.BadNesting, $"this {word} follows .ELSE, which must be the last branch");

    public static Message EndInIncludedFile(string includer) =>
        new(Code.UnreadFile, $".END ends the program here, so the rest of {Quoted(includer)} is not read",
            "an included file needs no .END");

    public static Message PastEndOfFile(long count, int left, int skipped) =>
        new Message(Code.IllegalOperand,
            $"{Number(count)} is past the end of the file, which has {Count(left, "byte")}"
                + (skipped == 0 ? "" : $" after the {Decimal(skipped)} skipped")).Over(Extent.Expression);

    public static Message NoSuchRegister(long number, int highest) =>
        new Message(Code.RegisterValue, $"there is no register {Number(number)}; the last is {Number(highest)}")
            .Over(Extent.Expression);

    public static Message RegisterOutOfReach(long number) =>
        new Message(Code.RegisterValue, $"an instruction cannot name register {Number(number)}; it reaches 0 to 11 (hex B)", PointAtIt)
            .Over(Extent.Expression);

    public static Message CodeTooLarge(long last) =>
        new Message(Code.IllegalOperand, $"the last character would get the code {Number(last)}, which does not fit in a byte")
            .Over(Extent.Expression);

    public static Message WithoutCode(Rune character) =>
        new Message(Code.IllegalOperand, $"{Character(character)} is outside ASCII, and has no code",
            PlainForm(character) ?? "give it one with .CHARMAP").Over(Extent.Character);

    public static Message AssertionFails(string? text) =>
        new Message(Code.UserError, string.IsNullOrEmpty(text) ? "this assertion is false" : text).Over(Extent.Expression);

    public static Message ErrorReached(string text) => ProgramMessages.UserError(text == "" ? ".ERROR is reached" : text);
}
