using System.Diagnostics;
using System.Runtime.InteropServices;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;

namespace Xf8.Assembling;

/// <summary>The state of an assembly in progress, and the steps that operations are made of.</summary>
internal sealed class Engine : IEvaluationContext
{
    private readonly Evaluator evaluator;
    private readonly List<SymbolUse> unknowns = [];
    private readonly bool keepUses;
    private Need need;
    private int formulaDepth;

    public Engine(Dialect dialect, AssemblyOptions options)
    {
        Dialect = dialect;
        Input = new Input(this);
        Reporter = new Reporter(dialect, Input, options.Warnings) { MostErrors = options.MostErrors };
        Symbols = new SymbolTable(dialect.Names, options.SeparateLocalTable) { Mentions = options.KeepMentions ? [] : null };
        Emitter = new Emitter(Reporter, dialect.Memory);
        Conditionals = new Conditionals(Reporter);
        Includes = new Includes(this, options.Files, options.IncludeFolders);
        evaluator = new Evaluator(dialect.Terms, dialect.Bits, this, Reporter);
        keepUses = options.KeepLines;
        Rule = dialect.Start(this);
    }

    public Dialect Dialect { get; }

    public Reporter Reporter { get; }

    public SymbolTable Symbols { get; }

    public Emitter Emitter { get; }

    public Conditionals Conditionals { get; }

    public Input Input { get; }

    public Includes Includes { get; }

    public SymbolRule Rule { get; }

    /// <summary>Counted from 1.</summary>
    public int Pass { get; private set; }

    /// <summary>What the running statement leaves for the line map.</summary>
    public (LineKind Kind, long Value) Outcome { get; set; }

    /// <summary>The first symbol not yet defined in this pass that the latest operand needed, directly or through others.</summary>
    public Symbol? ForwardReference { get; private set; }

    /// <summary>The first thing without a value that the latest operand read.</summary>
    public SymbolUse? FirstUnknown => unknowns.Count > 0 ? unknowns[0] : null;

    public Value Location => new(evaluator.Wrap(Emitter.Location), Emitter.KnowsLocation ? ValueFlags.None : ValueFlags.Unknown);

    public void BeginPass()
    {
        Debug.Assert(formulaDepth == 0 && !Reporter.IsMuted, "no pass ends in the midst of an operand");
        Pass++;
        Input.BeginPass();
        Reporter.BeginPass();
        Symbols.BeginPass();
        Emitter.BeginPass(Input.Position);
        Conditionals.BeginPass();
        Rule.BeginPass();
        Dialect.BeginPass(this);
    }

    /// <summary>Runs a statement that no conditional hides.</summary>
    public void Run(in Statement statement)
    {
        Outcome = (LineKind.Text, 0);
        if (statement.Label.Exists)
        {
            if (statement.Label.Scope == NameScope.Global)
            {
                Reporter.AnchorAt(statement.Label);
            }

            if (!statement.Operation.DefinesLabel)
            {
                DefineLabel(statement);
            }
        }

        statement.Operation.Run(this, statement);
    }

    public ReadOnlySpan<Term> Operands(in Statement statement) =>
        Dialect.Terms.Operands(statement.FirstOperand, statement.OperandCount);

    /// <summary>An unknown value is 0, unless it is optional: then it is what the known parts add up to.</summary>
    public Value Evaluate(in Term operand, Need need = Need.Bytes)
    {
        Debug.Assert(formulaDepth == 0, "within an operand, EvaluateWithin keeps what that operand has read so far");
        this.need = need;
        ForwardReference = null;
        unknowns.Clear();
        Value value = evaluator.Evaluate(operand);
        if (!value.IsKnown && unknowns.Count > 0)
        {
            Rule.NoteUnknowns(CollectionsMarshal.AsSpan(unknowns), need);
        }

        return value.IsKnown || need == Need.Optional ? value : Value.Unknown;
    }

