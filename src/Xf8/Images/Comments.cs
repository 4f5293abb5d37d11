namespace Xf8.Images;

/// <summary>Tells a comment from a record whose mark or line end is damaged.</summary>
internal static class Comments
{
    private const int FewestDigitsOfRecord = 8;

    public static bool HasMark(ReadOnlySpan<byte> text) => text is [(byte)';' or (byte)'#', ..] or [(byte)'/', (byte)'/', ..];

    /// <summary>Whether what follows a record's digits is a comment: text after a mark, or plain words after a blank.</summary>
    public static bool IsComment(ReadOnlySpan<byte> tail)
    {
        ReadOnlySpan<byte> text = tail.TrimStart(" \t"u8);
        if (!HasMark(text))
        {
            return text.Length < tail.Length && !HoldsRecord(text);
        }

        int blank = text.IndexOfAny(" \t"u8);
        return !HoldsRecord(blank < 0 ? text : text[..blank]);
    }

    /// <summary>A record without its comment, if that has a mark.</summary>
    public static ReadOnlySpan<byte> WithoutMarked(ReadOnlySpan<byte> record)
    {
        int mark = record.IndexOfAny(";#/"u8);
        return mark >= 0 && IsComment(record[mark..]) ? record[..mark].TrimEnd(" \t"u8) : record;
    }

    /// <summary>A record's digits without the comment that follows them.</summary>
    public static ReadOnlySpan<byte> Without(ReadOnlySpan<byte> digits)
    {
        int length = ImageReader.HexLength(digits);
        return IsComment(digits[length..]) ? digits[..length] : digits;
    }

    /// <summary>Whether there is a run of digits, or of BNPF's bits, that is too long for a word.</summary>
    public static bool HoldsRecord(ReadOnlySpan<byte> text)
    {
        int run = 0;
        for (int i = 0; i < text.Length && run < FewestDigitsOfRecord; i++)
        {
            run = char.IsAsciiHexDigit((char)text[i]) || text[i] is (byte)'N' or (byte)'P' ? run + 1 : 0;
        }

        return run == FewestDigitsOfRecord;
    }
}
