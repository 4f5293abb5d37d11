using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>Reads machine instructions. Where LR has no move between A and a register, that register's name may be a symbol.</summary>
internal sealed class AsInstructions(AsDialect dialect, Engine engine, StatementBuilder statement, AsExpressionReader expressions)
{
    private readonly InstructionReader reader = new(dialect.Processor, statement, expressions) { TakesDefaults = true };

    public OperandParser Parser(Mnemonic mnemonic)
    {
        var instruction = new Instruction(mnemonic);
        return (ref scanner, _) =>
        {
            reader.Read(ref scanner, mnemonic);
            if (dialect.Structures.IsOpen)
            {
                statement.Report(statement.OperatorPosition, AsMessages.CodeInStructure());
            }

            return mnemonic.TakesRegisters && dialect.HasProcessorLine ? ResolveMove(instruction, scanner) : instruction;
        };
    }

    private static ReadOnlySpan<byte> WordAt(LineScanner scanner, int position)
    {
        scanner.Index += position - scanner.Position;
        return scanner.Take(AsText.NameCharacters);
    }

    private Operation ResolveMove(Instruction instruction, LineScanner scanner)
    {
        int count = statement.OperandCount;
        ReadOnlySpan<Term> operands = dialect.Terms.Operands(dialect.Terms.OperandCount - count, count);
        bool namesTwoRegisters = operands is [{ Kind: TermKind.Register }, { Kind: TermKind.Register }];
        if (!namesTwoRegisters || instruction.Fixed!.Encode(operands) is not null)
        {
            return instruction;
        }

        Term destination = operands[0];
        Term source = operands[1];
        bool loadsA = Ascii.EqualsIgnoreCase(WordAt(scanner, destination.Position), "a"u8);
        if (!loadsA && !Ascii.EqualsIgnoreCase(WordAt(scanner, source.Position), "a"u8))
        {
            return instruction;
        }

        // The statement holds both readings, since a later line may define the symbol.
        int position = loadsA ? source.Position : destination.Position;
        var symbol = Term.Symbol(dialect.NameOf(WordAt(scanner, position)), position);
        statement.AddOperand(loadsA ? destination : symbol);
        statement.AddOperand(loadsA ? symbol : source);
        return new Directive((in line) =>
        {
            bool isSymbol = dialect.Rule.Find(symbol.Name).IsDefined;
            if (!isSymbol)
            {
                dialect.Rule.NoteUnresolved(position);
            }

            dialect.NoteLaterForm();
            instruction.Run(engine, line with { FirstOperand = line.FirstOperand + (isSymbol ? 2 : 0), OperandCount = 2 });
        });
    }
}
