using Xf8.Simulation;

namespace Xf8.Tests.Simulation;

/// <summary>Every operand value, against a model that works on plain numbers and shares nothing with the simulator.</summary>
public sealed class ArithmeticTests
{
    private const int Data = 0x8000, InterruptsEnabled = 0x10;

    private static readonly Dictionary<char, Func<int, int, (int, int)>> Operations = new()
    {
        ['+'] = (a, b) => Add(a, b),
        ['d'] = AddDecimal,
        ['&'] = (a, b) => Logic(a & b),
        ['|'] = (a, b) => Logic(a | b),
        ['^'] = (a, b) => Logic(a ^ b),
        ['?'] = (a, b) => (a, Add(b, 255 - a, 1).Flags),
    };

    [Theory]
    [InlineData("AI 0", '+')]
    [InlineData("AM", '+')]
    [InlineData("AS 3", '+')]
    [InlineData("AMD", 'd')]
    [InlineData("ASD 3", 'd')]
    [InlineData("NI 0", '&')]
    [InlineData("NM", '&')]
    [InlineData("NS 3", '&')]
    [InlineData("OI 0", '|')]
    [InlineData("OM", '|')]
    [InlineData("XI 0", '^')]
    [InlineData("XM", '^')]
    [InlineData("XS 3", '^')]
    [InlineData("CI 0", '?')]
    [InlineData("CM", '?')]
    public void TwoOperands(string instruction, char operation)
    {
        Session session = Rig.Bare(instruction);
        int index = instruction[^1] switch { '0' => 1, '3' => 3, _ => Data };
        for (int pair = 0; pair < 0x10000; pair++)
        {
            // The old flags vary, since none of them may matter.
            (int a, int b, int w) = (pair >> 8, pair & 0xFF, pair % 37 % 32);
            session.Cpu.Registers[3] = (byte)(index == 3 ? b : ~b);
            session.Machine.Memory[index] = (byte)b;
            Cpu cpu = Execute(session, a, w);
            (int result, int flags) = Operations[operation](a, b);
            int operand = index == 3 ? cpu.Registers[3] : session.Machine.Memory[index];
            var expected = (a, b, result, flags | (w & InterruptsEnabled), index == Data ? Data + 1 : Data);
            if (expected != (a, operand, cpu.A, cpu.W, cpu.Dc0))
            {
                Assert.Equal(expected, (a, operand, cpu.A, cpu.W, cpu.Dc0));
            }
        }
    }

    [Theory]
    [InlineData("INC")]
    [InlineData("LNK")]
    [InlineData("COM")]
    [InlineData("SL 1")]
    [InlineData("SL 4")]
    [InlineData("SR 1")]
    [InlineData("SR 4")]
    public void OneOperand(string instruction)
    {
        Session session = Rig.Bare(instruction);
        EachValueAndStatus((a, w) =>
        {
            (int result, int flags) = instruction switch
            {
                "INC" => Add(a, 1),
                "LNK" => Add(a, w / 2 % 2),
                "COM" => Logic(255 - a),
                "SL 1" => Logic(a * 2 % 256),
                "SL 4" => Logic(a * 16 % 256),
                "SR 1" => Logic(a / 2),
                _ => Logic(a / 16),
            };
            Cpu cpu = Execute(session, a, w);
            Assert.Equal((a, result, flags | (w & InterruptsEnabled)), (a, cpu.A, cpu.W));
        });
    }

    [Fact]
    public void DecrementAddsFFAndKeepsA()
    {
        Session session = Rig.Bare("DS 3");
        EachValueAndStatus((value, w) =>
        {
            session.Cpu.Registers[3] = (byte)value;
            Cpu cpu = Execute(session, 0x5A, w);
            (int result, int flags) = Add(value, 255);
            Assert.Equal((0x5A, result, flags | (w & InterruptsEnabled)), (cpu.A, cpu.Registers[3], cpu.W));
        });
    }

    [Fact]
    public void AdcTakesAAsSignedAndWraps()
    {
        Session session = Rig.Bare("ADC");
        EachValueAndStatus((a, w) =>
        {
            int dc = (0xFFF0 + w) % 0x10000;
            Cpu cpu = Execute(session, a, w, dc);
            Assert.Equal((a, w, (dc + Signed(a) + 0x10000) % 0x10000), (cpu.A, cpu.W, cpu.Dc0));
        });
    }

    /// <summary>What decimal addition is for, as a check on the model itself.</summary>
    [Fact]
    public void DecimalSumsComeOutRightWithOneOperandPlus66()
    {
        Session session = Rig.Bare("ASD 3");
        for (int pair = 0; pair < 10_000; pair++)
        {
            (int a, int b) = (pair / 100, pair % 100);
            session.Cpu.Registers[3] = (byte)PlainReaders.Hex($"{b}");
            Cpu cpu = Execute(session, PlainReaders.Hex($"{a}") + 0x66, 0);
            Assert.Equal($"{a + b:D3}", $"{cpu.W / 2 % 2}{cpu.A:X2}");
        }
    }

    private static void EachValueAndStatus(Action<int, int> check)
    {
        for (int i = 0; i < 256 * 32; i++)
        {
            check(i / 32, i % 32);
        }
    }

    private static Cpu Execute(Session session, int a, int w, int dc = Data)
    {
        Cpu cpu = session.Cpu;
        (cpu.Pc0, cpu.A, cpu.W, cpu.Dc0) = (0, a, w, dc);
        cpu.Run(cpu.Clocks + 1);
        return cpu;
    }

    private static int Signed(int value) => value < 128 ? value : value - 256;

    private static (int Result, int Flags) Logic(int result) => (result, (result < 128 ? 1 : 0) + (result == 0 ? 4 : 0));

    private static (int Result, int Flags) Add(int a, int b, int carry = 0)
    {
        (int result, int flags) = Logic((a + b + carry) % 256);
        return (result, flags + (a + b + carry > 255 ? 2 : 0) + (Signed(a) + Signed(b) + carry is < -128 or > 127 ? 8 : 0));
    }

    private static (int Result, int Flags) AddDecimal(int a, int b)
    {
        int low = (a % 16) + (b % 16), high = (a / 16) + (b / 16) + (low / 16);
        return ((Digit(high) * 16) + Digit(low), Add(a, b).Flags);

        static int Digit(int sum) => (sum > 15 ? sum : sum + 10) % 16;
    }
}
