using System.Text;
using System.Text.Json.Nodes;

namespace Xf8.Tests.Protocols;

/// <summary>Whatever comes in, it gets an answer that is no internal error, and the server goes on.</summary>
public sealed class DapFuzzTests : DapTest
{
    private static readonly (string Command, string Arguments)[] Seeds =
    [
        ("setBreakpoints", """{"source":{"path":"sum.ms"},"breakpoints":[{"line":9,"condition":"r0","hitCondition":"2"}]}"""),
        ("setBreakpoints", """{"source":{"path":"sum.ms","sourceReference":0},"breakpoints":[{"line":17,"logMessage":"{a}"}]}"""),
        ("setBreakpoints", """{"source":{"path":"sum.ms"},"lines":[10]}"""),
        ("setFunctionBreakpoints", """{"breakpoints":[{"name":"ADD"}]}"""),
        ("setInstructionBreakpoints", """{"breakpoints":[{"instructionReference":"0x4","offset":0}]}"""),
        ("setDataBreakpoints", """{"breakpoints":[{"dataId":"r1","accessType":"read","condition":"a"}]}"""),
        ("setExceptionBreakpoints", """{"filters":["W:UV"]}"""),
        ("dataBreakpointInfo", """{"name":"0x800","asAddress":true,"bytes":2,"frameId":1}"""),
        ("dataBreakpointInfo", """{"name":"TOTAL","variablesReference":2}"""),
        ("continue", "{}"), ("reverseContinue", "{}"), ("pause", "{}"), ("stepOut", "{}"), ("exceptionInfo", "{}"), ("restart", "{}"),
        ("next", """{"granularity":"line"}"""), ("stepIn", """{"granularity":"line"}"""),
        ("stepBack", """{"granularity":"instruction"}"""),
        ("stackTrace", """{"startFrame":0,"levels":2}"""), ("scopes", """{"frameId":1}"""), ("loadedSources", "{}"),
        ("source", """{"source":{"path":"sum.ms"},"sourceReference":0}"""),
        ("variables", """{"variablesReference":67584,"start":0,"count":2,"filter":"indexed"}"""),
        ("variables", """{"variablesReference":1}"""),
        ("setVariable", """{"variablesReference":1,"name":"pc","value":"4"}"""),
        ("setExpression", """{"expression":"r0","value":"2","frameId":1}"""),
        ("evaluate", """{"expression":"who r1","context":"repl","frameId":1}"""),
        ("evaluate", """{"expression":"mem[dc]","context":"watch"}"""),
        ("completions", """{"text":"who S","column":6,"line":1}"""),
        ("readMemory", """{"memoryReference":"0x800","offset":0,"count":4}"""),
        ("writeMemory", """{"memoryReference":"0x800","offset":0,"data":"AQI=","allowPartial":true}"""),
        ("disassemble", """{"memoryReference":"0x4","offset":0,"instructionOffset":-2,"instructionCount":4}"""),
    ];

    private static readonly string[] Values =
    [
        "null", "true", "[]", "{}", "[[]]", "[{}]", "0", "1", "2", "-1", "1.5", "255", "65537", "2147483647", "-2147483648", "1e400",
        .. """
        | |\u0000|\n|é😀|{|{mem[-1]}|0|-1|0xFFFF|0x10000|0x7FFFFFFFFFFFFFFF|1/0|mem[dc*9999]|pc|k|carry|clocks|TOTAL|sum.ms:99|=|/|%
        |file://|a = |break|until|goto 5|finish|up|list 0|x/9i 65535|info r|delete|start|disassemble *65535|display a|watch pc|hold ?
        """.Replace("\n", "").Split('|').Select(text => $"\"{text}\""),
    ];

