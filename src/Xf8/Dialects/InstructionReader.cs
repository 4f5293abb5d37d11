using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Dialects;

/// <summary>Reads the operands of an instruction where a register's name, standing alone, wins over a symbol of that name.</summary>
internal sealed class InstructionReader
{
    private static readonly CharacterClass RegisterCharacters = CharacterClass.AlphanumericAnd("()+-");

    private readonly KeywordTable<RegisterName> registers = new();
    private readonly KeywordTable<RegisterName> scratchpad = new();
    private readonly StatementBuilder statement;
    private readonly ExpressionReader expressions;

    public InstructionReader(Processor processor, StatementBuilder statement, ExpressionReader expressions)
    {
        this.statement = statement;
        this.expressions = expressions;
        foreach (RegisterName register in processor.Registers.Concat(processor.RegisterSynonyms))
        {
            registers.Set(register.Name, register);
        }

        foreach (RegisterName register in processor.ScratchpadNames)
        {
            scratchpad.Set(register.Name, register);
        }
    }

    /// <summary>An operand that the mnemonic has a default for may be left out.</summary>
    public bool TakesDefaults { get; init; }

    /// <summary>Reads the rest of the line, and gives the statement all its operands, invalid ones if need be.</summary>
    public void Read(ref LineScanner scanner, Mnemonic mnemonic)
    {
        if (TakesDefaults && scanner.AtEndOrComment && mnemonic.DefaultOperand is not null)
        {
            statement.AddOperand(new Term(TermKind.Number, scanner.Position, mnemonic.DefaultOperand.Value));
            return;
        }

        int earlierFaults = statement.FaultCount;
        for (int i = 0; i < mnemonic.OperandCount; i++)
        {
            bool isParted = i == 0 || scanner.Accept(',');
            scanner.SkipBlanks();
            bool isGiven = isParted && !scanner.AtEndOfOperand;
            if (!isGiven && statement.FaultCount == earlierFaults)
            {
                statement.Report(scanner.Position, OperandMessages.Missing(mnemonic.Name, mnemonic.Wanted));
            }

            statement.AddOperand(isGiven ? ReadOperand(ref scanner, mnemonic) : new Term(TermKind.Invalid, scanner.Position));
        }

        scanner.SkipBlanks();
        if (statement.FaultCount == earlierFaults)
        {
            expressions.SkipUnmarkedComment(ref scanner);
        }

        if (statement.FaultCount == earlierFaults && !scanner.AtEndOrComment)
        {
            statement.Report(
                scanner.Position, OperandMessages.Extra(mnemonic.Name, mnemonic.Wanted, looksLikeComment: scanner.Current != ','));
        }
    }

    private Term ReadOperand(ref LineScanner scanner, Mnemonic mnemonic)
    {
        if (mnemonic.TakesScratchpad && !scanner.AtDigit)
        {
            LineScanner ahead = scanner;
            ReadOnlySpan<byte> word = ahead.Take(RegisterCharacters);
            ahead.SkipBlanks();
            bool standsAlone = ahead.AtEndOfOperand || expressions.AtUnmarkedComment(ahead);
            RegisterName? named = standsAlone && mnemonic.TakesRegisters ? registers.Find(word) : null;
            RegisterName? register = named ?? (standsAlone ? scratchpad.Find(word) : null);
            if (register is not null)
            {
                var term = new Term(named is null ? TermKind.Number : TermKind.Register, scanner.Position, register.Number);
                scanner = ahead;
                return term;
            }
        }

        return expressions.Read(ref scanner);
    }
}
