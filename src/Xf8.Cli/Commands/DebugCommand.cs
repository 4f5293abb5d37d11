using Xf8.Cli.Debugging;
using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Debugging;
using Xf8.Diagnostics;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Testing;

namespace Xf8.Cli.Commands;

/// <summary>xf8 debug: the debugger on a terminal, or under a script.</summary>
internal static class DebugCommand
{
    private const string Introduction = """
        xf8 debug runs a source or an image step by step, forwards and backwards.

        Usage:
          xf8 debug [FILE] [--test NAME [--given 'r0=201, r1=77']] [OPTION]...

        The commands are spelt as gdb's are, and 'help' lists them. They may also come from a pipe.
        'who r3' goes back to the instruction that last wrote a register, a byte, a port or a pixel.

        Examples:
          xf8 debug game.asm --input keys.txt
          xf8 debug multiply.ms --test 'every product' --given 'r0=201, r1=77'
          printf 'break MUL\ncontinue\ninfo registers\n' | xf8 debug multiply.ms
        """;

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        Arguments? arguments = CommandArguments.ParseOrHelp(args, DebugSettings.Groups, Introduction, host, messages);
        if (arguments is null)
        {
            return;
        }

        var files = new DiskFiles(host);
        Project project = CommandArguments.OpenProject(arguments, files, messages, "xf8 debug");
        using var build = new BuildSession(project, files, host, messages);
        InputFile.OpenStandardInput(host);
        LoadedProgram? program = build.Load(project, new BuildOptions());
        List<Diagnostic> diagnostics = [];
        Debugger? debugger = program is null ? null : DebugLaunch.Start(project, program, files, diagnostics);
        messages.Add(diagnostics);
        if (debugger is not null)
        {
            messages.PrintSoFar();
            using var console = new DebugConsole(debugger, host, messages);
            console.Run();
        }
    }
}
