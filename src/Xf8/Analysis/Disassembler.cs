using System.Text;
using Xf8.Dialects;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Projects;
using Xf8.Text;

namespace Xf8.Analysis;

/// <summary>Writes an image as source that assembles to the same bytes, whatever they are.</summary>
internal sealed class Disassembler
{
    private const int BytesInLine = 8, CharactersInLine = 24, ShortestFill = 8, LongestFill = 1024;

    private readonly SourceStyle style;
    private readonly SourceWriter writer;
    private readonly CodeMap code;
    private readonly Flow flow;
    private readonly List<Section> ranges;
    private readonly HashSet<int> pointers;

    /// <summary>For each byte of an instruction that is written as one, its distance from the opcode, plus 1.</summary>
    private readonly byte[] within = new byte[MemoryImage.Size];
    private readonly Dictionary<int, string> names = [];

    private Disassembler(MemoryImage image, SourceStyle style, CodeDiscovery discovery)
    {
        this.style = style;
        code = discovery.Code;
        flow = discovery.Flow;
        ranges = image.FilledRanges();
        pointers = discovery.Pointers;
        for (int address = 0; address < MemoryImage.Size; address++)
        {
            // No assembler takes a branch around the end of memory.
            Decoded? instruction = flow.HasVisited(address) && within[address] == 0 ? code.Decode(address) : null;
            if (instruction is { Target: >= 0 and < MemoryImage.Size })
            {
                for (int i = 0; i < instruction.Value.Row.Size; i++)
                {
                    within[address + i] = (byte)(i + 1);
                }
            }
        }

        writer = new SourceWriter(style, within.Count((byte)1) + (ranges.Sum(range => range.Length) / BytesInLine));
    }

    public static byte[] Write(
        MemoryImage image, SourceStyle style, string title, IReadOnlyList<int> entries, IReadOnlyList<GivenName> given)
    {
        var discovery = new CodeDiscovery(image, entries);
        var disassembler = new Disassembler(image, style, discovery);
        disassembler.ChooseNames(discovery.Entries, given);
        return disassembler.Write(title);
    }

    private int StartOf(int address) => address - Math.Max(within[address] - 1, 0);

    private bool IsInImage(int address) => code.KindAt(address) != ByteKind.Absent;

    /// <summary>A small number that no code refers to is far more likely a constant than a label.</summary>
    private void ChooseNames(Dictionary<int, string?> entries, IReadOnlyList<GivenName> given)
    {
        var labels = new LabelGenerator(style);
        IEnumerable<GivenName> bestFirst = given.OrderBy(name => name.IsLabel ? 0 : char.IsAsciiDigit(name.Name[0]) ? 2 : 1);
        foreach ((string wanted, int address, bool isLabel) in bestFirst)
        {
            bool isUsed = flow.ReferencesTo(address) != References.None || entries.ContainsKey(address);
            bool isWanted = isUsed || (IsInImage(address) && (isLabel || address > 0xFF));
            if (!isWanted || names.ContainsKey(address) || StartOf(address) != address)
            {
                continue;
            }

            string? name = labels.Adopt(wanted);
            if (name is not null)
            {
                names[address] = name;
            }
        }

        IEnumerable<(int, string?)> biosRoutines = ChannelFPlatform.Instance.BiosRoutines
            .Where(routine => code.IsCartridge && flow.ReferencesTo(routine.Address) >= References.Jump)
            .Select(routine => (routine.Address, (string?)routine.Name));
        foreach ((int address, string? name) in entries.Select(entry => (entry.Key, entry.Value)).Concat(biosRoutines))
        {
            if (!names.ContainsKey(StartOf(address)))
            {
                names[StartOf(address)] = name is null ? labels.Invent(StartOf(address), References.Jump) : labels.Fixed(name);
            }
        }

        for (int address = 0; address < MemoryImage.Size; address++)
        {
            References references = flow.ReferencesTo(address);
            if (references != References.None && IsInImage(address) && !names.ContainsKey(StartOf(address)))
            {
                names[StartOf(address)] = labels.Invent(StartOf(address), references);
            }
        }
    }

