using System.Text;
using Xf8.Text;
using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults in the form of an operand.</summary>
internal static class OperandMessages
{
    public static Message Missing(string operation, string wanted) =>
        new Message(Code.OperandMissing, $"an operand is missing: {Quoted(operation)} takes {wanted}").Over(Extent.Character);

    public static Message Extra(string operation, string wanted, bool looksLikeComment) =>
        new Message(Code.OperandSyntax, $"no operand belongs here: {Quoted(operation)} takes {wanted}",
            looksLikeComment ? "a comment starts with ';'" : null).Over(Extent.Operands);

    public static Message ValueExpectedAtEnd() =>
        new Message(Code.OperandSyntax, "the expression stops where a number, a symbol or a bracket should follow")
            .Over(Extent.Character);

    public static Message ValueExpected(Rune found, string? hint) =>
        new(Code.OperandSyntax, $"expected a number, a symbol or a bracket, but found {Character(found)}", hint ?? PlainForm(found));

    public static Message OperatorExpected(Rune found, string? hint) =>
        new(Code.OperandSyntax, $"expected an operator, a comma or the end of the operand, but found {Character(found)}",
            hint ?? PlainForm(found));

    public static Message UnclosedBracket(char open, char close) =>
        new(Code.BadNesting, $"this '{open}' is never closed; add a '{close}'");

    public static Message UnopenedBracket(char open, char close) =>
        new(Code.BadNesting, $"this '{close}' has no '{open}' before it");

    public static Message BracketsTooDeep(int limit) =>
        new(Code.TooComplex, $"brackets nest more than {Decimal(limit)} deep", "give part of the expression a name of its own");

    public static Message DigitOutsideRadix(char digit, int radix, string? hint)
    {
        string digits = radix switch
        {
            2 => "a binary digit (0 or 1)",
            8 => "an octal digit (0 to 7)",
            10 => "a decimal digit (0 to 9)",
            16 => "a hexadecimal digit (0 to 9, A to F)",
            _ => $"a digit in radix {Decimal(radix)}",
        };
        return new Message(Code.DigitOutsideRadix, $"'{digit}' is not {digits}", hint).Over(Extent.Character);
    }

    public static Message ConstantTooLarge(string constant, int bits) =>
        new(Code.IllegalOperand, $"the constant {Quoted(constant)} does not fit in {Decimal(bits)} bits");

    public static Message NotAscii(Rune character) =>
        new(Code.IllegalOperand, $"{Character(character)} is outside ASCII; write its byte as a number", PlainForm(character));

    public static Message CharacterMissing() => new(Code.OperandSyntax, "a character must follow the quote");

    public static Message DigitsMissing() =>
        new Message(Code.OperandSyntax, "there are no digits between the quotes").Over(Extent.Character);

    public static Message UnclosedString(char quote, ReadOnlySpan<byte> rest) =>
        new Message(Code.OperandSyntax, $"this string is never closed; end it with {quote}{Aside(rest)}").Over(Extent.Line);

    public static Message UnclosedConstant(ReadOnlySpan<byte> rest) =>
        new(Code.OperandSyntax, $"a quote must follow the digits of this constant{Aside(rest)}");

    private static string Aside(ReadOnlySpan<byte> text) => Typography(Encoding.UTF8.GetString(text));
}
