using Xf8.Assembling;
using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;
using Xf8.Images;
using Xf8.Listings;

namespace Xf8.Cli.Commands;

/// <summary>One assembly from files to files, once a command has settled their names.</summary>
internal sealed record Build(IReadOnlyList<string> Inputs, string? Object, string? Listing, ImageFormat? Format, bool KeepOutput)
{
    public const int ObjectNumber = 1, ListingNumber = 2, MapNumber = 5;

    /// <summary>The language when none is named, if the text is not to decide.</summary>
    public Language? UsualLanguage { get; init; }

    public void Run(Host host, SettingValues settings, SettingsFile? settingsFile, MessageLog messages)
    {
        using var invocation = new Invocation(host, messages, Inputs, settingsFile?.Name, settings.Find(CommonSettings.Depfile));
        OutputFile? objectFile = Object is null ? null : invocation.Outputs.Add(Object, ObjectNumber);
        OutputFile? listingFile = Listing is null ? null : invocation.Outputs.Add(Listing, ListingNumber);
        OutputFile? mapFile = settings.Find(CommonSettings.Map) is { } map ? invocation.Outputs.Add(map, MapNumber) : null;
        AssembledProgram program = invocation.Assemble(settings, keepLines: listingFile is not null, UsualLanguage);
        if (program.WasAbandoned)
        {
            return;
        }

        if (!program.HasErrors && settings.ForRom().Miss(program.Image) is { } miss)
        {
            messages.Add(settings.ForWarnings().Apply([new Diagnostic(miss)]));
        }

        ImageFormat format = Format ?? program.Processor.DefaultFormat;
        if (Format is null && objectFile is { IsStream: false } && (KeepOutput || !program.HasErrors) && HasUnknownExtension(settings))
        {
            Message unknown = ImageMessages.DefaultFormat(Object!, format.Name, CommonSettings.FormatNames);
            messages.Add(settings.ForWarnings().Apply([new Diagnostic(unknown)]));
        }

        if (objectFile is not null && (KeepOutput || (!program.HasErrors && messages.ExitStatus == 0)))
        {
            program.Image.Title = ImageInput.TitleFor(Inputs[0], Object!);
            invocation.Outputs.Stage(objectFile, format.Write(settings.ForRom().Apply(program.Image, format), settings.ForTape()));
        }

        if (listingFile is not null)
        {
            invocation.Outputs.Stage(listingFile, PagedListing.Write(program, settings.ForListing(host, program.Dialect)));
        }

        if (mapFile is not null)
        {
            invocation.Outputs.Stage(mapFile, ProgramMap.Write(program, settings.ForRom().RomFor(program.Image)));
        }

        invocation.StageDepfile(Object, program);
        invocation.Outputs.Commit();
    }

    /// <summary>A name with no extension promises no format, so a tape there surprises nobody.</summary>
    private bool HasUnknownExtension(SettingValues settings)
    {
        string extension = Path.GetExtension(Object ?? "").TrimStart('.');
        string[] tapeExtensions = ["", "mb", settings.ObjectExtension()];
        return !tapeExtensions.Contains(extension, StringComparer.OrdinalIgnoreCase);
    }
}
