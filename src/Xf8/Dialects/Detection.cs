using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Dialects;

/// <summary>Assembles a program in the language that is named, or that its text shows. It never guesses in silence.</summary>
internal sealed class Detection
{
    private readonly IReadOnlyList<SourceFile> sources;
    private readonly Languages languages;
    private readonly AssemblyOptions options;
    private readonly long size;

    /// <summary>The languages that give no error, each with its image.</summary>
    private readonly List<(Language Language, MemoryImage Image)> fitting = [];

    /// <summary>The first program with the fewest errors so far. No other is kept, since each can take 400 MB.</summary>
    private AssembledProgram? best;

    /// <summary>Of the trials that were given up, the one that got furthest.</summary>
    private (Language Language, long Progress)? furthest;

    /// <summary>The size of the sources, once for each pass of each trial that came to its end.</summary>
    private long bytesRead;

    private Detection(IReadOnlyList<SourceFile> sources, Languages languages, AssemblyOptions options)
    {
        this.sources = sources;
        this.languages = languages;
        this.options = options;
        size = sources.Sum(source => (long)source.Content.Length);
    }

    private bool IsLarge => size > Limits.FullyTriedBytes;

    private bool IsOverBudget => IsLarge && bytesRead > Limits.BytesInAllTrials;

    /// <summary>For a trial that is only compared with another. Lines and warnings can be most of the work.</summary>
    private AssemblyOptions Bare =>
        options with { KeepLines = false, KeepMentions = false, Warnings = new WarningFilter { SilenceAll = true } };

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
        return named is null
            ? new Detection(sources, languages, options).TryEach(evidence)
            : Assembler.Assemble(sources, languages.Create(named.Value, evidence.Declared == Language.Dasm), options);
    }

    /// <summary>Fairchild's language takes any text after an operand for a comment, so it would fit many a faulty line.</summary>
    private static Language[] Candidates(DialectMarkers evidence) =>
        evidence.HasCardMarks ? [Language.X8, Language.Fairchild, Language.As, Language.Dasm]
        : evidence.HasLowerCase ? [Language.X8, Language.As, Language.Dasm]
        : [Language.X8, Language.As, Language.Dasm, Language.Fairchild];

    /// <summary>A warning that an option has made an error says nothing of the language.</summary>
    private static int Faults(AssembledProgram program) =>
        program.Diagnostics.Count(diagnostic => diagnostic.Code.Severity != Severity.Warning);

    private static bool IsSame(MemoryImage first, MemoryImage second)
    {
        List<Section> ranges = first.FilledRanges();
        return ranges.SequenceEqual(second.FilledRanges()) && ranges.TrueForAll(range => first[range].SequenceEqual(second[range]));
    }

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

    private static AssembledProgram WithUntriedWarning(AssembledProgram program)
    {
        program.Reporter.Report(position: 0, UsageMessages.DialectsUntried(program.Dialect));
        return program with { Diagnostics = program.Reporter.Finish() };
    }

    private AssembledProgram TryEach(DialectMarkers evidence)
    {
        if (size > Limits.UndeclaredBytes)
        {
            throw new FatalException(UsageMessages.TooLargeToTry(Limits.UndeclaredBytes));
        }

        Queue<Language> untried = new(Candidates(evidence));
        while (untried.Count > 0 && !IsOverBudget)
        {
            AssembledProgram? stopped = Try(untried.Dequeue());
            if (stopped is not null)
            {
                // Each further trial could take as long again.
                return Explained(stopped);
            }
        }

        if (fitting.Count > 0)
        {
            RequireAgreement(evidence);
            return untried.Count == 0 ? best! : WithUntriedWarning(best!);
        }

        AssembledProgram nearest = best ?? AssembleAs(furthest!.Value.Language, options);
        return Faults(nearest) > 0 ? Explained(nearest) : nearest;
    }

    /// <summary>Notes how well a language fits. It gives the program only if that passed a limit.</summary>
    private AssembledProgram? Try(Language language)
    {
        // Giving up spares most of the time that a wrong language would take over its messages.
        int? mostErrors = IsLarge ? Limits.ErrorsInTrial : null;
        AssembledProgram program;
        try
        {
            program = AssembleAs(language, (fitting.Count == 0 ? options : Bare) with { MostErrors = mostErrors });
        }
        catch (TooManyErrorsException fault)
        {
            if (furthest is null || fault.Progress > furthest.Value.Progress)
            {
                furthest = (language, fault.Progress);
            }

            return null;
        }

        if (program.Diagnostics.Any(found => found.Code == Code.LimitExceeded || found.Code == Code.PhaseError))
        {
            return program;
        }

        bytesRead += program.Passes * size;
        int faults = Faults(program);
        if (faults == 0)
        {
            fitting.Add((language, program.Image));
        }

        if (best is null || faults < Faults(best))
        {
            best = program;
        }

        return null;
    }

    private void RequireAgreement(DialectMarkers evidence)
    {
        List<Language> rivals = fitting.ConvertAll(fit => fit.Language);
        int differing = fitting.FindIndex(fit => !IsSame(fitting[0].Image, fit.Image));

        // X8's own pseudo-ops make it a candidate, even if a line is wrong in it.
        if (evidence.HasDottedDirectives && rivals[0] != Language.X8)
        {
            rivals.Insert(0, Language.X8);
            differing = 1;
        }

        if (differing < 0)
        {
            return;
        }

        // Only now are the lines needed, and the memory of the program that will not be used is free for them.
        SourceLocation start = best!.Sources.Locate(0);
        best = null;
        AssemblyOptions withLines = Bare with { KeepLines = true };
        throw new FatalException(UsageMessages.DialectUnclear(rivals.ConvertAll(Languages.NameOf)))
        {
            Location = IsOverBudget
                ? start
                : FirstDifference(AssembleAs(rivals[0], withLines), AssembleAs(rivals[differing], withLines)),
        };
    }

    private AssembledProgram AssembleAs(Language language, AssemblyOptions choices)
    {
        if (IsLarge)
        {
            // The collector would leave what earlier trials used for later, which doubles the peak of memory.
            GC.Collect();
        }

        return Assembler.Assemble(sources, languages.Create(language, hasProcessorLine: false), choices);
    }
}
