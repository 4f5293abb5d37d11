namespace Xf8.Tests.Commands;

public sealed class FileSafetyTests : CommandTest
{
    private const string Source = " LI 10\n .END\n";
    private const string Loop = "AGAIN INC\n BR AGAIN\n .END\n";

    public FileSafetyTests()
    {
        Box.Write("p.ms", Source);
        Box.Write("old.bin", "old");
    }

    [Fact]
    public void AfterErrorsTheListingIsWrittenAndTheOldObjectSurvives()
    {
        Box.Write("p.ms", " LI NOPE\n .END");
        Assert.Equal(1, Box.Xf8("p.ms", "-o", "old.bin", "-l", "p.ls").Status);
        Assert.Equal("old", Box.Text("old.bin"));
        Assert.Contains("E:US AT +1", Box.Text("p.ls"));
        Assert.Equal(1, Box.Xf8("p.ms", "-o", "old.bin", "--keep-output").Status);
        Assert.Equal([0x20, 0], Box.Bytes("old.bin"));
    }

    [Fact]
    public void APathOfEndlessFoldersIsRefused()
    {
        Box.Write("xf8.json", $$"""{ "devices": { "DTA0": "{{string.Concat(Enumerable.Repeat("a/", 500_000))}}" } }""");
        Box.Xf8("os8", "DTA0:P<P").Refused("E:OE");
        Box.Xf8("dis", "old.bin", "--symbols", string.Concat(Enumerable.Repeat("a/", 5000))).Refused("E:RE", "too long");
    }

    [SkippableFact]
    public void AnInputThatLinksToItselfIsUnreadable()
    {
        Skip.If(OperatingSystem.IsWindows());
        File.CreateSymbolicLink(Box.PathOf("loop"), "loop");
        Box.Xf8("loop").Refused("E:RE", "'loop'");
        Box.Xf8("dis", "old.bin", "--symbols", "loop").Refused("E:RE", "'loop'");
    }

    [Theory]
    [InlineData("p.ms gone.ms -o old.bin", "E:RE", "'gone.ms': no such file (FILE #2)")]
    [InlineData(". -o old.bin", "E:RE", "folder")]
    [InlineData("p.ms -o .", "E:OE", "folder")]
    [InlineData("p.ms -o new/", "E:OE", "folder")]
    [InlineData("p.ms -o old.bin -l gone/p.ls", "E:OE", "does not exist (FILE #2)")]
    [InlineData("p.ms old.bin -o ./old.bin", "E:OE", "also an input")]
    [InlineData("-l p.ms old.bin", "E:OE", "a source file")]
    [InlineData("p.ms -o -l x", "E:CL", "-o needs a value")]
    [InlineData("p.ms -o new -l ./new", "E:OE", "two outputs")]
    public void AFileFaultChangesNothing(string args, string code, string cause) => AssertHarmless(args, code, cause);

    [SkippableTheory]
    [InlineData("p.ms -o old.bin -l /dev/full", "E:DF", "no space")]
    [InlineData("p.ms -o /proc/version", "E:WE", "FILE #1")]
    [InlineData("/dev/zero -o old.bin", "E:RE", "limit")]
    public void ADeviceFaultChangesNothing(string args, string code, string cause)
    {
        RequireLinux();
        AssertHarmless(args, code, cause);
    }

    [Fact]
    public void TwoBuildsOfOneTargetLeaveOneWholeFile()
    {
        Box.Write("a.asm", " processor f8\n org 0\n res 60000,1\n");
        Box.Write("b.asm", " processor f8\n org 0\n res 50000,2\n");
        for (int round = 0; round < 20; round++)
        {
            Parallel.ForEach(["a.asm", "b.asm"], source => Box.Xf8(source, "-o", "old.bin").Succeeded());
            byte[] image = Box.Bytes("old.bin");
            Assert.Equal(Enumerable.Repeat(image[0], image[0] == 1 ? 60000 : 50000), image);
        }

        Assert.Equal(["a.asm", "b.asm", "old.bin", "p.ms"], Box.Files);
    }

