using System.Text.Json;
using CsCheck;
using Xf8.Processors.F8;
using Xf8.Simulation.Checks;

namespace Xf8.Tests.Simulation;

/// <summary>Each expected result is a code, the line where the fault shows, and the line of its cause.</summary>
public sealed class FaultTests : RunTest
{
    /// <summary>Eight lines, after which the 3853 interrupts to 0100 in about 300 clocks.</summary>
    private const string Timer = "LIS 1 | OUTS 0C | LIS 3 | OUTS 0E | LI ^T^D10 | OUTS 0F | CLR | EI";

    private const string Spin = "$1: INC | BNZ $1";

    [Theory]
    [InlineData("PI SUB | BR . | SUB: PI B | POP | B: POP", "W:RA 4 3")]
    [InlineData("PI SUB | BR . | SUB: PI B | PI B | NOP | POP | B: POP", "W:RA 6 3")]
    [InlineData("PI SUB | BR . | SUB: PI B | POP | B: LR K,P | PK", "W:RA 4 3")]
    [InlineData("PI SUB | BR . | SUB: PI B | LR K,P | PK | B: POP", "W:RA 5 3")]
    [InlineData("PI SUB | BR . | SUB: LR K,P | PI B | NOP | PK | B: LR K,P | PK", "W:RA 6 4")]
    [InlineData("PI SUB | NOP | SUB: NOP | POP", "W:RA 4 1")]
    [InlineData($"{Timer} | PI SUB | BR . | SUB: NOP | {Spin} | POP | .ORG 100 | POP", "W:RA 14 12")]
    [InlineData("NOP | T: .BYTE 2B,70 | BR .", "W:FD 1 2")]
    [InlineData("JMP T | BR . | T: .BYTE 70,90,0FF", "W:FD 1 3")]
    [InlineData($"{Header} | PI SUB | BR . | SUB: PK", "W:RA 5 3")]
    [InlineData("NOP | NOP", "W:FD 2")]
    [InlineData("PI 4000 | BR .", "W:FD 1")]
    [InlineData($"{Timer} | BR .", "W:IV 9 8")]
    [InlineData($"{Timer} | BR . | .ORG 100 | .BYTE 70,90,0FF", "W:IV 9 8")]
    [InlineData($"{Timer} | BR . | .ORG 0FF | LI 2B | BR .", "W:IV 9 8")]
    public void EveryRunFinds(string program, string expected) => Assert.Equal(expected, Found(program));

    [Theory]
    [InlineData("AS 5", "W:UV 1")]
    [InlineData("LR A,5 | LR 6,A | CLR | AS 6", "W:UV 4 1")]
    [InlineData("LR A,5 | CI 3 | BZ $1 | $1: NOP", "W:UV 2 1")]
    [InlineData("LR A,5 | CI 3 | NOP | BZ $1 | $1: NOP", "W:UV 4 1")]
    [InlineData("DS 3", "W:UV 1")]
    [InlineData("DCI 4000 | LM | OUTS 0", "W:UV 3 2")]
    [InlineData("LR A,5 | DCI 4000 | ST | DCI 4000 | CLR | AM", "W:UV 6 1")]
    [InlineData("LISU 2 | CLR | LR S,A", "W:UV 3")]
    [InlineData("LM", "W:UV 1")]
    [InlineData("BZ $1 | $1: NOP", "W:UV 1")]
    [InlineData("LR A,5 | NI 1 | BZ $1 | $1: NOP", "W:UV 3 1")]
    [InlineData("LIS 5 | JMP SUB | SUB: INC", "W:AC 3 2")]
    [InlineData("LIS 5 | PI SUB | BR . | SUB: LR 0,A | DS 0 | POP", "W:AC 5 2")]
    [InlineData("DCI 0 | CLR | ST", "W:WR 3 1")]
    [InlineData($"{Timer} | {Spin} | BR . | .ORG 100 | LR J,W | LI 80 | LR W,J | POP", "W:IC 9 14")]
    [InlineData($"{Timer} | LISU 2 | LISL 0 | $1: LR S,A | BR $1 | .ORG 100 | LISU 3 | POP", "W:IC 11 14")]
    [InlineData($"{Timer} | $1: DCI 0 | LM | BR $1 | .ORG 100 | DCI 5 | EI | POP", "W:IC 10 13")]
    [InlineData($"{Header} | LIS 1 | LR 7,A | PI 107 | DS 7", "W:BV 6 5")]
    [InlineData($"{Header} | $1: PI 107 | BR $1", "W:BS 3")]
    [InlineData($"{Header} | PI 11E", "W:BS 3")]
    public void OnlyACheckedRunFinds(string program, string expected)
    {
        Assert.Equal(expected, Found($"{program} | {Halt}", "--check").Split(", ")[0]);
        Assert.Equal(expected.StartsWith("W:BV", StringComparison.Ordinal) ? expected : "", Found($"{program} | {Halt}"));
    }

