using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Dialects;

/// <summary>Assembles a program in the language that is named, or that its text shows. It never guesses in silence.</summary>
internal static class Detection
{
    public static AssembledProgram Assemble(
        IReadOnlyList<SourceFile> sources, Language? named, Languages languages, AssemblyOptions options)
    {
        named ??= sources[0].Name.EndsWith(".ms", StringComparison.OrdinalIgnoreCase) ? Language.X8 : null;
        if (named is not (null or Language.Dasm))
        {
            return Assembler.Assemble(sources, languages.Create(named.Value, hasProcessorLine: false), options);
        }

        options.Cancellation.ThrowIfCancellationRequested();
        var evidence = new DialectMarkers(sources, options);
        named ??= evidence.Declared ?? (evidence is { HasDottedDirectives: true, HasPlainDirectives: false } ? Language.X8 : null);
        if (named is null && sources.Sum(source => (long)source.Content.Length) > Limits.UndeclaredBytes)
        {
            throw new FatalException(UsageMessages.TooLargeToTry(Limits.UndeclaredBytes));
        }

        return named is { } language
            ? Assembler.Assemble(sources, languages.Create(language, evidence.Declared == Language.Dasm), options)
            : TryEach(evidence, candidate =>
                Assembler.Assemble(sources, languages.Create(candidate, hasProcessorLine: false), options with { KeepLines = true }));
    }

    private static AssembledProgram TryEach(DialectMarkers evidence, Func<Language, AssembledProgram> assemble)
    {
        // Fairchild's language takes any text after an operand for a comment, so it would fit many a faulty line of another.
        List<Language> candidates = evidence.HasCardMarks ? [Language.X8, Language.Fairchild, Language.As, Language.Dasm]
            : evidence.HasLowerCase ? [Language.X8, Language.As, Language.Dasm]
            : [.. Enum.GetValues<Language>()];
        List<AssembledProgram> tried = [];
        foreach (Language candidate in candidates)
        {
            tried.Add(assemble(candidate));
            if (tried[^1].Diagnostics.Any(found => found.Code == Code.LimitExceeded || found.Code == Code.PhaseError))
            {
                // Each further try could take as long again.
                return Explained(tried[^1]);
            }
        }

        List<AssembledProgram> fitting = tried.FindAll(program => Faults(program) == 0);
        if (fitting.Count == 0)
        {
            return Explained(tried.MinBy(Faults)!);
        }

        // X8's own pseudo-ops make it a candidate, even if a line is wrong in it.
        if (evidence.HasDottedDirectives && fitting[0] != tried[0])
        {
            fitting.Insert(0, tried[0]);
        }

        foreach (AssembledProgram other in fitting.Skip(1))
        {
            if (!IsSame(fitting[0].Image, other.Image) || Faults(fitting[0]) > 0)
            {
                throw new FatalException(UsageMessages.DialectUnclear([.. fitting.Select(program => program.Dialect)]))
                {
                    Location = FirstDifference(fitting[0], other),
                };
            }
        }

        return fitting[0];
    }

    /// <summary>A warning that an option has made an error says nothing of the language.</summary>
    private static int Faults(AssembledProgram program) =>
        program.Diagnostics.Count(diagnostic => diagnostic.Code.Severity != Severity.Warning);

    private static bool IsSame(MemoryImage first, MemoryImage second) =>
        first.FilledRanges() is var ranges
        && ranges.SequenceEqual(second.FilledRanges())
        && ranges.TrueForAll(range => first[range].SequenceEqual(second[range]));

    private static SourceLocation? FirstDifference(AssembledProgram first, AssembledProgram second)
    {
        for (int i = 0; i < first.Lines.Count && i < second.Lines.Count; i++)
        {
            Line one = first.Lines[i];
            Line other = second.Lines[i];
            if (!first.CodeOf(one).SequenceEqual(second.CodeOf(other))
                || (one.Kind == LineKind.Assignment && one.Value != other.Value))
            {
                return first.Sources.Locate(one.Position);
            }
        }

        return first.Sources.Locate(0);
    }

    private static AssembledProgram Explained(AssembledProgram program)
    {
        List<Diagnostic> diagnostics = [.. program.Diagnostics];
        int first = diagnostics.FindIndex(diagnostic => diagnostic.IsError);
        diagnostics[first] = diagnostics[first] with { Hint = UsageMessages.DialectAssumed(diagnostics[first].Hint, program.Dialect) };
        return program with { Diagnostics = diagnostics };
    }
}
