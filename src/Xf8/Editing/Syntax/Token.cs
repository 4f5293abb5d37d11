using Xf8.Assembling;
using Xf8.Expressions;

namespace Xf8.Editing.Syntax;

internal enum TokenRole
{
    Label,
    Operator,
    Operand,
    Comment,

    /// <summary>A word of an <c>xf8:</c> comment.</summary>
    Condition,
}

/// <summary>A token as it was written, and what the program takes it for.</summary>
internal sealed class Token(WrittenLine line, int start, string text, TokenKind kind, TokenRole role)
{
    public WrittenLine Line => line;

    public int Start => start;

    public int End => start + text.Length;

    public string Text => text;

    public TokenKind Kind { get; set; } = kind;

    public TokenRole Role => role;

    /// <summary>For an operand's token: which operand, from 0.</summary>
    public int Operand { get; init; }

    public Declaration? Declaration { get; set; }

    public bool IsDefinition { get; set; }

    /// <summary>The first few values that the name had here.</summary>
    public List<Value>? Values { get; set; }

    public TextRange Range => new(line.Number, start, End);

    /// <summary>In dasm's dialect, a call may have a dot before the macro's name and a size after it.</summary>
    public TextRange NameRange
    {
        get
        {
            string? name = role == TokenRole.Operator && line.File.Index.Grammar.NamesMacroInOperand ? Declaration?.Name : null;
            int offset = name is null ? -1 : text.IndexOf(name, StringComparison.OrdinalIgnoreCase);
            return offset < 0 ? Range : new TextRange(line.Number, start + offset, start + offset + name!.Length);
        }
    }

    /// <summary>In its line.</summary>
    public Token? Next => line.Tokens.ElementAtOrDefault(line.IndexAt(End));

    public FileRange Place => new(line.File.Path, NameRange);

    /// <summary>A word in capitals, as the writer of this token would type it.</summary>
    public string InItsCase(string word) => text.Any(char.IsLower) ? word.ToLowerInvariant() : word;
}
