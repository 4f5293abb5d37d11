using Xf8.Editing.Syntax;

namespace Xf8.Editing.Features;

internal sealed record FileLink(TextRange Range, string Path);

/// <summary>The ways from a token to others.</summary>
internal static class Navigation
{
    /// <summary>Where a name is defined; in an include line, the file. A definition that is skipped counts only if all are.</summary>
    public static List<FileRange> Definitions(WrittenFile file, TextPosition position)
    {
        Token? token = file.TokenAt(position);
        if (token is { Line.IncludedPath: not null, Role: TokenRole.Operand, Operand: 0 } && token.Declaration?.IsDefined != true)
        {
            return [new FileRange(token.Line.IncludedPath, default)];
        }

        List<Token> all = [.. token?.Declaration?.Definitions ?? []];
        List<Token> live = all.FindAll(definition => !definition.Line.IsSkipped || definition == token);
        return (live.Count > 0 ? live : all).ConvertAll(definition => definition.Place);
    }

    /// <summary>Every place of a name, in each program that holds its definition.</summary>
    public static List<Token> References(Workspace workspace, Token token, CancellationToken cancellation) =>
    [
        .. InEachProgram(workspace, token, cancellation)
            .SelectMany(name => name.Tokens)
            .DistinctBy(use => use.Place),
    ];

    /// <summary>The declaration of a token in its own program, and those that share a place with it in others.</summary>
    public static List<Declaration> InEachProgram(Workspace workspace, Token token, CancellationToken cancellation)
    {
        List<Declaration> found = token.Declaration is null ? [] : [token.Declaration];
        for (int i = 0; i < found.Count; i++)
        {
            IEnumerable<Token> written = found[i].Tokens.Where(use => !use.Line.File.IsLibrary);
            foreach (IGrouping<WrittenFile, Token> uses in written.GroupBy(use => use.Line.File))
            {
                IEnumerable<Declaration> twins = workspace.ProgramsOf(uses.Key.Path, cancellation)
                    .Select(view => view.GetIndex(cancellation)?.FileOf(workspace.KeyOf(uses.Key.Path)))
                    .Where(file => file != uses.Key)
                    .SelectMany(file => uses.Select(use => file?.TokenAt(use.Range.Start)?.Declaration))
                    .OfType<Declaration>();
                List<Declaration> added = [.. twins.Except(found)];
                found.AddRange(added);
            }
        }

        return found;
    }

    public static IEnumerable<Token> Highlights(WrittenFile file, TextPosition position) =>
        file.TokenAt(position)?.Declaration?.Tokens.Where(token => token.Line.File == file) ?? [];

    public static IEnumerable<FileLink> Links(WrittenFile file)
    {
        foreach (WrittenLine line in file.Lines.Where(line => line.IncludedPath is not null))
        {
            List<Token> name = [.. line.Operands.Where(token => token.Operand == 0 && token.Text != ",")];
            if (name.Count > 0)
            {
                int start = name[0].Start + (name[0].Text[0] is '"' or '\'' ? 1 : 0);
                int end = name[^1].End - (name[^1].Text is [_, .., '"' or '\''] ? 1 : 0);
                yield return new FileLink(new TextRange(line.Number, start, end), line.IncludedPath!);
            }
        }
    }

    /// <summary>The token that stands for a routine in <see cref="Routines.Calls"/>, or else a name's definition.</summary>
    public static Token? CallHead(WrittenFile file, TextPosition position)
    {
        Token? token = file.TokenAt(position);
        Routines routines = file.Index.Routines;
        Declaration? name = token?.Declaration;
        if (name is { Kind: NameKind.Symbol, Definition: not null })
        {
            Token? routine = name.Symbols is [{ IsLabel: true }] ? routines.At(name.Symbols[0].Value.Number)?.Head : null;
            return routine ?? name.Definition;
        }

        return routines.StartedBy(token)?.Head;
    }

    public static IEnumerable<Call> CallsFrom(Token head) => head.Line.File.Index.Routines.Calls.Where(call => call.Caller == head);

    /// <summary>In each program that holds the routine.</summary>
    public static IEnumerable<Call> CallsTo(Workspace workspace, Token head, CancellationToken cancellation) =>
        InEachProgram(workspace, head, cancellation)
            .Select(name => name.Tokens[0].Line.File.Index)
            .Distinct()
            .SelectMany(index => index.Routines.Calls)
            .Where(call => call.Callee.Place == head.Place)
            .DistinctBy(call => (call.Caller.Place, call.Site.Place));
}
