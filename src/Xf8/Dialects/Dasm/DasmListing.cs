using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Macros;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Forms;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Dialects.Dasm;

/// <summary>A listing in dasm's columns, which debuggers and editors parse.</summary>
internal sealed class DasmListing(DasmForm form)
{
    private const int BytesColumn = 31, MarkColumn = 42, LabelWidth = 10, BytesShown = 4, TabWidth = 8, UsualRow = 56;

    private readonly ByteBuffer output = new();
    private readonly Budget allowance = Budget.ForListing();
    private readonly ByteBuffer row = new(256);

    public ReadOnlyMemory<byte> Bytes => output.Memory;

    /// <summary>Adds a pass, whose lines must have been kept.</summary>
    public void Add(AssembledProgram program)
    {
        ReadOnlySpan<Line> lines = CollectionsMarshal.AsSpan(program.Lines);
        output.Reserve(Math.Min(lines.Length * UsualRow, Limits.OutputBytes - output.Length));
        var switches = new ListingSwitches();
        IReadOnlyList<Printout> printed = program.Printed;
        IReadOnlyList<Diagnostic> messages = program.Diagnostics;
        FileFrame? file = null;
        int nextMessage = 0;
        int nextPrintout = 0;
        for (int i = 0; i < lines.Length; i++)
        {
            ref readonly Line line = ref lines[i];
            switches.Obey(line);
            file = Announce(file, line.Frame.File, program.Passes);
            file = Announce(file, (line.Entered ?? line.Frame).File, program.Passes);
            for (; nextPrintout < printed.Count && printed[nextPrintout].Step <= i + 1; nextPrintout++)
            {
                output.WriteText(DisplayText.Safe(printed[nextPrintout].Text) + "\n");
            }

            for (; nextMessage < messages.Count && messages[nextMessage].Anchor?.Step <= i + 1; nextMessage++)
            {
                output.WriteText(form.Line(messages[nextMessage]) + "\n");
            }

            if (switches.IsOn(line.Frame))
            {
                WriteRow(program, line, i + 1 < lines.Length ? lines[i + 1].Placement : program.FinalPlacement);
            }
        }
    }

    private FileFrame Announce(FileFrame? last, FileFrame file, int pass)
    {
        if (file != last)
        {
            bool isNew = last is null || !last.IsWithin(file);
            output.WriteText(
                $"------- FILE {DisplayText.Safe(file.WrittenName)}{(isNew ? $" LEVEL {file.Depth + 1} PASS {pass}" : "")}\n");
        }

        return file;
    }

    private void WriteRow(AssembledProgram program, in Line line, Placement after)
    {
        SourceText text = program.Sources.TextAt(line.Position);
        var scanner = new LineScanner(text.CodeOfLine(line.Position).Span, line.Position);
        allowance.Spend(scanner.Line.Length);
        var fields = DasmFields.Take(ref scanner);
        ReadOnlySpan<byte> field = scanner.Line[fields.Operator];
        ReadOnlySpan<byte> name = DasmFields.NameIn(field, out ReadOnlySpan<byte> size);
        ReadOnlySpan<byte> code = program.CodeOf(line);
        bool showsCode = line.Kind is LineKind.Instruction or LineKind.Data or LineKind.Fill
            && !Ascii.EqualsIgnoreCase(name, "align"u8);
        Placement place = showsCode || line.Kind == LineKind.Binary ? line.Placement : after;

        row.Clear();
        row.WriteDecimal(line.Entered is null ? line.Number : 0, width: 7);
        row.Write(' ');
        row.Write(place.StoresNothing ? 'U' : ' ');
        row.WriteHex(place.Address, 4, lowerCase: true);
        row.Write(place.AddressState >= AddressState.Unknown ? " ????"u8 : default);
        PadTo(BytesColumn);
        if (line.Kind == LineKind.Assignment && fields.HasLabel && place == line.Placement && IsEquate(name))
        {
            WriteBytes(
                [(byte)(line.Value >> 24), (byte)(line.Value >> 16), (byte)(line.Value >> 8), (byte)line.Value],
                line.Value is >= 0 and <= 0xFFFF ? 2 : 0);
        }
        else if (showsCode)
        {
            // Storage that is not part of the image still shows its fill.
            long count = after.Address - place.Address;
            bool showsFill = code.IsEmpty && line.Kind == LineKind.Fill;
            WriteBytes(showsFill ? Repeat((byte)line.Value, (int)Math.Min(count, BytesShown + 1)) : code, 0);
        }

        PadTo(MarkColumn);
        bool isHidden = line.Kind == LineKind.Skipped || (line.Kind == LineKind.Conditional && line.Value == 0);
        row.Write(isHidden ? '-' : showsCode && after.Address - place.Address > BytesShown ? '*' : ' ');
        row.Write(scanner.Line[fields.Label]);
        PadTo(MarkColumn + 1 + LabelWidth);
        row.Write(' ');
        row.Write(field);
        row.Write(line.Kind == LineKind.Data && size.IsEmpty ? ImpliedSize(name) : default);
        row.Take(field.IsEmpty ? TabWidth - (row.Length % TabWidth) : 1).Fill(field.IsEmpty ? (byte)' ' : (byte)'\t');
        Span<byte> room = row.Take(scanner.Rest.Length);
        row.Length -= room.Length - DasmText.TakeCollapsed(ref scanner, room);
        if (line.Frame is not MacroFrame && !scanner.AtEnd)
        {
            row.Write('\t');
            row.Write(scanner.Rest);
        }

        WriteTabbed(text.AsSaved(row.Written.TrimEnd(" \t"u8)));
    }

