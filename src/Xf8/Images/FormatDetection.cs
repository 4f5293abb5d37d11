using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Images;

/// <summary>A file with the format to read it in, and a warning if it may well be in another.</summary>
internal sealed record ImageFile(SourceFile File, ImageFormat Format, Message? Ambiguity = null);

/// <summary>What a user says that an input is: an image in a format, or with no format a ZIP archive that holds one.</summary>
internal sealed record InputFormat(ImageFormat? Format)
{
    public static readonly InputFormat Zip = new(Format: null);
}

/// <summary>Tells an image's format from the whole of its content. The name counts only where the content leaves a choice.</summary>
internal static class FormatDetection
{
    /// <summary>A ROM may well quote a record or two, but hardly this many characters of them and little else.</summary>
    private const int LongerThanAQuote = 64;

    /// <summary>The characters of a record with one byte, and of an end record.</summary>
    private const int ShortestWholeTape = 24;

    private const int ShortestLeader = 16;

    /// <summary>Unpacks the image if it is in an archive, and settles its format.</summary>
    public static ImageFile Open(SourceFile file, InputFormat? given)
    {
        if (given?.Format == ImageFormat.Binary)
        {
            return new ImageFile(file, ImageFormat.Binary);
        }

        bool isNamedZip = Path.GetExtension(file.Name).Equals(".zip", StringComparison.OrdinalIgnoreCase);
        bool hasMark = ZippedImage.HasMark(file.Content);

        // The mark alone proves nothing, since its bytes are also four instructions.
        bool mustBeZip = given == InputFormat.Zip || (hasMark && isNamedZip);
        if (mustBeZip || ((hasMark || isNamedZip) && ZippedImage.IsArchive(file.Content)))
        {
            SourceFile unpacked = ZippedImage.Unpack(file);
            return given?.Format is null ? Detect(unpacked, isUnpacked: true) : new ImageFile(unpacked, given.Format);
        }

        if (given?.Format is not null)
        {
            return new ImageFile(file, given.Format);
        }

        ImageFile found = Detect(file, isUnpacked: false);
        bool mayBeArchive = hasMark || isNamedZip || (HasOtherArchiveMark(file.Content) && !IsNamedRaw(file));
        return found.Format == ImageFormat.Binary && mayBeArchive
            ? found with { Ambiguity = ImageMessages.MayBeArchive(file.Name) }
            : found;
    }

    /// <summary>Whether the content alone shows an image, where it might also have been source text.</summary>
    public static bool ShowsImage(SourceFile file) =>
        ZippedImage.HasMark(file.Content) || ChfFormat.HasSignature(file.Content) || HasCartridgeHeader(file.Content)
        || new RecordEvidence(file) is { HasData: true, IsMostlyRecords: true };

    /// <summary>The format that an input's extension suggests.</summary>
    public static ImageFormat? ByName(string name)
    {
        string extension = Path.GetExtension(name);
        bool isTape = extension.Equals(".mb", StringComparison.OrdinalIgnoreCase);
        return isTape ? ImageFormat.Formulator : ImageFormat.ByExtension(extension);
    }

    private static ImageFile Detect(SourceFile file, bool isUnpacked)
    {
        (ImageFormat format, ImageFormat? rival) = Choose(file);
        Message? ambiguity = rival is null ? null : ImageMessages.FormatInDoubt(file.Name, format.Name, rival.Name, isUnpacked);
        return new ImageFile(file, format, ambiguity);
    }

    private static Choice Choose(SourceFile file)
    {
        if (ChfFormat.HasSignature(file.Content))
        {
            bool isRaw = IsNamedRaw(file) && ChfFormat.Read(file).HasErrors;
            return isRaw ? new Choice(ImageFormat.Binary, ImageFormat.Chf) : new Choice(ImageFormat.Chf);
        }

        if (BnpfFormat.IsEmptyTape(file.Content))
        {
            return new Choice(ImageFormat.Bnpf);
        }

        ImageFormat? named = ByName(file.Name);
        if (named is IRecordReader)
        {
            return ChooseForRecordName(new RecordEvidence(file), named);
        }

        if (HasCartridgeHeader(file.Content))
        {
            return new Choice(ImageFormat.Binary);
        }

        var evidence = new RecordEvidence(file);
        if (!evidence.HasRecord)
        {
            return new Choice(ImageFormat.Binary);
        }

        if (!evidence.HasData)
        {
            return ChooseWithoutData(evidence, isNamedRaw: named is not null);
        }

        return named is null ? ChooseByContent(evidence) : ChooseForRawName(evidence, HasLeader(file.Content));
    }

