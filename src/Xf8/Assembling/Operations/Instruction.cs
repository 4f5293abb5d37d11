using System.Diagnostics;
using Xf8.Expressions;
using Xf8.Processors;

namespace Xf8.Assembling.Operations;

/// <summary>A machine instruction. The parser supplies exactly the operands that the mnemonic takes.</summary>
internal sealed class Instruction(Mnemonic mnemonic) : Operation
{
    /// <summary>What stands in for it when its operands are plain numbers, unless its bytes depend on its address.</summary>
    public FixedInstruction? Fixed { get; } = mnemonic.IsRelative ? null : new(mnemonic);

    public override void Run(Engine engine, in Statement statement) => Run(engine, statement, [default, default]);

    /// <summary>Leaves the values of the operands in <paramref name="arguments"/>.</summary>
    public void Run(Engine engine, in Statement statement, Span<Argument> arguments)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        Debug.Assert(operands.Length == mnemonic.OperandCount, "the parser supplies invalid operands for those that are missing");
        for (int i = 0; i < operands.Length; i++)
        {
            ref readonly Term operand = ref operands[i];
            arguments[i] = operand.Kind == TermKind.Register
                ? new Argument(new Value(operand.Data), operand.Position, IsRegister: true)
                : new Argument(engine.EvaluateSigned(operand), operand.Position);
        }

        int address = (int)engine.Location.Number;
        Span<byte> code = engine.Emitter.Emit(mnemonic.Size, statement.OperatorPosition);
        mnemonic.Encode(arguments[..operands.Length], address, code, engine.Reporter);
        engine.Outcome = (LineKind.Instruction, 0);
    }
}
