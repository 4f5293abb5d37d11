namespace Xf8.Expressions;

/// <summary>One operand, or one step of a formula in postfix order. The kind says what <paramref name="Data"/> holds.</summary>
internal readonly record struct Term(TermKind Kind, int Position, int Data = 0)
{
    public Name Name => new(Data);

    public static Term Symbol(Name name, int position) => new(TermKind.Symbol, position, name.Packed);
}

internal enum TermKind : byte
{
    /// <summary>An operand whose fault has been reported.</summary>
    Invalid,
    Number,

    /// <summary>A number that needs more than 32 bits, by its index in the pool.</summary>
    WideNumber,

    /// <summary>A number that was read despite a reported fault.</summary>
    SuspectNumber,
    Symbol,
    Location,

    /// <summary>A register, by the processor's own number for it.</summary>
    Register,

    /// <summary>A string, by its index in the pool.</summary>
    String,

    /// <summary>The same, in single quotes.</summary>
    Characters,

    // Marks in a list of data: room with no value, and the two ends of a count with the items that it repeats
    Gap,
    Repeat,
    EndOfRepeat,

    /// <summary>Several terms, by the index of the first in the pool.</summary>
    Formula,
    EndOfFormula,

    /// <summary>A <see cref="Function"/>, by its index in the pool. It takes its arguments from the terms before it.</summary>
    Call,

    // After the left side of && or ||: if that settles the result, so many terms are skipped
    SkipIfFalse,
    SkipIfTrue,

    // Unary operators
    Negate,
    Complement,
    LowByte,
    HighByte,
    Not,

    // Binary operators
    Add,
    Subtract,
    Multiply,
    Divide,

    /// <summary>Division in which a zero divisor gives zero.</summary>
    DivideOrZero,
    Remainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}
