using System.Collections.Concurrent;
using System.Globalization;
using System.IO.Pipelines;
using System.Text;
using System.Text.Json.Nodes;
using Xf8.Cli;

namespace Xf8.Tests.Protocols;

/// <summary>The pipes to a server, which runs on another thread in a sandbox. It shares no code with the server's transport.</summary>
internal sealed class Connection : IDisposable
{
    private static readonly TimeSpan HangGuard = TimeSpan.FromMinutes(1);

    private readonly Stream requests;
    private readonly Task<int> server;
    private readonly BlockingCollection<JsonNode> arriving = [];
    private JsonNode? latest;

    public Connection(Sandbox box, string command)
    {
        var toServer = new Pipe();
        var toClient = new Pipe();
        requests = toServer.Writer.AsStream();
        var host = new PipeHost(box, toServer.Reader.AsStream(), toClient.Writer.AsStream());
        server = Task.Factory.StartNew(
            () => Serve(host, command), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        new Thread(() => Receive(toClient.Reader.AsStream())) { IsBackground = true }.Start();
    }

    public static byte[] Framed(string body) => Framed(Encoding.UTF8.GetBytes(body));

    public static byte[] Framed(byte[] body) => [.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body];

    public void Send(byte[] bytes) => requests.Write(bytes);

    public JsonNode Receive()
    {
        bool hasCome = arriving.TryTake(out JsonNode? message, HangGuard);
        latest = hasCome ? message! : throw new TimeoutException($"Nothing more came after {latest}");
        return latest;
    }

    public int ExitStatus() => server.Wait(HangGuard) ? server.Result : throw new TimeoutException("The server goes on.");

    public void Dispose() => requests.Dispose();

    private static int Serve(Host host, string command)
    {
        using Stream output = host.Output;
        return CommandLine.Run([command, "--stdio"], host);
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

        public override Stream Error => Stream.Null;

        public override bool OwnsProcess => false;
    }
}
