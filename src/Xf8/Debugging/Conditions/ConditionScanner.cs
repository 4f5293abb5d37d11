using System.Globalization;
using System.Text;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Debugging.Conditions;

/// <summary>A cursor over the text of a condition, or of a command or a test that holds some. It rests after any blanks.</summary>
internal sealed class ConditionScanner
{
    public const int LongestText = 16_384;

    public ConditionScanner(string text, int start = 0)
    {
        Text = text;
        MoveTo(start);
        if (text.Length > LongestText)
        {
            throw new ConditionException(ConditionMessages.TooLong(LongestText), 0, 1);
        }
    }

    public string Text { get; }

    public int Position { get; private set; }

    /// <summary>Where the latest token ended.</summary>
    public int End { get; private set; }

    public bool AtEnd => Position == Text.Length;

    /// <summary>The next character, or 0 at the end.</summary>
    public char Current => AtEnd ? default : Text[Position];

    /// <summary>The name or the number that comes next, or nothing.</summary>
    public string NextWord
    {
        get
        {
            int end = Position;
            while (end < Text.Length && IsWordCharacter(Text[end]) && !Text.AsSpan(end).StartsWith(".."))
            {
                end++;
            }

            return Text[Position..end];
        }
    }

    public void MoveTo(int position)
    {
        End = position;
        Position = position;
        while (!AtEnd && char.IsWhiteSpace(Current))
        {
            Position++;
        }
    }

    public bool IsAt(string symbol) => Text.AsSpan(Position).StartsWith(symbol);

    /// <summary>Takes some punctuation, if it comes next.</summary>
    public bool Accept(string symbol)
    {
        bool isThere = IsAt(symbol);
        if (isThere)
        {
            MoveTo(Position + symbol.Length);
        }

        return isThere;
    }

    public bool AcceptWord(string word) => NextWord == word && Accept(word);

    public void Expect(string symbol)
    {
        if (!Accept(symbol))
        {
            throw Unexpected($"'{symbol}'");
        }
    }

    public void ExpectEnd()
    {
        if (!AtEnd)
        {
            throw Unexpected("an operator or the end");
        }
    }

    public string TakeWord()
    {
        string word = NextWord;
        MoveTo(Position + word.Length);
        return word;
    }

    /// <summary>Takes text between the quotes that come next, with C's escapes.</summary>
    /// <param name="inBytes">Each character of the result is a byte, and one beyond ASCII in the text becomes its UTF-8.</param>
    public string TakeQuoted(bool inBytes = false)
    {
        char quote = Current;
        var text = new StringBuilder();
        int index = Position + 1;
        while (index < Text.Length && Text[index] != quote)
        {
            if (Text[index] == '\\')
            {
                (char character, int length) = EscapeAt(index);
                text.Append(character);
                index += length;
                continue;
            }

            int count = Text.AsSpan(index).IndexOfAny(quote, '\\');
            string plain = count < 0 ? Text[index..] : Text.Substring(index, count);
            text.Append(inBytes ? Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(plain)) : plain);
            index += plain.Length;
        }

        if (index >= Text.Length)
        {
            throw new ConditionException(ConditionMessages.Unclosed(quote), Position, Text.Length - Position);
        }

        MoveTo(index + 1);
        return text.ToString();
    }

    /// <summary>The fault that what comes next is not what was wanted.</summary>
    public ConditionException Unexpected(string wanted)
    {
        string found = NextWord.Length > 0 || AtEnd ? NextWord : Text.Substring(Position, char.IsHighSurrogate(Current) ? 2 : 1);
        return new ConditionException(ConditionMessages.Unexpected(wanted, found), Position, found.Length);
    }

    /// <summary>A fault in what was taken since a position.</summary>
    public ConditionException FaultSince(int start, Message message) => new(message, start, End - start);

    private static bool IsWordCharacter(char character) => char.IsLetterOrDigit(character) || character is '_' or '.' or '$' or '@';

    private (char Character, int Length) EscapeAt(int index)
    {
        const string Letters = "nrtabfve0\\'\"", Meanings = "\n\r\t\a\b\f\v\e\0\\'\"";
        ReadOnlySpan<char> rest = Text.AsSpan(index + 1);
        if (rest is ['x', _, _, ..] && byte.TryParse(rest[1..3], NumberStyles.AllowHexSpecifier, null, out byte code))
        {
            return ((char)code, 4);
        }

        int known = rest.IsEmpty ? -1 : Letters.IndexOf(rest[0]);
        return known >= 0
            ? (Meanings[known], 2)
            : throw new ConditionException(ConditionMessages.UnknownEscape(), index, Math.Min(rest.Length + 1, 2));
    }
}
