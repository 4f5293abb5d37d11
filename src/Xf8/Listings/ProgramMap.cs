using System.Globalization;
using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Listings;

/// <summary>Which addresses a program uses and leaves free, and its symbols in the order of their values.</summary>
internal static class ProgramMap
{
    public const string LabelMark = "label";

    /// <summary>Free ranges are those within the ROM, if its size is known; otherwise those of all memory.</summary>
    public static byte[] Write(AssembledProgram program, Section? rom)
    {
        var text = new StringBuilder("Memory\n");
        Section space = rom ?? new Section(0, MemoryImage.Size);
        int next = space.Address;
        int used = 0;
        int free = 0;
        foreach (Section range in program.Image.FilledRanges().Append(new Section(MemoryImage.Size, 0)))
        {
            free += Row(text, new Section(next, Math.Min(range.Address, space.End) - next), "free");
            used += Row(text, range, "used");
            next = Math.Max(next, range.End);
        }

        text.Append(CultureInfo.InvariantCulture, $"In all, {Phrase.Count(used, "byte")} used and {free} free\n\nSymbols\n");
        SymbolTable symbols = program.Symbols;
        IEnumerable<Symbol> byValue = symbols.UserSymbols
            .Where(symbol => symbol.Value is { IsKnown: true, IsString: false })
            .OrderBy(symbol => symbol.Value.Number)
            .ThenBy(symbols.NameOf, StringComparer.Ordinal);
        foreach (Symbol symbol in byValue)
        {
            long value = symbol.Value.Number;
            text.Append(
                CultureInfo.InvariantCulture,
                $"{DisplayText.Safe(symbols.NameOf(symbol)),-24} {(value < 0 ? "-" : "")}{Int128.Abs(value):X4}");
            text.Append(symbol.IsLabel ? $"  {LabelMark}\n" : "\n");
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static int Row(StringBuilder text, Section range, string use)
    {
        if (range.Length > 0)
        {
            text.Append(CultureInfo.InvariantCulture, $"{range}  {use}  {range.Length,5} byte{(range.Length == 1 ? "" : "s")}\n");
        }

        return Math.Max(range.Length, 0);
    }
}
