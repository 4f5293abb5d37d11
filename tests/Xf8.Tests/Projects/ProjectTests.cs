using Xf8.Diagnostics;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Projects;
using Xf8.Projects.Settings;

namespace Xf8.Tests.Projects;

/// <summary>What a front end with no disk does.</summary>
public sealed class ProjectTests
{
    private readonly MemoryFiles files = new()
    {
        ["game/xf8.json"] = """
            { "sources": ["src/defs.asm", "src/main.asm"], "include-dir": "lib", "define": "SPEED=3", "machine": "3870", "baud": 300 }
            """,
        ["game/src/defs.asm"] = " processor f8\n include \"ports.h\"\n",
        ["game/src/main.asm"] = " org 0\n li SPEED\n outs LAMP\n",
        ["game/lib/ports.h"] = "LAMP = 5\n",
    };

    [Fact]
    public void AProjectIsFoundFromAFolderBelowItAndBuilt()
    {
        BuildResult result = Builder.Build(Project.ForFolder("game/src", files)!, files, new(), CancellationToken.None);
        Assert.Empty(result.Diagnostics);
        Assert.Equal("2003B5", result.Program!.Hex());
        Assert.Null(Project.ForFolder("elsewhere", files));
    }

    [Fact]
    public void AnEditorGetsTheWholeProgramForOneOfItsSources()
    {
        Assert.Equal(["defs.asm", "main.asm"], Project.Containing("game/./src/main.asm", files).Sources.Select(Path.GetFileName));
        Project other = Project.Containing("game/src/try.asm", files);
        Assert.Equal(["game/src/try.asm"], other.Sources);
        Assert.Same(Mk3870Platform.Instance, other.Machine.Platform);
    }

    [Fact]
    public void AMissingSourceIsAMessage()
    {
        BuildResult result = Builder.Build(Project.ForFiles(["gone.ms"], files), files, new(), CancellationToken.None);
        Assert.Null(result.Program);
        Assert.Equal(Code.ReadError, Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void RunsOptionsLieAboveTheKeys()
    {
        var arguments = Arguments.Parse(["--serial", "4", "--ram=100-1FF", "--timer", "none", "-DSPEED=9"], RunSettings.Groups);
        Project project = Project.ForFolder("game", files, arguments.Settings)!;
        LoadedProgram program = ProgramLoader.Load(project, files, new(), CancellationToken.None).Program!;
        Assert.Equal(9, program.Image[1]);
        Assert.Same(Mk3870Platform.Instance, program.Platform);
        Assert.Equal(new SerialWiring(4) { Baud = 300 }, program.Options.Serial);
        Assert.Equal([new Section(0x100, 0x100)], program.Options.Ram);
        Assert.Empty(program.Options.Timers!);
    }

    [Fact]
    public void AnImageIsLoadedWithoutAnAssembly()
    {
        files["cart.hex"] = ":03080000552B7005\n:00000001FF\n";
        LoadResult result = ProgramLoader.Load(Project.ForFiles(["cart.hex"], files), files, new(), CancellationToken.None);
        Assert.Null(result.Assembled);
        Assert.Same(ChannelFPlatform.Instance, result.Program!.Platform);
    }

    /// <summary>The cancelling comes with the last request for a file, so only the loop over the lines can notice it.</summary>
    [Fact]
    public void CancellingStopsTheAssembly()
    {
        using var source = new CancellationTokenSource();
        files["a.asm"] = " processor f8\n org 0\n include \"b.h\"\n";
        files["b.h"] = " repeat 100\n nop\n repend\n";
        var project = Project.ForFiles(["a.asm"], files);
        files.OnRead = CancelAt("b.h", source);
        Assert.Throws<OperationCanceledException>(() => Builder.Build(project, files, new(), source.Token));
    }

    [Fact]
    public void CancellingStopsTheSearchForTheDialect()
    {
        using var source = new CancellationTokenSource();
        files["a.asm"] = " include \"b.h\"\n include \"c.h\"\n";
        files["b.h"] = " nop\n";
        var project = Project.ForFiles(["a.asm"], files);
        List<string> asked = [];
        files.OnRead = CancelAt("b.h", source) + asked.Add;
        Assert.Throws<OperationCanceledException>(() => ProgramLoader.Load(project, files, new(), source.Token));
        Assert.Equal(["a.asm", "b.h"], asked);
    }

    private static Action<string> CancelAt(string name, CancellationTokenSource source) => path =>
    {
        if (path == name)
        {
            source.Cancel();
        }
    };
}
