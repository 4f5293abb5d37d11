using System.Text;
using Xf8.Assembling;
using Xf8.Debugging;
using Xf8.Debugging.Conditions;
using Xf8.Editing.Syntax;
using Xf8.Processors;
using Xf8.Processors.F8;
using Xf8.Reference;
using Xf8.Text;

namespace Xf8.Editing.Features;

internal enum ChoiceKind
{
    Name,
    Instruction,
    Keyword,
    Register,
    File,
    Folder,
}

/// <summary>One thing that may be typed.</summary>
internal sealed record Choice(string Text, ChoiceKind Kind, string Detail = "")
{
    public NameClass Class { get; init; }

    /// <summary>In Markdown.</summary>
    public Func<string?>? Documentation { get; init; }
}

/// <summary>Each choice replaces the same range, which ends at the cursor.</summary>
internal sealed record Choices(TextRange Range, List<Choice> Items);

/// <summary>What is valid at the cursor.</summary>
internal sealed class Completions
{
    private const int MostFiles = 1000;

    private readonly WrittenLine line;
    private readonly ProgramIndex index;
    private readonly Grammar grammar;
    private readonly int column;

    /// <summary>Where the text that is being typed starts.</summary>
    private int start;

    private Completions(WrittenLine line, int column)
    {
        this.line = line;
        this.column = column;
        index = line.File.Index;
        grammar = index.Grammar;
        string text = line.Text;
        start = column;
        while (start > 0 && (char.IsAsciiLetterOrDigit(text[start - 1]) || text[start - 1] is '_' or '.' or '$'))
        {
            start--;
        }
    }

    private string Typed => line.Text[start..column];

    /// <summary>As the word in hand is typed, or else the nearest instruction above.</summary>
    private bool IsLowerCase => (Typed.Any(char.IsLetter)
        ? Typed
        : line.File.Lines.Take(line.Number + 1).LastOrDefault(above => above.Kind == OperatorKind.Instruction)?.Operator!.Text
            ?? (grammar.NamesMacroInOperand ? "a" : "A")).Any(char.IsLower);

    /// <summary>In Fairchild's dialect a blank ends them, and what is typed after it is a comment.</summary>
    private bool IsAfterOperands
    {
        get
        {
            var scanner = new LineScanner(Encoding.UTF8.GetBytes(line.Text[line.Operator!.End..column].TrimStart() + "x"), 0);
            return grammar.EndOfOperands(scanner, line.OperatorKey) < scanner.Line.Length;
        }
    }

    public static Choices At(WrittenFile file, TextPosition position)
    {
        WrittenLine? line = file.LineAt(position.Line);
        if (line is null || position.Column > Tokenizer.LongestLine)
        {
            return new Choices(default, []);
        }

        var completions = new Completions(line, Math.Min(position.Column, line.Text.Length));
        List<Choice> items = [.. completions.Find().DistinctBy(choice => choice.Text)];
        return new Choices(new TextRange(line.Number, completions.start, completions.column), items);
    }

    private static Choice ChoiceOf(Declaration name) => new(name.Name, ChoiceKind.Name, Descriptions.DetailOf(name))
    {
        Class = Descriptions.ClassOf(name),
        Documentation = () => Descriptions.SourceOf(name.Definition),
    };

    private IEnumerable<Choice> Find()
    {
        if (column > line.CommentStart
            || line.Tokens.Exists(token => token.Role == TokenRole.Comment && token.Start < column && column < token.End))
        {
            return InComment();
        }

        if (line.Operator is not null && column > line.Operator.End)
        {
            return InOperands();
        }

        bool isInLabel = start == 0 || line.Tokens.Exists(token => token.Role == TokenRole.Label && column <= token.End);
        return isInLabel ? Missing() : Operators();
    }

    /// <summary>For a label: the names that are used, and that nothing defines yet.</summary>
    private IEnumerable<Choice> Missing() => index.Names.All
        .Where(name => !name.IsDefined && name.Tokens.Exists(token => token.Line.HasRun))
        .Select(name => new Choice(name.Name, ChoiceKind.Name, "used, but not defined") { Class = NameClass.Label });

