using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Editing.Syntax;

namespace Xf8.Editing.Features;

/// <summary>Edits that answer one message. A fix that only silences it, or that guesses, is never the preferred one.</summary>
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
            [
                .. HintFixes.For(problem, line), .. BranchFixes.For(problem, line), .. Close(problem, line), .. Silence(problem, line),
            ];
            fixes.AddRange(candidates
                .Where(fix => !LibraryPaths.Holds(fix.Changes.Path))
                .Where(fix => Cures(fix, problem, view, cancellation))
                .Select(fix => (problem, fix)));
        }

        return fixes;
    }

    /// <summary>The message must go, and what the fix writes first must not start an error of its own.</summary>
    private static bool Cures(Fix fix, Problem problem, ProgramView before, CancellationToken cancellation)
    {
        ProgramView after = before.After([fix.Changes], cancellation);
        bool isFaulty = Problems.Of(after)
            .Where(found => found.Diagnostic.Code.IsError && found.Place.Path == fix.Changes.Path)
            .Any(found => fix.Changes.Edits.Take(1).Any(edit => Writes(edit, found.Place.Range.Start)));
        return Count(after, problem) < Count(before, problem) && !isFaulty;

        static bool Writes(TextEdit edit, TextPosition position) =>
            position.Line == edit.Range.Start.Line
            && position.Column >= edit.Range.Start.Column
            && position.Column <= edit.Range.Start.Column + edit.NewText.Split('\r', '\n')[0].Length;
    }

    private static int Count(ProgramView view, Problem problem) =>
        view.Diagnostics.Count(found => found.Code == problem.Diagnostic.Code && found.Text == problem.Diagnostic.Text);

    /// <summary>No message knows where an open block should end. The guess is before the next empty line, macro or END.</summary>
    private static IEnumerable<Fix> Close(Problem problem, WrittenLine line)
    {
        string? closer = problem.Text.Split("; ")
            .Where(clause => clause.StartsWith("end it with ", StringComparison.Ordinal)
                || clause.StartsWith("close it with ", StringComparison.Ordinal))
            .Select(clause => clause.Split(' ')[^1])
            .FirstOrDefault(word => word.Any(char.IsLetter));
        if (closer is null || line.Operator is null || !problem.IsExact)
        {
            return [];
        }

        WrittenLine last = line.File.Lines.Skip(line.Number + 1)
            .TakeWhile(next => next.Tokens.Count > 0 && next.Kind != OperatorKind.Macro && next.OperatorKey is not ("END" or ".END"))
            .LastOrDefault(line);
        string word = line.Operator.InItsCase(closer);
        var edit = TextEdit.Insert(last.Number, last.Text.Length, line.File.Text.NewLine + line.File.Indent + word);
        return [Fix.In(line, $"Add {word} after line {Phrase.Decimal(last.Number + 1)}", edit) with { IsCure = false }];
    }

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
