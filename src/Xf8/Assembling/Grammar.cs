using Xf8.Expressions;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Assembling;

/// <summary>What an operator does to the shape of a program.</summary>
internal enum OperatorKind
{
    /// <summary>No word of the language: a macro, a mistake, or nothing.</summary>
    None,
    Instruction,

    /// <summary>Any other directive whose operands are values.</summary>
    Directive,

    /// <summary>Gives its label a value.</summary>
    Assignment,

    /// <summary>Defines each name that starts an operand.</summary>
    Enumeration,

    /// <summary>Makes its label a second name of an instruction.</summary>
    Alias,

    /// <summary>Its operands hold no symbols.</summary>
    Text,

    /// <summary>The rest of its line is text, even a semicolon.</summary>
    Title,
    Processor,
    Include,
    IncludeBinary,
    Macro,
    Loop,

    /// <summary>Ends a macro or a loop.</summary>
    EndBody,
    If,
    Else,
    EndIf,
    Section,
    EndSection,

    /// <summary>Starts a scope for the names of <see cref="NameScope.Routine"/>.</summary>
    Routine,
}

internal enum TokenKind
{
    Name,
    Number,
    String,
    Punctuation,
    Instruction,
    Directive,
    Register,

    /// <summary>The place of an argument that has a number and no name.</summary>
    Slot,
    Comment,

    /// <summary>A word of the language of conditions.</summary>
    Keyword,
}

/// <summary>The label, without the mark that may end it, and the operator.</summary>
internal readonly record struct LineFields(Range Label, Range Operator);

/// <summary>
/// The form of a dialect's lines, apart from what they do. An editor needs it for lines that never run, such as skipped ones, of which
/// the parser keeps nothing.
/// </summary>
internal abstract class Grammar
{
    private readonly Dialect dialect;
    private readonly Lexer lexer;
    private readonly Dictionary<string, Mnemonic> mnemonics;
    private readonly HashSet<string> directives;

    protected Grammar(Dialect dialect, Lexer lexer, IEnumerable<string> words)
    {
        this.dialect = dialect;
        this.lexer = lexer;
        mnemonics = dialect.Processor.Mnemonics.ToDictionary(mnemonic => mnemonic.Name);
        directives = [.. words.Except(mnemonics.Keys)];
    }

    /// <summary>In capitals.</summary>
    public IReadOnlyCollection<string> Directives => directives;

    public abstract string LocationCounter { get; }

    /// <summary>The directive that includes a source.</summary>
    public virtual string IncludeWord => "include";

    /// <summary>Otherwise the name is the label of the macro's first line.</summary>
    public virtual bool NamesMacroInOperand => false;

    public virtual bool MacrosHideOperators => false;

    /// <summary>No symbol may have the name of an operator or a macro.</summary>
    public virtual bool OperatorsAreNames => false;

    /// <summary>A call may give an argument as NAME=TEXT.</summary>
    public virtual bool NamesArguments => false;

    /// <summary>A macro may define another. Otherwise the first end closes both.</summary>
    public virtual bool NestsMacros => true;

    /// <summary>Every label in a macro or a loop is local to it, however it is spelt.</summary>
    public virtual bool BodiesOwnLabels => false;

    /// <summary>A line that ends in a backslash goes on in the next.</summary>
    public virtual bool JoinsLines => false;

    /// <summary>In characters.</summary>
    public virtual int LongestLine => int.MaxValue;

    /// <summary>The names that stand for a register in an instruction that takes one.</summary>
    public virtual IEnumerable<RegisterName> Registers => dialect.Processor.Registers.Concat(dialect.Processor.RegisterSynonyms);

    public virtual IEnumerable<RegisterName> ScratchpadNames => dialect.Processor.ScratchpadNames;

    private HashSet<string> RegisterWords =>
        field ??= new(Registers.Concat(ScratchpadNames).Select(register => register.Name), StringComparer.OrdinalIgnoreCase);

    public string KeyOf(string name) => dialect.KeyOf(name);

    public bool IsRegister(string word) => RegisterWords.Contains(word);

    public Mnemonic? MnemonicOf(string operatorKey) => mnemonics.GetValueOrDefault(operatorKey);

    /// <summary>What all the spellings of an operator or a macro have in common.</summary>
    public virtual string OperatorKeyOf(string word) => word.ToUpperInvariant();

    public OperatorKind KindOf(string operatorKey) =>
        mnemonics.ContainsKey(operatorKey) ? OperatorKind.Instruction
        : directives.Contains(operatorKey) || operatorKey is "=" or ":=" ? KindOfDirective(operatorKey)
        : OperatorKind.None;

    /// <summary>How far a name reaches, as its spelling shows. Null if the word is no name.</summary>
    public abstract NameScope? ScopeOf(string word);

    /// <summary>Whether a symbol, or else a macro, may be spelt so.</summary>
    public virtual bool CanDefine(string word, bool isMacro) => ScopeOf(word) is not null;

    /// <summary>The parts of a string or of a longer name that the assembler may take for symbols, or else for parameters.</summary>
    public virtual IEnumerable<string> NamesWithin(string token, bool areParameters) => [];

    /// <summary>Whether the name that starts this operand of a macro's or a loop's first line is a parameter.</summary>
    public virtual bool DeclaresParameter(string operatorKey, int operand) => false;

    /// <summary>The text with its block comments blanked out, and every byte in its place.</summary>
    public virtual byte[] WithoutBlockComments(byte[] text) => text;

    /// <summary>The part of a line that the parser reads.</summary>
    public virtual ReadOnlySpan<byte> Columns(ReadOnlySpan<byte> line) => line;

    /// <summary>Leaves the scanner after the operator, or where it stands if the whole line is a comment.</summary>
    public abstract LineFields TakeFields(ref LineScanner scanner);

    /// <summary>From the start of the operands, the index from which the rest is a comment with no mark.</summary>
    public virtual int EndOfOperands(LineScanner scanner, string operatorKey) => scanner.Line.Length;

    /// <summary>Takes at least one character.</summary>
    public virtual TokenKind TakeToken(ref LineScanner scanner)
    {
        int first = scanner.Index;
        Advance(ref scanner);
        string text = scanner.TextFrom(first);
        return text switch
        {
            ['"' or '\'', ..] or ['#', _, ..] => TokenKind.String,
            _ when ScopeOf(text) is not null => TokenKind.Name,
            [>= '0' and <= '9', ..] or ['$' or '%' or '@', _, ..] or [.., '\''] => TokenKind.Number,
            _ => TokenKind.Punctuation,
        };
    }

    protected virtual void Advance(ref LineScanner scanner) => lexer.Advance(ref scanner);

    protected abstract OperatorKind KindOfDirective(string operatorKey);

    protected static bool IsWord(ReadOnlySpan<char> text, CharacterClass characters)
    {
        foreach (char character in text)
        {
            if (!char.IsAscii(character) || !characters.Contains((byte)character))
            {
                return false;
            }
        }

        return !text.IsEmpty;
    }
}
