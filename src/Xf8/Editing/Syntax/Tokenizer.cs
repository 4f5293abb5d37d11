using System.Text;
using Xf8.Assembling;
using Xf8.Debugging;
using Xf8.Text;

namespace Xf8.Editing.Syntax;

/// <summary>Cuts the lines of a file into tokens, by the rules of its dialect.</summary>
internal sealed class Tokenizer(Grammar grammar, WrittenFile file)
{
    /// <summary>In characters. The rest of a line has no tokens.</summary>
    public const int LongestLine = 4096;

    private readonly ConditionTokenizer conditions = new();

    /// <summary>For each byte of the line in hand, its column. Empty if the two are the same.</summary>
    private readonly List<int> columns = [];

    private WrittenLine line = new(file, 0);
    private string shown = "";
    private bool isJoined;

    public List<WrittenLine> ReadAll(CancellationToken cancellation)
    {
        string[] texts = [.. Enumerable.Range(0, file.Text.LineCount).Select(number => file.Text[number])];
        string whole = string.Join('\n', texts);
        byte[] text = Encoding.UTF8.GetBytes(whole.Any(SourceDecoder.IsFiller) ? WithoutFiller(whole) : whole);
        byte[] code = grammar.WithoutBlockComments(text);
        List<WrittenLine> lines = [];
        foreach (Range range in text.AsSpan().Split((byte)'\n'))
        {
            cancellation.ThrowIfCancellationRequested();
            line = new WrittenLine(file, lines.Count);
            shown = texts[lines.Count];
            int length = MapColumns();
            Read(text.AsSpan(range)[..length], code.AsSpan(range)[..length]);
            lines.Add(line);
        }

        return lines;
    }

    private static string WithoutFiller(string text) => string.Concat(text.Where(character => !SourceDecoder.IsFiller(character)));

    /// <summary>Gives the count of bytes to be read.</summary>
    private int MapColumns()
    {
        columns.Clear();
        line.IsPlain = shown.Length <= LongestLine;
        if (!shown.AsSpan().ContainsAny('\0', '\f') && !shown.AsSpan().ContainsAnyExceptInRange('\0', '~'))
        {
            return Math.Min(shown.Length, LongestLine);
        }

        int column = 0;
        while (column < Math.Min(shown.Length, LongestLine))
        {
            Rune.DecodeFromUtf16(shown.AsSpan(column), out Rune character, out int units);
            bool isFiller = SourceDecoder.IsFiller(shown[column]);
            line.IsPlain &= !isFiller;
            columns.AddRange(Enumerable.Repeat(column, isFiller ? 0 : character.Utf8SequenceLength));
            column += units;
        }

        columns.Add(column);
        return columns.Count - 1;
    }

    private int ColumnOf(int index) => columns.Count == 0 ? index : columns[index];

    private void Read(ReadOnlySpan<byte> text, ReadOnlySpan<byte> code)
    {
        var scanner = new LineScanner(grammar.Columns(code), 0);
        line.IsPlain &= scanner.Line.Length == code.Length && !isJoined;
        if (isJoined)
        {
            line.Kind = OperatorKind.Directive;
        }
        else
        {
            ReadFields(ref scanner);
        }

        scanner.SkipBlanks();
        if (line.Operator is not null || isJoined)
        {
            ReadOperands(ref scanner);
        }

        isJoined = grammar.JoinsLines && line.Tokens is [.., { Text: "\\" }];
        line.IsPlain &= !isJoined;
        ReadComment(text, code, scanner);
        if (!text.SequenceEqual(code))
        {
            AddBlockComments(text, code);
        }
    }

    private void ReadFields(ref LineScanner scanner)
    {
        (Range label, Range word) = grammar.TakeFields(ref scanner);
        if (label.End.Value > label.Start.Value)
        {
            string name = Encoding.UTF8.GetString(scanner.Line[label]);
            if (grammar.ScopeOf(name) is not null)
            {
                line.Label = Add(label.Start.Value, label.End.Value, TokenKind.Name, TokenRole.Label);
                line.Label.IsDefinition = true;
            }
            else
            {
                // It is put together from arguments or symbols.
                LineScanner parts = scanner.UpTo(label.End.Value);
                parts.Index = label.Start.Value;
                ReadTokens(ref parts, TokenRole.Label);
                if (line.Tokens is [{ Kind: TokenKind.Name }, { Text: "," or "{" }, ..])
                {
                    line.Tokens[0].Kind = TokenKind.Slot;
                }
            }
        }

        if (word.End.Value > word.Start.Value)
        {
            line.OperatorKey = grammar.OperatorKeyOf(Encoding.UTF8.GetString(scanner.Line[word]));
            line.Kind = grammar.KindOf(line.OperatorKey);
            TokenKind kind = line.Kind switch
            {
                OperatorKind.None => TokenKind.Name,
                OperatorKind.Instruction => TokenKind.Instruction,
                _ => TokenKind.Directive,
            };
            line.Operator = Add(word.Start.Value, word.End.Value, kind, TokenRole.Operator);
        }
    }

