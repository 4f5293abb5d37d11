using System.Text;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;

namespace Xf8.Cli.Files;

/// <summary>Makes all of some files or none, and never replaces one.</summary>
internal static class NewFiles
{
    public static void Create(Host host, string folder, IReadOnlyList<NewFile> files)
    {
        List<string> made = [];
        string path = folder;
        try
        {
            string? taken = files.Select(file => Path.Combine(folder, file.Path))
                .FirstOrDefault(name => Path.Exists(host.Resolve(name)));
            if (taken is not null)
            {
                throw new FatalException(FileMessages.CannotCreate(taken, "it exists already"));
            }

            foreach (NewFile file in files)
            {
                path = Path.Combine(folder, file.Path);
                Directory.CreateDirectory(Path.GetDirectoryName(host.Resolve(path))!);
                using var stream = new FileStream(host.Resolve(path), FileMode.CreateNew, FileAccess.Write);
                made.Add(host.Resolve(path));
                stream.Write(Encoding.UTF8.GetBytes(file.Text));
            }
        }
        catch (Exception fault) when (FileErrors.IsFileFault(fault))
        {
            made.ForEach(File.Delete);
            throw new FatalException(FileMessages.CannotCreate(path, CauseOf(fault, host, path)));
        }
    }

    private static string CauseOf(Exception fault, Host host, string path)
    {
        for (string? above = Path.GetDirectoryName(path); !string.IsNullOrEmpty(above); above = Path.GetDirectoryName(above))
        {
            if (File.Exists(host.Resolve(above)))
            {
                return $"'{above}' is a file, not a folder";
            }
        }

        return FileErrors.Of(fault);
    }
}
