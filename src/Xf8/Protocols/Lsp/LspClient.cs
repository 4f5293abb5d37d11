using System.Text.Json;
using System.Text.Json.Nodes;
using Xf8.Editing;
using static Xf8.Protocols.Json;

namespace Xf8.Protocols.Lsp;

/// <summary>The editor: what it can take, and how it names files and places.</summary>
internal sealed class LspClient
{
    private JsonFields capabilities;

    /// <summary>By path: each open file's URI as the editor spelt it, which it may compare as text, and its version.</summary>
    public Dictionary<string, (string Uri, int? Version)> Documents { get; } = [];

    public static TextPosition ReadPosition(JsonFields position) =>
        new(position.RequiredNumber("line", least: 0), position.RequiredNumber("character", least: 0));

    public static TextRange ReadRange(JsonFields range) => new(ReadPosition(range.Object("start")), ReadPosition(range.Object("end")));

    public static JsonObject Write(TextPosition position) => new() { ["line"] = position.Line, ["character"] = position.Column };

    public static JsonObject Write(TextRange range) => new() { ["start"] = Write(range.Start), ["end"] = Write(range.End) };

    public static JsonArray Write(IEnumerable<TextEdit> edits) =>
        ListOf(edits.Select(edit => new JsonObject { ["range"] = Write(edit.Range), ["newText"] = edit.NewText }));

    public static JsonObject? Markup(string? markdown) =>
        markdown is null ? null : new() { ["kind"] = "markdown", ["value"] = markdown };

    public void Initialize(JsonFields parameters) => capabilities = parameters.Object("capabilities");

    /// <summary>For a path of fields such as workspace.codeLens.refreshSupport.</summary>
    public bool Supports(string capability)
    {
        JsonFields fields = capabilities;
        foreach (string name in capability.Split('.'))
        {
            JsonElement? field = fields.Find(name);
            if (field?.ValueKind != JsonValueKind.Object)
            {
                return field?.ValueKind == JsonValueKind.True;
            }

            fields = new JsonFields(field.Value);
        }

        return true;
    }

    public string UriOf(string path) =>
        Documents.GetValueOrDefault(path).Uri ?? (LibraryPaths.Holds(path) ? path : FileUri.From(path));

    public JsonObject Write(FileRange place) => new() { ["uri"] = UriOf(place.Path), ["range"] = Write(place.Range) };

    /// <summary>With versions where the editor takes them, so that it refuses edits to a text that has changed since.</summary>
    public JsonObject Write(IEnumerable<FileEdits> changes)
    {
        if (!Supports("workspace.workspaceEdit.documentChanges"))
        {
            Dictionary<string, JsonNode?> byUri = changes.ToDictionary(file => UriOf(file.Path), file => (JsonNode?)Write(file.Edits));
            return new() { ["changes"] = new JsonObject(byUri) };
        }

        return new()
        {
            ["documentChanges"] = ListOf(changes.Select(file => new JsonObject
            {
                ["textDocument"] =
                    new JsonObject { ["uri"] = UriOf(file.Path), ["version"] = Documents.GetValueOrDefault(file.Path).Version },
                ["edits"] = Write(file.Edits),
            })),
        };
    }
}