    private void ReadOperands(ref LineScanner scanner)
    {
        LineScanner operands = scanner.UpTo(Math.Max(grammar.EndOfOperands(scanner, line.OperatorKey), scanner.Index));
        int first = line.Tokens.Count;
        if (line.Kind == OperatorKind.Title)
        {
            operands.Index += operands.Rest.TrimEnd(" \t"u8).Length;
            AddUnlessEmpty(scanner.Index, operands.Index, TokenKind.String, TokenRole.Operand);
        }
        else
        {
            ReadTokens(ref operands, TokenRole.Operand);
        }

        scanner.Index = operands.Index;
        bool hasNoSymbols =
            line.Kind is OperatorKind.Text or OperatorKind.Processor or OperatorKind.Section or OperatorKind.EndSection;
        foreach (Token token in line.Tokens.Skip(first).Where(token => hasNoSymbols && token.Kind == TokenKind.Name))
        {
            token.Kind = TokenKind.String;
        }
    }

    private void ReadTokens(ref LineScanner scanner, TokenRole role)
    {
        int operand = 0;
        int depth = 0;
        for (scanner.SkipBlanks(); !scanner.AtEndOrComment; scanner.SkipBlanks())
        {
            int first = scanner.Index;
            TokenKind kind = grammar.TakeToken(ref scanner);
            Token? previous = line.Tokens.LastOrDefault();
            Token token = Add(first, scanner.Index, kind, role, operand);
            depth += token.Text switch { "(" or "[" => 1, ")" or "]" or "]d" => -1, _ => 0 };
            operand += token.Text == "," && depth <= 0 ? 1 : 0;

            // A word that touches an argument is only a part of some name.
            if (previous?.End == token.Start
                && (previous.Kind, kind) is (TokenKind.Name, TokenKind.Slot) or (TokenKind.Slot, TokenKind.Name))
            {
                previous.Kind = TokenKind.Slot;
                token.Kind = TokenKind.Slot;
            }
        }
    }

    private void ReadComment(ReadOnlySpan<byte> text, ReadOnlySpan<byte> code, LineScanner scanner)
    {
        scanner.SkipBlanks();
        int start = text.Length - code[scanner.Index..].TrimStart(" \t\f"u8).Length;
        int end = text.TrimEnd(" \t"u8).Length;
        line.CommentStart = start < end ? ColumnOf(start) : null;
        bool mayHaveWords = conditions.GoesOn || AnnotationMarks.HasMark(text);
        int from = line.Tokens.Count == 0 ? 0 : Math.Max(start - 1, 0);
        bool isAlone = line.Tokens.Count == 0;
        foreach ((Range word, TokenKind kind) in mayHaveWords ? conditions.Read(text, from, isAlone) : [])
        {
            if (word.Start.Value >= start)
            {
                AddUnlessEmpty(start, word.Start.Value, TokenKind.Comment, TokenRole.Comment);
                Add(word.Start.Value, word.End.Value, kind, TokenRole.Condition);
                start = word.End.Value;
            }
        }

        AddUnlessEmpty(start, end, TokenKind.Comment, TokenRole.Comment);
    }

    /// <summary>They are where the parser sees blanks in place of the text.</summary>
    private void AddBlockComments(ReadOnlySpan<byte> text, ReadOnlySpan<byte> code)
    {
        line.IsPlain = false;
        for (int start = text.CommonPrefixLength(code); start < text.Length;)
        {
            int blanks = code[start..text.Length].IndexOfAnyExcept(" \t\f"u8);
            int end = blanks < 0 ? text.Length : start + Math.Max(blanks, 1);
            int first = ColumnOf(start);
            if (!line.Tokens.Exists(token => token.End > first && token.Start < ColumnOf(end)))
            {
                AddUnlessEmpty(start, text[..end].TrimEnd(" \t"u8).Length, TokenKind.Comment, TokenRole.Comment);
            }

            start = end + text[end..].CommonPrefixLength(code[end..]);
        }

        line.Tokens.Sort((left, right) => left.Start - right.Start);
    }

    private void AddUnlessEmpty(int start, int end, TokenKind kind, TokenRole role)
    {
        if (end > start)
        {
            Add(start, end, kind, role);
        }
    }

    private Token Add(int start, int end, TokenKind kind, TokenRole role, int operand = 0)
    {
        line.Tokens.Add(new Token(line, ColumnOf(start), shown[ColumnOf(start)..ColumnOf(end)], kind, role) { Operand = operand });
        return line.Tokens[^1];
    }
}
