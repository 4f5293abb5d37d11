using System.Globalization;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using Xf8.Cli.Web;

namespace Xf8.Tests.Web;

/// <summary>The server of xf8 run --web, and its guards.</summary>
public sealed class ServerTests : CommandTest
{
    private const string Page = "GET /{secret}/ HTTP/1.1\n", Join = "POST /{secret}/join HTTP/1.1\n";
    private const string Host = "Host: 127.0.0.1:{port}\n";

    public ServerTests() => Box.Write("blink.ms", File.ReadAllBytes(Repository.PathOf("examples/blink.ms")));

    [Fact]
    public void ItListensOnLoopbackAloneWithANewSecretEachTime()
    {
        using var first = new WebRun(Box, "blink.ms");
        using var second = new WebRun(Box, "blink.ms");
        Assert.Matches(@"^http://127\.0\.0\.1:\d+/[0-9a-f]{32}/$", first.Address.ToString());
        Assert.NotEqual(first.Address.AbsolutePath, second.Address.AbsolutePath);
        IPEndPoint[] listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();
        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners, listener => listener.Port == first.Address.Port).Address);
    }

    [Fact]
    public void ItServesThePageAsItIsInTheSourceAndNothingElse()
    {
        using var run = new WebRun(Box, "blink.ms");
        string[] files =
            [.. Directory.GetFiles(Repository.PathOf("web/play")), .. Directory.GetFiles(Repository.PathOf("web/screen"))];
        Assert.All(files.Where(file => !file.EndsWith(".json", StringComparison.Ordinal)), file =>
            Assert.Equal((200, File.ReadAllText(file)), run.Send("GET", Path.GetRelativePath(Repository.PathOf("web"), file))));
        Assert.Equal(run.Send("GET", "play/index.html"), run.Send("GET", "?from=terminal"));

        Box.Write("own.js", "private");
        string[] others =
            ["blink.ms", "own.js", "../own.js", "play/../../own.js", "%2e%2e/own.js", Box.PathOf("own.js"), "play/", "\0.js"];
        Assert.All(others, path => Assert.Equal(404, run.Send("GET", path).Status));

        string answer = run.Exchange(Page + Host + "Connection: close\n\n");
        Assert.Matches("Content-Security-Policy: default-src 'none';.* frame-ancestors 'none'", answer);
        Assert.Contains("X-Content-Type-Options: nosniff", answer);
        Assert.DoesNotContain("Access-Control", answer);
    }

    [Fact]
    public void EachGuardRefusesWithItsReason()
    {
        (string Request, int Status, string Reason)[] cases =
        [
            ("GET / HTTP/1.1\n" + Host + "\n", 403, "whole address"),
            ("GET /{secret} HTTP/1.1\n" + Host + "\n", 403, "whole address"),
            ("GET /screen/screen.js HTTP/1.1\n" + Host + "\n", 403, "whole address"),
            ($"POST /{new string('0', 32)}/join HTTP/1.1\n" + Host + "\n", 403, "whole address"),
            (Page + "\n", 403, "Host"),
            (Page + "Host: example.test:{port}\n\n", 403, "Host"),
            (Page + "Host: 127.0.0.1\n\n", 403, "Host"),
            (Page + "Host: localhost:{port}.example.test\n\n", 403, "Host"),
            (Page + "Host: example.test\n" + Host + "\n", 403, "Host"),
            (Join + Host + "Origin: http://example.test\n\n", 403, "another site"),
            (Join + Host + "Origin: http://127.0.0.1:1\n\n", 403, "another site"),
            (Join + Host + "Origin: null\n\n", 403, "another site"),
            (Join + Host + $"Content-Length: {HttpConnection.LongestBody + 1}\n\n", 413, "32768 bytes"),
            (Join + Host + "Content-Length: 500000\n\n" + new string('x', 500_000), 413, "32768 bytes"),
            (Join + Host + "Content-Length: -1\n\n", 411, "Content-Length"),
            (Join + Host + "Content-Length: 0\nContent-Length: 2\n\n{}", 411, "Content-Length"),
            (Join + Host + "Transfer-Encoding: chunked\n\n0\n\n", 411, "Content-Length"),
            (Page + Host + $"Cookie: {new string('x', HttpConnection.LongestHead)}\n\n", 431, "32768 bytes"),
            ("PUT /{secret}/ HTTP/1.1\n" + Host + "\n", 501, "GET and POST"),
            ("POST /{secret}/other HTTP/1.1\n" + Host + "\n", 404, "no such page"),
            (Page + Host + "no colon\n\n", 400, "HTTP/1.1"),
            ("\x16\x03\xFF\n\n", 400, "HTTP/1.1"),
            ("\n\n", 400, "HTTP/1.1"),
        ];
        using var run = new WebRun(Box, "blink.ms");
        Assert.All(cases, refused =>
        {
            string answer = run.Exchange(refused.Request);
            Assert.Equal(refused.Status, WebRun.Parse(answer).Status);
            Assert.Matches(refused.Reason, WebRun.Parse(answer).Body.Replace(",", ""));
            Assert.DoesNotContain(run.Address.AbsolutePath, answer);
        });

        // None of them has joined.
        string joined = run.Exchange(Join + "host: localhost:{port}\nORIGIN: http://localhost:{port}\nConnection: close\n\n");
        Assert.Equal((200, "tab/1"), WebRun.Parse(joined));
    }

    [Fact]
    public void ARequestThatIsMalformedGetsItsCauseAndChangesNothing()
    {
        (string Request, string Cause)[] cases =
        [
            ("", "not JSON"),
            (new string('[', 1000), "not JSON"),
            ("[]", "JSON object"),
            ("""{"run": 9}""", "'run'"),
            ("""{"run": 1e999}""", "'run'"),
            ("""{"held": "all"}""", "'held'"),
            ("""{"command": "seek"}""", "'clock'"),
            ("{\"command\": \"\\ud800\xFF\"}", "no request"),
        ];
        using var run = new WebRun(Box, "blink.ms");
        Assert.All(cases, bad =>
        {
            (int status, string body) = run.Post(bad.Request);
            Assert.Contains(bad.Cause, body);
            Assert.Equal(400, status);
        });
        Assert.Equal(0, (long)run.Frame("{}")["clock"]!);
        Assert.InRange((long)run.Frame("""{"run": 0.25}""")["clock"]!, 500_000, 500_026);
    }

    [Fact]
    public void OneConnectionCarriesSeveralRequests()
    {
        using var run = new WebRun(Box, "blink.ms");
        string answers = run.Exchange(Join + Host + "Content-Length: 2\n\n{}" + Join + Host + "Connection: close\n\n");
        Assert.Equal(["tab/1", "tab/2"], Regex.Matches(answers, @"tab/\d").Select(match => match.Value));
        Assert.Equal(409, run.Send("POST", "tab/1", "{}").Status);
        Assert.Equal(200, run.Send("POST", "tab/2", "{}").Status);
    }

    [Fact]
    public void SilentClientsAreLimitedInNumberAndThenDropped()
    {
        using var run = new WebRun(Box, "blink.ms");
        List<TcpClient> silent = [.. Enumerable.Range(0, LocalServer.MostConnections - 1).Select(_ => run.Connect())];
        using TcpClient last = run.Connect();
        using TcpClient extra = run.Connect();
        Assert.Equal(0, extra.Client.Receive(new byte[1]));
        Assert.False(last.Client.Poll(0, SelectMode.SelectRead));

        Assert.All(silent, client => Assert.Equal(0, client.Client.Receive(new byte[1])));
        silent.ForEach(client => client.Dispose());
        Assert.Equal("running", (string?)run.Frame()["state"]);
    }

    [Theory]
    [InlineData("TERM", 143)]
    [InlineData("HUP", 129)]
    public void ASignalEndsItAndFreesThePort(string signal, int status)
    {
        using var run = new WebRun(Box, "blink.ms");
        string port = run.Address.Port.ToString(CultureInfo.InvariantCulture);
        Box.Xf8("run", "blink.ms", "--web", "--port", port).Refused("E:CL", $"port {port} is in use");
        run.Frame();
        using TcpClient open = run.Connect();
        Assert.Equal(status, run.EndBy(signal));
        Assert.Equal($"xf8: playing at {run.Address} (Ctrl-C ends it)", run.Said.Trim());

        using var again = new WebRun(Box, "blink.ms", "--port", port);
        Assert.Equal(run.Address.Port, again.Address.Port);
    }

    [Theory]
    [InlineData("sh note.sh", "{0}")]
    [InlineData("no-such-browser:sh note.sh --app=%s last", "--app={0} last")]
    public void BrowserNamesWhatOpensTheAddress(string browser, string expected)
    {
        Box.Write("note.sh", "echo noise >&2; printf %s \"$*\" >noting; mv noting noted");
        Box.Variables["BROWSER"] = browser;
        using var run = new WebRun(Box, "blink.ms");
        WebRun.Until(() => Box.Files.Contains("noted"));
        Assert.Equal(expected.Replace("{0}", run.Address.ToString()), Box.Text("noted"));
        Assert.DoesNotContain("noise", run.Said);
    }

    [Fact]
    public void WithoutItsBrowserItSaysSoAndGoesOn()
    {
        Box.Variables["BROWSER"] = "no-such-browser";
        using var run = new WebRun(Box, "blink.ms");
        WebRun.Until(() => run.Said.Contains("cannot start 'no-such-browser'; open that address yourself"));
        Assert.Equal(200, run.Send("GET", "").Status);
    }

    [Theory]
    [InlineData("blink.ms --port 8000", "--port needs --web")]
    [InlineData("blink.ms --web --port 65536", "from 0 to 65535")]
    [InlineData("blink.ms --web --state -", "--state cannot be used with --web")]
    [InlineData("blink.ms --web --trace-last 5", "--trace-last cannot be used with --web")]
    [InlineData("blink.ms --web --headless", "--headless cannot be used with --web")]
    [InlineData("blink.ms --web --serial 0 --send-cr", "--send-cr cannot be used with --web")]
    [InlineData("blink.ms --web --messages json", "--messages json cannot be used with --web")]
    [InlineData("blink.ms --web --baud 300", "--baud needs --serial")]
    [InlineData("blink.ms --web --input -", "it is a stream")]
    [InlineData("- --web", "it is a stream")]
    [InlineData("absent.ms --web", "no such file")]
    [InlineData("--web", "no source file")]
    public void AFaultInTheCommandLineServesNothing(string line, string cause)
    {
        // In a process of its own, so that a server that starts all the same is ended.
        Box.Variables["BROWSER"] = "none";
        Box.Run(Sandbox.Program, ["run", .. line.Split(' ')]).Refused(cause);
    }
}
