using Xf8.Assembling;
using Xf8.Expressions;

namespace Xf8.Editing.Syntax;

/// <summary>A file of a program, in tokens and blocks.</summary>
internal sealed class WrittenFile
{
    /// <summary>Deeper blocks are not followed, so that looking a name up stays quick.</summary>
    public const int DeepestScope = 64;

    public WrittenFile(ProgramIndex index, string name, string path, EditorText text, CancellationToken cancellation)
    {
        Index = index;
        Name = name;
        Path = path;
        Text = text;
        Lines = new Tokenizer(index.Grammar, this).ReadAll(cancellation);
        FindScopes();
        FindBranches();
    }

    public ProgramIndex Index { get; }

    /// <summary>As messages give it.</summary>
    public string Name { get; }

    /// <summary>As the editor knows it.</summary>
    public string Path { get; }

    public EditorText Text { get; }

    public List<WrittenLine> Lines { get; }

    public bool IsLibrary => LibraryPaths.Holds(Path);

    public IEnumerable<Token> Tokens => Lines.SelectMany(line => line.Tokens);

    /// <summary>What comes before an operator that has no label, for a new line.</summary>
    public string Indent
    {
        get
        {
            string? model = Lines.Find(line => line is { Label: null, Operator: not null, Text: [' ' or '\t', ..] })?.Text;
            return model?[..^model.TrimStart(' ', '\t').Length] ?? "\t";
        }
    }

    public WrittenLine? LineAt(int number) => number < Lines.Count ? Lines[number] : null;

    public Token? TokenAt(TextPosition position) => LineAt(position.Line)?.TokenAt(position.Column);

    private void FindScopes()
    {
        Stack<Block> open = [];
        (WrittenLine? Block, WrittenLine? Routine) locals = (Lines[0], Lines[0]);
        foreach (WrittenLine line in Lines)
        {
            Block? scope = open.Count > 0 ? open.Peek() : null;
            bool isAddress = line.Kind is not (OperatorKind.Assignment or OperatorKind.Macro or OperatorKind.Alias);
            bool startsBlock = isAddress && line.Label is not null && Index.Grammar.ScopeOf(line.Label.Text) == NameScope.Global;
            locals.Block = startsBlock ? line : locals.Block;
            locals.Routine = line.Kind == OperatorKind.Routine ? line : locals.Routine;
            line.Scope = scope;
            line.LocalScopes = locals;

            bool isMacro = line.Kind == OperatorKind.Macro && (Index.Grammar.NestsMacros || !line.IsInMacro);
            if ((isMacro || line.Kind is OperatorKind.Loop or OperatorKind.Section) && open.Count < DeepestScope)
            {
                line.Opens = new Block(line, scope);
                open.Push(line.Opens);
                locals = isMacro ? (line, line) : locals;
            }
            else if (scope is not null && line.Kind == (scope.IsBody ? OperatorKind.EndBody : OperatorKind.EndSection))
            {
                open.Pop();
                scope.Last = line;
                locals = scope.First.Kind == OperatorKind.Macro ? scope.First.LocalScopes : locals;
            }
        }
    }

    private void FindBranches()
    {
        Stack<Block> open = [];
        foreach (WrittenLine line in Lines)
        {
            if (line.Kind is OperatorKind.Else or OperatorKind.EndIf && open.Count > 0)
            {
                Block branch = open.Pop();
                branch.Last = line;
            }

            if (line.Kind is OperatorKind.If or OperatorKind.Else)
            {
                line.Opens = new Block(line, outer: null);
                open.Push(line.Opens);
            }
        }
    }
}
