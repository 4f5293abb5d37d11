using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Editing.Syntax;

namespace Xf8.Editing.Features;

/// <summary>Renames a symbol, a macro or a parameter. Each refusal is an <see cref="EditRefusedException"/> with the reason.</summary>
internal static class Renaming
{
    /// <summary>The part of the token at a position that a new name replaces.</summary>
    public static (TextRange Range, string Name) Prepare(WrittenFile file, TextPosition position)
    {
        Token token = Renameable(file.TokenAt(position));
        TextRange range = token.NameRange;
        return (range, token.Line.Text[range.Start.Column..range.End.Column]);
    }

    /// <summary>Every program that has the name is assembled with the new one before the edits are given.</summary>
    public static List<FileEdits> Rename(
        Workspace workspace, WrittenFile file, TextPosition position, string newName, CancellationToken cancellation)
    {
        Token token = Renameable(file.TokenAt(position));
        RequireLikeName(token.Declaration!, newName, file.Index);
        List<Declaration> names = Navigation.InEachProgram(workspace, token, cancellation);
        List<Token> uses = [.. names.SelectMany(name => name.Tokens).DistinctBy(use => use.Place)];
        if (uses.Exists(use => use.Line.File.IsLibrary))
        {
            throw new EditRefusedException(EditMessages.InLibrary(token.Text));
        }

        List<FileEdits> edits =
        [
            .. uses.GroupBy(use => use.Line.File.Path)
                .Select(inFile => new FileEdits(inFile.Key, [.. inFile.Select(use => new TextEdit(use.NameRange, newName))])),
        ];
        foreach (IGrouping<ProgramIndex, Declaration> program in names.GroupBy(name => name.Tokens[0].Line.File.Index))
        {
            Verify(program.Key, [.. program], edits, newName, cancellation);
        }

        return edits;
    }

    private static Token Renameable(Token? token)
    {
        Message? refusal = token?.Declaration switch
        {
            null => EditMessages.NoName(),
            { Definition: null } => EditMessages.NotDefinedInSource(token.Text),
            { Definition.Line.File.IsLibrary: true } => EditMessages.InLibrary(token.Text),
            _ => null,
        };
        return refusal is null ? token! : throw new EditRefusedException(refusal);
    }

    private static void RequireLikeName(Declaration name, string newName, ProgramIndex index)
    {
        if (index.Grammar.ScopeOf(newName) is null)
        {
            throw new EditRefusedException(EditMessages.BadName(newName, index.Program.Dialect));
        }

        if (index.Grammar.ScopeOf(newName) != index.Grammar.ScopeOf(name.Name))
        {
            throw new EditRefusedException(EditMessages.OtherScope(name.Name, newName));
        }

        if (name.Kind is NameKind.Macro or NameKind.Alias && index.Grammar.KindOf(index.Grammar.OperatorKeyOf(newName)) != default)
        {
            throw new EditRefusedException(EditMessages.Reserved(newName));
        }
    }

    private static void Verify(
        ProgramIndex before, List<Declaration> names, List<FileEdits> edits, string newName, CancellationToken cancellation)
    {
        ProgramView view = before.View.After(edits, cancellation);
        ProgramIndex? after = view.GetIndex(cancellation);
        Message? refusal = names
            .Select(name => after is null ? null : FindCollision(name, before, after, newName))
            .FirstOrDefault(found => found is not null);
        refusal ??= EditCheck.Compare(before.View, view);
        if (refusal is not null)
        {
            throw new EditRefusedException(refusal);
        }
    }

    /// <summary>The name must have just the places that it had, also in lines that are not assembled.</summary>
    private static Message? FindCollision(Declaration name, ProgramIndex before, ProgramIndex after, string newName)
    {
        List<Declaration?> became = [.. name.Tokens.Select(token => Counterpart(token, after)?.Declaration).Distinct()];
        Token? intruder = became.SelectMany(other => other?.Tokens ?? [])
            .Select(token => Counterpart(token, before))
            .OfType<Token>()
            .Where(token => token.Declaration != name)
            .OrderBy(token => !token.IsDefinition)
            .FirstOrDefault();
        if (intruder is null)
        {
            return became is [not null] ? null : EditMessages.Reserved(newName);
        }

        intruder = intruder.Declaration?.Definition ?? intruder;
        return EditMessages.Collides(newName, intruder.Text, EditCheck.PlaceOf(intruder.Line.File.Path, intruder.Line.Number + 1));
    }

    /// <summary>The token at the same place in the order of its line, whose columns a name of another length has moved.</summary>
    private static Token? Counterpart(Token token, ProgramIndex other)
    {
        WrittenLine? line = other.FileOf(other.View.Files.KeyOf(token.Line.File.Path))?.LineAt(token.Line.Number);
        return line?.Tokens.ElementAtOrDefault(token.Line.Tokens.IndexOf(token));
    }
}
