using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;

namespace Xf8.Tests.Protocols;

public sealed class WorkshopTests : IDisposable
{
    /// <summary>Line 9 draws the first visible pixel.</summary>
    private const string Dot = """
                .EXTEND
                .ORG    800
                .BYTE   55,0
                LI      ^C4
                OUTS    4
                LI      3B
                OUTS    5
                LI      60
                OUTS    0
        LOOP    NOP
                BR      LOOP
                .END
        """;

    private readonly Workshop page = new();
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void ABreakpointStopsThePlayAndStepsGoBothWays()
    {
        page.Build(DapTest.Sum);
        object[] breakpoints = [new { path = "main.ms", line = 19, condition = "r[COUNT] == 2" }, new { path = "gone.ms", line = 1 }];
        JsonNode answers = page.Ask("breakpoints", new { breakpoints });
        Assert.Equal((19, true), ((int)answers[0]!["line"]!, answers[1]!["error"] is not null));
        page.Build(DapTest.Sum);
        Assert.Equal("paused", (string?)page.Run()["state"]);
        Assert.Equal("main.ms:19", page.Place());
        page.Ask("move", new { motion = "stepLine" });
        Assert.Equal("r1 = 5", page.Console("r1"));
        page.Ask("breakpoints");
        page.Ask("move", new { motion = "finish", backwards = true });
        Assert.Equal("main.ms:9", page.Place());
        JsonNode variables = page.Ask("inspect")["groups"]![1]!["variables"]!;
        Assert.Equal(
            ["COUNT 2 (0x02)", "SUM 3 (0x03)"], variables.AsArray().Take(2).Select(one => $"{one!["symbols"]![0]} {one["value"]}"));
    }

    [Fact]
    public void APixelLeadsToTheLineThatDrewIt()
    {
        page.Build(Dot);
        page.Run();
        Assert.Contains("Nothing has written", (string?)page.Ask("who", new { x = 1, y = 0 })["status"]);
        Assert.Contains("last written by this instruction", (string?)page.Ask("who", new { x = 0, y = 0 })["status"]);
        Assert.Equal("main.ms:9", page.Place());
    }

    [Fact]
    public void AMotionThatNeverEndsGivesUp()
    {
        page.Build(Dot);
        page.Tick = TimeSpan.FromSeconds(0.5);
        Assert.Contains("Paused after 2 seconds", (string?)page.Ask("move", new { motion = "continue" })["status"]);
    }

    [Fact]
    public void RunsTestsWithCoverageAndDebugsTheFailedCase()
    {
        page.Write("src/t.ms", "; xf8: test t: a=0..9 -> a < 5\nF CI 20\n BZ X\n POP\nX POP\n .END\n");
        JsonNode test = Assert.Single(page.Ask("tests", new { main = "src/t.ms" })["tests"]!.AsArray())!;
        Assert.Equal("t src/t.ms 1", $"{test["name"]} {test["path"]} {test["line"]}");
        JsonNode result = page.Ask("test", new { name = "t" });
        Assert.Equal((false, "a=5"), ((bool)result["passed"]!, (string?)result["given"]));
        Assert.Equal(
            ["2 6 false", "3 6 true", "4 6 false", "5 0 false"],
            page.Ask("coverage").AsArray().Select(line => $"{line!["line"]} {line["runs"]} {line["isPartial"]}"));
        page.Ask("build", new { main = "src/t.ms", test = "t", given = "a=5" });
        Assert.Equal("paused", (string?)page.Run()["state"]);
        Assert.Equal("a = 5", page.Console("a"));
    }

    [Fact]
    public void ExportsWhatTheCommandWrites()
    {
        page.Write("main.ms", Dot);
        box.Write("main.ms", Dot);
        foreach (string format in page.Ask("formats").AsArray().Select(format => (string)format!["name"]!))
        {
            string[] options = format switch
            {
                "listing" => ["-l", "main.out"],
                "map" => ["--map", "main.out"],
                _ => ["-f", format, "-o", "main.out"],
            };
            box.Xf8(["main.ms", .. options]);
            Assert.Equal(
                box.Text("main.out"),
                Encoding.Latin1.GetString(Workshop.ContentOf(page.Ask("export", new { main = "main.ms", format }))));
        }
    }