    private IEnumerable<Choice> Operators()
    {
        bool isLower = IsLowerCase;
        IEnumerable<Choice> macros = index.Names.All.Where(name => name.Kind is NameKind.Macro or NameKind.Alias).Select(ChoiceOf);
        IEnumerable<Choice> instructions = InstructionReference.Entries.Select(entry =>
            new Choice(Cased(entry.Mnemonic, isLower), ChoiceKind.Instruction, entry.Title) { Documentation = entry.ToMarkdown });
        IEnumerable<Choice> directives = grammar.Directives.Where(word => word.Any(char.IsLetter)).Order(StringComparer.Ordinal)
            .Select(word => new Choice(Cased(word, isLower), ChoiceKind.Keyword, "directive"));
        return macros.Concat(instructions).Concat(directives);
    }

    private static string Cased(string word, bool isLower) => isLower ? word.ToLowerInvariant() : word;

    private IEnumerable<Choice> InOperands()
    {
        Token? here = line.Operands.FirstOrDefault(token => token.Start < column && column <= token.End);
        int operand = line.OperandAt(column);

        // The word may have run into an operator, as in X8's ^LSIZE.
        Token? prefix = line.Operands.LastOrDefault(token => token.Start < start && start < token.End && token.End <= column);
        start = prefix?.Kind is TokenKind.Punctuation or TokenKind.Number && here?.Kind != TokenKind.Number ? prefix.End : start;
        return line.Kind switch
        {
            OperatorKind.Include or OperatorKind.IncludeBinary when operand == 0 => Files(),
            OperatorKind.Processor => (grammar.NamesMacroInOperand ? ["f8"] : (string[])["F3850", "MK3870"])
                .Select(name => new Choice(name, ChoiceKind.Keyword)),
            OperatorKind.Alias => Operators().Where(choice => choice.Kind == ChoiceKind.Instruction),
            _ when here?.Kind is TokenKind.String or TokenKind.Number || IsAfterOperands => [],
            OperatorKind.Instruction when line.Operator!.Declaration is null => ForInstruction(operand),
            OperatorKind.Text or OperatorKind.Title or OperatorKind.Macro or OperatorKind.EndBody or OperatorKind.EndIf => [],
            OperatorKind.Section or OperatorKind.EndSection or OperatorKind.Routine => [],
            _ => Symbols(),
        };
    }

    private IEnumerable<Choice> Symbols() => index.Names.All
        .Where(name => name is { Kind: NameKind.Symbol or NameKind.Parameter, IsDefined: true })
        .Where(name => index.Names.Find(name.Name, line) == name)
        .Select(ChoiceOf);

    private IEnumerable<Choice> ForInstruction(int operand)
    {
        Mnemonic mnemonic = grammar.MnemonicOf(line.OperatorKey)!;
        if (operand >= mnemonic.OperandCount)
        {
            return [];
        }

        List<OpcodeRow> rows = [.. OpcodeTable.Rows.Where(row => row.Mnemonic == mnemonic.Name)];
        if (!mnemonic.TakesScratchpad)
        {
            bool isTarget = mnemonic.IsRelative && operand == mnemonic.OperandCount - 1;
            return Symbols().Where(choice => !isTarget || choice.Class is NameClass.Label or NameClass.Parameter);
        }

        HashSet<OperandKind> kinds = operand == 0
            ? [.. rows.Select(row => row.First)]
            : [.. rows.Where(row => Destinations().Contains(row.First)).Select(row => row.Second)];
        bool takesNumber = kinds.Contains(OperandKind.Scratchpad);
        bool isLower = line.Operands.Any(token => token.Kind == TokenKind.Register && token.End <= column)
            ? line.Operands.First(token => token.Kind == TokenKind.Register).Text.Any(char.IsLower)
            : Typed.Any(char.IsLower);
        IEnumerable<Choice> registers = grammar.Registers.Where(register => kinds.Contains((OperandKind)register.Number))
            .Concat(takesNumber ? grammar.ScratchpadNames.Where(register => char.IsLetter(register.Name[0])) : [])
            .Select(register => new Choice(Cased(register.Name, isLower), ChoiceKind.Register, "register"));
        return registers.Concat(
            Symbols().Where(choice => choice.Class == NameClass.Parameter || (takesNumber && choice.Class != NameClass.Label)));
    }

