using System.Text.Json;
using System.Text.Json.Nodes;
using Xf8.Protocols.Workshop;

namespace Xf8.Tests.Protocols;

/// <summary>The workshop's side of its protocol, with no browser.</summary>
internal sealed class Workshop
{
    private readonly WorkshopSession session;
    private DateTime now = new(1976, 11, 14);

    public Workshop() => session = new WorkshopSession(() => now += Tick, "0");

    /// <summary>How far the clock goes on each time that it is read.</summary>
    public TimeSpan Tick { get; set; }

    public Dictionary<string, byte[]> Files { get; } = [];

    public static byte[] ContentOf(JsonNode? download) => Convert.FromBase64String((string)download!["base64"]!);

    public string Serve(string request) => session.Serve(request);

    public JsonNode Exchange(string method, object? parameters = null)
    {
        JsonNode request = JsonSerializer.SerializeToNode(parameters ?? new { })!;
        request["method"] = method;
        return JsonNode.Parse(session.Serve(request.ToJsonString()))!;
    }

    public JsonNode Ask(string method, object? parameters = null)
    {
        JsonNode answer = Exchange(method, parameters);
        Assert.Null((string?)answer["error"]);
        return answer["result"] ?? new JsonObject();
    }

    public void Write(string path, string text) => Write(path, System.Text.Encoding.UTF8.GetBytes(text));

    public void Write(string path, byte[] content)
    {
        Files[path] = content;
        Ask("files", new { files = Files.Select(file => new { path = file.Key, base64 = file.Value }) });
    }

    public JsonNode Build(string text, bool checks = false)
    {
        Write("main.ms", text);
        return Ask("build", new { main = "main.ms", checks });
    }

    public JsonNode Run(double run = 0.25, int? held = null) => Ask("screen", new { run, held });

    public JsonNode Command(string command, long? clock = null) => Ask("screen", new { command, clock });

    public string Console(string line) => (string)Ask("console", new { line })["output"]!;

    /// <summary>The file and the line of the innermost frame in the project.</summary>
    public string Place()
    {
        JsonNode state = Ask("inspect");
        JsonNode place = state["stack"]![(int?)state["own"] ?? 0]!["place"]!;
        return $"{place["path"]}:{place["line"]}";
    }
}
