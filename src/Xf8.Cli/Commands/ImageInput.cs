using Xf8.Cli.Files;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Text;

namespace Xf8.Cli.Commands;

/// <summary>Reads the image that a command names.</summary>
internal static class ImageInput
{
    public static SourceFile Read(Host host, List<string> words, string command) => words.Count == 1
        ? new DiskFiles(host).ReadInput(words[0], 1)
        : throw new FatalException(UsageMessages.OneInput(command, words.Count));

    /// <summary>A title for a container: the name of the input, or failing that of the output.</summary>
    public static string TitleFor(string input, string output)
    {
        string name = input == InputFiles.StandardStream ? output : input;
        return name == InputFiles.StandardStream ? "Untitled" : Path.GetFileNameWithoutExtension(name);
    }

    /// <summary>Null after errors, unless the good records are to be kept.</summary>
    public static MemoryImage? Load(SourceFile input, SettingValues settings, MessageLog messages, Func<byte[], int> usualOrigin)
    {
        List<Diagnostic> diagnostics = [];
        try
        {
            return ImageLoader.Load(input, settings.ForImage(), usualOrigin, diagnostics);
        }
        finally
        {
            // What came before a fatal fault is shown too.
            messages.Add(diagnostics);
        }
    }
}
