using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.X8;

/// <summary>Reads X8's constants, symbols and strings. A term in error is reported and comes back invalid.</summary>
internal sealed class X8TermReader(TermPool pool, StatementBuilder statement, X8Vocabulary vocabulary, X8Options options)
{
    private const int HighestLocal = 255;

    private readonly int eighthBit = options.EightBitCharacters ? 0x80 : 0;

    /// <summary>The scanner must stand at a letter, a digit, a quote, '$' or '.'.</summary>
    public Term Read(ref LineScanner scanner, int radix) => (char)scanner.Current switch
    {
        >= '0' and <= '9' => ReadNumber(ref scanner, radix),
        '$' => ReadLocal(ref scanner),
        '.' => ReadLocation(ref scanner),
        '\'' or '"' => ReadCharacter(ref scanner),
        _ => ReadSymbol(ref scanner),
    };

    /// <summary>The same, where a name from .DINST may stand as well as a symbol.</summary>
    public Term ReadName(ref LineScanner scanner)
    {
        LineScanner ahead = scanner;
        ReadOnlySpan<byte> word = ahead.Take(X8Vocabulary.NameCharacters);
        if (word.IsEmpty || !vocabulary.IsInstructionName(word))
        {
            return Read(ref scanner, vocabulary.Radix);
        }

        Term name = Term.Symbol(vocabulary.Global(word), scanner.Position);
        scanner = ahead;
        return name;
    }

    public Term ReadLocal(ref LineScanner scanner)
    {
        int position = scanner.Position;
        int first = scanner.Index;
        scanner.Index++;
        ReadOnlySpan<byte> word = scanner.Take(X8Vocabulary.WordCharacters);
        var number = Digits.Read(word, 10);
        return !word.IsEmpty && number is { FirstBad: < 0, Overflows: false, Value: <= HighestLocal }
            ? Term.Symbol(vocabulary.Local((int)number.Value), position)
            : Invalid(position, X8Messages.BadLocal(scanner.TextFrom(first), X8Hints.ForLocal(scanner.TextFrom(first + 1))));
    }

    /// <summary>The name of a counter, as a string.</summary>
    public Term ReadParameter(ref LineScanner scanner)
    {
        int position = scanner.Position;
        return vocabulary.AtName(scanner)
            ? pool.AddString(scanner.Take(X8Vocabulary.NameCharacters), position)
            : Invalid(position, ExtendMessages.NameExpected("the counter"));
    }

    public Term ReadString(ref LineScanner scanner)
    {
        int position = scanner.Position;
        scanner.Index++;
        int length = scanner.Rest.IndexOf((byte)'"');
        if (length < 0)
        {
            Message unclosed = OperandMessages.UnclosedString('"', scanner.Rest);
            scanner.Index = scanner.Line.Length;
            return Invalid(position, unclosed);
        }

        if (vocabulary.IsExtended)
        {
            // The codes depend on the .CHARMAP in force when the line runs.
            ReadOnlySpan<byte> written = scanner.Rest[..length];
            scanner.Index += length + 1;
            return pool.AddString(written, position);
        }

        byte[] text = new byte[SourceText.CountCharacters(scanner.Rest[..length])];
        bool reported = false;
        for (int i = 0; i < text.Length; i++)
        {
            int characterPosition = scanner.Position;
            Rune character = scanner.TakeCharacter();
            if (character.IsAscii)
            {
                text[i] = (byte)(character.Value | eighthBit);
            }
            else if (!reported)
            {
                statement.Report(characterPosition, OperandMessages.NotAscii(character));
                reported = true;
            }
        }

        scanner.Index++;
        return pool.AddString(text, position);
    }

    private Term ReadNumber(ref LineScanner scanner, int radix)
    {
        int position = scanner.Position;
        int first = scanner.Index;
        ReadOnlySpan<byte> word = scanner.Take(X8Vocabulary.WordCharacters);
        int prefix = vocabulary.IsExtended && word is [(byte)'0', (byte)'x' or (byte)'X', _, ..] ? 2 : 0;
        word = word[prefix..];
        radix = prefix > 0 ? 16 : radix;
        Digits digits = Digits.Read(word, radix);
        bool fits = digits is { Overflows: false, Value: <= ushort.MaxValue };
        if (digits.FirstBad >= 0)
        {
            string? hint = X8Hints.ForConstant(scanner.TextFrom(first), radix);
            Message badDigit = OperandMessages.DigitOutsideRadix((char)word[digits.FirstBad], radix, hint);
            statement.Report(position + prefix + digits.FirstBad, badDigit);
            return new Term(fits ? TermKind.SuspectNumber : TermKind.Invalid, position, (ushort)digits.Value);
        }

        return fits
            ? new Term(TermKind.Number, position, (int)digits.Value)
            : Invalid(position, OperandMessages.ConstantTooLarge(scanner.TextFrom(first), 16));
    }

    private Term ReadSymbol(ref LineScanner scanner)
    {
        int position = scanner.Position;
        ReadOnlySpan<byte> word = scanner.Take(X8Vocabulary.NameCharacters);
        X8Operator? reserved = vocabulary.FindOperator(word);
        return reserved is not null
            ? Invalid(position, X8Messages.OperatorInOperand(reserved.Name, X8Hints.ForHexLookalike(reserved.Name, vocabulary.Radix)))
            : Term.Symbol(vocabulary.Global(word), position);
    }

    private Term ReadLocation(ref LineScanner scanner)
    {
        int position = scanner.Position;
        int first = scanner.Index;
        scanner.Index++;
        scanner.Take(X8Vocabulary.WordCharacters);
        X8Operator? pseudoOp = vocabulary.FindOperator(scanner.Line[first..scanner.Index]);
        if (pseudoOp is not null)
        {
            return Invalid(position, X8Messages.OperatorInOperand(pseudoOp.Name, hint: null));
        }

        scanner.Index = first + 1;
        return new Term(TermKind.Location, position);
    }

    private Term ReadCharacter(ref LineScanner scanner)
    {
        int position = scanner.Position;
        byte quote = scanner.Current;
        scanner.Index++;
        if (scanner.AtEnd)
        {
            return Invalid(position, OperandMessages.CharacterMissing());
        }

        Rune character = scanner.TakeCharacter();
        bool isClosed = scanner.Accept((char)quote);
        int rest = isClosed || EndsTerm(scanner) ? -1 : scanner.Rest.IndexOf(quote);
        if (rest >= 0)
        {
            scanner.Index += rest + 1;
            return Invalid(position, X8Messages.LongCharacterConstant() with { KnownLength = scanner.Position - position });
        }

        return character.IsAscii
            ? new Term(TermKind.Number, position, character.Value | eighthBit)
            : Invalid(position + 1, OperandMessages.NotAscii(character));
    }

    private bool EndsTerm(LineScanner scanner)
    {
        scanner.SkipBlanks();
        return scanner.AtEndOrComment || (vocabulary.IsExtended ? ",]*/&!+-%<>=~"u8 : ",]*/&!+-"u8).Contains(scanner.Current);
    }

    private Term Invalid(int position, Message message)
    {
        statement.Report(position, message);
        return new Term(TermKind.Invalid, position);
    }
}
