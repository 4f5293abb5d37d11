using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Xf8.Text;

/// <summary>Gives each distinct name a small number, from 1 up, without making a string of it.</summary>
internal sealed class NameTable(bool ignoreCase, int firstSlots = 256)
{
    private const int HeadLength = sizeof(ulong);
    private const ulong Spread = 0x9E3779B97F4A7C15;

    private Entry[] entries = new Entry[128];
    private int[] slots = new int[firstSlots];
    private byte[] spellings = new byte[1024];
    private int spellingsLength;

    public int Count { get; private set; }

    /// <summary>The name's number, or 0 if it was never added.</summary>
    public int Find(ReadOnlySpan<byte> name)
    {
        ulong head = Head(name);
        return slots[SlotOf(name, head, Hash(name, head))];
    }

    public int Add(ReadOnlySpan<byte> name)
    {
        ulong head = Head(name);
        int hash = Hash(name, head);
        int slot = SlotOf(name, head, hash);
        return slots[slot] != 0 ? slots[slot] : Insert(name, head, hash, slot);
    }

    /// <summary>The name as it was first added, in upper case if the table ignores case.</summary>
    public ReadOnlySpan<byte> Spelling(int id) => spellings.AsSpan(entries[id].Offset, entries[id].Length);

    public string Text(int id) => Encoding.UTF8.GetString(Spelling(id));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte Fold(byte character) => ignoreCase && (uint)(character - 'a') < 26 ? (byte)(character - 32) : character;

    /// <summary>
    /// The first eight bytes as one number, which with the length settles most comparisons at once.
    /// A shorter name is read in parts that overlap, since a loop over it would mispredict its end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Head(ReadOnlySpan<byte> name)
    {
        const ulong EachByte = 0x0101010101010101, TopBits = EachByte << 7;
        ulong head = name.Length switch
        {
            0 => 0,
            < 4 => (ulong)(name[0] | (name[name.Length / 2] << 8) | (name[^1] << 16)),
            < HeadLength => MemoryMarshal.Read<uint>(name) | ((ulong)MemoryMarshal.Read<uint>(name[^4..]) << 32),
            _ => MemoryMarshal.Read<ulong>(name),
        };

        // Adding sets the top bit of each byte from 'a' up, and of each past 'z', so all eight are folded with no branch.
        ulong fromA = (head & ~TopBits) + (EachByte * (0x80 - 'a'));
        ulong pastZ = (head & ~TopBits) + (EachByte * (0x7F - 'z'));
        ulong lowerCase = fromA & ~pastZ & ~head & TopBits;
        return ignoreCase ? head ^ (lowerCase >> 2) : head;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Hash(ReadOnlySpan<byte> name, ulong head)
    {
        ulong hash = (head ^ (head >> 29)) * Spread;
        for (int i = HeadLength; i < name.Length; i += HeadLength)
        {
            hash = (hash ^ (hash >> 29) ^ Head(name[Math.Min(i, name.Length - HeadLength)..])) * Spread;
        }

        return (int)(((hash ^ (hash >> 32)) * Spread) >> 33);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(ReadOnlySpan<byte> name, ulong head, int hash)
    {
        int mask = slots.Length - 1;
        for (int slot = hash & mask; ; slot = (slot + 1) & mask)
        {
            int id = slots[slot];
            if (id == 0 || (entries[id].Head == head && entries[id].Length == name.Length
                && (name.Length <= HeadLength || SameTail(name, Spelling(id)))))
            {
                return slot;
            }
        }
    }

    private bool SameTail(ReadOnlySpan<byte> name, ReadOnlySpan<byte> known)
    {
        if (!ignoreCase)
        {
            return name.SequenceEqual(known);
        }

        for (int i = HeadLength; i < name.Length; i++)
        {
            if (Fold(name[i]) != known[i])
            {
                return false;
            }
        }

        return true;
    }

    private int Insert(ReadOnlySpan<byte> name, ulong head, int hash, int slot)
    {
        Count++;
        int id = Count;
        slots[slot] = id;
        if (id == entries.Length)
        {
            Array.Resize(ref entries, id * 2);
        }

        if (spellingsLength + name.Length > spellings.Length)
        {
            Array.Resize(ref spellings, (spellingsLength + name.Length) * 2);
        }

        entries[id] = new Entry(head, hash, spellingsLength, name.Length);
        foreach (byte character in name)
        {
            spellings[spellingsLength] = Fold(character);
            spellingsLength++;
        }

        if (Count * 2 > slots.Length)
        {
            Rehash();
        }

        return id;
    }

    private void Rehash()
    {
        slots = new int[slots.Length * 4];
        int mask = slots.Length - 1;
        for (int id = 1; id <= Count; id++)
        {
            int slot = entries[id].Hash & mask;
            while (slots[slot] != 0)
            {
                slot = (slot + 1) & mask;
            }

            slots[slot] = id;
        }
    }

    private readonly record struct Entry(ulong Head, int Hash, int Offset, int Length);
}
