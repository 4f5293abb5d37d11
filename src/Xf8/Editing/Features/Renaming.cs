using Xf8.Assembling;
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

        Token? joined = uses.Find(use => !IsSpeltAs(use, token));
        if (joined is not null)
        {
            (string shorter, Token longer) = joined.Text.Length < token.Text.Length ? (joined.Text, token) : (token.Text, joined);
            throw new EditRefusedException(EditMessages.JoinedName(shorter, longer.Text, EditCheck.PlaceOf(longer.Line)));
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

    /// <summary>In AS, the field X of a structure is used as POINT_X.</summary>
    private static bool IsSpeltAs(Token use, Token other)
    {
        Grammar grammar = use.Line.File.Index.Grammar;
        return use.Declaration!.Kind != NameKind.Symbol || grammar.KeyOf(use.Text) == grammar.KeyOf(other.Text);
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
        Grammar grammar = index.Grammar;
        bool isOperator = name.Kind is NameKind.Macro or NameKind.Alias;
        if (!grammar.CanDefine(newName, isOperator))
        {
            throw new EditRefusedException(EditMessages.BadName(newName, index.Program.Dialect));
        }

        if (grammar.ScopeOf(newName) != grammar.ScopeOf(name.Name))
        {
            throw new EditRefusedException(EditMessages.OtherScope(name.Name, newName));
        }

        // A build would not notice these two if the definition is skipped.
        bool isLanguagesOperator = grammar.KindOf(grammar.OperatorKeyOf(newName)) != OperatorKind.None;
        SymbolTable symbols = index.Program.Symbols;
        bool isPredefined = symbols.All.Any(symbol => symbol.IsPredefined && symbols.NameOf(symbol) == grammar.KeyOf(newName));
        if ((isLanguagesOperator && (isOperator || grammar.OperatorsAreNames)) || (isPredefined && name.Kind == NameKind.Symbol))
        {
            throw new EditRefusedException(EditMessages.Reserved(newName));
        }
    }

    /// <summary>In X8, a symbol and a macro cannot have the same name.</summary>
    private static Message? FindNamesake(Declaration name, ProgramIndex index, string newName)
    {
        Token? other = name.Kind switch
        {
            _ when !index.Grammar.OperatorsAreNames => null,
            NameKind.Symbol => index.Names.FindOperator(newName)?.Definition,
            NameKind.Macro or NameKind.Alias => index.Names.Find(newName, name.Tokens[0].Line)?.Definition,
            _ => null,
        };
        return other is null ? null : EditMessages.Collides(newName, other.Text, EditCheck.PlaceOf(other.Line));
    }

    /// <summary>Another name may be made from this one, as those of a structure's fields are.</summary>
    private static Message? FindOrphan(Declaration name, ProgramIndex before, ProgramIndex after)
    {
        Token? orphan = after.Names.All.Where(other => !other.IsDefined)
            .Select(other => other.Tokens[0])
            .FirstOrDefault(token => Counterpart(token, before)?.Declaration?.IsDefined == true);
        return orphan is null ? null : EditMessages.HiddenUse(name.Name, EditCheck.PlaceOf(orphan.Line));
    }

    private static void Verify(
        ProgramIndex before, List<Declaration> names, List<FileEdits> edits, string newName, CancellationToken cancellation)
    {
        ProgramView view = before.View.After(edits, cancellation);
        ProgramIndex? after = view.GetIndex(cancellation);
        Message? refusal = FirstFor(name => FindNamesake(name, before, newName))
            ?? FirstFor(name => after is null ? null : FindCollision(name, before, after, newName))
            ?? EditCheck.Compare(before.View, view)
            ?? FirstFor(name => HiddenUses.Find(name, newName, before, cancellation))
            ?? FindOrphan(names[0], before, after!);
        if (refusal is not null)
        {
            throw new EditRefusedException(refusal);
        }

        Message? FirstFor(Func<Declaration, Message?> judge) => names.Select(judge).FirstOrDefault(found => found is not null);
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
        return EditMessages.Collides(newName, intruder.Text, EditCheck.PlaceOf(intruder.Line));
    }

    /// <summary>The token at the same place in the order of its line, whose columns a name of another length has moved.</summary>
    private static Token? Counterpart(Token token, ProgramIndex other)
    {
        WrittenLine? line = other.FileOf(other.View.Files.KeyOf(token.Line.File.Path))?.LineAt(token.Line.Number);
        return line?.Tokens.ElementAtOrDefault(token.Line.IndexAt(token.Start));
    }
}
