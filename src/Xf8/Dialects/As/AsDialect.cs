using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>
/// The language of Macro Assembler AS, with what libasm adds to it. docs/as.md is its reference.
/// Its parts need the engine, so they exist from <see cref="Start"/> on.
/// </summary>
internal sealed class AsDialect(Processor processor, bool isRelaxed, Lazy<DateTime> now)
    : Dialect(processor, new AsLexer(), ignoreCase: true)
{
    private const int DeepestNesting = 50;

    /// <summary>The files that were read before the first CPU line.</summary>
    private readonly List<SourceText> earlyTexts = [];

    /// <summary>The instructions and directives that macros have hidden so far in this pass.</summary>
    private readonly HashSet<int> hidden = [];
    private StatementBuilder statement = null!;
    private AsExpressionReader expressions = null!;
    private AsVocabulary words = null!;
    private Engine engine = null!;
    private int nesting;

    public override string Name => "as";

    public override int Bits => 64;

    public override int Syntax => Numbers.Radix | ((int)Numbers.Enabled << 6) | (HasProcessorLine ? 1 << 22 : 0)
        | (Structures.IsOpen ? 1 << 23 : 0) | (hidden.Count << 24);

    /// <summary>
    /// A CPU line stands above. Forms that mean something else in another dialect wait for one, since a source without one may be
    /// of any dialect, and is told by what each makes of it.
    /// </summary>
    public bool HasProcessorLine { get; private set; }

    public DateTime Now => now.Value;

    public Numbers Numbers { get; set; }

    public AsSymbolRule Rule { get; private set; } = null!;

    public AsOperators Operators { get; private set; } = null!;

    public AsFunctions Functions { get; private set; } = null!;

    public AsStrings Strings { get; private set; } = null!;

    public AsLayout Layout { get; private set; } = null!;

    public AsConditionals Conditionals { get; private set; } = null!;

    public AsMacros Macros { get; private set; } = null!;

    public AsSettings Settings { get; private set; } = null!;

    public AsSections Sections { get; private set; } = null!;

    public AsStructures Structures { get; private set; } = null!;

    public AsCharacterSets CharacterSets { get; private set; } = null!;

    public AsSymbolStacks Stacks { get; private set; } = null!;

    public AsFormulas Formulas { get; private set; } = null!;

    public AsParser Parser { get; private set; } = null!;

    public SuspectLabels Suspects { get; private set; } = null!;

    public SymbolHints Hints { get; private set; } = null!;

    public override SymbolRule Start(Engine engine)
    {
        this.engine = engine;
        statement = new StatementBuilder(Terms);
        expressions = new AsExpressionReader(this, statement);
        Rule = new AsSymbolRule(this, engine);
        Operators = new AsOperators(this);
        Layout = new AsLayout(this, engine);
        Suspects = new SuspectLabels(engine);
        Functions = new AsFunctions(this, engine);
        Conditionals = new AsConditionals(this, engine);
        Strings = new AsStrings(this, engine, statement);
        Macros = new AsMacros(this, engine, statement);
        Settings = new AsSettings(this, engine, statement);
        Sections = new AsSections(this, engine, statement);
        Structures = new AsStructures(this, engine, statement);
        CharacterSets = new AsCharacterSets(this, engine, statement, expressions);
        Stacks = new AsSymbolStacks(engine, statement, expressions);
        Formulas = new AsFormulas(this, engine, statement);
        words = new AsVocabulary(this, engine, statement, expressions);
        Parser = new AsParser(this, engine, statement, words);
        Hints = new SymbolHints(engine, () => words.Names.Concat(Macros.Names));
        return Rule;
    }

    public override byte[] Prepare(SourceText text)
    {
        if (!HasProcessorLine)
        {
            earlyTexts.Add(text);
        }

        return AsText.WithLinesJoined(text, evenInComments: HasProcessorLine);
    }

    public override Statement Parse(ReadOnlySpan<byte> line, int position) => Parser.Parse(line, position);

    public override Grammar CreateGrammar() => new AsGrammar(this, words.SupportedNames);

    public override string DefinitionLine(Definition definition) => $"{definition.Name} EQU {definition.Value}";

    public override void BeginPass(Engine engine)
    {
        Numbers = new Numbers(10, Notations.Unambiguous, isRelaxed);
        Strings.OutputRadix = 16;
        HasProcessorLine = false;
        hidden.Clear();
        Sections.BeginPass();
        Structures.BeginPass();
        CharacterSets.BeginPass();
        Stacks.BeginPass();
        Layout.BeginPass();
        Conditionals.BeginPass();
        Macros.BeginPass();
        Settings.BeginPass();
    }

    public override void Leave(Engine engine, Frame frame)
    {
        Macros.Leave(frame);
        if (frame.WasCut)
        {
            engine.Conditionals.CloseWithin(frame, "macro");
        }
    }

    public override void EndPass(Engine engine)
    {
        engine.Conditionals.ReportUnclosed();
        Sections.EndPass();
        Structures.EndPass();
        Stacks.EndPass();
        Suspects.EndPass();
    }

    public override Message Undefined(Engine engine, Symbol symbol, int position)
    {
        string name = engine.Symbols.NameOf(symbol);
        return name is "CONSTPI" or "FLOATMAX" or "ARCHITECTURE" or "MOMSEGMENT" or "LISTON" or "NESTMAX"
            ? SyntaxMessages.Unsupported("predefined symbol", name)
            : SymbolMessages.Undefined(AsWritten(name, position), () => Hints.ForSymbol(name) ?? HexHint(name));

        static string? HexHint(string word) => word is [_, .., 'H'] && word[..^1].All(char.IsAsciiHexDigit)
            ? $"a number starts with a digit: write 0{word}"
            : null;
    }

    public override Message Redefined(Symbol symbol, long value, int position, bool asVariable) => asVariable || symbol.IsVariable
        ? AsMessages.OverVariable(Names.Text(symbol.Name.Id), asVariable, symbol.Position)
        : SymbolMessages.Redefined(Names.Text(symbol.Name.Id), value, symbol.Value.Number, symbol.Position, hint: null);

    /// <summary>AS refuses a conditional that is never closed.</summary>
    public override Message Advise(Message message, int position) =>
        message.Code == Code.UnclosedConditional ? message with { Code = Code.BadNesting } : message;

    /// <summary>The scope marks the temporary names: a dot for Routine, and $$ or a sign for Block.</summary>
    public Name NameOf(ReadOnlySpan<byte> name) => new(Names.Add(name), (char)name[0] switch
    {
        '.' => NameScope.Routine,
        '$' or '+' or '-' or '/' => NameScope.Block,
        _ => NameScope.Global,
    });

    public Name NameOf(string name) => NameOf(Encoding.UTF8.GetBytes(name));

    public ReadOnlySpan<byte> CodeOf(in Statement line) => Sources.TextAt(line.Start).CodeOfLine(line.Start).Span;

    /// <summary>Lines are parsed as they are reached, so those below it are still in time to be joined anew.</summary>
    public void NoteProcessorLine()
    {
        HasProcessorLine = true;
        earlyTexts.ForEach(text => text.Code = Prepare(text));
        earlyTexts.Clear();
    }

    /// <summary>The line in hand uses a form that the first release refused, unless the line does not run.</summary>
    public void NoteLaterForm() => engine.Reporter.UsesLaterForms |= !engine.Conditionals.AreSkipping && engine.Input.Recorder is null;

    /// <summary>Reads an expression that may stand within another, so it needs a reader of its own.</summary>
    public Term ReadNested(ref LineScanner scanner, bool endsAtBracket = false)
    {
        if (nesting == DeepestNesting)
        {
            statement.Report(scanner.Position, OperandMessages.BracketsTooDeep(DeepestNesting));
            return new Term(TermKind.Invalid, scanner.Position);
        }

        var reader = new AsExpressionReader(this, statement) { IsInData = endsAtBracket, IsNested = true };
        reader.Parameters.AddRange(expressions.Parameters);
        nesting++;
        Term term = reader.Read(ref scanner);
        nesting--;
        return term;
    }

    public void Hide(Name macro)
    {
        if (words.Find(Names.Spelling(macro.Id)) is not null)
        {
            hidden.Add(macro.Id);
        }
    }

    public bool IsHidden(ReadOnlySpan<byte> name) => hidden.Contains(Names.Find(name));

    private string AsWritten(string name, int position)
    {
        string written = Sources.WordAt(position, AsText.NameCharacters);
        return written.Equals(name, StringComparison.OrdinalIgnoreCase) ? written : name;
    }
}
