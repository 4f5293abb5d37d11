using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Processors.F8;

/// <summary>LR, whose opcode depends on the pair of registers.</summary>
internal sealed class MoveMnemonic : Mnemonic
{
    private const int Kinds = (int)OperandKind.Scratchpad + 1;
    private const int NumberOfJ = 9;

    private readonly List<OpcodeRow> rows;
    private readonly OpcodeRow?[] byPair = new OpcodeRow?[Kinds * Kinds];

    public MoveMnemonic(List<OpcodeRow> rows)
        : base(rows[0].Mnemonic, size: 1, operandCount: 2)
    {
        this.rows = rows;
        TakesRegisters = true;
        TakesScratchpad = true;
        foreach (OpcodeRow row in rows)
        {
            byPair[((int)row.First * Kinds) + (int)row.Second] = row;
        }
    }

    public override string Wanted => "a destination register, a comma and a source register";

    public override void Encode(ReadOnlySpan<Argument> arguments, int address, Span<byte> code, IReporter reporter)
    {
        ref readonly Argument destination = ref arguments[0];
        ref readonly Argument source = ref arguments[1];
        OperandKind to = KindOf(destination, source);
        OpcodeRow? row = RowOf(to, KindOf(source, destination));
        if (row is null)
        {
            code[0] = 0;
            if (destination.Value.IsSound && source.Value.IsSound)
            {
                reporter.Report(
                    destination.Position, ValueMessages.NoSuchMove(Describe(destination), Describe(source), SourcesOf(to)));
            }
        }
        else
        {
            long field = row.Count == 1 ? 0 : Scratchpad(to == OperandKind.Scratchpad ? destination : source, row, reporter);
            code[0] = (byte)(row.Opcode + field);
        }
    }

    public override int FindScratchpad(ReadOnlySpan<Argument> arguments)
    {
        OperandKind to = KindOf(arguments[0], arguments[1]);
        OpcodeRow? row = RowOf(to, KindOf(arguments[1], arguments[0]));
        if (row is not { Count: > 1 })
        {
            return -1;
        }

        int index = to == OperandKind.Scratchpad ? 0 : 1;
        return !arguments[index].IsRegister && (ulong)arguments[index].Number < (ulong)row.Count ? index : -1;
    }

    /// <summary>J and 9 are one register. It goes by its name beside W, and by its number elsewhere.</summary>
    private static OperandKind KindOf(in Argument argument, in Argument other)
    {
        OperandKind kind = argument.IsRegister ? (OperandKind)argument.Number : OperandKind.Scratchpad;
        bool isJ = kind == OperandKind.J || (kind == OperandKind.Scratchpad && argument.Number == NumberOfJ);
        return !isJ ? kind : other is { IsRegister: true, Number: (int)OperandKind.W } ? OperandKind.J : OperandKind.Scratchpad;
    }

    private static long Scratchpad(in Argument argument, OpcodeRow row, IReporter reporter)
    {
        long number = argument.IsRegister ? NumberOfJ : argument.Number;
        if ((ulong)number < (ulong)row.Count)
        {
            return number;
        }

        if (argument.Value.IsSound)
        {
            reporter.Report(argument.Position, ValueMessages.NoSuchScratchpad(number));
        }

        return 0;
    }

    private static string Describe(in Argument argument) =>
        argument.IsRegister ? Describe((OperandKind)argument.Number) : $"register {Phrase.Number(argument.Number)}";

    private static string Describe(OperandKind kind) => F8Processor.NameOf(kind) ?? "a scratchpad register";

    private OpcodeRow? RowOf(OperandKind to, OperandKind from) => byPair[((int)to * Kinds) + (int)from];

    private string SourcesOf(OperandKind destination) =>
        $"{Describe(destination)} can be loaded from "
        + Phrase.OneOf([.. rows.Where(row => row.First == destination).Select(row => Describe(row.Second))]);
}