    [Theory]
    [InlineData("Content-Length: 1\r\n\r\n{", "not JSON")]
    [InlineData("Content-Length: 0\r\n\r\n", "not JSON")]
    [InlineData("Content-Length: 2\r\n\r\n[]", "object")]
    [InlineData("Content-Length: 2\r\n\r\n{}", "lacks 'type'")]
    [InlineData("Content-Length: 3\r\n\r\n\"\xFF\"", "UTF-8")]
    [InlineData("Content-Length: 8\r\n\r\n\"\\ud800\"", "UTF-8")]
    [InlineData("Content-Length: 2\r\n\r\n{\"seq\":\r\n 1}", "not JSON")]
    [InlineData("Content-Length: many\r\n\r\n{}", "'many'")]
    [InlineData("Content-Length: -2\r\n\r\n{}", "'-2'")]
    [InlineData("Content-Length: 16777217\r\n\r\n{}", "up to 16777216")]
    [InlineData("Content-Type: text\r\n\r\n{}", "Content-Length")]
    [InlineData("{\"seq\":1}", "Content-Length")]
    [InlineData("hello\nagain\n\n", "Content-Length")]
    public void AMalformedMessageGetsOneErrorReply(string bytes, string cause)
    {
        Client.SendRaw(Encoding.Latin1.GetBytes(bytes));
        Client.Ask("threads");
        Assert.Contains(cause, (string?)Assert.Single(Client.Seen, message => (bool?)message["success"] == false)["message"]);
    }

    [Fact]
    public void TheReplyToBrokenJsonNamesItsRequestIfItCan()
    {
        Client.SendRaw(Connection.Framed("""{"seq":77,"command":"next","arguments":""" + new string('[', 100_000)));
        Assert.Equal("next", (string?)Client.ResponseTo(77)["command"]);
    }

    [Fact]
    public void HeadersMayHaveAnyCaseAndCompany()
    {
        const string Body = """{"seq":77,"type":"request","command":"threads"}""";
        Client.SendRaw(Encoding.ASCII.GetBytes($"content-length:{Body.Length}\nContent-Type: application/json\n\n{Body}"));
        Assert.True((bool)Client.ResponseTo(77)["success"]!);
    }

    [Fact]
    public void RequestsOutOfTurnAreRefused()
    {
        Assert.Contains("no program", Client.Refused("stackTrace"));
        Assert.Contains("'fly'", Client.Refused("fly"));
        Assert.Contains("launch", Client.Refused("attach"));
        Box.Xf8("dap", "sum.ms", "--stdio").Refused("takes no file");
    }

    [Fact]
    public void RequestsWithOddValues()
    {
        var random = new Random((int)Seeded.Usual);
        Client.StopOnEntry("sum.ms");
        for (int i = 0; i < 2000; i++)
        {
            (string command, string seed) = Seeds[random.Next(Seeds.Length)];
            JsonNode arguments = JsonNode.Parse(seed)!;
            List<JsonNode> parts = [.. PartsOf(arguments)];
            if (parts.Count > 0 && random.Next(4) > 0)
            {
                Replace(parts[random.Next(parts.Count)], JsonNode.Parse(Values[random.Next(Values.Length)]));
            }

            Client.ResponseTo(Client.Send(command, arguments));
        }

        AssertSound();
    }

    [Fact]
    public void DamagedBytes()
    {
        var random = new Random((int)Seeded.Usual);
        Client.StopOnEntry("sum.ms");
        for (int i = 0; i < 500; i++)
        {
            (string command, string arguments) = Seeds[random.Next(Seeds.Length)];
            byte[] bytes =
                Connection.Framed($$"""{"type":"request","seq":1000000,"command":"{{command}}","arguments":{{arguments}}}""");
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);

            // The line ends make up for a length that has grown.
            Client.SendRaw([.. bytes, .. Enumerable.Repeat((byte)'\n', 2000)]);
            Client.Ask("threads");
        }

        Assert.True(Client.Seen.Count(message => (string?)message["type"] == "response") >= 1000);
        AssertSound();
    }

    private static IEnumerable<JsonNode> PartsOf(JsonNode node) =>
        ((node as JsonObject)?.Select(field => field.Value) ?? node as JsonArray ?? [])
            .SelectMany(part => PartsOf(part!).Prepend(part!));

    private static void Replace(JsonNode part, JsonNode? value)
    {
        if (part.Parent is JsonArray list)
        {
            list[part.GetElementIndex()] = value;
        }
        else
        {
            part.Parent![part.GetPropertyName()] = value;
        }
    }

    private void AssertSound()
    {
        Client.Ask("restart");
        Assert.Equal("5", Client.Evaluate("2 + 3"));
        Assert.Empty(Client.Seen.Select(message => message.ToJsonString()).Where(text => text.Contains("internal error")).Take(5));
    }
}
