using System.Collections.Concurrent;
using System.Globalization;
using System.IO.Pipelines;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Xf8.Cli;

namespace Xf8.Tests.Protocols;

/// <summary>A client of xf8 dap, which runs on another thread in a sandbox. It shares no code with the server's transport.</summary>
internal sealed class Editor : IDisposable
{
    private static readonly TimeSpan HangGuard = TimeSpan.FromMinutes(1);

    private readonly Stream requests;
    private readonly Task<int> server;
    private readonly BlockingCollection<JsonNode> arriving = [];
    private readonly List<JsonNode> unclaimed = [];
    private int sequence;

    public Editor(Sandbox box)
    {
        var toServer = new Pipe();
        var toClient = new Pipe();
        requests = toServer.Writer.AsStream();
        var host = new PipeHost(box, toServer.Reader.AsStream(), toClient.Writer.AsStream());
        server =
            Task.Factory.StartNew(() => Serve(host), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        new Thread(() => Receive(toClient.Reader.AsStream())) { IsBackground = true }.Start();
    }

    /// <summary>Every message that has been waited for or passed on the way, in order.</summary>
    public List<JsonNode> Seen { get; } = [];

    public IEnumerable<string> Order => Seen.Select(message => (string)(message["event"] ?? message["command"])!);

    public JsonNode Top => Ask("stackTrace")["stackFrames"]![0]!;

    public static byte[] Framed(string body) => Framed(Encoding.UTF8.GetBytes(body));

    public static byte[] Framed(byte[] body) => [.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body];

    public string Output(string category) => string.Concat(
        Seen.Where(message => (string?)message["event"] == "output" && (string?)message["body"]!["category"] == category)
            .Select(message => (string?)message["body"]!["output"]));

    public void SendRaw(byte[] bytes) => requests.Write(bytes);

    public int Send(string command, object? arguments = null)
    {
        sequence++;
        SendRaw(Framed(JsonSerializer.Serialize(new { seq = sequence, type = "request", command, arguments })));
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

    public int ExitStatus() => server.Wait(HangGuard) ? server.Result : throw new TimeoutException("The server goes on.");

    public void Dispose()
    {
        requests.Dispose();
        Assert.Equal(0, ExitStatus());
    }

    private static int Serve(Host host)
    {
        using Stream output = host.Output;
        return CommandLine.Run(["--dap", "--stdio"], host);
    }

    private JsonNode Claim(Predicate<JsonNode> isWanted)
    {
        while (!unclaimed.Exists(isWanted))
        {
            Assert.True(arriving.TryTake(out JsonNode? message, HangGuard), $"Nothing more came after {Seen.LastOrDefault()}");
            Seen.Add(message);
            unclaimed.Add(message);
            Assert.Equal(Seen.Count, (int)message["seq"]!);
        }

        JsonNode wanted = unclaimed.Find(isWanted)!;
        unclaimed.Remove(wanted);
        return wanted;
    }

    private void Receive(Stream responses)
    {
        var header = new StringBuilder();
        for (int next = responses.ReadByte(); next >= 0; next = responses.ReadByte())
        {
            header.Append((char)next);
            if (header.ToString().EndsWith("\r\n\r\n", StringComparison.Ordinal))
            {
                byte[] body = new byte[int.Parse(header.ToString()["Content-Length: ".Length..], CultureInfo.InvariantCulture)];
                responses.ReadExactly(body);
                arriving.Add(JsonNode.Parse(body)!);
                header.Clear();
            }
        }

        arriving.CompleteAdding();
    }

    private sealed class PipeHost(Sandbox box, Stream input, Stream output) : Host
    {
        public override string Folder => box.Folder;

        public override string TopFolder => box.Folder;

        public override Stream Input => input;

        public override Stream Output => output;

        public override bool OwnsProcess => false;
    }
}
