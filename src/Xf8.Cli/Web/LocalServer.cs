using System.Net;
using System.Net.Sockets;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Cli.Web;

/// <summary>Listens on the loopback address, with a thread for each connection, and passes on what its gate admits.</summary>
internal sealed class LocalServer : IDisposable
{
    /// <summary>A browser opens six.</summary>
    public const int MostConnections = 32;

    private readonly Socket listener;
    private readonly Gate gate;
    private readonly PlaySite site;
    private int connections;

    /// <summary>Port 0 is any free one.</summary>
    public LocalServer(int port, PlaySite site)
    {
        this.site = site;
        listener = Listen(port);
        gate = new Gate(((IPEndPoint)listener.LocalEndPoint!).Port);
    }

    public string Address => gate.Address;

    /// <summary>Waits so long at most for a connection.</summary>
    public void Accept(TimeSpan patience)
    {
        try
        {
            if (listener.Poll(patience, SelectMode.SelectRead))
            {
                Begin(listener.Accept());
            }
        }
        catch (SocketException)
        {
            // The client has left already, or the process is out of descriptors for now.
            Thread.Sleep(patience);
        }
    }

    public void Dispose() => listener.Dispose();

    private static Socket Listen(int port)
    {
        Socket? socket = null;
        try
        {
            // It does not block, since a client may leave between Poll and Accept.
            socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { Blocking = false };
            if (OperatingSystem.IsWindows())
            {
                socket.ExclusiveAddressUse = true;
            }

            socket.Bind(new IPEndPoint(IPAddress.Loopback, port));
            socket.Listen();
            return socket;
        }
        catch (SocketException fault)
        {
            socket?.Dispose();
            throw new FatalException(fault.SocketErrorCode == SocketError.AddressAlreadyInUse
                ? WebMessages.PortInUse(port)
                : WebMessages.CannotListen(port, fault.Message.ToLowerInvariant()));
        }
    }

    private void Begin(Socket client)
    {
        if (Volatile.Read(ref connections) >= MostConnections)
        {
            client.Dispose();
            return;
        }

        Interlocked.Increment(ref connections);
        new Thread(() => Attend(client)) { IsBackground = true }.Start();
    }

    private void Attend(Socket client)
    {
        try
        {
            client.Blocking = true;
            Converse(new HttpConnection(client));
        }
        catch (SocketException)
        {
            // Nobody is left to tell.
        }
        finally
        {
            Interlocked.Decrement(ref connections);
            client.Dispose();
        }
    }

    private void Converse(HttpConnection connection)
    {
        try
        {
            for (bool isLast = false; !isLast;)
            {
                HttpRequest request = connection.ReadHead();
                string path = gate.Admit(request);
                byte[] body = connection.ReadBody(request);
                isLast = string.Equals(request.Header("connection"), "close", StringComparison.OrdinalIgnoreCase);
                connection.Send(site.Answer(request.Method, path, body), isLast);
            }
        }
        catch (RefusalException refusal)
        {
            connection.Send(refusal.Response, isLast: true);
        }
    }
}
