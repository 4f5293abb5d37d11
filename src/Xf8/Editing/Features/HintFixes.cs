using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Editing.Syntax;
using Xf8.Text;

namespace Xf8.Editing.Features;

/// <summary>
/// Does what a message's hint says. It reads the hint's own words, so the two cannot disagree, and a test holds each wording.
/// </summary>
internal sealed class HintFixes
{
    private readonly WrittenLine line;
    private readonly ProgramIndex index;
    private readonly Diagnostic diagnostic;

    /// <summary>The message's span, and the same widened to whole tokens.</summary>
    private readonly TextRange span;
    private readonly TextRange word;

    private HintFixes(Problem problem, WrittenLine line)
    {
        this.line = line;
        index = line.File.Index;
        diagnostic = problem.Diagnostic;
        span = problem.Place.Range;
        List<Token> touched = line.Tokens.FindAll(
            token => token.Role != TokenRole.Comment && token.End > span.Start.Column && token.Start < span.End.Column);
        word = touched.Count == 0 ? span : new TextRange(line.Number, touched[0].Start, touched[^1].End);
    }

    private string Word => line.Text[word.Start.Column..word.End.Column];

    private string Indent => line.File.Indent;

    private string NewLine => line.File.Text.NewLine;

    private bool FollowsBlank => line.Text.AsSpan(0, span.Start.Column) is [.., ' ' or '\t'];

    public static IEnumerable<Fix> For(Problem problem, WrittenLine line)
    {
        if (!problem.IsExact)
        {
            return [];
        }

        var fixes = new HintFixes(problem, line);
        return $"{problem.Diagnostic.Text}; {problem.Diagnostic.Hint}".Split("; ")
            .SelectMany(fixes.Follow)
            .OfType<Fix>()
            .DistinctBy(fix => fix.Title);
    }

    /// <summary>What stands between two phrases. With no second, the rest.</summary>
    private static string? Between(string clause, string opening, string? closing = null)
    {
        int start = clause.IndexOf(opening, StringComparison.Ordinal);
        string? rest = start < 0 ? null : clause[(start + opening.Length)..];
        int end = closing is null ? rest?.Length ?? -1 : rest?.IndexOf(closing, StringComparison.Ordinal) ?? -1;
        return end < 0 ? null : rest![..end];
    }

    private Fix?[] Follow(string clause) => clause switch
    {
        "a comma goes between operands, and a comment starts with ';'" => [InsertComma(), FollowsBlank ? StartComment() : null],
        _ when clause.StartsWith("for what it numbers, write ", StringComparison.Ordinal) =>
            [Write($"r[{Word}]"), Write($"mem[{Word}]"), Write($"port[{Word}]")],
        _ => [FixOf(clause)],
    };

