using Xf8.Text;

namespace Xf8.Diagnostics.Forms;

/// <summary>The numbers are those of dasm's -E.</summary>
internal enum DasmStyle
{
    Microsoft,
    Dillon,
    Gnu,
}

/// <summary>Messages in the forms that editors expect of dasm: one line each, and one for each note.</summary>
internal sealed class DasmForm(DasmStyle style)
{
    public string Line(Diagnostic diagnostic) => Line(
        diagnostic.Location,
        diagnostic.SeverityName,
        $"{diagnostic.Text}{(diagnostic.Hint is null ? "" : $" ({diagnostic.Hint})")} [{diagnostic.Code.Name}]");

    public void Write(Diagnostic diagnostic, TextWriter output)
    {
        output.WriteLine(Line(diagnostic));
        foreach (Note note in diagnostic.Notes)
        {
            output.WriteLine(Line(note.Location, "note", note.Text));
        }
    }

    private string Line(SourceLocation? location, string kind, string text) => DisplayText.Safe((location, style) switch
    {
        ({ } place, DasmStyle.Microsoft) => $"{place.File} ({place.Line}): {kind}: {text}",
        ({ } place, DasmStyle.Dillon) => $"line {place.Line,7} {place.File,-10} {(kind == "error" ? "" : kind + ": ")}{text}",
        ({ } place, _) => $"{place.File}:{place.Line}: {kind}: {text}",
        _ => $"xf8: {kind}: {text}",
    });
}
