using System.Runtime.CompilerServices;
using System.Text;

namespace Xf8.Text;

/// <summary>A cursor over one line. Past the end it reads 0, which decoded text never holds.</summary>
/// <remarks>Forced inlining, here and in the other helpers that run for each line, spares 1.5% of a build's instructions.</remarks>
internal ref struct LineScanner(ReadOnlySpan<byte> line, int start)
{
    private readonly ReadOnlySpan<byte> line = line;

    public int Index { get; set; }

    public readonly ReadOnlySpan<byte> Line => line;

    public readonly int Position => start + Index;

    public readonly byte Current => Peek(0);

    public readonly ReadOnlySpan<byte> Rest => line[Index..];

    public readonly bool AtEnd => Index >= line.Length;

    public readonly bool AtEndOrComment => Current is 0 or (byte)';';

    public readonly bool AtEndOfOperand => Current is 0 or (byte)';' or (byte)',';

    public readonly bool AtBlank => Current is (byte)' ' or (byte)'\t' || AtNoBreakSpace;

    public readonly bool AtLetter => char.IsAsciiLetter((char)Current);

    public readonly bool AtDigit => char.IsAsciiDigit((char)Current);

    /// <summary>Text pasted from a web page has these where the author typed spaces.</summary>
    private readonly bool AtNoBreakSpace => Current == 0xC2 && Peek(1) == 0xA0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly byte Peek(int ahead) => (uint)(Index + ahead) < (uint)line.Length ? line[Index + ahead] : (byte)0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accept(char expected)
    {
        if (Current != expected)
        {
            return false;
        }

        Index++;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SkipBlanks()
    {
        while (AtBlank)
        {
            Index += Current < 0x80 ? 1 : 2;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Take(CharacterClass characters)
    {
        ReadOnlySpan<byte> rest = Rest;
        int length = 0;
        while (length < rest.Length && characters.Contains(rest[length]))
        {
            length++;
        }

        Index += length;
        return rest[..length];
    }

    /// <summary>Takes characters of a class, and any outside ASCII that are not blank.</summary>
    public Range TakeWord(CharacterClass characters)
    {
        int first = Index;
        for (Take(characters); Current >= 0x80 && !AtBlank; Take(characters))
        {
            TakeCharacter();
        }

        return first..Index;
    }

    /// <summary>The same place in the line cut short.</summary>
    public readonly LineScanner UpTo(int end) => new(line[..end], start) { Index = Index };

    /// <summary>Takes everything up to a blank, a comment or the end.</summary>
    public ReadOnlySpan<byte> TakeField()
    {
        int first = Index;
        while (!AtEndOrComment && !AtBlank)
        {
            Index++;
        }

        return line[first..Index];
    }

    public Rune TakeCharacter()
    {
        Rune.DecodeFromUtf8(Rest, out Rune character, out int length);
        Index += length;
        return character;
    }

    public readonly string TextFrom(int index) => Encoding.UTF8.GetString(line[index..Index]);
}
