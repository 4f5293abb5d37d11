using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Cli.Commands;

/// <summary>Reads the image that a command names.</summary>
internal static class ImageInput
{
    public static SourceFile Read(Host host, List<string> words, string command) => words is [var name]
        ? new SourceFile(InputFile.DisplayName(name), InputFile.Read(host, name, 1))
        : throw new FatalException(UsageMessages.OneInput(command, words.Count));

    /// <summary>A title for a container: the name of the input, or failing that of the output.</summary>
    public static string TitleFor(string input, string output)
    {
        string name = input == InputFile.StandardStream ? output : input;
        return name == InputFile.StandardStream ? "Untitled" : Path.GetFileNameWithoutExtension(name);
    }

    /// <summary>Null after errors, unless the good records are to be kept.</summary>
    /// <remarks><paramref name="usualOrigin"/> says where raw bytes start, once they are unpacked, if --org does not.</remarks>
    public static MemoryImage? Load(SourceFile input, SettingValues settings, MessageLog messages, Func<byte[], int> usualOrigin)
    {
        (SourceFile file, ImageFormat format, Message? ambiguity) =
            FormatDetection.Open(input, settings.All(ImageSettings.From).LastOrDefault());
        if (format == ImageFormat.Binary && !settings.Has(ImageSettings.From) && InputFile.IsNamedAsSource(file.Name))
        {
            throw new FatalException(
                FileMessages.CannotRead(file.Name, 1, "it is a source file, by its extension; --from bin reads it as raw"));
        }

        if (format != ImageFormat.Binary && settings.Has(ImageSettings.Origin))
        {
            throw new FatalException(UsageMessages.OriginOfRecords(file.Name, format.Name));
        }

        if (ambiguity is not null)
        {
            messages.Add(settings.ForWarnings().Apply([new Diagnostic(ambiguity)]));
        }

        LoadedImage loaded = format == ImageFormat.Binary
            ? ImageReader.ReadRaw(file, settings.Get(ImageSettings.Origin, usualOrigin(file.Content)))
            : ImageReader.Read(file, format);
        bool salvages = settings.IsOn(CommonSettings.KeepOutput);
        IEnumerable<Diagnostic> missing =
            loaded.Missing.Where(_ => salvages).Select(range => new Diagnostic(ImageMessages.Missing($"{range}", range.Length)));
        messages.Add(settings.ForWarnings().Apply(loaded.Diagnostics.Concat(missing)));
        return messages.ExitStatus == 0 || salvages ? loaded.Image : null;
    }
}
