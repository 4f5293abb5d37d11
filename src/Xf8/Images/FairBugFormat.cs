using System.Text;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Images;

/// <summary>The tape of Fairchild's FAIR-BUG monitor: an S line sets the address, and each X line holds eight bytes.</summary>
internal sealed class FairBugFormat() : TapeFormat("fairbug"), IRecordReader
{
    private const int BytesInRecord = 8, DataDigits = (2 * BytesInRecord) + 1, AddressDigits = 4, FewestOfDamagedData = 8;

    private static ReadOnlySpan<byte> Asterisks => "******************\r\n"u8;

    /// <summary>Without its top bit, a ROM's run of AA is a row of asterisks too. Only the tape's own row is evidence.</summary>
    public static bool IsChanceAsterisks(ReadOnlySpan<byte> line) =>
        !line.ContainsAnyExcept("* "u8) && !line.SequenceEqual(Asterisks.TrimEnd("\r\n"u8));

    public int FindRecord(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> rest = line.TrimStart("* "u8);
        if (rest is [(byte)'S', _, _, _, _, ..] && ImageReader.HexLength(rest[1..]) == AddressDigits
            && Comments.HasMark(rest[(1 + AddressDigits)..]))
        {
            return 0;
        }

        int digits = rest.IsEmpty ? 0 : ImageReader.HexLength(rest[1..]);
        return rest switch
        {
            [] => line.IsEmpty ? -1 : 0,
            [(byte)'X', ..] when ImageReader.StartsRecord(rest[1..]) => 0,
            [(byte)'S', ..] when digits <= 5 && digits > 0 && (digits == rest.Length - 1 || rest[digits + 1] == 'X') => 0,
            [(byte)'S', _, _, _, _, (byte)' ' or (byte)'\t', ..] when digits == AddressDigits => 0,
            [.., not ((byte)'X'), (byte)'S', _, _, _, _] when !char.IsAsciiLetterOrDigit((char)rest[^6])
                && ImageReader.HexLength(rest[^4..]) == 4 => line.Length - 5,
            _ => -1,
        };
    }

    /// <summary>It may have been an S line or an X line, so the addresses after it are unknown.</summary>
    public void SkipDamaged(Loader loader) => loader.Base = null;

    /// <summary>
    /// As in the monitor, an asterisk ends the tape once an X line has come, and a later byte replaces an earlier one.
    /// </summary>
    public void ReadRecord(ReadOnlySpan<byte> record, Loader loader)
    {
        // A letter in a comment is no mark, but the monitor would load a data record there.
        ReadOnlySpan<byte> uncommented = Comments.WithoutMarked(record);
        if (!HoldsData(record[uncommented.Length..]))
        {
            record = uncommented;
        }

        while (!record.IsEmpty && !loader.HasEnded)
        {
            int wanted = record[0] == 'X' ? DataDigits : record[0] == 'S' ? AddressDigits : 0;
            int length = LengthToNextMark(record[1..], wanted);
            ReadOnlySpan<byte> digits = record.Slice(1, length).TrimEnd(" \t"u8);
            digits = ImageReader.HexLength(digits) == wanted && IsComment(digits[wanted..]) ? digits[..wanted] : digits;
            loader.HasEnded = record[0] == '*' && loader.DataRecords > 0;
            if (record[0] == 'S')
            {
                loader.Base = IsWhole(digits, AddressDigits, loader, null) ? (long)Digits.Read(digits, 16).Value : null;
            }
            else if (record[0] == 'X')
            {
                ReadData(digits, loader);
            }

            record = record[(length + 1)..];
        }
    }

    protected override void WriteOpening(RecordWriter tape) => tape.Text(Asterisks);

    protected override void WriteSection(RecordWriter tape, MemoryImage image, Section section)
    {
        tape.Text("S"u8);
        tape.Hex((byte)(section.Address >> 8), (byte)section.Address);
        tape.Text("\r\n"u8);
        foreach (Section record in section.Split(BytesInRecord))
        {
            tape.Text("X"u8);
            int digitSum = 0;
            for (int i = 0; i < BytesInRecord; i++)
            {
                // The monitor stores padding too, so it repeats whatever the program has at that address.
                byte value = image[(record.Address + i) % MemoryImage.Size];
                tape.Hex(value);
                digitSum += (value >> 4) + (value & 0xF);
            }

            tape.HexDigit(digitSum);
            tape.Text("\r\n"u8);
        }
    }

    protected override void WriteClosing(RecordWriter tape) => tape.Text(Asterisks);

    private static bool HoldsData(ReadOnlySpan<byte> text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == 'X' && ImageReader.HexLength(text[(i + 1)..]) >= DataDigits)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A mark's letter may also be a damaged digit or part of a comment, and must then move no address.</summary>
    private static int LengthToNextMark(ReadOnlySpan<byte> text, int wanted)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is not ((byte)'S' or (byte)'X' or (byte)'*'))
            {
                continue;
            }

            int digits = ImageReader.HexLength(text[(i + 1)..]);
            bool isConvincing = text[i] == 'X'
                ? digits >= (i < wanted ? DataDigits : FewestOfDamagedData)
                : i > wanted && (text[i] == '*' || digits >= AddressDigits - 1);
            if (i == wanted || isConvincing)
            {
                return i;
            }
        }

        return text.Length;
    }

    /// <summary>A long run of digits is rather a record whose mark is damaged.</summary>
    private static bool IsComment(ReadOnlySpan<byte> text)
    {
        int run = 0;
        for (int i = 0; i < text.Length && run < FewestOfDamagedData; i++)
        {
            run = char.IsAsciiHexDigit((char)text[i]) ? run + 1 : 0;
        }

        return run < FewestOfDamagedData && text is not [>= (byte)'A' and <= (byte)'Z', ..];
    }

    private static bool IsWhole(ReadOnlySpan<byte> digits, int wanted, Loader loader, long? address)
    {
        int valid = ImageReader.HexLength(digits);
        if (valid == digits.Length && valid == wanted)
        {
            return true;
        }

        Message fault = valid < digits.Length
            ? ImageMessages.NotHex(new Rune(digits[valid]))
            : ImageMessages.WrongLength(valid, wanted);
        loader.Reject(fault, address, BytesInRecord);
        return false;
    }

    private static void ReadData(ReadOnlySpan<byte> digits, Loader loader)
    {
        long? address = loader.Base;
        loader.Base = address + BytesInRecord;
        loader.DataRecords++;
        bool isWhole = IsWhole(digits, DataDigits, loader, address);
        if (!isWhole)
        {
            return;
        }

        byte[] data = ImageReader.Pairs(digits);
        int sum = data.Sum(value => (value >> 4) + (value & 0xF)) & 0xF;
        if (address is null || sum != Digits.ValueOf(digits[^1]))
        {
            Message fault = address is null ? ImageMessages.NoAddress() : ImageMessages.BadChecksum($"{(char)digits[^1]}", $"{sum:X}");
            loader.Reject(fault, address, BytesInRecord);
            return;
        }

        // What passes the end of memory in a record's midst is only padding.
        long start = address.Value;
        int length = start < MemoryImage.Size ? (int)Math.Min(BytesInRecord, MemoryImage.Size - start) : data.Length;
        loader.Store(start, data.AsSpan(0, length), laterWins: true);
    }
}
