using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Expressions;
using Xf8.Processors;

namespace Xf8.Dialects.X8;

/// <summary>An instruction whose operand may select S, I or D by another way than that name.</summary>
internal sealed class ScratchpadInstruction(Mnemonic mnemonic, IndirectNames indirect) : Operation
{
    private readonly Instruction instruction = new(mnemonic);

    public override void Run(Engine engine, in Statement statement)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        Span<Argument> arguments = [default, default];
        arguments = arguments[..operands.Length];
        indirect.Hold();
        instruction.Run(engine, statement, arguments);
        int index = mnemonic.FindScratchpad(arguments);
        if (index >= 0 && arguments[index].Value.IsSound)
        {
            indirect.EndInstruction(engine, operands[index], arguments[index].Number);
        }
        else
        {
            indirect.Release();
        }
    }
}
