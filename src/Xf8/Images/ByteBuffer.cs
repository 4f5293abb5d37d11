using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Images;

/// <summary>Bytes in the making. A listing is a great many short writes, which the framework's buffer writer is slow at.</summary>
/// <remarks>Forced inlining spares up to 5% of the instructions of a build with a listing.</remarks>
internal sealed class ByteBuffer(int capacity = 256)
{
    private byte[] bytes = GC.AllocateUninitializedArray<byte>(Math.Min(capacity, Limits.OutputBytes));

    /// <summary>It may be set back.</summary>
    public int Length { get; set; }

    public Span<byte> Written => bytes.AsSpan(0, Length);

    public ReadOnlyMemory<byte> Memory => bytes.AsMemory(0, Length);

    public void Clear() => Length = 0;

    public void Reserve(int count)
    {
        if (count > bytes.Length - Length)
        {
            byte[] larger = (long)Length + count <= Limits.OutputBytes
                ? GC.AllocateUninitializedArray<byte>(Math.Clamp(2 * Length, Length + count, Limits.OutputBytes))
                : throw new FatalException(ProgramMessages.LimitExceeded(Limits.OutputBytes, "bytes in one output or string"));
            Written.CopyTo(larger);
            bytes = larger;
        }
    }

    /// <summary>Takes the next bytes, which the caller must fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Take(int count)
    {
        if (count > bytes.Length - Length)
        {
            Reserve(count);
        }

        Length += count;
        return bytes.AsSpan(Length - count, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(char ascii) => Take(1)[0] = (byte)ascii;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<byte> text) => text.CopyTo(Take(text.Length));

    public void WriteText(ReadOnlySpan<char> text) => Encoding.UTF8.GetBytes(text, Take(Encoding.UTF8.GetByteCount(text)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteSpaces(int count) => Take(count).Fill((byte)' ');

    public void WriteDecimal(long number, int width)
    {
        Span<byte> digits = stackalloc byte[24];
        number.TryFormat(digits, out int length, default, CultureInfo.InvariantCulture);
        WriteSpaces(Math.Max(width - length, 0));
        Write(digits[..length]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteHex(long number, int fewestDigits, bool lowerCase = false)
    {
        Span<byte> digits = Take(Math.Max(fewestDigits, (BitOperations.Log2((ulong)number) / 4) + 1));
        for (int i = digits.Length - 1; i >= 0; i--)
        {
            digits[i] = (lowerCase ? "0123456789abcdef"u8 : "0123456789ABCDEF"u8)[(int)number & 0xF];
            number >>= 4;
        }
    }
}
