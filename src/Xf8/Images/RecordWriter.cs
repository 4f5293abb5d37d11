namespace Xf8.Images;

/// <summary>Builds the text of a record format.</summary>
internal sealed class RecordWriter
{
    private readonly ByteBuffer buffer = new(4096);

    public void Text(ReadOnlySpan<byte> text) => buffer.Write(text);

    public void Repeat(byte character, int count)
    {
        buffer.Take(count).Fill(character);
    }

    public void HexDigit(int value) => Repeat("0123456789ABCDEF"u8[value & 0xF], 1);

    /// <summary>Writes two digits for each byte, and returns the sum of the bytes.</summary>
    public int Hex(params ReadOnlySpan<byte> bytes)
    {
        Convert.TryToHexString(bytes, buffer.Take(bytes.Length * 2), out _);
        int sum = 0;
        foreach (byte value in bytes)
        {
            sum += value;
        }

        return sum;
    }

    public byte[] ToArray() => buffer.Written.ToArray();
}
