namespace Xf8.Processors.F8;

/// <summary>The registers outside the scratchpad.</summary>
[Flags]
internal enum CpuRegisters
{
    None = 0,
    A = 1,
    Flags = 2,
    Is = 4,
    Dc0 = 8,
    Dc1 = 16,
    P = 32,
}

/// <summary>Some of the processor's registers. Bit n of <paramref name="Scratchpad"/> stands for register n.</summary>
internal readonly record struct RegisterSet(ulong Scratchpad, CpuRegisters Others = CpuRegisters.None)
{
    public bool IsEmpty => this == default;

    public static RegisterSet operator |(RegisterSet left, RegisterSet right) =>
        new(left.Scratchpad | right.Scratchpad, left.Others | right.Others);

    public static RegisterSet operator &(RegisterSet left, RegisterSet right) =>
        new(left.Scratchpad & right.Scratchpad, left.Others & right.Others);

    public static RegisterSet operator -(RegisterSet left, RegisterSet right) =>
        new(left.Scratchpad & ~right.Scratchpad, left.Others & ~right.Others);

    public static RegisterSet Of(CpuRegisters registers) => new(0, registers);

    public static RegisterSet Of(int register) => new(1UL << register);

    public static RegisterSet Range(int first, int last) => new(ulong.MaxValue >> (RegisterFile.Size - 1 - last + first) << first);

    /// <summary>The names of all its registers.</summary>
    public IEnumerable<string> Names()
    {
        RegisterSet whole = this;
        return Enumerable.Range(0, RegisterFile.Size).Select(Of)
            .Concat(Enum.GetValues<CpuRegisters>().Select(Of))
            .Where(one => !(one & whole).IsEmpty)
            .Select(one => one.FirstName())
            .Distinct();
    }

    /// <summary>The name of its first register, as a programmer would say it.</summary>
    public string FirstName() => (Scratchpad == 0 ? -1 : (int)ulong.TrailingZeroCount(Scratchpad)) switch
    {
        RegisterFile.K or RegisterFile.K + 1 => "K",
        RegisterFile.Q or RegisterFile.Q + 1 => "Q",
        >= 0 and var number => $"r{number}",
        _ when Others.HasFlag(CpuRegisters.A) => "A",
        _ when Others.HasFlag(CpuRegisters.Flags) => "W",
        _ when Others.HasFlag(CpuRegisters.Is) => "IS",
        _ when Others.HasFlag(CpuRegisters.P) => "P",
        _ => "DC",
    };
}
