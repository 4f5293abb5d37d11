using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Projects;

/// <summary>How to read an image. What is null, its content decides.</summary>
internal sealed record ImageOptions
{
    public InputFormat? Format { get; init; }

    public int? Origin { get; init; }

    /// <summary>A damaged file still gives an image, and its missing ranges are listed.</summary>
    public bool KeepsGoodRecords { get; init; }

    public WarningFilter Warnings { get; init; } = new();
}

/// <summary>Reads an image that the user named.</summary>
internal static class ImageLoader
{
    /// <summary>Adds to <paramref name="diagnostics"/>. Null if they then hold an error, unless the good records are kept.</summary>
    /// <remarks><paramref name="usualOrigin"/> says where raw bytes start, once they are unpacked, if the options do not.</remarks>
    public static MemoryImage? Load(
        SourceFile input, ImageOptions options, Func<byte[], int> usualOrigin, List<Diagnostic> diagnostics)
    {
        ImageFile opened = FormatDetection.Open(input, options.Format);
        SourceFile file = opened.File;
        bool isRaw = opened.Format == ImageFormat.Binary;
        if (isRaw && options.Format is null && InputFiles.IsNamedAsSource(file.Name))
        {
            throw new FatalException(
                FileMessages.CannotRead(file.Name, 1, "it is a source file, by its extension; --from bin reads it as raw"));
        }

        if (!isRaw && options.Origin is not null)
        {
            throw new FatalException(UsageMessages.OriginOfRecords(file.Name, opened.Format.Name));
        }

        if (opened.Ambiguity is not null)
        {
            diagnostics.AddRange(options.Warnings.Apply([new Diagnostic(opened.Ambiguity)]));
        }

        LoadedImage loaded = isRaw
            ? ImageReader.ReadRaw(file, options.Origin ?? usualOrigin(file.Content))
            : ImageReader.Read(file, opened.Format);
        diagnostics.AddRange(options.Warnings.Apply(loaded.Diagnostics));
        if (options.KeepsGoodRecords)
        {
            diagnostics.AddRange(options.Warnings.Apply(
                loaded.Missing.Select(range => new Diagnostic(ImageMessages.Missing($"{range}", range.Length)))));
            return loaded.Image;
        }

        return diagnostics.Exists(diagnostic => diagnostic.IsError) ? null : loaded.Image;
    }
}
