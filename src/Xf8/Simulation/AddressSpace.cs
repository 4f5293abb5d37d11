using System.Numerics;
using System.Runtime.CompilerServices;
using Xf8.Images;
using Xf8.Processors.F8;

namespace Xf8.Simulation;

/// <summary>What stands at an address.</summary>
[Flags]
internal enum Cell : byte
{
    /// <summary>No chip answers, so it reads as FF.</summary>
    Absent = 0,
    Ram = 1,

    /// <summary>It holds a byte of the image, or one that the program stored.</summary>
    Filled = 2,

    /// <summary>The source says that the byte is not meant to run.</summary>
    Data = 4,
}

/// <summary>A copy of part of the memory, which never changes.</summary>
internal sealed record MemoryPage(byte[] Bytes, byte[] Cells);

/// <summary>The 64 KB that the processor reaches, with the instructions that it has decoded there.</summary>
internal sealed class AddressSpace
{
    public const int PageSize = 1 << PageBits;
    private const int PageBits = 10, LongestInstruction = 3;

    private readonly byte[] bytes = new byte[MemoryImage.Size];
    private readonly byte[] cells = new byte[MemoryImage.Size];

    /// <summary>The pages as they were last saved or restored, and a bit for each that has changed since.</summary>
    private MemoryPage[] pages = new MemoryPage[MemoryImage.Size / PageSize];
    private ulong changedPages = ulong.MaxValue;

    public AddressSpace() => bytes.AsSpan().Fill(RomLayout.Erased);

    /// <summary>
    /// For each address, the instruction there if it has run; a change to one of its bytes clears it. The entries past the end
    /// of memory stay empty, so that the processor need not wrap its program counter at each step.
    /// </summary>
    public MicroOp[] Decoded { get; } = new MicroOp[MemoryImage.Size + LongestInstruction];

    public ReadOnlySpan<byte> Bytes => bytes;

    /// <summary>Setting a byte changes even ROM, as only a debugger or a test can.</summary>
    public byte this[int address]
    {
        get => bytes[address];
        set => Set(address, value, (CellAt(address) & Cell.Ram) | Cell.Filled);
    }

    public Cell CellAt(int address) => (Cell)cells[address];

    public bool IsRam(int address) => (CellAt(address) & Cell.Ram) != 0;

    /// <summary>As far as anyone knows, the byte is meant to run.</summary>
    public bool IsCode(int address) => (CellAt(address) & ~Cell.Ram) == Cell.Filled;

    /// <summary>Null for an undefined opcode.</summary>
    public Decoded? InstructionAt(int address) =>
        Processors.F8.Decoded.From([bytes[address], bytes[(ushort)(address + 1)], bytes[(ushort)(address + 2)]], address);

    /// <summary>A write by the program, which only RAM takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(int address, byte value)
    {
        if (IsRam(address))
        {
            Set(address, value, Cell.Ram | Cell.Filled);
        }
    }

    public void LoadRom(MemoryImage image)
    {
        foreach (Section range in image.FilledRanges())
        {
            image[range].CopyTo(bytes.AsSpan(range.Address));
            Mark(range, Cell.Filled);
        }
    }

    /// <summary>RAM starts as zeros, but for what an image puts there.</summary>
    public void AddRam(Section range, MemoryImage? content = null)
    {
        bytes.AsSpan(range.Address, range.Length).Clear();
        Mark(range, Cell.Ram);
        foreach (Section filled in content?.FilledRanges() ?? [])
        {
            int start = Math.Max(filled.Address, range.Address);
            var shared = new Section(start, Math.Max(Math.Min(filled.End, range.End) - start, 0));
            content![shared].CopyTo(bytes.AsSpan(start));
            Mark(shared, Cell.Ram | Cell.Filled);
        }
    }

    public void MarkAsData(int address) => Set(address, bytes[address], CellAt(address) | Cell.Data);

    /// <summary>Gives the RAM that nothing has filled the chance values that it has at power-on.</summary>
    public void Scramble(Random junk)
    {
        for (int address = 0; address < MemoryImage.Size; address++)
        {
            if (CellAt(address) == Cell.Ram)
            {
                Set(address, (byte)junk.Next(), Cell.Ram);
            }
        }
    }

    public MemoryPage[] Save()
    {
        if (changedPages != 0)
        {
            pages = [.. pages];
        }

        for (; changedPages != 0; changedPages &= changedPages - 1)
        {
            int start = BitOperations.TrailingZeroCount(changedPages) << PageBits;
            pages[start >> PageBits] = new MemoryPage(bytes[start..(start + PageSize)], cells[start..(start + PageSize)]);
        }

        return pages;
    }

    /// <summary>Only what differs is touched, so a test that restores for each case keeps its decoded instructions.</summary>
    public void Restore(MemoryPage[] saved)
    {
        ulong differing = changedPages;
        for (int page = 0; saved != pages && page < pages.Length; page++)
        {
            differing |= ReferenceEquals(saved[page], pages[page]) ? 0 : 1UL << page;
        }

        for (; differing != 0; differing &= differing - 1)
        {
            int page = BitOperations.TrailingZeroCount(differing);
            RestoreDifferences(saved[page].Bytes, bytes, page << PageBits);
            RestoreDifferences(saved[page].Cells, cells, page << PageBits);
        }

        pages = saved;
        changedPages = 0;
    }

    private void RestoreDifferences(ReadOnlySpan<byte> saved, byte[] live, int start)
    {
        Span<byte> page = live.AsSpan(start, PageSize);
        for (int i = saved.CommonPrefixLength(page); i < PageSize; i += saved[i..].CommonPrefixLength(page[i..]))
        {
            page[i] = saved[i];
            ClearDecoded(start + i);
        }
    }

    /// <summary>For use while a machine is built, before anything has been decoded or saved.</summary>
    private void Mark(Section range, Cell cell) => cells.AsSpan(range.Address, range.Length).Fill((byte)cell);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(int address, byte value, Cell cell)
    {
        bytes[address] = value;
        cells[address] = (byte)cell;
        changedPages |= 1UL << (address >> PageBits);
        ClearDecoded(address);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ClearDecoded(int address)
    {
        MicroOp[] decoded = Decoded;
        decoded[address] = default;
        decoded[(ushort)(address - 1)] = default;
        decoded[(ushort)(address - 2)] = default;
    }
}
