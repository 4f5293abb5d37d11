using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Editing;
using Xf8.Projects.Settings;
using Xf8.Protocols.Lsp;

namespace Xf8.Cli.Commands;

/// <summary>xf8 lsp: the language server.</summary>
internal static class LspCommand
{
    private const string Introduction = """
        xf8 lsp is the language server for editors. It speaks the Language Server Protocol on standard input and output.

        Usage:
          xf8 --lsp [--stdio]

        The editor starts it. It gives messages as you type, hovers, definitions, completion, renaming, quick fixes and
        formatting, in all four dialects. It takes its settings from xf8.json, and never writes a file.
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
            throw new FatalException(ProtocolMessages.ServerTakesNoFile(arguments.Words[0]));
        }

        var workspace = new Workspace(() => new DiskWorkspace(host));
        bool endedInOrder = new LspServer(host.Input, host.Output, workspace, HelpText.Version).Run();
        if (!endedInOrder)
        {
            messages.Add([new Diagnostic(ProtocolMessages.NoShutdown())]);
        }
    }
}
