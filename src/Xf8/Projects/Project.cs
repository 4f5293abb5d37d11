using Xf8.Images;
using Xf8.Projects.Settings;
using Xf8.Text;

namespace Xf8.Projects;

/// <summary>The object file that xf8.json names. With no format, the processor's own is meant.</summary>
internal sealed record ProjectOutput(string Path, ImageFormat? Format);

/// <summary>
/// The sources of one program and the settings that apply to them: the options, with xf8.json below. Each way to find one throws
/// a <see cref="Diagnostics.FatalException"/> for a fault in that file.
/// </summary>
internal sealed class Project
{
    /// <summary>The <paramref name="options"/> become <see cref="Settings"/>, so they serve one project only.</summary>
    public Project(IReadOnlyList<string> sources, SettingValues options, SettingsFile? file, IFileSource files)
    {
        File = file;
        Settings = options;
        List<string> listed = file?.Sources ?? [];
        IsWholeProgram = listed.Count > 0 && listed.Select(files.FullPathOf).SequenceEqual(sources.Select(files.FullPathOf));
        Sources = IsWholeProgram ? listed : sources;

        string? output = file?.Values.Find(CommonSettings.Output);
        bool isOutput = output is not null && sources.Count == 1 && files.FullPathOf(sources[0]) == files.FullPathOf(output);
        bool describesSources = listed.Count == 0 || IsWholeProgram || isOutput;
        options.Below = describesSources ? file?.Values : file?.Values.Without(KeyKind.Program);
    }

    /// <summary>In the order in which they are assembled. For a run, a single one may be an image.</summary>
    public IReadOnlyList<string> Sources { get; }

    public SettingValues Settings { get; }

    public SettingsFile? File { get; }

    /// <summary>The sources are just those that xf8.json lists.</summary>
    public bool IsWholeProgram { get; }

    public MachineOptions Machine => field ??= Settings.ForMachine();

    /// <summary>Null if xf8.json names none for these sources, or if an option names another.</summary>
    public ProjectOutput? Output
    {
        get
        {
            string? path = Settings.Find(CommonSettings.Output);
            if (File is null || path is null || Settings.Has(CommonSettings.Output))
            {
                return null;
            }

            ImageFormat? usual = File.Values.OutputFormat(path);
            ImageFormat? named = Settings.NamedFormat();
            if (named is null || named == (usual ?? ImageFormat.Formulator))
            {
                return new ProjectOutput(path, named ?? usual ?? Settings.OutputFormat(path));
            }

            // Whatever reads the usual output would not expect another format in it.
            return new ProjectOutput(Path.ChangeExtension(path, Settings.ExtensionOf(named)), named);
        }
    }

    /// <summary>
    /// The files that a command line names, or with none the project around the current folder. Null if there is neither.
    /// </summary>
    public static Project? Open(Arguments arguments, IFileSource files) => arguments.Words.Count == 0
        ? ForFolder("", files, arguments.Settings)
        : ForFiles(arguments.Words, files, arguments.Settings);

    /// <summary>The program of the nearest xf8.json in or above a folder. Null if that lists no sources.</summary>
    public static Project? ForFolder(string folder, IFileSource files, SettingValues? options = null)
    {
        var file = SettingsFile.Nearest(folder, files);
        return file?.Sources.Count > 0 ? new Project(file.Sources, options ?? new(), file, files) : null;
    }

    /// <summary>These very files as one program, under the xf8.json that applies to the first.</summary>
    public static Project ForFiles(IReadOnlyList<string> names, IFileSource files, SettingValues? options = null)
    {
        options ??= new();
        var file = SettingsFile.For(names[0], files);
        options.Below = file?.Values;
        string extension = options.SourceExtension();
        List<string> sources = [];
        foreach (string name in names)
        {
            sources.Add(WithDefaultExtension(name, extension, files));
        }

        return new Project(sources, options, file, files);
    }

    /// <summary>For an editor: the whole program if the file is among its sources, or else the file alone.</summary>
    public static Project Containing(string path, IFileSource files, SettingValues? options = null)
    {
        Project alone = ForFiles([path], files, options);
        List<string> listed = alone.File?.Sources ?? [];
        bool isListed = listed.Select(files.FullPathOf).Contains(files.FullPathOf(path));
        return isListed ? new Project(listed, alone.Settings, alone.File, files) : alone;
    }

    /// <summary>A file that exists under the name as typed is always the one meant.</summary>
    private static string WithDefaultExtension(string name, string extension, IFileSource files)
    {
        if (name == InputFiles.StandardStream || Path.HasExtension(name) || files.IsFile(name))
        {
            return name;
        }

        string[] candidates = [$"{name}.{extension}", $"{name}.{extension.ToUpperInvariant()}"];
        return Array.Find(candidates, files.IsFile) ?? name;
    }
}
