using System.Text;
using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults in object files and tapes, and in fitting an image to a ROM.</summary>
internal static class ImageMessages
{
    public const string EarlierRecord = "the earlier record is here";

    public const string NoSignature = "it does not start with CHANNEL F";
    public const string NoPacket = "no whole CHIP packet starts there";
    public const string DamagedZip = "it is not a whole ZIP archive, and may be damaged or cut short; --from bin reads it as raw";
    public const string ZipIsDocument = "it is a word-processor document or the like, not an image";

    private const int MostNames = 10;

    public static Message BadChecksum(string found, string computed) =>
        new(Code.Checksum, $"the record's checksum is {found}, but its content gives {computed}");

    public static Message WrongLength(int digits, int wanted) =>
        new(Code.BadRecord,
            $"the record is too {(digits < wanted ? "short" : "long")}: "
                + $"it has {Count(digits, "digit")} and should have {Decimal(wanted)}");

    public static Message NotHex(Rune found) =>
        new(Code.BadRecord, $"the record holds {Character(found)}, which is not a hexadecimal digit");

    public static Message NotARecord(string format) => new(Code.BadRecord, $"this line is not a whole record of the format {format}");

    public static Message BadWord() =>
        new(Code.BadRecord, "a BNPF line is an octal address, then words of B, eight times P or N, and F");

    public static Message UnknownType(string type) => new(Code.BadRecord, $"there is no record of type {type} and this length");

    public static Message WrongCount(long stated, int found) =>
        new(Code.BadRecord, $"the record count is {Decimal(stated)}, but the file has {Count(found, "data record")} above it");

    public static Message NoAddress() => new(Code.BadRecord, "this record has no address, since no sound S line comes before it");

    public static Message NoEndRecord() =>
        new(Code.BadRecord, "the end record is missing after this line, so the file may be cut short");

    public static Message NoRecords(string format) =>
        new(Code.BadRecord, $"the file holds no record of the format {format}", "--from names its format");

    public static Message PastEndOfMemory(long address) =>
        new(Code.BadRecord, $"the record reaches address {Address(address)}, past FFFF");

    public static Message TwoValues(int address, byte first, byte second) =>
        new(Code.BadRecord, $"address {Address(address)} is given {second:X2} here, but {first:X2} by an earlier record");

    public static Message AfterTheEnd() =>
        new(Code.Ignored, "this record and any after it are not read, since they follow the end record");

    public static Message RecordInComment() =>
        new(Code.Ignored, "this record is not read, since its line is a comment") { NeedsStrict = true };

    public static Message DataInCount(int length) =>
        new(Code.Ignored, $"this count record has {Count(length, "byte")} more, which are not read; it may be a damaged data record");

    public static Message FormatInDoubt(string file, string chosen, string rival, bool isUnpacked) => new(
        Code.FormatGuessed,
        $"'{file}' is read as {chosen}, but may be in the format {rival}; "
            + $"{(isUnpacked ? "unpack it, and " : "")}give --from {chosen} or --from {rival}");

    public static Message MayBeArchive(string file) => new(
        Code.FormatGuessed,
        $"'{file}' is read as bin, but may be an archive that is damaged or no ZIP; unpack it, or give --from bin");

    public static Message DefaultFormat(string file, string format, string formats) => new(
        Code.FormatGuessed, $"the extension of '{file}' names no format, so it is written as {format}; give -f with {formats}");

    public static Message CartridgeAtZero() =>
        new(Code.FormatGuessed, "the container's ROM is at 0000, but starts like a cartridge; a raw cartridge needs --org 800")
        {
            NeedsStrict = false,
        };

    public static Message BadContainer(string file, int offset, string fault) => new(
        Code.BadRecord,
        $"the container '{file}' cannot be read from offset {Address(offset)} on: {fault}",
        "--from bin reads it as raw");

    public static string BadLength(string part, long stated, int needed, int left) => stated < needed
        ? $"the {part} gives its length as {Count(stated, "byte")}, but needs {Decimal(needed)}"
        : $"the {part} needs {Count(stated, "byte")}, but the file ends after {Decimal(left)}";

    public static string UnknownVersion(int major) => $"it is of version {Decimal(major)}, and only version 1 is known";

    public static string UnknownChip(int type) => $"there is no chip of type {Decimal(type)}";

    public static string Banked(int bank) => $"the packet is for bank {Decimal(bank)}, and xf8 has no banks";

    public static string PacketPastEnd(int address) => $"the packet reaches address {Address(address)}, past FFFF";

    public static string PacketsDiffer(int address) => $"an earlier packet gives address {Address(address)} another byte";

    public static string TooManyPackets(int limit) => $"it passes the limit of {Decimal(limit)} packets";

    public static string TooManyZipped(int limit) => $"the ZIP archive passes the limit of {Decimal(limit)} files";

    public static string UnpacksTooLarge(string entry, int limit) =>
        $"{Quoted(entry)} takes the ZIP archive past the limit of {limit >> 20} MiB unpacked";

    public static string Encrypted(string entry) => $"{Quoted(entry)} in the ZIP archive is encrypted; unpack it first";

    public static string CannotUnpack(string entry) =>
        $"{Quoted(entry)} in the ZIP archive is damaged, or packed by another method than deflate; unpack it first";

    public static string BadZipChecksum(string entry) => $"{Quoted(entry)} in the ZIP archive is damaged: its checksum is wrong";

    public static string ZipInZip(string entry) => $"{Quoted(entry)} in the ZIP archive is another archive; unpack it first";

    public static string NoImageInZip(List<string> files) =>
        $"the ZIP archive holds no image{(files.Count == 0 ? "" : $", only {Names(files)}")}";

    public static string SeveralImagesInZip(List<string> images) =>
        $"the ZIP archive holds {Count(images.Count, "image")}: {Names(images)}; unpack the one that you mean";

    public static Message Missing(string range, int length) => new(Code.MissingRange, $"{range} is missing: {Count(length, "byte")}");

    public static Message RangeKeepsNothing(string range, string filled) =>
        new(Code.MissingRange, $"--range {range} keeps no byte of the image, which lies within {filled}");

    public static Message RawTooLong(string file, int origin, int excess) =>
        new(Code.RomOverflow, $"from {Address(origin)} on, '{file}' runs {Count(excess, "byte")} past FFFF");

    public static Message RomOverflow(int excess, int size, int start) =>
        new(Code.RomOverflow,
            $"the program is {Count(excess, "byte")} too large for a ROM of {Count(size, "byte")} at {Address(start)}");

    private static string Names(List<string> names) =>
        string.Join(", ", names.Take(MostNames).Select(name => Quoted(name)))
        + (names.Count > MostNames ? $" and {Decimal(names.Count - MostNames)} more" : "");
}
