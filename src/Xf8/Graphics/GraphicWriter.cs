using System.Text;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;

namespace Xf8.Graphics;

/// <summary>Writes a graphic as source that a program can include: it sets no radix, origin or processor, and has no end.</summary>
internal sealed class GraphicWriter
{
    /// <summary>With these, the operands end within a card's 72 columns.</summary>
    private const int BytesPerLine = 8, OperatorColumn = 16, OperandColumn = 24;

    private const int WidestSketch = 32;

    private readonly StringBuilder text = new();
    private readonly Graphic graphic;
    private readonly Language language;
    private readonly GraphicNames names;

    private GraphicWriter(Graphic graphic, Language language, GraphicNames names)
    {
        this.graphic = graphic;
        this.language = language;
        this.names = names;
    }

    private SourceStyle Style => names.Style;

    public static byte[] Write(Graphic graphic, Language language, GraphicNames names)
    {
        var writer = new GraphicWriter(graphic, language, names);
        writer.WriteSizes();
        writer.WritePixels();
        writer.WritePalettes();
        return Encoding.ASCII.GetBytes(writer.text.ToString());
    }

    private void WriteSizes()
    {
        string cells = graphic.IsSheet ? $"{Phrase.Count(graphic.CellCount, "cell")} of " : "";
        Comment($"Made by xf8 gfx: {cells}{graphic.Cell} pixels, {Phrase.Count(graphic.BitsPerPixel, "bit")} each.");
        Equate(names.Width, graphic.Cell.Width);
        Equate(names.Height, graphic.Cell.Height);
        Equate(names.Size, graphic.BytesPerCell);
        if (graphic.IsSheet)
        {
            Equate(names.Count, graphic.CellCount);
        }
    }

    private void WritePixels()
    {
        for (int i = 0; i < graphic.Rows.Count; i++)
        {
            if (i % graphic.Cell.Height == 0)
            {
                text.Append('\n');
            }

            Bytes(i == 0 ? names.Label : "", graphic.Pack(graphic.Rows[i]), Sketch(graphic.Rows[i]));
        }
    }

    private void WritePalettes()
    {
        if (graphic.Palettes.Length > 0)
        {
            text.Append('\n');
            Bytes(names.Palettes, graphic.Palettes, comment: "");
        }
    }

    /// <summary>A narrow row is shown beside its bytes.</summary>
    private string Sketch(byte[] row)
    {
        string marks = graphic.BitsPerPixel == 1 ? ".#" : ".BRG";
        return row.Length > WidestSketch ? "" : string.Concat(row.Select(value => marks[value]));
    }

    private void Equate(string name, int value)
    {
        // X8 and AS have a radix that the program may have changed.
        string number = language switch
        {
            Language.X8 => $"^D{value}",
            Language.As => Style.Hex(value, value > byte.MaxValue ? 4 : 2),
            _ => Phrase.Decimal(value),
        };
        Line(name, Style.Equate, number, comment: "");
    }

    private void Bytes(string label, byte[] bytes, string comment)
    {
        string radix = language == Language.X8 ? "^H" : "";
        foreach ((int index, byte[] part) in bytes.Chunk(BytesPerLine).Index())
        {
            Line(index == 0 ? label : "", Style.Bytes, string.Join(',', part.Select(value => radix + Style.Hex(value, 2))), comment);
        }
    }

    private void Comment(string words) => text.Append(Style.CommentLine).Append(' ').Append(words).Append('\n');

    private void Line(string label, string word, string operands, string comment)
    {
        string start = $"{label} ".PadRight(OperatorColumn) + $"{word} ".PadRight(OperandColumn - OperatorColumn);
        text.Append(start).Append(operands);
        if (comment.Length > 0)
        {
            // X8 writes a byte with two digits or three, and the sketch must line up.
            int width = language == Language.X8 ? "^H0FF,".Length * (operands.AsSpan().Count(',') + 1) : 0;
            text.Append(' ', Math.Max(width - operands.Length, 1)).Append(" ; ").Append(comment);
        }

        text.Append('\n');
    }
}
