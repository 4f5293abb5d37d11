using Xf8.Assembling;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Editing.Syntax;

/// <summary>Gives each name in a line that ran the very symbol that the assembler took it for.</summary>
internal sealed class SymbolBinder(ProgramIndex index)
{
    private const int MostValues = 8;

    private readonly Dictionary<Token, Symbol> bound = [];

    /// <summary>A token in a macro can stand for a symbol of each expansion. Such symbols are joined in a tree.</summary>
    private readonly Dictionary<Symbol, Symbol> parents = [];

    /// <summary>Each line is searched once, however often it runs.</summary>
    private readonly Dictionary<WrittenLine, ILookup<string, Token>> namesByKey = [];

    /// <summary>For the first of the tokens that a mention stands for: what all of them were last bound to.</summary>
    private readonly Dictionary<Token, (Symbol, Value, bool)> latest = [];

    public void Bind(CancellationToken cancellation)
    {
        foreach (Mention mention in index.Program.Symbols.Mentions!)
        {
            cancellation.ThrowIfCancellationRequested();
            if (mention is { Step: > 0, Symbol: { IsDefined: true, IsPredefined: false } })
            {
                BindAll(TokensOf(mention), mention);
            }
        }

        Dictionary<Symbol, Declaration> declarations = [];
        foreach ((Token token, Symbol symbol) in bound)
        {
            declarations.TryAdd(RootOf(symbol), new Declaration(NameKind.Symbol));
            token.Declaration = declarations[RootOf(symbol)];
        }

        foreach (Symbol symbol in index.Program.Symbols.All)
        {
            declarations.GetValueOrDefault(RootOf(symbol))?.Symbols.Add(symbol);
        }
    }

    private static bool IsFree(Token? token) =>
        token is { Kind: TokenKind.Name, Declaration: null, Role: TokenRole.Label or TokenRole.Operand };

    private Symbol RootOf(Symbol symbol)
    {
        Symbol root = symbol;
        while (parents.ContainsKey(root))
        {
            root = parents[root];
        }

        if (root != symbol)
        {
            parents[symbol] = root;
        }

        return root;
    }

    /// <summary>A macro's line that has a name a thousand times gives a thousand mentions, and each stands for all of them.</summary>
    private void BindAll(IEnumerable<Token> tokens, Mention mention)
    {
        Token? first = tokens.FirstOrDefault();
        (Symbol, Value, bool) binding = (mention.Symbol, mention.Value, mention.IsDefinition);
        bool areMany = tokens.Skip(1).Any();
        if (areMany && latest.GetValueOrDefault(first!) == binding)
        {
            return;
        }

        if (areMany)
        {
            latest[first!] = binding;
        }

        foreach (Token token in tokens)
        {
            Bind(token, mention);
        }
    }

    private void Bind(Token token, Mention mention)
    {
        bound.TryAdd(token, mention.Symbol);
        Symbol first = RootOf(bound[token]);
        Symbol other = RootOf(mention.Symbol);
        if (first != other)
        {
            parents[other] = first;
        }

        token.IsDefinition |= mention.IsDefinition;
        token.Values ??= [];
        Value value = mention.Symbol.IsVariable ? mention.Value : mention.Symbol.Value;
        if (value.IsSound && token.Values.Count < MostValues && !token.Values.Contains(value))
        {
            token.Values.Add(value);
        }
    }

    private IEnumerable<Token> TokensOf(Mention mention)
    {
        SourceLocation location = index.Program.Sources.Locate(mention.Position);
        WrittenLine? line = index.WrittenLineOf(location);
        if (line is null || location.Offset - location.LineOffset > Tokenizer.LongestLine)
        {
            return [];
        }

        if (location.Text.Origin is null)
        {
            Token? placed = line.TokenAt(line.File.Text.StartOf(location).Column);
            placed = mention.IsDefinition && !IsFree(placed) ? line.Label : placed;
            if (IsFree(placed))
            {
                return [placed!];
            }
        }

        // Arguments have moved the columns, so the spelling decides: in the macro's line, or else in the calls that led there.
        string key = index.Grammar.KeyOf(index.Program.Symbols.NameOf(mention.Symbol));
        IEnumerable<Token> found = Spelling(key, line, mention.IsDefinition);
        Frame? frame = mention.Step <= index.Program.Lines.Count ? index.Program.Lines[mention.Step - 1].Frame : null;
        for (; !found.Any() && frame is not (null or FileFrame); frame = frame.Caller)
        {
            WrittenLine? call = index.WrittenLineOf(index.Program.Sources.Locate(frame.CallPosition));
            found = call is null ? [] : Spelling(key, call, mention.IsDefinition);
        }

        return found;
    }

    private IEnumerable<Token> Spelling(string key, WrittenLine line, bool isDefinition)
    {
        ILookup<string, Token> names =
            namesByKey.GetValueOrDefault(line) ?? line.Tokens.Where(IsFree).ToLookup(token => index.Grammar.KeyOf(token.Text));
        namesByKey[line] = names;

        // In AS, the symbol of a local label has the name of its parent in front.
        IEnumerable<Token> locals = names
            .Where(local => local.Key != key && key.EndsWith(local.Key, StringComparison.Ordinal))
            .Where(local => index.Grammar.ScopeOf(local.Key) == NameScope.Block)
            .SelectMany(local => local);
        IEnumerable<Token> named = key.AsSpan(1).ContainsAny('.', '$') ? locals.Concat(names[key]) : names[key];
        return isDefinition ? named.Take(1) : named.Where(token => token != line.Label);
    }
}
