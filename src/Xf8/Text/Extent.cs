namespace Xf8.Text;

/// <summary>How far a span reaches from its start. From the start of an operator, the middle three cover just that word.</summary>
internal enum Extent : byte
{
    /// <summary>A name, a number, a string or an operator.</summary>
    Token,
    Character,

    /// <summary>Up to where the expression ends, or the bracket around it closes.</summary>
    Expression,

    /// <summary>Up to the next comma, even if the text is no expression.</summary>
    Operand,

    /// <summary>All the operands that are left.</summary>
    Operands,

    /// <summary>The rest of the line, with its comment.</summary>
    Line,
}
