using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Dialects;

/// <summary>Guesses which name was meant, once the whole program is known.</summary>
internal sealed class SymbolHints(Engine engine, Func<IEnumerable<string>> operatorNames)
{
    private SpellChecker? operators;
    private SpellChecker? symbols;

    public string? ForSymbol(string name)
    {
        symbols ??= new SpellChecker(engine.Symbols.All.Where(other => other.IsDefined).Select(engine.Symbols.NameOf).Distinct());
        string? register = engine.Dialect.Processor.RegisterFor(name.ToUpperInvariant());
        return Phrase.DidYouMean(symbols.Nearest(name)) ?? (register is null ? null : $"if the register is meant, write {register}");
    }

    public string? ForOperator(string word)
    {
        string upper = word.ToUpperInvariant();
        operators ??= new SpellChecker(operatorNames());
        return Phrase.DidYouMean(engine.Dialect.Processor.MnemonicFor(upper) ?? operators.Nearest(upper));
    }
}
