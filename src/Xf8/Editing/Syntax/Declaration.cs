using Xf8.Assembling;

namespace Xf8.Editing.Syntax;

internal enum NameKind
{
    Symbol,
    Macro,

    /// <summary>A second name of an instruction.</summary>
    Alias,
    Parameter,
}

/// <summary>One name, with every place that means it.</summary>
internal sealed class Declaration(NameKind kind)
{
    public NameKind Kind => kind;

    /// <summary>In the order of the files and their lines. There is at least one.</summary>
    public List<Token> Tokens { get; } = [];

    /// <summary>A label in a macro has one for each expansion, and a name in lines that never ran has none.</summary>
    public List<Symbol> Symbols { get; } = [];

    public IEnumerable<Token> Definitions => Tokens.Where(token => token.IsDefinition);

    /// <summary>The first that was assembled, or else the first.</summary>
    public Token? Definition => field ??= Definitions.FirstOrDefault(token => token.Line.HasRun) ?? Definitions.FirstOrDefault();

    public string Name => (Definition ?? Tokens[0]).Text;

    /// <summary>Some line defines it, or a setting does.</summary>
    public bool IsDefined => Symbols.Count > 0 || Definition is not null;
}
