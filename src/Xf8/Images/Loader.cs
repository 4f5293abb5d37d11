using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Images;

/// <summary>An image with the faults of the file that it came from. After errors it holds the good records.</summary>
internal sealed record LoadedImage(MemoryImage Image, IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<Section> Missing)
{
    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.IsError);
}

/// <summary>Gathers the records of a text format into an image, and keeps track of what damaged ones should have held.</summary>
internal sealed class Loader(SourceText text)
{
    private const int MostMessages = 10_000;

    private readonly MemoryImage image = new();

    /// <summary>For each address, the offset of the record that filled it, plus 1.</summary>
    private readonly int[] filledBy = new int[MemoryImage.Size];
    private readonly List<Diagnostic> diagnostics = [];
    private readonly List<Section> missing = [];
    private readonly List<Section?> damaged = [];
    private int? lastEnd;

    /// <summary>The offset in the text of the record in hand.</summary>
    public int Offset { get; set; }

    public bool HasEnded { get; set; }

    /// <summary>The data records met so far, damaged ones too.</summary>
    public int DataRecords { get; set; }

    /// <summary>The address that records without one count from.</summary>
    public long? Base { get; set; }

    /// <summary>The file may end here, though more records may also follow.</summary>
    public bool MayEnd { get; set; }

    public void Report(Message message, int? earlierOffset = null)
    {
        if (diagnostics.Count == MostMessages)
        {
            throw new FatalException(ProgramMessages.LimitExceeded(MostMessages, "messages")) { Location = Locate(Offset) };
        }

        diagnostics.Add(new Diagnostic(message)
        {
            Location = Locate(Offset),
            Notes = earlierOffset is null ? [] : [new Note(Locate(earlierOffset.Value), ImageMessages.EarlierRecord)],
        });
    }

    /// <summary>Reports a record that cannot be trusted, with the addresses that it claims, if that much can be read.</summary>
    public void Reject(Message message, long? address = null, int length = 0)
    {
        Report(message);
        damaged.Add(address is >= 0 and < MemoryImage.Size && length > 0
            ? new Section((int)address, (int)Math.Min(length, MemoryImage.Size - address.Value))
            : null);
    }

    /// <summary>A start of 0 is what a file holds when it has none, and one past FFFF is no F8's.</summary>
    public void StartAt(long address)
    {
        if (address is > 0 and < MemoryImage.Size)
        {
            image.Entry = (int)address;
        }
    }

    public void Store(long address, ReadOnlySpan<byte> data, bool laterWins = false)
    {
        if (address + data.Length > MemoryImage.Size && !data.IsEmpty)
        {
            Report(ImageMessages.PastEndOfMemory(Math.Max(address, MemoryImage.Size)));
            return;
        }

        for (int i = 0, start = (int)address; i < data.Length && !laterWins; i++)
        {
            if (filledBy[start + i] > 0 && image[start + i] != data[i])
            {
                Report(ImageMessages.TwoValues(start + i, image[start + i], data[i]), filledBy[start + i] - 1);
                damaged.Add(new Section(start, data.Length));
                return;
            }
        }

        if (!data.IsEmpty)
        {
            SettleDamage((int)address);
            filledBy.AsSpan((int)address, data.Length).Fill(Offset + 1);
            image.Append((int)address, data);
            lastEnd = (int)address + data.Length;
        }
    }

    public LoadedImage Finish()
    {
        SettleDamage(next: null);
        var lost = new MemoryImage();
        IEnumerable<int> unfilled = missing
            .Distinct()
            .SelectMany(range => Enumerable.Range(range.Address, range.Length))
            .Where(address => filledBy[address] == 0)
            .Distinct();
        foreach (int address in unfilled)
        {
            lost.Append(address, [0]);
        }

        return new LoadedImage(image, diagnostics, lost.FilledRanges());
    }

    /// <summary>A record spans the rest of its line, but for a comment.</summary>
    private SourceLocation Locate(int offset)
    {
        SourceLocation line = text.Locate(offset, Extent.Line);
        return line with { KnownLength = Comments.WithoutMarked(line.Content).Length };
    }

    /// <summary>The damage may be in a record's address, so its claim counts only if it lies between its good neighbours.</summary>
    private void SettleDamage(int? next)
    {
        Section? between = next > lastEnd ? new Section(lastEnd!.Value, next.Value - lastEnd.Value) : null;
        foreach (Section? claim in damaged)
        {
            bool isPlausible = claim is not null
                && (between is null || (claim.Value.Address >= between.Value.Address && claim.Value.End <= between.Value.End));
            Section? lost = isPlausible ? claim : between;
            if (lost is not null && missing.Count < MostMessages / 10)
            {
                missing.Add(lost.Value);
            }
        }

        damaged.Clear();
    }
}
