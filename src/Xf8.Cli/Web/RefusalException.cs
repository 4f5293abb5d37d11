using System.Net;

namespace Xf8.Cli.Web;

/// <summary>A request is not served. The answer says why, and is the connection's last.</summary>
internal sealed class RefusalException(HttpStatusCode status, string reason) : Exception(reason)
{
    public HttpResponse Response => HttpResponse.Text(status, Message);
}
