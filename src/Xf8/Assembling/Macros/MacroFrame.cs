namespace Xf8.Assembling.Macros;

/// <summary>One expansion of a macro.</summary>
internal class MacroFrame(MacroCall call, Scopes callersScopes) : Frame
{
    public MacroCall Call => call;

    public Scopes CallersScopes => callersScopes;

    public override string Name => call.Macro.Name;

    public override object Body => call.Macro;

    public override ReadOnlySpan<Statement> Read()
    {
        ExpandedLine? cached = Next < call.Cache.Length ? call.Cache[Next] : null;
        if (cached is not null)
        {
            Next++;
            return call.Expander.Take(cached);
        }

        if (Next >= call.Macro.Lines.Length)
        {
            bool repeats = call.Repeat?.Invoke() ?? false;
            if (!repeats)
            {
                return default;
            }

            Next = 0;
        }

        Next++;
        return call.Expander.Expand(Next - 1, this);
    }
}
