using Xf8.Processors.F8;

namespace Xf8.Simulation.Checks;

/// <summary>A byte of which some bits may be anything.</summary>
internal readonly record struct PartialByte(int Value, int Undefined)
{
    private int Least => Value & ~Undefined;

    private int Most => Value | Undefined;

    /// <summary>The bits and the flags of a result that may depend on undefined bits.</summary>
    /// <param name="effect">The operation.</param>
    /// <param name="a">The accumulator.</param>
    /// <param name="operand">The other byte, the count of a shift, or the carry for LNK.</param>
    /// <param name="isSameValue">The two are copies of one byte.</param>
    public static (int Bits, int Flags) Apply(Effect effect, PartialByte a, PartialByte operand, bool isSameValue)
    {
        int either = a.Undefined | operand.Undefined;
        int bits = effect switch
        {
            Effect.And => either & a.Most & operand.Most,
            Effect.Or => either & ~a.Least & ~operand.Least,
            Effect.Xor => isSameValue ? 0 : either,
            Effect.Complement => a.Undefined,
            Effect.ShiftLeft => (byte)(a.Undefined << operand.Value),
            Effect.ShiftRight => a.Undefined >> operand.Value,

            // Adding a byte to itself is the F8's way to shift it into the carry.
            Effect.Add when isSameValue => a.Undefined << 1,
            Effect.Add or Effect.AddCarry => UndefinedSum(a, operand, carry: 0),
            Effect.Increment => UndefinedSum(a, default, carry: 1),
            Effect.Compare => UndefinedSum(a with { Value = a.Value ^ 0xFF }, operand, carry: 1),
            _ => 0x1FF,
        };
        int result = effect == Effect.Compare ? operand.Value - a.Value : Alu.Apply(effect, a.Value, operand.Value, operand.Value & 1);
        bool isSum = effect is Effect.Add or Effect.AddCarry or Effect.AddDecimal or Effect.Increment or Effect.Compare;
        bool differsSurely = effect == Effect.Compare ? ((a.Value ^ operand.Value) & ~either) != 0 : (byte)(result & ~bits) != 0;
        int flags = (bits & 0x80) == 0 ? 0 : Alu.Sign;
        flags |= (bits & 0x100) == 0 ? 0 : Alu.Carry;
        flags |= (byte)bits == 0 || differsSurely ? 0 : Alu.Zero;
        flags |= isSum && bits >= 0x80 ? Alu.Overflow : 0;
        return ((byte)bits, flags);
    }

    /// <summary>A carry can reach only the bits in which the least and the greatest sum differ. Bit 8 is the carry out.</summary>
    private static int UndefinedSum(PartialByte first, PartialByte second, int carry) =>
        first.Undefined | second.Undefined | ((first.Least + second.Least + carry) ^ (first.Most + second.Most + carry));
}
