using Xf8.Assembling;
using Xf8.Assembling.Macros;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Dialects.Dasm;

/// <summary>The language of dasm 2.20.14.1. docs/dasm.md is its reference, and lists where we differ.</summary>
internal sealed class DasmDialect(Processor processor, DasmOptions options) : Dialect(processor, new DasmLexer(), ignoreCase: false)
{
    private Parts? parts;

    public override string Name => "dasm";

    public override int Bits => 64;

    public override MemoryRules Memory => options.Memory with { NeedsOrigin = true };

    public DasmOptions Options => options;

    /// <summary>Once set it stays so, even in the next pass.</summary>
    public bool HasProcessor { get; set; } = options.ImpliesProcessor;

    public DasmSymbolRule Rule => parts!.Rule;

    public DasmFileNames FileNames => parts!.FileNames;

    public DasmData Data => parts!.Data;

    public DasmSegments Segments => parts!.Segments;

    public DasmLabels Labels => parts!.Labels;

    public DasmMacros Macros => parts!.Macros;

    public DasmHints Hints => parts!.Hints;

    public DasmOperandReader Operands => parts!.Operands;

    public IEnumerable<string> OperatorNames => parts!.Words.Names.Concat(Macros.Names);

    public override SymbolRule Start(Engine engine)
    {
        engine.Includes.CurrentFolderFirst = true;
        parts = new Parts(this, engine);
        return Rule;
    }

    public override byte[] Prepare(SourceText text) => parts!.CommentMarks.Prepare(text);

    public override string LibraryText(string name) => DasmTranslation.Of(name, LibraryFiles.Read(name));

    public override Statement Parse(ReadOnlySpan<byte> line, int position) =>
        parts!.CommentMarks.Watch(parts.Parser.Parse(line, position), Macros.Ends.End);

    public override Grammar CreateGrammar() => new DasmGrammar(this, parts!.Words.Names);

    public override string DefinitionLine(Definition definition) =>
        $"{definition.Name} {(definition.IsFormula ? "EQM" : "SET")} {definition.Value}";

    public override void BeginPass(Engine engine)
    {
        Segments.BeginPass();
        Macros.Ends.BeginPass();
    }

    public override void Leave(Engine engine, Frame frame)
    {
        if (frame is MacroFrame call)
        {
            engine.Symbols.Scopes = call.CallersScopes;

            // To dasm the end of a macro is one more line, which a failed conditional hides like the lines after it.
            if (!engine.Conditionals.AreSkipping)
            {
                engine.Conditionals.CloseWithin(frame, "macro");
            }

            return;
        }

        engine.Conditionals.CloseWithin(frame, "file");
        parts!.CommentMarks.Leave(frame.File);
    }

    public override void EndPass(Engine engine)
    {
        engine.Conditionals.ReportUnclosed();
        Segments.EndPass();
        Labels.EndPass();
        Macros.Ends.EndPass();
    }

    public override Message Undefined(Engine engine, Symbol symbol, int position)
    {
        string name = engine.Symbols.NameOf(symbol);
        return SymbolMessages.Undefined(name, () => engine.Includes.HintFor(name) ?? Hints.ForSymbol(symbol));
    }

    public override Message Redefined(Symbol symbol, long value, int position, bool asVariable)
    {
        string name = Names.Text(symbol.Name.Id);
        string? hint = asVariable ? "a symbol that changes is defined with SET"
            : !DasmExpressionReader.NameCharacters.Contains(Names.Spelling(symbol.Name.Id)[0])
                ? "whatever starts in column 1 is a label; a comment starts with ';'"
            : symbol.Position == position ? "in a macro, a label that starts with '.' is new in each call"
            : null;
        int firstPosition = symbol.Position == position ? SourceSet.Nowhere : symbol.Position;
        return SymbolMessages.Redefined(name, value, symbol.Value.Number, firstPosition, hint);
    }

    public override Message Advise(Message message, int position) =>
        message.Code == Code.Overlap && !options.AllowsOverlap ? ProgramMessages.OverlapRefused(message) : message;

    public Name NameOf(ReadOnlySpan<byte> name) =>
        new(Names.Add(name), name[0] == '.' ? NameScope.Routine : name[^1] == '$' ? NameScope.Block : NameScope.Global);

    public bool IsOperator(ReadOnlySpan<byte> name) => parts!.Words.Find(name) is not null || Macros.Has(name);

    /// <summary>A line that is read one way until the processor is chosen, and another way from then on.</summary>
    public Operation ByProcessor(Statement before, Statement after) => new Directive((in _) =>
    {
        Statement chosen = HasProcessor ? after : before;
        chosen.Operation.Run(parts!.Engine, chosen);
    });

    /// <summary>The parts that need the engine.</summary>
    private sealed class Parts
    {
        public Parts(DasmDialect dialect, Engine engine)
        {
            Engine = engine;
            Rule = new DasmSymbolRule(engine, dialect.Options.MostPasses);
            FileNames = new DasmFileNames(engine, Rule);
            Data = new DasmData(engine, dialect.Terms, FileNames, dialect.Options.IsStrict);
            Segments = new DasmSegments(engine, Data);
            Labels = new DasmLabels(dialect, engine);
            Macros = new DasmMacros(dialect, engine);
            CommentMarks = new DasmCommentMarks(engine);
            Hints = new DasmHints(dialect, engine);
            Words = new DasmVocabulary(dialect.Processor, Data, Segments, Labels, new DasmControl(dialect, engine), Macros);
            var statement = new StatementBuilder(dialect.Terms);
            Operands = new DasmOperandReader(dialect, statement);
            Parser = new DasmParser(dialect, statement, Operands, Words);
        }

        public Engine Engine { get; }

        public DasmSymbolRule Rule { get; }

        public DasmFileNames FileNames { get; }

        public DasmData Data { get; }

        public DasmSegments Segments { get; }

        public DasmLabels Labels { get; }

        public DasmMacros Macros { get; }

        public DasmCommentMarks CommentMarks { get; }

        public DasmHints Hints { get; }

        public DasmVocabulary Words { get; }

        public DasmOperandReader Operands { get; }

        public DasmParser Parser { get; }
    }
}