    /// <summary>What the first operand of LR may be.</summary>
    private List<OperandKind> Destinations()
    {
        List<Token> tokens = [.. line.Operands.Where(token => token.Operand == 0 && token.Text != ",")];
        if (tokens.Exists(token => token.Kind == TokenKind.Slot || token.Declaration?.Kind == NameKind.Parameter))
        {
            return [.. Enum.GetValues<OperandKind>()];
        }

        RegisterName? named = tokens is [{ Kind: TokenKind.Register }]
            ? grammar.Registers.FirstOrDefault(register => register.Name.Equals(tokens[0].Text, StringComparison.OrdinalIgnoreCase))
            : null;
        var kind = (OperandKind?)named?.Number ?? OperandKind.Scratchpad;
        return kind == OperandKind.J ? [kind, OperandKind.Scratchpad] : [kind];
    }

    private IEnumerable<Choice> Files()
    {
        Token? first = line.Operands.FirstOrDefault(token => token.Start < column);
        start = first is null ? column : first.Start + (first.Text[0] is '"' or '\'' ? 1 : 0);
        if (Typed.AsSpan().ContainsAny('"', '\''))
        {
            return [];
        }

        string quote = first is null ? "\"" : "";
        string typedFolder = Typed[..(Typed.LastIndexOfAny(['/', '\\']) + 1)];
        bool isSource = line.Kind == OperatorKind.Include;
        IEnumerable<Choice> saved = index.View.Files.Disk
            .EntriesOf(Path.Combine(Path.GetDirectoryName(line.File.Path) ?? "", typedFolder.Replace('\\', '/')))
            .Take(MostFiles)
            .Where(entry => entry.Path != line.File.Path && !Path.GetFileName(entry.Path).StartsWith('.'))
            .Where(entry => entry.IsFolder || IncludeGraph.IsSource(entry.Path) == isSource)
            .OrderBy(entry => entry.Path, StringComparer.Ordinal)
            .Select(entry => entry.IsFolder
                ? new Choice($"{quote}{typedFolder}{Path.GetFileName(entry.Path)}/", ChoiceKind.Folder)
                : new Choice($"{quote}{typedFolder}{Path.GetFileName(entry.Path)}{quote}", ChoiceKind.File));
        IEnumerable<Choice> library = LibraryFiles.Names
            .Where(name => isSource && name.StartsWith(typedFolder, StringComparison.OrdinalIgnoreCase))
            .Where(name => index.Program.Dialect is "x8" or "dasm")
            .Select(name => new Choice(quote + name + quote, ChoiceKind.File, LibraryFiles.SummaryOf(name)));
        return saved.Concat(library);
    }

    private IEnumerable<Choice> InComment()
    {
        string mark = Encoding.ASCII.GetString(AnnotationMarks.Mark);
        string before = line.Text[..start];
        if (before.TrimEnd().EndsWith(mark, StringComparison.OrdinalIgnoreCase))
        {
            return AnnotationMarks.Kinds.Select(kind => new Choice(kind, ChoiceKind.Keyword));
        }

        Token? heading =
            line.Tokens.FindLast(token => token.End <= column && token.Text.StartsWith(mark, StringComparison.OrdinalIgnoreCase));
        string kind = heading?.Text[mark.Length..].Trim().ToLowerInvariant() ?? "";
        string text = before[Math.Min(heading?.End ?? 0, before.Length)..];
        if (kind == "ignore")
        {
            start -= before.EndsWith("W:", StringComparison.OrdinalIgnoreCase) ? 2 : 0;
            return MessageReference.Entries.Where(entry => entry.Code[0] == 'W')
                .Select(entry => new Choice(entry.Code, ChoiceKind.Keyword) { Documentation = entry.ToMarkdown });
        }

        bool isInHeading = kind == "test" && !text.Contains(':') && !text.Contains("->");
        if (isInHeading)
        {
            return text.TrimEnd().EndsWith(" calls", StringComparison.Ordinal)
                ? Symbols().Where(choice => choice.Class == NameClass.Label)
                : [];
        }

        bool isCondition = kind switch
        {
            "log" => text.LastIndexOf('{') > text.LastIndexOf('}'),
            "" => line.Tokens.Exists(token => token.Role == TokenRole.Condition),
            _ => true,
        };
        return isCondition ? ConditionParser.Words.Select(word => new Choice(word, ChoiceKind.Register)).Concat(Symbols()) : [];
    }
}
