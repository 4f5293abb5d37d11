using System.Text.Json;
using System.Text.Json.Nodes;
using Xf8.Tests.Protocols;

namespace Xf8.Tests.Editing;

/// <summary>A client of xf8 lsp. It keeps the text of each document, and makes edits by its own reading of the protocol.</summary>
internal sealed class LanguageClient : IDisposable
{
    private readonly Sandbox box;
    private readonly Connection connection;
    private readonly Dictionary<string, JsonArray> diagnostics = [];
    private int sequence;

    public LanguageClient(Sandbox box, object? capabilities = null, bool initializes = true)
    {
        this.box = box;
        connection = new Connection(box, "--lsp");
        if (initializes)
        {
            capabilities ??= new { textDocument = new { documentSymbol = new { hierarchicalDocumentSymbolSupport = true } } };
            Capabilities = Ask("initialize", new { rootUri = new Uri(box.Folder).AbsoluteUri, capabilities })!["capabilities"]!;
            Notify("initialized", new { });
        }
    }

    public JsonNode Capabilities { get; } = new JsonObject();

    /// <summary>By name.</summary>
    public Dictionary<string, string> Texts { get; } = [];

    /// <summary>The server's own notifications and requests.</summary>
    public List<JsonNode> Told { get; } = [];

    public static int OffsetOf(string text, JsonNode position)
    {
        int offset = 0;
        for (int line = 0; line < (int)position["line"]!; line++)
        {
            offset = text.IndexOfAny(['\r', '\n'], offset);
            offset += text.AsSpan(offset).StartsWith("\r\n") ? 2 : 1;
        }

        return offset + (int)position["character"]!;
    }

    public static JsonNode PositionOf(string text, int offset)
    {
        string[] lines = text[..offset].Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        return new JsonObject { ["line"] = lines.Length - 1, ["character"] = lines[^1].Length };
    }

    public static string Apply(string text, JsonNode edits)
    {
        var replacements = edits.AsArray()
            .Select(edit => (Start: OffsetOf(text, edit!["range"]!["start"]!),
                End: OffsetOf(text, edit["range"]!["end"]!), Edit: edit))
            .OrderBy(replacement => replacement.Start)
            .Reverse()
            .ToList();
        return replacements.Aggregate(
            text, (edited, next) => edited[..next.Start] + (string)next.Edit["newText"]! + edited[next.End..]);
    }

    public string UriOf(string name) => name.Contains(':') ? name : new Uri(box.PathOf(name)).AbsoluteUri;

    public string NameOf(JsonNode? uri) => NameOf((string)uri!);

    public string NameOf(string uri) =>
        uri.StartsWith(new Uri(box.Folder).AbsoluteUri, StringComparison.Ordinal)
            ? Path.GetRelativePath(box.Folder, new Uri(uri).LocalPath)
            : uri;

    public string TextOf(string name) => Texts.GetValueOrDefault(name) ?? File.ReadAllText(box.PathOf(name));

    public string TextAt(string name, JsonNode? range)
    {
        string text = TextOf(name);
        return text[OffsetOf(text, range!["start"]!)..OffsetOf(text, range["end"]!)];
    }

    public void SendRaw(string json) => connection.Send(Connection.Framed(json));

    public void Notify(string method, object? parameters) =>
        SendRaw(JsonSerializer.Serialize(new { jsonrpc = "2.0", method, @params = parameters }));

    public int Send(string method, object? parameters = null)
    {
        sequence++;
        SendRaw(JsonSerializer.Serialize(new { jsonrpc = "2.0", id = sequence, method, @params = parameters }));
        return sequence;
    }

    public JsonNode NextResponse()
    {
        JsonNode message = connection.Receive();
        for (; message["method"] is not null; message = connection.Receive())
        {
            Told.Add(message);
            Assert.False(
                (string?)message["method"] == "window/logMessage" && message.ToJsonString().Contains("internal error"), $"{message}");
            if ((string?)message["method"] == "textDocument/publishDiagnostics")
            {
                diagnostics[NameOf(message["params"]!["uri"])] = message["params"]!["diagnostics"]!.AsArray();
            }
        }

        return message;
    }

    public JsonNode Exchange(string method, object? parameters = null)
    {
        int id = Send(method, parameters);
        JsonNode response = NextResponse();
        Assert.Equal(id, (int?)response["id"]);
        return response;
    }

    public JsonNode? Ask(string method, object? parameters = null)
    {
        JsonNode response = Exchange(method, parameters);
        Assert.True(response.AsObject().ContainsKey("result"), response.ToJsonString());
        return response["result"];
    }

    /// <summary>The parameters that any request about a place could want.</summary>
    public object About(string name, int offset, string newName = "")
    {
        JsonNode position = PositionOf(TextOf(name), offset);
        return new { textDocument = new { uri = UriOf(name) }, position, newName, range = new { start = position, end = position } };
    }

    public JsonNode? AskAt(string method, string name, int offset) => Ask("textDocument/" + method, About(name, offset));

    public JsonNode? AskOf(string method, string name, object? options = null) =>
        Ask("textDocument/" + method, new { textDocument = new { uri = UriOf(name) }, options });

    public void Open(string name, string? text = null)
    {
        Texts[name] = text ?? TextOf(name);
        Notify("textDocument/didOpen", new { textDocument = new { uri = UriOf(name), version = 0, text = Texts[name] } });
    }

    public void Close(string name)
    {
        Texts.Remove(name);
        Notify("textDocument/didClose", new { textDocument = new { uri = UriOf(name) } });
    }

    public void Type(string name, int offset, string text, int replaced = 0)
    {
        string old = Texts[name];
        var range = new { start = PositionOf(old, offset), end = PositionOf(old, offset + replaced) };
        Texts[name] = old[..offset] + text + old[(offset + replaced)..];
        sequence++;
        Notify(
            "textDocument/didChange",
            new { textDocument = new { uri = UriOf(name), version = sequence }, contentChanges = new[] { new { range, text } } });
    }

    /// <summary>Messages come before the answer to any later request.</summary>
    public JsonArray Diagnostics(string name)
    {
        Exchange("xf8/nothing");
        return diagnostics.GetValueOrDefault(name) ?? [];
    }

    /// <summary>Each as its line from 1, its code and the text that it underlines.</summary>
    public List<string> Problems(string name) =>
        [.. Diagnostics(name).Select(found =>
            $"{(int)found!["range"]!["start"]!["line"]! + 1} {found["code"]} {TextAt(name, found["range"])}")];

    /// <summary>The texts that a workspace edit would give, by name.</summary>
    public Dictionary<string, string> Result(JsonNode? edit) =>
        edit!["changes"]!.AsObject().ToDictionary(file => NameOf(file.Key), file => Apply(TextOf(NameOf(file.Key)), file.Value!));

    public int ExitStatus() => connection.ExitStatus();

    public void Dispose()
    {
        connection.Dispose();
        connection.ExitStatus();
    }
}
