using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Dialects;
using Xf8.Images;
using Xf8.Processors.F8;
using Xf8.Projects.Settings;
using Xf8.Text;

namespace Xf8.Projects;

/// <summary>What a front end, rather than its user, chooses for a build.</summary>
internal sealed record BuildOptions
{
    /// <inheritdoc cref="AssemblyOptions.KeepLines"/>
    public bool KeepLines { get; init; }

    /// <inheritdoc cref="AssemblyOptions.KeepMentions"/>
    public bool KeepMentions { get; init; }

    /// <summary>The language when the settings name none, if the text is not to decide.</summary>
    public Language? DefaultLanguage { get; init; }

    /// <summary>The clock, for a source that asks for the date.</summary>
    public Func<DateTime> Now { get; init; } = () => DateTime.UnixEpoch;

    /// <summary>Adds messages to a program that has no errors, as the flow checks do. It implies <see cref="KeepLines"/>.</summary>
    public Func<AssembledProgram, AssembledProgram>? Review { get; init; }
}

/// <summary>The messages have passed the user's filter. The program is null if a fatal fault came before any assembly.</summary>
internal sealed record BuildResult(AssembledProgram? Program, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>Builds a project from any files. Cancelling throws an <see cref="OperationCanceledException"/>.</summary>
internal static class Builder
{
    /// <summary>Reads and assembles the sources. Every fault comes back as a message.</summary>
    public static BuildResult Build(Project project, IFileSource files, BuildOptions options, CancellationToken cancellation)
    {
        try
        {
            List<SourceFile> sources = files.ReadInputs(project.Sources);
            InputFiles.RequireText(sources);
            AssembledProgram program = Assemble(project, sources, files, options, cancellation);
            return new BuildResult(program, program.Diagnostics);
        }
        catch (FatalException fatal)
        {
            return new BuildResult(Program: null, [fatal.ToDiagnostic()]);
        }
    }

    /// <summary>For a caller that has read the sources itself. A fault that precedes the assembly is thrown.</summary>
    public static AssembledProgram Assemble(
        Project project, IReadOnlyList<SourceFile> sources, IFileSource files, BuildOptions options, CancellationToken cancellation)
    {
        SettingValues settings = project.Settings;
        RomLayout rom = settings.ForRom();
        AssemblyOptions assembly = settings.ForAssembly(options.KeepLines || options.Review is not null || rom.HasLimit) with
        {
            Files = new ProjectFiles(files, project.IsWholeProgram ? project.File!.Folder : files.WorkingFolder, cancellation),
            KeepMentions = options.KeepMentions,
            Cancellation = cancellation,
        };
        var languages = new Languages(F8Processor.Instance, settings.ForX8()) { Now = new(options.Now) };
        AssembledProgram program = Detection.Assemble(sources, settings.Language() ?? options.DefaultLanguage, languages, assembly);
        if (program.Diagnostics.Any(diagnostic => diagnostic.Code.Severity != Severity.Warning))
        {
            return program;
        }

        program = MeasuredAgainst(rom, program);
        cancellation.ThrowIfCancellationRequested();
        return options.Review?.Invoke(program) ?? program;
    }

    public static Diagnostic ToDiagnostic(this FatalException fatal) => new(fatal.Fault) { Location = fatal.Location };

    private static AssembledProgram MeasuredAgainst(RomLayout rom, AssembledProgram program)
    {
        (int Address, Message Message)? overflow = rom.HasLimit ? rom.Overflow(program.Image) : null;
        if (overflow is null)
        {
            return program;
        }

        Line firstOutside = program.Lines
            .Where(line => line.CodeLength > 0 && line.Address + line.CodeLength > overflow.Value.Address)
            .MinBy(line => line.Address);
        return program.With([(firstOutside, overflow.Value.Message)]);
    }

    /// <summary>A project includes the same files from whichever folder it is built, and a long search can be cancelled.</summary>
    private sealed class ProjectFiles(IFileSource files, string folder, CancellationToken cancellation) : IFileSource
    {
        public string WorkingFolder => folder;

        public FileLookup Read(string path, bool anyCase)
        {
            cancellation.ThrowIfCancellationRequested();
            return files.Read(path, anyCase);
        }
    }
}
