using System.Text;
using Xf8.Diagnostics;
using Xf8.Expressions;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Assembling;

/// <summary>All that the engine knows of a source language. An instance serves one assembly and holds what it has parsed.</summary>
internal abstract class Dialect(Processor processor, Lexer lexer, bool ignoreCase)
{
    private readonly bool ignoresCase = ignoreCase;

    public abstract string Name { get; }

    public Processor Processor => processor;

    public SourceSet Sources { get; } = new(lexer);

    public NameTable Names { get; } = new(ignoreCase);

    public TermPool Terms { get; } = new();

    /// <summary>For the text of the lines that run, each time that they do.</summary>
    public Budget TextRun { get; } = new(Limits.BytesInAllPasses, "bytes of lines in all passes, with expansions and repeats");

    /// <summary>For the arguments of macros, each time that they are split or handed to parameters.</summary>
    public Budget Arguments { get; } = new(Limits.MacroArguments, "macro arguments in all passes");

    /// <summary>The width of expression arithmetic.</summary>
    public abstract int Bits { get; }

    public virtual MemoryRules Memory => new();

    /// <summary>Stands for the settings that bear on parsing. A macro or an included file is parsed again for each value.</summary>
    public virtual int Syntax => 0;

    /// <summary>A line of a file is parsed again whenever it is reached under another <see cref="Syntax"/>.</summary>
    public virtual bool ParsesAgain => false;

    /// <summary>The least room for a name in the listing's table of symbols.</summary>
    public virtual int NameColumns => 0;

    /// <summary>Joins the engine, before any line is parsed, and gives it the dialect's rule for symbols.</summary>
    public abstract SymbolRule Start(Engine engine);

    /// <summary>The text of a file as the parser should see it, which must keep every byte's place.</summary>
    public virtual byte[] Prepare(SourceText text) => text.Bytes;

    /// <summary>Parses a line, as a rule once, just before it first runs. Its faults are reported only when it runs.</summary>
    public abstract Statement Parse(ReadOnlySpan<byte> line, int position);

    /// <summary>Only an editor asks for it, once the assembly is over.</summary>
    public abstract Grammar CreateGrammar();

    /// <summary>The line of source that a definition on the command line stands for.</summary>
    public abstract string DefinitionLine(Definition definition);

    /// <summary>What all the spellings of one global name have in common.</summary>
    public virtual string KeyOf(string name) => ignoresCase ? name.ToUpperInvariant() : name;

    /// <summary>One of the <see cref="LibraryFiles"/> in this language. Null if the language has no library.</summary>
    public virtual string? LibraryText(string name) => null;

    public virtual void BeginPass(Engine engine)
    {
    }

    /// <summary>A file or the expansion of a macro has ended.</summary>
    public virtual void Leave(Engine engine, Frame frame)
    {
    }

    /// <summary>Reports whatever the program left unfinished.</summary>
    public virtual void EndPass(Engine engine)
    {
    }

    public abstract Message Undefined(Engine engine, Symbol symbol, int position);

    public abstract Message Redefined(Symbol symbol, long value, int position, bool asVariable);

    /// <summary>Adds what the dialect knows to a message from the engine or the processor.</summary>
    public virtual Message Advise(Message message, int position) => message;

    /// <summary>The text of a string at a position, in the bytes that its file holds.</summary>
    public ReadOnlySpan<byte> AsSaved(ReadOnlySpan<byte> text, int position) =>
        Ascii.IsValid(text) ? text : Sources.TextAt(position).AsSaved(text);
}
