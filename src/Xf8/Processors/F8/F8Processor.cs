using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Images;

namespace Xf8.Processors.F8;

/// <summary>The Fairchild F8, in its 3850 and 3870 forms.</summary>
internal sealed class F8Processor : Processor
{
    public static readonly F8Processor Instance = new();

    private F8Processor()
    {
    }

    public override string Name => "F8";

    public override IReadOnlyList<Mnemonic> Mnemonics { get; } = BuildMnemonics();

    public override IReadOnlyList<RegisterName> Registers { get; } =
    [
        new("A", (int)OperandKind.A),
        new("DC", (int)OperandKind.DC),
        new("H", (int)OperandKind.H),
        new("IS", (int)OperandKind.IS),
        new("J", (int)OperandKind.J),
        new("K", (int)OperandKind.K),
        new("KL", (int)OperandKind.KL),
        new("KU", (int)OperandKind.KU),
        new("P", (int)OperandKind.P),
        new("P0", (int)OperandKind.P0),
        new("Q", (int)OperandKind.Q),
        new("QL", (int)OperandKind.QL),
        new("QU", (int)OperandKind.QU),
        new("W", (int)OperandKind.W),
    ];

    public override IReadOnlyList<RegisterName> RegisterSynonyms =>
        [new("DC0", (int)OperandKind.DC), new("PC0", (int)OperandKind.P0), new("PC1", (int)OperandKind.P)];

    public override IReadOnlyList<RegisterName> ScratchpadNames =>
    [
        new("J", 9), new("HU", 10), new("HL", 11),
        new("S", 0xC), new("I", 0xD), new("D", 0xE), new("(IS)", 0xC), new("(IS)+", 0xD), new("(IS)-", 0xE),
    ];

    public override IReadOnlyList<(string Name, int Value)> PredefinedSymbols { get; } = [("S", 0xC), ("I", 0xD), ("D", 0xE)];

    public override IReadOnlyList<(char Letter, UnaryFunction Function)> Operators { get; } = [('T', TimerLoad)];

    public override ImageFormat DefaultFormat => ImageFormat.Formulator;

    public override string? MnemonicFor(string word) => word switch
    {
        "CALL" or "JSR" => "PI",
        "RET" or "RTS" => "POP",
        "BEQ" or "JZ" => "BZ",
        "BNE" or "JNZ" => "BNZ",
        "BRA" or "JR" => "BR",
        "MOV" or "LD" => "LR",
        "DEC" => "DS",
        _ => null,
    };

    public override string? RegisterFor(string word) => word switch
    {
        "DC0" => "DC",
        "PC0" or "PO" => "P0",
        "PC1" or "P1" => "P",
        "ISAR" => "IS",
        "HU" => "its number, ten",
        "HL" => "its number, eleven",
        ['R', >= '0' and <= '9'] or "R10" or "R11" => "its number alone",
        _ => null,
    };

    public override string ClocksOf(ReadOnlySpan<byte> instruction)
    {
        Decoded? found = Decoded.From(instruction, 0);
        if (found is null)
        {
            return "";
        }

        Decoded decoded = found.Value;
        OpcodeRow row = decoded.Row;
        return decoded is { IsBranch: true, IsTaken: null }
            ? $"{row.Clocks}/{row.ClocksNotTaken}"
            : $"{(decoded.IsTaken == false ? row.ClocksNotTaken : row.Clocks)}";
    }

    public static string? NameOf(OperandKind register)
    {
        for (int i = 0; i < Instance.Registers.Count; i++)
        {
            if (Instance.Registers[i].Number == (int)register)
            {
                return Instance.Registers[i].Name;
            }
        }

        return null;
    }

    private static long TimerLoad(long counts, out Message? fault)
    {
        fault = counts is >= 0 and <= PolynomialTimer.LongestCount
            ? null
            : ValueMessages.TimerCountTooLarge(counts, PolynomialTimer.LongestCount);
        return fault is null ? PolynomialTimer.LoadFor((int)counts) : 0;
    }

    private static List<Mnemonic> BuildMnemonics()
    {
        Dictionary<string, List<OpcodeRow>> rowsByName = [];
        foreach (OpcodeRow row in OpcodeTable.Rows)
        {
            rowsByName.TryAdd(row.Mnemonic, []);
            rowsByName[row.Mnemonic].Add(row);
        }

        List<Mnemonic> mnemonics = [];
        foreach ((string name, List<OpcodeRow> rows) in rowsByName)
        {
            mnemonics.Add(name == "LR"
                ? new MoveMnemonic(rows)
                : new PlainMnemonic(name, rows) { TakesScratchpad = rows[0].Field == OperandKind.Scratchpad });
        }

        foreach ((string name, byte opcode) in OpcodeTable.Aliases)
        {
            OpcodeRow row = OpcodeTable.RowOf(opcode)!;
            mnemonics.Add(new PlainMnemonic(name, [new OpcodeRow(opcode, name, row.Effect, row.Clocks, row.Trailer)]));
        }

        return mnemonics;
    }
}
