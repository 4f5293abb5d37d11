using System.Runtime.CompilerServices;
using Xf8.Processors.F8;

namespace Xf8.Simulation;

/// <summary>
/// Most flags are never read, so the inner loop keeps the latest result and looks its flags up on demand. A result is its byte,
/// with the carry in bit 8 and the overflow in bit 9; so that of a logical operation is just its byte.
/// </summary>
[InlineArray(FirstGiven + Alu.AllFlags + 1)]
internal struct LazyFlags
{
    /// <summary>From here on the table holds flags that came from W, since no result is both zero and negative.</summary>
    private const int FirstGiven = 0x400;

    private byte first;

    /// <summary>Each processor holds a table of its own, which its inner loop reaches with no pointer and no check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(int result) => Unsafe.Add(ref first, (uint)result);

    public static int Given(int flags) => FirstGiven + (flags & Alu.AllFlags);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Add(int first, int second, int carry = 0)
    {
        int sum = first + second + carry;
        return sum | (Alu.OverflowBit(first, second, sum) << 2);
    }

    /// <summary>Turns a result of the <see cref="Alu"/> into one of these.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int From(int result) => Given(Alu.FlagsOf(result));

    public static LazyFlags MakeTable()
    {
        LazyFlags table = default;
        for (int result = 0; result <= FirstGiven + Alu.AllFlags; result++)
        {
            int carries = ((result & 0x100) == 0 ? 0 : Alu.Carry) | ((result & 0x200) == 0 ? 0 : Alu.Overflow);
            table[result] = (byte)(result >= FirstGiven ? result - FirstGiven : Alu.FlagsOf(Alu.Logic(result & 0xFF)) | carries);
        }

        return table;
    }
}
