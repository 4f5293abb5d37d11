using System.Text;
using Xf8.Diagnostics;
using Xf8.Text;

namespace Xf8.Editing.Features;

/// <summary>A message, with the places where an editor shows it and its notes.</summary>
internal sealed record Problem(FileRange Place, Diagnostic Diagnostic, IReadOnlyList<(FileRange Place, string Text)> Notes)
{
    public string Text { get; } = Diagnostic.OneLine;

    /// <summary>The place holds the very text that the message is about.</summary>
    public bool IsExact { get; init; }
}

/// <summary>Places the messages of the assembler and of the checks in the files as they are written.</summary>
internal static class Problems
{
    /// <summary>More would only slow an editor down.</summary>
    public const int MostInFile = 1000;

    /// <summary>By path. An open file gets those of its own program, and any other file those of each program that holds it.</summary>
    public static Dictionary<string, List<Problem>> OfOpenPrograms(Workspace workspace, CancellationToken cancellation)
    {
        Dictionary<string, ProgramView> owners =
            workspace.OpenSources.ToDictionary(path => path, path => workspace.ProgramOf(path, cancellation));
        return owners.Values.Distinct()
            .SelectMany(view => Of(view).Where(problem => owners.GetValueOrDefault(problem.Place.Path, view) == view))
            .DistinctBy(problem => (problem.Place, problem.Text, problem.Notes.Count == 0 ? default : problem.Notes[^1].Place))
            .GroupBy(problem => problem.Place.Path)
            .ToDictionary(file => file.Key, file => file.ToList());
    }

    public static IEnumerable<Problem> Of(ProgramView view) => view.Diagnostics
        .GroupBy(diagnostic => diagnostic.Location?.File)
        .SelectMany(file => file.Take(MostInFile))
        .SelectMany(diagnostic => Place(diagnostic, view));

    private static IEnumerable<Problem> Place(Diagnostic diagnostic, ProgramView view)
    {
        List<(FileRange Place, string Text)> notes = [];
        foreach (Note note in diagnostic.Notes.Where(note => IsInFile(note.Location)))
        {
            notes.Add((Locate(note.Location, view).Place, DisplayText.Safe(note.Text)));
        }

        (FileRange place, bool isExact) = diagnostic.Location is not null && IsInFile(diagnostic.Location.Value)
            ? Locate(diagnostic.Location.Value, view)
            : (new FileRange(view.Files.ShownPathOf(view.Project.Sources[0]), default), false);
        var problem = new Problem(place, diagnostic, notes) { IsExact = isExact };
        bool isInLibrary = LibraryPaths.Holds(place.Path);
        if (!isInLibrary)
        {
            yield return problem;
        }

        // Whoever typed a call may not have its macro's file open, and nobody can mend the library.
        FileRange? call = OutermostCall(diagnostic, view, isInLibrary);
        if (call is not null && call.Value.Path != place.Path)
        {
            yield return problem with { Place = call.Value, Notes = [(place, "the message is about this line")], IsExact = false };
        }
    }

    private static FileRange? OutermostCall(Diagnostic diagnostic, ProgramView view, bool isInLibrary)
    {
        IEnumerable<Note> written =
            diagnostic.Notes.Where(note => IsInFile(note.Location) && !LibraryFiles.IsShownName(note.Location.File));
        Note? call = written.LastOrDefault(note => note.IsMacroCall) ?? (isInLibrary ? written.FirstOrDefault() : null);
        return call is not null ? Locate(call.Location, view).Place
            : isInLibrary ? new FileRange(view.Files.ShownPathOf(view.Project.Sources[0]), default)
            : null;
    }

    private static bool IsInFile(SourceLocation location) => location.File != Assembling.Assembler.CommandLineName;

    private static (FileRange Place, bool IsExact) Locate(SourceLocation location, ProgramView view)
    {
        bool isLibrary = LibraryFiles.IsShownName(location.File);
        string path = isLibrary ? LibraryPaths.Of(location.File, view.Program!.Dialect) : view.Files.ShownPathOf(location.File);
        EditorText text = view.Files.TextOf(isLibrary ? path : location.File);
        if (location.Text.Origin is null)
        {
            return (new FileRange(path, text.RangeOf(location)), true);
        }

        // Arguments have moved the columns. If the span's text came from one, the whole statement stands for it.
        string line = text[location.Line - 1];
        string code = line.Split(';')[0].TrimEnd();
        string span = Encoding.UTF8.GetString(location.Content);
        int start = code.IndexOf(span, StringComparison.Ordinal);
        bool isExact = span != "" && start >= 0 && start == code.LastIndexOf(span, StringComparison.Ordinal);
        TextRange range = isExact
            ? new TextRange(location.Line - 1, start, start + span.Length)
            : new TextRange(location.Line - 1, code.Length - code.TrimStart().Length, code.Length);
        return (new FileRange(path, range), isExact);
    }
}
