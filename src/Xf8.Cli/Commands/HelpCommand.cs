using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Reference;

namespace Xf8.Cli.Commands;

/// <summary>xf8 help WORD, where the word is no other command.</summary>
internal static class HelpCommand
{
    private const string Introduction = """
        xf8 help explains a command, an instruction or a message.

        Usage:
          xf8 help [COMMAND]     its options, as in: xf8 help run
          xf8 help MNEMONIC      its effect, flags, bytes, clocks and trap, as in: xf8 help PI
          xf8 help CODE          its causes and cures, as in: xf8 help E:US

        The instructions:

        """;

    public static void Run(string word, Host host, MessageLog messages, Command[] commands)
    {
        string? text = word == "help"
            ? Introduction + string.Concat(InstructionReference.Entries.Select(entry => $"  {entry.Mnemonic,-6}{entry.Title}\n"))
            : HelpTopics.TextOf(word);
        if (text is not null)
        {
            host.Print(text);
            return;
        }

        // The first release answered any word with the general help and status 0, so an unknown one is no error.
        AsmCommand.Run([word, "--help"], host, messages);
        if (!word.StartsWith('-'))
        {
            string? nearest = HelpTopics.Nearest(word, ["asm", "help", .. commands.Select(command => command.Name)]);
            messages.Add([new Diagnostic(UsageMessages.UnknownTopic(word, nearest))]);
        }
    }
}
