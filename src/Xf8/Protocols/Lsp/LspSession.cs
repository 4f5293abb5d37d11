using System.Text.Json;
using System.Text.Json.Nodes;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Editing;
using Xf8.Editing.Features;
using Xf8.Editing.Syntax;
using Xf8.Text;
using static Xf8.Protocols.Json;

namespace Xf8.Protocols.Lsp;

/// <summary>The codes of the protocol's errors.</summary>
internal enum LspError
{
    ParseError = -32700,
    InvalidRequest = -32600,
    MethodNotFound = -32601,
    InvalidParams = -32602,
    InternalError = -32603,
    NotInitialized = -32002,
    Cancelled = -32800,
    ContentModified = -32801,
    RequestFailed = -32803,
}

/// <summary>Translates between the Language Server Protocol and the language service, one message at a time.</summary>
internal sealed class LspSession
{
    /// <summary>An editor sends a change for each line that it formats.</summary>
    private const int MostChanges = 1_000_000;

    private readonly Workspace workspace;
    private readonly Action<JsonObject> send;
    private readonly string version;
    private readonly LspClient client = new();
    private readonly Publisher publisher;
    private bool isInitialized;
    private int requestsSent;

    /// <summary>Since the editor was last told to ask again, a file has changed that the others may depend on.</summary>
    private bool mayShowStale;

    public LspSession(Workspace workspace, Action<JsonObject> send, string version)
    {
        this.workspace = workspace;
        this.send = send;
        this.version = version;
        publisher =
            new Publisher(workspace, client, (method, parameters) => Send(new() { ["method"] = method, ["params"] = parameters }));
    }

    public bool HasShutDown { get; private set; }

    public bool HasMessagesDue => publisher.IsDue && !HasShutDown;

    public static string? MethodOf(JsonFields message) =>
        message.Find("method")?.ValueKind == JsonValueKind.String ? message.Find("method")?.GetString() : null;

    /// <summary>As JSON. Null for a notification.</summary>
    public static string? IdOf(JsonFields message) =>
        message.Find("id")?.ValueKind is JsonValueKind.String or JsonValueKind.Number ? message.Find("id")?.GetRawText() : null;

    /// <summary>Answers a request, or takes in a notification. Only a request can be cancelled, and is then left unanswered.</summary>
    public void Serve(Incoming message, CancellationToken cancellation)
    {
        string? method = MethodOf(message.Fields);
        string? id = IdOf(message.Fields);
        if (message.Fault is not null)
        {
            Fail(id, LspError.ParseError, message.Fault);
        }
        else if (method is not null)
        {
            Guard(id, () => Serve(method, id, new Request(message.Fields.Object("params"), workspace, client, cancellation)));
        }
        else if (id is null)
        {
            // With an id, it is the editor's answer to a request of ours.
            Fail(id: null, LspError.InvalidRequest, ProtocolMessages.MissingField("method"));
        }
    }

    public void PublishMessages(CancellationToken cancellation)
    {
        Guard(id: null, () => publisher.Publish(cancellation));
        publisher.IsDue = false;
        foreach (string feature in mayShowStale ? ["semanticTokens", "inlayHint", "codeLens"] : (string[])[])
        {
            if (client.Supports($"workspace.{feature}.refreshSupport"))
            {
                Ask($"workspace/{feature}/refresh", parameters: null);
            }
        }

        mayShowStale = false;
    }

    public void Fail(string? id, LspError error, Message message) => Send(new()
    {
        ["id"] = id is null ? null : JsonNode.Parse(id),
        ["error"] = new JsonObject { ["code"] = (int)error, ["message"] = DisplayText.Safe(message.Text) },
    });

    private static Func<Request, JsonNode?> OnFile(Func<WrittenFile, Request, JsonNode?> answer) => request =>
    {
        WrittenFile? file = request.FindFile();
        return file is null ? null : answer(file, request);
    };

    private static Func<Request, JsonNode?>? HandlerOf(string method) => method switch
    {
        "textDocument/hover" => OnFile(ReadRequests.Hover),
        "textDocument/definition" => OnFile(ReadRequests.Definition),
        "textDocument/references" => OnFile(ReadRequests.References),
        "textDocument/documentHighlight" => OnFile(ReadRequests.Highlights),
        "textDocument/documentSymbol" => OnFile(ReadRequests.Symbols),
        "textDocument/documentLink" => OnFile(ReadRequests.Links),
        "textDocument/foldingRange" => OnFile((file, _) => ReadRequests.Folds(file)),
        "textDocument/prepareCallHierarchy" => OnFile(ReadRequests.PrepareCalls),
        "callHierarchy/incomingCalls" => request => ReadRequests.Calls(request, isIncoming: true),
        "callHierarchy/outgoingCalls" => request => ReadRequests.Calls(request, isIncoming: false),
        "textDocument/semanticTokens/full" or "textDocument/semanticTokens/range" =>
            OnFile((file, request) => SemanticTokens.Write(Decorations.Colours(file, request.Range))),
        "textDocument/inlayHint" => OnFile(ReadRequests.Hints),
        "textDocument/codeLens" => OnFile((file, _) => ReadRequests.Lenses(file)),

        "textDocument/completion" => OnFile(EditRequests.Complete),
        "textDocument/signatureHelp" => OnFile(EditRequests.Signature),
        "textDocument/prepareRename" => OnFile(EditRequests.PrepareRename),
        "textDocument/rename" => OnFile(EditRequests.Rename),
        "textDocument/codeAction" => OnFile(EditRequests.Fixes),
        "textDocument/formatting" or "textDocument/rangeFormatting" => OnFile(EditRequests.Format),

        "workspace/symbol" => ReadRequests.WorkspaceSymbols,
        "workspace/textDocumentContent" => ReadRequests.LibraryText,
        "xf8/program" => ReadRequests.Program,
        "xf8/tests" => ReadRequests.Tests,
        _ => null,
    };

