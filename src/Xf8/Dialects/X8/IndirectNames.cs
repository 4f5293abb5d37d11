using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Processors;

namespace Xf8.Dialects.X8;

/// <summary>
/// To X8, S, I and D are only symbols for 0C, 0D and 0E. This warns where one of them stands for a number, and where a number stands
/// for one of them. A symbol that is defined as just such a name is another name for that register.
/// </summary>
internal sealed class IndirectNames(Processor processor)
{
    /// <summary>The predefined symbol that each stands for; null if its definition has had the warning.</summary>
    private readonly Dictionary<Symbol, Symbol?> aliases = [];
    private readonly HashSet<int> afterRadixIndicator = [];
    private bool isHolding;
    private Mention? held;

    /// <summary>A name from .REG that the operands in hand have read.</summary>
    private Symbol? declared;

    /// <summary>The predefined name for a register's number, if it has one.</summary>
    public string? NameOf(long number)
    {
        for (int i = 0; i < processor.PredefinedSymbols.Count; i++)
        {
            if (processor.PredefinedSymbols[i].Value == number)
            {
                return processor.PredefinedSymbols[i].Name;
            }
        }

        return null;
    }

    /// <summary>A radix indicator shows that the symbol at a position is meant as a number, even in place of a register.</summary>
    public void NoteRadixIndicator(int position) => afterRadixIndicator.Add(position);

    /// <summary>An operand reads a symbol.</summary>
    public void Read(Engine engine, Symbol symbol, int position)
    {
        if (symbol.IsRegister)
        {
            declared = symbol;
            return;
        }

        if (!symbol.IsPredefined && !aliases.ContainsKey(symbol))
        {
            return;
        }

        var mention = new Mention(symbol, symbol.IsPredefined ? symbol : aliases[symbol], position);
        if (!isHolding)
        {
            ReportAsNumber(engine, mention);
        }
        else if (held?.Register is null)
        {
            held = mention;
        }
    }

    /// <summary>Keeps the verdict on the next operands for <see cref="EndDefinition"/> or <see cref="EndInstruction"/>.</summary>
    public void Hold()
    {
        isHolding = true;
        held = null;
        declared = null;
    }

    public void EndDefinition(Engine engine, Name label, int position, in Term operand)
    {
        isHolding = false;
        if (!label.Exists || (held is null && aliases.Count == 0))
        {
            return;
        }

        Symbol defined = engine.Rule.FindAt(label, position);
        if (held is null)
        {
            aliases.Remove(defined);
        }
        else if (IsJustTheName(operand))
        {
            aliases[defined] = held.Value.Register;
        }
        else
        {
            ReportAsNumber(engine, held.Value);
            aliases[defined] = null;
        }
    }

    /// <summary>For an instruction that has an error, or that names no scratchpad register.</summary>
    public void Release() => isHolding = false;

    /// <summary>The operand has selected the scratchpad register of this number.</summary>
    public void EndInstruction(Engine engine, in Term operand, long number)
    {
        isHolding = false;
        if (held is not null)
        {
            if (!IsJustTheName(operand))
            {
                ReportAsNumber(engine, held.Value);
            }

            return;
        }

        string? name = NameOf(number);
        if (name is not null && declared is not null)
        {
            RelatedNote note = X8Messages.DefinedHere(engine.Symbols.NameOf(declared), declared.Position);
            engine.Report(operand.Position, ExtendMessages.RegisterOutOfReach(number) with { Note = note });
        }
        else if (name is not null)
        {
            Symbol? variable = operand.Kind == TermKind.Symbol ? engine.Rule.FindAt(operand.Name, operand.Position) : null;
            RelatedNote? note = variable is null ? null : X8Messages.DefinedHere(engine.Symbols.NameOf(variable), variable.Position);
            engine.Report(operand.Position, X8Messages.IndirectByNumber(number, name) with { Note = note });
        }
    }

    private bool IsJustTheName(in Term operand) => operand.Kind == TermKind.Symbol && !afterRadixIndicator.Contains(operand.Position);

    private static void ReportAsNumber(Engine engine, Mention mention)
    {
        Symbol? register = mention.Register;
        if (register is null)
        {
            return;
        }

        string name = engine.Symbols.NameOf(register).ToUpperInvariant();
        Message message = mention.Symbol == register
            ? X8Messages.PredefinedAsNumber(name, register.Value.Number)
            : X8Messages.AliasAsNumber(engine.Symbols.NameOf(mention.Symbol), mention.Symbol.Position, name, register.Value.Number);

        // Any message at step 0 would be taken for a fault of the command line, and end the run.
        ProgramPoint now = engine.Reporter.Now;
        engine.Reporter.Report(mention.Position, message, now with { Step = Math.Max(now.Step, 1) });
    }

    private readonly record struct Mention(Symbol Symbol, Symbol? Register, int Position);
}
