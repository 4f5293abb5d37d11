using System.Runtime.CompilerServices;

namespace Xf8.Processors.F8;

/// <summary>The arithmetic of the F8. Each result holds its byte in bits 0 to 7 and the four flags of W in bits 8 to 11.</summary>
internal static class Alu
{
    public const int Sign = 1, Carry = 2, Zero = 4, Overflow = 8, AllFlags = 0xF, InterruptsEnabled = 0x10;

    /// <summary>The sign flag is set when a result is not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Logic(int result) => result | (((~result >> 7) & Sign) << 8) | (result == 0 ? Zero << 8 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Add(int first, int second, int carry = 0)
    {
        int sum = first + second + carry;
        return Logic(sum & 0xFF) | ((sum & 0x100) << 1) | (OverflowBit(first, second, sum) << 4);
    }

    /// <summary>Bit 7 is set if the sum's sign differs from that of both operands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OverflowBit(int first, int second, int sum) => (first ^ sum) & (second ^ sum) & 0x80;

    public static int FlagsOf(int result) => result >> 8;

    /// <summary>The flags are those of the binary sum. Then each digit that gave no carry has ten added, within the digit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AddDecimal(int first, int second)
    {
        int sum = Add(first, second);
        int low = (first & 0xF) + (second & 0xF) > 0xF ? sum : sum + 0x0A;
        int high = first + second > 0xFF ? sum : sum + 0xA0;
        return (sum & ~0xFF) | (high & 0xF0) | (low & 0x0F);
    }

    /// <summary>The result of an effect on A, for all but the time-critical.</summary>
    public static int Apply(Effect effect, int a, int operand, int carry) => effect switch
    {
        Effect.Add => Add(a, operand),
        Effect.AddDecimal => AddDecimal(a, operand),
        Effect.And => Logic(a & operand),
        Effect.Or => Logic(a | operand),
        Effect.Xor => Logic(a ^ operand),
        Effect.Compare => (Add(operand, a ^ 0xFF, 1) & ~0xFF) | a,
        Effect.Complement => Logic(a ^ 0xFF),
        Effect.Increment => Add(a, 1),
        Effect.AddCarry => Add(a, 0, carry),
        Effect.ShiftLeft => Logic((a << operand) & 0xFF),
        Effect.ShiftRight => Logic(a >> operand),
        _ => throw new ArgumentOutOfRangeException(nameof(effect)),
    };
}
