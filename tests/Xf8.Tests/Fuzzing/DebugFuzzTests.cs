using System.Text;
using Xf8.Simulation;
using Xf8.Tests.Debugging;
using Xf8.Tests.Simulation;
using Xunit.Abstractions;

namespace Xf8.Tests.Fuzzing;

/// <summary>The debugger's commands, on mutations of good scripts.</summary>
public sealed class DebugFuzzTests(ITestOutputHelper log)
{
    private static readonly Corpus Scripts = new(
        ((string[])
        [
            "break START+2 if r0 == 3;tbreak :60;break *pc+1;log a.ms:70 at {a:x};ignore 1 2;continue 2;condition 1 a/w;c;rc;clear",
            "watch r1 if a;rwatch mem[dc];awatch port[0];watch pixel[a,r2];step 3;next;finish;rf;rn 2;disable 1-2;enable;delete 1",
            "si 9;set pc = 0xFFFF;si;disas;list;bt 2;up;frame 1;down;x/9i pc;x/4hx 65530;x/s dc;until;rsi;who dc;info frame",
            "print/c 'a';set var r[is] = -1;set mem[pc] = 45;c;display/t k;goto 5000;goto 7;who r0;undisplay 1;run;start;ni;rni",
            "info registers a;info variables;info ports;info serial;info clocks;info b;help x;list 1;list START;screen;screen a.png",
            "hold right.push button1;send \"a\\n\";send text;handle W:UV nostop;until START;set port[14] = 3;set w = 16;c;rs;echo a",
        ]).Select(script => script.Replace(';', '\n')));

    [Theory]
    [InlineData("catch")]
    [InlineData("echo")]
    [InlineData("timer")]
    public void Commands(string program)
    {
        MachineBuilder builder = BusyPrograms.Builder(program);
        new Campaign(log).Run(150, Scripts, mutator =>
        {
            string script = Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(mutator.Mutated() + "\n" + mutator.Mutated()));
            return new Trial(["debug", program]) { Input = script, Shortcut = () => Run(builder, script) };
        });
    }

    /// <summary>What it prints stands for standard error, which the campaign searches for control characters.</summary>
    private static Outcome Run(MachineBuilder builder, string script)
    {
        var rig = new DebugRig(builder, spacing: 1000);
        foreach (string line in script.Split('\n').Take(60))
        {
            // A count or a clock may be huge, so each command is paused as a person would.
            using var pause = new CancellationTokenSource();
            int polls = 0;
            rig.Debugger.LongestRun = 3000;
            rig.Debugger.Progress = () =>
            {
                polls++;
                if (polls > 20)
                {
                    pause.Cancel();
                }
            };
            rig.Shell.Execute(line, repeatsIfEmpty: true, pause.Token);
        }

        return new Outcome(0, [], rig.Printed);
    }
}
