using System.Text.Json.Nodes;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Forms;
using Xf8.Text;

namespace Xf8.Protocols.Play;

/// <summary>A message or a log as a page shows it.</summary>
internal sealed record ShownMessage(string Severity, string Text, string? Path = null, int? Line = null)
{
    public const int Most = 100;

    /// <summary>The first few. Errors come before the rest, so that warnings cannot crowd them out.</summary>
    public static List<ShownMessage> Of(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.OrderBy(diagnostic => !diagnostic.IsError).Take(Most).Select(Of)];

    public static ShownMessage Of(Diagnostic diagnostic)
    {
        SourceLocation? place = diagnostic.Location;
        return new(diagnostic.SeverityName, GnuForm.Format(diagnostic).TrimEnd('\n'), place?.File, place?.Line);
    }

    public static JsonArray Write(IEnumerable<ShownMessage> messages) => Json.ListOf(messages.Select(message => Json.WithoutNulls(new()
    {
        ["severity"] = message.Severity,
        ["text"] = message.Text,
        ["path"] = message.Path,
        ["line"] = message.Line,
    })));
}
