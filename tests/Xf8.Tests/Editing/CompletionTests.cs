using System.Text.Json.Nodes;

namespace Xf8.Tests.Editing;

public sealed class CompletionTests : LspTest
{
    [Theory]
    [InlineData("x8|GO NOP| L‸", "LI LR .BYTE", "GO .MACRO li")]
    [InlineData("extend|PUT .MACRO| .ENDM| .M‸", ".MACRO PUT", "")]
    [InlineData("dasm| mac put| endm|go nop| ‸", "put li dc include", "go LI")]
    [InlineData("as|go: d‸", "dci db", "go")]
    [InlineData("fairchild|GO ‸", "LI DC", "GO")]
    [InlineData("dasm|k = 1|go li ‸|later nop", "k go later", "li")]
    [InlineData("dasm|k = 1|go br ‸", "go", "k")]
    [InlineData("dasm|one subroutine|.a nop|two subroutine|.b br .‸", ".b one", ".a")]
    [InlineData("x8|ONE NOP|$1 NOP|TWO NOP|$2 BR ‸", "$2", "$1")]
    [InlineData("extend|M .MACRO COUNT| LI C‸| .ENDM", "COUNT", "M")]
    [InlineData("extend|M .MACRO COUNT| .ENDM| LI C‸", "", "COUNT")]
    [InlineData("x8|ROW .EQU 1|GO LR ‸", "A DC K W S ROW", "GO")]
    [InlineData("x8|ROW .EQU 1| LR DC,‸", "Q H", "A K ROW S")]
    [InlineData("dasm|row = 1| lr a, ‸", "ku is s row", "dc w a")]
    [InlineData("dasm|row = 1| lr row,‸", "A", "KU row")]
    [InlineData("dasm|k = 1| pop ‸", "", "k")]
    [InlineData("dasm|k = 1| nop ; ‸", "", "k nop")]
    [InlineData("dasm|k = 1| dc.b \"‸\"", "", "k")]
    [InlineData("dasm| br gone|g‸", "gone", "nop")]
    [InlineData("dasm| nop ; xf8: ‸", "test assert log ignore", "nop")]
    [InlineData("dasm| nop ; xf8: ignore W:‸", "W:AC", "E:US")]
    [InlineData("dasm|k = 1| nop ; xf8: assert ‸", "k carry", "nop")]
    [InlineData("dasm|k = 1|; xf8: test t calls ‸|go pop", "go", "k")]
    [InlineData("dasm| include \"‸\"", "defs.h art/ xf8/plot.inc", "main.asm")]
    [InlineData("dasm| incbin \"art/‸", "art/ship.bin", "defs.h")]
    [InlineData("fairchild|GO LI GO ‸", "", "GO")]
    [InlineData("fairchild|GO LI 1+‸", "GO", "")]
    [InlineData("as|go: li go + ‸", "go", "")]
    public void Offers(string source, string wanted, string unwanted)
    {
        Box.Write("defs.h", "");
        Box.Write("art/ship.bin", "");
        Open(source);
        HashSet<string> labels = [.. AskAtCursor("completion")!["items"]!.AsArray().Select(item => (string)item!["label"]!)];
        Assert.Superset(wanted.Split(' ', StringSplitOptions.RemoveEmptyEntries).ToHashSet(), labels);
        Assert.Empty(labels.Intersect(unwanted.Split(' ')));
    }

    [Theory]
    [InlineData("x8| «.BY»‸", ".BYTE")]
    [InlineData("dasm|.loop br «.l»‸", ".loop")]
    [InlineData("dasm|size = 1| li 2+«si»‸", "size")]
    [InlineData("dasm| include \"«xf8/pl»‸\"", "xf8/plot.inc")]
    [InlineData("x8|SIZE .EQU 1| LI ^L«SI»‸", "SIZE")]
    [InlineData("x8|SIZE .EQU 1| LI ^M«»‸", "SIZE")]
    public void AChoiceReplacesWhatWasTyped(string source, string label)
    {
        Open(source);
        JsonNode item = AskAtCursor("completion")!["items"]!.AsArray().Single(choice => (string?)choice!["label"] == label)!;
        Assert.Equal(Marks[0], RangeOf(item["textEdit"]!["range"]));
    }

    [Theory]
    [InlineData("extend|BOX .MACRO X,Y,WIDTH| .ENDM| BOX 1,[2],‸", "BOX X, Y, WIDTH", "WIDTH")]
    [InlineData("as|box macro x,y=5| endm| box hi(1,2)‸,3", "box x, y=5", "x")]
    [InlineData("dasm| mac box| li {1}+{2}| endm| box \"a,b\", ‸", "box {1}, {2}", "{2}")]
    [InlineData("dasm| bt 1,‸", "BT mask, near", "near")]
    [InlineData("dasm| lr dc,‸", "LR DC, Q", "Q")]
    public void HelpsWithParameters(string source, string label, string parameter)
    {
        Open(source);
        JsonNode help = AskAtCursor("signatureHelp")!;
        JsonNode signature = help["signatures"]![(int)help["activeSignature"]!]!;
        Assert.Equal(label, (string?)signature["label"]);
        Assert.Equal(parameter, (string?)signature["parameters"]![(int)help["activeParameter"]!]!["label"]);
    }
}