    [Theory]
    [InlineData("PI SUB | PI SUB | BR . | SUB: LR K,P | PI B | PK | B: POP")]
    [InlineData("PI SUB | BR . | SUB: LR K,P | PI B | LR P,K | POP | B: POP")]
    [InlineData("PI SUB | BR . | SUB: JMP B | B: POP")]
    [InlineData("LI ^MSUB | LR KU,A | LI ^LSUB | LR KL,A | PK | PK | BR . | SUB: POP")]
    [InlineData("PI SUB | .BYTE 1,2 | BR . | SUB: LR K,P | LR A,KU | LR QU,A | LR A,KL | LR QL,A | "
        + "LR DC,Q | LM | LM | LR Q,DC | LR P0,Q")]
    [InlineData("LR A,5 | LR 6,A | LR J,W | LR A,IS | LR 7,A | LR Q,DC | DCI 4000 | ST | LR W,J | LR K,P | XDC")]
    [InlineData("LR A,5 | XS 5 | OUTS 0 | LR A,6 | NI 0 | OUTS 0 | LR A,7 | OI 0FF | OUTS 0")]
    [InlineData("LIS 8 | LR 1,A | $1: LR A,0 | SR 1 | OI 80 | LR 0,A | DS 1 | BNZ $1 | LR A,0 | OUTS 0")]
    [InlineData("LIS 8 | LR 1,A | $1: LR A,0 | AS 0 | LR 0,A | DS 1 | BNZ $1 | LR A,0 | OUTS 0")]
    [InlineData($"{Timer} | {Spin} | JMP $2 | .ORG 100 | LR 8,A | LR J,W | CLR | INC | LR A,8 | LR W,J | POP | $2: DI")]
    [InlineData($"{Header} | PI SUB | BR . | SUB: LR K,P | PI 107 | PI 679 | PI 11E | PK")]
    [InlineData("LIS 8 | LR 1,A | $1: LR A,0 | SR 1 | LR 0,A | INS 1 | NI 80 | AS 0 | LR 0,A | DS 1 | BNZ $1 | LR A,0 | OUTS 0")]
    [InlineData("DCI 4000 | CLR | CM | CM | ST")]
    [InlineData("CLR | AS 5 ; xf8# ignore W#UV")]
    public void SoundCodeGetsNoWarning(string program) => Assert.Equal("", Found($"{program} | {Halt}", "--check"));

    [Fact]
    public void WhatIsCalledDefinedIsTheSameForEveryValueOfTheRest() =>
        Gen.Select(Gen.Int[(int)Effect.Add, (int)Effect.ShiftRight], Gen.Byte.Array[6]).Check(20_000, sample =>
        {
            (int number, byte[] bytes) = sample;
            var effect = (Effect)number;
            var a = new PartialByte(bytes[0], bytes[1] & bytes[2]);
            PartialByte operand = effect switch
            {
                Effect.ShiftLeft or Effect.ShiftRight => new(bytes[3] % 2 == 0 ? 1 : 4, 0),
                Effect.AddCarry => new(bytes[3] & 1, bytes[4] & 1),
                _ => new(bytes[3], bytes[4] & bytes[5]),
            };
            (int bits, int flags) = PartialByte.Apply(effect, a, operand, isSameValue: false);
            int other = operand.Value ^ (operand.Undefined & bytes[0]);
            int differing = Alu.Apply(effect, a.Value, operand.Value, operand.Value & 1)
                ^ Alu.Apply(effect, a.Value ^ (a.Undefined & bytes[3]), other, other & 1);
            Assert.Equal(0, differing & ~((flags << 8) | (effect == Effect.Compare ? 0xFF : bits)));
        });

    [Fact]
    public void ALoopGivesItsWarningOnceAndTheRunGoesOn()
    {
        Assert.Equal("W:WR 5 4", Found("LIS 9 | LR 0,A | CLR | $1: DCI 0 | ST | DS 0 | BNZ $1 | LIS 7 | BR .", "--check"));
        Assert.Equal(("halt", 7), (State().Reason, State()["a"]));
    }

    [Theory]
    [InlineData("-Werror", 0)]
    [InlineData("-Werror --strict", 1)]
    [InlineData("-Werror --check", 1)]
    public void AWarningOfEveryRunFailsNoOldBuild(string options, int status) =>
        Assert.Equal(status, Run("PI SUB | BR . | SUB: PI B | POP | B: POP", options).Status);

    [Fact]
    public void AnImageGetsAddresses()
    {
        Box.Write("a.ms", Rig.Source("PI SUB | BR . | SUB: PI B | POP | B: POP"));
        Box.Xf8("a.ms", "-o", "a.bin").Succeeded();
        Assert.Matches("W:RA: at 0008: this POP .*; at 0005: this call overwrites it", RunFile("a.bin").Error);
    }

    private string Found(string program, string options = "")
    {
        Box.Write("a.ms", Rig.Source(program).Replace('#', ':'));
        string error = RunFile("a.ms", $"--max-clocks 40000 --messages json {options}").Error;
        IEnumerable<JsonElement> messages = error.Length == 0 ? [] : JsonElement.Parse(error).EnumerateArray();
        return string.Join(", ", messages.Select(message =>
            string.Join(' ', message.GetProperty("notes").EnumerateArray().Take(1).Prepend(message)
                .Select(place => place.GetProperty("line").ToString()).Prepend(message.GetProperty("code").GetString()))));
    }
}
