using Xf8.Assembling;
using Xf8.Cli.Files;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;
using Xf8.Images;
using Xf8.Listings;
using Xf8.Projects;
using Xf8.Projects.Settings;

namespace Xf8.Cli.Commands;

/// <summary>The files that asm and os8 make from a project, once the command has settled their names.</summary>
internal sealed record BuildOutputs(string? Object, string? Listing, ImageFormat? Format, bool KeepOutput)
{
    public const int ObjectNumber = 1, ListingNumber = 2, MapNumber = 5;

    /// <inheritdoc cref="BuildOptions.DefaultLanguage"/>
    public Language? DefaultLanguage { get; init; }

    /// <summary>The object's name comes from xf8.json, which the user may never have read.</summary>
    public bool IsNamedByProject { get; init; }

    public void Make(Project project, DiskFiles files, Host host, MessageLog messages)
    {
        SettingValues settings = project.Settings;
        using var session = new BuildSession(project, files, host, messages) { DepfileName = settings.Find(CommonSettings.Depfile) };
        OutputFile? objectFile = session.AddOutput(Object, ObjectNumber);
        OutputFile? listingFile = session.AddOutput(Listing, ListingNumber);
        OutputFile? mapFile = session.AddOutput(settings.Find(CommonSettings.Map), MapNumber);
        if (objectFile is not null && IsNamedByProject)
        {
            PrepareProjectOutput(objectFile, project, session.Outputs);
        }

        var options = new BuildOptions { KeepLines = listingFile is not null, DefaultLanguage = DefaultLanguage };
        AssembledProgram program = session.Assemble(project, options);
        if (program.WasAbandoned)
        {
            return;
        }

        RomLayout rom = settings.ForRom();
        if (!program.HasErrors)
        {
            messages.Add(rom.Miss(program.Image), settings.ForWarnings());
        }

        ImageFormat format = Format ?? program.Processor.DefaultFormat;
        if (Format is null && objectFile is { IsStream: false } && (KeepOutput || !program.HasErrors) && HasUnknownExtension(settings))
        {
            messages.Add(ImageMessages.DefaultFormat(Object!, format.Name, CommonSettings.FormatNames), settings.ForWarnings());
        }

        if (objectFile is not null && (KeepOutput || (!program.HasErrors && messages.ExitStatus == 0)))
        {
            program.Image.Title = ImageInput.TitleFor(project.Sources[0], Object!);
            session.Outputs.Stage(objectFile, format.Write(rom.Apply(program.Image, format), settings.ForTape()));
        }

        if (listingFile is not null)
        {
            session.Outputs.Stage(listingFile, PagedListing.Write(program, settings.ForListing(host.Now(), program.Dialect)));
        }

        if (mapFile is not null)
        {
            session.Outputs.Stage(mapFile, ProgramMap.Write(program, rom.RomFor(program.Image)));
        }

        session.StageDepfile(Object, program);
        session.Outputs.Commit();
    }

    /// <summary>A bare "xf8" in someone else's project must not cost its user a file.</summary>
    private static void PrepareProjectOutput(OutputFile output, Project project, OutputSet outputs)
    {
        SettingsFile file = project.File!;
        foreach (string input in file.Inputs)
        {
            outputs.Protect(input);
        }

        if (output.ReplacesFileOutside(file.Folder) && FormatDetection.ByName(output.Target) is null)
        {
            throw output.Refusal("it lies outside the project, and is no image by its extension; only -o may replace it");
        }

        output.MakesFolder = true;
    }

    /// <summary>A name with no extension promises no format, so a tape there surprises nobody.</summary>
    private bool HasUnknownExtension(SettingValues settings)
    {
        string extension = Path.GetExtension(Object ?? "").TrimStart('.');
        string[] tapeExtensions = ["", "mb", settings.ObjectExtension()];
        return !tapeExtensions.Contains(extension, StringComparer.OrdinalIgnoreCase);
    }
}
