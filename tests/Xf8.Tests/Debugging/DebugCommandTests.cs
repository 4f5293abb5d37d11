using System.Text.Json;
using System.Text.RegularExpressions;
using Xf8.Debugging.Shell;
using Xf8.Tests.Simulation;

namespace Xf8.Tests.Debugging;

public sealed class DebugCommandTests : CommandTest
{
    private const string Endless = "CLR | LR 0,A | LOOP: DS 0 | BR LOOP";

    [Fact]
    public void AScriptGoesOnAfterMistakesAndNamesTheirLines()
    {
        Box.Write("a.ms", Rig.Source(Endless));
        Outcome run = Debug($"# a comment\r\nstep\r\n\r\nstpe\nbreak NOWHERE\np {new string('1', 5000)}\np pc\nquit\nbad", "a.ms");
        Assert.Equal(["4", "5", "6"], Regex.Matches(run.Error, @"<stdin>:(\d+):1: error E:DB").Select(match => match.Groups[1].Value));
        Assert.Contains("4096 characters", run.Error);
        Assert.EndsWith("pc = 1\n", run.Output);
        Assert.Equal(1, run.Status);
    }

    [Fact]
    public void TheFirstNextInATestGoesOneLine()
    {
        Box.Write("a.ms", "; xf8: test t: -> a == 2\nF LIS 1\n INC\n POP\n .END\n");
        Assert.EndsWith("pc = 1\n", Debug("next\np pc\n", "a.ms", "--test", "t").Output);
    }

    [Fact]
    public void JsonMessagesAreOneDocument()
    {
        Box.Write("a.ms", Rig.Source("LR A,3 | OUTS 0 | BR ."));
        Outcome run = Debug("bad\ncontinue\nworse\n", "a.ms", "--messages", "json");
        Assert.Equal(2, JsonElement.Parse(run.Error).GetArrayLength());
        Assert.Contains("W:UV", run.Output);
    }

    [Fact]
    public void AScriptOfNothingButMistakesIsEnded()
    {
        Box.Write("a.ms", Rig.Source(Endless));
        Outcome run = Debug(string.Concat(Enumerable.Repeat("?\n", 1001)), "a.ms");
        Assert.Contains("after 1000 mistakes", run.ErrorLines[^1]);
    }

    [Fact]
    public void APictureNeverReplacesAnInput()
    {
        Example("catch.ms");
        Box.Write("keys.txt", "0 none\n");
        byte[] source = Box.Bytes("catch.ms");
        string[] options = ["catch.ms", "--input", "keys.txt", "--seconds", "0.4"];
        Outcome run = Debug("continue\nscreen catch.ms\nscreen ./keys.txt\nscreen -\nscreen debug.png\n", options);
        Assert.Equal((1, 3), (run.Status, Regex.Count(run.Error, "error E:DB")));
        Assert.Equal(source, Box.Bytes("catch.ms"));
        Assert.Equal("0 none\n", Box.Text("keys.txt"));
        Box.Xf8(["run", .. options, "--screenshot", "run.png"]).Succeeded();
        Assert.Equal(Box.Bytes("run.png"), Box.Bytes("debug.png"));
    }

    [Fact]
    public void SerialOutputIsSafeAndHasItsOwnLines()
    {
        Example("echo.ms");
        string script = "send \"a\\x1B[2J\\r\\nb\"\ncontinue\n";
        Outcome run = Debug(script, "echo.ms", "--serial", "0", "--max-clocks", "60000").Succeeded();
        Assert.Contains("\nserial> A<U+001B>[2J\nserial> B\nThe run has reached", run.Output);
    }

    [Fact]
    public void AnImageIsDebuggedAsItsDisassembly()
    {
        Example("multiply.ms");
        Box.Xf8("multiply.ms", "-o", "m.bin", "--map", "m.map").Succeeded();
        Assert.Matches(@"(?i)#1 .*0006[\s\S]*\bclr\b[\s\S]*a = 159 ", Debug("s 5\nbt\nlist\nc\np a\n", "m.bin").Succeeded().Output);
        string named = Debug("break MUL\ncontinue\nwho r[Y]\n", "m.bin", "--symbols", "m.map").Succeeded().Output;
        Assert.Matches(@"in MUL [\s\S]*which made it 45[\s\S]*0005 in START", named);
        Debug("", "multiply.ms", "--symbols", "m.map").Refused("--symbols");
    }

