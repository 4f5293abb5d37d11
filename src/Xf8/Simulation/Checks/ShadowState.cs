using Xf8.Processors.F8;

namespace Xf8.Simulation.Checks;

/// <summary>A <see cref="Taint"/> for each register and each byte of RAM. At power-on nothing is defined.</summary>
internal sealed class ShadowState
{
    // The scratchpad comes first. Each pair has its high byte first.
    public const int A = RegisterFile.Size, Flags = A + 1, Is = A + 2, Dc0 = A + 3, Dc1 = A + 5, P = A + 7, Count = A + 9;

    private readonly Taint[] registers = new Taint[Count];

    /// <summary>Only the bytes where the program stored an undefined value. The memory itself knows what was never written.</summary>
    private readonly Dictionary<int, Taint> stored = [];
    private readonly AddressSpace memory;

    public ShadowState(AddressSpace memory)
    {
        this.memory = memory;
        for (int slot = 0; slot < Count; slot++)
        {
            registers[slot] = Taint.Unwritten(LocationOf(slot), BitsOf(slot));
        }
    }

    public ref Taint this[int slot] => ref registers[slot];

    public static Location LocationOf(int slot) => slot switch
    {
        < A => Location.Register(slot),
        A => Location.Of(CpuRegisters.A),
        Flags => Location.Of(CpuRegisters.Flags),
        Is => Location.Of(CpuRegisters.Is),
        < Dc1 => Location.Of(CpuRegisters.Dc0),
        < P => Location.Of(CpuRegisters.Dc1),
        _ => Location.Of(CpuRegisters.P),
    };

    public static int BitsOf(int slot) => slot switch { Flags => Alu.AllFlags, Is => RegisterFile.Size - 1, _ => byte.MaxValue };

    public static IEnumerable<int> SlotsOf(RegisterSet set) =>
        Enumerable.Range(0, Count).Where(slot => !(LocationOf(slot).AsRegisters & set).IsEmpty);

    public Taint Load(int address)
    {
        if (memory.CellAt(address) == Cell.Ram)
        {
            return Taint.Unwritten(Location.Memory(address));
        }

        return stored.Count == 0 ? default : stored.GetValueOrDefault(address);
    }

    public void Store(int address, in Taint taint)
    {
        if (!taint.IsDefined)
        {
            stored[address] = taint;
        }
        else if (stored.Count > 0)
        {
            stored.Remove(address);
        }
    }

    /// <summary>A person or a test has given the location a value.</summary>
    public void Define(Location location)
    {
        if (location.Space == Space.Memory)
        {
            Store(location.Index, default);
        }
        else if (location.Space == Space.Scratchpad)
        {
            registers[location.Index] = default;
        }
        else if (location.Space == Space.Cpu)
        {
            for (int slot = A; slot < Count; slot++)
            {
                registers[slot] = LocationOf(slot) == location ? default : registers[slot];
            }
        }
    }

    public void TransferState(StateStream stream)
    {
        stream.Transfer(registers);
        int count = stored.Count;
        stream.Transfer(ref count);
        int[] addresses = stream.IsRestoring || count == 0 ? new int[count] : [.. stored.Keys.Order()];
        Taint[] taints = Array.ConvertAll(addresses, stored.GetValueOrDefault);
        stream.Transfer(addresses);
        stream.Transfer(taints);
        if (!stream.IsRestoring)
        {
            return;
        }

        stored.Clear();
        for (int i = 0; i < count; i++)
        {
            stored[addresses[i]] = taints[i];
        }
    }
}
