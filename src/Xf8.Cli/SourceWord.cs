using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Text;

namespace Xf8.Cli;

/// <summary>A line such as "xf8 test" assembled test.ms before there was such a command, and must go on doing so.</summary>
internal static class SourceWord
{
    /// <summary>What the first release would have assembled for this line. Null if it would have refused it.</summary>
    public static Project? ProjectOf(string[] args, IFileSource files)
    {
        try
        {
            var arguments = Arguments.Parse(args, CommonSettings.Groups);
            if (HelpText.IsAskedFor(arguments.Settings))
            {
                return null;
            }

            string? output = arguments.Settings.Find(CommonSettings.Output);
            if (output is not null && InputFiles.IsNamedAsSource(output) && files.IsFile(output))
            {
                // The assembler never replaces a source, though a command that writes source may.
                return null;
            }

            // "sources" is among the later settings, so in a project the word is always the command.
            var project = Project.ForFiles(arguments.Words, files, arguments.Settings);
            return !project.Settings.HasLaterSetting && project.Sources.All(source => IsSource(source, files)) ? project : null;
        }
        catch (FatalException)
        {
            return null;
        }
    }

    /// <summary>A stream is not looked at, since it can be read only once.</summary>
    private static bool IsSource(string path, IFileSource files)
    {
        if (path == InputFiles.StandardStream)
        {
            return true;
        }

        SourceFile? file = files.Read(path, anyCase: false).File;
        return file is null ? files.IsFile(path) : ForeignFiles.Describe(file.Content) is null;
    }
}
