using Xf8.Assembling;

namespace Xf8.Editing.Syntax;

/// <summary>The lines from one that opens a macro, a loop, a section or a branch of a conditional, to the one that ends it.</summary>
internal sealed class Block(WrittenLine first, Block? outer)
{
    public WrittenLine First => first;

    /// <summary>Null if it is never closed.</summary>
    public WrittenLine? Last { get; set; }

    public Block? Outer => outer;

    public bool IsBody => first.Kind is OperatorKind.Macro or OperatorKind.Loop;

    public Block? Macro { get; } = outer?.First.Kind == OperatorKind.Macro ? outer : outer?.Macro;
}

/// <summary>A line of a file, whether it was assembled or not.</summary>
internal sealed class WrittenLine(WrittenFile file, int number)
{
    private bool wasSkipped;

    public WrittenFile File => file;

    /// <summary>From 0.</summary>
    public int Number => number;

    public string Text => file.Text[number];

    /// <summary>From left to right. None overlaps another.</summary>
    public List<Token> Tokens { get; } = [];

    public Token? Label { get; set; }

    public Token? Operator { get; set; }

    public string OperatorKey { get; set; } = "";

    public OperatorKind Kind { get; set; }

    /// <summary>The column of the comment that ends the line.</summary>
    public int? CommentStart { get; set; }

    /// <summary>It has no block comment, sequence number or filler, is not too long, and is not joined to another.</summary>
    public bool IsPlain { get; set; } = true;

    /// <summary>The innermost macro, loop or section around it.</summary>
    public Block? Scope { get; set; }

    /// <summary>The block that it starts.</summary>
    public Block? Opens { get; set; }

    /// <summary>The lines that begin the reach of its two kinds of local name.</summary>
    public (WrittenLine? Block, WrittenLine? Routine) LocalScopes { get; set; }

    /// <summary>The file that it includes, as text or as bytes.</summary>
    public string? IncludedPath { get; set; }

    /// <summary>Its first entry in <see cref="AssembledProgram.Lines"/>, if it has run.</summary>
    public int FirstRun { get; private set; }

    public int Runs { get; private set; }

    public bool HasRun => Runs > 0;

    /// <summary>A conditional hid it each time that it was read.</summary>
    public bool IsSkipped => wasSkipped && !HasRun;

    public bool IsInMacro => Scope?.First.Kind == OperatorKind.Macro || Scope?.Macro is not null;

    public bool IsCommentAlone => Tokens.Count > 0 && Tokens.TrueForAll(token => token.Role >= TokenRole.Comment);

    public IEnumerable<Token> Operands => Tokens.Where(token => token.Role == TokenRole.Operand);

    /// <summary>From its first token to its last, comments aside.</summary>
    public TextRange Statement => new(
        number,
        Tokens.Find(token => token.Role < TokenRole.Comment)?.Start ?? 0,
        Tokens.FindLast(token => token.Role < TokenRole.Comment)?.End ?? 0);

    public void Note(LineKind kind, int index)
    {
        if (kind == LineKind.Skipped)
        {
            wasSkipped = true;
        }
        else if (kind != LineKind.MacroText)
        {
            FirstRun = HasRun ? FirstRun : index;
            Runs++;
        }
    }

    /// <summary>Of the first token that ends after a column. If none does, their count.</summary>
    public int IndexAt(int column)
    {
        int low = 0;
        int high = Tokens.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = Tokens[middle].End > column ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>The token at a column. A name also holds the column after it, where the cursor rests once it is typed.</summary>
    public Token? TokenAt(int column)
    {
        int next = IndexAt(column);
        Token? inside = next < Tokens.Count && Tokens[next].Start <= column ? Tokens[next] : null;
        Token? before = next > 0 && Tokens[next - 1].End == column ? Tokens[next - 1] : null;
        return inside is null or { Kind: TokenKind.Punctuation or TokenKind.Comment } && before is { Kind: not TokenKind.Punctuation }
            ? before
            : inside;
    }

    /// <summary>Which operand a column lies in.</summary>
    public int OperandAt(int column)
    {
        Token? before = Operands.LastOrDefault(token => token.End <= column);
        Token? after = Operands.FirstOrDefault(token => token.End > column);
        return before is null ? 0 : before.Text != "," ? before.Operand : after?.Operand ?? before.Operand + 1;
    }
}
