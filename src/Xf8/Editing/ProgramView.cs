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

    /// <summary>Of the sources, and of the files that they include in lines that ran.</summary>
    public IEnumerable<string> KeysRead => Project.Sources.Concat(Program?.Included ?? []).Select(Files.KeyOf);

    public static ProgramView Build(Project project, Overlay files, CancellationToken cancellation)
    {
        BuildResult built = Assemble(project, files, defaultLanguage: null, cancellation);
        if (built.Program is null)
        {
            return StandIn(project, files, built.Diagnostics, cancellation);
        }

        AssembledProgram program = built.Program;
        bool hasAnnotations = !program.Diagnostics.Any(diagnostic => diagnostic.Code.IsError)
            && AnnotationMarks.HasMark(new DebugInfo(program));
        return new ProgramView(
            project, files, program, [.. built.Diagnostics, .. hasAnnotations ? AnnotationWarnings(program, project) : []]);
    }

    /// <summary>For a program that cannot be built: the reason is its message, and a guess keeps the other help working.</summary>
    public static ProgramView StandIn(
        Project project, Overlay files, IReadOnlyList<Diagnostic> reasons, CancellationToken cancellation)
    {
        List<string> readable = [.. project.Sources.Where(((IFileSource)files).IsFile)];
        var reduced = new Project(readable, new(), project.File, files);
        bool isX8 = readable.Count > 0 && readable[0].EndsWith(".ms", StringComparison.OrdinalIgnoreCase);
        Language guess = isX8 ? Language.X8 : Language.Dasm;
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
        index ??= Program is null ? null : new ProgramIndex(this, WithoutOpenBlock(Program, cancellation), cancellation);
        return index;
    }

    /// <summary>Whether a file is part of the program, if only through an include that is skipped.</summary>
    public bool Contains(string key, CancellationToken cancellation) =>
        KeysRead.Contains(key) || GetIndex(cancellation)?.FileOf(key) is not null;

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

    /// <summary>
    /// A macro or a conditional that is half typed swallows all that follows. So the index is of the program without that line.
    /// </summary>
    private AssembledProgram WithoutOpenBlock(AssembledProgram program, CancellationToken cancellation)
    {
        ILookup<(string?, int?), Diagnostic> byLine = Diagnostics.ToLookup(LineOf);
        SourceLocation? opener = Diagnostics.FirstOrDefault(OpensBlock)?.Location;
        if (opener is not { Text.Origin: null } || LibraryFiles.IsShownName(opener.Value.File))
        {
            return program;
        }

        var removal = new TextEdit(new TextRange(opener.Value.Line - 1, 0, int.MaxValue), "");
        Overlay files = Files.After([new FileEdits(opener.Value.File, [removal])]);
        Language language = Languages.All.First(language => Languages.NameOf(language) == program.Dialect);
        AssembledProgram? other = Assemble(Project, files, language, cancellation).Program;
        return other is not null && LinesRun(other) > LinesRun(program) ? other : program;

        // Where an open conditional is only a warning, it takes a second message to show that the line is half typed.
        bool OpensBlock(Diagnostic found) =>
            found.Code == Code.BadNesting || (found.Code == Code.UnclosedConditional && byLine[LineOf(found)].Count() > 1);

        static (string?, int?) LineOf(Diagnostic found) => (found.Location?.File, found.Location?.Line);

        static int LinesRun(AssembledProgram built) =>
            built.Lines.Count(line => line.Kind is not (LineKind.Skipped or LineKind.MacroText));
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
