using Xf8.Assembling;
using Xf8.Dialects.X8;
using Xf8.Processors.F8;
using Xf8.Text;

namespace Xf8.Projects;

/// <summary>Our own Channel F BIOS, assembled from its source each time that it is needed.</summary>
internal static class BuiltInBios
{
    private const string FileName = "bios.ms";
    private const int ConsoleTimingFlag = 1 << 1;

    /// <summary>With <paramref name="hasConsoleTiming"/>, each entry takes about as many clocks as a console's.</summary>
    public static AssembledProgram Assemble(bool hasConsoleTiming = false)
    {
        using Stream resource = typeof(BuiltInBios).Assembly.GetManifestResourceStream(FileName)!;
        byte[] source = new byte[resource.Length];
        resource.ReadExactly(source);
        return Assembler.Assemble(
            [new SourceFile($"<{FileName}>", source)],
            new X8Dialect(
                F8Processor.Instance, new X8Options { Relaxed = true, UserFlags = hasConsoleTiming ? ConsoleTimingFlag : 0 }),
            new AssemblyOptions { KeepLines = true });
    }
}
