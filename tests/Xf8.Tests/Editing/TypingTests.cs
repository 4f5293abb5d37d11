using System.Text.Json.Nodes;
using CsCheck;
using Xf8.Editing;

namespace Xf8.Tests.Editing;

/// <summary>Asks everything, anywhere, of texts that are half typed or damaged.</summary>
public sealed class TypingTests : LspTest
{
    public static readonly string[] Requests =
    [
        "hover", "definition", "references", "documentHighlight", "documentSymbol", "documentLink", "foldingRange",
        "prepareCallHierarchy", "completion", "signatureHelp", "prepareRename", "rename", "semanticTokens/full", "inlayHint",
        "codeLens", "codeAction", "formatting",
    ];

    private static readonly int Scale = int.Parse(Environment.GetEnvironmentVariable("XF8_FUZZ_SCALE") ?? "1", null);

    private readonly PCG random = new(stream: 1976, ulong.Parse(Environment.GetEnvironmentVariable("XF8_FUZZ_SEED") ?? "3850", null));

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Repository.PathOf("examples")).Where(IncludeGraph.IsSource).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Examples))]
    public void AnExampleIsTypedCharacterByCharacter(string name)
    {
        string text = File.ReadAllText(Repository.PathOf($"examples/{name}"));
        Client.Open(name, "");
        for (int i = 0; i < text.Length; i++)
        {
            Client.Type(name, i, text[i..(i + 1)]);
            AskSomewhere(name, Requests[i % Requests.Length], near: i + 1);
        }

        Assert.Empty(Client.Problems(name));
    }

    [Theory]
    [InlineData("x8")]
    [InlineData("extend")]
    [InlineData("dasm")]
    [InlineData("as")]
    [InlineData("fairchild")]
    public void ADamagedCaseGetsAnswers(string folder)
    {
        string[] pieces =
        [
            .. "\"';\n\r \t\f\0\u001aé\u00a0\\{[,.$^#:=".Select(character => $"{character}"),
            "😀", "/*", "*/", "{1}", " ; xf8: log {", "; xf8: test a calls b: ->",
        ];
        string[] paths = [.. Repository.Files($"tests/cases/{folder}", ".ms", ".asm").Select(Repository.PathOf)];
        for (int round = 0; round < 60 * Scale; round++)
        {
            string path = paths[Below(paths.Length)];
            string name = "case" + Path.GetExtension(path);
            Client.Open(name, File.ReadAllText(path));
            for (int damage = 0; damage < 4; damage++)
            {
                int offset = Somewhere(Client.Texts[name], Below(Client.Texts[name].Length + 1));
                int end = Somewhere(Client.Texts[name], Math.Min(offset + Below(3), Client.Texts[name].Length));
                Client.Type(name, offset, pieces[Below(pieces.Length)], Math.Max(end - offset, 0));
                Array.ForEach(Requests, method => AskSomewhere(name, method, near: offset));
            }

            Client.Close(name);
        }

        Assert.Empty(Box.Files);
    }

    [Fact]
    public void EditsGiveTheTextThatAStringWould() =>
        Gen.Select(Gen.String[Gen.Char["ab\r\n"], 0, 12], Gen.String[Gen.Char["c\r\n"], 0, 4], Gen.Int[0, 12], Gen.Int[0, 12])
            .Check(2000, sample =>
            {
                (string text, string typed, int one, int other) = sample;
                int start = Somewhere(text, Math.Min(Math.Min(one, other), text.Length));
                int end = Somewhere(text, Math.Min(Math.Max(one, other), text.Length));
                EditorText edited = EditorText.Read([]).With(text).AfterEach([new TextEdit(new(At(start), At(end)), typed)]);
                string expected = text[..start] + typed + text[end..];
                Assert.Equal(expected, System.Text.Encoding.UTF8.GetString(edited.Content));
                Assert.Equal(expected.Split(["\r\n", "\r", "\n"], default).Length, edited.LineCount);

                TextPosition At(int offset)
                {
                    JsonNode position = LanguageClient.PositionOf(text, offset);
                    return new TextPosition((int)position["line"]!, (int)position["character"]!);
                }
            });

    /// <summary>No editor stands within a character or a line end.</summary>
    private static int Somewhere(string text, int offset) =>
        offset > 0 && offset < text.Length && (char.IsLowSurrogate(text[offset]) || text[(offset - 1)..(offset + 1)] == "\r\n")
            ? offset - 1
            : offset;

    private static void RequireWithin(string[] lines, JsonNode? node, string uri)
    {
        if (node is JsonObject fields && (string?)(fields["uri"] ?? uri) == uri)
        {
            Assert.True(fields["character"] is null || (int)fields["character"]! <= lines[(int)fields["line"]!].Length, $"{node}");
            Assert.True(fields["start"] is null || Order(fields["start"]!).CompareTo(Order(fields["end"]!)) <= 0, $"{node}");
            fields.ToList().ForEach(field => RequireWithin(lines, field.Value, uri));
        }

        (node as JsonArray)?.ToList().ForEach(item => RequireWithin(lines, item, uri));

        static (int, int) Order(JsonNode position) => ((int)position["line"]!, (int)position["character"]!);
    }

    private static void RequireApart(string[] lines, JsonNode data)
    {
        int line = 0;
        int column = 0;
        int end = 0;
        foreach (int[] token in data.AsArray().Select(number => (int)number!).Chunk(5))
        {
            line += token[0];
            column = token[1] + (token[0] == 0 ? column : 0);
            Assert.True(token[2] > 0 && (token[0] > 0 || column >= end) && column + token[2] <= lines[line].Length, lines[line]);
            end = column + token[2];
        }
    }

    private int Below(int count) => (int)random.Next((uint)count);

    private void AskSomewhere(string name, string method, int near)
    {
        string text = Client.Texts[name];
        int offset = Somewhere(text, Below(2) == 0 ? near : Below(text.Length + 1));
        bool isWhole = method is "semanticTokens/full" or "inlayHint" or "formatting";
        object parameters = isWhole ? new { textDocument = new { uri = Client.UriOf(name) } } : Client.About(name, offset, "renamed");
        JsonNode response = Client.Exchange("textDocument/" + method, parameters);
        bool mayRefuse = method is "prepareRename" or "rename" or "formatting";
        Assert.True(
            response["error"] is null || (mayRefuse && (int)response["error"]!["code"]! == -32803),
            $"{method} at {offset}: {response}\n{text}");

        string[] lines = text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        RequireWithin(lines, response["result"], Client.UriOf(name));

        // Version 0 is the text as it was opened, before any damage.
        Client.Told.ForEach(message =>
            RequireWithin(lines, (int?)message["params"]?["version"] is null or 0 ? null : message, Client.UriOf(name)));
        Client.Told.Clear();
        if (method == "semanticTokens/full" && response["result"] is not null)
        {
            RequireApart(lines, response["result"]!["data"]!);
        }
        else if (method == "prepareCallHierarchy" && response["result"] is not null)
        {
            Client.Ask("callHierarchy/incomingCalls", new { item = response["result"]![0] });
            Client.Ask("callHierarchy/outgoingCalls", new { item = response["result"]![0] });
            Client.Ask("workspace/symbol", new { query = "a" });
            Client.Ask("xf8/tests");
        }
    }
}
