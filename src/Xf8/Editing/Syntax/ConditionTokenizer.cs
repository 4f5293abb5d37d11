using System.Text;
using Xf8.Assembling;
using Xf8.Debugging.Conditions;
using Xf8.Text;
using static Xf8.Debugging.AnnotationMarks;

namespace Xf8.Editing.Syntax;

/// <summary>Finds the words of the <c>xf8:</c> comments, line after line. A test's name and a log's prose hold none.</summary>
internal sealed class ConditionTokenizer
{
    private static readonly CharacterClass InWord = CharacterClass.AlphanumericAnd("_$@");

    private List<(Range Range, TokenKind Kind)> words = [];

    /// <summary>The kind of the annotation that the next line may continue.</summary>
    private string? unfinished;

    public bool GoesOn => unfinished is not null;

    /// <summary>The words after an index, from left to right.</summary>
    public List<(Range Range, TokenKind Kind)> Read(ReadOnlySpan<byte> line, int from, bool isCommentAlone)
    {
        words = [];
        string? continued = isCommentAlone ? unfinished : null;
        unfinished = null;
        int mark = MarkAfter(line, from);
        if (continued is not null && mark < 0)
        {
            ReadBody(line, line.Length - line.TrimStart(" \t;*"u8).Length, continued, hasHeading: false);
        }

        while (mark >= 0)
        {
            var scanner = new LineScanner(line, 0) { Index = mark + Mark.Length };
            scanner.SkipBlanks();
            int start = scanner.Index;
            string word = Encoding.UTF8.GetString(scanner.Take(InWord)).ToLowerInvariant();
            bool isKind = Kinds.Contains(word);
            if (isKind)
            {
                words.Add((mark..scanner.Index, TokenKind.Keyword));
            }

            int end = isKind ? ReadBody(line, scanner.Index, word, hasHeading: word == "test")
                : continued is not null ? ReadBody(line, start, continued, hasHeading: false)
                : start;
            mark = MarkAfter(line, end - 1);
        }

        return words;
    }

    private static void SkipQuoted(ref LineScanner scanner)
    {
        byte quote = scanner.Current;
        scanner.Index++;
        while (!scanner.AtEnd && scanner.Current != quote)
        {
            scanner.Index += scanner.Current == '\\' ? 2 : 1;
        }

        scanner.Index = Math.Min(scanner.Index + 1, scanner.Line.Length);
    }

    /// <summary>Gives the index of its end.</summary>
    private int ReadBody(ReadOnlySpan<byte> line, int start, string kind, bool hasHeading)
    {
        int end = start + LengthOf(line[start..], isLog: kind == "log");
        var scanner = new LineScanner(line[..end], 0) { Index = start };
        unfinished = kind != "ignore" && AnnotationGoesOn(scanner.Rest) ? kind : null;
        if (hasHeading)
        {
            ReadHeading(ref scanner);
        }

        if (kind == "log")
        {
            ReadTemplate(ref scanner);
        }
        else if (kind != "ignore")
        {
            ReadCondition(ref scanner);
        }

        return end;

        static bool AnnotationGoesOn(ReadOnlySpan<byte> text) =>
            Debugging.AnnotationMarks.GoesOn(Encoding.UTF8.GetString(text).TrimEnd());
    }

    /// <summary>Its only symbol is the last word, if that follows "calls".</summary>
    private void ReadHeading(ref LineScanner scanner)
    {
        while (!scanner.AtEnd && scanner.Current != ':' && !scanner.Rest.StartsWith("->"u8))
        {
            if (scanner.Current == '"')
            {
                SkipQuoted(ref scanner);
            }
            else
            {
                scanner.Index++;
            }
        }

        ReadOnlySpan<byte> heading = scanner.Line[..scanner.Index].TrimEnd(" \t"u8);
        int last = heading.LastIndexOfAny(" \t"u8) + 1;
        if (heading[..last].TrimEnd(" \t"u8).EndsWith(" calls"u8))
        {
            words.Add((last..heading.Length, TokenKind.Name));
        }
    }

    private void ReadTemplate(ref LineScanner scanner)
    {
        while (!scanner.AtEnd)
        {
            bool isDoubled = scanner.Rest.StartsWith("{{"u8);
            bool opens = scanner.Current == '{' && !isDoubled;
            scanner.Index += isDoubled ? 2 : 1;
            if (opens)
            {
                ReadOnlySpan<byte> value = scanner.Rest.Before((byte)'}');
                bool hasFormat = value is [.., (byte)':', _] && value.Count((byte)':') > value.Count((byte)'?');
                LineScanner inner = scanner.UpTo(scanner.Index + value.Length - (hasFormat ? 2 : 0));
                ReadCondition(ref inner);
                scanner.Index += value.Length;
            }
        }
    }

    private void ReadCondition(ref LineScanner scanner)
    {
        while (!scanner.AtEnd)
        {
            int start = scanner.Index;
            while (InWord.Contains(scanner.Current) || (scanner.Current == '.' && scanner.Peek(1) != '.'))
            {
                scanner.Index++;
            }

            if (scanner.Index > start)
            {
                string word = scanner.TextFrom(start);
                bool isOwn = ConditionParser.NamesMachinePart(word) || word == "any"
                    || scanner.Rest.TrimStart(" "u8) is [(byte)'[' or (byte)'(', ..];
                TokenKind kind = char.IsAsciiDigit(word[0]) ? TokenKind.Number : isOwn ? TokenKind.Keyword : TokenKind.Name;
                words.Add((start..scanner.Index, kind));
            }
            else if (scanner.Current is (byte)'"' or (byte)'\'')
            {
                SkipQuoted(ref scanner);
            }
            else
            {
                scanner.Index += scanner.Rest.StartsWith(".."u8) ? 2 : 1;
            }
        }
    }
}
