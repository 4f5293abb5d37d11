using System.Text;
using Xf8.Text;

namespace Xf8.Dialects.X8;

internal sealed class X8Lexer : Lexer
{
    /// <summary>Set under .EXTEND, where more operators take strings.</summary>
    public X8Vocabulary? ExtendedVocabulary { get; set; }

    /// <summary>Takes one token, or one character that starts none.</summary>
    public static void Skip(ref LineScanner scanner, bool quotesMakeStrings)
    {
        int start = scanner.Index;
        char first = (char)scanner.Current;
        bool isBeforeLetter = char.IsAsciiLetter((char)scanner.Peek(1));
        if (first == '"' && quotesMakeStrings)
        {
            scanner.Index++;
            scanner.Index += scanner.Rest.Before((byte)'"').Length;
            scanner.Accept('"');
        }
        else if (first is '"' or '\'')
        {
            scanner.Index++;
            scanner.TakeCharacter();
            scanner.Accept(first);
        }
        else if (first == '^')
        {
            scanner.Index += isBeforeLetter ? 2 : 1;
        }
        else
        {
            scanner.Index += first == '$' || (first == '.' && isBeforeLetter) ? 1 : 0;
            scanner.Take(X8Vocabulary.NameCharacters);
        }

        if (scanner.Index == start)
        {
            scanner.TakeCharacter();
        }
    }

    /// <summary>Whether the scanner is at a double quote that opens a string, and not a character constant.</summary>
    public bool AtString(in LineScanner scanner)
    {
        if (scanner.Current != '"')
        {
            return false;
        }

        ReadOnlySpan<byte> word = scanner.Line[OperatorIn(scanner)];
        if (ExtendedVocabulary is null)
        {
            return Ascii.EqualsIgnoreCase(word, ".BYTE"u8);
        }

        // In the body of a macro, an unknown operator may be a parameter or a later macro.
        return (ExtendedVocabulary.FindOperator(word)?.Syntax ?? OperandSyntax.Text) switch
        {
            OperandSyntax.Bytes or OperandSyntax.OneString => true,
            OperandSyntax.Text => AtClosedString(scanner),
            _ => false,
        };
    }

    /// <summary>An argument may be either kind, so it is a string if there is a quote to close it.</summary>
    public static bool AtClosedString(in LineScanner scanner) => scanner.Current == '"' && scanner.Rest[1..].Contains((byte)'"');

    protected override void TakeToken(ref LineScanner scanner)
    {
        int start = scanner.Index;
        if (ExtendedVocabulary is not null)
        {
            TakePair(ref scanner, "<< >> == != <= >="u8);
        }

        if (scanner.Index == start)
        {
            Skip(ref scanner, AtString(scanner));
        }
    }

    /// <summary>Under .EXTEND, no blank need follow a label's colon.</summary>
    protected override Range TakeOperator(ref LineScanner scanner)
    {
        int colon = ExtendedVocabulary is null ? -1 : scanner.TakeField().IndexOf((byte)':');
        if (colon < 0)
        {
            return base.TakeOperator(ref scanner);
        }

        scanner.Index = colon + 1;
        scanner.SkipBlanks();
        int first = scanner.Index;
        scanner.TakeField();
        return first..scanner.Index;
    }
}
