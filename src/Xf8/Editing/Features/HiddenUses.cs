using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Editing.Syntax;
using Xf8.Expressions;

namespace Xf8.Editing.Features;

/// <summary>
/// Finds a line that a rename would change in meaning although the image stays the same, because the line is not assembled.
/// </summary>
internal sealed class HiddenUses
{
    private readonly Declaration name;
    private readonly string newName;
    private readonly Grammar grammar;

    /// <summary>For each macro, the names that it puts together, each as its parts.</summary>
    private readonly Dictionary<Declaration, List<List<Token>>> joinedNames = [];

    private HiddenUses(Declaration name, string newName, Grammar grammar)
    {
        this.name = name;
        this.newName = newName;
        this.grammar = grammar;
    }

    /// <summary>The reason to refuse, or null.</summary>
    public static Message? Find(Declaration name, string newName, ProgramIndex index, CancellationToken cancellation)
    {
        var search = new HiddenUses(name, newName, index.Grammar);
        Block? body = name.Kind == NameKind.Parameter ? name.Definition?.Line.Opens : null;
        IEnumerable<WrittenLine> lines = body is null
            ? index.Files.Where(file => !file.IsLibrary).SelectMany(file => file.Lines)
            : Descriptions.LinesOf(body).Skip(1);
        foreach (WrittenLine line in lines)
        {
            cancellation.ThrowIfCancellationRequested();
            Message? refusal = search.Judge(line);
            if (refusal is not null)
            {
                return refusal;
            }
        }

        return null;
    }

    /// <summary>Runs of tokens that touch, and that hold more than an argument alone.</summary>
    private static List<List<Token>> JoinedNamesOf(Declaration macro)
    {
        Block? body = macro.Definition?.Line.Opens;
        IEnumerable<Token> tokens = body is null ? [] : Descriptions.LinesOf(body).SelectMany(line => line.Tokens);
        List<List<Token>> runs = [];
        foreach (Token token in tokens.Where(token => token.Kind == TokenKind.Slot))
        {
            Token? previous = runs.LastOrDefault()?[^1];
            if (previous?.Line != token.Line || previous.End != token.Start)
            {
                runs.Add([]);
            }

            runs[^1].Add(token);
        }

        return runs.FindAll(run => run.Count > 1);
    }

    private Message? Judge(WrittenLine line)
    {
        bool isCall = line.Operator?.Declaration?.Kind == NameKind.Macro;
        if (isCall && !line.HasRun && grammar.IsRegister(newName) && line.Operands.Any(token => token.Declaration == name))
        {
            return EditMessages.Reserved(newName);
        }

        bool isAffected = (isCall && JoinsName(line)) || (!line.HasRun && (IsCutOff(line) || line.Tokens.Exists(Hides)));
        return isAffected ? EditMessages.HiddenUse(name.Name, EditCheck.PlaceOf(line)) : null;
    }

    /// <summary>The end of a long line has no tokens.</summary>
    private bool IsCutOff(WrittenLine line) =>
        line.CommentStart is null && line.Text.Length > Tokenizer.LongestLine
        && line.Text.Contains(name.Name, StringComparison.OrdinalIgnoreCase);

    private bool Hides(Token token)
    {
        bool isParameter = name.Kind == NameKind.Parameter;
        bool mayHoldNames = token.Role < TokenRole.Comment && token.Declaration != name;
        if (mayHoldNames && grammar.NamesWithin(token.Text, isParameter).Any(IsOldOrNew))
        {
            return true;
        }

        // The written scopes found no definition, but those of a build may. A macro's local names are its own in any build.
        bool isOwnLocal = token.Line.IsInMacro && grammar.ScopeOf(token.Text) != NameScope.Global;
        return !isParameter && !isOwnLocal && token.Declaration is { IsDefined: false } && IsSame(token.Text, name.Name);
    }

    /// <summary>Whether a call makes the old name or the new from parts, or has the name for a part.</summary>
    private bool JoinsName(WrittenLine call)
    {
        Declaration macro = call.Operator!.Declaration!;
        joinedNames[macro] = joinedNames.GetValueOrDefault(macro) ?? JoinedNamesOf(macro);
        foreach (List<Token> parts in joinedNames[macro].Where(parts => !call.HasRun || !parts[0].Line.HasRun))
        {
            List<Token> filled = [.. parts.SelectMany(part => Fill(part, call))];
            if (filled.Exists(token => token.Declaration == name) || IsOldOrNew(string.Concat(filled.Select(token => token.Text))))
            {
                return true;
            }
        }

        return false;

        static IEnumerable<Token> Fill(Token part, WrittenLine call) => part.Text[0] == '{'
            ? call.Operands.Where(token => token.Text != "," && part.Text == $"{{{Phrase.Decimal(token.Operand + 1)}}}")
            : [part];
    }

    private bool IsOldOrNew(string word) => IsSame(word, name.Name) || IsSame(word, newName);

    private bool IsSame(string one, string other) => grammar.KeyOf(one) == grammar.KeyOf(other);
}
