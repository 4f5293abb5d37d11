using Xf8.Cli.Commands;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Cli;

/// <summary>Picks the command, runs it, and turns its messages into an exit status.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Host host)
    {
        var messages = new MessageLog(host);
        try
        {
            switch (args)
            {
                case var _ when host.ProgramName.Equals("dasm", StringComparison.OrdinalIgnoreCase):
                    DasmCommand.Run(args, host, messages);
                    break;
                case ["dasm", .. var rest]:
                    DasmCommand.Run(rest, host, messages);
                    break;
                case ["os8", .. var rest]:
                    Os8Command.Run(rest, host, messages);
                    break;
                case ["convert", .. var rest]:
                    ConvertCommand.Run(rest, host, messages);
                    break;
                case ["dis", .. var rest]:
                    DisCommand.Run(rest, host, messages);
                    break;
                case ["run", .. var rest]:
                    RunCommand.Run(rest, host, messages);
                    break;
                case ["check", .. var rest]:
                    CheckCommand.Run(rest, host, messages);
                    break;
                case ["help", .. var topic] when topic.Length <= 1:
                    return Run([.. topic, "--help"], host);
                default:
                    AsmCommand.Run(args is ["asm", ..] ? args[1..] : args, host, messages);
                    break;
            }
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
            messages.Add(new FatalException(FileMessages.WriteFailed("standard output", 1, Files.FileErrors.Of(fault))));
        }

        messages.Print();
        return messages.ExitStatus;
    }
}
