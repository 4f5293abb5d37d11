using System.Globalization;
using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Expressions;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Dialects.X8;

/// <summary>What words and digits mean at the line being parsed. The radix pseudo-ops, .DINST and .MACRO change it.</summary>
internal sealed class X8Vocabulary
{
    public const string EndName = ".END";
    public const string EndConditionalName = ".ENDC";
    public const int SignificantCharacters = 6;

    public static readonly CharacterClass WordCharacters = CharacterClass.AlphanumericAnd("");

    /// <summary>
    /// An underscore needs .EXTEND, but reading a name with one as a whole lets it be reported once and not at each use.
    /// </summary>
    public static readonly CharacterClass NameCharacters = CharacterClass.AlphanumericAnd("_");

    private readonly KeywordTable<X8Operator> operators = new();
    private readonly KeywordTable<RegisterName> registers = new();
    private readonly KeywordTable<RegisterName> predefined = new();

    /// <summary>The names from .DINST and .MACRO, each with the latest pass that came to its line.</summary>
    private readonly Dictionary<Name, int> instructionNames = [];
    private readonly NameTable names;
    private int significant;

    /// <summary>Under .EXTEND, the operators defined so far in this pass. A line that is parsed again must see no others.</summary>
    private KeywordTable<X8Operator>? defined;
    private int definedCount;

    public X8Vocabulary(Processor processor, NameTable names, X8Options options)
    {
        this.names = names;
        significant = options.Relaxed ? int.MaxValue - 1 : SignificantCharacters;
        Radix = options.Radix;
        Indirect = new IndirectNames(processor);
        foreach (Mnemonic mnemonic in processor.Mnemonics)
        {
            Add(new X8Operator(
                mnemonic.Name, new Instruction(mnemonic), mnemonic.OperandCount, mnemonic.OperandCount, () => mnemonic.Wanted)
            {
                Syntax = mnemonic.TakesRegisters ? OperandSyntax.Registers : OperandSyntax.Expressions,
                Watched = mnemonic.TakesScratchpad ? new ScratchpadInstruction(mnemonic, Indirect) : null,
            });
        }

        foreach (RegisterName register in processor.Registers)
        {
            registers.Set(register.Name, register);
        }

        foreach ((string name, int value) in processor.PredefinedSymbols)
        {
            predefined.Set(name, new RegisterName(name, value));
        }

        AddPseudoOps();
    }

    public IndirectNames Indirect { get; }

    public int Radix { get; set; }

    public bool EndWasMisspelt { get; set; }

    public bool IsExtended => defined is not null;

    /// <inheritdoc cref="Dialect.Syntax"/>
    public int Syntax => (definedCount << 5) + Radix;

    public IEnumerable<string> OperatorNames => operators.Words.Concat(defined?.Words ?? []);

    public IEnumerable<string> RegisterNames => registers.Words;

    public void Extend()
    {
        significant = int.MaxValue - 1;
        ForgetDefinedOperators();
    }

    public void ForgetDefinedOperators()
    {
        defined = new();
        definedCount = 0;
    }

    public bool AtName(in LineScanner scanner) => scanner.AtLetter || (scanner.Current == '_' && IsExtended);

    public X8Operator? FindOperator(ReadOnlySpan<byte> word) =>
        defined is null ? operators.Find(Significant(word)) : operators.Find(word) ?? defined.Find(word) ?? FindOverlong(word);

    public X8Operator? FindOperator(string word) => FindOperator(Encoding.UTF8.GetBytes(word));

    public RegisterName? FindRegister(ReadOnlySpan<byte> word) => registers.Find(word);

    /// <summary>These symbols cannot change, so an instruction may take one as its number.</summary>
    public RegisterName? FindPredefined(ReadOnlySpan<byte> word) => predefined.Find(word);

    public Name Global(ReadOnlySpan<byte> word) => new(names.Add(Significant(word)), NameScope.Global);

    public Name Local(int number)
    {
        Span<byte> spelling = [(byte)'$', 0, 0, 0];
        number.TryFormat(spelling[1..], out int digits, provider: CultureInfo.InvariantCulture);
        return new Name(names.Add(spelling[..(digits + 1)]), NameScope.Block);
    }

