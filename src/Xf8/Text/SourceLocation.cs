namespace Xf8.Text;

/// <summary>
/// A span within one line, as people name it. Lines and columns count from 1, and every character is one column.
/// It is empty only at the end of a line, and never splits a character.
/// </summary>
internal readonly record struct SourceLocation(SourceText Text, int Line, int LineOffset, int Offset)
{
    /// <summary>No span has more bytes, since a line may have millions and a message in each.</summary>
    public const int LongestSpan = 1024;

    public Extent Extent { get; init; }

    /// <summary>The span's length in bytes, where that is known. It then overrides <see cref="Extent"/>.</summary>
    public int? KnownLength { get; init; }

    public string File => Text.Name;

    public int Column => SourceText.CountCharacters(Text.Bytes.AsSpan(LineOffset..Offset)) + 1;

    /// <summary>The column after the span's last character.</summary>
    public int EndColumn => Column + SourceText.CountCharacters(Content);

    /// <summary>The offset after the span's last byte. It is worked out each time that it is asked for.</summary>
    public int EndOffset
    {
        get
        {
            ReadOnlySpan<byte> ahead = Text.Bytes.AsSpan(Offset, Math.Min(Text.Bytes.Length - Offset, LongestSpan));
            int limit = Offset + ahead.Before("\r\n"u8).Length;
            if (limit == Offset)
            {
                return Offset;
            }

            var scanner = new LineScanner(Text.Code.AsSpan(LineOffset..limit), 0) { Index = Offset - LineOffset };
            int end = KnownLength is null ? LineOffset + Text.Lexer.EndOf(scanner, Extent) : Offset + KnownLength.Value;
            return Text.NextBoundary(Math.Clamp(end, Offset + 1, limit));
        }
    }

    public ReadOnlySpan<byte> Content => Text.Bytes.AsSpan(Offset..EndOffset);

    /// <summary>The same span without the blanks that it may start with.</summary>
    public SourceLocation Trimmed()
    {
        int blanks = Math.Max(Content.IndexOfAnyExcept(" \t"u8), 0);
        return this with { Offset = Offset + blanks, KnownLength = KnownLength - blanks };
    }

    public override string ToString() => $"{File}:{Line}:{Column}";
}
