using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Text;

namespace Xf8.Cli.Commands;

/// <summary>xf8 lib: lists, prints or copies the F8 sources that ship inside xf8.</summary>
internal static class LibCommand
{
    private const string Introduction = """
        xf8 lib lists the files that any program can include, or prints some. The head of each routine is its manual.

        Usage:
          xf8 lib [NAME...] [--dialect NAME] [--save]

        Examples:
          xf8 lib plot
          xf8 lib text random --dialect dasm --save
        """;

    private const string Convention = """

        Include a machine's file at the top of a program, and the routines below its code.
        Call one with PI. Arguments and results are in r0 and up, and an address in DC.
        A routine may change A, W, DC, Q and r0 to r8. 'xf8 lib plot' prints a file, with its manual.

        """;

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        SettingGroup[] groups = [new("Library", [LibrarySettings.Dialect, LibrarySettings.Save]), CommonSettings.About];
        Arguments? arguments = CommandArguments.ParseOrHelp(args, groups, Introduction, host, messages);
        if (arguments is null)
        {
            return;
        }

        List<string> names = arguments.Words.ConvertAll(Find);
        Language language = arguments.Settings.Get(LibrarySettings.Dialect, Language.X8);
        if (arguments.Settings.IsOn(LibrarySettings.Save))
        {
            Save(names, language, host);
        }
        else if (names.Count > 0)
        {
            host.Print(string.Join('\n', names.Select(name => NewProject.CopyOf(name, language).Text)));
        }
        else
        {
            host.Print(string.Concat(LibraryFiles.Names.Select(name => $"{name,-21}{LibraryFiles.SummaryOf(name)}\n")) + Convention);
        }
    }

    /// <summary>The word names a file, or one of its routines or macros.</summary>
    private static string Find(string word) =>
        LibraryFiles.FindLoosely(word)
        ?? LibraryFiles.Definers().GetValueOrDefault(word)
        ?? throw new FatalException(FileMessages.NotInLibrary(
            word, new SpellChecker(LibraryFiles.Names.Select(name => Path.GetFileNameWithoutExtension(name))).Nearest(word)));

    private static void Save(List<string> names, Language language, Host host)
    {
        if (names.Count == 0)
        {
            throw new FatalException(UsageMessages.Usage("--save needs the names of files; 'xf8 lib' lists them"));
        }

        List<string> all = LibraryFiles.WithDependencies(names);
        List<string> missing = all.FindAll(name => !File.Exists(host.Resolve(name)));
        NewFiles.Create(host, "", missing.ConvertAll(name => NewProject.CopyOf(name, language)));
        host.Print(string.Concat(all.Select(name => $"{(missing.Contains(name) ? "wrote" : "kept ")} {name}\n")));
    }
}