    [SkippableFact]
    public void AKillInMidWriteLeavesTheOldFile()
    {
        RequireLinux();
        Box.Write("loop.ms", Loop);
        const string Script = """
            "$0" run loop.ms --seconds 100000 --trace old.bin &
            until [ -s .xf8-* ] || ! kill -0 $!; do sleep 0.01; done
            kill -KILL $!; wait $!
            """;
        Assert.Equal(128 + 9, Box.Run("bash", "-c", Script, Sandbox.Program).Status);
        Assert.Equal("old", Box.Text("old.bin"));
    }

    [SkippableTheory]
    [InlineData("loop.ms -o new.bin -l -")]
    [InlineData("run loop.ms --seconds 100000 --trace -")]
    public void AClosedPipeEndsQuietly(string args)
    {
        RequireLinux();
        Box.Write("loop.ms", string.Concat(Enumerable.Repeat("; more than a pipe holds\n", 10_000)) + Loop);
        Outcome outcome = Box.Run("bash", "-c", $"set -o pipefail; \"$0\" {args} | head -c 1", Sandbox.Program);
        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
    }

    [SkippableFact]
    public void NoOtherNameForAnInputIsWritten()
    {
        RequireLinux();
        File.CreateSymbolicLink(Box.PathOf("soft"), "p.ms");
        Directory.CreateSymbolicLink(Box.PathOf("here"), ".");
        Box.Run("ln", "p.ms", "hard").Succeeded();
        Box.Write("xf8.json", "{}");
        Assert.All("soft hard here/hard xf8.json".Split(' '), name => AssertHarmless($"p.ms -o {name}", "E:OE", "also an input"));
    }

    [SkippableTheory]
    [InlineData("run loop.ms --serial 0 --max-clocks 100 --trace in.txt", "typed")]
    [InlineData("os8", "in.txt<P\n")]
    [InlineData("os8 ',in.txt<TTY:'", Source)]
    public void TheFileOnStandardInputIsNotWritten(string args, string input)
    {
        RequireLinux();
        Box.Write("loop.ms", Loop);
        Box.Write("in.txt", input);
        Box.Run("bash", "-c", $"\"$0\" {args} --messages gnu < in.txt", Sandbox.Program).Refused("E:OE", "also an input");
        Assert.Equal(input, Box.Text("in.txt"));
    }

    [SkippableFact]
    public void ALinkIsFollowedAndPermissionsAreKept()
    {
        if (!OperatingSystem.IsLinux())
        {
            throw new SkipException("needs Linux");
        }

        File.CreateSymbolicLink(Box.PathOf("link.bin"), "old.bin");
        File.CreateSymbolicLink(Box.PathOf("dangling.ls"), "new.ls");
        File.SetUnixFileMode(Box.PathOf("old.bin"), UnixFileMode.UserRead | UnixFileMode.UserWrite);
        Box.Xf8("p.ms", "-o", "link.bin", "-l", "dangling.ls").Succeeded();
        Assert.Equal([0x20, 0x10], Box.Bytes("old.bin"));
        Assert.Contains("LI 10", Box.Text("new.ls"));
        Assert.Equal("old.bin", new FileInfo(Box.PathOf("link.bin")).LinkTarget);
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(Box.PathOf("old.bin")));
    }

    [SkippableFact]
    public async Task PipesAndDevicesAreWrittenInPlace()
    {
        RequireLinux();
        Box.Run("mkfifo", "pipe").Succeeded();
        Task<Outcome> reader = Task.Run(() => Box.Run("cat", "pipe"));
        Box.Xf8("p.ms", "-f", "bin", "-o", "pipe", "-l", "/dev/null").Succeeded();
        Assert.Equal([0x20, 0x10], (await reader).Bytes);
        Box.Run("test", "-p", "pipe", "-a", "-c", "/dev/null").Succeeded();
    }

    private static void RequireLinux() => Skip.IfNot(OperatingSystem.IsLinux(), "needs Linux");

    private void AssertHarmless(string args, string code, string cause)
    {
        string[] before = Box.Files;
        Box.Xf8(args.Split(' ')).Refused(code, cause);
        Assert.Equal(before, Box.Files);
        Assert.Equal((Source, "old"), (Box.Text("p.ms"), Box.Text("old.bin")));
    }
}
