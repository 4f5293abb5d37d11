using System.Runtime.InteropServices;
using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Macros;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Forms;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Listings;

/// <summary>The 1976 listing: address, bytes and source, with messages above their lines and the symbols at the end.</summary>
internal sealed class PagedListing
{
    private const int ByteColumns = 3;
    private const int ClockColumns = 7;
    private const int TitleLength = 32;
    private const int ContinuationIndent = 24;

    private readonly AssembledProgram program;
    private readonly ListingOptions options;
    private readonly List<Diagnostic> diagnostics;
    private readonly PageWriter pages;
    private readonly int digitBits;
    private readonly int addressWidth;
    private readonly int byteWidth;
    private readonly int sourceColumn;
    private readonly ListingSwitches switches = new();
    private readonly Budget allowance = Budget.ForListing();
    private readonly ByteBuffer row = new();
    private bool hasTitle;
    private int nextDiagnostic;

    private PagedListing(AssembledProgram program, ListingOptions options)
    {
        this.program = program;
        this.options = options;
        diagnostics = [.. program.Diagnostics.Where(diagnostic => !diagnostic.NeedsStrict)];
        digitBits = options.Octal ? 3 : 4;
        addressWidth = options.Octal ? 6 : 4;
        byteWidth = options.Octal ? 4 : 3;
        sourceColumn = addressWidth + (ByteColumns * byteWidth) + 2 + (options.Cycles ? ClockColumns : 0);
        pages = new PageWriter(options, $"X{program.Processor.Name} ({program.Dialect})", program.Lines.Count)
        {
            Title = $"{program.Processor.Name} CROSS-ASSEMBLER",
        };
    }

    /// <summary>The program must have been assembled with its lines kept.</summary>
    public static ReadOnlyMemory<byte> Write(AssembledProgram program, ListingOptions options)
    {
        var listing = new PagedListing(program, options);
        listing.WriteStatements();
        listing.WriteSymbols();
        return listing.pages.ToBytes();
    }

    private void WriteStatements()
    {
        for (int step = 1; step <= program.Lines.Count; step++)
        {
            ref readonly Line line = ref CollectionsMarshal.AsSpan(program.Lines)[step - 1];
            bool wasOn = switches.IsOn(line.Frame);
            switches.Obey(line);
            Obey(line);
            if (!options.Statements)
            {
                continue;
            }

            bool hasMessages = WriteMessages(step);
            if (hasMessages || ((wasOn || switches.IsOn(line.Frame)) && IsWanted(line.Kind)))
            {
                WriteLine(line);
            }
        }

        if (options.Statements)
        {
            WriteMessages(int.MaxValue);
        }
    }

    private void Obey(in Line line)
    {
        switch (line.Kind)
        {
            case LineKind.NewPage when switches.IsOn(line.Frame):
                pages.EndPage();
                break;
            case LineKind.Title or LineKind.QuotedTitle when options.Statements || !hasTitle:
                hasTitle = true;
                ReadOnlySpan<byte> text = program.Sources.RestOfLine((int)line.Value);
                allowance.Spend(text.Length);
                bool isQuoted = line.Kind == LineKind.QuotedTitle && text is [(byte)'"' or (byte)'\'', ..];
                int end = isQuoted ? text[1..].IndexOf(text[0]) : -1;
                var title = new LineScanner(end < 0 ? text : text.Slice(1, end), 0);
                for (int i = 0; i < TitleLength && !title.AtEnd; i++)
                {
                    title.TakeCharacter();
                }

                pages.Title = DisplayText.ExpandTabs(title.Line[..title.Index]).TrimEnd(' ');
                break;
        }
    }

    private bool IsWanted(LineKind kind) => kind switch
    {
        LineKind.Skipped => options.SkippedLines,
        LineKind.Conditional => options.SkippedLines || options.ControlLines,
        LineKind.ListingSwitch or LineKind.LocalListingSwitch or LineKind.ListingToggle => options.ControlLines,
        LineKind.NewPage or LineKind.Title or LineKind.QuotedTitle => options.ControlLines,
        _ => true,
    };

    /// <summary>Writes the messages up to a step, and says whether there were any.</summary>
    private bool WriteMessages(int step)
    {
        int first = nextDiagnostic;
        while (nextDiagnostic < diagnostics.Count && diagnostics[nextDiagnostic].Anchor?.Step <= step)
        {
            pages.Write(ClassicForm.Line(diagnostics[nextDiagnostic]));
            nextDiagnostic++;
        }

        return nextDiagnostic > first;
    }

