using Xf8.Assembling;
using Xf8.Expressions;
using Xf8.Processors;

namespace Xf8.Editing.Syntax;

/// <summary>
/// Gives every name its declaration. The assembler's own choice counts wherever it made one. A name in a line that never ran is
/// looked up by the dialect's scopes as they are written.
/// </summary>
internal sealed class NameIndex
{
    private readonly ProgramIndex index;
    private readonly Grammar grammar;

    /// <summary>By key, and by the line that begins the scope, which a global name lacks.</summary>
    private readonly Dictionary<(string Key, WrittenLine? Scope), Declaration> symbols = [];
    private readonly Dictionary<(string Key, Block Body), Declaration> parameters = [];
    private readonly Dictionary<string, Declaration> operators = [];
    private readonly Dictionary<string, Block?> bodies = [];

    public NameIndex(ProgramIndex index, CancellationToken cancellation)
    {
        this.index = index;
        grammar = index.Grammar;
        List<WrittenLine> lines = [.. index.Files.SelectMany(file => file.Lines)];
        lines.ForEach(DeclareOperator);
        lines.ForEach(DeclareOperands);
        List<Token> tokens = [.. lines.SelectMany(line => line.Tokens)];
        tokens.ForEach(BindOperatorOrParameter);
        lines.ForEach(BindNamedArguments);
        new SymbolBinder(index).Bind(cancellation);

        List<Token> names = tokens.FindAll(token => token is { Kind: TokenKind.Name, Role: not TokenRole.Operator });
        names.FindAll(token => token.Declaration?.Kind == NameKind.Symbol).ForEach(Register);
        cancellation.ThrowIfCancellationRequested();
        names.FindAll(token => token is { Declaration: null, IsDefinition: true }).ForEach(Define);
        names.FindAll(token => token.Declaration is null).ForEach(Resolve);
        cancellation.ThrowIfCancellationRequested();
        foreach (Token token in tokens.Where(token => token.Declaration is not null))
        {
            token.Declaration!.Tokens.Add(token);
        }

        All = [.. tokens.Select(token => token.Declaration).OfType<Declaration>().Distinct()];
        All.ForEach(SplitQualifiedNames);
    }

    public List<Declaration> All { get; }

    /// <summary>By key. It is first asked for when every definition is known.</summary>
    private ILookup<string, Declaration> InSections => field ??= symbols
        .Where(entry => entry.Key.Scope?.Kind == OperatorKind.Section)
        .ToLookup(entry => entry.Key.Key, entry => entry.Value);

    /// <summary>The parameter or the symbol that a word would mean in a line.</summary>
    public Declaration? Find(string word, WrittenLine line)
    {
        string key = grammar.KeyOf(word);
        return FindParameter(key, line)
            ?? ScopesOf(word, line).Select(scope => symbols.GetValueOrDefault((key, scope))).OfType<Declaration>().FirstOrDefault();
    }

    public Declaration? FindOperator(string word) => operators.GetValueOrDefault(grammar.OperatorKeyOf(word));

    private static bool StartsOperand(Token token, Token? previous) =>
        token is { Kind: TokenKind.Name, Role: TokenRole.Operand }
        && (previous?.Role != TokenRole.Operand || previous.Operand < token.Operand);

    private void DeclareOperator(WrittenLine line)
    {
        bool isMacro = line.Kind == OperatorKind.Macro;
        Token? name = (isMacro && grammar.NamesMacroInOperand ? line.Operands.FirstOrDefault() : null) ?? line.Label;
        if (name?.Kind == TokenKind.Name && (isMacro || line.Kind == OperatorKind.Alias))
        {
            string key = grammar.OperatorKeyOf(name.Text);
            operators.TryAdd(key, new Declaration(isMacro ? NameKind.Macro : NameKind.Alias));
            bodies.TryAdd(key, line.Opens);
            name.Declaration = operators[key];
            name.IsDefinition = true;
        }
    }

