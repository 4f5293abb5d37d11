using Xf8.Text;
using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults in the shape of a whole program: its layout, its conditionals and its end.</summary>
internal static class ProgramMessages
{
    public static Message PastEndOfMemory(long excess, long lastAddress) =>
        new Message(Code.IllegalOperand, $"this runs {Count(excess, "byte")} past {Address(lastAddress)}, the last address")
            .Over(Extent.Expression);

    public static Message Overlap(int address, int? earlierSection) =>
        new(Code.Overlap, $"address {Address(address)} is already filled; these bytes replace the earlier ones")
        {
            Note = earlierSection is null
                ? null
                : new RelatedNote(earlierSection.Value, "the earlier bytes belong to the section that starts here"),
            Extent = Extent.Expression,
        };

    public static Message OverlapRefused(Message overlap) =>
        overlap with { Code = Code.BadOrigin, Text = overlap.Text[..overlap.Text.IndexOf(';')] };

    public static Message NoOrigin() =>
        new Message(Code.BadOrigin, "these bytes have no address, since no ORG comes before them in their segment")
            .Over(Extent.Expression);

    public static Message AddressBeforeOrigin() =>
        new(Code.BadOrigin, "this place has no address, since no ORG comes before it in its segment");

    public static Message GoesBack(long address, int end) =>
        new(Code.BadOrigin, $"the origin goes back to {Address(address)}, but the output has already reached {Address(end)}",
            "shorten the code above, or put the parts in the order of their addresses");

    public static Message OtherProcessor(string name, string own) =>
        new Message(Code.WrongProcessor, $"the processor {Quoted(name)} is not supported; xf8 assembles for the {own} alone")
            .Over(Extent.Operand);

    public static Message UserError(string text) => new(Code.UserError, text);

    public static Message UnclosedConditional(string closer, string where) =>
        new(Code.UnclosedConditional, $"this conditional is still open at the end of the {where}; close it with {closer}");

    public static Message StrayCloser(string closer) => new(Code.MissingOperator, $"{closer} has no conditional to close");

    public static Message ConditionalsTooDeep(int limit) =>
        new(Code.TooComplex, $"conditionals nest more than {Decimal(limit)} deep");

    public static Message NoEnd(string end, bool isSkipping) => new(
        Code.NoEnd,
        isSkipping
            ? $"no {end} statement is reached, because a conditional hides the last lines"
            : $"the program has no {end} statement; add one as its last line");

    public static Message UnreadFiles(string end, string file, int others) =>
        new(Code.UnreadFile,
            $"{end} ends the program here, so '{file}' {(others == 0 ? "is" : $"and {Count(others, "more file")} are")} not read",
            $"only the last file should have {end}");

    public static Message OutOfMemory() => new(Code.LimitExceeded, "the work needs more memory than the system allows");

    public static Message LimitExceeded(int limit, string what) =>
        new(Code.LimitExceeded, $"the program passes the limit of {Decimal(limit)} {what}");
}