    public bool IsInstructionName(ReadOnlySpan<byte> word) => instructionNames.ContainsKey(Global(word));

    public void AddInstructionName(Name name, X8Operator instruction, int pass)
    {
        instructionNames[name] = pass;
        (defined ?? operators).Set(instruction.Name, instruction);
        definedCount++;
    }

    /// <summary>The dot of a pseudo-op is not one of its six characters.</summary>
    public ReadOnlySpan<byte> Significant(ReadOnlySpan<byte> word) =>
        word.Length <= significant || word.Contains((byte)'_') ? word : word[..(word[0] == '.' ? significant + 1 : significant)];

    public void Add(X8Operator added) => operators.Set(added.Name, added);

    /// <summary>A spelling such as .IFNDEFINED is valid without .EXTEND, so it stays valid.</summary>
    private X8Operator? FindOverlong(ReadOnlySpan<byte> word) =>
        word.Length > SignificantCharacters + 1 && word[0] == '.' ? operators.Find(word[..(SignificantCharacters + 1)]) : null;

    private If TestOfName(Condition condition) => new(condition, EndConditionalName)
    {
        IsOtherwiseDefined = (engine, name) => instructionNames.GetValueOrDefault(name) == engine.Pass,
    };

    private void AddPseudoOps()
    {
        const int Many = int.MaxValue;
        const string Value = "one value", Values = "values with commas between them", Symbol = "one symbol", None = "none";

        Add(".EQU", new X8Assignment(new Assignment(asVariable: false), Indirect), 1, 1, Value, LabelRule.Required);
        Add(".SET", new X8Assignment(new Assignment(asVariable: true), Indirect), 1, 1, Value, LabelRule.Required);
        Add(".DINST", UnknownOperation.Instance, 1, 1, "the name of an instruction", LabelRule.Required,
            OperandSyntax.InstructionName);
        Add(".ORG", new Origin(), 1, 1, "one address");
        Add(".BIN", new SetRadix(this, 2), 0, 0, None);
        Add(".OCT", new SetRadix(this, 8), 0, 0, None);
        Add(".DECM", new SetRadix(this, 10), 0, 0, None);
        Add(".HEX", new SetRadix(this, 16), 0, 0, None);
        Add(".BYTE", new Data(1), 1, Many, Values, LabelRule.Optional, OperandSyntax.Bytes);
        Add(".DBYTE", new Data(2), 1, Many, Values, LabelRule.Optional);
        Add(".ADDR", new Data(2, highByteFirst: false), 1, Many, Values, LabelRule.Optional);
        Add(".ZERO", new Reserve(), 1, 1, "one count of bytes", LabelRule.Optional);
        Add(".LIST", new ListingControl(LineKind.ListingToggle), 0, 1, "one value or none");
        Add(".PAGE", new ListingControl(LineKind.NewPage), 0, 0, None);
        Add(".TITLE", new ListingControl(LineKind.Title), 0, 0, "text", syntax: OperandSyntax.Title);
        Add(".IFZERO", new If(Condition.Zero, EndConditionalName), 1, 1, Value);
        Add(".IFNZRO", new If(Condition.NotZero, EndConditionalName), 1, 1, Value);
        Add(".IFDEF", TestOfName(Condition.Defined), 1, 1, Symbol, syntax: OperandSyntax.Symbol);
        Add(".IFNDEF", TestOfName(Condition.NotDefined), 1, 1, Symbol, syntax: OperandSyntax.Symbol);
        Add(EndConditionalName, new EndIf(EndConditionalName), 0, 0, None);
        Add(EndName, new End(EndName), 0, 0, None);
    }

    private void Add(
        string name, Operation operation, int fewest, int most, string wanted,
        LabelRule label = LabelRule.Forbidden, OperandSyntax syntax = OperandSyntax.Expressions) =>
        Add(new X8Operator(name, operation, fewest, most, () => wanted) { Label = label, Syntax = syntax });

    private sealed class SetRadix(X8Vocabulary vocabulary, int radix) : Operation
    {
        public override void Run(Engine engine, in Statement statement) => vocabulary.Radix = radix;
    }
}
