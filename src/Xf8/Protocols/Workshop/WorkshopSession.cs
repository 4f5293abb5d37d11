using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Editing;
using Xf8.Protocols.Lsp;
using Xf8.Text;

namespace Xf8.Protocols.Workshop;

/// <summary>
/// The library as the workshop's page sees it: a request in, and its answer out. web/src/engine/protocol.ts describes them.
/// It has no thread, so the page stops a request that takes too long by ending the whole worker.
/// </summary>
internal sealed class WorkshopSession
{
    private const int MostFiles = 2000, MostMebibytes = 64;

    private readonly Func<DateTime> now;
    private readonly string version;
    private readonly List<JsonNode> sent = [];
    private ProjectDisk disk;
    private LspSession? languageServer;

    public WorkshopSession(Func<DateTime> now, string version)
    {
        this.now = now;
        this.version = version;
        disk = new ProjectDisk([], now);
    }

    private MachineRequests Machine => field ??= new MachineRequests(now);

    private TestRequests Tests => field ??= new TestRequests();

    /// <summary>Both are JSON. Nothing is thrown.</summary>
    public string Serve(string request)
    {
        JsonObject answer;
        try
        {
            var fields = new JsonFields(JsonElement.Parse(BrokenText.Repair(Encoding.UTF8.GetBytes(request))));
            answer = new() { ["result"] = Dispatch(fields) };
        }
        catch (JsonException)
        {
            answer = new() { ["error"] = ProtocolMessages.NotJson(MessageStream.DeepestNesting).OneLine };
        }
        catch (Exception fault)
        {
            answer = new() { ["error"] = Failures.Describe(fault) };
        }

        return answer.ToJsonString();
    }

    private JsonNode? Dispatch(JsonFields request) => request.RequiredText("method") switch
    {
        "files" => SetFiles(request),
        "lsp" => ServeLanguage(request),
        "identify" => FileRequests.Identify(request, disk),
        "template" => FileRequests.Template(request),
        "formats" => FileRequests.Formats(),
        "export" => FileRequests.Export(request, disk),
        "disassemble" => FileRequests.Disassemble(request, disk),
        "picture" => FileRequests.Picture(request, disk),

        "build" => Machine.Build(request, disk),
        "screen" => Machine.Play.Serve(request),
        "breakpoints" => Machine.SetBreakpoints(request),
        "move" => Machine.Move(request),
        "who" => Machine.Who(request),
        "inspect" => Machine.Inspect(),
        "console" => Machine.Execute(request),
        "source" => Machine.Source(request),

        "tests" => Tests.List(request, disk),
        "test" => Tests.Run(request),
        "coverage" => Tests.Coverage(),
        var method => throw new FatalException(ProtocolMessages.UnknownRequest(method)),
    };

    private JsonNode? SetFiles(JsonFields request)
    {
        List<SourceFile> files = request.Objects("files").ConvertAll(file =>
            new SourceFile(file.RequiredText("path"), file.Bytes("base64") ?? Encoding.UTF8.GetBytes(file.RequiredText("text"))));
        if (files.Count > MostFiles || files.Sum(file => (long)file.Content.Length) > MostMebibytes << 20)
        {
            throw new FatalException(PlayMessages.TooLarge(MostFiles, MostMebibytes));
        }

        disk = new ProjectDisk(files, now);
        languageServer?.Serve(Notification("workspace/didChangeWatchedFiles"), CancellationToken.None);
        return null;

        static Incoming Notification(string method) => new(new JsonFields(JsonElement.Parse($$"""{ "method": "{{method}}" }""")));
    }

    private JsonArray ServeLanguage(JsonFields request)
    {
        languageServer ??= new LspSession(new Workspace(() => disk), sent.Add, version);
        foreach (JsonFields message in request.Objects("messages"))
        {
            languageServer.Serve(new Incoming(message), CancellationToken.None);
        }

        if (languageServer.HasMessagesDue)
        {
            languageServer.PublishMessages(CancellationToken.None);
        }

        JsonArray answers = Json.ListOf(sent);
        sent.Clear();
        return answers;
    }
}
