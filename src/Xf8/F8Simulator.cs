using Xf8.Platforms;
using Xf8.Projects;
using Xf8.Simulation;

namespace Xf8;

/// <summary>Why a run stopped.</summary>
public enum RunOutcome
{
    /// <summary>The clocks are used up. Another run goes on from here.</summary>
    OutOfClocks,

    /// <summary>The program branches to itself, and nothing can interrupt it.</summary>
    Halted,

    /// <summary>The program came to a byte that is no instruction, or to an entry that the built-in BIOS lacks.</summary>
    Failed,
}

/// <summary>
/// Runs a program with exact clocks. A cartridge runs on a Channel F with the built-in BIOS. Any other program starts where it
/// says or else at its lowest address, with RAM wherever it has no byte and a 3853 timer on ports 0C to 0F.
/// </summary>
public sealed class F8Simulator
{
    private readonly Session session;

    /// <summary>Loads a program into a machine that has just been switched on.</summary>
    /// <param name="program">A program without errors.</param>
    /// <exception cref="ArgumentException">The program has errors.</exception>
    public F8Simulator(AssemblyResult program)
    {
        ArgumentNullException.ThrowIfNull(program);
        if (!program.Succeeded)
        {
            throw new ArgumentException("The program has errors.", nameof(program));
        }

        session = new MachineBuilder(new LoadedProgram(program.Image, Platform.Of(program.Image), new MachineOptions())).Start();
    }

    /// <summary>The accumulator.</summary>
    public byte A => (byte)session.Cpu.A;

    /// <summary>The address of the next instruction.</summary>
    public int ProgramCounter => session.Cpu.Pc0;

    /// <summary>The clocks since the start.</summary>
    public long Clocks => session.Cpu.Clocks;

    /// <summary>The 64 registers.</summary>
    public ReadOnlySpan<byte> Scratchpad => session.Cpu.Registers;

    /// <summary>All 65,536 bytes of ROM and RAM.</summary>
    public ReadOnlySpan<byte> Memory => session.Machine.Memory.Bytes;

    /// <summary>Runs whole instructions until at least so many more clocks have passed, or the program stops.</summary>
    /// <param name="clocks">The time allowed.</param>
    /// <returns>Why it stopped.</returns>
    public RunOutcome Run(long clocks)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(clocks);
        return session.RunTo(Clocks + Math.Min(clocks, Machine.Never - Clocks)) switch
        {
            StopReason.None => RunOutcome.OutOfClocks,
            StopReason.Halt => RunOutcome.Halted,
            _ => RunOutcome.Failed,
        };
    }
}
