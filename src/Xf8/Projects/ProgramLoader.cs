using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Projects.Settings;
using Xf8.Text;

namespace Xf8.Projects;

/// <summary>All that a machine is made from, with every file read. The image is not empty.</summary>
internal sealed record LoadedProgram(MemoryImage Image, Platform Platform, MachineOptions Options)
{
    /// <summary>With its lines. Null if the input was an image.</summary>
    public AssembledProgram? Assembled { get; init; }

    /// <summary>The source is only a disassembly, so what it shows as data may well be code.</summary>
    public bool IsDisassembly { get; init; }

    /// <inheritdoc cref="SourceIndex.GivenNames"/>
    public IReadOnlyDictionary<string, int> GivenNames { get; init; } = new Dictionary<string, int>();

    /// <summary>What <see cref="MachineOptions.BiosFile"/> holds.</summary>
    public MemoryImage? Bios { get; init; }

    /// <summary>What <see cref="MachineOptions.InputFile"/> holds, not yet parsed.</summary>
    public SourceFile? TimedInput { get; init; }
}

/// <summary>The program is null after any error. <paramref name="Assembled"/> is there even then, if a source was assembled.</summary>
internal sealed record LoadResult(LoadedProgram? Program, AssembledProgram? Assembled, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>Gets a source or an image ready to run. Every fault comes back as a message, and only cancelling throws.</summary>
internal sealed class ProgramLoader
{
    private readonly Project project;
    private readonly IFileSource files;
    private readonly CancellationToken cancellation;
    private readonly List<Diagnostic> diagnostics = [];
    private AssembledProgram? assembled;

    private ProgramLoader(Project project, IFileSource files, CancellationToken cancellation)
    {
        this.project = project;
        this.files = files;
        this.cancellation = cancellation;
    }

    private MachineOptions Machine => project.Machine;

    private bool HasErrors => diagnostics.Exists(diagnostic => diagnostic.IsError);

    public static LoadResult Load(Project project, IFileSource files, BuildOptions options, CancellationToken cancellation)
    {
        try
        {
            return Load(project, files.ReadInputs(project.Sources), files, options, cancellation);
        }
        catch (FatalException fatal)
        {
            return new LoadResult(Program: null, Assembled: null, [fatal.ToDiagnostic()]);
        }
    }

    /// <summary>For a caller that has read the project's sources itself.</summary>
    public static LoadResult Load(
        Project project, IReadOnlyList<SourceFile> inputs, IFileSource files, BuildOptions options, CancellationToken cancellation)
    {
        var loader = new ProgramLoader(project, files, cancellation);
        LoadedProgram? program = null;
        try
        {
            program = loader.Load(inputs, options);
        }
        catch (FatalException fatal)
        {
            loader.diagnostics.Add(fatal.ToDiagnostic());
        }

        return new LoadResult(program, loader.assembled, loader.diagnostics);
    }

    /// <summary>Throws a <see cref="FatalException"/> unless the image fits below a cartridge.</summary>
    public static MemoryImage RequireBios(MemoryImage image, string name) =>
        image.FilledRanges() is [.., { End: <= ChannelFPlatform.Cartridge }]
            ? image
            : throw new FatalException(RunMessages.BiosTooLarge(name));

    /// <summary>The extension says whether a file is an image, or else the content does.</summary>
    public static bool IsImage(SourceFile file) =>
        !InputFiles.IsNamedAsSource(file.Name)
        && (FormatDetection.ByName(file.Name) is not null || ForeignFiles.Describe(file.Content) is not null
            || FormatDetection.ShowsImage(file));

    private LoadedProgram? Load(IReadOnlyList<SourceFile> inputs, BuildOptions options)
    {
        ImageOptions reading = project.Settings.ForImage();
        bool isImage = inputs.Count == 1 && (reading.Format is not null || reading.Origin is not null || IsImage(inputs[0]));
        MemoryImage? image = isImage ? LoadImage(inputs[0], reading) : Assemble(inputs, options);
        MemoryImage? bios = Machine.BiosFile is null ? null : LoadBios(ReadOther(Machine.BiosFile));
        if (image is null || HasErrors)
        {
            return null;
        }

        if (image.FilledRanges().Count == 0)
        {
            throw new FatalException(RunMessages.NothingToRun());
        }

        Platform platform = Machine.PlatformFor(image);
        RunSettings.CheckNeeds(project.Settings, Machine, platform);
        return new LoadedProgram(image, platform, Machine)
        {
            Assembled = assembled,
            Bios = bios,
            TimedInput = Machine.InputFile is null ? null : ReadOther(Machine.InputFile),
        };
    }

    private SourceFile ReadOther(string path) => files.ReadInput(path, project.Sources.Count + 1);

    private MemoryImage Assemble(IReadOnlyList<SourceFile> sources, BuildOptions options)
    {
        InputFiles.RequireText(sources);
        assembled = Builder.Assemble(project, sources, files, options with { KeepLines = true }, cancellation);
        diagnostics.AddRange(assembled.Diagnostics);
        return assembled.Image;
    }

    private MemoryImage? LoadImage(SourceFile file, ImageOptions reading)
    {
        MemoryImage? image = ImageLoader.Load(file, reading, OriginOf, diagnostics);
        if (image is null || !Machine.MayBeChannelF)
        {
            return image;
        }

        if (reading.Origin is null)
        {
            image = ChannelFPlatform.WithoutPadding(image) ?? image;
        }

        int? hidden = ChannelFPlatform.IsCartridge(image) && image.Ram.Count == 0 ? ChannelFPlatform.FirstHiddenByte(image) : null;
        if (hidden is not null)
        {
            Message message = RunMessages.HiddenRom(hidden.Value, $"{ChannelFPlatform.CartridgeRam}");
            diagnostics.AddRange(reading.Warnings.Apply([new Diagnostic(message)]));
        }

        return image;
    }

    private int OriginOf(byte[] raw)
    {
        if (!Machine.MayBeChannelF || ChannelFPlatform.IsPaddedAbove(raw) || ChannelFPlatform.IsPaddedBelow(raw))
        {
            return Platform.Reset;
        }

        bool isChannelF = Machine.Platform is not null || Machine.BiosFile is not null;
        return isChannelF ? ChannelFPlatform.Cartridge : ChannelFPlatform.UsualOrigin(raw);
    }

    private MemoryImage? LoadBios(SourceFile file)
    {
        // The first release let no warning about a BIOS fail a run, so -Werror counts one only under --strict.
        WarningFilter warnings = project.Settings.ForWarnings();
        warnings = warnings with { AsErrors = warnings.AsErrors && warnings.IsStrict };

        MemoryImage? bios = InputFiles.IsNamedAsSource(file.Name)
            ? AssembleBios(file, warnings)
            : ImageLoader.Load(file, new ImageOptions { Warnings = warnings }, _ => Platform.Reset, diagnostics);
        return bios is null ? null : RequireBios(bios, file.Name);
    }

    /// <summary>The program's dialect, radix and definitions say nothing about the BIOS.</summary>
    private MemoryImage AssembleBios(SourceFile file, WarningFilter warnings)
    {
        var options = new AssemblyOptions { Files = files, Warnings = warnings, Cancellation = cancellation };
        AssembledProgram bios = Detection.Assemble([file], named: null, new Languages(F8Processor.Instance, new()), options);
        diagnostics.AddRange(bios.Diagnostics);
        return bios.Image;
    }
}
