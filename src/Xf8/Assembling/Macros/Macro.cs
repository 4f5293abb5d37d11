using Xf8.Text;

namespace Xf8.Assembling.Macros;

/// <summary>The part of a line that an argument replaces.</summary>
internal readonly record struct Slot(int Offset, int Length, int Argument);

/// <summary>Adds the slots of a line, from left to right.</summary>
internal delegate void SlotFinder(ReadOnlySpan<byte> line, List<Slot> slots);

/// <summary>Lines of text with slots for arguments.</summary>
internal sealed class Macro
{
    public Macro(string name, int position, List<Statement> body, SourceSet sources, SlotFinder findSlots)
    {
        Name = name;
        Position = position;
        FindSlots = findSlots;
        Lines = new MacroLine[body.Count];
        List<Slot> slots = [];
        for (int i = 0; i < Lines.Length; i++)
        {
            SourceText text = sources.TextAt(body[i].Start);
            ReadOnlyMemory<byte> code = text.CodeOfLine(body[i].Start);
            slots.Clear();
            findSlots(code.Span, slots);
            Lines[i] = new MacroLine(text, body[i].Start, code, [.. slots]);
        }
    }

    public string Name { get; }

    public int Position { get; }

    public MacroLine[] Lines { get; }

    public SlotFinder FindSlots { get; }
}

internal sealed class MacroLine(SourceText text, int position, ReadOnlyMemory<byte> code, Slot[] slots)
{
    public SourceText Text => text;

    public int Position => position;

    public ReadOnlySpan<byte> Code => code.Span;

    public Slot[] Slots => slots;

    /// <summary>For a line with no slots: its statement, for as long as the syntax is <see cref="ParsedSyntax"/>.</summary>
    public ExpandedLine? Parsed { get; set; }

    public int ParsedSyntax { get; set; }

    /// <summary>Where a byte of the expanded line came from: an offset in an argument, or else in the line as written.</summary>
    public (int? Argument, int Offset) Trace(int offset, byte[][] arguments)
    {
        foreach (Slot slot in slots)
        {
            if (offset < slot.Offset)
            {
                break;
            }

            int length = arguments[slot.Argument].Length;
            if (offset < slot.Offset + length)
            {
                return (slot.Argument, offset - slot.Offset);
            }

            offset += slot.Length - length;
        }

        return (null, offset);
    }
}
