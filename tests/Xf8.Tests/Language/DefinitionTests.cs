namespace Xf8.Tests.Language;

public sealed class DefinitionTests : CommandTest
{
    [Theory]
    [InlineData("x8", "SPEED", "speed=1 SPEED=2", 2)]
    [InlineData("x8", "SPEED", "SPEED=1 speed=2 SPEED=3", 3)]
    [InlineData("x8", "COUNTER", "counter1=1 COUNTER2=2", 2)]
    [InlineData("fairchild", "SPEED", "SPEED=1 speed=2", 2)]
    [InlineData("as", "SPEED", "SPEED=1 speed=2", 2)]
    [InlineData("dasm", "SPEED", "SPEED=3 SPEED=1 speed=2", 1)]
    public void TheLastDefinitionOfANameWins(string dialect, string name, string definitions, byte value)
    {
        Box.Write("p.asm", dialect == "x8" ? $"\tLI\t{name}\n\t.END\n" : $"\tORG\t0\n\tLI\t{name}\n\tEND\n");
        string[] flags = [.. definitions.Split(' ').Select(definition => "-D" + definition)];
        Box.Xf8(["p.asm", "-o", "p.bin", "--dialect", dialect, .. flags]).Succeeded();
        Assert.Equal([0x20, value], Box.Bytes("p.bin"));
    }

    [Fact]
    public void RelaxedNamesDifferPastTheSixthCharacter()
    {
        Box.Write("p.ms", "\t.BYTE\tCOUNTER1,COUNTER2\n\t.END\n");
        Box.Xf8("p.ms", "-o", "p.bin", "--relaxed", "-Dcounter1=1", "-DCOUNTER2=2").Succeeded();
        Assert.Equal([1, 2], Box.Bytes("p.bin"));
    }
}