    private static EditorText Apply(EditorText text, List<JsonFields> changes)
    {
        int whole = changes.FindLastIndex(change => change.Find("range") is null);
        text = whole < 0 ? text : text.With(changes[whole].RequiredText("text"));
        return text.AfterEach(changes.Skip(whole + 1)
            .Select(change => new TextEdit(LspClient.ReadRange(change.Object("range")), change.RequiredText("text"))));
    }

    private static IEnumerable<string> FoldersIn(JsonFields fields, string name) =>
        fields.Find(name)?.ValueKind == JsonValueKind.Array ? fields.Objects(name).Select(Request.PathIn) : [];

    /// <summary>No fault ends the server. One in a notification, which has no answer, goes to the editor's log.</summary>
    private void Guard(string? id, Action work)
    {
        try
        {
            work();
        }
        catch (Exception fault) when (fault is not (OperationCanceledException or IOException))
        {
            (LspError error, Message message) = fault switch
            {
                EditRefusedException refused => (LspError.RequestFailed, refused.Reason),
                FatalException fatal => (LspError.InvalidParams, fatal.Fault),
                _ => (LspError.InternalError, ProtocolMessages.InternalError(fault)),
            };
            if (id is not null)
            {
                Fail(id, error, message);
                return;
            }

            const int ErrorType = 1;
            var entry = new JsonObject { ["type"] = ErrorType, ["message"] = message.Text };
            Send(new() { ["method"] = "window/logMessage", ["params"] = entry });
        }
    }

    private void Serve(string method, string? id, Request request)
    {
        if (id is null)
        {
            if (isInitialized && !HasShutDown)
            {
                TakeNotification(method, request.Parameters);
            }

            return;
        }

        Func<Request, JsonNode?>? handler =
            method switch { "initialize" => Initialize, "shutdown" => ShutDown, _ => HandlerOf(method) };
        (LspError Error, Message Message)? refusal = (isInitialized, method) switch
        {
            _ when HasShutDown => (LspError.InvalidRequest, ProtocolMessages.HasShutDown()),
            (true, "initialize") => (LspError.InvalidRequest, ProtocolMessages.AlreadyInitialized()),
            (false, not "initialize") => (LspError.NotInitialized, ProtocolMessages.NotInitialized()),
            _ when handler is null => (LspError.MethodNotFound, ProtocolMessages.UnknownRequest(method)),
            _ => null,
        };
        if (refusal is not null)
        {
            Fail(id, refusal.Value.Error, refusal.Value.Message);
            return;
        }

        request.Cancellation.ThrowIfCancellationRequested();
        Send(new() { ["id"] = JsonNode.Parse(id), ["result"] = handler!(request) });
    }

    private JsonObject Initialize(Request request)
    {
        JsonFields parameters = request.Parameters;
        client.Initialize(parameters);
        string? root = parameters.Text("rootUri") ?? parameters.Text("rootPath");
        List<string> folders = [.. FoldersIn(parameters, "workspaceFolders")];
        workspace.Folders = folders.Count == 0 && root is not null ? [FileUri.ToPath(root)] : folders;
        isInitialized = true;
        return Capabilities.Describe(version);
    }

    private JsonNode? ShutDown(Request request)
    {
        HasShutDown = true;
        return null;
    }

    private void TakeNotification(string method, JsonFields parameters)
    {
        switch (method)
        {
            case "initialized" when client.Supports("workspace.didChangeWatchedFiles.dynamicRegistration"):
                Ask("client/registerCapability", Capabilities.WatchAllFiles());
                break;
            case "textDocument/didOpen" or "textDocument/didChange" or "textDocument/didClose":
                TakeEdit(method, parameters);
                break;
            case "workspace/didChangeWorkspaceFolders":
                JsonFields change = parameters.Object("event");
                workspace.Folders = [.. workspace.Folders.Except(FoldersIn(change, "removed")), .. FoldersIn(change, "added")];
                publisher.IsDue = true;
                break;
            case "textDocument/didSave" or "workspace/didChangeWatchedFiles":
                workspace.Refresh();
                publisher.IsDue = true;
                mayShowStale = true;
                break;
        }
    }

    private void TakeEdit(string method, JsonFields parameters)
    {
        JsonFields document = parameters.Object("textDocument");
        string uri = document.RequiredText("uri");
        string path = FileUri.ToPath(uri);
        if (method == "textDocument/didClose")
        {
            workspace.Close(path);
            client.Documents.Remove(path);
        }
        else if (method == "textDocument/didOpen")
        {
            workspace.Open(path, document.RequiredText("text"));
            client.Documents[path] = (uri, document.Number("version"));
        }
        else if (client.Documents.ContainsKey(path))
        {
            workspace.Change(path, text => Apply(text, parameters.Objects("contentChanges", MostChanges)));
            client.Documents[path] = (uri, document.Number("version"));
        }

        publisher.NoteEdit(uri);
        mayShowStale |= client.Documents.Count > 1;
    }

    private void Ask(string method, JsonObject? parameters)
    {
        requestsSent++;
        Send(WithoutNulls(new() { ["id"] = requestsSent, ["method"] = method, ["params"] = parameters }));
    }

    private void Send(JsonObject message)
    {
        message.Insert(0, "jsonrpc", "2.0");
        send(message);
    }
}