    private static Choice ChooseForRecordName(RecordEvidence evidence, ImageFormat named)
    {
        if (evidence.IsText || (evidence.HasRecord && evidence.IsMostlyRecords))
        {
            return new Choice(evidence.HasRecord ? evidence.Format : named);
        }

        return evidence is { HasData: true, HasErrors: false }
            ? new Choice(evidence.Format, ImageFormat.Binary)
            : new Choice(ImageFormat.Binary, evidence.HasRecord ? evidence.Format : named);
    }

    /// <summary>Records that give no byte are the file's content only if it is an empty image, or a damaged one.</summary>
    private static Choice ChooseWithoutData(RecordEvidence evidence, bool isNamedRaw)
    {
        bool isEmptyImage = evidence is { HasErrors: false, Outside: 0, Noise: 0 };
        if (isEmptyImage && (evidence.HasLines || !isNamedRaw))
        {
            return new Choice(evidence.Format, isNamedRaw ? ImageFormat.Binary : null);
        }

        if (!isNamedRaw && evidence is { HasErrors: true, EndsWithLine: true } && (evidence.Noise - 1) * 50L <= evidence.Total)
        {
            return new Choice(evidence.Format, evidence is { Noise: 0, IsMostlyRecords: true } ? null : ImageFormat.Binary);
        }

        bool mayBeRecords = isNamedRaw
            ? evidence is { Noise: 0, HasErrors: true, IsMostlyRecords: true, HasLines: true }
            : evidence.Noise == 0 || (evidence.HasErrors && evidence.Outside * 4L < evidence.InRecords);
        return new Choice(ImageFormat.Binary, mayBeRecords ? evidence.Format : null);
    }

    private static Choice ChooseByContent(RecordEvidence evidence)
    {
        if (evidence.Noise * 50L <= evidence.Total)
        {
            return new Choice(evidence.Format);
        }

        if (!evidence.IsText && !evidence.IsMostlyRecords)
        {
            return Raw(evidence);
        }

        // Short code may happen to hold few control codes, but its top bits give it away.
        bool isCode = !evidence.IsMostlyRecords && evidence.HasErrors && evidence.Noise * 10L > evidence.Total;
        return isCode ? new Choice(ImageFormat.Binary, evidence.Format) : new Choice(evidence.Format, ImageFormat.Binary);
    }

    /// <summary>Capture programs name their files .bin too.</summary>
    private static Choice ChooseForRawName(RecordEvidence evidence, bool hasLeader)
    {
        if (!evidence.IsMostlyRecords || !evidence.HasLines)
        {
            return Raw(evidence);
        }

        if (!evidence.HasErrors && evidence.Noise * 50L <= evidence.Total)
        {
            return new Choice(evidence.Format);
        }

        bool isWholeTape = !evidence.HasErrors && evidence.InRecords >= ShortestWholeTape;
        bool isLongTape = evidence.InRecords >= LongerThanAQuote && evidence.Noise * 10L <= evidence.InRecords;
        bool isTape = hasLeader || isWholeTape || isLongTape;
        return isTape ? new Choice(evidence.Format, ImageFormat.Binary) : Raw(evidence);
    }

    /// <summary>Sound records leave a doubt, unless they are a small part of a file that is no text.</summary>
    private static Choice Raw(RecordEvidence evidence) =>
        new(ImageFormat.Binary, evidence.Noise == 0 || evidence.InRecords * 4L >= evidence.Total ? evidence.Format : null);

    /// <summary>A .chf file may be raw, but is no sign against a container.</summary>
    private static bool IsNamedRaw(SourceFile file) => Path.GetExtension(file.Name).ToLowerInvariant() is ".bin" or ".rom";

    /// <summary>The Channel F's mark and the NOP that usually follows it. No capture starts with that text, U+.</summary>
    private static bool HasCartridgeHeader(ReadOnlySpan<byte> content) => content is [0x55, 0x2B, ..];

    /// <summary>Those of gzip, 7z, RAR and xz.</summary>
    private static bool HasOtherArchiveMark(ReadOnlySpan<byte> content) =>
        content is [0x1F, 0x8B, 8, ..] or [0x37, 0x7A, 0xBC, 0xAF, ..] or [0x52, 0x61, 0x72, 0x21, ..] or [0xFD, 0x37, 0x7A, 0x58, ..];

    /// <summary>Leader comes before lines, unlike the zeros that pad a ROM.</summary>
    private static bool HasLeader(ReadOnlySpan<byte> content)
    {
        int leader = content.IndexOf(new byte[ShortestLeader]);
        return leader >= 0 && content[leader..].ContainsAny([(byte)'\r', (byte)'\n', (byte)0x8D, (byte)0x8A]);
    }

    private readonly record struct Choice(ImageFormat Format, ImageFormat? Rival = null);
}
