using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Editing;
using Xf8.Protocols.Dap;
using Xf8.Text;

namespace Xf8.Cli.Files;

/// <summary>
/// The disk as an editor's servers see it. It reads and writes no stream, since the standard ones carry the protocol.
/// </summary>
internal sealed class DiskWorkspace : IWorkspace, IDisk
{
    private readonly Host host;
    private readonly DiskFiles files;

    public DiskWorkspace(Host process, string folder = "")
    {
        host = new FolderHost(process, folder);
        files = new DiskFiles(host);
        if (folder != "" && !Directory.Exists(host.Folder))
        {
            throw new FatalException(ProtocolMessages.NoFolder(folder));
        }
    }

    public FileLookup Read(string path, bool anyCase) => files.Read(path, anyCase);

    public bool IsFile(string path) => files.IsFile(path);

    public string FullPathOf(string path) => files.FullPathOf(path);

    public string? ParentOf(string folder) => files.ParentOf(folder);

    public DateTime Now() => host.Now();

    public string RealPathOf(string path)
    {
        try
        {
            string real = Links.FinalTarget(host.Resolve(path));

            // Editors on Windows change the case of a drive's letter.
            return OperatingSystem.IsWindows() ? real.ToUpperInvariant() : real;
        }
        catch (Exception fault) when (FileErrors.IsFileFault(fault))
        {
            return path;
        }
    }

    public IEnumerable<FolderEntry> EntriesOf(string folder)
    {
        try
        {
            // A link to a folder could lead in a circle.
            return
            [
                .. new DirectoryInfo(host.Resolve(folder))
                    .EnumerateFileSystemInfos("*", new EnumerationOptions { AttributesToSkip = 0 })
                    .Take(IncludeGraph.MostEntries)
                    .Select(entry => new FolderEntry(Path.Combine(folder, entry.Name), entry is DirectoryInfo { LinkTarget: null })),
            ];
        }
        catch (Exception fault) when (FileErrors.IsFileFault(fault))
        {
            return [];
        }
    }

    public void Save(string path, byte[] content)
    {
        if (InputFile.IsStream(host, path))
        {
            throw new FatalException(ProtocolMessages.NoStream(path));
        }

        using var outputs = new OutputSet(host);
        OutputFile file = outputs.Add(path, 1);
        outputs.ProtectInputs();
        outputs.Stage(file, content);
        outputs.Commit();
    }

    private sealed class FolderHost(Host process, string folder) : Host
    {
        public override string Folder => process.Resolve(folder);

        public override string? TopFolder => process.TopFolder;

        public override Stream Input => Stream.Null;

        public override Stream Output => Stream.Null;

        public override bool OwnsProcess => process.OwnsProcess;

        public override string? Variable(string name) => process.Variable(name);

        public override string Resolve(string path) => process.Resolve(Path.Combine(folder, path));
    }
}