    private void WriteLine(in Line line)
    {
        ReadOnlySpan<byte> code = program.CodeOf(line);
        int perRow = line.Kind switch
        {
            LineKind.Data => Math.Min((int)line.Value, ByteColumns),
            LineKind.Fill => 1,
            _ => ByteColumns,
        };
        row.Clear();
        Span<byte> columns = row.Take(sourceColumn);
        if (line.Kind == LineKind.Assignment)
        {
            FillColumns(columns, address: null, [(byte)(line.Value >> 8), (byte)line.Value]);
        }
        else
        {
            bool hasAddress = line.Kind is LineKind.Label or LineKind.Instruction or LineKind.Data or LineKind.Fill or LineKind.Binary;
            FillColumns(columns, hasAddress ? (int)line.Placement.Location : null, code[..Math.Min(perRow, code.Length)]);
        }

        if (options.Cycles && line.Kind == LineKind.Instruction && !code.IsEmpty)
        {
            Encoding.ASCII.GetBytes(program.Processor.ClocksOf(code).PadLeft(ClockColumns), columns[^(ClockColumns + 2)..]);
        }

        columns[^1] = (byte)(line.Frame is MacroFrame ? '+' : ' ');
        int indent = sourceColumn + ContinuationIndent < options.Columns ? sourceColumn + ContinuationIndent : sourceColumn;
        ReadOnlySpan<byte> source = program.Sources.RestOfLine(line.Position);
        allowance.Spend(source.Length);
        WriteSource(source);
        pages.Write(row.Written, indent);
        for (int offset = perRow; offset < code.Length && line.Kind is not (LineKind.Fill or LineKind.Binary); offset += perRow)
        {
            FillColumns(columns, (int)line.Placement.Location + offset, code.Slice(offset, Math.Min(perRow, code.Length - offset)));
            pages.Write(columns);
        }
    }

    /// <summary>
    /// Expands tabs. The usual line is printable ASCII, and is copied as it is.
    /// Making a string of each would add 34% to the instructions of a build with a listing.
    /// </summary>
    private void WriteSource(ReadOnlySpan<byte> utf8)
    {
        int start = row.Length;
        foreach (byte character in utf8)
        {
            if (character is >= (byte)' ' and <= (byte)'~')
            {
                row.Write((char)character);
            }
            else if (character == '\t')
            {
                row.WriteSpaces(DisplayText.TabWidth - ((row.Length - start) % DisplayText.TabWidth));
            }
            else
            {
                row.Length = start;
                row.WriteText(DisplayText.ExpandTabs(utf8));
                return;
            }
        }
    }

    private void FillColumns(Span<byte> columns, int? address, ReadOnlySpan<byte> bytes)
    {
        columns.Fill((byte)' ');
        if (address is not null)
        {
            AlignRight(columns[..addressWidth], (ushort)address);
        }

        for (int i = 0; i < bytes.Length; i++)
        {
            AlignRight(columns.Slice(addressWidth + (i * byteWidth), byteWidth), bytes[i]);
        }
    }

    private void AlignRight(Span<byte> field, int value)
    {
        int index = field.Length;
        do
        {
            index--;
            field[index] = "0123456789ABCDEF"u8[value & ((1 << digitBits) - 1)];
            value >>= digitBits;
        }
        while (value > 0);
    }

    private void WriteSymbols()
    {
        if (!options.Symbols)
        {
            return;
        }

        SymbolTable symbols = program.Symbols;
        pages.EndPage();
        if (!options.Paged && !pages.IsEmpty && symbols.UserSymbols.Any())
        {
            pages.Write("");
        }

        Symbol[] sorted = [.. symbols.UserSymbols];
        string[] names = Array.ConvertAll(sorted, symbols.NameOf);
        Array.Sort(names, sorted, StringComparer.Ordinal);
        for (int i = 0; i < sorted.Length; i++)
        {
            row.Clear();
            row.WriteText(DisplayText.Safe(names[i]).PadRight(Math.Max(options.NameColumns, program.NameColumns)));
            row.WriteSpaces(2 + addressWidth);
            AlignRight(row.Written, (ushort)sorted[i].Value.Number);
            pages.Write(row.Written);
        }
    }
}
