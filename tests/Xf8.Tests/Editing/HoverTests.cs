namespace Xf8.Tests.Editing;

public sealed class HoverTests : LspTest
{
    [Theory]
    [InlineData("x8| .ORG 800| L‸I 2A", "`0800: 20 2A, 10 clocks`", "| `LI byte` | `20 byte` | 10 |")]
    [InlineData("dasm|x b‸nz x", "0000: 94 FF, 14/12 clocks")]
    [InlineData("dasm| if 0| p‸op| endif", "**POP:")]
    [InlineData("x8|PUT .DINST LI| P‸UT 1", "**LI:")]
    [InlineData("dasm|; Other||; The answer.|; Really.|k = 42 ; beside| li k‸", "f8\n; The answer.\n; Really.\nk = 42 ; beside\n",
        "hex `2A`, decimal `42`, octal `52`, binary `00101010`, character `*`")]
    [InlineData("dasm|k = -2| li k‸", "hex `FE`, decimal `-2`")]
    [InlineData("dasm|v set 1| li v‸|v set 2| li v", "decimal `1`")]
    [InlineData("x8| BR ‸GO| .ORG 30|GO NOP| POP", "hex `30`")]
    [InlineData("fairchild|* THE LIMIT|MOST EQU 10| LI MO‸ST", "* THE LIMIT", "decimal `10`")]
    [InlineData("as|name equ \"ab\"| db na‸me", "\n\"ab\"\n")]
    [InlineData("dasm| if 0|k‸ = 1| endif", "not assembled")]
    [InlineData("dasm|row = 3| lr a,r‸ow", "register r3")]
    [InlineData("dasm| mac put| li {1}| if {1} > 9| inc| endif| lr 0,a| endm| p‸ut 5",
        " li 5\n if 5 > 9\n", "0000: 20 05 50, 14 clocks")]
    [InlineData("extend|; Loads N.|PUT .MACRO N| LI N| .ENDM| P‸UT 7", "; Loads N.", "LI 7")]
    [InlineData("as|put macro n| li n| endm| p‸ut 7", "li 7")]
    [InlineData("dasm| org $800| dc.b $55,0| outs ‸5", "Port 5", "row")]
    [InlineData("dasm|LEFT = 4| org $800| dc.b $55,0| ins L‸EFT", "left controller")]
    [InlineData("dasm| o‸ut $0F", "3853's timer")]
    [InlineData("dasm|wait = $8F| org $800| dc.b $55,0| pi w‸ait", "BIOS's DELAY", "reads r5.")]
    [InlineData("dasm| nop ; xf8: ignore W:‸FD", "**W:FD")]
    [InlineData("dasm|; ``` <b>|k = 1| li k‸", "````f8\n; ``` <b>\nk = 1\n````")]
    [InlineData("dasm| pi mult‸iply| include \"xf8/multiply.inc\"", "A routine of")]
    [InlineData("dasm|k = -70000| dc.l k‸", "hex `FFFEEE90`")]
    [InlineData("dasm| org $800| dc.b $55,0| outs ‸0", "blocks the left controller, and pull and push of the right")]
    public void Shows(string source, params string[] parts)
    {
        Open(source);
        string? shown = (string?)AskAtCursor("hover")?["contents"]!["value"];
        Assert.All(parts, part => Assert.True(shown?.Contains(part), shown));
    }

    [Theory]
    [InlineData("dasm|k nop ; ‸k")]
    [InlineData("dasm|k dc.b \"‸k\"")]
    [InlineData("dasm| li ‸gone")]
    [InlineData("fairchild|K POP ‸K")]
    public void ShowsNothing(string source)
    {
        Open(source);
        Assert.Null(AskAtCursor("hover"));
    }

    [Theory]
    [InlineData("x8| .IFNZRO")]
    [InlineData("extend| .IF")]
    [InlineData("extend|M .MACRO")]
    [InlineData("extend| .REPT 2")]
    [InlineData("dasm| if")]
    [InlineData("dasm| mac m")]
    [InlineData("as| if 0")]
    [InlineData("as|m macro n")]
    [InlineData("as| while")]
    public void AHalfTypedBlockLeavesTheLinesBelowTheirValues(string start)
    {
        Open(start + "| LI 1| BR ‸GO|GO POP");
        Assert.Contains("decimal `4`", (string?)AskAtCursor("hover")!["contents"]!["value"]);
        Assert.NotEmpty(Client.Problems(Name));
    }

    [Theory]
    [InlineData("dasm| if 0|k‸ = 1", true)]
    [InlineData("as|f function x,x+1| li ‸f(1)", false)]
    public void SaysThatALineIsNotAssembledOnlyIfItIsNot(string source, bool isSaid)
    {
        Open(source);
        Assert.Equal(isSaid, ((string)AskAtCursor("hover")!["contents"]!["value"]!).Contains("not assembled"));
    }

    [Fact]
    public void APortIsThatOfTheProjectsMachine()
    {
        Box.Write("xf8.json", """{ "machine": "3870" }""");
        Open("x8| OUTS ‸7");
        Assert.Contains("The timer.", (string?)AskAtCursor("hover")!["contents"]!["value"]);
    }
}
