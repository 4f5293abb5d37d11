using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Processors;

namespace Xf8.Dialects.Fairchild;

/// <summary>The card language of Fairchild's own assemblers. docs/fairchild.md is its reference.</summary>
internal sealed class FairchildDialect(Processor processor) : Dialect(processor, new FairchildLexer(), ignoreCase: true)
{
    private FairchildParser? parser;

    public override string Name => "fairchild";

    public override int Bits => 64;

    public override SymbolRule Start(Engine engine)
    {
        parser = new FairchildParser(engine);
        return new SettlingRule(engine, Limits.Passes);
    }

    public override Statement Parse(ReadOnlySpan<byte> line, int position) => parser!.Parse(line, position);

    public override Grammar CreateGrammar() => new FairchildGrammar(this, parser!.SupportedNames);

    public override string DefinitionLine(Definition definition) =>
        $"{definition.Name} EQU {(definition.Value is ['0', 'x' or 'X', _, ..] ? "$" + definition.Value[2..] : definition.Value)}";

    public override Message Undefined(Engine engine, Symbol symbol, int position)
    {
        string name = engine.Symbols.NameOf(symbol);
        return SymbolMessages.Undefined(name, () => parser!.Hints.ForSymbol(name));
    }

    public override Message Redefined(Symbol symbol, long value, int position, bool asVariable) =>
        SymbolMessages.Redefined(Names.Text(symbol.Name.Id), value, symbol.Value.Number, symbol.Position, hint: null);
}
