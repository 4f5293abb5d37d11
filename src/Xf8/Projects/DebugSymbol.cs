using Xf8.Assembling;
using Xf8.Text;

namespace Xf8.Projects;

internal enum SymbolKind
{
    /// <summary>The label of instructions, or of data that the image holds.</summary>
    Code,

    /// <summary>A name for RAM or for a scratchpad register.</summary>
    Variable,
    Constant,
}

/// <summary>What a symbol's value numbers, as its definition or its uses show.</summary>
internal enum Storage
{
    None,
    Memory,
    Register,
    Port,
}

/// <summary>A symbol that the program defines. A local one appears once for each scope that has it.</summary>
internal sealed record DebugSymbol(string Name, long Value, SymbolKind Kind, Storage Storage)
{
    public required SourceLocation Definition { get; init; }

    public required IReadOnlyList<SourceLocation> Uses { get; init; }

    public Symbol? Source { get; init; }

    public bool IsLocal { get; init; }

    /// <summary>It stands in the label field of a line, and has that line's address.</summary>
    public bool IsLabel { get; init; }
}
