using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Editing.Syntax;

namespace Xf8.Editing.Features;

/// <summary>Edits that answer one message. A fix that only silences it is never the preferred one.</summary>
internal sealed record Fix(string Title, FileEdits Changes, bool IsCure = true)
{
    public static Fix In(WrittenLine line, string title, params IReadOnlyList<TextEdit> edits) =>
        new(title, new FileEdits(line.File.Path, edits));
}

/// <summary>The fixes for the messages in a range. Each is assembled first, and offered only if its message goes.</summary>
internal static class QuickFixes
{
    /// <summary>Each fix costs a build.</summary>
    private const int MostProblems = 8;

    public static List<(Problem Problem, Fix Fix)> In(WrittenFile file, TextRange range, CancellationToken cancellation)
    {
        ProgramView view = file.Index.View;
        List<(Problem, Fix)> fixes = [];
        IEnumerable<Problem> problems = Problems.Of(view)
            .Where(problem => problem.Place.Path == file.Path && range.HasLine(problem.Place.Range.Start.Line))
            .DistinctBy(problem => (problem.Place, problem.Text));
        foreach (Problem problem in problems.Take(MostProblems))
        {
            WrittenLine line = file.Lines[Math.Min(problem.Place.Range.Start.Line, file.Lines.Count - 1)];
            IEnumerable<Fix> candidates =
                [.. HintFixes.For(problem, line), .. BranchFixes.For(problem, line), .. Silence(problem, line)];
            fixes.AddRange(candidates
                .Where(fix => !LibraryPaths.Holds(fix.Changes.Path))
                .Where(fix => Count(view.After([fix.Changes], cancellation), problem) < Count(view, problem))
                .Select(fix => (problem, fix)));
        }

        return fixes;
    }

    private static int Count(ProgramView view, Problem problem) =>
        view.Diagnostics.Count(found => found.Code == problem.Diagnostic.Code && found.Text == problem.Diagnostic.Text);

    private static IEnumerable<Fix> Silence(Problem problem, WrittenLine line)
    {
        Code code = problem.Diagnostic.Code;
        if (code.Severity != Severity.Warning || !line.IsPlain)
        {
            return [];
        }

        int end = line.Text.TrimEnd().Length;
        bool endsInIgnore = line.Tokens.FindLast(token => token.Kind == TokenKind.Keyword)?.Text == Silencing.Mark;
        string added = endsInIgnore ? $" {code.Name}" : $" ; {Silencing.Mark} {code.Name}";
        return [Fix.In(line, $"Ignore {code.Name} on this line", TextEdit.Insert(line.Number, end, added)) with { IsCure = false }];
    }
}
