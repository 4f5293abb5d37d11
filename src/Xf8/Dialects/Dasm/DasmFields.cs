using Xf8.Text;

namespace Xf8.Dialects.Dasm;

/// <summary>The label and the operator of a line, as ranges of it.</summary>
internal readonly record struct DasmFields(Range Label, Range Operator, bool HasColon)
{
    private static readonly CharacterClass InLabel = CharacterClass.AllBut(" \t;:=");
    private static readonly CharacterClass InOperator = CharacterClass.AllBut(" \t;");

    public bool HasLabel => Label.End.Value > Label.Start.Value;

    /// <summary>Leaves the scanner at the operands.</summary>
    public static DasmFields Take(ref LineScanner scanner)
    {
        while (scanner.Current == DasmText.BlankedComment)
        {
            scanner.Index++;
        }

        bool startsWithLabel = !scanner.AtBlank;
        scanner.SkipBlanks();
        if (scanner.Current is (byte)'^' or (byte)'#')
        {
            startsWithLabel = scanner.Current == '^';
            scanner.Index++;
            scanner.SkipBlanks();
        }

        Range label = startsWithLabel ? scanner.TakeWord(InLabel) : default;
        bool hasColon = startsWithLabel && scanner.Accept(':');
        scanner.SkipBlanks();
        Range word = scanner.Accept('=') ? (scanner.Index - 1)..scanner.Index : scanner.TakeWord(InOperator);
        scanner.SkipBlanks();
        return new DasmFields(label, word, hasColon);
    }

    /// <summary>An operator's name, without the dot that may come before it or the size that may follow it.</summary>
    public static ReadOnlySpan<byte> NameIn(ReadOnlySpan<byte> field, out ReadOnlySpan<byte> size)
    {
        field = field is [(byte)'.', ..] ? field[1..] : field;
        int dot = field.IndexOf((byte)'.');
        size = dot < 0 ? default : field[(dot + 1)..];
        return dot < 0 ? field : field[..dot];
    }
}
