using System.Runtime.InteropServices;

namespace Xf8.Cli.Files;

/// <summary>What lies at a path once links are followed. Two paths with one <paramref name="Identity"/> are one file.</summary>
internal sealed partial record FileFacts(bool IsRegular, bool IsFolder, string Identity)
{
    private const int CurrentFolder = -100;
    private const uint TypeAndInode = 0x101;
    private const int TypeMask = 0xF000, RegularType = 0x8000, FolderType = 0x4000;

    /// <summary>Null if nothing is there.</summary>
    public static FileFacts? Of(string path)
    {
        // The framework cannot tell a device from a file, nor a hard link from another file.
        Status? found = OperatingSystem.IsLinux() ? StatusOf(path) : null;
        if (found is not null)
        {
            Status status = found.Value;
            int type = status.Mode & TypeMask;
            return new FileFacts(type == RegularType, type == FolderType, $"{status.Device}:{status.Inode}");
        }

        string target = Links.FinalTarget(path);
        bool isFolder = Directory.Exists(target);
        return isFolder || File.Exists(target)
            ? new FileFacts(!isFolder && !target.StartsWith("/dev/", StringComparison.Ordinal), isFolder, IdentityByName(target))
            : null;
    }

    /// <summary>The identity that a file will have, for one that may not exist yet.</summary>
    public static string IdentityOf(string path)
    {
        FileFacts? facts = Of(path);
        if (facts is not null)
        {
            return facts.Identity;
        }

        string target = Links.FinalTarget(path);
        string? folder = Path.GetDirectoryName(target);
        FileFacts? parent = folder is null ? null : Of(folder);
        return parent is not null
            ? $"{parent.Identity}/{Path.GetFileName(IdentityByName(target))}"
            : IdentityByName(target);
    }

    private static string IdentityByName(string fullPath) => OperatingSystem.IsLinux() ? fullPath : fullPath.ToUpperInvariant();

    private static Status? StatusOf(string path)
    {
        try
        {
            int error = Statx(CurrentFolder, path, 0, TypeAndInode, out Status status);
            return error == 0 ? status : null;
        }
        catch (EntryPointNotFoundException)
        {
            // Older C libraries lack the call.
            return null;
        }
    }

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, uint mask, out Status status);

    /// <summary>The parts of struct statx that matter here. Its layout is the same on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private readonly struct Status
    {
        [FieldOffset(28)]
        public readonly ushort Mode;

        [FieldOffset(32)]
        public readonly ulong Inode;

        [FieldOffset(136)]
        public readonly ulong Device;
    }
}
