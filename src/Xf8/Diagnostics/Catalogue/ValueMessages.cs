using Xf8.Text;
using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Operands that are well formed, but whose value does not suit their place.</summary>
internal static class ValueMessages
{
    public static Message DoesNotFit(long value, string place, long lowest, long highest) =>
        new Message(Code.IllegalOperand,
            $"{Number(value)} does not fit in {place}, which holds {Decimal(lowest)} to {Number(highest)}")
            .Over(Extent.Expression);

    public static Message Cut(long value, string place, long kept) =>
        new Message(Code.ValueCut, $"{Number(value)} does not fit in {place}, and is cut to {Number(kept)}").Over(Extent.Expression);

    public static Message BadAlignment(long boundary) =>
        new Message(Code.IllegalOperand, $"code cannot be aligned to {Number(boundary)}; the boundary is a count of bytes, 1 or more")
            .Over(Extent.Expression);

    public static Message UnmappedCharacter() =>
        new Message(Code.IllegalOperand, "this holds a character that CHARSET has left without a code").Over(Extent.Expression);

    public static Message DivisionByZero() => new(Code.IllegalOperand, "this divides by zero");

    public static Message FieldOutOfRange(string mnemonic, long value, string allowed, string? hint) =>
        new Message(Code.IllegalOperand, $"{mnemonic} takes {allowed}, not {Number(value)}", hint).Over(Extent.Expression);

    public static Message NoSuchScratchpad(long value) =>
        new Message(Code.RegisterValue, $"an instruction cannot name register {Number(value)}; it takes 0 to 11 (hex B), S, I or D",
            value is > 14 and < 64 ? "point IS at the register with LISU and LISL, then use S" : null).Over(Extent.Expression);

    public static Message NoSuchMove(string destination, string source, string hint) =>
        new Message(Code.RegisterValue, $"LR cannot load {destination} from {source}", hint).Over(Extent.Operands);

    public static Message BranchTooFar(int displacement)
    {
        string direction = displacement > 0 ? "forward" : "back";
        int reach = displacement > 0 ? 127 : 128;
        int distance = Math.Abs(displacement);
        return new Message(Code.BranchRange,
            $"the target is {Count(distance - reach, "byte")} too far: "
                + $"{Decimal(distance)} {direction}, where a branch reaches {Decimal(reach)}",
            "use JMP, which reaches any address but changes A").Over(Extent.Expression);
    }

    public static Message TimerCountTooLarge(long count, int highest) =>
        new Message(Code.IllegalOperand, $"the timer counts up to {Number(highest)}, not {Number(count)}").Over(Extent.Expression);
}
