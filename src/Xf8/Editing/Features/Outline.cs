using Xf8.Assembling;
using Xf8.Editing.Syntax;
using Xf8.Expressions;

namespace Xf8.Editing.Features;

/// <summary>A definition, the lines that belong to it, and the definitions within those.</summary>
internal sealed record OutlineEntry(Token Definition, TextRange Range, List<OutlineEntry> Children);

internal readonly record struct Fold(int FirstLine, int LastLine, bool IsComment);

/// <summary>The shape of a file: its definitions, and the stretches that fold.</summary>
internal static class Outline
{
    public const int MostMatches = 1000;

    public static List<OutlineEntry> Of(WrittenFile file)
    {
        List<OutlineEntry> top = [];
        Stack<OutlineEntry> open = [];
        Dictionary<WrittenLine, int> localReach = LocalReach(file);
        foreach (Token definition in Definitions(file))
        {
            WrittenLine line = definition.Line;
            while (open.Count > 0 && !open.Peek().Range.HasLine(line.Number))
            {
                open.Pop();
            }

            int last = Math.Max(LastLineOf(definition), definition == line.Label ? localReach.GetValueOrDefault(line) : 0);
            last = open.Count == 0 ? last : Math.Min(last, open.Peek().Range.End.Line);
            var entry = new OutlineEntry(definition, RangeOf(line, last), []);
            (open.Count == 0 ? top : open.Peek().Children).Add(entry);
            if (last > line.Number && open.Count < WrittenFile.DeepestScope / 4)
            {
                open.Push(entry);
            }
        }

        return top;
    }

    /// <summary>The lines of a routine or a macro, or else the one line.</summary>
    public static TextRange RangeOf(Token definition) => RangeOf(definition.Line, LastLineOf(definition));

    /// <summary>The definitions in all programs whose names have the query's characters in order, in any letter case.</summary>
    public static IEnumerable<Token> Search(Workspace workspace, string query, CancellationToken cancellation) => workspace
        .AllPrograms(cancellation)
        .Select(view => view.GetIndex(cancellation))
        .OfType<ProgramIndex>()
        .Where(index => Programs.IsF8(index) || index.Files.Exists(file => workspace.IsOpen(file.Path)))
        .SelectMany(index => index.Files)
        .Where(file => !file.IsLibrary)
        .DistinctBy(file => file.Path)
        .SelectMany(Definitions)
        .Where(definition => Matches(definition.Text, query))
        .OrderBy(definition => !definition.Text.StartsWith(query, StringComparison.OrdinalIgnoreCase))
        .Take(MostMatches);

    public static IEnumerable<Fold> Folds(WrittenFile file)
    {
        IEnumerable<Fold> blocks = file.Lines
            .Where(line => line.Opens?.Last is not null)
            .Select(line => new Fold(line.Number, line.Opens!.Last!.Number - 1, IsComment: false));
        IEnumerable<Fold> routines = file.Lines
            .Where(line => file.Index.Routines.StartedBy(line.Label) is not null)
            .Select(line => new Fold(line.Number, LastLineOf(line.Label!), IsComment: false));
        return blocks.Concat(routines).Concat(Comments(file))
            .Where(fold => fold.LastLine > fold.FirstLine)
            .DistinctBy(fold => fold.FirstLine)
            .OrderBy(fold => fold.FirstLine);
    }

    private static IEnumerable<Token> Definitions(WrittenFile file) =>
        file.Tokens.Where(token => token is { IsDefinition: true, Declaration.Kind: not NameKind.Parameter });

    private static TextRange RangeOf(WrittenLine first, int last) =>
        new(new TextPosition(first.Number, 0), new TextPosition(last, first.File.Text[last].Length));

    private static int LastLineOf(Token definition)
    {
        WrittenLine line = definition.Line;
        WrittenLine? last = line.Kind == OperatorKind.Macro ? line.Opens?.Last : line.File.Index.Routines.StartedBy(definition)?.Last;
        return (last ?? line).Number;
    }

    /// <summary>For the line of each global label, that of the last local one below it.</summary>
    private static Dictionary<WrittenLine, int> LocalReach(WrittenFile file)
    {
        Dictionary<WrittenLine, int> reach = [];
        foreach (WrittenLine line in file.Lines.Where(line => line is { Label: not null, LocalScopes.Block: not null }))
        {
            if (file.Index.Grammar.ScopeOf(line.Label!.Text) != NameScope.Global)
            {
                reach[line.LocalScopes.Block!] = line.Number;
            }
        }

        return reach;
    }

    private static bool Matches(string name, string query)
    {
        int matched = 0;
        foreach (char character in name)
        {
            matched += matched < query.Length && char.ToUpperInvariant(character) == char.ToUpperInvariant(query[matched]) ? 1 : 0;
        }

        return matched == query.Length;
    }

    private static IEnumerable<Fold> Comments(WrittenFile file)
    {
        int first = 0;
        for (int number = 0; number <= file.Lines.Count; number++)
        {
            if (file.LineAt(number)?.IsCommentAlone != true)
            {
                yield return new Fold(first, number - 1, IsComment: true);
                first = number + 1;
            }
        }
    }
}
