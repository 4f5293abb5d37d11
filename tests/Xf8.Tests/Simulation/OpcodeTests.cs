using Xf8.Platforms;
using Xf8.Simulation;

namespace Xf8.Tests.Simulation;

/// <summary>Each of the 256 opcodes, against the data book's table.</summary>
public sealed class OpcodeTests
{
    private const int Start = 0x100, Vector = 0x4000, InterruptsEnabled = 0x10;

    private static readonly ILookup<bool, string[]> ByDefined =
        Repository.Table("opcodes.tsv").ToLookup(entry => entry[1] != "(undefined)");

    [Fact]
    public void ClocksAndNextAddressHoldForEveryState() => Assert.All(ByDefined[true], entry =>
    {
        int opcode = PlainReaders.Hex(entry[0]);
        Session session = Holding(opcode);
        Cpu cpu = session.Cpu;
        for (int state = 0; state < 16; state++)
        {
            (cpu.Pc0, cpu.Pc1, cpu.W, cpu.Is) = (Start, 0x1111, state, state);
            new byte[] { 0x22, 0x23, 0x33, 0x34 }.CopyTo(cpu.Registers[12..]);
            bool? isTaken = entry[1] switch
            {
                "BT" => (state & opcode & 7) != 0,
                "BF" => (state & opcode & 15) == 0,
                "BR7" => state % 8 != 7,
                _ => null,
            };
            int next = $"{entry[1]} {entry[2]}".Trim() switch
            {
                "POP" => 0x1111,
                "PK" => 0x2223,
                "LR P0,Q" => 0x3334,
                "PI addr16" or "JMP addr16" => 0xF012,
                _ => isTaken == true ? Start + 1 - 0x10 : Start + PlainReaders.Hex(entry[3]),
            };
            long before = cpu.Clocks;
            Assert.Equal(StopReason.None, session.Step());
            Assert.Equal((state, entry[isTaken == false ? 5 : 4], next), (state, $"{cpu.Clocks - before}", cpu.Pc0));
        }
    });

    [Fact]
    public void UndefinedOpcodeStopsBeforeItself() => Assert.All(ByDefined[false], entry =>
    {
        Session session = Holding(PlainReaders.Hex(entry[0]));
        Assert.Equal((StopReason.UndefinedOpcode, Start, 0L), (session.Step(), session.Cpu.Pc0, session.Cpu.Clocks));
    });

    /// <summary>The request comes while the instruction is under way. DI has a test of its own.</summary>
    [Fact]
    public void OnlyAPrivilegedInstructionDelaysAnInterrupt() => Assert.All(ByDefined[true].Where(entry => entry[1] != "DI"), entry =>
    {
        Session session = Interrupted(PlainReaders.Hex(entry[0]));
        Cpu cpu = session.Cpu;
        session.Step();

        // RAM is full of LR A,KU, which takes 4 clocks.
        int delay = entry[6] == "1" ? 1 : 0;
        (int next, int w, long clocks) = (cpu.Pc0, cpu.W, cpu.Clocks);
        session.Machine.Memory[next] = 0;
        session.RunTo(clocks + (4 * delay) + 1);
        Assert.Equal((Vector, next + delay, w - InterruptsEnabled), (cpu.Pc0, cpu.Pc1, cpu.W));
        Assert.Equal(clocks + (4 * delay) + 22, cpu.Clocks);
    });

    [Fact]
    public void NoInterruptFollowsDi()
    {
        Session session = Interrupted(0x1A);
        Assert.Empty(session.Interrupts(100, Vector));
    }

    [Fact]
    public void PrivilegedInstructionsInARowAllDelayIt()
    {
        Session session = Rig.Bare("LIS 1 | OUTS 0C | LIS 3 | OUTS 0E | LI 7F | OUTS 0F | EI | OUTS 4 | JMP 40 | .ORG 40 | NOP | NOP");
        session.Cpu.StopAt(0x100);
        Assert.Equal((StopReason.StopAddress, 0x41), (session.RunTo(1000), session.Cpu.Pc1));
    }

    private static Session Holding(int opcode)
    {
        Session session = Rig.Bare($".ORG 100 | .BYTE ^D{opcode},0F0,12", "", new TimerChip(0x80, Vector));
        session.Cpu.Pc0 = Start;
        return session;
    }

    /// <summary>The timer, on ports that no opcode here reaches, runs out at clock 2. J keeps LR W,J from disabling it.</summary>
    private static Session Interrupted(int opcode)
    {
        Session session = Holding(opcode);
        session.Machine.Write(0x82, 3, 0);
        session.Machine.Write(0x83, 0x7F, 0);
        (session.Cpu.W, session.Cpu.Registers[9]) = (InterruptsEnabled, InterruptsEnabled);
        return session;
    }
}
