using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>Reads strings, with their escapes and the formulas within them.</summary>
internal sealed class AsStrings(AsDialect dialect, Engine engine, StatementBuilder statement)
{
    private static readonly CharacterClass DecimalDigits = CharacterClass.Of("0123456789");
    private static readonly CharacterClass HexDigits = CharacterClass.Of("0123456789ABCDEFabcdef");

    /// <summary>The radix in which a formula's number is written into a string.</summary>
    public int OutputRadix { get; set; }

    /// <summary>A fault is reported, and gives an invalid term.</summary>
    public Term Read(ref LineScanner scanner)
    {
        int position = scanner.Position;
        int earlierFaults = statement.FaultCount;

        // After a letter, libasm doubles a quote as Fairchild did, and knows no escapes.
        bool hasLetter = scanner.AtLetter;
        scanner.Index += hasLetter ? 1 : 0;
        byte quote = scanner.Current;
        bool doublesQuotes = hasLetter || scanner.Rest.StartsWith("''''"u8);
        int length = doublesQuotes ? QuotedText.Length(scanner.Rest) : AsText.ClosedLength(scanner.Rest) ?? 0;
        if (length < 2)
        {
            statement.Report(scanner.Position, OperandMessages.UnclosedString((char)quote, scanner.Rest));
            scanner.Index = scanner.Line.Length;
            return new Term(TermKind.Invalid, position);
        }

        var inner = new LineScanner(scanner.Rest[1..(length - 1)], scanner.Position + 1);
        Term term = doublesQuotes
            ? dialect.Terms.AddString(dialect.AsSaved(QuotedText.Content(scanner.Rest[..length]), position), position)
            : ReadContent(ref inner, position, isSingleQuoted: quote == '\'');
        scanner.Index += length;
        if (statement.FaultCount > earlierFaults)
        {
            return new Term(TermKind.Invalid, position);
        }

        if (hasLetter && dialect.Terms.String(term.Data).Length == 1)
        {
            return Character(dialect.Terms.String(term.Data)[0], position);
        }

        return term.Kind == TermKind.String && quote == '\'' ? term with { Kind = TermKind.Characters } : term;
    }

    /// <summary>A number: the code that a character has where the term is evaluated.</summary>
    public Term Character(byte character, int position) =>
        dialect.Terms.AddCall(new Function(0, (_, _, _) => dialect.CharacterSets.Translate(character, position)), position);

    /// <summary>A value as it reads within a string.</summary>
    public ReadOnlySpan<byte> Show(Value value)
    {
        if (value.IsString)
        {
            return dialect.Terms.String(value.Text);
        }

        List<byte> digits = [];
        for (ulong rest = (ulong)value.Number; rest > 0 || digits.Count == 0; rest /= (uint)OutputRadix)
        {
            digits.Insert(0, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"u8[(int)(rest % (uint)OutputRadix)]);
        }

        return digits.ToArray();
    }

    private Term ReadContent(ref LineScanner scanner, int position, bool isSingleQuoted)
    {
        var text = new ByteBuffer();
        List<(byte[] Before, Term Value)> formulas = [];
        while (!scanner.AtEnd)
        {
            int escape = scanner.Rest.IndexOf((byte)'\\');
            int plain = escape >= 0 ? escape : scanner.Rest.Length;
            text.Write(dialect.AsSaved(scanner.Rest[..plain], position));
            scanner.Index += plain;
            int end = scanner.Peek(1) == '{' ? scanner.Rest.IndexOf((byte)'}') : -1;
            if (end > 0)
            {
                var formula = new LineScanner(scanner.Rest[2..end], scanner.Position + 2);
                formulas.Add((text.Written.ToArray(), dialect.ReadNested(ref formula)));
                text.Clear();
                scanner.Index += end + 1;
            }
            else if (!scanner.AtEnd)
            {
                text.Write([ReadEscape(ref scanner)]);
            }
        }

        byte[] tail = text.Written.ToArray();
        if (formulas.Count == 0)
        {
            return dialect.Terms.AddString(tail, position);
        }

        var function = new Function(0, (_, _, _) => Interpolate(formulas, tail, position) with { IsSingleQuoted = isSingleQuoted });
        return dialect.Terms.AddCall(function, position);
    }

    private static int ByteOf(ReadOnlySpan<byte> digits, int radix)
    {
        var number = Digits.Read(digits, radix);
        return number is { FirstBad: < 0, Value: <= byte.MaxValue } ? (int)number.Value : -1;
    }

    private byte ReadEscape(ref LineScanner scanner)
    {
        int position = scanner.Position;
        int first = scanner.Index;
        bool isHex = scanner.Peek(1) is (byte)'x' or (byte)'X';
        scanner.Index += isHex ? 2 : 1;
        int radix = isHex ? 16 : scanner.Current == '0' ? 8 : 10;
        var field = new LineScanner(scanner.Rest[..Math.Min(scanner.Rest.Length, isHex ? 2 : radix == 8 ? 4 : 3)], 0);
        ReadOnlySpan<byte> digits = field.Take(isHex ? HexDigits : DecimalDigits);
        scanner.Index += digits.Length;
        int value = !digits.IsEmpty ? ByteOf(digits, radix)
            : isHex ? -1
            : Rune.ToLowerInvariant(scanner.TakeCharacter()).Value switch
            {
                'a' => '\a',
                'b' => '\b',
                'e' => '\e',
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                '\\' => '\\',
                '\'' or 'h' => '\'',
                '"' or 'i' => '"',
                _ => -1,
            };
        if (value < 0)
        {
            statement.Report(position, AsMessages.BadEscape(scanner.TextFrom(first)));
        }

        return (byte)value;
    }

    private Value Interpolate(List<(byte[] Before, Term Value)> formulas, byte[] tail, int position)
    {
        var text = new ByteBuffer();
        ValueFlags flags = ValueFlags.None;
        foreach ((byte[] before, Term term) in formulas)
        {
            Value value = engine.EvaluateWithin(new Formula(term, []), default, position);
            flags |= value.Flags;
            text.Write(before);
            text.Write(Show(value));
            dialect.Terms.CheckStringSize(text.Length);
        }

        text.Write(tail);
        return dialect.Terms.StringValue(text.Written) with { Flags = flags };
    }
}
