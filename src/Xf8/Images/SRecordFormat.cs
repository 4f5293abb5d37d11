using Xf8.Diagnostics.Catalogue;

namespace Xf8.Images;

/// <summary>Motorola S-records with 16-bit addresses: an empty header, the data, their count, and an end record.</summary>
internal sealed class SRecordFormat() : ImageFormat("srec", ".s19", ".srec"), IRecordReader
{
    private const int BytesInRecord = 16;

    public override byte[] Write(MemoryImage image, TapeOptions options)
    {
        var file = new RecordWriter();
        int count = 0;
        WriteRecord(file, "S0"u8, 0, []);
        foreach (Section range in image.FilledRanges())
        {
            foreach (Section record in range.Split(BytesInRecord))
            {
                WriteRecord(file, "S1"u8, record.Address, image[record]);
                count++;
            }
        }

        WriteRecord(file, "S5"u8, count, []);
        WriteRecord(file, "S9"u8, 0, []);
        return file.ToArray();
    }

    /// <summary>A prompt may stand before a record on its line.</summary>
    public int FindRecord(ReadOnlySpan<byte> line)
    {
        if (line is [(byte)'S', _, ..] && (char.IsAsciiDigit((char)line[1]) || line.Length > 10)
            && ImageReader.StartsRecord(line[1..]))
        {
            return 0;
        }

        int first = FindCommentedRecord(line);
        if (first >= 0)
        {
            return first;
        }

        int start = line.LastIndexOf((byte)'S');
        ReadOnlySpan<byte> digits = line[(start + 1)..];
        return start > 0 && digits.Length >= 9 && ImageReader.HexLength(digits) == digits.Length ? start : -1;
    }

    public void ReadRecord(ReadOnlySpan<byte> record, Loader loader)
    {
        int type = record[1] - '0';
        ReadOnlySpan<byte> digits = Comments.Without(record[2..]);
        byte[] fields = ImageReader.Pairs(digits);
        int width = AddressWidth(type, fields.FirstOrDefault());
        int count = Math.Max((int)fields.FirstOrDefault(), width + 1);
        long? address = fields.Length > width ? fields[1..(width + 1)].Aggregate(0L, (high, low) => (high << 8) | low) : null;
        bool isData = type is >= 1 and <= 3;
        loader.DataRecords += isData ? 1 : 0;
        bool isSound = ImageReader.Verify(digits, fields, count + 1, total: 0xFF, loader, address, isData ? count - width - 1 : 0);
        if (!isSound)
        {
            return;
        }

        // The checksum leaves out the type, so a data record with that digit damaged shows only by its length or its address.
        if (isData)
        {
            loader.Store(address!.Value, fields.AsSpan((width + 1)..^1));
        }
        else if (type is < 0 or 4 or > 9 || (type >= 7 && count > width + 1))
        {
            loader.Reject(ImageMessages.UnknownType($"S{(char)record[1]}"));
            return;
        }
        else if (type == 0 && address != 0)
        {
            loader.Reject(ImageMessages.NotARecord(Name));
        }
        else if (type is 5 or 6)
        {
            CheckCount(address!.Value, width, count - width - 1, loader);
        }
        else if (type >= 7)
        {
            loader.StartAt(address!.Value);
        }

        // An S7 or S8 may be a short data record, and an early S9 the header, with the type damaged. So reading goes on.
        loader.HasEnded = type == 9 && loader.DataRecords > 0;
    }

    /// <summary>As in srec_cat, the number in a count record may have up to four bytes.</summary>
    private static int AddressWidth(int type, int count) => (type, count) switch
    {
        (5, 4 or 5) or (6, 5) => count - 1,
        (2 or 6 or 8, _) => 3,
        (3 or 7, _) => 4,
        _ => 2,
    };

    private static void CheckCount(long stated, int width, int spareBytes, Loader loader)
    {
        if (stated != (width == 2 ? loader.DataRecords & 0xFFFF : loader.DataRecords))
        {
            loader.Report(ImageMessages.WrongCount(stated, loader.DataRecords));
        }
        else if (spareBytes > 0)
        {
            loader.Report(ImageMessages.DataInCount(spareBytes));
        }
    }

    /// <summary>The first record of the right length, if a comment follows it; otherwise -1.</summary>
    private static int FindCommentedRecord(ReadOnlySpan<byte> line)
    {
        for (int i = 0; i < line.Length && !Comments.HasMark(line); i++)
        {
            if (line[i..] is not [(byte)'S', >= (byte)'0' and <= (byte)'9', ..])
            {
                continue;
            }

            ReadOnlySpan<byte> digits = line[(i + 2)..];
            if (ImageReader.HasStatedLength(digits, overhead: 1) && ImageReader.HexLength(digits) >= 8)
            {
                return Comments.IsComment(digits[ImageReader.HexLength(digits)..]) ? i : -1;
            }
        }

        return -1;
    }

    private static void WriteRecord(RecordWriter file, ReadOnlySpan<byte> type, int address, ReadOnlySpan<byte> data)
    {
        file.Text(type);
        int sum = file.Hex((byte)(data.Length + 3), (byte)(address >> 8), (byte)address) + file.Hex(data);
        file.Hex((byte)~sum);
        file.Text("\n"u8);
    }
}
