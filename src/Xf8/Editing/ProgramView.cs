using Xf8.Analysis;
using Xf8.Assembling;
using Xf8.Debugging;
using Xf8.Diagnostics;
using Xf8.Dialects;
using Xf8.Editing.Syntax;
using Xf8.Projects;
using Xf8.Testing;
using Xf8.Text;

namespace Xf8.Editing;

/// <summary>One program as the editor's texts stand: its build and its messages, and on demand the index of its lines.</summary>
internal sealed class ProgramView
{
    private ProgramIndex? index;

    private ProgramView(Project project, Overlay files, AssembledProgram? program, IReadOnlyList<Diagnostic> diagnostics)
    {
        Project = project;
        Files = files;
        Program = program;
        Diagnostics = diagnostics;
    }

    public Project Project { get; }

    public Overlay Files { get; }

    /// <summary>Null only if no source is text.</summary>
    public AssembledProgram? Program { get; }

    /// <summary>Those of xf8 check.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public int Errors => Diagnostics.Count(diagnostic => diagnostic.Code.IsError);

    public static ProgramView Build(Project project, Overlay files, CancellationToken cancellation)
    {
        BuildResult built = Assemble(project, files, defaultLanguage: null, cancellation);
        if (built.Program is null)
        {
            return StandIn(project, files, built.Diagnostics, cancellation);
        }

        AssembledProgram program = built.Program;
        bool hasAnnotations = !program.Diagnostics.Any(diagnostic => diagnostic.Code.IsError)
            && new DebugInfo(program).Files.Any(file => AnnotationMarks.HasMark(file.Bytes));
        return new ProgramView(
            project, files, program, [.. built.Diagnostics, .. hasAnnotations ? AnnotationWarnings(program, project) : []]);
    }

    /// <summary>For a program that cannot be built: the reason is its message, and a guess keeps the other help working.</summary>
    public static ProgramView StandIn(
        Project project, Overlay files, IReadOnlyList<Diagnostic> reasons, CancellationToken cancellation)
    {
        List<string> readable = [.. project.Sources.Where(((IFileSource)files).IsFile)];
        var reduced = new Project(readable, new(), project.File, files);
        Language guess = readable is [var first, ..] && first.EndsWith(".ms", StringComparison.OrdinalIgnoreCase)
            ? Language.X8
            : Language.Dasm;
        AssembledProgram? program = readable.Count == 0 ? null
            : Assemble(reduced, files, defaultLanguage: null, cancellation).Program
                ?? Assemble(reduced, files, guess, cancellation).Program;
        return new ProgramView(project, files, program, reasons);
    }

    /// <summary>The program as it would be after some edits.</summary>
    public ProgramView After(IEnumerable<FileEdits> changes, CancellationToken cancellation) =>
        Build(Project, Files.After(changes), cancellation);

    public ProgramIndex? GetIndex(CancellationToken cancellation)
    {
        index ??= Program is null ? null : new ProgramIndex(this, Program, cancellation);
        return index;
    }

    /// <summary>Whether a file is part of the program, if only through an include that is skipped.</summary>
    public bool Contains(string key, CancellationToken cancellation) =>
        Project.Sources.Concat(Program?.Included ?? []).Any(path => Files.KeyOf(path) == key)
        || GetIndex(cancellation)?.FileOf(key) is not null;

    /// <summary>Whether both put the same bytes at the same addresses, and start alike.</summary>
    public bool HasSameImage(ProgramView other)
    {
        if (Program is null || other.Program is null)
        {
            return false;
        }

        return Program.Code.Span.SequenceEqual(other.Program.Code.Span)
            && Program.Image.Entry == other.Program.Image.Entry
            && Layout(Program).SequenceEqual(Layout(other.Program));

        static IEnumerable<Run> Layout(AssembledProgram program) => program.Runs.Select(run => run with { Position = 0 });
    }

    private static BuildResult Assemble(Project project, Overlay files, Language? defaultLanguage, CancellationToken cancellation)
    {
        // The program keeps its token for later searches, which a token of its own lets outlive this request.
        using var own = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var options = new BuildOptions
        {
            KeepMentions = true,
            DefaultLanguage = defaultLanguage,
            Now = files.Now,
            Review = FlowChecks.Check,
        };
        BuildResult built = Builder.Build(project, files, options, own.Token);
        own.Token.ThrowIfCancellationRequested();
        return built;
    }

    private static List<Diagnostic> AnnotationWarnings(AssembledProgram program, Project project)
    {
        try
        {
            return [.. AnnotationCheck.Warnings(program, project)];
        }
        catch (FatalException fatal)
        {
            return [fatal.ToDiagnostic()];
        }
    }
}
