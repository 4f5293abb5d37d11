namespace Xf8.Diagnostics;

/// <summary>Which warnings the user wants, and whether they count as errors.</summary>
internal sealed record WarningFilter
{
    public bool SilenceAll { get; init; }

    public IReadOnlyList<Code> Silenced { get; init; } = [];

    public bool AsErrors { get; init; }

    /// <summary><see cref="AsErrors"/> covers even the warnings that <see cref="Message.NeedsStrict"/>.</summary>
    public bool IsStrict { get; init; }

    /// <summary>Those warnings are not given at all.</summary>
    public bool IsClassic { get; init; }

    public bool Allows(Message message) => Allows(message.Code, message.NeedsStrict);

    public Severity SeverityOf(Diagnostic diagnostic)
    {
        bool counts = AsErrors && diagnostic.Code.Severity == Severity.Warning && (IsStrict || !diagnostic.NeedsStrict);
        return counts ? Severity.Error : diagnostic.Code.Severity;
    }

    public IEnumerable<Diagnostic> Apply(IEnumerable<Diagnostic> found) => found
        .Where(diagnostic => Allows(diagnostic.Code, diagnostic.NeedsStrict))
        .Select(diagnostic => diagnostic with { Severity = SeverityOf(diagnostic) });

    private bool Allows(Code code, bool needsStrict) =>
        code.IsError || !(SilenceAll || Silenced.Contains(code) || (IsClassic && needsStrict));
}
