using Xf8.Assembling;
using Xf8.Assembling.Macros;
using Xf8.Expressions;

namespace Xf8.Dialects.X8.Extended;

/// <summary>One expansion of a macro.</summary>
internal sealed class Expansion(MacroCall call, Scopes callersScopes) : MacroFrame(call, callersScopes)
{
    /// <summary>The block of the local symbols in its body.</summary>
    public required int Block { get; init; }

    public required int CallersRadix { get; init; }

    /// <summary>Where each argument stands in the line of the call. A default has no place there.</summary>
    public required int?[] ArgumentOffsets { get; init; }
}

/// <summary>All the rounds of one .REPT.</summary>
internal sealed class Repetition(MacroCall call, Scopes callersScopes) : MacroFrame(call, callersScopes)
{
    /// <summary>The local symbols that its lines define, which are new in each round.</summary>
    public required HashSet<Name> OwnLocals { get; init; }

    /// <summary>The scope of those symbols in the present round.</summary>
    public int RoundScope { get; set; }
}

/// <summary>
/// A local symbol belongs to the place where it was typed. Arguments are only text, so that place is found by following the symbol's
/// offset back through the calls.
/// </summary>
internal sealed class LocalScopes(Engine engine)
{
    public Symbol Find(Name name, int position)
    {
        Frame frame = engine.Input.Frame;
        int index = frame.Next - 1;
        int offset = position - engine.Input.Position;
        int block = engine.Symbols.Scopes.Block;
        Repetition? owner = null;
        while (frame is MacroFrame macro)
        {
            MacroLine line = macro.Call.Macro.Lines[index];
            engine.Dialect.TextRun.Spend(line.Slots.Length + 1);
            (int? argument, int offsetInSource) = line.Trace(offset, macro.Call.Arguments);
            offset = offsetInSource;
            frame = macro.Caller!;
            if (macro is Repetition loop)
            {
                // The caller has just read the body and its .ENDR.
                index += frame.Next - 1 - loop.Call.Macro.Lines.Length;
                owner ??= loop.OwnLocals.Contains(name) ? loop : null;
                continue;
            }

            var expansion = (Expansion)macro;
            int? start = argument is null ? null : expansion.ArgumentOffsets[argument.Value];
            if (start is null)
            {
                block = expansion.Block;
                break;
            }

            index = frame.Next - 1;
            offset += start.Value;
            block = expansion.CallersScopes.Block;
            owner = null;
        }

        return owner is null
            ? engine.Symbols.In(name, block)
            : engine.Symbols.In(new Name(name.Id, NameScope.Routine), owner.RoundScope);
    }

    /// <summary>A tag in the body of a macro starts no new block.</summary>
    public void KeepBlockOfExpansion()
    {
        Frame frame = engine.Input.Frame;
        while (frame is Repetition)
        {
            frame = frame.Caller!;
        }

        if (frame is Expansion expansion)
        {
            engine.Symbols.Scopes = engine.Symbols.Scopes with { Block = expansion.Block };
        }
    }
}