    private byte[] Write(string title)
    {
        writer.Comment($"{DisplayText.Brief(DisplayText.Safe(title))}, disassembled by xf8");
        if (style.Opening is not null)
        {
            writer.Line("", style.Opening.Value.Operator, style.Opening.Value.Operand);
        }

        foreach ((int address, string name) in names.Where(entry => !IsInImage(entry.Key)).OrderBy(entry => entry.Key))
        {
            writer.Line(name, style.Equate, style.Hex(address, 4));
        }

        foreach (Section range in ranges)
        {
            writer.Blank();
            writer.Line("", style.Origin, style.Hex(range.Address, 4));
            for (int address = range.Address; address < range.End;)
            {
                address = within[address] > 0 ? WriteInstruction(code.Decode(address)!.Value) : WriteData(address, range.End);
            }
        }

        if (style.Closing is not null)
        {
            writer.Blank();
            writer.Line("", style.Closing, "");
        }

        return writer.ToBytes();
    }

    private int WriteInstruction(in Decoded instruction)
    {
        (string mnemonic, string operands) = InstructionText.Of(instruction, style, Reference);
        string label = names.GetValueOrDefault(instruction.Address, "");
        writer.Line(label, mnemonic, operands, instruction.Address, code.Bytes(instruction.Address, instruction.Next));
        if (!instruction.FallsThrough)
        {
            writer.Blank();
        }

        return instruction.Next;
    }

    private string Reference(int address)
    {
        int start = StartOf(address);
        string? name = names.GetValueOrDefault(start);
        return name is null ? style.Hex(address, 4) : start == address ? name : $"{name}+{address - start}";
    }

    /// <summary>Writes the data up to the next label or instruction.</summary>
    private int WriteData(int start, int limit)
    {
        int end = start + 1;
        while (end < limit && within[end] == 0 && !names.ContainsKey(end))
        {
            end++;
        }

        string label = names.GetValueOrDefault(start, "");
        for (int address = start; address < end;)
        {
            address += WriteItem(label, address, end, isFirst: address == start);
            label = "";
        }

        return end;
    }

    /// <summary>Writes a pointer, a run, some text or a line of bytes, and gives its length.</summary>
    private int WriteItem(string label, int address, int end, bool isFirst)
    {
        if (pointers.Contains(address) && address + 1 < end)
        {
            writer.Line(label, style.Words, Reference((code[address] << 8) | code[address + 1]), address);
            return 2;
        }

        int run = FillLength(address, end);
        (string Operator, string Operand)? fill = run > 0 ? style.Fill(run, code[address]) : null;
        if (fill is not null)
        {
            writer.Line(label, fill.Value.Operator, fill.Value.Operand, address);
            return run;
        }

        int characters = run == 0 ? TextLength(address, end, isFirst) : 0;
        if (characters > 0)
        {
            WriteText(label, address, characters);
            return characters;
        }

        int length = run > 0 ? Math.Min(run, BytesInLine) : PlainLength(address, end);
        IEnumerable<string> values = code.Bytes(address, address + length).ToArray().Select(value => style.Hex(value, 2));
        writer.Line(label, style.Bytes, string.Join(',', values), address);
        return length;
    }

    private int FillLength(int address, int end)
    {
        ReadOnlySpan<byte> ahead = code.Bytes(address, Math.Min(end, address + LongestFill));
        int other = ahead.IndexOfAnyExcept(ahead[0]);
        int length = other < 0 ? ahead.Length : other;
        return length >= ShortestFill ? length : 0;
    }

    /// <summary>Where code points at them, fewer characters are enough.</summary>
    private int TextLength(int address, int end, bool isFirst) =>
        code.TextLength(address, Math.Min(end, address + (2 * CharactersInLine)), isFirst && names.ContainsKey(address) ? 3 : 5);

    private int PlainLength(int address, int end)
    {
        int length = 1;
        while (length < BytesInLine && address + length < end
            && FillLength(address + length, end) + TextLength(address + length, end, false) == 0)
        {
            length++;
        }

        return length;
    }

    private void WriteText(string label, int start, int count)
    {
        string text = Encoding.ASCII.GetString(code.Bytes(start, start + count));
        for (int first = 0; first < count;)
        {
            int length = 0;
            while (length < CharactersInLine && first + length < count
                && style.CanQuote(text[first + length], length == 0 ? default : text[first + length - 1]))
            {
                length++;
            }

            string operand = length == 0 ? style.Hex(text[first], 2) : style.Quote(text.Substring(first, length));
            writer.Line(label, style.Bytes, operand, start + first);
            first += Math.Max(length, 1);
            label = "";
        }
    }
}
