using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Platforms;

namespace Xf8.Assembling;

/// <summary>Keeps the location counter and the bytes of one pass, section by section.</summary>
internal sealed class Emitter(Reporter reporter, MemoryRules rules)
{
    private readonly List<Run> runs = [];
    private readonly List<(Section Range, Place Place)> underCartridgeRam = [];
    private byte[] code = new byte[1 << 12];
    private byte[] discarded = [];

    /// <summary>1 at each address that is taken. It grows as far as is needed, which spares a small program 16 fresh pages.</summary>
    private byte[] filled = [];
    private Placement section;
    private int sectionPosition;
    private long address;

    /// <summary>The address past the last that this section can store at.</summary>
    private long limit;

    /// <summary>The highest bytes stored. They are marked only on demand, so that code that follows on tests no marks.</summary>
    private (int Start, int End) top;
    private bool isStoring;
    private bool overlapping;
    private bool isPastEnd;

    /// <summary>The address keeps counting past the end of memory.</summary>
    public Placement Placement => section with { Address = address };

    public long Location => address + section.Shift;

    public bool KnowsLocation => section.KnowsLocation;

    public bool HasNoOrigin => (section.Relocation ?? section.AddressState) == AddressState.Unset;

    public bool HasReportedNoOrigin { get; private set; }

    /// <summary>For the gaps before later sections. It lasts from pass to pass.</summary>
    public byte GapFill { get; set; } = RomLayout.Erased;

    /// <inheritdoc cref="MemoryImage.Entry"/>
    public int? Entry { get; set; }

    public int Length { get; private set; }

    public ReadOnlyMemory<byte> Code => code.AsMemory(0, Length);

    public void BeginPass(int firstPosition)
    {
        filled.AsSpan().Clear();
        runs.Clear();
        underCartridgeRam.Clear();
        Entry = null;
        Length = 0;
        HasReportedNoOrigin = false;
        top = default;
        StartSection(new Placement(0, rules.NeedsOrigin ? AddressState.Unset : AddressState.Known), firstPosition);
    }

    public void StartSection(Placement placement, int position)
    {
        section = placement;
        sectionPosition = position;
        address = placement.Address;
        limit = Math.Min(rules.Capacity, MemoryImage.Size - placement.Shift);
        isStoring = false;
        overlapping = false;
        isPastEnd = false;
    }

    /// <summary>Takes the next bytes, which the caller must fill.</summary>
    public Span<byte> Emit(int count, int position)
    {
        if (!isStoring && count > 0)
        {
            StartRun(position);
        }

        if (!isStoring)
        {
            return Discard(count);
        }

        if (Length + count > code.Length)
        {
            Grow(Length + count);
        }

        if (address + count > limit)
        {
            ReportPastEnd(count, position);
        }

        if (address < ChannelFPlatform.CartridgeRam.End && address + count > ChannelFPlatform.CartridgeRam.Address)
        {
            NoteUnderCartridgeRam(count, position);
        }

        if (address == top.End && !overlapping && section.AddressState == AddressState.Known)
        {
            top.End += count;
        }
        else
        {
            Claim(count, position);
        }

        address += count;
        Length += count;
        return code.AsSpan(Length - count, count);
    }

    public void Emit(ReadOnlySpan<byte> bytes, int position) => bytes.TryCopyTo(EmitMany(bytes.Length, position));

    /// <summary>
    /// Like <see cref="Emit(int, int)"/> for a count of any size, but the span is empty where the bytes would go nowhere.
    /// </summary>
    public Span<byte> EmitMany(long count, int position)
    {
        if (!isStoring && count > 0)
        {
            StartRun(position);
        }

        bool stores = isStoring && count > 0;
        if (stores && address + count <= limit)
        {
            return Emit((int)count, position);
        }

        if (stores)
        {
            ReportPastEnd(count, position);
        }

        Skip(count);
        return [];
    }

    /// <summary>Leaves a gap.</summary>
    public void Skip(long count)
    {
        address += count;
        isStoring = isStoring && count == 0;
    }

    public List<Run> Runs()
    {
        List<Run> finished = new(runs.Count);
        for (int i = 0; i < runs.Count; i++)
        {
            finished.Add(runs[i] with { Length = LengthOf(i) });
        }

        return finished;
    }

    public MemoryImage ToImage()
    {
        var image = new MemoryImage { Entry = Entry };
        MarkTop();
        for (int i = 0; i < runs.Count; i++)
        {
            Run run = runs[i];
            if (run.Address < MemoryImage.Size)
            {
                if (i > 0 && run.GapFill != RomLayout.Erased)
                {
                    FillGap(image, runs[i - 1].Address + LengthOf(i - 1), run.Address, run.GapFill);
                }

                image.Add(run.Address, code.AsSpan(run.Offset, Math.Min(LengthOf(i), MemoryImage.Size - run.Address)));
            }
        }

        return image;
    }