    private Fix? FixOf(string clause) => clause switch
    {
        "indent it" or "indent it, if it is meant as an operator" or "indent it: whatever starts in column 1 is a label"
            or "choose another name for the label, or indent the line" =>
            Fix.In(line, "Indent the line", TextEdit.Insert(line.Number, 0, Indent)),
        "if this is a label, it must start in column 1" or "if this is a label, it must start in column 1 or end with ':'" =>
            Edit("Move the label to column 1", new TextRange(line.Number, 0, line.Statement.Start.Column), ""),
        "put the label on a line of its own" when line is { Label: not null, Operator: not null } =>
            Edit(
                "Put the label on a line of its own",
                new TextRange(line.Number, line.Label.End, line.Operator.Start),
                NewLine + Indent),
        "an immediate operand needs no '#'" => RemoveAll('#'),
        "a character constant has no closing quote: 'A" => RemoveClosingQuotes(),
        "a comment starts with ';'" or "put ';' before it, or mend the operand" => StartComment(),
        "brackets are square: [ and ]" =>
            Translate("Use square brackets", character => character switch { '(' => "[", ')' => "]", _ => null }),
        "a binary number is written ^B101" =>
            Edit("Write ^B", new TextRange(line.Number, span.Start.Column, span.Start.Column + 1), "^B"),
        "if the symbol is meant, put a space after the comma" => Insert("Put a space after the comma", span.Start.Column, " "),
        "a space or a tab must follow the label" => Insert("Put a space after the label", span.Start.Column, " "),
        @"a backslash is written \\" => Insert("Double the backslash", span.Start.Column, @"\"),
        "if it belongs to the operand, remove the blanks" => RemoveBlanks(),
        "a symbol is defined as NAME .EQU VALUE" => Edit("Change to .EQU", span, " .EQU "),
        "== compares" => Edit("Change to ==", span, "=="),
        "a hexadecimal number starts with 0x" => Write("0x" + Word[1..]),
        "RES reserves bytes" => ChangeOperator("RES"),
        "LI loads any byte" or "or LI loads any byte" when line.OperatorKey == "LIS" => ChangeOperator("LI"),
        "IN and OUT reach every port" or "or IN and OUT reach every port" when line.OperatorKey is "INS" or "OUTS" =>
            ChangeOperator(line.OperatorKey[..^1]),
        "an included file needs no .END" => Edit("Remove .END", line.Operator?.Range ?? span, ""),
        "end it with \"" or "end it with '" => CloseString(clause[^1..]),
        ExtendMessages.ComesFirst => MoveExtend(),
        "if its file is included twice, put .ONCE in it" => AddAbove(line.File, ".ONCE"),
        "it comes with INCLUDE \"bitfuncs.inc\"" => AddBelowProcessor("INCLUDE", "\"bitfuncs.inc\""),
        "add one as its last line" => AddEnd(),
        "if the register is meant, write its number alone" => WriteDecimal(Word[1..]),
        "if the register is meant, write its number, ten" => WriteDecimal("10"),
        "if the register is meant, write its number, eleven" => WriteDecimal("11"),
        _ when clause.StartsWith("remove it, or", StringComparison.Ordinal) => Remove(),
        _ when clause.EndsWith("closes no bracket, and is ignored", StringComparison.Ordinal) => Remove(),
        _ when clause.StartsWith("type ", StringComparison.Ordinal) => Translate("Use plain characters", PlainFormOf),
        _ when clause.EndsWith("put .EXTEND above the first statement", StringComparison.Ordinal) =>
            AddAbove(index.Files[0], ".EXTEND"),
        _ => Substitute(clause),
    };

    /// <summary>The clauses that name the text to be written.</summary>
    private Fix? Substitute(string clause)
    {
        string? meant = Between(clause, "did you mean '", "'?");
        string? file = Between(clause, "include \"", "\"");
        string? closer = Between(clause, "add a '", "'");
        string? unspaced = Between(clause, "a space or a tab must follow '", "'");
        string? written = Between(clause, "write ", " for the hexadecimal number")
            ?? Between(clause, "is written ")
            ?? Between(clause, "write ")
            ?? Between(clause, " ends with ", ", not with ");
        return meant is not null ? Write(SpellingOf(meant))
            : file is not null ? AddInclude(file)
            : closer is not null ? Insert($"Add '{closer}'", EndOfOperand(), closer)
            : unspaced is not null ? InsertAfter(unspaced, $"Put a space after {unspaced}")
            : written is not null && !written.Contains(' ') ? Write(written is ['\'', .., '\''] ? written[1..^1] : written)
            : null;
    }

    private static string? PlainFormOf(char character)
    {
        string? advice = char.IsSurrogate(character) ? null : Phrase.PlainForm(new Rune(character));
        return advice is null ? null : Between(advice, "type a plain ", " in its place") ?? Between(advice, "type ", " for ");
    }

    /// <summary>A hint has a name as the assembler keeps it: perhaps in capitals, and in X8 cut short.</summary>
    private string SpellingOf(string meant)
    {
        if (line.Kind == OperatorKind.Include && word.Start.Column > line.Operator!.Start)
        {
            return $"\"{meant}\"";
        }

        bool isOperator = line.Operator?.Start == word.Start.Column;
        Declaration? name = isOperator ? index.Names.FindOperator(meant) : index.Names.Find(meant, line);
        return name?.Definition?.Text ?? (isOperator && Word.Any(char.IsLower) ? meant.ToLowerInvariant() : meant);
    }

    private int EndOfOperand()
    {
        int operand = line.OperandAt(span.Start.Column);
        return line.Operands.LastOrDefault(token => token.Operand == operand)?.End ?? line.Statement.End.Column;
    }

    private Fix Edit(string title, TextRange range, string text) => Fix.In(line, title, new TextEdit(range, text));

    private Fix Insert(string title, int column, string text) => Fix.In(line, title, TextEdit.Insert(line.Number, column, text));

    /// <summary>If a symbol was defined as a register by mistake, it is the definition that needs the number.</summary>
    private Fix Write(string text)
    {
        Declaration? alias = diagnostic.Code == Code.PredefinedAsNumber ? line.TokenAt(span.Start.Column)?.Declaration : null;
        Token? value = alias?.Definition?.Line.Operands.FirstOrDefault();
        return value is null
            ? Edit($"Change to {DisplayText.Safe(text)}", word, text)
            : Fix.In(value.Line, $"Define {alias!.Name} as {text}", new TextEdit(value.Range, text));
    }

    /// <summary>X8 may be counting in hexadecimal or in octal.</summary>
    private Fix WriteDecimal(string number) =>
        Write(index.Program.Dialect == "x8" && number is not [<= '7'] ? "^D" + number : number);

    private Fix? ChangeOperator(string name)
    {
        string? spelt = line.Operator?.InItsCase(name);
        return spelt is null ? null : Edit($"Change to {spelt}", line.Operator!.Range, spelt);
    }

    /// <summary>The words on either side must stay two.</summary>
    private Fix Remove()
    {
        bool endsLabel = diagnostic.Code == Code.IllegalLabel;
        bool touchesOperator = endsLabel && line.Text.AsSpan(span.End.Column) is [not (' ' or '\t'), ..];
        return Edit("Remove it", span, touchesOperator ? " " : "");
    }

    private Fix RemoveAll(char character) => Translate($"Remove the {character}", found => found == character ? "" : null);

    /// <summary>Without its closing quote, 'A' is followed by a constant that holds the next character.</summary>
    private Fix RemoveClosingQuotes()
    {
        string text = line.Text;
        List<TextEdit> edits = [];
        for (int column = span.Start.Column; column < text.Length && text[column] == '\'';)
        {
            edits.Add(new TextEdit(new TextRange(line.Number, column, column + 1), ""));
            ReadOnlySpan<char> next = text.AsSpan(column + 1).TrimStart(" \t,+-");
            column = next is ['\'', _, '\'', ..] ? text.Length - next.Length + 2 : text.Length;
        }

        return Fix.In(line, "Remove the closing quote", edits);
    }

    /// <summary>Only those around an operator, since words of a true comment may follow.</summary>
    private Fix RemoveBlanks()
    {
        string text = line.Text;
        int start = line.Statement.End.Column;
        int end = text.Length - text.AsSpan(start).TrimStart(" \t+-*/,").Length;
        return Edit("Remove the blanks", new TextRange(line.Number, start, end), string.Concat(text[start..end].Split(' ', '\t')));
    }

    /// <summary>A semicolon after a blank is more likely to start a comment than to be text.</summary>
    private Fix CloseString(string quote)
    {
        string text = line.Text.Replace('\t', ' ');
        int comment = text.IndexOf(" ;", span.Start.Column, StringComparison.Ordinal);
        return Insert("Close the string", (comment < 0 ? text : text[..comment]).TrimEnd().Length, quote);
    }

    private Fix? InsertComma() =>
        FollowsBlank ? Insert("Put a comma between the operands", line.Text[..span.Start.Column].TrimEnd().Length, ",") : null;

    private Fix? InsertAfter(string text, string title)
    {
        int column = line.Text.IndexOf(text, word.Start.Column, StringComparison.OrdinalIgnoreCase);
        return column < 0 ? null : Insert(title, column + text.Length, " ");
    }

    private Fix StartComment()
    {
        string text = line.Text;
        int indent = text.Length - text.TrimStart().Length;
        int start = text.AsSpan(indent) is ['*' or '/', ..] ? indent : span.Start.Column;
        int length = text.AsSpan(start) switch { ['/', '/', ..] => 2, ['*' or ':' or '#', ..] => 1, _ => 0 };
        return Edit("Start the comment with ;", new TextRange(line.Number, start, start + length), length == 0 ? "; " : ";");
    }

    /// <summary>Replaces characters throughout the statement, outside its strings.</summary>
    private Fix Translate(string title, Func<char, string?> replacementOf)
    {
        List<TextEdit> edits = [];
        foreach (Token token in line.Tokens.Where(token => token.Role < TokenRole.Comment))
        {
            bool isText = token.Kind == TokenKind.String && (span.Start.Column < token.Start || span.Start.Column >= token.End);
            for (int i = 0; i < token.Text.Length && !isText; i++)
            {
                string? replacement = replacementOf(token.Text[i]);
                if (replacement is not null)
                {
                    edits.Add(new TextEdit(new TextRange(line.Number, token.Start + i, token.Start + i + 1), replacement));
                }
            }
        }

        return Fix.In(line, title, edits);
    }

    private Fix AddEnd()
    {
        string end = diagnostic.Text.Contains(".END") ? ".END" : "END";
        WrittenLine last = line.File.Lines[^1];
        string text = (last.Text == "" ? "" : NewLine) + Indent + end + NewLine;
        return Fix.In(last, $"Add {end}", TextEdit.Insert(last.Number, last.Text.Length, text));
    }

    /// <summary>Above the first statement of a file.</summary>
    private Fix AddAbove(WrittenFile file, string directive)
    {
        WrittenLine first = file.Lines.Find(other => other.Tokens.Count > 0 && !other.IsCommentAlone) ?? file.Lines[0];
        return Fix.In(first, $"Add {directive}", TextEdit.Insert(first.Number, 0, Indent + directive + file.Text.NewLine));
    }

    private Fix? MoveExtend()
    {
        var removal = new TextEdit(new TextRange(new TextPosition(line.Number, 0), new TextPosition(line.Number + 1, 0)), "");
        return line.File == index.Files[0] && line.Label is null
            ? Fix.In(line, "Move .EXTEND to the top", [.. AddAbove(line.File, ".EXTEND").Changes.Edits, removal])
            : null;
    }

    private Fix? AddBelowProcessor(string directive, string operand)
    {
        WrittenLine? above = index.Files[0].Lines.Find(other => other.Kind == OperatorKind.Processor);
        if (above is null)
        {
            return null;
        }

        string statement = $"{above.Operator!.InItsCase(directive)} {operand}";
        var edit = TextEdit.Insert(above.Number, above.Text.Length, above.File.Text.NewLine + Indent + statement);
        return Fix.In(above, $"Add {statement}", edit);
    }

    /// <summary>Routines must go where code may stand, so the line follows the last that includes a file of the library.</summary>
    private Fix? AddInclude(string file)
    {
        WrittenLine? last = index.Files.Where(other => !other.IsLibrary).SelectMany(other => other.Lines)
            .Where(other => other is { HasRun: true, IncludedPath: not null } && LibraryPaths.Holds(other.IncludedPath))
            .MaxBy(other => other.FirstRun);
        if (last is null)
        {
            return null;
        }

        string lead = last.Label is null ? last.Text[..last.Operands.First().Start] : $"{Indent}{index.Grammar.IncludeWord} ";
        return Fix.In(
            last, $"Include {file}", TextEdit.Insert(last.Number, last.Text.Length, $"{last.File.Text.NewLine}{lead}\"{file}\""));
    }
}
