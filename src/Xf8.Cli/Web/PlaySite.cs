using System.Net;
using System.Text;
using System.Text.Json;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Protocols;

namespace Xf8.Cli.Web;

/// <summary>
/// What lies behind the secret: the page, which is built into the program, and the machine. A tab posts to "join", and from then on
/// posts its requests to the path that it was given. Only the latest is served, since two would each run the machine at full speed.
/// </summary>
internal sealed class PlaySite(LiveBuild build)
{
    private int tabs;

    public HttpResponse Answer(string method, string path, byte[] body) => (method, path) switch
    {
        ("GET", _) => Embedded(path == "" ? "play/index.html" : path),
        ("POST", "join") => HttpResponse.Text(HttpStatusCode.OK, PathOfTab(Interlocked.Increment(ref tabs))),
        ("POST", _) when path == PathOfTab(Volatile.Read(ref tabs)) => Play(body),
        ("POST", _) when path.StartsWith("tab/", StringComparison.Ordinal) =>
            throw new RefusalException(HttpStatusCode.Conflict, WebMessages.OtherTab),
        ("POST", _) => throw new RefusalException(HttpStatusCode.NotFound, WebMessages.NoSuchPage),
        _ => throw new RefusalException(HttpStatusCode.NotImplemented, WebMessages.WrongMethod),
    };

    private static string PathOfTab(int number) => $"tab/{number}";

    private static HttpResponse Embedded(string path)
    {
        string? type = Path.GetExtension(path) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".js" => "text/javascript",
            ".svg" => "image/svg+xml",
            _ => null,
        };
        using Stream? file = typeof(PlaySite).Assembly.GetManifestResourceStream("web/" + path);
        if (type is null || file is null)
        {
            throw new RefusalException(HttpStatusCode.NotFound, WebMessages.NoSuchPage);
        }

        byte[] content = new byte[file.Length];
        file.ReadExactly(content);
        return new HttpResponse(HttpStatusCode.OK, type, content);
    }

    private static JsonFields Parse(byte[] body)
    {
        try
        {
            var options = new JsonDocumentOptions { MaxDepth = MessageStream.DeepestNesting };
            var request = JsonElement.Parse(BrokenText.Repair(body), options);
            return request.ValueKind == JsonValueKind.Object ? new(request) : throw new FatalException(ProtocolMessages.NotAnObject());
        }
        catch (JsonException)
        {
            throw new FatalException(ProtocolMessages.NotJson(MessageStream.DeepestNesting));
        }
    }

    private HttpResponse Play(byte[] body)
    {
        try
        {
            string frame = build.Serve(Parse(body)).ToJsonString();
            return new HttpResponse(HttpStatusCode.OK, "application/json", Encoding.UTF8.GetBytes(frame));
        }
        catch (FatalException fatal)
        {
            throw new RefusalException(HttpStatusCode.BadRequest, fatal.Message);
        }
        catch (Exception fault)
        {
            // A fault in one request must not end the process, and the play with it.
            throw new RefusalException(HttpStatusCode.InternalServerError, ProtocolMessages.InternalError(fault).Text);
        }
    }
}
