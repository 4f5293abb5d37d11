namespace Xf8.Assembling.Macros;

/// <summary>A macro with its arguments. One call may be expanded many times.</summary>
internal sealed class MacroCall(Macro macro, byte[][] arguments, Expander expander)
{
    public Macro Macro => macro;

    public byte[][] Arguments => arguments;

    public Expander Expander => expander;

    /// <summary>For a loop: prepares one more round, if there is to be one.</summary>
    public Func<bool>? Repeat { get; init; }

    /// <summary>For a call whose lines always come out the same: what each one became.</summary>
    public ExpandedLine?[] Cache { get; init; } = [];
}

/// <summary>A line of a macro with its arguments put in, and how many bytes of text that counts for.</summary>
internal sealed class ExpandedLine(Statement statement, int length)
{
    private readonly Statement statement = statement;

    public ReadOnlySpan<Statement> Statement => new(in statement);

    public int Length => length;
}
