using System.Buffers;
using System.Numerics;
using Xf8.Diagnostics;
using Xf8.Text;

namespace Xf8.Images;

/// <summary>What the whole of a file shows for and against its being records, in the format that fits it best.</summary>
internal sealed class RecordEvidence
{
    private const int ShortestRecord = 10;

    private static readonly SearchValues<byte> RecordCharacters = SearchValues.Create("0123456789ABCDEF:SXNP* \t"u8);

    private int controls;
    private int strayBitsInRecords;

    public RecordEvidence(SourceFile file)
    {
        var capture = new Capture(file.Content);
        Format = BestFit(capture.Text);
        HasLines = capture.Text.AsSpan().ContainsAny("\r\n"u8);
        EndsWithLine = capture.Text is [.., (byte)'\r' or (byte)'\n'];
        Measure(capture);
        if (HasRecord)
        {
            TryReading(file);
        }

        // Checksums vouch for records whatever their top bits are.
        Noise += controls + (HasData ? 0 : strayBitsInRecords);
    }

    private enum TopBit
    {
        Clear,
        Set,
        EvenParity,
        OddParity,
    }

    public ImageFormat Format { get; }

    /// <summary>Some line is too long and too regular to pass for a record by chance.</summary>
    public bool HasRecord { get; private set; }

    /// <summary>Sound records give at least one byte.</summary>
    public bool HasData { get; private set; }

    public bool HasErrors { get; private set; }

    public bool HasLines { get; }

    public bool EndsWithLine { get; }

    /// <summary>The count of characters in records, sound or damaged.</summary>
    public int InRecords { get; private set; }

    /// <summary>The count of characters that are in neither a record nor a comment.</summary>
    public int Outside { get; private set; }

    /// <summary>The count of characters that no text would hold: control codes, and top bits that are not the file's parity.</summary>
    public int Noise { get; private set; }

    public int Total => InRecords + Outside;

    public bool IsMostlyRecords => InRecords > Outside;

    /// <summary>One damaged character must not make a short tape pass for raw bytes.</summary>
    public bool IsText => (controls - 1) * 50L <= Total;

    private static ImageFormat BestFit(ReadOnlySpan<byte> text)
    {
        ImageFormat[] formats = [ImageFormat.IntelHex, ImageFormat.FairBug, ImageFormat.SRecord, ImageFormat.Bnpf];
        int[] lengths = new int[formats.Length];
        foreach (Range range in text.SplitAny("\r\n"u8))
        {
            ReadOnlySpan<byte> line = text[range].Trim(" \t"u8);
            for (int i = 0; i < formats.Length && !line.IsEmpty; i++)
            {
                int start = FindRecord(formats[i], line);
                lengths[i] += start < 0 ? 0 : RecordLength(Comments.WithoutMarked(line[start..]));
            }
        }

        return formats[Array.IndexOf(lengths, lengths.Max())];
    }

    private static int FindRecord(ImageFormat format, ReadOnlySpan<byte> line) =>
        FairBugFormat.IsChanceAsterisks(line) ? -1 : ((IRecordReader)format).FindRecord(line);

    /// <summary>All of a line that has a damaged character or two; otherwise only as much as a record could hold.</summary>
    private static int RecordLength(ReadOnlySpan<byte> line)
    {
        int fitting = 0;
        foreach (byte character in line)
        {
            fitting += RecordCharacters.Contains(character) ? 1 : 0;
        }

        return fitting * 10L >= line.Length * 9L ? line.Length : line.IndexOfAnyExcept(RecordCharacters);
    }

    private static int Misfits(ReadOnlySpan<byte> punched, TopBit rule)
    {
        int count = 0;
        foreach (byte character in punched)
        {
            bool fits = rule switch
            {
                TopBit.Clear => character < 0x80,
                TopBit.Set => character >= 0x80,
                TopBit.EvenParity => BitOperations.PopCount(character) % 2 == 0,
                _ => BitOperations.PopCount(character) % 2 == 1,
            };
            count += fits ? 0 : 1;
        }

        return count;
    }

    private void Measure(Capture capture)
    {
        TopBit[] rules = [TopBit.Clear, TopBit.Set, TopBit.EvenParity, TopBit.OddParity];
        TopBit rule = rules.MinBy(candidate => Misfits(capture.Punched.Span, candidate));
        ReadOnlySpan<byte> text = capture.Text;
        foreach (Range range in text.SplitAny("\r\n"u8))
        {
            ReadOnlySpan<byte> line = text[range].Trim(" \t"u8);
            if (line.IsEmpty)
            {
                continue;
            }

            // A terminal's dialogue may have no parity where the tape has.
            ReadOnlySpan<byte> punched = capture.Punched.Span[range];
            MeasureLine(line, Math.Min(Misfits(punched, rule), Misfits(punched, TopBit.Clear)));
        }
    }

    private void MeasureLine(ReadOnlySpan<byte> line, int strayBits)
    {
        int controlsInLine = 0;
        foreach (byte character in line)
        {
            controlsInLine += character is < 0x20 and not ((byte)'\t' or 0x1B or 0x07 or 0x08) ? 1 : 0;
        }

        int start = FindRecord(Format, line);
        int length = start < 0 ? 0 : RecordLength(Comments.WithoutMarked(line[start..]));
        ReadOnlySpan<byte> rest = line[(Math.Max(start, 0) + length)..].TrimStart(" \t"u8);

        // Code may hold a comment's mark too.
        bool isComment = Comments.HasMark(rest) && (controlsInLine + strayBits) * 10L <= rest.Length;
        int outside = Math.Max(start, 0) + (isComment ? 0 : rest.Length);
        controls += controlsInLine;
        InRecords += length;
        Outside += outside;
        HasRecord |= length >= ShortestRecord;

        int strayOutside = Math.Min(strayBits, outside);
        Noise += strayOutside;
        strayBitsInRecords += strayBits - strayOutside;
    }

    private void TryReading(SourceFile file)
    {
        try
        {
            LoadedImage loaded = ImageReader.Read(file, Format);
            HasData = loaded.Image.Sections.Count > 0;
            HasErrors = loaded.HasErrors;
        }
        catch (FatalException)
        {
            // There were too many damaged records to report.
            HasErrors = true;
        }
    }
}
