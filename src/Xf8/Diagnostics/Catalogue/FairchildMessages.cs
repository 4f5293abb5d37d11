using Xf8.Text;
using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults against rules that only Fairchild's language has.</summary>
internal static class FairchildMessages
{
    public static Message CharacterCount() =>
        new(Code.OperandSyntax, "a character constant in an expression holds one or two characters",
            "longer text is a whole operand of DC");

    public static Message TextTooLong(int length, int room) =>
        new Message(Code.IllegalOperand, $"this takes {Count(length, "byte")}, but the length is {Decimal(room)}")
            .Over(Extent.Expression);

    public static Message BlankEndsOperand() =>
        new Message(Code.Ignored,
            "this is a comment, because a blank ends the operand", "if it belongs to the operand, remove the blanks")
            .Over(Extent.Line);
}
