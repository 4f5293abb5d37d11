using System.Diagnostics;
using Xf8.Diagnostics;
using Xf8.Expressions;
using Xf8.Processors;

namespace Xf8.Assembling.Operations;

/// <summary>
/// An instruction with only registers and plain numbers for operands. Most are, and each is encoded just once. Without this and the
/// cache of lines that builds on it, the benchmark's 64 KB of plain lines take 57% more instructions.
/// </summary>
internal sealed class FixedInstruction(Mnemonic mnemonic) : Operation, IReporter
{
    private readonly int size = mnemonic.Size;
    private bool isFaulty;

    /// <summary>The bytes, the first one lowest. Null if an operand needs working out, or deserves a message.</summary>
    public int? Encode(ReadOnlySpan<Term> operands)
    {
        Debug.Assert(size <= sizeof(int), "a statement keeps the bytes in one integer");
        Span<Argument> arguments = [default, default];
        for (int i = 0; i < operands.Length; i++)
        {
            // A larger number is negative in some dialects.
            if (operands[i].Kind is not (TermKind.Number or TermKind.Register) || (uint)operands[i].Data > short.MaxValue)
            {
                return null;
            }

            arguments[i] = new Argument(new Value(operands[i].Data), operands[i].Position, operands[i].Kind == TermKind.Register);
        }

        Span<byte> code = [0, 0, 0, 0];
        isFaulty = false;
        mnemonic.Encode(arguments[..operands.Length], address: 0, code[..size], this);
        int encoding = 0;
        for (int i = 0; i < size; i++)
        {
            encoding |= code[i] << (8 * i);
        }

        return isFaulty ? null : encoding;
    }

    public override void Run(Engine engine, in Statement statement)
    {
        Span<byte> code = engine.Emitter.Emit(size, statement.OperatorPosition);
        for (int i = 0; i < code.Length; i++)
        {
            code[i] = (byte)(statement.Encoding >> (8 * i));
        }

        engine.Outcome = (LineKind.Instruction, 0);
    }

    void IReporter.Report(int position, Message message) => isFaulty = true;
}
