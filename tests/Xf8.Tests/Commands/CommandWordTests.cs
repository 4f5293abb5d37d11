using Xf8.Cli;

namespace Xf8.Tests.Commands;

/// <summary>The name of a command that the first release lacked, for which "probe" stands here.</summary>
public sealed class CommandWordTests : CommandTest
{
    private const string Source = " NOP\n .END\n";

    private static readonly Command Probe = new("probe", (args, host, _) => host.Print($"probe({string.Join(' ', args)})"), "", "");

    [Theory]
    [InlineData("probe", "probe")]
    [InlineData("probe.ms", "probe")]
    [InlineData("probe.MS", "probe -o probe.mb --octal")]
    [InlineData("probe.src", "probe --source-extension src")]
    public void ASourceOfThatNameIsStillAssembledWithANote(string file, string line)
    {
        Box.Write(file, Source);
        Outcome run = Box.Xf8With(Probe, [.. line.Split(' '), "-Werror", "--strict"]);
        Assert.Equal((0, ""), (run.Status, run.Output));
        Assert.Contains("'xf8 --probe' is always the command", Assert.Single(run.ErrorLines));
        Assert.Contains("probe.mb", Box.Files);
    }

    [Fact]
    public void TheSettingsFileAndFurtherSourcesCount()
    {
        Box.Write("xf8.json", """{ "source-extension": "s", "no-warnings": true }""");
        Box.Write("probe.s", " LI 1\n");
        Box.Write("more.s", Source);
        Assert.Equal([0x20, 1, 0x2B], Box.Xf8With(Probe, "probe", "more", "-f", "bin", "-o", "-").Succeeded().Bytes);
    }

    [Theory]
    [InlineData("--probe", "probe()")]
    [InlineData("--probe probe.ms", "probe(probe.ms)")]
    [InlineData("probe --filter x", "probe(--filter x)")]
    [InlineData("probe --radix 7", "probe(--radix 7)")]
    [InlineData("probe newfolder", "probe(newfolder)")]
    [InlineData("probe a.rom", "probe(a.rom)")]
    [InlineData("probe -o probe.ms", "probe(-o probe.ms)")]
    [InlineData("probe --help", "probe(--help)")]
    [InlineData("help probe", "probe(--help)")]
    public void ALineThatAssembledNothingIsTheCommand(string line, string ran)
    {
        Box.Write("probe.ms", Source);
        Box.Write("a.rom", [0x55, 0x2B, 1, 2, 3, 4]);
        Assert.Equal(ran, Box.Xf8With(Probe, line.Split(' ')).Succeeded().Output);
    }

    [Fact]
    public void AFolderOfThatNameIsNoSource()
    {
        Box.Write("probe/a.ms", Source);
        Assert.Equal("probe()", Box.Xf8With(Probe, "probe").Succeeded().Output);
    }

    [Theory]
    [InlineData("")]
    [InlineData("below")]
    public void InAProjectTheWordIsAlwaysTheCommand(string folder)
    {
        Box.Write("xf8.json", """{ "sources": "probe.ms" }""");
        Box.Write(Path.Combine(folder, "probe.ms"), Source);
        Box.Current = folder;
        Assert.Equal("probe()", Box.Xf8With(Probe, "probe").Succeeded().Output);
    }

    [Fact]
    public void TheFirstCommandsNeverGiveWay()
    {
        Box.Write("check.ms", Source);
        Box.Xf8("check").Refused("no source file");
        Box.Xf8("--check").Refused("unknown option");
    }
}
