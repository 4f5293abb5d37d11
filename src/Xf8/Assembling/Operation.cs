namespace Xf8.Assembling;

/// <summary>The part that a statement plays in conditional assembly, or in the body of a macro.</summary>
internal enum Nesting : byte
{
    None,
    Opens,
    Branches,
    Closes,
    OpensBody,
    ClosesBody,
}

/// <summary>What a statement does. A dialect maps its words to the engine's operations and to its own.</summary>
internal abstract class Operation
{
    protected Operation()
    {
    }

    /// <summary>For an operation that wraps another, and so plays its part.</summary>
    protected Operation(Operation wrapped)
    {
        DefinesLabel = wrapped.DefinesLabel;
        Nesting = wrapped.Nesting;
        Closer = wrapped.Closer;
    }

    /// <summary>The operation gives the label its value. Otherwise the label is given the statement's address.</summary>
    public bool DefinesLabel { get; init; }

    public Nesting Nesting { get; init; }

    /// <summary>For one that opens a conditional, the word that closes it.</summary>
    public string Closer { get; init; } = "";

    public abstract void Run(Engine engine, in Statement statement);

    /// <summary>Runs in its place when a conditional hides the line.</summary>
    public virtual void RunHidden(Engine engine, in Statement statement)
    {
    }
}
