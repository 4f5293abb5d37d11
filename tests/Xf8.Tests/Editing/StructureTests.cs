using System.Text.Json.Nodes;

namespace Xf8.Tests.Editing;

public sealed class StructureTests : LspTest
{
    private const string Game = "dasm|; One|; Two|size = 4| mac twice| pi {1}| pi {1}| endm"
        + "|main pi draw|.again twice plot| br .again"
        + "|draw lr k,p| bz done| pi plot| br done|unusual nop|done pk"
        + "|plot if size| nop| else| inc| endif| jmp tail|table dc.b 1,2|tail pop";

    [Fact]
    public void ListsDefinitionsWithinTheirRoutines()
    {
        Open(Game);
        Assert.Equal("size twice main(.again) draw(unusual done) plot table tail", Names(Client.AskOf("documentSymbol", Name)!));

        static string Names(JsonNode entries) => string.Join(' ', entries.AsArray().Select(entry =>
            entry!["name"] + (entry["children"]!.AsArray().Count == 0 ? "" : $"({Names(entry["children"]!)})")));
    }

    [Fact]
    public void AnOlderEditorGetsAFlatList()
    {
        Client = new LanguageClient(Box, new { });
        Open("x8|GO NOP|$1 BR $1");
        Assert.Equal(
            ["GO ", "$1 GO"],
            Client.AskOf("documentSymbol", Name)!.AsArray().Select(entry => $"{entry!["name"]} {entry["containerName"]}"));
    }

    [Fact]
    public void SearchesTheSymbolsOfProgramsThatAreNotOpen()
    {
        Box.Write("game/main.asm", " processor f8\n org 0\n include part.h\nclearScreen pop\n");
        Box.Write("game/part.h", "SCREEN = 1\nother = 2\n");
        Box.Write("c64.asm", " processor 6502\n org 0\nscreen rts\n");
        Assert.Equal(
            ["SCREEN game/part.h", "clearScreen game/main.asm"],
            Client.Ask("workspace/symbol", new { query = "scr" })!.AsArray()
                .Select(found => $"{found!["name"]} {Client.NameOf(found["location"]!["uri"])}"));
    }

    [Fact]
    public void FoldsCommentsMacrosRoutinesAndBranches()
    {
        Open(Game);
        Assert.Equal(
            ["2-3", "5-7", "9-11", "12-17", "18-19", "20-21"],
            Client.AskOf("foldingRange", Name)!.AsArray().Select(fold => $"{fold!["startLine"]}-{fold["endLine"]}"));
    }

    [Fact]
    public void GivesEachRoutinesSize()
    {
        Open(Game);
        Assert.Equal(
            ["main 11 bytes", "draw 10 bytes", "plot 4 bytes", "tail 1 byte"],
            Client.AskOf("codeLens", Name)!.AsArray()
                .Select(lens => $"{Client.TextAt(Name, lens!["range"])} {lens["command"]!["title"]}"));
    }

    [Theory]
    [InlineData("plot if", "incomingCalls", "main 1, draw 1")]
    [InlineData("main pi", "outgoingCalls", "draw 1, plot 1")]
    [InlineData("plot if", "outgoingCalls", "tail 1")]
    [InlineData("main pi", "incomingCalls", "")]
    public void KnowsWhoCallsWhom(string place, string direction, string expected)
    {
        Open(Game);
        JsonNode? item = Client.AskAt("prepareCallHierarchy", Name, Text.IndexOf(place, StringComparison.Ordinal))![0];
        IEnumerable<string> calls = Client.Ask("callHierarchy/" + direction, new { item })!.AsArray()
            .Select(call => $"{(call!["from"] ?? call["to"])!["name"]} {call["fromRanges"]!.AsArray().Count}");
        Assert.Equal(expected, string.Join(", ", calls));
    }

