using System.Text.Json;
using System.Text.Json.Nodes;

namespace Xf8.Tests.Protocols;

/// <summary>A client of xf8 dap.</summary>
internal sealed class Editor(Sandbox box) : IDisposable
{
    private readonly Connection connection = new(box, "--dap");
    private readonly List<JsonNode> unclaimed = [];
    private int sequence;

    /// <summary>Every message that has been waited for or passed on the way, in order.</summary>
    public List<JsonNode> Seen { get; } = [];

    public IEnumerable<string> Order => Seen.Select(message => (string)(message["event"] ?? message["command"])!);

    public JsonNode Top => Ask("stackTrace")["stackFrames"]![0]!;

    public string Output(string category) => string.Concat(
        Seen.Where(message => (string?)message["event"] == "output" && (string?)message["body"]!["category"] == category)
            .Select(message => (string?)message["body"]!["output"]));

    public void SendRaw(byte[] bytes) => connection.Send(bytes);

    public int Send(string command, object? arguments = null)
    {
        sequence++;
        SendRaw(Connection.Framed(JsonSerializer.Serialize(new { seq = sequence, type = "request", command, arguments })));
        return sequence;
    }

    public JsonNode ResponseTo(int request) => Claim(message => (int?)message["request_seq"] == request);

    public JsonNode Ask(string command, object? arguments = null)
    {
        JsonNode response = ResponseTo(Send(command, arguments));
        Assert.True((bool)response["success"]!, response.ToJsonString());
        return response["body"]!;
    }

    /// <summary>The message of a request that must fail.</summary>
    public string Refused(string command, object? arguments = null)
    {
        JsonNode response = ResponseTo(Send(command, arguments));
        Assert.False((bool)response["success"]!, response.ToJsonString());
        return (string)response["message"]!;
    }

    public JsonNode Event(string name) => Claim(message => (string?)message["event"] == name)["body"] ?? new JsonObject();

    /// <summary>Makes a request that moves, and gives the reason for the next stop and its line.</summary>
    public (string Reason, int Line) Move(string command, object? arguments = null)
    {
        Ask(command, arguments);
        return ((string)Event("stopped")["reason"]!, (int)Top["line"]!);
    }

    public string Evaluate(string expression, string context = "repl") =>
        (string)Ask("evaluate", new { expression, context })["result"]!;

    public JsonArray Break(string path, params object[] breakpoints) =>
        Ask("setBreakpoints", new { source = new { path }, breakpoints })["breakpoints"]!.AsArray();

    public void Launch(string program, params string[] args) => Ask("launch", new { program, args });

    public void StopOnEntry(string program, params string[] args)
    {
        Ask("launch", new { program, args, stopOnEntry = true });
        Assert.Equal("entry", Move("configurationDone").Reason);
    }

    public int ExitStatus() => connection.ExitStatus();

    public void Dispose()
    {
        connection.Dispose();
        Assert.Equal(0, ExitStatus());
    }

    private JsonNode Claim(Predicate<JsonNode> isWanted)
    {
        while (!unclaimed.Exists(isWanted))
        {
            JsonNode message = connection.Receive();
            Seen.Add(message);
            unclaimed.Add(message);
            Assert.Equal(Seen.Count, (int)message["seq"]!);
        }

        JsonNode wanted = unclaimed.Find(isWanted)!;
        unclaimed.Remove(wanted);
        return wanted;
    }
}
