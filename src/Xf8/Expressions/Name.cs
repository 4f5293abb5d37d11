namespace Xf8.Expressions;

/// <summary>How far a symbol's name reaches.</summary>
internal enum NameScope
{
    Global,

    /// <summary>From one global label to the next.</summary>
    Block,

    /// <summary>One subroutine, or one expansion of a macro.</summary>
    Routine,
}

/// <summary>A symbol's number in the name table and its scope, in four bytes. The default is no name.</summary>
internal readonly record struct Name(int Packed)
{
    private const int ScopeBits = 2;

    public Name(int id, NameScope scope)
        : this((id << ScopeBits) | (int)scope)
    {
    }

    public bool Exists => Packed != 0;

    public int Id => Packed >> ScopeBits;

    public NameScope Scope => (NameScope)(Packed & ((1 << ScopeBits) - 1));
}
