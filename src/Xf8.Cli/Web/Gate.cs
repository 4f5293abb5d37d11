using System.Net;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Cli.Web;

/// <summary>Keeps out other sites in the user's browser, and whoever lacks the printed address.</summary>
internal sealed class Gate(int port)
{
    private const int UsualPort = 80;

    /// <summary>A GUID has 122 bits from the system's secure generator. RandomNumberGenerator would need OpenSSL.</summary>
    private readonly string prefix = $"/{Guid.NewGuid():N}/";

    public string Address => $"http://127.0.0.1:{port}{prefix}";

    /// <summary>Gives the path after the secret, or throws a <see cref="RefusalException"/>.</summary>
    public string Admit(HttpRequest request)
    {
        // A site can point its own name at the loopback address, but the browser still sends that name.
        string? host = request.Header("host");
        string portPart = port == UsualPort ? "" : $":{port}";
        if (host != "127.0.0.1" + portPart && host != "localhost" + portPart)
        {
            throw new RefusalException(HttpStatusCode.Forbidden, WebMessages.WrongHost);
        }

        string? origin = request.Header("origin");
        if (origin is not null && origin != "http://" + host)
        {
            throw new RefusalException(HttpStatusCode.Forbidden, WebMessages.WrongOrigin);
        }

        ReadOnlySpan<char> start = request.Target.AsSpan(0, Math.Min(prefix.Length, request.Target.Length));
        if (!CryptographicOperations.FixedTimeEquals(MemoryMarshal.AsBytes(start), MemoryMarshal.AsBytes(prefix.AsSpan())))
        {
            throw new RefusalException(HttpStatusCode.Forbidden, WebMessages.WrongSecret);
        }

        return request.Target[prefix.Length..].Split('?')[0];
    }
}
