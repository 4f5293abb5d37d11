using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Cli.Web;

/// <summary>
/// As much of HTTP/1.1 as a browser needs for one page. The framework's HttpListener would link in TLS and name lookup, which a
/// static binary cannot have. A client that leaves or is too slow throws a <see cref="SocketException"/>.
/// </summary>
internal sealed class HttpConnection(Socket socket)
{
    /// <summary>The head has room for the cookies of other local servers, which a browser sends to every port.</summary>
    public const int LongestHead = 32 << 10, LongestBody = 32 << 10;

    private const int RequestMilliseconds = 10_000, ClosingMilliseconds = 1000;

    private readonly byte[] buffer = new byte[Math.Max(LongestHead, LongestBody)];
    private int buffered;

    /// <summary>It is for the whole request, so that a trickle of bytes cannot hold the connection.</summary>
    private long deadline;

    public HttpRequest ReadHead()
    {
        deadline = Environment.TickCount64 + RequestMilliseconds;
        ReadOnlySpan<byte> end = "\r\n\r\n"u8;
        while (buffer.AsSpan(0, buffered).IndexOf(end) < 0)
        {
            if (buffered >= LongestHead)
            {
                throw new RefusalException(HttpStatusCode.RequestHeaderFieldsTooLarge, WebMessages.TooLarge("head", LongestHead));
            }

            Receive();
        }

        byte[] head = Take(buffer.AsSpan(0, buffered).IndexOf(end) + end.Length);
        return Parse(Encoding.Latin1.GetString(head.AsSpan(..^end.Length)).Split("\r\n"));
    }

    public byte[] ReadBody(HttpRequest request)
    {
        string written = request.Header("content-length") ?? "0";
        bool isNumber = long.TryParse(written, NumberStyles.None, CultureInfo.InvariantCulture, out long length);
        if (!isNumber || request.Header("transfer-encoding") is not null)
        {
            throw new RefusalException(HttpStatusCode.LengthRequired, WebMessages.NeedsLength);
        }

        if (length > LongestBody)
        {
            throw new RefusalException(HttpStatusCode.RequestEntityTooLarge, WebMessages.TooLarge("body", LongestBody));
        }

        while (buffered < length)
        {
            Receive();
        }

        return Take((int)length);
    }

    public void Send(HttpResponse response, bool isLast)
    {
        socket.NoDelay = true;
        socket.SendTimeout = RequestMilliseconds;
        socket.Send(response.ToBytes(isLast));
        if (isLast)
        {
            AwaitClose();
        }
    }

    private static HttpRequest Parse(string[] lines)
    {
        if (lines[0].Split(' ') is not [string method, ['/', ..] target, "HTTP/1.1"])
        {
            throw new RefusalException(HttpStatusCode.BadRequest, WebMessages.NotHttp);
        }

        Dictionary<string, string> headers = [];
        foreach (string line in lines.AsSpan(1))
        {
            int colon = line.IndexOf(':');
            if (colon <= 0 || line.AsSpan(0, colon).ContainsAny(' ', '\t') || line.AsSpan().ContainsAny('\r', '\n'))
            {
                throw new RefusalException(HttpStatusCode.BadRequest, WebMessages.NotHttp);
            }

            // A repeated header is a list, which no check of a single value then accepts.
            string name = line[..colon].ToLowerInvariant();
            string value = line[(colon + 1)..].Trim(' ', '\t');
            headers[name] = headers.TryGetValue(name, out string? earlier) ? $"{earlier}, {value}" : value;
        }

        return new HttpRequest(method, target, headers);
    }

    /// <summary>To close with bytes unread would reset the connection, and the client might lose the answer.</summary>
    private void AwaitClose()
    {
        socket.Shutdown(SocketShutdown.Send);
        deadline = Environment.TickCount64 + ClosingMilliseconds;
        do
        {
            buffered = 0;
        }
        while (TryReceive());
    }

    private void Receive()
    {
        if (!TryReceive())
        {
            throw new SocketException((int)SocketError.ConnectionAborted);
        }
    }

    private bool TryReceive()
    {
        long left = deadline - Environment.TickCount64;
        bool isReady = left > 0 && socket.Poll(TimeSpan.FromMilliseconds(left), SelectMode.SelectRead);
        int count = isReady ? socket.Receive(buffer.AsSpan(buffered)) : 0;
        buffered += count;
        return count > 0;
    }

    private byte[] Take(int count)
    {
        byte[] taken = buffer[..count];
        buffer.AsSpan(count, buffered - count).CopyTo(buffer);
        buffered -= count;
        return taken;
    }
}
