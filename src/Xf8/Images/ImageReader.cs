using System.Buffers;
using System.Text;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Images;

/// <summary>The reading half of a text format.</summary>
internal interface IRecordReader
{
    /// <summary>Where a record, whole or damaged, starts in an upper-case line; -1 if the line looks like none.</summary>
    int FindRecord(ReadOnlySpan<byte> line);

    void ReadRecord(ReadOnlySpan<byte> record, Loader loader);

    /// <summary>Whether a line that is no record is too much like one to be chatter, wherever it stands.</summary>
    bool ResemblesRecord(ReadOnlySpan<byte> line) => line.Length >= 12 && ImageReader.HexLength(line[1..]) == line.Length - 1;

    /// <summary>Keeps count past a line that is too damaged to be read as a record.</summary>
    void SkipDamaged(Loader loader) => loader.DataRecords++;

    /// <summary>A file without an end record has been cut short.</summary>
    bool NeedsEnd => false;
}

/// <summary>
/// Reads an image from a file as it was captured: with leader, rubouts, parity, any line ends and a terminal's chatter.
/// </summary>
internal static class ImageReader
{
    private const int ShortestRecord = 10;

    private static readonly SearchValues<byte> HexDigits = SearchValues.Create("0123456789ABCDEF"u8);

    public static LoadedImage ReadRaw(SourceFile file, int origin)
    {
        var image = new MemoryImage();
        int room = MemoryImage.Size - origin;
        image.Add(origin, file.Content.AsSpan(0, Math.Min(file.Content.Length, room)));
        int excess = file.Content.Length - room;
        return new LoadedImage(image, excess <= 0 ? [] : [new Diagnostic(ImageMessages.RawTooLong(file.Name, origin, excess))], []);
    }

    /// <summary>Reads any format but raw bytes.</summary>
    public static LoadedImage Read(SourceFile file, ImageFormat format)
    {
        var reader = format as IRecordReader;
        if (reader is null)
        {
            return ChfFormat.Read(file);
        }

        var text = new SourceText(file.Name, new Capture(file.Content).Text, 0);
        var loader = new Loader(text);
        int records = 0;
        for (int offset = 0, next; offset < text.Bytes.Length; offset = next)
        {
            ReadOnlySpan<byte> whole = text.LineAt(offset, out next);
            ReadOnlySpan<byte> line = whole.Trim(" \t"u8);
            int start = reader.FindRecord(line);
            bool isSkipped = line.IsEmpty
                || (start < 0 && loader.HasEnded)
                || (start < 0 && !IsDamagedRecord(reader, line, isAmongRecords: records > 0 && HasMore(reader, text, next)));
            if (isSkipped)
            {
                continue;
            }

            loader.Offset = offset + whole.IndexOfAnyExcept(" \t"u8) + Math.Max(start, 0);

            // A # before a record is a prompt.
            if (start > 0 && line[0] != '#' && Comments.HasMark(line))
            {
                loader.Report(ImageMessages.RecordInComment());
                continue;
            }

            if (loader.HasEnded && line[start] != '*')
            {
                loader.Report(ImageMessages.AfterTheEnd());
                break;
            }

            records++;
            if (start < 0)
            {
                reader.SkipDamaged(loader);
                loader.Reject(ImageMessages.NotARecord(format.Name));
            }
            else
            {
                reader.ReadRecord(line[start..], loader);
            }
        }

        bool isEmptyTape = format == ImageFormat.Bnpf && text.Bytes.Length == 0;
        if (records == 0 && !isEmptyTape)
        {
            loader.Report(ImageMessages.NoRecords(format.Name));
        }
        else if (records > 0 && reader.NeedsEnd && !loader.HasEnded && !loader.MayEnd)
        {
            loader.Report(ImageMessages.NoEndRecord());
        }

        return loader.Finish();
    }

    /// <summary>Pairs of digits as bytes, up to the first character that is no digit.</summary>
    public static byte[] Pairs(ReadOnlySpan<byte> digits) => Convert.FromHexString(digits[..(HexLength(digits) & ~1)]);

    public static int HexLength(ReadOnlySpan<byte> text)
    {
        int other = text.IndexOfAnyExcept(HexDigits);
        return other < 0 ? text.Length : other;
    }

    /// <summary>Whether there are just as many digits as the first pair says, plus <paramref name="overhead"/> pairs.</summary>
    public static bool HasStatedLength(ReadOnlySpan<byte> digits, int overhead)
    {
        int length = HexLength(digits);
        return length >= 2 && length == 2 * ((Digits.ValueOf(digits[0]) * 16) + Digits.ValueOf(digits[1]) + overhead);
    }

    /// <summary>Whether what follows a record's mark is its digits, or the start of them, with at most one damaged.</summary>
    public static bool StartsRecord(ReadOnlySpan<byte> digits)
    {
        int valid = HexLength(digits);
        return valid >= Math.Min(digits.Length, 4)
            || (digits.Length >= ShortestRecord && HexLength(digits[(valid + 1)..]) == digits.Length - valid - 1);
    }

    /// <summary>Whether a record is sound, by the count and the sum that it should have. If not, it is rejected.</summary>
    public static bool Verify(
        ReadOnlySpan<byte> digits, byte[] record, int length, byte total, Loader loader, long? address, int dataLength)
    {
        int sum = record.Sum(value => value);
        int valid = HexLength(digits);
        Message? fault = valid < digits.Length ? ImageMessages.NotHex(new Rune(digits[valid]))
            : digits.Length != 2 * length ? ImageMessages.WrongLength(digits.Length, 2 * length)
            : (byte)sum != total ? ImageMessages.BadChecksum($"{record[^1]:X2}", $"{(byte)(total - sum + record[^1]):X2}")
            : null;
        if (fault is not null)
        {
            loader.Reject(fault, address, dataLength);
        }

        return fault is null;
    }

    /// <summary>Among records, any other line but a comment is one that was damaged.</summary>
    private static bool IsDamagedRecord(IRecordReader reader, ReadOnlySpan<byte> line, bool isAmongRecords) =>
        (isAmongRecords && !Comments.HasMark(line)) || reader.ResemblesRecord(line);

    private static bool HasMore(IRecordReader reader, SourceText text, int offset)
    {
        const int LinesSearched = 20;
        for (int lines = 0; lines < LinesSearched && offset < text.Bytes.Length; lines++)
        {
            ReadOnlySpan<byte> line = text.LineAt(offset, out offset);
            if (reader.FindRecord(line.Trim(" \t"u8)) >= 0)
            {
                return true;
            }
        }

        return false;
    }
}
