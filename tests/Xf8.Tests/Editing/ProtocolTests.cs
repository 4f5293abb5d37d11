using System.Text.Json.Nodes;

namespace Xf8.Tests.Editing;

public sealed class ProtocolTests : LspTest
{
    /// <summary>Takes seconds to assemble.</summary>
    private const string Slow = " processor f8\n org 0\n repeat 900\n repeat 900\nv set 1\n repend\n repend\n li gone\n";

    [Fact]
    public void KeepsTheOrderOfALifetime()
    {
        Client = new LanguageClient(Box, initializes: false);
        Assert.Equal(-32002, ErrorOf("workspace/symbol"));
        Client.Ask("initialize", new { capabilities = Array.Empty<int>() });
        Assert.Equal(-32600, ErrorOf("initialize"));
        Assert.Equal(-32601, ErrorOf("textDocument/unheardOf"));
        Assert.Equal(-32602, ErrorOf("textDocument/hover"));
        Assert.Null(Client.Ask("shutdown"));
        Assert.Equal(-32600, ErrorOf("workspace/symbol"));
        Client.Notify("exit", null);
        Assert.Equal(0, Client.ExitStatus());
    }

    [Fact]
    public void AnExitWithNoShutdownHasStatus1()
    {
        Client.Notify("exit", null);
        Assert.Equal(1, Client.ExitStatus());
    }

    [Theory]
    [InlineData("{", -32700)]
    [InlineData("[]", -32700)]
    [InlineData("{}", -32600)]
    [InlineData("""{"id":"x","method":"textDocument/hover","params":5}""", -32602)]
    [InlineData("""{"id":1e400,"method":"textDocument/hover","params":{"textDocument":{"uri":7}}}""", -32602)]
    public void GoesOnAfterABadMessage(string json, int code)
    {
        Client.SendRaw(json);
        Assert.Equal(code, (int?)Client.NextResponse()["error"]!["code"]);
        Open("x8| LI GONE");
        Assert.Single(Client.Problems(Name));
    }

    [Theory]
    [InlineData("file:///nowhere/at/all.asm")]
    [InlineData("file:///a%00b.asm")]
    [InlineData("file:///")]
    [InlineData("")]
    [InlineData("xf8-lib:/dasm/none.inc")]
    public void AFileThatIsNotThereHasNoAnswers(string uri) => Assert.Null(
        Client.Ask("textDocument/hover", new { textDocument = new { uri }, position = new { line = 0, character = 0 } }));

    [Fact]
    public void APlacePastTheEndIsNoFault()
    {
        Open("x8| NOP");
        var far = new { line = int.MaxValue, character = int.MaxValue };
        var range = new { start = far, end = far };
        var textDocument = new { uri = Client.UriOf(Name) };
        Assert.All(TypingTests.Requests.Except(["prepareRename", "rename"]), method =>
            Client.Ask("textDocument/" + method, new { textDocument, position = far, range }));
    }

    [Fact]
    public void HalfACharacterKeepsTheDocumentInStep()
    {
        Open("x8| LI 1");
        Client.SendRaw($$$"""
            {"method":"textDocument/didChange","params":{"textDocument":{"uri":"{{{Client.UriOf(Name)}}}"},
            "contentChanges":[{"text":"; \ud83d \\ud83d \ud83d\ude00\n LI GONE\n .END\n"}]}}
            """);
        Assert.Equal("E:US", (string?)Assert.Single(Client.Diagnostics(Name))!["code"]);
    }

    [Fact]
    public void ANewEditCancelsTheWorkOnTheOld()
    {
        Client.Open("a.asm", Slow);
        Client.Type("a.asm", Slow.IndexOf(" repeat", StringComparison.Ordinal), " end\n");
        Assert.Empty(Client.Diagnostics("a.asm"));
        Assert.Single(Client.Told);
    }

    [Fact]
    public void ARequestCanBeCancelled()
    {
        Box.Write("a.asm", Slow);
        int id = Client.Send("textDocument/hover", Client.About("a.asm", 0));
        Client.Notify("$/cancelRequest", new { id });
        Assert.Equal(-32800, (int?)Client.NextResponse()["error"]?["code"]);
    }

    [Fact]
    public void UsesWhatANewerEditorOffers()
    {
        Client = new LanguageClient(Box, new
        {
            workspace = new
            {
                workspaceEdit = new { documentChanges = true },
                didChangeWatchedFiles = new { dynamicRegistration = true },
                semanticTokens = new { refreshSupport = true },
            },
        });
        Open("x8|‸GO NOP");
        Client.Notify("textDocument/didSave", new { textDocument = new { uri = Client.UriOf(Name) } });
        JsonNode edit = Client.Ask("textDocument/rename", Client.About(Name, Cursor, "ON"))!;
        Assert.Equal(0, (int?)edit["documentChanges"]![0]!["textDocument"]!["version"]);
        Assert.Superset(
            new HashSet<string?> { "client/registerCapability", "workspace/semanticTokens/refresh" },
            Client.Told.Select(message => (string?)message["method"]).ToHashSet());
    }

    [Fact]
    public void TakesNoFile() => Assert.Contains("xf8 lsp takes no file", Box.Xf8("lsp", "a.asm").Error);

    private int? ErrorOf(string method) => (int?)Client.Exchange(method, new { })["error"]?["code"];
}
