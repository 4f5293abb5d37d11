using System.Text;

namespace Xf8.Text;

/// <summary>Every text of one assembly, laid end to end so that one integer, a position, names any place in them.</summary>
internal sealed class SourceSet(Lexer? lexer = null)
{
    public const int Nowhere = -1;

    private readonly List<SourceText> texts = [];
    private readonly List<int> starts = [];

    public int Size { get; private set; }

    public SourceText Add(SourceFile file)
    {
        byte[] bytes = SourceDecoder.Decode(file.Content, out bool isSingleByte);
        return Add(new SourceText(file.Name, bytes, Size) { IsSingleByte = isSingleByte, Lexer = lexer });
    }

    /// <summary>Adds a line that a macro made of the one at a position.</summary>
    public SourceText AddExpansion(byte[] line, SourceText origin, int position, bool isSingleByte) =>
        Add(new SourceText(origin.Name, line, Size)
        {
            Origin = origin.Origin ?? origin,
            OriginPosition = origin.Origin is null ? position : origin.OriginPosition,
            IsSingleByte = isSingleByte,
            Lexer = lexer,
        });

    public SourceText TextAt(int position)
    {
        int found = starts.BinarySearch(position);
        return texts[found >= 0 ? found : ~found - 1];
    }

    /// <summary>The span of the token that starts at a position.</summary>
    public SourceLocation Locate(int position) => Locate(position, Extent.Token);

    public SourceLocation Locate(int position, Extent extent) => TextAt(position).Locate(position, extent);

    public ReadOnlySpan<byte> RestOfLine(int position)
    {
        SourceText text = TextAt(position);
        return text.LineAt(position - text.Start, out _);
    }

    public byte ByteBefore(int position)
    {
        SourceText text = TextAt(position);
        return position > text.Start ? text.Bytes[position - text.Start - 1] : default;
    }

    /// <summary>The run of characters of one class that starts at a position, as it was typed.</summary>
    public string WordAt(int position, CharacterClass characters)
    {
        SourceText text = TextAt(position);
        var scanner = new LineScanner(text.Bytes.AsSpan(position - text.Start), position);
        return Encoding.UTF8.GetString(scanner.Take(characters));
    }

    private SourceText Add(SourceText text)
    {
        texts.Add(text);
        starts.Add(Size);

        // The end of a text is a place too.
        Size += text.Bytes.Length + 1;
        return text;
    }
}
