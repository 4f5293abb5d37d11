namespace Xf8.Images;

/// <summary>A run of addresses that are filled one after another.</summary>
internal readonly record struct Section(int Address, int Length)
{
    public int End => Address + Length;

    public bool Holds(int address) => address >= Address && address < End;

    public override string ToString() => $"{Address:X4}-{End - 1:X4}";

    public IEnumerable<Section> Split(int longest)
    {
        for (int address = Address; address < End; address += longest)
        {
            yield return new Section(address, Math.Min(longest, End - address));
        }
    }
}

/// <summary>The bytes of a program, and the order in which they were laid down. Where sections overlap, the later one wins.</summary>
internal sealed class MemoryImage
{
    public const int Size = 0x10000;

    private readonly List<Section> sections = [];

    /// <summary>It grows as far as is needed. Few programs fill a tenth of memory, and all of it would be 16 fresh pages.</summary>
    private byte[] bytes = [];

    public IReadOnlyList<Section> Sections => sections;

    /// <summary>Where the source's end statement or the file's start record says that execution starts. No writer stores it.</summary>
    public int? Entry { get; set; }

    /// <summary>The RAM that a container says its cartridge has.</summary>
    public List<Section> Ram { get; } = [];

    /// <summary>The program's name, which only a container stores.</summary>
    public string? Title { get; set; }

    /// <summary>0 if there is no byte.</summary>
    public int LowestAddress => FilledRanges().FirstOrDefault().Address;

    /// <summary>The byte at an address, or 0 where there is none.</summary>
    public byte this[int address] => address < bytes.Length ? bytes[address] : (byte)0;

    public ReadOnlySpan<byte> this[Section section] => BytesOf(section);

    /// <summary>An image with all that is known of this one, but none of its bytes.</summary>
    public MemoryImage WithoutBytes()
    {
        var empty = new MemoryImage { Entry = Entry, Title = Title };
        empty.Ram.AddRange(Ram);
        return empty;
    }

    public bool Holds(int address) => sections.Exists(section => section.Holds(address));

    public void Add(int address, ReadOnlySpan<byte> content)
    {
        if (!content.IsEmpty)
        {
            var section = new Section(address, content.Length);
            content.CopyTo(BytesOf(section));
            sections.Add(section);
        }
    }

    /// <summary>Like <see cref="Add"/>, but bytes that follow on from the last section join it.</summary>
    public void Append(int address, ReadOnlySpan<byte> content)
    {
        Add(address, content);
        if (!content.IsEmpty && sections.Count > 1 && sections[^2].End == address)
        {
            sections.RemoveAt(sections.Count - 1);
            sections[^1] = sections[^1] with { Length = sections[^1].Length + content.Length };
        }
    }

    /// <summary>The filled addresses in ascending order, each once.</summary>
    public List<Section> FilledRanges()
    {
        List<Section> ascending = [.. sections];
        List<Section> ranges = [];
        ascending.Sort((first, second) => first.Address - second.Address);
        foreach (Section section in ascending)
        {
            if (ranges.Count > 0 && ranges[^1].End >= section.Address)
            {
                ranges[^1] = ranges[^1] with { Length = Math.Max(ranges[^1].End, section.End) - ranges[^1].Address };
            }
            else
            {
                ranges.Add(section);
            }
        }

        return ranges;
    }

    private Span<byte> BytesOf(Section section)
    {
        if (section.End > bytes.Length)
        {
            Array.Resize(ref bytes, Math.Min(Math.Max(section.End, 2 * bytes.Length), Size));
        }

        return bytes.AsSpan(section.Address, section.Length);
    }
}
