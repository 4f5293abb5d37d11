using Xf8.Dialects.X8;
using Xf8.Processors.F8;

namespace Xf8.Dialects;

/// <summary>An instruction in words.</summary>
internal static class InstructionText
{
    /// <summary>For a trace or a debugger, which show every program in one way.</summary>
    public static SourceStyle UsualStyle { get; } = new X8Style();

    public static (string Mnemonic, string Operands) Of(in Decoded instruction, SourceStyle style, Func<int, string> addressText)
    {
        OpcodeRow row = instruction.Row;
        string? alias = OpcodeTable.AliasOf(instruction.Opcode);
        string first = alias is null ? Operand(row.First, instruction, style, addressText) : "";
        string second = Operand(row.Second, instruction, style, addressText);
        return (Cased(alias ?? row.Mnemonic, style), first.Length == 0 || second.Length == 0 ? first + second : $"{first},{second}");
    }

    private static string Operand(OperandKind kind, in Decoded instruction, SourceStyle style, Func<int, string> addressText) =>
        kind switch
        {
            OperandKind.None => "",
            OperandKind.Scratchpad when instruction.Field >= 12 =>
                Cased(F8Processor.Instance.PredefinedSymbols[instruction.Field - 12].Name, style),
            < OperandKind.Scratchpad => Cased(F8Processor.NameOf(kind)!, style),
            < OperandKind.Immediate => style.Small(instruction.Field),
            OperandKind.Immediate or OperandKind.Port => style.Hex(instruction.Trailer, 2),
            _ => addressText(instruction.Target & 0xFFFF),
        };

    private static string Cased(string word, SourceStyle style) => style.IsModern ? word.ToLowerInvariant() : word;
}
