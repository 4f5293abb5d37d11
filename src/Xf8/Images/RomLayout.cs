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
    public Section? RomFor(MemoryImage image)
    {
        if (!HasLimit)
        {
            return Range;
        }

        int start = Range?.Address ?? image.LowestAddress;
        return new Section(start, Math.Min(Math.Min(Size ?? int.MaxValue, PaddedSize ?? int.MaxValue), MemoryImage.Size - start));
    }

    public (int Address, Message Message)? Overflow(MemoryImage image)
    {
        if (!HasLimit)
        {
            return null;
        }

        List<Section> kept = Crop(image).FilledRanges();
        Section rom = RomFor(image)!.Value;
        if (kept.Count == 0 || kept[^1].End <= rom.End)
        {
            return null;
        }

        int firstOutside = Math.Max(kept.Find(range => range.End > rom.End).Address, rom.End);
        return (firstOutside, ImageMessages.RomOverflow(kept[^1].End - rom.End, rom.Length, rom.Address));
    }

    /// <summary>A range that keeps nothing is a slip, most often a raw input whose origin was not given.</summary>
    public Message? Miss(MemoryImage image)
    {
        if (Range is null || image.Sections.Count == 0 || Crop(image).Sections.Count > 0)
        {
            return null;
        }

        List<Section> all = image.FilledRanges();
        return ImageMessages.RangeKeepsNothing($"{Range}", $"{new Section(all[0].Address, all[^1].End - all[0].Address)}");
    }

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
        if (Range is null)
        {
            return image;
        }

        Section range = Range.Value;
        MemoryImage kept = image.WithoutBytes();
        foreach (Section section in image.Sections)
        {
            int start = Math.Max(section.Address, range.Address);
            kept.Add(start, image[new Section(start, Math.Max(Math.Min(section.End, range.End) - start, 0))]);
        }

        return kept;
    }
}
