using Xf8.Diagnostics;
using Xf8.Text;

namespace Xf8.Assembling;

/// <summary>A symbol that is defined above the program's first line. The value is an expression in the program's dialect.</summary>
internal sealed record Definition(string Name, string Value)
{
    /// <summary>Each use evaluates the expression afresh, in a dialect that can.</summary>
    public bool IsFormula { get; init; }
}

/// <summary>Choices that hold in every dialect.</summary>
internal sealed record AssemblyOptions
{
    public IReadOnlyList<Definition> Definitions { get; init; } = [];

    public IFileSource Files { get; init; } = new NoFiles();

    public IReadOnlyList<string> IncludeFolders { get; init; } = [];

    /// <summary>Sees the result of each pass but the last, which is valid only during the call.</summary>
    public Action<AssembledProgram>? AfterEarlierPass { get; init; }

    public WarningFilter Warnings { get; init; } = new();

    /// <summary>Fills <see cref="AssembledProgram.Lines"/>, which costs memory that a plain build can spare.</summary>
    public bool KeepLines { get; init; }

    /// <summary>Fills <see cref="SymbolTable.Mentions"/>, for an editor.</summary>
    public bool KeepMentions { get; init; }

    /// <summary>A local symbol that passes the symbol limit is E:LT rather than E:ST.</summary>
    public bool SeparateLocalTable { get; init; }

    /// <summary>More errors in one pass, repeats included, end the assembly with a <see cref="TooManyErrorsException"/>.</summary>
    public int? MostErrors { get; init; }

    /// <summary>Asked before each line. It ends the assembly with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
