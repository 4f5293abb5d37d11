using Xf8.Analysis;
using Xf8.Assembling;
using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Testing;

namespace Xf8.Cli.Commands;

/// <summary>xf8 check: assembles, writes nothing, and follows the program's flow.</summary>
internal static class CheckCommand
{
    private const string Introduction = """
        xf8 check assembles a program, writes nothing, and looks for four mistakes in its flow:
          W:AC  PI or JMP destroys a value in A that the code at its target reads
          W:RA  a routine returns through P after a nested call has overwritten it
          W:FD  execution runs into data, or off the end of what was assembled
          W:BV  a register is read after a BIOS call that destroys it on a console

        Usage:
          xf8 check [FILE...] [OPTION]...

        A comment such as "; xf8: ignore W:FD" silences one warning on its line.
        With -Werror --strict, a warning gives exit status 1.
        """;

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        SettingGroup[] groups =
        [
            CommonSettings.Source,
            new("ROM", [ImageSettings.Range, ImageSettings.RomSize]),
            CommonSettings.MessageGroup,
            CommonSettings.About,
        ];
        Arguments? arguments = CommandArguments.ParseOrHelp(args, groups, Introduction, host, messages);
        if (arguments is null)
        {
            return;
        }

        var files = new DiskFiles(host);
        Project project = CommandArguments.OpenProject(arguments, files, messages, "xf8 check");
        using var session = new BuildSession(project, files, host, messages);
        AssembledProgram program = session.Assemble(project, new BuildOptions { Review = FlowChecks.Check });
        if (program.Diagnostics.All(diagnostic => !diagnostic.Code.IsError))
        {
            messages.Add(AnnotationCheck.Warnings(program, project));
        }
    }
}
