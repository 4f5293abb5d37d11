using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>The label and the operator of a line, as ranges of it.</summary>
internal readonly record struct AsFields(Range Label, Range Operator, bool HasColon)
{
    private static readonly CharacterClass InWord = CharacterClass.AllBut(" \t;:=\"'({");

    /// <summary>Leaves the scanner at the operands. A label starts in column 1 or ends with a colon.</summary>
    public static AsFields Take(ref LineScanner scanner)
    {
        bool isIndented = scanner.AtBlank;
        scanner.SkipBlanks();
        Range label = TakeWord(ref scanner);
        bool hasColon = scanner.Current == ':' && scanner.Peek(1) != '=';
        scanner.Index += hasColon ? 1 : 0;
        scanner.SkipBlanks();
        bool isAssignment = scanner.Current == '=' || scanner.Rest.StartsWith(":="u8);
        if (isIndented && !hasColon && !isAssignment && label.Start.Value < label.End.Value)
        {
            return new AsFields(default, label, HasColon: false);
        }

        int first = scanner.Index;
        scanner.Index += !isAssignment ? 0 : scanner.Current == ':' ? 2 : 1;
        Range word = isAssignment ? first..scanner.Index : TakeWord(ref scanner);
        if (scanner.Index == first)
        {
            scanner.TakeField();
            word = first..scanner.Index;
        }

        scanner.SkipBlanks();
        return new AsFields(label, word, hasColon);
    }

    /// <summary>An expression in braces belongs to the word, whatever it holds.</summary>
    private static Range TakeWord(ref LineScanner scanner)
    {
        int first = scanner.Index;
        scanner.TakeWord(InWord);
        while (scanner.Current == '{')
        {
            int length = AsText.BracedLength(scanner.Rest);
            if (length == 0)
            {
                scanner.TakeField();
                break;
            }

            scanner.Index += length;
            scanner.TakeWord(InWord);
        }

        return first..scanner.Index;
    }
}
