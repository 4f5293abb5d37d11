namespace Xf8.Tests.Language;

public sealed class IndirectNameTests : CommandTest
{
    [Theory]
    [InlineData("LI\t^HD", "W:PN")]
    [InlineData("LR\tA,0C", "W:RN")]
    public void WarningFailsABuildOnlyUnderStrict(string statement, string code)
    {
        Box.Write("p.ms", $"\t{statement}\n\t.END\n");
        Outcome run = Box.Xf8("p.ms", "-o", "p.bin", "-Werror");
        Assert.Contains($"warning {code}", run.Error);
        Assert.Equal(0, run.Status);
        Assert.Equal(1, Box.Xf8("p.ms", "-o", "p.bin", "-Werror", "--strict").Status);
        Box.Xf8("p.ms", "-o", "p.bin", "--no-warn", code).Succeeded();
    }
}
