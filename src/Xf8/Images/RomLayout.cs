using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Images;

/// <summary>Fits an image to a ROM: the part to keep, the byte for its gaps, and its size.</summary>
internal sealed record RomLayout
{
    public const byte Erased = 0xFF;

    public Section? Range { get; init; }

    public byte? Fill { get; init; }

    /// <summary>An image that is larger is an error.</summary>
    public int? Size { get; init; }

    /// <summary>The same, and a smaller image is filled up to it.</summary>
    public int? PaddedSize { get; init; }

    public bool HasLimit => (Size ?? PaddedSize) is not null;

    /// <summary>The ROM starts where the range does, or else at the lowest address that is filled.</summary>
    public Section? RomFor(MemoryImage image) =>
        HasLimit && (Range?.Address ?? image.FilledRanges().FirstOrDefault().Address) is var start
            ? new Section(start, Math.Min(Math.Min(Size ?? int.MaxValue, PaddedSize ?? int.MaxValue), MemoryImage.Size - start))
            : Range;

    public (int Address, Message Message)? Overflow(MemoryImage image)
    {
        List<Section> kept = Crop(image).FilledRanges();
        return HasLimit && RomFor(image) is { } rom && kept.Count > 0 && kept[^1].End > rom.End
            ? (Math.Max(kept.Find(range => range.End > rom.End).Address, rom.End),
                ImageMessages.RomOverflow(kept[^1].End - rom.End, rom.Length, rom.Address))
            : null;
    }

    /// <summary>A range that keeps nothing is a slip, most often a raw input whose origin was not given.</summary>
    public Message? Miss(MemoryImage image) =>
        Range is { } range && Crop(image).Sections.Count == 0 && image.FilledRanges() is [var first, ..] all
            ? ImageMessages.RangeKeepsNothing($"{range}", $"{new Section(first.Address, all[^1].End - first.Address)}")
            : null;

    /// <summary>A raw file has no addresses, so it must cover all of a range for each byte to be in its place.</summary>
    public MemoryImage Apply(MemoryImage image, ImageFormat format)
    {
        MemoryImage kept = Crop(image);
        if (Fill is null && PaddedSize is null && (Range is null || format != ImageFormat.Binary))
        {
            return kept;
        }

        List<Section> ranges = kept.FilledRanges();
        int start = Range?.Address ?? ranges.FirstOrDefault().Address;
        int end = Math.Max(PaddedSize is null ? Range?.End ?? 0 : RomFor(image)!.Value.End, ranges.LastOrDefault().End);
        byte[] whole = new byte[Math.Max(end - start, 0)];
        Array.Fill(whole, Fill ?? Erased);
        ranges.ForEach(range => kept[range].CopyTo(whole.AsSpan(range.Address - start)));
        MemoryImage filled = image.WithoutBytes();
        filled.Add(start, whole);
        return filled;
    }

    private MemoryImage Crop(MemoryImage image)
    {
        if (Range is not { } range)
        {
            return image;
        }

        MemoryImage kept = image.WithoutBytes();
        foreach (Section section in image.Sections)
        {
            int start = Math.Max(section.Address, range.Address);
            kept.Add(start, image[new Section(start, Math.Max(Math.Min(section.End, range.End) - start, 0))]);
        }

        return kept;
    }
}
