using System.Text.Json.Nodes;

namespace Xf8.Protocols;

/// <summary>Helps to write the messages of any protocol.</summary>
internal static class Json
{
    public static JsonArray ListOf(IEnumerable<JsonNode?> items) => new([.. items]);

    public static JsonArray Texts(IEnumerable<string> texts) => ListOf(texts.Select(text => (JsonNode?)text));

    /// <summary>An optional field is left out.</summary>
    public static JsonObject WithoutNulls(JsonObject fields)
    {
        List<string> absent = [.. fields.Where(field => field.Value is null).Select(field => field.Key)];
        absent.ForEach(name => fields.Remove(name));
        return fields;
    }

    public static JsonObject Download(string name, ReadOnlyMemory<byte> content) =>
        new() { ["name"] = name, ["base64"] = Convert.ToBase64String(content.Span) };
}