    private void DeclareOperands(WrittenLine line)
    {
        Block? body = line.Opens is { IsBody: true } ? line.Opens : null;
        for (int i = 0; i < line.Tokens.Count && (body is not null || line.Kind == OperatorKind.Enumeration); i++)
        {
            Token token = line.Tokens[i];
            if (!StartsOperand(token, i == 0 ? null : line.Tokens[i - 1]) || token.Declaration is not null)
            {
                continue;
            }

            token.IsDefinition = body is null || grammar.DeclaresParameter(line.OperatorKey, token.Operand);
            if (body is not null && token.IsDefinition)
            {
                token.Declaration = new Declaration(NameKind.Parameter);
                parameters.TryAdd((grammar.KeyOf(token.Text), body), token.Declaration);
            }
        }
    }

    private void BindOperatorOrParameter(Token token)
    {
        WrittenLine line = token.Line;
        bool isOperator = token.Role == TokenRole.Operator;
        if (token.Declaration is not null || (token.Kind != TokenKind.Name && !isOperator))
        {
            return;
        }

        token.Declaration = line.Scope is null ? null : FindParameter(grammar.KeyOf(token.Text), line);
        token.IsDefinition &= token.Declaration is null;
        bool mayBeMacro = isOperator && (line.Kind == OperatorKind.None || (grammar.MacrosHideOperators && token.Text[0] != '!'));
        bool isAliased = line.Kind == OperatorKind.Alias && token.Role == TokenRole.Operand;
        token.Declaration ??= mayBeMacro || isAliased ? FindOperator(token.Text) : null;
        token.Kind = isAliased && token.Declaration is null ? TokenKind.Instruction : token.Kind;
    }

    private void BindNamedArguments(WrittenLine call)
    {
        Block? body = grammar.NamesArguments ? bodies.GetValueOrDefault(call.OperatorKey) : null;
        for (int i = 1; body is not null && i < call.Tokens.Count; i++)
        {
            Token token = call.Tokens[i];
            if (StartsOperand(token, call.Tokens[i - 1]) && token.Next?.Text == "=")
            {
                token.Declaration ??= parameters.GetValueOrDefault((grammar.KeyOf(token.Text), body));
            }
        }
    }

    private Declaration? FindParameter(string key, WrittenLine line)
    {
        Declaration? found = null;
        for (Block? block = line.Scope; block is not null && found is null; block = block.Outer)
        {
            found = parameters.GetValueOrDefault((key, block));
        }

        return found;
    }

    /// <summary>Where a word may be defined, the innermost first.</summary>
    private IEnumerable<WrittenLine?> ScopesOf(string word, WrittenLine line, bool withBodies = true)
    {
        NameScope? reach = grammar.ScopeOf(word);
        if (reach is NameScope.Block or NameScope.Routine)
        {
            yield return reach == NameScope.Block ? line.LocalScopes.Block : line.LocalScopes.Routine;
            yield break;
        }

        for (Block? block = line.Scope; block is not null; block = block.Outer)
        {
            if (!block.IsBody || (withBodies && grammar.BodiesOwnLabels))
            {
                yield return block.First;
            }
        }

        yield return null;
    }

    private (string Key, WrittenLine? Scope) HomeOf(Token definition)
    {
        bool isLabel = definition.Line.Kind is not (OperatorKind.Assignment or OperatorKind.Enumeration);
        return (grammar.KeyOf(definition.Text), ScopesOf(definition.Text, definition.Line, withBodies: isLabel).First());
    }

    private void Register(Token token)
    {
        Declaration declaration = token.Declaration!;
        Symbol symbol = declaration.Symbols[0];
        if (symbol.Name.Scope == NameScope.Global)
        {
            symbols.TryAdd((grammar.KeyOf(index.Program.Symbols.NameOf(symbol)), null), declaration);
        }

        if (token.IsDefinition)
        {
            symbols.TryAdd(HomeOf(token), declaration);
        }
    }

    private void Define(Token token)
    {
        (string, WrittenLine?) home = HomeOf(token);
        symbols.TryAdd(home, new Declaration(NameKind.Symbol));
        token.Declaration = symbols[home];
    }

