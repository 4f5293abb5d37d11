using Xf8.Images;
using Xf8.Platforms;
using Xf8.Processors.F8;

namespace Xf8.Projects;

internal enum ByteKind : byte
{
    Absent,

    /// <summary>A byte of an image, which may be anything.</summary>
    Unknown,
    Opcode,
    Operand,
    Data,

    /// <summary>Two parts of the program run at this address, or the source says no more than that something does.</summary>
    Unclear,
}

/// <summary>A program's bytes at the addresses where they run, with what its source says they are.</summary>
internal sealed class CodeMap
{
    private const int LongestLook = 24;

    private readonly byte[] bytes = new byte[MemoryImage.Size];
    private readonly ByteKind[] kinds = new ByteKind[MemoryImage.Size];

    public CodeMap(MemoryImage image)
    {
        IsCartridge = ChannelFPlatform.IsCartridge(image);
        foreach (Section range in image.FilledRanges())
        {
            Set(range.Address, image[range], ByteKind.Unknown);
        }
    }

    public CodeMap(bool isCartridge) => IsCartridge = isCartridge;

    public bool IsCartridge { get; }

    public byte this[int address] => bytes[address];

    public ByteKind KindAt(int address) => (uint)address < MemoryImage.Size ? kinds[address] : ByteKind.Absent;

    public ReadOnlySpan<byte> Bytes(int start, int end) => bytes.AsSpan(start..end);

    public void Set(int address, ReadOnlySpan<byte> content, ByteKind kind)
    {
        content.CopyTo(bytes.AsSpan(address));
        kinds.AsSpan(address, content.Length).Fill(kind);
    }

    public void Mark(int address, ByteKind kind) => kinds[address] = kind;

    /// <summary>The instruction that the source put at an address, if it put one there.</summary>
    public Decoded? InstructionAt(int address) => KindAt(address) == ByteKind.Opcode ? Decode(address) : null;

    public Decoded? Decode(int address)
    {
        int end = address;
        while (end < address + 3 && KindAt(end) != ByteKind.Absent)
        {
            end++;
        }

        return end == address ? null : Decoded.From(Bytes(address, end), address);
    }

    /// <summary>
    /// Whether to follow execution here. In an image, a path that is in doubt must lead to bytes that look like code.
    /// </summary>
    public bool IsCode(int address, bool isCertain) => KindAt(address) switch
    {
        ByteKind.Opcode => true,
        ByteKind.Unknown => isCertain ? Decode(address) is not null : LooksLikeCode(address),
        _ => false,
    };

    /// <summary>The length of the words that start here, if they read as text and not as chance.</summary>
    public int TextLength(int start, int end, int shortest)
    {
        int length = 0, letters = 0, marks = 0;
        bool hasVowel = false;
        for (; start + length < end && bytes[start + length] is >= 0x20 and < 0x7F; length++)
        {
            char character = (char)bytes[start + length];
            letters += char.IsAsciiLetter(character) ? 1 : 0;
            hasVowel |= (character | 0x20) is 'a' or 'e' or 'i' or 'o' or 'u' or 'y';

            // Bitmaps are often all letters too, but they change case in mid-word.
            marks += char.IsAsciiLetterUpper(character) && length > 0 && char.IsAsciiLetterLower((char)bytes[start + length - 1]) ? 3
                : char.IsAsciiLetterOrDigit(character) || character is ' ' or '.' or ',' or '-' ? 0
                : 1;
        }

        return length >= shortest && letters >= 3 && hasVowel && marks * 3 <= length ? length : 0;
    }

    private bool LooksLikeCode(int start)
    {
        int end = Math.Min(start + LongestLook, MemoryImage.Size);
        ReadOnlySpan<byte> text = Bytes(start, start + TextLength(start, end, shortest: 5));

        // Register moves and short constants are letters too, so text must also end as text does.
        bool isText = !text.IsEmpty && KindAt(start + text.Length) != ByteKind.Absent
            && (start + text.Length == end || bytes[start + text.Length] is 0 or (byte)'\r' or (byte)'\n');
        bool isZeros = end - start > 8 && !Bytes(start, start + 8).ContainsAnyExcept((byte)0);
        if (isText || isZeros)
        {
            return false;
        }

        for (int address = start; address < end && KindAt(address) != ByteKind.Absent;)
        {
            if (Decode(address) is not { } instruction)
            {
                return false;
            }

            address = instruction.FallsThrough && instruction.Effect != Effect.Call ? instruction.Next : end;
        }

        return true;
    }
}
