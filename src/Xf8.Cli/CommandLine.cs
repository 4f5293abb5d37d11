using Xf8.Cli.Commands;
using Xf8.Cli.Files;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;
using Xf8.Projects.Settings;

namespace Xf8.Cli;

/// <summary>Picks the command, runs it, and turns its messages into an exit status.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Host host) => Run(args, host, Command.Others);

    public static int Run(string[] args, Host host, Command[] commands)
    {
        var messages = new MessageLog(host);
        try
        {
            Dispatch(args, host, messages, commands);
        }
        catch (FatalException fatal)
        {
            messages.Add(fatal);
        }
        catch (OutOfMemoryException)
        {
            messages.Add(new FatalException(ProgramMessages.OutOfMemory()));
        }
        catch (IOException fault)
        {
            // Files report their own faults, so this is help or a prompt that could not be written.
            messages.Add(new FatalException(FileMessages.WriteFailed("standard output", 1, FileErrors.Of(fault))));
        }

        messages.Print();
        return messages.ExitStatus;
    }

    private static void Dispatch(string[] args, Host host, MessageLog messages, Command[] commands)
    {
        if (host.ProgramName.Equals("dasm", StringComparison.OrdinalIgnoreCase))
        {
            DasmCommand.Run(args, host, messages);
            return;
        }

        if (args is ["help", string topic and not "asm"] && Find(topic, commands) is null)
        {
            HelpCommand.Run(topic, host, messages, commands);
            return;
        }

        if (args is ["help"] or ["help", _])
        {
            Dispatch([.. args[1..], "--help"], host, messages, commands);
            return;
        }

        string word = args.Length > 0 ? args[0] : "";
        Command? command = Find(word, commands);
        if (command is null)
        {
            AsmCommand.Run(word == "asm" ? args[1..] : args, host, messages);
            return;
        }

        Project? older = !command.IsOriginal && word == command.Name ? SourceWord.ProjectOf(args, new DiskFiles(host)) : null;
        if (older is null)
        {
            command.Run(args[1..], host, messages);
            return;
        }

        messages.Add(UsageMessages.WordIsSource(word, older.Sources[0]), older.Settings.ForWarnings());
        AsmCommand.Run(args, host, messages);
    }

    private static Command? Find(string word, Command[] commands) =>
        Array.Find(commands, known => word == known.Name || (!known.IsOriginal && word == "--" + known.Name));
}
