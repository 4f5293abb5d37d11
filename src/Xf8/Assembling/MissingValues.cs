using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Assembling;

/// <summary>Why a symbol was defined without a value: the use that its definition could not read.</summary>
internal sealed record UnresolvedUse(SymbolUse Use, ProgramPoint ProgramPoint)
{
    /// <summary>The latest search that came this way.</summary>
    public int Search { get; set; }

    public int SearchPass { get; set; }
}

/// <summary>Traces a value that is missing back through the definitions that wait for it, and reports the one mistake.</summary>
internal sealed class MissingValues(Engine engine)
{
    private int search;

    /// <summary>Null if the cause is a fault that has been reported.</summary>
    public UnresolvedUse? CauseOf(Binding binding, int position)
    {
        SymbolUse? use = binding != Binding.Label ? engine.FirstUnknown : engine.Emitter.HasNoOrigin ? new(null, position) : null;
        return use is null ? null : new UnresolvedUse(use.Value, engine.Reporter.Now);
    }

    public void Explain(SymbolUse needed)
    {
        search++;
        SymbolUse use = needed;
        ProgramPoint point = engine.Reporter.Now;
        UnresolvedUse? cause = use.Symbol?.Unresolved;
        while (cause is not null && cause.SearchPass != engine.Pass)
        {
            cause.Search = search;
            cause.SearchPass = engine.Pass;
            use = cause.Use;
            point = cause.ProgramPoint;
            cause = use.Symbol?.Unresolved;
        }

        Message? message = use.Symbol switch
        {
            null => engine.Emitter.HasReportedNoOrigin ? null : ProgramMessages.AddressBeforeOrigin(),
            { IsDefined: false } symbol => symbol.HasReportedError ? null : engine.Dialect.Undefined(engine, symbol, use.Position),
            { Unresolved: { } unresolved } symbol =>
                unresolved.Search == search ? SymbolMessages.Circular(engine.Symbols.NameOf(symbol)) : null,
            _ => null,
        };
        if (message is not null)
        {
            RelatedNote? note = use == needed ? message.Note : SymbolMessages.NeededHere(needed.Position);
            engine.Reporter.Report(use.Position, message with { Note = note }, point);
        }
        else if (needed.Symbol is { HasReportedError: false })
        {
            Symbol symbol = needed.Symbol;
            // The cause may lie in lines that only an earlier pass assembled.
            engine.Reporter.ReportIfNoErrors(needed.Position, SymbolMessages.NoValue(engine.Symbols.NameOf(symbol), symbol.Position));
        }
    }
}
