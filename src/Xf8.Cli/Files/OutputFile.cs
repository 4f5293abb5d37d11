using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;
using Xf8.Simulation.Outputs;

namespace Xf8.Cli.Files;

/// <summary>
/// One output. A file is written beside its place and then renamed, so it is there whole or not at all.
/// A device or a pipe is simply written to.
/// </summary>
internal sealed class OutputFile(Host host, string path, int number) : IByteSink, IDisposable
{
    private ReadOnlyMemory<byte>? withheld;
    private Stream? opened;
    private string? staged;

    /// <summary>That of the regular file that it changes, if any, even by way of a stream.</summary>
    public string? Identity { get; private set; }

    /// <summary>It is written in place, which cannot be undone.</summary>
    public bool IsStream { get; private set; }

    public bool IsStandardOutput => Target == Links.StandardOutput;

    /// <summary>A missing folder is made, and is no fault.</summary>
    public bool MakesFolder { get; set; }

    /// <summary>The path with no link left in it.</summary>
    public string Target { get; private set; } = "";

    private string Name => path == InputFiles.StandardStream ? "<stdout>" : path;

    /// <summary>Finds out what the path leads to. It changes nothing.</summary>
    public void Inspect(bool isSource)
    {
        bool isStandard = path == InputFiles.StandardStream;
        Attempt(opening: true, () =>
        {
            FileFacts? facts = FileFacts.Of(isStandard ? Links.StandardOutput : host.Resolve(path));
            if (facts is { IsFolder: true } || Path.EndsInDirectorySeparator(path))
            {
                throw Refusal(FileErrors.IsFolder);
            }

            Target = isStandard ? Links.StandardOutput : Links.FinalTarget(host.Resolve(path));
            IsStream = Links.IsOpenStream(Target) || facts is { IsRegular: false };
            Identity = facts is { IsRegular: true } ? facts.Identity : IsStream ? null : FileFacts.IdentityOf(Target);
            if (!isSource && facts is { IsRegular: true } && InputFiles.IsNamedAsSource(path))
            {
                // Most likely the word after -o or -l was left out.
                throw Refusal("it is a source file, by its extension");
            }
        });
    }

    /// <summary>Whether it would replace a file that does not lie within this folder, once links are followed.</summary>
    public bool ReplacesFileOutside(string folder)
    {
        string inside = Path.TrimEndingDirectorySeparator(Links.FinalTarget(host.Resolve(folder))) + Path.DirectorySeparatorChar;
        return !Target.StartsWith(inside, StringComparison.Ordinal) && File.Exists(Target);
    }

    public FatalException Refusal(string cause) => new(FileMessages.CannotOpen(Name, number, cause));

    /// <summary>Does all that can fail without touching an earlier file.</summary>
    public void Stage(ReadOnlyMemory<byte> bytes)
    {
        if (IsStream)
        {
            withheld = bytes;
            return;
        }

        Open(bytes.Length);
        Write(bytes.Span);
    }

    /// <summary>Gets ready for <see cref="Write"/>.</summary>
    public void Open(int knownSize = 0) => Attempt(opening: true, () =>
    {
        opened = IsStream ? OpenStream() : OpenTemporary(knownSize);
    });

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            opened!.Write(bytes);
        }
        catch (Exception fault) when (FileErrors.IsFileFault(fault))
        {
            Fail(fault, opening: false);
        }
    }

    public void RewriteStart(ReadOnlySpan<byte> bytes)
    {
        if (staged is not null)
        {
            opened!.Position = 0;
            Write(bytes);
        }
    }

    public void Commit()
    {
        if (withheld is not null)
        {
            Open();
            Write(withheld.Value.Span);
        }

        Close();
        if (staged is not null)
        {
            Attempt(opening: false, () => File.Move(staged, Target, overwrite: true));
            staged = null;
        }
    }

    /// <summary>Deletes the earlier file, if there is one.</summary>
    public void Remove()
    {
        if (!IsStream && File.Exists(Target))
        {
            Attempt(opening: false, () => File.Delete(Target));
        }
    }

    public void Dispose()
    {
        try
        {
            Close();
            if (staged is not null)
            {
                File.Delete(staged);
            }
        }
        catch (Exception fault) when (FileErrors.IsFileFault(fault))
        {
            // The fault that left it behind is the one to report.
        }
    }

    /// <summary>Renaming would replace even a read-only file, so an earlier file must prove to be writable.</summary>
    private static UnixFileMode? ModeOfWritableFile(string file)
    {
        if (!File.Exists(file))
        {
            return null;
        }

        using var handle = File.OpenHandle(file, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        return OperatingSystem.IsWindows() ? null : File.GetUnixFileMode(handle);
    }

    /// <summary>With its blocks allocated beforehand, ext4 does not hold up the rename to write the file out.</summary>
    private static FileStream Create(string file, int size)
    {
        try
        {
            return new(file, new FileStreamOptions
            {
                Mode = FileMode.CreateNew,
                Access = FileAccess.Write,
                Share = FileShare.None,
                BufferSize = 0,
                PreallocationSize = size,
            });
        }
        catch (IOException) when (size > 0)
        {
            // The plain way meets the same fault, and gives its cause.
            return Create(file, 0);
        }
    }

    private FileStream OpenTemporary(int knownSize)
    {
        string folder = Path.GetDirectoryName(Target)!;
        if (MakesFolder)
        {
            Directory.CreateDirectory(folder);
        }

        string temporary = Path.Combine(folder, $".xf8-{Environment.ProcessId}-{Path.GetRandomFileName()}");
        UnixFileMode? mode = ModeOfWritableFile(Target);
        FileStream file = Create(temporary, knownSize);
        staged = temporary;
        if (mode is not null && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(file.SafeFileHandle, mode.Value);
        }

        return file;
    }

    /// <summary>Opened anew, a standard stream would have a position of its own, and later output would overwrite it.</summary>
    private Stream OpenStream() =>
        Target == Links.StandardOutput ? host.Output
        : Target == Links.StandardError ? host.Error
        : OpenDevice();

    /// <summary>A stream that the shell sent to a file must keep what that file already holds.</summary>
    private FileStream OpenDevice()
    {
        var device = new FileStream(Target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (device.CanSeek && Links.IsOpenStream(Target))
        {
            device.Seek(0, SeekOrigin.End);
        }

        return device;
    }

    private void Close() => (opened as FileStream)?.Dispose();

    private void Attempt(bool opening, Action step)
    {
        try
        {
            step();
        }
        catch (Exception fault) when (FileErrors.IsFileFault(fault))
        {
            Fail(fault, opening);
        }
    }

    /// <summary>A closed pipe is no fault: its reader has all that it wants.</summary>
    private void Fail(Exception fault, bool opening)
    {
        if (FileErrors.IsClosedPipe(fault))
        {
            return;
        }

        throw FileErrors.IsDiskFull(fault) ? new FatalException(FileMessages.DeviceFull(Name, number, FileErrors.Of(fault)))
            : opening ? Refusal(fault is FileNotFoundException ? FileErrors.NoFolder : FileErrors.Of(fault))
            : new FatalException(FileMessages.WriteFailed(Name, number, FileErrors.Of(fault)));
    }
}
