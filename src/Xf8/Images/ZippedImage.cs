using System.IO.Compression;
using System.Text.Unicode;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Images;

/// <summary>Finds the one image in a ZIP archive, and unpacks it in memory.</summary>
internal static class ZippedImage
{
    /// <summary>The start of a first file, or the end record of an archive that has none.</summary>
    public static bool HasMark(ReadOnlySpan<byte> content) => content is [0x50, 0x4B, 3, 4, ..] or [0x50, 0x4B, 5, 6, ..];

    public static bool IsArchive(byte[] content)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(content));
            return archive.Entries.Count > 0;
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            return false;
        }
    }

    /// <summary>The image is named as if the archive were a folder. Any fault is fatal.</summary>
    public static SourceFile Unpack(SourceFile zip)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(zip.Content));
            ZipArchiveEntry entry = Choose(zip, archive);
            byte[] content = Extract(zip, entry);
            if (HasMark(content) && IsArchive(content))
            {
                throw Refusal(zip, ImageMessages.ZipInZip(entry.FullName));
            }

            return new SourceFile($"{zip.Name}/{DisplayText.Safe(entry.FullName)}", content);
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            throw Refusal(zip, ImageMessages.DamagedZip);
        }
    }

    private static ZipArchiveEntry Choose(SourceFile zip, ZipArchive archive)
    {
        if (archive.Entries.Count > Limits.ContainerParts)
        {
            throw Refusal(zip, ImageMessages.TooManyZipped(Limits.ContainerParts));
        }

        if (archive.Entries.Any(IsPartOfDocument))
        {
            throw Refusal(zip, ImageMessages.ZipIsDocument);
        }

        List<ZipArchiveEntry> files = [.. archive.Entries.Where(entry => entry.Length != 0 && !IsHidden(entry))];
        List<ZipArchiveEntry> images = files.FindAll(entry => FormatDetection.ByName(entry.FullName) is not null);
        if (images.Count == 0)
        {
            images = FindByContent(zip, files);
        }

        if (images.Count == 0)
        {
            throw Refusal(zip, ImageMessages.NoImageInZip(files.ConvertAll(entry => entry.FullName)));
        }

        if (images.Count > 1)
        {
            throw Refusal(zip, ImageMessages.SeveralImagesInZip(images.ConvertAll(entry => entry.FullName)));
        }

        return images[0];
    }

    /// <summary>A dump is often named after its chip, as in game.u1, and a capture may be a .txt.</summary>
    private static List<ZipArchiveEntry> FindByContent(SourceFile zip, List<ZipArchiveEntry> files)
    {
        List<ZipArchiveEntry> images = [];
        long unpacked = 0;
        foreach (ZipArchiveEntry entry in files.Where(entry => !IsNamedAsOther(entry)))
        {
            byte[] content = Extract(zip, entry);
            unpacked += content.Length;
            if (unpacked > Limits.UnpackedBytes)
            {
                throw Refusal(zip, ImageMessages.UnpacksTooLarge(entry.FullName, Limits.UnpackedBytes));
            }

            if (FormatDetection.ShowsImage(new SourceFile(entry.FullName, content)) || !IsProse(entry, content))
            {
                images.Add(entry);
            }
        }

        return images;
    }

    private static byte[] Extract(SourceFile zip, ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
        {
            throw Refusal(zip, ImageMessages.Encrypted(entry.FullName));
        }

        if (entry.Length is < 0 or > Limits.UnpackedBytes)
        {
            throw Refusal(zip, ImageMessages.UnpacksTooLarge(entry.FullName, Limits.UnpackedBytes));
        }

        // No more than the stated length is unpacked, so a false one costs nothing and fails the checksum.
        byte[] content = new byte[entry.Length];
        try
        {
            using Stream stream = entry.Open();
            stream.ReadExactly(content);
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            throw Refusal(zip, ImageMessages.CannotUnpack(entry.FullName));
        }

        if (Crc32.Of(content) != entry.Crc32)
        {
            throw Refusal(zip, ImageMessages.BadZipChecksum(entry.FullName));
        }

        return content;
    }

    /// <summary>Office Open XML and OpenDocument files are ZIP archives with these parts.</summary>
    private static bool IsPartOfDocument(ZipArchiveEntry entry) =>
        entry.FullName is "[Content_Types].xml" or "word/document.xml" or "mimetype";

    /// <summary>What a desktop leaves beside a user's files.</summary>
    private static bool IsHidden(ZipArchiveEntry entry) =>
        entry.FullName.Split('/', '\\').Any(part => part is "__MACOSX" or ['.', not '.', ..]);

    private static bool IsNamedAsOther(ZipArchiveEntry entry) => Path.GetExtension(entry.FullName).ToLowerInvariant()
        is ".asm" or ".ms" or ".h" or ".inc" or ".lst" or ".ls" or ".sym" or ".map" or ".xml" or ".json" or ".htm" or ".html"
        or ".pdf" or ".doc" or ".docx" or ".odt" or ".rtf" or ".png" or ".jpg" or ".jpeg" or ".gif" or ".bmp" or ".wav" or ".mp3"
        or ".mp4" or ".exe" or ".dll" or ".db" or ".zip" or ".gz" or ".7z" or ".rar";

    private static bool IsProse(ZipArchiveEntry entry, ReadOnlySpan<byte> content) =>
        Path.GetExtension(entry.FullName).ToLowerInvariant() is ".txt" or ".md" or ".nfo" or ".diz"
        || (Utf8.IsValid(content) && !content.ContainsAnyInRange((byte)0, (byte)8) && content.ContainsAny(" \n"u8));

    private static bool IsDamage(Exception fault) =>
        fault is InvalidDataException or IOException or ArgumentException or NotSupportedException or OverflowException;

    private static FatalException Refusal(SourceFile zip, string cause) => new(FileMessages.CannotRead(zip.Name, 1, cause));
}
