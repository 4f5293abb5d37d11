using Xf8.Dialects;
using Xf8.Images;

namespace Xf8.Analysis;

/// <summary>Lays source lines out in columns.</summary>
internal sealed class SourceWriter(SourceStyle style, int linesExpected)
{
    private const int OperatorColumn = 12, OperandColumn = 20, CommentColumn = 44;

    private readonly ByteBuffer text = new((linesExpected + 16) * 64);
    private int lineStart;

    public byte[] ToBytes() => text.Written.ToArray();

    public void Comment(string words) => text.WriteText($"{style.CommentLine} {words}\n");

    public void Blank() => text.Write(text.Written.EndsWith("\n\n"u8) ? default : "\n"u8);

    public void Line(string label, string word, string operands, int? address = null, ReadOnlySpan<byte> bytes = default)
    {
        lineStart = text.Length;
        text.WriteText(label);
        Field(OperatorColumn, word);
        if (operands.Length > 0)
        {
            Field(OperandColumn, operands);
        }

        if (address is not null)
        {
            Field(CommentColumn, style.CommentMark);
            text.WriteHex(address.Value, 4);
            for (int i = 0; i < bytes.Length; i++)
            {
                text.WriteSpaces(i == 0 ? 2 : 1);
                text.WriteHex(bytes[i], 2);
            }
        }

        text.Write("\n"u8);
    }

    private void Field(int column, string content)
    {
        text.WriteSpaces(Math.Max(column - (text.Length - lineStart), 1));
        text.WriteText(content);
    }
}