    private void Resolve(Token token)
    {
        Mnemonic? mnemonic = token.Role == TokenRole.Operand ? grammar.MnemonicOf(token.Line.OperatorKey) : null;
        if (mnemonic is { TakesRegisters: true } or { TakesScratchpad: true } && grammar.IsRegister(token.Text))
        {
            token.Kind = TokenKind.Register;
            return;
        }

        Token? next = token.Next;
        bool namesSection = next is { Kind: TokenKind.String, Text: ['[', ..] };
        token.Declaration = namesSection ? FindInSection(token, next!.Text.Trim('[', ']')) : Find(token.Text, token.Line);
        token.Declaration ??= token.Role == TokenRole.Condition ? FindInAnySection(token) : FindPassedMacro(token);
        if (token.Declaration is null && token.Role != TokenRole.Condition)
        {
            token.Declaration = new Declaration(NameKind.Symbol);
            symbols.TryAdd((grammar.KeyOf(token.Text), ScopesOf(token.Text, token.Line).Last()), token.Declaration);
        }
    }

    /// <summary>A condition also sees a name that just one section has.</summary>
    private Declaration? FindInAnySection(Token token)
    {
        IEnumerable<Declaration> found = InSections[grammar.KeyOf(token.Text)];
        return found.Count() == 1 ? found.First() : null;
    }

    /// <summary>AS's NAME[SECTION] picks a section around the line, by its name or as PARENT. NAME[] is global.</summary>
    private Declaration? FindInSection(Token token, string section)
    {
        List<WrittenLine?> around = [.. ScopesOf(token.Text, token.Line, withBodies: false)];
        string key = grammar.KeyOf(section);
        int level = key switch
        {
            "" => around.Count - 1,
            "PARENT" => 1,
            [.., >= '0' and <= '9'] when key[..^1] == "PARENT" => key[^1] - '0',
            _ => around.FindIndex(first => grammar.KeyOf(first?.Operands.FirstOrDefault()?.Text ?? "") == key),
        };
        return (uint)level < around.Count ? symbols.GetValueOrDefault((grammar.KeyOf(token.Text), around[level])) : null;
    }

    /// <summary>A macro's name can be an argument, or what a conditional asks about.</summary>
    private Declaration? FindPassedMacro(Token token)
    {
        bool mayBeMacro = token.Line.Kind == OperatorKind.If || token.Line.Operator?.Declaration?.Kind == NameKind.Macro;
        bool isPlainWord = token.Role == TokenRole.Operand && !token.Text.Contains('.') && !grammar.IsRegister(token.Text);
        return mayBeMacro && isPlainWord ? FindOperator(token.Text) : null;
    }

    /// <summary>AS reaches the local label ".loop" from elsewhere as "draw.loop", which is a use of both names.</summary>
    private void SplitQualifiedNames(Declaration declaration)
    {
        string name = declaration.Name;
        for (int i = 0; declaration.Kind == NameKind.Symbol && name[0] == '.' && i < declaration.Tokens.Count; i++)
        {
            Token whole = declaration.Tokens[i];
            int cut = whole.Text.Length - name.Length;
            if (cut <= 0 || whole.Text[cut] != '.')
            {
                continue;
            }

            var parent = new Token(whole.Line, whole.Start, whole.Text[..cut], TokenKind.Name, whole.Role) { Operand = whole.Operand };
            parent.Declaration = Find(parent.Text, whole.Line);
            parent.Declaration?.Tokens.Add(parent);
            declaration.Tokens[i] = new Token(whole.Line, whole.Start + cut, whole.Text[cut..], TokenKind.Name, whole.Role)
            {
                Operand = whole.Operand,
                Declaration = declaration,
                Values = whole.Values,
            };
            int place = whole.Line.IndexAt(whole.Start);
            whole.Line.Tokens[place] = declaration.Tokens[i];
            whole.Line.Tokens.Insert(place, parent);
        }
    }
}
