namespace Xf8.Expressions;

/// <summary>The code that each byte of a string stands for. At first that is the byte itself.</summary>
internal sealed class CharacterMap
{
    public const int Size = 256;
    public const int Unmapped = -1;

    private readonly int[] codes = new int[Size];

    public CharacterMap() => Reset();

    public int this[int character]
    {
        get => codes[character];
        set => codes[character] = value;
    }

    /// <summary>The first character with this code, or -1.</summary>
    public int CharacterFor(byte code) => Array.IndexOf(codes, code);

    public void Set(int first, ReadOnlySpan<byte> newCodes)
    {
        for (int i = 0; i < newCodes.Length; i++)
        {
            codes[first + i] = newCodes[i];
        }
    }

    public void Reset()
    {
        for (int character = 0; character < Size; character++)
        {
            codes[character] = character;
        }
    }

    public CharacterMap Copy()
    {
        var copy = new CharacterMap();
        codes.CopyTo(copy.codes, 0);
        return copy;
    }
}