    /// <summary>Warns if the finished image is a cartridge with bytes that its RAM hides.</summary>
    public void ReportHiddenRom()
    {
        MemoryImage? image = underCartridgeRam.Count > 0 ? ToImage() : null;
        int? hidden = image is not null && ChannelFPlatform.IsCartridge(image) ? ChannelFPlatform.FirstHiddenByte(image) : null;
        if (hidden is null)
        {
            return;
        }

        Place? place = underCartridgeRam.FindLast(entry => entry.Range.Holds(hidden.Value)).Place;
        if (place is not null)
        {
            Message message = RunMessages.HiddenRom(hidden.Value, $"{ChannelFPlatform.CartridgeRam}");
            reporter.Report(place.Position, message, place.ProgramPoint);
        }
    }

    private Span<byte> Discard(int count)
    {
        address += count;
        if (count > discarded.Length)
        {
            discarded = new byte[count];
        }

        return discarded.AsSpan(0, count);
    }

    /// <summary>The marks of those addresses in a range that lie within memory.</summary>
    private Span<byte> Filled(int start, int end)
    {
        end = Math.Min(end, MemoryImage.Size);
        if (end > filled.Length)
        {
            Array.Resize(ref filled, Math.Min(Math.Max(end, 2 * filled.Length), MemoryImage.Size));
        }

        return filled.AsSpan(Math.Min(start, end)..end);
    }

    /// <summary>
    /// Relocated bytes are those of another bank. The count is bounded, since a loop can store there again and again.
    /// </summary>
    private void NoteUnderCartridgeRam(int count, int position)
    {
        if (section.Shift == 0 && underCartridgeRam.Count < 2 * ChannelFPlatform.CartridgeRam.Length)
        {
            underCartridgeRam.Add((new Section((int)address, count), new Place(position, reporter.Now)));
        }
    }

    private void FillGap(MemoryImage image, int start, int end, byte fill)
    {
        while (start < end)
        {
            int taken = Filled(start, end).IndexOf((byte)0);
            if (taken < 0)
            {
                return;
            }

            start += taken;
            int length = Filled(start, end).IndexOf((byte)1);
            Span<byte> gap = Filled(start, length < 0 ? end : start + length);
            gap.Fill(1);
            byte[] bytes = new byte[gap.Length];
            Array.Fill(bytes, fill);
            image.Add(start, bytes);
        }
    }

    /// <summary>Starts storing, unless the section stores nothing or its address is not known.</summary>
    private void StartRun(int position)
    {
        if (section is { AddressState: AddressState.Unset, StoresNothing: false } && !HasReportedNoOrigin)
        {
            HasReportedNoOrigin = true;
            reporter.Report(position, ProgramMessages.NoOrigin());
        }

        if (section.StoresNothing || section.AddressState >= AddressState.Unknown)
        {
            return;
        }

        int end = runs.Count > 0 ? runs[^1].Address + LengthOf(runs.Count - 1) : 0;
        if (rules.Ascends && runs.Count > 0 && address < end)
        {
            overlapping = true;
            reporter.Report(sectionPosition, ProgramMessages.GoesBack(address, end));
        }

        runs.Add(new Run((int)Math.Min(address, rules.Capacity), Length, 0, sectionPosition, GapFill));
        isStoring = true;
    }

    private void ReportPastEnd(long count, int position)
    {
        if (!isPastEnd)
        {
            long last = limit == rules.Capacity ? limit - 1 : MemoryImage.Size - 1;
            reporter.Report(position, ProgramMessages.PastEndOfMemory(address + count - limit, last));
        }

        isPastEnd = true;
    }

    private int LengthOf(int run) => (run + 1 < runs.Count ? runs[run + 1].Offset : Length) - runs[run].Offset;

    private void Claim(int count, int position)
    {
        if (section.AddressState == AddressState.Guessed || address >= MemoryImage.Size)
        {
            return;
        }

        MarkTop();
        if (address >= top.End)
        {
            top.Start = (int)address;
            top.End = (int)address + count;
            overlapping = false;
            return;
        }

        Span<byte> claimed = Filled((int)address, (int)address + count);
        int taken = -1;
        for (int i = claimed.Length - 1; i >= 0; i--)
        {
            taken = claimed[i] != 0 ? i : taken;
            claimed[i] = 1;
        }

        if (taken >= 0 && !overlapping && !rules.Ascends)
        {
            reporter.Report(position, ProgramMessages.Overlap((int)address + taken, SectionThatFilled((int)address + taken)));
        }

        overlapping = count == 0 ? overlapping : taken >= 0;
        top.End = Math.Max(top.End, (int)address + count);
        top.Start = top.End;
    }

    private void MarkTop()
    {
        Filled(top.Start, top.End).Fill(1);
        top.Start = top.End;
    }

    /// <summary>The search is bounded, since a program of many sections may overlap in each of them.</summary>
    private int? SectionThatFilled(int taken)
    {
        const int SectionsSearched = 1000;
        for (int i = runs.Count - 2; i >= 0 && i >= runs.Count - SectionsSearched; i--)
        {
            if (taken >= runs[i].Address && taken < runs[i].Address + LengthOf(i))
            {
                return runs[i].Position;
            }
        }

        return null;
    }

    private void Grow(int needed)
    {
        int most = Math.Max(Limits.EmittedBytes, rules.Capacity);
        if (needed > most)
        {
            throw new FatalException(ProgramMessages.LimitExceeded(most, "bytes emitted"));
        }

        Array.Resize(ref code, Math.Min(Math.Max(needed, code.Length * 4), most));
    }
}
