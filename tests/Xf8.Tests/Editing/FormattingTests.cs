using System.Text.Json.Nodes;

namespace Xf8.Tests.Editing;

public sealed class FormattingTests : LspTest
{
    public static TheoryData<string> Sources =>
    [
        .. Repository.Files("examples", ".ms", ".asm").Concat(Repository.Files("tests/cases", ".ms", ".asm"))
            .Where(path => System.Text.Unicode.Utf8.IsValid(File.ReadAllBytes(Repository.PathOf(path)))),
    ];

    [Theory]
    [InlineData("ms|GO, LI 5 ; five  |  ; alone|   BR   GO| .END",
        "GO,     LI      5               ; five|  ; alone|        BR      GO|        .END")]
    [InlineData("ms| LI ' | .TITLE  A ; B| .END", "        LI      ' |        .TITLE  A ; B|        .END")]
    [InlineData("any| processor f8|k=1|alone: ;c| org  k + 1| li 1 /* c */| unknown  1",
        "        processor f8|k       =       1|alone:                          ;c|        org     k + 1| li 1 /* c */| unknown  1")]
    [InlineData("any| cpu f3850|  aLongerLabel: db \"a  b\", 1", "                cpu     f3850|aLongerLabel:   db      \"a  b\", 1")]
    public void LinesUpTheFields(string source, string expected)
    {
        Open(source);
        Assert.Equal(expected.Replace('|', '\n') + "\n", Formatted(insertSpaces: true));
    }

    [Theory]
    [InlineData(8, "GO\tLI\t5\t\tFIVE")]
    [InlineData(4, "GO\t\tLI\t\t5\t\t\t\tFIVE")]
    public void UsesTheEditorsTabs(int tabSize, string expected)
    {
        Open("fairchild|GO LI 5 FIVE");
        Assert.Equal(expected, Formatted(insertSpaces: false, tabSize).Split('\n')[1]);
    }

    [Fact]
    public void KeepsToARange()
    {
        Open("ms| NOP|‸ INC| .END");
        Assert.Equal(" NOP\n\tINC\n .END\n", LanguageClient.Apply(Text, AskAtCursor("rangeFormatting")!));
    }

    [Theory]
    [MemberData(nameof(Sources))]
    public void NeverChangesTheImageAndSettlesAtOnce(string path)
    {
        string name = Path.GetFileName(path);
        Box.Write(name, File.ReadAllBytes(Repository.PathOf(path)));
        Outcome before = Box.Xf8(name, "-f", "intel", "-o", "-");
        Client.Open(name);
        var parameters = new { textDocument = new { uri = Client.UriOf(name) }, options = new { tabSize = 8, insertSpaces = true } };
        JsonNode? edits = Client.Exchange("textDocument/formatting", parameters)["result"];
        Assert.True(edits is not null || before.Status != 0, "A sound program can be formatted.");
        Client.Type(name, 0, LanguageClient.Apply(Client.Texts[name], edits ?? new JsonArray()), Client.Texts[name].Length);
        Box.Write(name, Client.Texts[name]);
        Assert.Equal(before.Bytes, Box.Xf8(name, "-f", "intel", "-o", "-").Bytes);
        Assert.Empty(Client.Exchange("textDocument/formatting", parameters)["result"]?.AsArray() ?? []);
    }

    private string Formatted(bool insertSpaces, int tabSize = 8) =>
        LanguageClient.Apply(Text, Client.AskOf("formatting", Name, new { tabSize, insertSpaces })!);
}