    /// <summary>For an operand that may be no expression at all, or that stands in a hidden line.</summary>
    public Value EvaluateQuietly(in Term operand)
    {
        Reporter.IsMuted = true;
        Value value = Evaluate(operand, Need.Optional);
        Reporter.IsMuted = false;
        return value;
    }

    public Value EvaluateSigned(in Term operand) => evaluator.Signed(Evaluate(operand));

    /// <summary>Evaluates the formula of a symbol or a function that the operand in hand names at a position.</summary>
    public Value EvaluateWithin(Formula formula, Name owner, int position)
    {
        formulaDepth++;
        if (formulaDepth > Limits.FormulaNesting)
        {
            Report(position, SymbolMessages.EndlessFormula(Dialect.Names.Text(owner.Id), Limits.FormulaNesting));
        }

        Report(formula.Faults);
        Value value = evaluator.Evaluate(formula.Term);
        formulaDepth--;
        return value;
    }

    /// <summary>Whether lines above define all that a part of the operand in hand needs. The operand does not wait for it.</summary>
    public bool IsDefinedWithin(Term part, int position)
    {
        Need outerNeed = need;
        Symbol? outerReference = ForwardReference;
        int outerUnknowns = unknowns.Count;
        need = Need.Optional;
        ForwardReference = null;
        EvaluateWithin(new Formula(part, []), default, position);
        bool isDefined = ForwardReference is null;
        need = outerNeed;
        ForwardReference = outerReference;
        CollectionsMarshal.SetCount(unknowns, outerUnknowns);
        return isDefined;
    }

    Value IEvaluationContext.Locate(int position)
    {
        if (Emitter.HasNoOrigin)
        {
            unknowns.Add(new SymbolUse(null, position));
        }

        return Location;
    }

    Value IEvaluationContext.Read(Name name, int position)
    {
        Symbol symbol = Use(name, position);
        ForwardReference ??= symbol.Pass == Pass ? symbol.WaitsFor : symbol;
        Value value = Rule.Read(symbol, position, need);
        if (!value.IsKnown && symbol.Formula is null && unknowns.Count < Limits.OperandsInStatement)
        {
            unknowns.Add(new SymbolUse(symbol, position));
        }

        return value;
    }

    public Symbol Use(Name name, int position)
    {
        Symbol symbol = Rule.FindAt(name, position);
        if (keepUses && formulaDepth == 0 && Symbols.Uses.Count < Limits.Terms)
        {
            Symbols.Uses.Add(new SymbolUse(symbol, position));
        }

        NoteMention(symbol, position, symbol.Value, isDefinition: false);
        return symbol;
    }

    public void NoteMention(Symbol symbol, int position, Value value, bool isDefinition)
    {
        if (Symbols.Mentions is { Count: < Limits.Mentions } && formulaDepth == 0)
        {
            Symbols.Mentions.Add(new Mention(symbol, position, Reporter.Step, value, isDefinition));
        }
    }

    /// <summary>Gives the statement's label, if it has one, the present address.</summary>
    public void DefineLabel(in Statement statement, ValueFlags flags = ValueFlags.None)
    {
        if (!statement.Label.Exists)
        {
            return;
        }

        if (statement.Label.Scope == NameScope.Global)
        {
            Symbols.OpenBlock();
        }

        Value location = Location;
        Define(statement.Label, statement.Start, location with { Flags = location.Flags | flags }, Binding.Label);
        if (Emitter.Placement.StoresNothing)
        {
            Rule.FindLatest(statement.Label).LabelsVariable = true;
        }

        Outcome = Outcome.Kind == LineKind.Text ? (LineKind.Label, 0) : Outcome;
    }

    public void Define(Name name, int position, Value value, Binding binding) => Rule.Define(name, position, value, binding);

    public void Report(int position, Message message) => Reporter.Report(position, message);

    public void Report(Fault[] faults)
    {
        foreach ((int position, Message message) in faults)
        {
            Dialect.TextRun.Spend(message.Text.Length);
            Report(position, message);
        }
    }
}
