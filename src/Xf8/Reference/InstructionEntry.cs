using System.Text;
using Xf8.Processors.F8;

namespace Xf8.Reference;

/// <summary>All that the reference says of a mnemonic. Its sentences are Markdown.</summary>
/// <param name="Mnemonic">In capitals.</param>
/// <param name="Title">What the mnemonic stands for.</param>
/// <param name="Description">Its effect.</param>
/// <param name="Trap">What a newcomer gets wrong.</param>
/// <param name="Example">Lines of X8 that run from address 0.</param>
/// <param name="Claim">Conditions, as a test has them, that hold after the example.</param>
internal sealed record InstructionEntry(
    string Mnemonic, string Title, string Description, string Trap, IReadOnlyList<string> Example, string Claim)
{
    public const string KeepsFlags = "None changes.";
    public const string ArithmeticFlags = "Zero, positive, carry and overflow follow the result.";
    public const string LogicalFlags = "Zero and positive follow the result. Carry and overflow are cleared.";

    private const string Privileged = "no interrupt follows";
    private const string Scratchpad =
        "r is a register from 0 to 11, or the one that IS points at: `S`, `I` (which then steps IS up) or `D` (down).";

    public IReadOnlyList<InstructionForm> Forms => AliasOpcode is byte opcode
        ? [InstructionForm.OfAlias(Mnemonic, opcode)]
        : [.. Rows.Select(InstructionForm.Of)];

    public string Flags => Rows[0] switch
    {
        { Effect: Effect.Move } => "None changes, except that `LR W,J` loads them all, with the bit that enables interrupts.",
        { SetsFlags: false } => KeepsFlags,
        { Effect: Effect.Add or Effect.AddDecimal or Effect.Compare or Effect.Increment or Effect.AddCarry or Effect.Decrement } =>
            ArithmeticFlags,
        _ => LogicalFlags,
    };

    private byte? AliasOpcode =>
        OpcodeTable.Aliases.Where(alias => alias.Mnemonic == Mnemonic).Select(alias => (byte?)alias.Opcode).FirstOrDefault();

    private List<OpcodeRow> Rows =>
        AliasOpcode is byte opcode ? [OpcodeTable.RowOf(opcode)!] : [.. OpcodeTable.Rows.Where(row => row.Mnemonic == Mnemonic)];

    private string FullDescription =>
        Rows.Exists(row => row.Field == OperandKind.Scratchpad) ? $"{Description} {Scratchpad}" : Description;

    private IEnumerable<string> ExampleLines => Example.Append($"; now {Claim}");

    /// <summary>For the manual and for an editor's hover.</summary>
    public string ToMarkdown() =>
        $"**{Mnemonic}: {Title}.** {FullDescription}\n\n| Form | Bytes | Clocks |\n|---|---|---|\n"
        + string.Concat(Forms.Select(form => $"| `{form.Syntax}` | `{form.Bytes}` | {ClocksOf(form)} |\n"))
        + $"\n**Flags:** {Flags}\n\n**Trap:** {Trap}\n\n```x8\n{string.Join('\n', ExampleLines)}\n```\n";

    public string ToText()
    {
        List<string[]> table =
            [["Form", "Bytes", "Clocks"], .. Forms.Select(form => new[] { form.Syntax, form.Bytes, ClocksOf(form) })];
        int syntaxWidth = table.Max(row => row[0].Length);
        int bytesWidth = table.Max(row => row[1].Length);
        StringBuilder text = new($"{Mnemonic}: {Title}\n\n{ReferenceText.Paragraph("", FullDescription)}\n");
        foreach (string[] row in table)
        {
            text.AppendJoin("   ", "  " + row[0].PadRight(syntaxWidth), row[1].PadRight(bytesWidth), row[2]).Append('\n');
        }

        text.Append('\n').Append(ReferenceText.Paragraph("Flags: ", Flags)).Append(ReferenceText.Paragraph("Trap:  ", Trap));
        text.Append("\nExample, in X8, where numbers are hexadecimal:\n");
        return text.AppendJoin("", ExampleLines.Select(line => $"  {line}\n")).ToString();
    }

    private static string ClocksOf(InstructionForm form) => form.IsPrivileged ? $"{form.Clocks}; {Privileged}" : form.Clocks;
}
