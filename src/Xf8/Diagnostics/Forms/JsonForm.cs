using System.Text.Json;
using Xf8.Text;

namespace Xf8.Diagnostics.Forms;

/// <summary>Messages for programs: one JSON array on one line, in ASCII.</summary>
internal static class JsonForm
{
    private const int FlushAfterBytes = 1 << 16;

    public static void Write(IEnumerable<Diagnostic> diagnostics, string? dialect, Stream output)
    {
        using (var json = new Utf8JsonWriter(output))
        {
            json.WriteStartArray();
            foreach (Diagnostic diagnostic in diagnostics)
            {
                Write(json, diagnostic, dialect);
                if (json.BytesPending > FlushAfterBytes)
                {
                    json.Flush();
                }
            }

            json.WriteEndArray();
        }

        output.Write("\n"u8);
    }

    private static void Write(Utf8JsonWriter json, Diagnostic diagnostic, string? dialect)
    {
        json.WriteStartObject();
        WritePlace(json, diagnostic.Location);

        // Programs know two severities, so a note shows only by its code.
        json.WriteString("severity", diagnostic.IsError ? "error" : "warning");
        json.WriteString("code", diagnostic.Code.Name);
        json.WriteString("message", diagnostic.Text);
        json.WriteString("hint", diagnostic.Hint);
        json.WriteStartArray("notes");
        foreach (Note note in diagnostic.Notes)
        {
            json.WriteStartObject();
            WritePlace(json, note.Location);
            json.WriteString("message", note.Text);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteString("dialect", dialect);
        json.WriteEndObject();
    }

    private static void WritePlace(Utf8JsonWriter json, SourceLocation? location)
    {
        json.WriteString("file", location?.File);
        WriteNumber(json, "line", location?.Line);
        WriteNumber(json, "column", location?.Column);
        WriteNumber(json, "endLine", location?.Line);
        WriteNumber(json, "endColumn", location?.EndColumn);
    }

    private static void WriteNumber(Utf8JsonWriter json, string name, int? number)
    {
        if (number is null)
        {
            json.WriteNull(name);
        }
        else
        {
            json.WriteNumber(name, number.Value);
        }
    }
}