    [Fact]
    public void AReplayHasTheLimitOfClocksThatTheTestHad()
    {
        // Twenty rounds of 65,536 turns of 20 clocks pass the usual limit of 20,000,000.
        const string Test = "; xf8: test slow: r0=0, r1=0, r2=20 -> r2 == 0\n";
        Box.Write("a.ms", Test + Rig.Source("SLOW: DS 0 | BNZ SLOW | DS 1 | BNZ SLOW | DS 2 | BNZ SLOW | POP"));
        Assert.Contains("has passed", Debug("continue\n", "a.ms", "--test", "slow", "--max-clocks", "90000000").Output);
    }

    [Fact]
    public void AMacrosLabelIsFoundWhereTheMacroIsDefinedAtItsAddress()
    {
        Box.Write("a.asm", " cpu mk3850\nm macro\nl: nop ; xf8: assert pc == l\n endm\n m\n br $\n");
        Assert.Contains("has halted", Debug("continue\n", "a.asm").Succeeded().Output);
    }

    [SkippableFact]
    public void TheReplayLineOfAFailedTestWorks()
    {
        const string Test = "; xf8: test it's double: r0=any -> a == old(r0) * 2\n";
        Box.Write("a.ms", Test + Rig.Source("TWICE: LR A,0 | SL 1 | POP"));
        Outcome failed = Box.Xf8("test", "a.ms");
        string line = Regex.Match(failed.Output + failed.Error, "xf8 (debug .*)").Groups[1].Value;
        Box.Input = "print r0\nbacktrace\ncontinue\ncontinue\nwho a\n";
        string output = Box.Run(Tool.Require("sh"), "-c", $"\"$0\" {line}", Sandbox.Program).Succeeded().Output;
        Assert.Matches(@"r0 = 128 [\s\S]*<the test>[\s\S]*has failed[\s\S]*has failed[\s\S]*made it 0;.*\n.*a.ms:3", output);
    }

    [SkippableFact]
    public void AnInterruptPausesTheRunAndTheScriptGoesOn()
    {
        Box.Write("a.ms", Rig.Source(Endless));
        Box.Write("script", "log LOOP running\ncondition 1 clocks < 9\ncontinue\necho after\n");

        // Job control keeps the shell from making its child ignore the signal.
        const string Steps = """
            set -m; "$0" debug a.ms <script >out & child=$!
            until grep -q ^running out || ! kill -0 $child; do sleep 0.02; done
            kill -INT $child; wait $child
            """;
        Assert.Equal(0, Box.Run(Tool.Require("bash"), "-c", Steps, Sandbox.Program).Status);
        Assert.Matches(@"Paused\.\n[\s\S]*\nafter\n$", Box.Text("out"));
    }

    [SkippableFact]
    public void AClosedPipeEndsAnEndlessScript()
    {
        Skip.IfNot(OperatingSystem.IsLinux());
        Box.Write("a.ms", Rig.Source(Endless));
        Outcome run = Box.Run("sh", "-c", "yes continue 2>&- | \"$0\" debug a.ms | head -1", Sandbox.Program).Succeeded();
        Assert.Contains("a.ms:1", run.Output);
    }

    [Fact]
    public void TheManualsTranscriptIsTrue()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/debugging.md")).ReplaceLineEndings("\n");
        string Blocks(string kind) =>
            string.Concat(Regex.Matches(page, $"```{kind}\n([^`]*)```").Select(block => block.Groups[1].Value));
        Box.Write("lamps.ms", Blocks("x8"));
        string transcript = Blocks("console").Replace("$ xf8 debug lamps.ms\n", "");
        string script = string.Concat(Regex.Matches(transcript, @"\(xf8\) (.*)\n").Select(line => $"echo {line}{line.Groups[1]}\n"));
        Assert.Equal(transcript, Debug(script, "lamps.ms").Succeeded().Output);

        DebugShell shell = DebugRig.X8(Endless).Shell;
        Assert.All(shell.Commands, command => Assert.Matches($"`{command.Name}[ `/]", page));
    }

    private void Example(string name) => Box.Write(name, File.ReadAllBytes(Repository.PathOf($"examples/{name}")));

    private Outcome Debug(string script, params string[] args)
    {
        Box.Input = script;
        return Box.Xf8(["debug", .. args]);
    }
}
