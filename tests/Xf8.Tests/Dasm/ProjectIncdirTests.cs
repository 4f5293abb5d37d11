namespace Xf8.Tests.Dasm;

public sealed class ProjectIncdirTests : CommandTest
{
    public ProjectIncdirTests()
    {
        Box.Write("xf8.json", """{ "sources": ["src/main.asm"] }""");
        Box.Write("src/main.asm", " processor f8\n incdir lib\n include \"n.h\"\n org 0\n li N\n");
        Box.Write("old/lib/n.h", "N = 8\n");
    }

    [Theory]
    [InlineData("")]
    [InlineData("src")]
    [InlineData("old")]
    public void IncdirStartsAtTheProjectsFolder(string current)
    {
        Box.Write("lib/n.h", "N = 1\n");
        Box.Write("src/n.h", "N = 7\n");
        Box.Write("src/lib/n.h", "N = 9\n");
        Box.Current = current;
        Assert.Equal([0x20, 1], Box.Xf8("-o", "-", "-f", "bin").Succeeded().Bytes);
    }

    [Fact]
    public void IncdirIsNeverTriedFromTheCurrentFolder()
    {
        Box.Current = "old";
        Assert.Contains("E:IN", Box.Xf8("-o", "-", "-f", "bin").Error);
    }
}