    [Fact]
    public void ARomPlaysAndBecomesASourceWithTheSameBytes()
    {
        page.Write("main.ms", Dot);
        byte[] rom = Workshop.ContentOf(page.Ask("export", new { main = "main.ms", format = "bin" }));
        page.Write("game.bin", rom);
        Assert.True((bool)page.Ask("build", new { main = "game.bin" })["isImage"]!);
        Assert.NotNull(page.Run()["picture"]);
        Assert.Contains("outs", (string?)page.Ask("source", new { path = page.Place().Split(':')[0] }));
        JsonNode source = page.Ask("disassemble", new { path = "game.bin", dialect = "dasm" });
        page.Write((string)source["path"]!, (string)source["text"]!);
        Assert.Equal(rom, Workshop.ContentOf(page.Ask("export", new { main = "game.asm", format = "bin" })));
    }

    [Fact]
    public void AVisitorsBiosServesOnlyTheChannelF()
    {
        // LIS 7, and a branch to itself.
        byte[] bios = [0x77, 0x90, 0xFF];
        page.Write("game.ms", Dot);
        page.Write("board.ms", " LIS 1\nL BR L\n .END\n");
        foreach ((string main, string a) in ((string, string)[])[("game.ms", "a = 7"), ("board.ms", "a = 1")])
        {
            page.Ask("build", new { main, bios });
            page.Run();
            Assert.Equal(a, page.Console("a"));
        }
    }

    [Fact]
    public void TellsWhatADroppedFileIs()
    {
        byte[] rom = [0x55, 0, 0x90, 0xFF];
        page.Write("a.asm", " nop\n");
        page.Write("a.bin", rom);
        page.Write("a.txt", "1.0 right.push\n");
        page.Write("a.png", File.ReadAllBytes(Repository.PathOf("examples/catch.png")));
        page.Write("rom.zip", Zip(("a.bin", rom)));
        page.Write("project.zip", Zip(("a.bin", rom), ("a.ms", [])));
        Assert.Equal(
            ["source", "image", "other", "picture", "image", "archive"],
            page.Files.Keys.Select(path => (string?)page.Ask("identify", new { path })));
    }

    [Fact]
    public void APictureBecomesTheSourceThatTheCommandWrites()
    {
        box.Write("art.png", File.ReadAllBytes(Repository.PathOf("examples/catch.png")));
        page.Write("art.png", box.Bytes("art.png"));
        box.Xf8("gfx", "art.png", "-o", "art.ms");
        Assert.Equal(box.Text("art.ms"), (string?)page.Ask("picture", new { path = "art.png", dialect = "x8" })["text"]);
    }

    [Fact]
    public void ATemplateBuildsAndTheLanguageServerSeesItsFiles()
    {
        foreach (JsonNode? file in page.Ask("template", new { machine = "channel-f", dialect = "dasm" }).AsArray())
        {
            page.Write((string)file!["path"]!, (string)file["text"]!);
        }

        Assert.True((bool)page.Ask("build")["isBuilt"]!);
        page.Write("main.asm", " processor f8\n org 0\nknown = 1\n include \"parts/a b.inc\"\n");
        page.Write("parts/a b.inc", "");
        const string Uri = "file:///project/parts/a%20b.inc";
        var textDocument = new { uri = Uri, text = " li known+gone\n" };
        var position = new { line = 0, character = 5 };
        object[] messages =
        [
            new { id = 1, method = "initialize", @params = new { rootUri = "file:///project" } },
            new { method = "textDocument/didOpen", @params = new { textDocument } },
            new { id = 2, method = "textDocument/definition", @params = new { textDocument, position } },
        ];
        JsonNode answers = page.Ask("lsp", new { messages });
        Assert.Equal("file:///project/main.asm", (string?)answers[1]!["result"]![0]!["uri"]);
        Assert.Equal(Uri, (string?)answers[2]!["params"]!["uri"]);
        Assert.Contains("'gone'", (string?)Assert.Single(answers[2]!["params"]!["diagnostics"]!.AsArray())!["message"]);
    }

    private static byte[] Zip(params (string Name, byte[] Content)[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] content) in files)
            {
                using Stream entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
