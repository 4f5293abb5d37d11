using System.Text.Json.Nodes;

namespace Xf8.Tests.Protocols;

public sealed class DapScreenTests : IDisposable
{
    /// <summary>Line 9 runs once the right controller is moved.</summary>
    private const string Game = " .ORG 800\n .BYTE 55,0\nL CLR\n OUTS 0\n OUTS 1\n INS 1\n COM\n BZ L\n NOP\n BR L\n .END\n";

    private readonly Sandbox box = new();
    private readonly Editor editor;

    public DapScreenTests()
    {
        editor = new Editor(box);
        box.Write("game.ms", Game);
        editor.Ask("initialize");
        editor.Ask("launch", new { program = "game.ms", screen = true });
        editor.Break(box.PathOf("game.ms"), new { line = 9 });
        editor.Ask("configurationDone");
    }

    public void Dispose()
    {
        editor.Dispose();
        box.Dispose();
    }

    [Fact]
    public void TheScreenKeepsTheTimeAndItsKeysReachABreakpoint()
    {
        JsonNode first = Screen(new { run = 0.1 });
        Assert.Equal((long)first["earliest"]!, (long)first["from"]!);
        Assert.Equal((long)first["clock"]!, (long)Screen(new { run = 0.1 })["from"]!);
        Assert.Equal("paused", (string?)Screen(new { run = 0.1, held = 1 })["state"]);
        Assert.Equal("breakpoint", (string?)editor.Event("stopped")["reason"]);
        Assert.Equal(8, editor.Move("stepBack").Line);
        Assert.Equal("paused", (string?)Screen(new { run = 0.1 })["state"]);
    }

    [Fact]
    public void TheScreensButtonsAreHeardByTheEditor()
    {
        Screen(new { run = 0.1 });
        Screen(new { command = "pause" });
        Assert.Equal("pause", (string?)editor.Event("stopped")["reason"]);
        Screen(new { command = "seek", clock = 0 });
        Assert.Equal(("goto", 3), ((string?)editor.Event("stopped")["reason"], (int)editor.Top["line"]!));
        Screen(new { command = "resume" });
        editor.Event("continued");
        Assert.Equal("running", (string?)Screen(new { run = 0.1 })["state"]);
    }

    [Fact]
    public void WithoutItsScreenTheProgramRunsByItself()
    {
        Screen(new { run = 0.1, held = 1 });
        editor.Event("stopped");
        Screen(new { detach = true });
        Assert.Equal(("breakpoint", 9), editor.Move("continue"));
    }

    private JsonNode Screen(object request) => editor.Ask("xf8/screen", request);
}
