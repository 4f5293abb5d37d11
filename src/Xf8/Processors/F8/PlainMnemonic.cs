using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Processors.F8;

/// <summary>Every instruction but LR: perhaps a number that picks the opcode, then perhaps an operand that follows it.</summary>
internal sealed class PlainMnemonic(string name, IReadOnlyList<OpcodeRow> rows)
    : Mnemonic(name, rows[0].Size, (rows[0].Field == OperandKind.None ? 0 : 1) + (rows[0].Trailer == OperandKind.None ? 0 : 1))
{
    private readonly OpcodeRow[] rows = [.. rows];
    private readonly OperandKind fieldKind = rows[0].Field;
    private readonly OperandKind trailerKind = rows[0].Trailer;

    public override bool IsRelative => trailerKind == OperandKind.Displacement;

    public override int? DefaultOperand => fieldKind == OperandKind.ShiftCount ? rows[0].FirstField : null;

    public override string Wanted => (fieldKind, trailerKind) switch
    {
        (OperandKind.None, OperandKind.None) => "none",
        (OperandKind.None, OperandKind.Immediate) => "one byte value",
        (OperandKind.None, OperandKind.Port) => "one port number",
        (OperandKind.None, _) => "one address",
        (_, OperandKind.None) => FieldChoices,
        _ => $"{FieldChoices}, a comma and an address",
    };

    private string FieldChoices => fieldKind switch
    {
        OperandKind.Scratchpad => "one scratchpad register",
        OperandKind.ShiftCount => "a shift of 1 or 4",
        OperandKind.ShortPort => $"a port from 0 to {HighestField}",
        OperandKind.FlagMask => $"a flag mask from 0 to {HighestField}",
        _ => $"a number from 0 to {HighestField}",
    };

    private string HighestField => Phrase.Number(rows[^1].FirstField + rows[^1].Count - 1);

    public override void Encode(ReadOnlySpan<Argument> arguments, int address, Span<byte> code, IReporter reporter)
    {
        code[0] = fieldKind == OperandKind.None ? rows[0].Opcode : OpcodeFor(arguments[0], reporter);
        switch (trailerKind)
        {
            case OperandKind.Immediate:
                // Down to -256, so that the complement of any byte fits.
                code[1] = (byte)Fit(arguments[^1], "a byte operand", -0x100, 0xFF, reporter);
                break;
            case OperandKind.Port:
                code[1] = (byte)Fit(arguments[^1], "a port number", 0, 0xFF, reporter);
                break;
            case OperandKind.Address:
                long target = Fit(arguments[^1], "an address", short.MinValue, ushort.MaxValue, reporter);
                code[1] = (byte)(target >> 8);
                code[2] = (byte)target;
                break;
            case OperandKind.Displacement:
                code[1] = (byte)Displacement(arguments[^1], address + 1, reporter);
                break;
        }
    }

    public override int FindScratchpad(ReadOnlySpan<Argument> arguments) =>
        fieldKind == OperandKind.Scratchpad && (ulong)arguments[0].Number < (ulong)rows[0].Count ? 0 : -1;

    private byte OpcodeFor(in Argument argument, IReporter reporter)
    {
        foreach (OpcodeRow row in rows)
        {
            if ((ulong)(argument.Number - row.FirstField) < (ulong)row.Count)
            {
                return (byte)(row.Opcode + argument.Number - row.FirstField);
            }
        }

        if (argument.Value.IsSound)
        {
            reporter.Report(argument.Position, fieldKind == OperandKind.Scratchpad
                ? ValueMessages.NoSuchScratchpad(argument.Number)
                : ValueMessages.FieldOutOfRange(Name, argument.Number, FieldChoices, LongFormHint()));
        }

        return rows[0].Opcode;
    }

    private string? LongFormHint() => fieldKind switch
    {
        OperandKind.Nibble => "LI loads any byte",
        OperandKind.ShortPort => "IN and OUT reach every port",
        _ => null,
    };

    private static long Fit(in Argument argument, string place, int lowest, int highest, IReporter reporter) =>
        argument.Value.Fit(place, lowest, highest, argument.Position, reporter);

    private static int Displacement(in Argument target, int from, IReporter reporter)
    {
        if (!target.Value.IsKnown || Fit(target, "an address", short.MinValue, ushort.MaxValue, reporter) != target.Number)
        {
            return 0;
        }

        // The program counter wraps, so the two ends of memory are neighbours.
        int displacement = (short)(target.Number - from);
        if (displacement is >= sbyte.MinValue and <= sbyte.MaxValue)
        {
            return displacement;
        }

        if (target.Value.IsSound)
        {
            reporter.Report(target.Position, ValueMessages.BranchTooFar(displacement));
        }

        return 0;
    }
}
