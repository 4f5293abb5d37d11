using Xf8.Assembling;
using Xf8.Expressions;
using Xf8.Images;

namespace Xf8.Dialects.Dasm;

/// <summary>dasm's symbol file, which debuggers read.</summary>
internal static class DasmSymbolFile
{
    private const int NameColumns = 24;

    public static byte[] Write(AssembledProgram program, bool byValue)
    {
        var entries = new Entry[program.Symbols.All.Count];
        for (int i = 0; i < entries.Length; i++)
        {
            Symbol symbol = program.Symbols.All[i];
            byte[] name = NameOf(symbol, program.Symbols.SpellingOf(symbol));
            entries[i] = new Entry(symbol, name, ((long)Checksum(name) << 32) - i);
        }

        Array.Sort(entries, (first, second) =>
        {
            int order = byValue
                ? ((int)first.Symbol.Value.Number).CompareTo((int)second.Symbol.Value.Number)
                : CompareNames(first.Name, second.Name);
            return order != 0 ? order : first.Rank.CompareTo(second.Rank);
        });

        var output = new ByteBuffer((entries.Length + 2) * 50);
        output.Write(byValue ? "--- Symbol List (sorted by address)\n"u8 : "--- Symbol List (sorted by symbol)\n"u8);
        foreach (Entry entry in entries)
        {
            Write(output, entry, program.Terms);
        }

        output.Write("--- End of Symbol List.\n"u8);
        return output.Written.ToArray();
    }

    private static void Write(ByteBuffer output, Entry entry, TermPool terms)
    {
        Symbol symbol = entry.Symbol;
        Value value = entry.Symbol.Value;
        bool isFormula = symbol.Formula is not null;
        output.Write(entry.Name);
        output.WriteSpaces(Math.Max(NameColumns - entry.Name.Length, 0) + 1);
        output.WriteHex(value.Number, 4, lowerCase: true);
        output.Write(value.IsKnown ? "      "u8 : " ???? "u8);
        output.Write(value.IsString ? "str "u8 : "    "u8);
        output.Write(isFormula ? "eqm ( S)"u8 : symbol.IsReferenced ? "    (R )"u8 : "        "u8);
        if (value.IsString)
        {
            output.Write(" \""u8);
            output.Write(terms.String(value.Text));
            output.Write("\""u8);
        }

        output.Write("\n"u8);
    }

    private static byte[] NameOf(Symbol symbol, ReadOnlySpan<byte> spelling) => symbol.Name.Scope switch
    {
        NameScope.Global => spelling.ToArray(),
        NameScope.Routine => [.. DasmText.Decimal(symbol.Scope), .. spelling],
        _ => [.. DasmText.Decimal(symbol.Scope), (byte)'$', .. spelling],
    };

    private static int CompareNames(byte[] first, byte[] second)
    {
        for (int i = 0; i < first.Length && i < second.Length; i++)
        {
            int order = Lower(first[i]) - Lower(second[i]);
            if (order != 0)
            {
                return order;
            }
        }

        return first.Length - second.Length;

        static int Lower(byte character) => char.IsAsciiLetterUpper((char)character) ? character | 0x20 : character;
    }

    /// <summary>
    /// Symbols that sort alike come out of dasm in the order of twelve bits of Fletcher's checksum, the newest first.
    /// </summary>
    private static int Checksum(byte[] name)
    {
        int sum = 0;
        int sumOfSums = 0;
        foreach (byte character in name)
        {
            sum += character;
            sumOfSums += sum;
        }

        return ((sum & 0xF) << 8) | (sumOfSums & 0xFF);
    }

    private readonly record struct Entry(Symbol Symbol, byte[] Name, long Rank);
}
