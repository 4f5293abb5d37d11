using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Expressions;

/// <summary>Why a value cannot be fully trusted. A result has the flags of all its inputs.</summary>
[Flags]
internal enum ValueFlags : byte
{
    None = 0,

    /// <summary>There is no value, in this pass or at all.</summary>
    Unknown = 1,

    /// <summary>The number follows from a fault that has been reported, so it deserves no further message.</summary>
    Suspect = 2,
}

/// <summary>A number; or a string, with its last bytes as the number.</summary>
internal readonly record struct Value
{
    /// <summary>The number of a string with a character that has no code. It fits nowhere.</summary>
    public const long UnmappedText = long.MinValue;

    private const int FlagBits = 3, SingleQuotedBit = 4, TextShift = 3;

    /// <summary>
    /// All but the number is one field, so that a value travels in two registers and never through memory.
    /// With a field for each, the benchmark of macros takes 5% more instructions.
    /// </summary>
    private readonly int traits;

    public Value(long number, ValueFlags flags = ValueFlags.None)
    {
        Number = number;
        traits = (int)flags;
    }

    public long Number { get; init; }

    public ValueFlags Flags
    {
        get => (ValueFlags)(traits & FlagBits);
        init => traits = (traits & ~FlagBits) | (int)value;
    }

    /// <summary>A string's number in the term pool.</summary>
    public int Text
    {
        get => traits >> TextShift;
        init => traits = (traits & (FlagBits | SingleQuotedBit)) | (value << TextShift);
    }

    /// <summary>In a dialect that tells the two kinds of string apart.</summary>
    public bool IsSingleQuoted
    {
        get => (traits & SingleQuotedBit) != 0;
        init => traits = value ? traits | SingleQuotedBit : traits & ~SingleQuotedBit;
    }

    public bool IsString => Text != 0;

    public static Value Unknown => new(0, ValueFlags.Unknown);

    public bool IsKnown => (Flags & ValueFlags.Unknown) == 0;

    public bool IsSound => Flags == ValueFlags.None;

    /// <summary>The number if it is in range; otherwise 0, and a message unless the value was already in doubt.</summary>
    public long Fit(string place, long lowest, long highest, int position, IReporter reporter)
    {
        if (Number >= lowest && Number <= highest)
        {
            return Number;
        }

        if (IsSound)
        {
            bool isUnmapped = IsString && Number == UnmappedText;
            reporter.Report(
                position, isUnmapped ? ValueMessages.UnmappedCharacter() : ValueMessages.DoesNotFit(Number, place, lowest, highest));
        }

        return 0;
    }

    /// <summary>Like <see cref="Fit"/>, for an item of so many bytes that may be signed or not.</summary>
    public long FitBytes(int size, int position, IReporter reporter)
    {
        long highest = (1L << (8 * size)) - 1;
        string place = size switch { 1 => "a byte", 2 => "a word", _ => $"{size} bytes" };
        return size >= sizeof(long) ? Number : Fit(place, ~(highest >> 1), highest, position, reporter);
    }
}
