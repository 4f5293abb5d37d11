using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects.X8.Extended;
using Xf8.Expressions;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Dialects.X8;

/// <summary>Sierra Digital's X8, one language for a series of processors. docs/x8.md and docs/extend.md are its reference.</summary>
internal sealed class X8Dialect : Dialect
{
    private readonly X8Options options;
    private readonly X8Vocabulary vocabulary;
    private readonly X8Hints hints;
    private readonly X8Parser parser;
    private readonly X8Lexer lexer;
    private Engine? running;
    private OneLevelReferences? rule;
    private X8Extension? extension;
    private bool hasSeenStatement;

    public X8Dialect(Processor processor, X8Options options)
        : this(processor, options, new X8Lexer())
    {
    }

    private X8Dialect(Processor processor, X8Options options, X8Lexer lexer)
        : base(processor, lexer, ignoreCase: true)
    {
        this.lexer = lexer;
        this.options = options;
        vocabulary = new X8Vocabulary(processor, Names, options);
        hints = new X8Hints(processor, vocabulary);
        parser = new X8Parser(this, options, vocabulary, hints);
    }

    public override string Name => "x8";

    public override int Bits => 16;

    public override int Syntax => vocabulary.Syntax;

    public override bool ParsesAgain => vocabulary.IsExtended;

    public override int NameColumns => vocabulary.IsExtended ? 24 : 0;

    public override SymbolRule Start(Engine engine)
    {
        running = engine;
        rule = new OneLevelReferences(engine, vocabulary.Indirect);
        return rule;
    }

    /// <summary>.EXTEND is looked for before any line is parsed, since it also holds for definitions on the command line.</summary>
    public override byte[] Prepare(SourceText text)
    {
        ReadOnlySpan<byte> first = hasSeenStatement ? default : ExtendLine.FirstStatement(text);
        hasSeenStatement |= !first.IsEmpty;
        if (ExtendLine.Is(first))
        {
            Extend(running!, rule!);
        }

        return text.Bytes;
    }

    public override Statement Parse(ReadOnlySpan<byte> line, int position) => parser.Parse(line, position);

    public override Grammar CreateGrammar() => new X8Grammar(this, lexer, vocabulary, options);

    public override string LibraryText(string name) => LibraryFiles.Read(name);

    /// <summary>On a command line, 0x and $ mean hexadecimal, as they do in addresses.</summary>
    public override string DefinitionLine(Definition definition) => definition.Name + " .EQU " + definition.Value switch
    {
        ['0', 'x' or 'X', _, ..] value => "^H0" + value[2..],
        ['$', _, ..] value => "^H0" + value[1..],
        var value => value,
    };

    public override string KeyOf(string name) =>
        base.KeyOf(Encoding.UTF8.GetString(vocabulary.Significant(Encoding.UTF8.GetBytes(name))));

    public override void BeginPass(Engine engine)
    {
        vocabulary.Radix = options.Radix;
        if (extension is not null)
        {
            vocabulary.ForgetDefinedOperators();
            parser.ForgetLines();
            extension.BeginPass();
        }

        foreach ((string name, int value) in Processor.PredefinedSymbols)
        {
            engine.Define(vocabulary.Global(Encoding.ASCII.GetBytes(name)), SourceSet.Nowhere, new Value(value), Binding.Label);
        }
    }

    public override void Leave(Engine engine, Frame frame) => extension?.Leave(frame);

    public override void EndPass(Engine engine)
    {
        engine.Conditionals.ReportUnclosed();
        if (!engine.Input.WasEnded && !vocabulary.EndWasMisspelt)
        {
            // An empty program has no line, but step 0 belongs to the command line.
            ProgramPoint now = engine.Reporter.Now;
            int endOfLastLine = engine.Input.Position + Sources.RestOfLine(engine.Input.Position).Length;
            Message noEnd = ProgramMessages.NoEnd(X8Vocabulary.EndName, engine.Conditionals.AreSkipping);
            engine.Reporter.Report(endOfLastLine, noEnd, now with { Step = Math.Max(now.Step, 1) });
        }
    }

    public override Message Undefined(Engine engine, Symbol symbol, int position)
    {
        string name = symbol.Name.Scope == NameScope.Global ? SpellingAt(position) : Names.Text(symbol.Name.Id);
        int radix = vocabulary.Radix;
        X8Operator? namedLater = vocabulary.FindOperator(name);
        return name.Contains('_') && !vocabulary.IsExtended ? X8Messages.UnderscoreInSymbol(name)
            : namedLater is not null ? X8Messages.OperatorInOperand(namedLater.Name, hint: null)
            : SymbolMessages.Undefined(name, () => engine.Includes.HintFor(name) ?? hints.ForSymbol(engine.Symbols, symbol, radix));
    }

    public override Message Redefined(Symbol symbol, long value, int position, bool asVariable)
    {
        string name = Names.Text(symbol.Name.Id);
        if (symbol.IsPredefined)
        {
            return SymbolMessages.Predefined(name, symbol.Value.Number);
        }

        if (symbol.Name.Scope == NameScope.Global)
        {
            name = SpellingAt(position);
            string first = SpellingAt(symbol.Position);
            if (!vocabulary.IsExtended && !first.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return ExtendMessages.WithHint(SymbolMessages.Collision(name, first, symbol.Position), "long names");
            }
        }

        bool isSameLine = symbol.Position == position;
        string? hint = asVariable || symbol.IsVariable ? "a symbol can change only if every definition of it is a .SET"
            : isSameLine ? ExtendMessages.LineRunsTwice
            : null;
        return SymbolMessages.Redefined(name, value, symbol.Value.Number, isSameLine ? SourceSet.Nowhere : symbol.Position, hint);
    }

    public override Message Advise(Message message, int position)
    {
        string? form = vocabulary.IsExtended ? null : ExtendLine.FormAt(message.Code, position, Sources);
        return form is null ? AdviseOnRange(message, position) : ExtendMessages.WithHint(message, form);
    }

    private void Extend(Engine engine, OneLevelReferences references)
    {
        vocabulary.Extend();
        lexer.ExtendedVocabulary = vocabulary;
        references.Locals = new LocalScopes(engine);
        extension = new X8Extension(engine, vocabulary, lexer, options);
        engine.Reporter.UsesLaterForms = true;
    }

    /// <summary>A value out of range is most often a number that was not meant to be hexadecimal.</summary>
    private Message AdviseOnRange(Message message, int position)
    {
        bool isOutOfRange = message.Code == Code.IllegalOperand || message.Code == Code.RegisterValue;
        if (vocabulary.Radix != 16 || !isOutOfRange || Sources.ByteBefore(position) is not ((byte)' ' or (byte)'\t' or (byte)','))
        {
            return message;
        }

        string? hint = X8Hints.ForUnmeantHex(SpellingAt(position));
        return hint is null ? message : message with { Hint = message.Hint is null ? hint : $"{hint}; or {message.Hint}" };
    }

    private string SpellingAt(int position) => Sources.WordAt(position, X8Vocabulary.NameCharacters);
}
