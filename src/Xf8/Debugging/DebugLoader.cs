using Xf8.Analysis;
using Xf8.Assembling;
using Xf8.Debugging.Conditions;
using Xf8.Dialects;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Projects;
using Xf8.Simulation;
using Xf8.Text;

namespace Xf8.Debugging;

/// <summary>Gets a loaded program ready for the debugger.</summary>
internal static class DebugLoader
{
    /// <summary>An image is given its disassembly for a source, so that it has lines and labels like any other program.</summary>
    public static MachineBuilder BuilderFor(LoadedProgram program, string name, SourceFile? symbols)
    {
        if (program.Assembled is not null)
        {
            return new MachineBuilder(program);
        }

        List<GivenName> given = symbols is null ? [] : SymbolFile.Read(symbols.Content);
        var names = given.DistinctBy(symbol => symbol.Name).ToDictionary(symbol => symbol.Name, symbol => symbol.Address);
        program = program with { GivenNames = names };
        int[] entries = program.Options.Entry is null ? [] : [new MachineBuilder(program).Entry];

        // Of the dialects, dasm's keeps the most of a symbol file's names.
        byte[] text = Disassembler.Write(program.Image, Languages.StyleOf(Language.Dasm), Path.GetFileName(name), entries, given);
        AssembledProgram disassembly = Detection.Assemble(
            [new SourceFile($"{Path.GetFileName(name)}.dis", text)],
            Language.Dasm,
            new Languages(F8Processor.Instance, new()),
            new AssemblyOptions { KeepLines = true });
        return new MachineBuilder(program with { Assembled = disassembly, IsDisassembly = true });
    }

    /// <summary>The whole program from reset. The built-in BIOS is run at once, so that the user starts in the cartridge.</summary>
    public static DebugTarget Start(MachineBuilder builder, ProbeSet probes, bool checksValues = true)
    {
        var terminal = new DebugTerminal();
        Session session = builder.Start(terminal, checksValues);
        Cpu cpu = session.Cpu;
        bool bootsCartridge = builder.Entry == Platform.Reset && ChannelFPlatform.IsCartridge(builder.Program.Image);
        while (bootsCartridge && cpu.Pc0 < session.Machine.EndOfGuardedBios)
        {
            session.Step(cpu.Next);
        }

        return new DebugTarget(builder, probes, new EvaluationContext(session), terminal);
    }
}
