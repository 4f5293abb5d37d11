using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Xf8.Tests.Web;

/// <summary>xf8 run --web in a process of its own, and a client that may send it any bytes.</summary>
internal sealed class WebRun : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly ConcurrentQueue<string> said = [];
    private readonly Process process;
    private string? tab;

    public WebRun(Sandbox box, params string[] args)
    {
        var start = new ProcessStartInfo(Sandbox.Program, ["run", "--web", .. args])
        {
            WorkingDirectory = box.Folder,
            RedirectStandardError = true,
            Environment = { ["BROWSER"] = box.Variables.GetValueOrDefault("BROWSER", "none") },
        };
        process = Process.Start(start)!;
        process.ErrorDataReceived += (_, line) => said.Enqueue(line.Data ?? "");
        process.BeginErrorReadLine();
        Until(() => Said.Contains("http:") || process.HasExited);
        Assert.Contains("http:", Said);
        Address = new Uri(Regex.Match(Said, @"http:\S+").Value);
    }

    public Uri Address { get; }

    /// <summary>Standard error so far.</summary>
    public string Said => string.Join('\n', said);

    public static void Until(Func<bool> isDone)
    {
        var watch = Stopwatch.StartNew();
        while (!isDone())
        {
            Assert.True(watch.Elapsed < Patience, "it never happened");
            Thread.Sleep(20);
        }
    }

    public TcpClient Connect()
    {
        var client = new TcpClient(AddressFamily.InterNetwork) { ReceiveTimeout = (int)Patience.TotalMilliseconds };
        client.Connect(IPAddress.Loopback, Address.Port);
        return client;
    }

    /// <summary>
    /// Gives all that comes back. In the request, each LF becomes CR LF, and {secret} and {port} become the server's.
    /// </summary>
    public string Exchange(string request)
    {
        string text = request.Replace("\n", "\r\n")
            .Replace("{secret}", Address.AbsolutePath.Trim('/'))
            .Replace("{port}", Address.Port.ToString(CultureInfo.InvariantCulture));
        using TcpClient client = Connect();
        using var reader = new StreamReader(client.GetStream());
        client.Client.Send(Encoding.Latin1.GetBytes(text));
        return reader.ReadToEnd();
    }

    /// <summary>A well-formed request for a path behind the secret.</summary>
    public (int Status, string Body) Send(string method, string path, string body = "") => Parse(Exchange(
        $"{method} /{{secret}}/{path} HTTP/1.1\nHost: 127.0.0.1:{{port}}\nConnection: close\n"
        + $"Content-Length: {body.Length}\n\n{body}"));

    public static (int Status, string Body) Parse(string answer) =>
        (int.Parse(answer.Split(' ')[1], CultureInfo.InvariantCulture), answer.Split("\r\n\r\n", 2)[1]);

    public (int Status, string Body) Post(string request)
    {
        tab ??= Send("POST", "join").Body;
        return Send("POST", tab, request);
    }

    public JsonNode Frame(string request = """{"run": 0.01}""")
    {
        (int status, string body) = Post(request);
        Assert.True(status == 200, body);
        return JsonNode.Parse(body)!;
    }

    public int EndBy(string signal)
    {
        Tool.Run("sh", ["-c", $"kill -{signal} {process.Id}"], ".", [], []).Succeeded();
        Assert.True(process.WaitForExit(Patience));
        process.WaitForExit();
        return process.ExitCode;
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }
}
