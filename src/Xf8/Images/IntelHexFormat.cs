using Xf8.Diagnostics.Catalogue;

namespace Xf8.Images;

/// <summary>Intel HEX as today's tools expect it: ascending addresses, no leader, and a type 01 end record.</summary>
internal sealed class IntelHexFormat() : ImageFormat("hex", ".hex"), IRecordReader
{
    private const int BytesInRecord = 16;

    /// <summary>The count, the address, the type and the checksum.</summary>
    private const int Overhead = 5;

    public bool NeedsEnd => true;

    public override byte[] Write(MemoryImage image, TapeOptions options)
    {
        var file = new RecordWriter();
        foreach (Section range in image.FilledRanges())
        {
            WriteDataRecords(file, image, range, "\n"u8);
        }

        file.Text(":00000001FF\n"u8);
        return file.ToArray();
    }

    public static void WriteDataRecords(RecordWriter file, MemoryImage image, Section section, ReadOnlySpan<byte> lineEnd)
    {
        foreach (Section record in section.Split(BytesInRecord))
        {
            file.Text(":"u8);
            int sum = file.Hex((byte)record.Length, (byte)(record.Address >> 8), (byte)record.Address, 0) + file.Hex(image[record]);
            file.Hex((byte)-sum);
            file.Text(lineEnd);
        }
    }

    /// <summary>A prompt may stand before a record on its line.</summary>
    public int FindRecord(ReadOnlySpan<byte> line)
    {
        if (line is [(byte)':', ..] && ImageReader.StartsRecord(line[1..]))
        {
            return 0;
        }

        int first = FindWholeRecord(line);
        if (first >= 0)
        {
            return first;
        }

        int colon = line.LastIndexOf((byte)':');
        ReadOnlySpan<byte> digits = line[(colon + 1)..];
        return colon > 0 && digits.Length >= 10 && ImageReader.HexLength(digits) == digits.Length ? colon : -1;
    }

    public void ReadRecord(ReadOnlySpan<byte> record, Loader loader)
    {
        // A capture that lost its line ends has several records on a line.
        while (!record.IsEmpty)
        {
            ReadOnlySpan<byte> rest = record[1..];
            int next = rest.IndexOf((byte)':');
            ReadOnlySpan<byte> digits = (next < 0 ? rest : rest[..next]).TrimEnd(" \t"u8);
            int length = ImageReader.HexLength(digits);
            if (length < digits.Length && Comments.IsComment(rest[length..]))
            {
                ReadFields(digits[..length], loader);
                return;
            }

            ReadFields(digits, loader);
            record = next < 0 ? [] : rest[next..];
        }
    }

    /// <summary>The first record of the right length that a comment or another record may follow; -1 if there is none.</summary>
    private static int FindWholeRecord(ReadOnlySpan<byte> line)
    {
        for (int i = 0; i < line.Length && !Comments.HasMark(line); i++)
        {
            if (line[i] == ':' && ImageReader.HasStatedLength(line[(i + 1)..], Overhead))
            {
                ReadOnlySpan<byte> tail = line[(i + 1 + ImageReader.HexLength(line[(i + 1)..]))..];
                return tail.TrimStart(" \t"u8) is [] or [(byte)':', ..] || Comments.IsComment(tail) ? i : -1;
            }
        }

        return -1;
    }

    private static void ReadFields(ReadOnlySpan<byte> digits, Loader loader)
    {
        byte[] fields = ImageReader.Pairs(digits);
        int count = fields.FirstOrDefault();
        long? address = fields.Length >= 3 ? (loader.Base ?? 0) + (fields[1] << 8) + fields[2] : null;
        loader.MayEnd = false;
        int dataLength = fields is [_, _, _, > 0, ..] ? 0 : count;
        bool isSound = ImageReader.Verify(digits, fields, count + Overhead, total: 0, loader, address, dataLength);
        if (!isSound)
        {
            return;
        }

        switch (fields[3], count)
        {
            case (0, _):
                loader.Store(address!.Value, fields.AsSpan(4, count));

                // The Formulator ends its tapes with an empty data record.
                loader.MayEnd = count == 0;
                break;
            case (1, 0):
                // Before there were start records, the end record's address was the start.
                loader.StartAt((fields[1] << 8) | fields[2]);
                loader.HasEnded = true;
                break;
            case (2 or 4, 2):
                loader.Base = (long)((fields[4] << 8) | fields[5]) << (fields[3] == 2 ? 4 : 16);
                break;
            case (3 or 5, 4):
                long upper = (fields[4] << 8) | fields[5];
                loader.StartAt((upper << (fields[3] == 3 ? 4 : 16)) + ((fields[6] << 8) | fields[7]));
                break;
            default:
                loader.Report(ImageMessages.UnknownType($"{fields[3]:X2}"));
                break;
        }
    }
}
