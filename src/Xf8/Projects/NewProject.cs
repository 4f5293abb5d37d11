using Xf8.Dialects;
using Xf8.Dialects.Dasm;
using Xf8.Platforms;
using Xf8.Text;

namespace Xf8.Projects;

/// <summary>A file to be made, with its path from the project's folder.</summary>
internal sealed record NewFile(string Path, string Text);

/// <summary>The files of a project that builds, runs and passes its tests. The language is X8 or dasm's.</summary>
internal sealed class NewProject(string name, Platform machine, Language language)
{
    private bool IsDasm => language == Language.Dasm;

    private string SourceName => IsDasm ? "main.asm" : "main.ms";

    private string Settings => $$"""
        {
          "sources": ["{{SourceName}}"],
          "output": "build/main.bin",
          "machine": "{{machine.Name}}"{{MachineKeys}}
        }

        """;

    private string MachineKeys => machine switch
    {
        ChannelFPlatform => ",\n  \"console-timing\": true",
        BarePlatform => ",\n  \"serial\": 0",
        _ => "",
    };

    private (string Description, string Run) Manual => machine switch
    {
        ChannelFPlatform => ("A cartridge for the Fairchild Channel F.", "xf8 run      # play: the arrow keys move, and Esc ends"),
        BarePlatform => ("A program for an F8 board with a serial line.", "xf8 run      # show what it sends"),
        _ => ("A program for the 3870.", "xf8 run --seconds 1 --state -    # run it, and show the registers"),
    };

    private string Readme => $"""
        # {Title}

        {Manual.Description} Its source and its tests are in `{SourceName}`.

        ```sh
        {Manual.Run}
        xf8 asm      # build build/main.bin
        xf8 test     # run the tests in the source's comments
        xf8 check    # look for mistakes in the program's flow
        xf8 debug    # step through it
        xf8 lib      # list the routines that it can include
        ```

        """ + (IsDasm ? DasmManual : "");

    private static string DasmManual => """

        The folder `xf8` holds this project's copy of what it includes from xf8's library, under 0BSD. So dasm builds it too:

        ```sh
        mkdir -p build && dasm main.asm -f3 -obuild/main.bin
        ```

        When you include another file of the library, copy it with `xf8 lib NAME --dialect dasm --save`.

        """;

    /// <summary>The folder's name, without what Markdown would take for markup.</summary>
    private string Title =>
        string.Concat(name.Select(character => char.IsLetterOrDigit(character) || character == '-' ? character : ' '));

    /// <summary>A file of the library, as a program in that language gets it.</summary>
    public static NewFile CopyOf(string name, Language language) =>
        new(name, language == Language.Dasm ? DasmTranslation.Of(name, LibraryFiles.Read(name)) : LibraryFiles.Read(name));

    public List<NewFile> Files()
    {
        string template = $"new/{machine.Name}.ms";
        List<string> copied = IsDasm ? LibraryFiles.WithDependencies(LibraryFiles.IncludedBy(LibraryFiles.Read(template))) : [];
        return
        [
            new("xf8.json", Settings),
            CopyOf(template, language) with { Path = SourceName },
            new("README.md", Readme),
            new(".gitignore", "/build/\n*.actual.png\n*.diff.png\n"),
            .. copied.Select(file => CopyOf(file, language)),
        ];
    }
}
