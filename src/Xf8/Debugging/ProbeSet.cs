using Xf8.Assembling;
using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Projects;

namespace Xf8.Debugging;

/// <summary>A program's annotations, with its assertions and logs ready to act at their addresses. Threads may share it.</summary>
internal sealed class ProbeSet
{
    private readonly Dictionary<int, List<Probe>> probes = [];
    private readonly bool[] isProbed = new bool[MemoryImage.Size];
    private readonly SourceIndex sources;

    public ProbeSet(SourceIndex sources, Platform platform)
    {
        this.sources = sources;
        AnnotationReader? reader = sources.Program is null ? null : new AnnotationReader(sources.Program);
        Mistakes = reader?.Mistakes ?? [];
        Tests = reader?.Annotations.FindAll(annotation => annotation.Kind == "test") ?? [];
        foreach (Annotation annotation in reader?.Annotations.Where(annotation => annotation.Kind != "test") ?? [])
        {
            try
            {
                Add(annotation, new NameScope(sources, platform, annotation.Line));
            }
            catch (ConditionException fault)
            {
                Mistakes.Add(annotation.Report(fault));
            }
        }
    }

    /// <summary>Errors in the comments, apart from the tests' own. A macro repeats its mistakes.</summary>
    public List<Diagnostic> Mistakes { get; }

    /// <summary>The tests, not yet parsed.</summary>
    public IReadOnlyList<Annotation> Tests { get; }

    public IEnumerable<int> Addresses => probes.Keys;

    /// <summary>For a command that can do without the comments.</summary>
    public static Diagnostic AsWarning(Diagnostic mistake) =>
        mistake with { Code = Code.BadAnnotation, Severity = Severity.Warning, NeedsStrict = true };

    public bool IsAt(int address) => isProbed[address];

    /// <summary>
    /// Acts just before the instruction at the program counter. Gives the error if an assertion is false, or a value cannot be had.
    /// </summary>
    /// <param name="context">The machine.</param>
    /// <param name="log">Takes each log and its text. With none, logs are passed over.</param>
    public Diagnostic? Act(EvaluationContext context, Action<Annotation, string>? log)
    {
        foreach (Probe probe in probes[context.Session.Cpu.Pc0])
        {
            try
            {
                if (probe.Template is not null)
                {
                    log?.Invoke(probe.Annotation, probe.Template.Render(context));
                }
                else if (probe.Condition!.Evaluate(context) == 0)
                {
                    Expression condition = probe.Condition;
                    Message message = ConditionMessages.FalseAssertion(condition.Text, condition.Explain(context));
                    return Report(probe, new ConditionException(message, condition.Start, condition.Text.Length));
                }
            }
            catch (ConditionException fault)
            {
                return Report(probe, fault);
            }
        }

        return null;
    }

    private static int AddressOf(Annotation annotation)
    {
        List<Line> lines = annotation.Line.Owner.Program.Lines;
        int index = annotation.NextCode;
        return index >= 0 && lines[index].Kind == LineKind.Instruction
            ? new DebugLine(annotation.Line.Owner, lines[index]).Address
            : throw new ConditionException(ConditionMessages.NoInstruction(annotation.Kind), 0, annotation.Kind.Length);
    }

    private Diagnostic Report(Probe probe, ConditionException fault)
    {
        // The sources make their tables of lines on demand.
        lock (sources)
        {
            return probe.Annotation.Report(fault) with { Notes = [.. probe.Annotation.Line.MacroNotes] };
        }
    }

    private void Add(Annotation annotation, NameScope names)
    {
        List<Probe> added = [];
        if (annotation.Kind == "log")
        {
            added.Add(new Probe(annotation, Condition: null, new LogTemplate(annotation.Text, names, annotation.Kind.Length)));
        }
        else
        {
            ConditionScanner scanner = annotation.Scan();
            do
            {
                added.Add(new Probe(annotation, new ConditionParser(scanner, names).Parse(), Template: null));
            }
            while (scanner.Accept(","));

            scanner.ExpectEnd();
        }

        int address = AddressOf(annotation);
        isProbed[address] = true;
        probes.TryAdd(address, []);
        probes[address].AddRange(added);
    }

    private sealed record Probe(Annotation Annotation, Expression? Condition, LogTemplate? Template);
}
