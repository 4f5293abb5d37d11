using System.Text;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Images;

/// <summary>The tape that ROM makers took: each byte is B, then P or N for each bit, then F.</summary>
internal sealed class BnpfFormat() : TapeFormat("bnpf"), IRecordReader
{
    private const int BytesInLine = 4;
    private const int AddressWidth = 8;
    private const int Rubouts = 20;
    private const byte Rubout = 0x7F;

    /// <summary>The tape of a program with no bytes has no line to be known by.</summary>
    public static bool IsEmptyTape(ReadOnlySpan<byte> content) =>
        content.Length == 2 * (LeaderLength + Rubouts) && content.SequenceEqual(Bnpf.Write(new MemoryImage(), new TapeOptions()));

    public int FindRecord(ReadOnlySpan<byte> line) =>
        line.TrimStart("0123456789 \t"u8) is [(byte)'B', (byte)'N' or (byte)'P', (byte)'N' or (byte)'P', ..] ? 0 : -1;

    public bool ResemblesRecord(ReadOnlySpan<byte> line)
    {
        int bits = line.Count((byte)'N') + line.Count((byte)'P');
        return bits >= 7 && bits * 3 > line.Length;
    }

    /// <summary>A line with no address follows on from the one before it.</summary>
    public void ReadRecord(ReadOnlySpan<byte> record, Loader loader)
    {
        const int WordLength = 10;
        record = Comments.WithoutMarked(record);
        int first = record.IndexOf((byte)'B');
        ReadOnlySpan<byte> digits = record[..first].TrimEnd(" \t"u8);
        var number = Digits.Read(digits, 8);
        long? address = digits.IsEmpty ? loader.Base ?? 0
            : number is { FirstBad: < 0, Overflows: false, Value: <= int.MaxValue } ? (long)number.Value
            : null;
        List<byte> data = [];
        ReadOnlySpan<byte> rest = record[first..];
        while (rest.Length >= WordLength && IsWord(rest[..WordLength]))
        {
            ReadOnlySpan<byte> bits = rest[1..(WordLength - 1)];
            data.Add(bits.ToArray().Aggregate((byte)0, (value, bit) => (byte)((value << 1) | (bit == 'P' ? 1 : 0))));
            rest = rest[WordLength..].TrimStart(" \t"u8);
        }

        int words = data.Count + (rest.IsEmpty ? 0 : rest.Count((byte)' ') + 1);
        loader.Base = address + words;
        if (address is null || !rest.IsEmpty)
        {
            loader.Reject(ImageMessages.BadWord(), address, words);
        }
        else
        {
            loader.Store(address.Value, [.. data]);
        }
    }

    protected override void WriteOpening(RecordWriter tape)
    {
        WriteLeader(tape);
        tape.Repeat(Rubout, Rubouts);
    }

    protected override void WriteSection(RecordWriter tape, MemoryImage image, Section section)
    {
        foreach (Section line in section.Split(BytesInLine))
        {
            tape.Text(Encoding.ASCII.GetBytes(Convert.ToString(line.Address, 8).PadLeft(AddressWidth)));
            foreach (byte value in image[line])
            {
                tape.Text(" B"u8);
                for (int bit = 0x80; bit != 0; bit >>= 1)
                {
                    tape.Text((value & bit) != 0 ? "P"u8 : "N"u8);
                }

                tape.Text("F"u8);
            }

            tape.Text("\r\n"u8);
        }
    }

    protected override void WriteClosing(RecordWriter tape)
    {
        tape.Repeat(Rubout, Rubouts);
        WriteLeader(tape);
    }

    private static bool IsWord(ReadOnlySpan<byte> word) =>
        word is [(byte)'B', .., (byte)'F'] && !word[1..^1].ContainsAnyExcept("NP"u8);
}