    [Fact]
    public void ASharedRoutineHasTheCallersOfEveryProgram()
    {
        Box.Write("one.asm", " processor f8\n org 0\nfirst pi plot\n br first\n include plot.h\n");
        Box.Write("two.asm", " processor f8\n org 0\nsecond pi plot\n br second\n include plot.h\n");
        Box.Write("plot.h", "plot pop\n");
        Client.Open("plot.h");
        JsonNode? item = Client.AskAt("prepareCallHierarchy", "plot.h", 0)![0];
        JsonArray calls = Client.Ask("callHierarchy/incomingCalls", new { item })!.AsArray();
        Assert.Equal(["first", "second"], calls.Select(call => (string?)call!["from"]!["name"]));
    }

    [Theory]
    [InlineData("; to do: include game.asm")]
    [InlineData(" include game.asm")]
    public void AProgramThatOnlySeemsToBeIncludedKeepsItsTests(string line)
    {
        Box.Write("game.asm", " processor f8\n org 0\n; xf8: test one: -> a == 1\nget lis 1\n pop\n");
        Box.Write("other/main.asm", $" processor f8\n org 0\n{line}\n");
        Box.Write("other/game.asm", " nop\n");
        Assert.Equal("game.asm", Client.NameOf(Assert.Single(Client.Ask("xf8/tests")!.AsArray())!["uri"]));
    }

    [Fact]
    public void LinksToIncludedFiles()
    {
        Box.Write("a b.h", "");
        Box.Write("skipped.h", "");
        Box.Write("art.bin", "x");
        Open("dasm| include \"«a ‸b.h»\"| incbin «art.bin»| if 0| include «skipped.h»| endif"
            + "| include gone.h| include \"«xf8/multiply.inc»\"");
        JsonArray links = Client.AskOf("documentLink", Name)!.AsArray();
        Assert.Equal(Marks, links.Select(link => RangeOf(link!["range"])));
        Assert.Equal(
            ["a b.h", "art.bin", "skipped.h", "xf8-lib:/dasm/multiply.inc"], links.Select(link => Client.NameOf(link!["target"])));
        Assert.Equal("a b.h", Client.NameOf(AskAtCursor("definition")![0]!["uri"]));
    }

    [Theory]
    [InlineData("dasm| pi ‸multiply| include \"xf8/multiply.inc\"")]
    [InlineData("extend| PI ‸multiply| .INCLUDE \"xf8/multiply.inc\"")]
    public void LeadsIntoTheLibrary(string source)
    {
        Open(source);
        JsonNode place = AskAtCursor("definition")![0]!;
        string uri = (string)place["uri"]!;
        Client.Open(uri, (string)Client.Ask("workspace/textDocumentContent", new { uri })!["text"]!);
        Assert.Equal("multiply", Client.TextAt(uri, place["range"]));
        Assert.NotNull(Client.AskAt("hover", uri, LanguageClient.OffsetOf(Client.Texts[uri], place["range"]!["start"]!)));
    }

