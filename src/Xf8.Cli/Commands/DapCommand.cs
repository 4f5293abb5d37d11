using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects.Settings;
using Xf8.Protocols.Dap;

namespace Xf8.Cli.Commands;

/// <summary>xf8 dap: the debugger for an editor.</summary>
internal static class DapCommand
{
    private const string Introduction = """
        xf8 dap is the debugger for editors. It speaks the Debug Adapter Protocol on standard input and output.

        Usage:
          xf8 --dap [--stdio]

        The editor starts it, and names the program in its launch request:
          { "program": "game.asm", "stopOnEntry": true, "args": ["--input", "keys.txt"] }
        'args' takes the options of xf8 debug and xf8 run, apart from those that write a file.
        """;

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        Arguments? arguments = CommandArguments.ParseForServer(args, Introduction, host, messages);
        if (arguments is null)
        {
            return;
        }

        if (arguments.Words.Count > 0)
        {
            throw new FatalException(ProtocolMessages.TakesNoFile(arguments.Words[0]));
        }

        new DapServer(host.Input, host.Output, folder => new DiskWorkspace(host, folder)).Run();
    }
}
