using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Dialects.X8;

/// <summary>.DINST. If the instruction is in error the new name still exists, so that its uses raise nothing more.</summary>
internal sealed class NameInstruction : Operation
{
    private readonly X8Vocabulary vocabulary;
    private readonly X8Operator? instruction;

    public NameInstruction(X8Vocabulary vocabulary, X8Operator? instruction)
    {
        this.vocabulary = vocabulary;
        this.instruction = instruction;
        DefinesLabel = true;
    }

    public override void Run(Engine engine, in Statement statement)
    {
        if (!statement.Label.Exists)
        {
            return;
        }

        Symbol symbol = engine.Symbols[statement.Label];
        string name = engine.Symbols.NameOf(symbol);
        if (symbol.Pass == engine.Pass)
        {
            engine.Report(statement.Start, SymbolMessages.AlreadyASymbol(name, symbol.Position));
            return;
        }

        X8Operator named = instruction is null
            ? new X8Operator(name, UnknownOperation.Instance, 0, 0, () => "") { Syntax = OperandSyntax.Ignored }
            : instruction with { Name = name };
        vocabulary.AddInstructionName(statement.Label, named, engine.Pass);
    }
}