    [Theory]
    [InlineData("x8|ROW .EQU 3|GO LR A,ROW ; c| LI ^D10+'A| BR GO",
        "ROW:variable! .EQU:keyword 3:number GO:function! LR:keyword A:type ,:operator ROW:variable ; c:comment "
        + "LI:keyword ^D:number 10:number +:operator 'A:string BR:keyword GO:function .END:keyword")]
    [InlineData("any| processor f8| if 0| li 1 ; é| else|k = $10| endif",
        "processor:keyword f8:string if:keyword 0:number li 1 ; é:comment- else:keyword k:enumMember! "
        + "=:keyword $10:number endif:keyword")]
    [InlineData("any| processor f8| mac m| li {1} /* 😀 */| endm| org 0| m 1 ; xf8: assert a",
        "processor:keyword f8:string mac:keyword m:macro! li:keyword {1}:parameter /* 😀 */:comment endm:keyword org:keyword 0:number "
        + "m:macro 1:number ; :comment xf8: assert:keyword  :comment a:keyword")]
    [InlineData("ms| .IFNZRO 0| NOP| .ENDC| .END", ".IFNZRO:keyword 0:number NOP:comment- .ENDC:keyword .END:keyword")]
    [InlineData("as| if 0| nop| else| inc| endif",
        "cpu:keyword f3850:string if:keyword 0:number nop:comment- else:keyword inc:keyword endif:keyword")]
    [InlineData("fairchild| LI H'10' LOAD IT", "* CARDS:comment LI:keyword H'10':number LOAD IT:comment END:keyword")]
    public void ColoursEachToken(string source, string expected)
    {
        Open(source);
        JsonNode legend = Client.Capabilities["semanticTokensProvider"]!["legend"]!;
        List<string?> modifiers = [.. legend["tokenModifiers"]!.AsArray().Select(name => (string?)name)];
        List<string> tokens = [];
        int line = 0;
        int column = 0;
        foreach (int[] token in Client.AskOf("semanticTokens/full", Name)!["data"]!.AsArray().Select(number => (int)number!).Chunk(5))
        {
            line += token[0];
            column = token[1] + (token[0] == 0 ? column : 0);
            string marks = Mark("declaration", "!") + Mark("inactive", "-");
            tokens.Add($"{Text.Split('\n')[line].Substring(column, token[2])}:{legend["tokenTypes"]![token[3]]}{marks}");

            string Mark(string modifier, string mark) => ((token[4] >> modifiers.IndexOf(modifier)) & 1) == 1 ? mark : "";
        }

        Assert.Equal(expected, string.Join(' ', tokens));
    }

    [Fact]
    public void HintsAtEachLinesAddressBytesAndClocks()
    {
        Open("dasm| mac m| inc| inc| endm|go dci $1234 ; c| m| bz go| res 20,7| if 0| nop| endif");
        Assert.Equal(
            [
                "6:12 0000: 2A 12 34, 24 clocks", "7:2 0003: 1F 1F, 8 clocks", "8:6 0005: 84 FA, 14/12 clocks",
                "9:9 0007: 07 07 07 07 07 07 07 07 ... 20 bytes",
            ],
            Client.AskOf("inlayHint", Name)!.AsArray()
                .Select(hint => $"{hint!["position"]!["line"]}:{hint["position"]!["character"]}{((string)hint["label"]!)[1..]}"));
    }

    [Theory]
    [InlineData("dasm| nop", true)]
    [InlineData("x8|GO LR A,0| BR GO", true)]
    [InlineData("any| processor 6502| nop", false)]
    [InlineData("any|start: mov ax,1| inc ax| nop| jmp start", false)]
    [InlineData("any| cpu z80| nop", false)]
    public void TellsAProgramForTheF8FromOthers(string source, bool isF8)
    {
        Open(source);
        JsonNode program = Client.Ask("xf8/program", new { uri = Client.UriOf(Name) })!;
        Assert.Equal(isF8, (bool)program["isF8"]!);
        Assert.Equal(Box.PathOf(Name), (string?)program["sources"]![0]);
    }

    [Fact]
    public void TestsStayListedWhileALineIsHalfTyped()
    {
        Open("x8|; xf8: test one: -> a == 1|F LIS 1|‸ POP");
        Assert.Single(Client.Ask("xf8/tests")!.AsArray());
        Client.Type(Name, Cursor, " LR A,\n");
        Assert.Single(Client.Ask("xf8/tests")!.AsArray());
    }

    [Fact]
    public void ListsTheTestsOfTheFolder()
    {
        Box.Write("a.ms", " .EXTEND\n .INCLUDE \"t.inc\"\n .END\n");
        Box.Write("t.inc", "\n; xf8: test one: -> a == 1\n; xf8: test one: -> a\nF LIS 1\n POP\n");
        Assert.Equal(
            ["one t.inc 1 a.ms", "one (2) t.inc 2 a.ms"],
            Client.Ask("xf8/tests")!.AsArray().Select(test =>
                $"{test!["name"]} {Client.NameOf(test["uri"])} {test["range"]!["start"]!["line"]} "
                + Path.GetFileName((string?)test["sources"]![0])));
    }
}
