namespace Xf8.Text;

internal static class ByteSpans
{
    /// <summary>The text up to a mark, or all of it if there is none.</summary>
    public static ReadOnlySpan<byte> Before(this ReadOnlySpan<byte> text, byte mark)
    {
        int index = text.IndexOf(mark);
        return index < 0 ? text : text[..index];
    }

    /// <summary>The same, for the first of several marks.</summary>
    public static ReadOnlySpan<byte> Before(this ReadOnlySpan<byte> text, ReadOnlySpan<byte> marks)
    {
        int index = text.IndexOfAny(marks);
        return index < 0 ? text : text[..index];
    }
}
