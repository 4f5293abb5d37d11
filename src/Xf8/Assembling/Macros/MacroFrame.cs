namespace Xf8.Assembling.Macros;

/// <summary>One expansion of a macro.</summary>
internal sealed class MacroFrame(MacroCall call, Scopes callersScopes) : Frame
{
    public MacroCall Call => call;

    public Scopes CallersScopes => callersScopes;

    public override string Name => call.Macro.Name;

    public override object Body => call.Macro;

    public override ReadOnlySpan<Statement> Read()
    {
        if (Next < call.Noted.Length && call.Noted[Next] is { } noted)
        {
            Next++;
            return call.Expander.Take(noted);
        }

        Next = Next == call.Macro.Lines.Length && call.Again?.Invoke() == true ? 0 : Next;
        return Next < call.Macro.Lines.Length ? call.Expander.Expand(Next++, this) : default;
    }
}
