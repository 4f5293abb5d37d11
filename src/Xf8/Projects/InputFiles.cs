using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Projects;

/// <summary>Reads the files that a command line or a project names. A fault is fatal, and gives the file's number.</summary>
internal static class InputFiles
{
    public const string StandardStream = "-";

    public static bool IsNamedAsSource(string path) => Path.GetExtension(path).ToLowerInvariant() is ".ms" or ".asm";

    public static string DisplayName(string path) => path == StandardStream ? "<stdin>" : path;

    public static SourceFile ReadInput(this IFileSource files, string path, int number)
    {
        FileLookup found = files.ReadNamed(path);
        if (found.File is null)
        {
            throw new FatalException(FileMessages.CannotRead(DisplayName(path), number, found.Problem ?? "no such file"));
        }

        return found.File;
    }

    public static List<SourceFile> ReadInputs(this IFileSource files, IReadOnlyList<string> paths)
    {
        List<SourceFile> inputs = [];
        foreach (string path in paths)
        {
            inputs.Add(files.ReadInput(path, inputs.Count + 1));
        }

        return inputs;
    }

    /// <summary>Refuses a picture, an archive or the like, which would only give a flood of errors.</summary>
    public static void RequireText(IReadOnlyList<SourceFile> sources)
    {
        for (int i = 0; i < sources.Count; i++)
        {
            string? foreign = ForeignFiles.Describe(sources[i].Content);
            if (foreign is not null)
            {
                throw new FatalException(FileMessages.CannotRead(sources[i].Name, i + 1, $"it is {foreign}"));
            }
        }
    }
}
