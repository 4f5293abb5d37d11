using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;

namespace Xf8.Cli.Files;

/// <summary>Reads a file, a device or standard input whole.</summary>
internal static class InputFile
{
    /// <summary>Null if nothing is there. A path that cannot be followed is fatal.</summary>
    public static FileFacts? FactsOf(Host host, string path)
    {
        try
        {
            return FileFacts.Of(path == InputFiles.StandardStream ? "/dev/stdin" : host.Resolve(path));
        }
        catch (Exception fault) when (FileErrors.IsFileFault(fault))
        {
            throw new FatalException(FileMessages.CannotRead(InputFiles.DisplayName(path), null, FileErrors.Of(fault)));
        }
    }

    /// <summary>Whether a path names a device, a pipe or an open stream, which have no place beside them for an output.</summary>
    public static bool IsStream(Host host, string path)
    {
        if (path == InputFiles.StandardStream)
        {
            return true;
        }

        string full = host.Resolve(path);
        return File.Exists(full) && (FactsOf(host, path) is { IsRegular: false } || full == "/dev/stdin" || Links.IsOpenStream(full));
    }

    /// <summary>The shell may have connected it to a file, which is then an input like any other.</summary>
    public static Stream OpenStandardInput(Host host)
    {
        host.FilesRead.Add(InputFiles.StandardStream);
        return host.Input;
    }

    public static byte[] ReadStandardInput(Host host) => ReadToEnd(OpenStandardInput(host), 0);

    public static byte[] Read(Host host, string path)
    {
        host.FilesRead.Add(path);
        using var file = new FileStream(host.Resolve(path), FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        return ReadToEnd(file, file.CanSeek ? file.Length : 0);
    }

    public static string CauseOf(Exception fault, Host host, string path) =>
        path.Length > 0 && Directory.Exists(host.Resolve(path)) ? FileErrors.IsFolder
        : path.Length == 0 || fault is DirectoryNotFoundException ? "no such file"
        : FileErrors.Of(fault);

    private static byte[] ReadToEnd(Stream stream, long expectedLength)
    {
        byte[] content = GC.AllocateUninitializedArray<byte>((int)Math.Min(expectedLength, Limits.FileBytes));
        int length = stream.ReadAtLeast(content, content.Length, throwOnEndOfStream: false);
        while (length == content.Length)
        {
            int next = stream.ReadByte();
            if (next < 0)
            {
                break;
            }

            if (length >= Limits.FileBytes)
            {
                throw new IOException($"it passes the limit of {Limits.FileBytes >> 20} MiB for one file");
            }

            Array.Resize(ref content, Math.Clamp(length * 4, 1 << 16, Limits.FileBytes));
            content[length] = (byte)next;
            length++;
            length += stream.ReadAtLeast(content.AsSpan(length), content.Length - length, throwOnEndOfStream: false);
        }

        Array.Resize(ref content, length);
        return content;
    }
}
