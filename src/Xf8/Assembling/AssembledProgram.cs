using Xf8.Diagnostics;
using Xf8.Expressions;
using Xf8.Images;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Assembling;

/// <summary>The result of assembling, which is complete even after errors unless one was fatal.</summary>
internal sealed record AssembledProgram
{
    public required string Dialect { get; init; }

    /// <inheritdoc cref="Assembling.Dialect.KeyOf"/>
    public required Func<string, string> KeyOf { get; init; }

    public required Func<Grammar> CreateGrammar { get; init; }

    /// <summary>Finds a file as the program would at its end.</summary>
    public required Includes Includes { get; init; }

    /// <inheritdoc cref="Assembling.Dialect.NameColumns"/>
    public int NameColumns { get; init; }

    public required Processor Processor { get; init; }

    public required SourceSet Sources { get; init; }

    /// <summary>Holds the text of symbols that are strings.</summary>
    public required TermPool Terms { get; init; }

    public required MemoryImage Image { get; init; }

    /// <summary>Every byte in the order of emission, also those that later bytes replaced.</summary>
    public required ReadOnlyMemory<byte> Code { get; init; }

    /// <summary>Where each part of <see cref="Code"/> is stored.</summary>
    public required IReadOnlyList<Run> Runs { get; init; }

    public required SymbolTable Symbols { get; init; }

    public required List<Line> Lines { get; init; }

    public required Placement FinalPlacement { get; init; }

    /// <summary>The paths of the files that it included, as text or as bytes.</summary>
    public List<string> Included => Includes.Found;

    public required int Passes { get; init; }

    public required IReadOnlyList<Printout> Printed { get; init; }

    public required IReadOnlyList<Diagnostic> Diagnostics { get; init; }

    public required Reporter Reporter { get; init; }

    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.IsError);

    public required bool WasAbandoned { get; init; }

    public ReadOnlySpan<byte> CodeOf(in Line line) => Code.Span.Slice(line.CodeOffset, line.CodeLength);

    /// <summary>The same program with more messages, each in its place among the others.</summary>
    public AssembledProgram With(IEnumerable<(Line Line, Message Message)> found)
    {
        foreach ((Line line, Message message) in found)
        {
            Reporter.Report(line.OperatorPosition, message, line.ProgramPoint);
        }

        return this with { Diagnostics = Reporter.Finish() };
    }
}
