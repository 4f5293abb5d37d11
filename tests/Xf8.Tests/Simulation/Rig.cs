using System.Text;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Simulation;
using Xf8.Simulation.Machines;
using Xf8.Text;

namespace Xf8.Tests.Simulation;

/// <summary>Small machines, run through the library alone.</summary>
internal static class Rig
{
    /// <summary>So that a time in a script, in microseconds, is a count of clocks.</summary>
    private const int ClockRate = 1_000_000;

    private const int InterruptClocks = 22;

    /// <summary>X8 source from a short form, in which a bar ends a line and a colon ends a label.</summary>
    public static string Source(string program) =>
        string.Concat(program.Split(['|', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Contains(':') ? $"{line.Replace(":", "")}\n" : $" {line}\n")) + " .END\n";

    public static Session Bare(string program, string script = "", params TimerChip[] chips)
    {
        Machine machine = Boards.Bare(Image(program), ClockRate, ramEverywhere: true);
        Array.ForEach(chips is [] ? [TimerChip.Usual] : chips, machine.Attach);
        return Start(machine, script);
    }

    public static Session Mk3870(string program, string script = "") => Start(Boards.Mk3870(Image(program), ClockRate), script);

    /// <summary>Carries out one instruction, or enters an interrupt.</summary>
    public static StopReason Step(this Session session) => session.RunTo(session.Cpu.Clocks + 1);

    /// <summary>Gives the clock count at the end of the next instruction with this opcode.</summary>
    public static long RunPast(this Session session, int opcode)
    {
        do
        {
            Assert.Equal(StopReason.None, session.Step());
        }
        while (session.Machine.Memory[session.Cpu.Previous] != opcode);

        return session.Cpu.Clocks;
    }

    /// <summary>When the entry to each interrupt began, and where it led.</summary>
    public static List<(long Clock, int Vector)> Interrupts(this Session session, long until, params int[] vectors)
    {
        List<(long, int)> found = [];
        while (session.Cpu.Clocks < until && session.Step() == StopReason.None)
        {
            if (vectors.Contains(session.Cpu.Pc0))
            {
                found.Add((session.Cpu.Clocks - InterruptClocks, session.Cpu.Pc0));
            }
        }

        return found;
    }

    private static MemoryImage Image(string program)
    {
        var assembled = InMemory.X8(Source(program));
        Assert.Empty(assembled.Codes());
        return assembled.Image;
    }

    private static Session Start(Machine machine, string script) =>
        new(machine, 0, InputScript.Read(new SourceFile("keys.txt", Encoding.UTF8.GetBytes(script))));
}
