using Xf8.Diagnostics.Catalogue;
using Xf8.Processors.F8;

namespace Xf8.Reference;

/// <summary>One way to write an instruction, as the opcode table has it. No interrupt follows one that is privileged.</summary>
internal sealed record InstructionForm(string Syntax, string Bytes, string Clocks, bool IsPrivileged)
{
    public static InstructionForm Of(OpcodeRow row)
    {
        string opcode = row.Count == 1 ? $"{row.Opcode:X2}" : $"{row.Opcode - row.FirstField:X2}+{NameOf(row.Field, row)}";
        string syntax = SyntaxOf(row.Mnemonic, row, row.First, row.Second);
        bool hasRange = row.Count > 1 && row.Field != OperandKind.Scratchpad;
        string range = hasRange ? $", {NameOf(row.Field, row)} = {row.FirstField:X}-{row.FirstField + row.Count - 1:X}" : "";
        return new InstructionForm(syntax, opcode + TrailerOf(row) + range, ClocksOf(row), row.Privileged);
    }

    public static InstructionForm OfAlias(string mnemonic, byte opcode)
    {
        OpcodeRow row = OpcodeTable.RowOf(opcode)!;
        bool isAlwaysTaken = new Decoded(0, opcode, row, 0).IsTaken == true;
        string clocks = isAlwaysTaken ? Phrase.Decimal(row.Clocks) : ClocksOf(row);
        return new InstructionForm(SyntaxOf(mnemonic, row, row.Trailer), $"{opcode:X2}{TrailerOf(row)}", clocks, row.Privileged);
    }

    private static string SyntaxOf(string mnemonic, OpcodeRow row, params OperandKind[] operands) =>
        $"{mnemonic} {string.Join(',', operands.Where(kind => kind != OperandKind.None).Select(kind => NameOf(kind, row)))}".TrimEnd();

    private static string ClocksOf(OpcodeRow row) =>
        Phrase.Decimal(row.Clocks) + (row.ClocksNotTaken == 0 ? "" : $", or {Phrase.Decimal(row.ClocksNotTaken)} if not taken");

    private static string TrailerOf(OpcodeRow row) => row.Trailer switch
    {
        OperandKind.None => "",
        OperandKind.Address => " high low",
        OperandKind.Displacement => " distance",
        _ => " " + NameOf(row.Trailer, row),
    };

    private static string NameOf(OperandKind kind, OpcodeRow row) => kind switch
    {
        OperandKind.Scratchpad => "r",
        OperandKind.ShiftCount => Phrase.Decimal(row.FirstField),
        OperandKind.FlagMask => "mask",
        OperandKind.OctalDigit or OperandKind.Nibble or OperandKind.ShortPort => "n",
        OperandKind.Immediate => "byte",
        OperandKind.Port => "port",
        OperandKind.Displacement => "near",
        OperandKind.Address => "address",
        _ => F8Processor.NameOf(kind)!,
    };
}
