using System.Net;
using System.Text;

namespace Xf8.Cli.Web;

/// <summary>An answer, with the headers that keep a page to itself.</summary>
internal sealed record HttpResponse(HttpStatusCode Status, string Type, byte[] Body)
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static HttpResponse Text(HttpStatusCode status, string text) => new(status, "text/plain", Encoding.UTF8.GetBytes(text));

    public byte[] ToBytes(bool isLast)
    {
        string[] head =
        [
            $"HTTP/1.1 {(int)Status} {(Status == HttpStatusCode.OK ? "OK" : "Refused")}",
            $"Content-Type: {Type}; charset=utf-8",
            $"Content-Length: {Body.Length}",
            $"Connection: {(isLast ? "close" : "keep-alive")}",
            $"Content-Security-Policy: {Policy}",
            "Cache-Control: no-store",
            "Cross-Origin-Resource-Policy: same-origin",
            "Referrer-Policy: same-origin",
            "X-Content-Type-Options: nosniff",
        ];
        return [.. Encoding.ASCII.GetBytes(string.Join("\r\n", head) + "\r\n\r\n"), .. Body];
    }
}
