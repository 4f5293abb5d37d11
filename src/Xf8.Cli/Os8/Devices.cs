using Xf8.Cli.Files;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;
using Xf8.Projects.Settings;

namespace Xf8.Cli.Os8;

/// <summary>Maps OS/8's devices and file names to paths and standard streams.</summary>
internal sealed class Devices(Host host, Dictionary<string, string> folders)
{
    private readonly List<string> inputs = [];

    public static bool IsStream(string device) => SettingsFile.StreamDevices.Contains(device);

    public List<string> Inputs(List<FileSpecification> files, string extension)
    {
        string latestFolder = "";
        foreach (FileSpecification file in files)
        {
            if (IsOutputOnly(file.Device))
            {
                throw new FatalException(FileMessages.CannotRead(file.Device + ":", inputs.Count + 1, "it is an output device"));
            }

            if (IsStream(file.Device))
            {
                inputs.Add(InputFiles.StandardStream);
                continue;
            }

            // Under OS/8 an input with no device stays on the device before it.
            string folder = FolderOf(file);
            latestFolder = file.Device == "" ? latestFolder : folder;
            string[] names = NamesFor(file.Name, extension);
            inputs.Add(Find(latestFolder, names) ?? Find(folder, names) ?? PathIn(latestFolder, names[0]));
        }

        return inputs;
    }

    public string? Output(FileSpecification? file, string extension, int number) => file switch
    {
        null => null,
        _ when IsInputOnly(file.Device) =>
            throw new FatalException(FileMessages.CannotOpen(file.Device + ":", number, "it is an input device")),
        _ when IsStream(file.Device) => InputFiles.StandardStream,
        _ => SpelledAsInput(PathIn(FolderOf(file), NamesFor(file.Name, extension)[0])),
    };

    /// <summary>Names that differ only in case are one name here, so the guard on inputs must see them as one.</summary>
    private string SpelledAsInput(string path) =>
        inputs.Find(input => input.Equals(path, StringComparison.OrdinalIgnoreCase)) ?? path;

    private static bool IsInputOnly(string device) => device is "PTR" or "CDR";

    private static bool IsOutputOnly(string device) => device is "PTP" or "LPT";

    /// <summary>The name with the default extension in its own case, and then with none. A final dot asks for none.</summary>
    private static string[] NamesFor(string name, string extension) => name.Contains('.')
        ? [name.EndsWith('.') ? name[..^1] : name]
        : [$"{name}.{(name.Any(char.IsLower) ? extension.ToLowerInvariant() : extension.ToUpperInvariant())}", name];

    private static string PathIn(string folder, string name) =>
        Path.Combine(folder == "" && name == InputFiles.StandardStream ? "." : folder, name);

    private string FolderOf(FileSpecification file)
    {
        string folder = folders.GetValueOrDefault(file.Device == "" ? "DSK" : file.Device)
            ?? (file.Device is "" or "DSK" or "SYS" ? "" : throw new FatalException(UsageMessages.UnknownDevice(file.Device)));
        return file.Name.Trim('.') != ""
            ? folder
            : throw new FatalException(UsageMessages.BadOs8Line("a file on a disk needs a name"));
    }

    private string? Find(string folder, string[] names)
    {
        foreach (string name in names)
        {
            string? found = File.Exists(host.Resolve(PathIn(folder, name))) ? name : InEitherCase(folder, name);
            if (found is not null)
            {
                return PathIn(folder, found);
            }
        }

        return null;
    }

    private string? InEitherCase(string folder, string name)
    {
        List<string> matches = LetterCase.FilesNamed(host.Resolve(folder), name);
        return matches.Count <= 1
            ? matches.FirstOrDefault()
            : throw new FatalException(UsageMessages.Usage($"'{name}' could be {Phrase.OneOf(matches)}; type the one you mean"));
    }
}