    private static bool IsEquate(ReadOnlySpan<byte> name) => name is [(byte)'='] || Ascii.EqualsIgnoreCase(name, "equ"u8);

    private static byte[] Repeat(byte value, int count) => [.. Enumerable.Repeat(value, count)];

    private static ReadOnlySpan<byte> ImpliedSize(ReadOnlySpan<byte> name) =>
        Ascii.EqualsIgnoreCase(name, "byte"u8) || Ascii.EqualsIgnoreCase(name, "db"u8) ? ".b"u8
        : Ascii.EqualsIgnoreCase(name, "word"u8) || Ascii.EqualsIgnoreCase(name, "dw"u8) ? ".w"u8
        : Ascii.EqualsIgnoreCase(name, "long"u8) || Ascii.EqualsIgnoreCase(name, "dd"u8) ? ".l"u8
        : default;

    private void WriteBytes(ReadOnlySpan<byte> bytes, int first)
    {
        for (int i = first; i < bytes.Length && i < BytesShown; i++)
        {
            if (i > first)
            {
                row.Write(' ');
            }

            row.WriteHex(bytes[i], 2, lowerCase: true);
        }
    }

    private void PadTo(int column) => row.WriteSpaces(Math.Max(column - row.Length, 0));

    /// <summary>Two or more spaces that reach a tab stop become a tab.</summary>
    private void WriteTabbed(ReadOnlySpan<byte> text)
    {
        const ulong EachByte = 0x0101010101010101;
        Span<byte> tabbed = output.Take(text.Length);
        int length = 0;
        while (text.Length >= TabWidth)
        {
            // The eight columns up to a tab stop are searched as one number. As a span, they add 13% to a build's instructions.
            ulong columns = BinaryPrimitives.ReadUInt64LittleEndian(text);
            ulong tabs = columns ^ (EachByte * '\t');
            int firstTab = BitOperations.TrailingZeroCount((tabs - EachByte) & ~tabs & (EachByte << 7)) / 8;
            int lastSpaces = firstTab < TabWidth ? 0 : BitOperations.LeadingZeroCount(columns ^ (EachByte * ' ')) / 8;
            int taken = Math.Min(firstTab + 1, TabWidth);
            BinaryPrimitives.WriteUInt64LittleEndian(tabbed[length..], columns);
            length += taken;
            text = text[taken..];
            if (lastSpaces > 1)
            {
                length -= lastSpaces - 1;
                tabbed[length - 1] = (byte)'\t';
            }
        }

        output.Length -= tabbed.Length - length;
        output.Write(text);
        output.Write('\n');
    }
}
