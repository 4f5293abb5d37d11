using System.Text.Json.Nodes;

namespace Xf8.Tests.Editing;

public sealed class QuickFixTests : LspTest
{
    [Theory]
    [InlineData("x8|Counter .EQU 1| LI ‸CUONTER", "x8|Counter .EQU 1| LI Counter")]
    [InlineData("dasm|loop br ‸lopo", "dasm|loop br loop")]
    [InlineData("dasm| ‸ret", "dasm| pop")]
    [InlineData("as| ‸RET", "as| POP")]
    [InlineData("x8| ‸DB 1", "x8| .BYTE 1")]
    [InlineData("x8| LI ‸FF", "x8| LI 0FF")]
    [InlineData("x8| LI ‸$FF", "x8| LI ^H0FF")]
    [InlineData("x8| LI ‸0x1F", "x8| LI 1F")]
    [InlineData("x8| LI ‸%11", "x8| LI ^B11")]
    [InlineData("x8| LI ‸#5", "x8| LI 5")]
    [InlineData("x8| LI ‸(1+2)*(3)", "x8| LI [1+2]*[3]")]
    [InlineData("x8| LI ‸[1+2 ; c", "x8| LI [1+2] ; c")]
    [InlineData("x8| BR ‸*", "x8| BR .")]
    [InlineData("x8|GO LI ‸<GO", "x8|GO LI ^LGO")]
    [InlineData("x8| LR ‸DC0,Q", "x8| LR DC,Q")]
    [InlineData("x8| LR A,‸R10", "x8| LR A,^D10")]
    [InlineData("x8| LR A,‸HL", "x8| LR A,^D11")]
    [InlineData("x8| NOP|‸POP", "x8| NOP| POP")]
    [InlineData("x8| LI ‸‘A", "x8| LI 'A")]
    [InlineData("x8| LI ‸1<<2", "extend| LI 1<<2")]
    [InlineData("x8| ‸.BYTE\"A\"", "x8| .BYTE \"A\"")]
    [InlineData("ms| NOP|‸ NOP", "x8| NOP| NOP")]
    [InlineData("dasm| li ‸0FFh", "dasm| li $0FF")]
    [InlineData("dasm| li ‸0b11", "dasm| li %11")]
    [InlineData("dasm| li ‸'A'", "dasm| li 'A")]
    [InlineData("dasm|‸// one two", "dasm|; one two")]
    [InlineData("dasm| ‸go: br go", "dasm|go: br go")]
    [InlineData("dasm|‸li 5", "dasm| li 5")]
    [InlineData("dasm| mac m| nop| ‸end| endm", "dasm| mac m| nop| ENDM| endm")]
    [InlineData("as| li ‸FFh", "as| li 0FFH")]
    [InlineData("dasm| include ‸\"xf8/multipy.inc\"", "dasm| include \"xf8/multiply.inc\"")]
    [InlineData("dasm| pi ‸divide| include \"xf8/multiply.inc\"",
        "dasm| pi divide| include \"xf8/multiply.inc\"| include \"xf8/divide.inc\"")]
    [InlineData("dasm|go lis 1| ‸jmp on|on lr 0,a| br go", "dasm|go lis 1| br on|on lr 0,a| br go")]
    [InlineData("dasm| ‸nop| dc.b 1,2", "dasm| nop ; xf8: ignore W:FD| dc.b 1,2")]
    [InlineData("dasm|go nop ; xf8: ‸asert a == 1| br go", "dasm|go nop ; xf8: assert a == 1| br go")]
    [InlineData("dasm|go br go ; xf8: assert a ‸= 1", "dasm|go br go ; xf8: assert a == 1")]
    [InlineData("dasm|go br go ; xf8: assert a == ‸$1F", "dasm|go br go ; xf8: assert a == 0x1F")]
    [InlineData("dasm|n = 1|; xf8: test t: ‸n=1 -> a == 1|go pop", "dasm|n = 1|; xf8: test t: r[n]=1 -> a == 1|go pop")]
    [InlineData("as| db \"a‸\\qb\"", "as| db \"a\\\\qb\"")]
    [InlineData("as| db ‸\"abc", "as| db \"abc\"")]
    [InlineData("as| ‸k equ 5", "as|k equ 5")]
    [InlineData("as| nop ‸see http://x", "as| nop ; see http://x")]
    [InlineData("x8|GO‸:NOP", "x8|GO NOP")]
    [InlineData("x8|GO‸: NOP", "x8|GO NOP")]
    [InlineData("x8|GO,‸NOP", "x8|GO, NOP")]
    [InlineData("x8|ROW‸=5", "x8|ROW .EQU 5")]
    [InlineData("x8| .OCT| LR A,‸R8", "x8| .OCT| LR A,^D8")]
    [InlineData("x8| LI ‸↑D10", "x8| LI ^D10")]
    [InlineData("x8| .BYTE 1 ‸2", "x8| .BYTE 1, 2")]
    [InlineData("x8| LI 1 ‸two words", "x8| LI 1 ; two words")]
    [InlineData("x8|‸# one", "x8|; one")]
    [InlineData("x8| OUTS ‸20", "x8| OUT 20")]
    [InlineData("dasm| lis ‸20", "dasm| li 20")]
    [InlineData("dasm| ‸ds.b 4", "dasm| res 4")]
    [InlineData("dasm|x = 1| dc.b 1,‸x", "dasm|x = 1| dc.b 1, x")]
    [InlineData("dasm| dc.b 'A‸', 'B','C' ; 'D'", "dasm| dc.b 'A, 'B,'C ; 'D'")]
    [InlineData("dasm| bt ‸#1,#2", "dasm| bt 1,2")]
    [InlineData("dasm| li 1+2‸)", "dasm| li 1+2")]
    [InlineData("fairchild| LI 1 ‸+ 2 THE SUM", "fairchild| LI 1+2 THE SUM")]
    [InlineData("extend|M .MACRO| NOP| ‸.ENDR", "extend|M .MACRO| NOP| .ENDM")]
    [InlineData("x8| ‸.IFNZRO 1| NOP", "x8| .IFNZRO 1| NOP| .ENDC")]
    [InlineData("dasm| ‸mac m| nop| mac n| endm", "dasm| mac m| nop| endm| mac n| endm")]
    [InlineData("as| ‸rept 2| nop|| pop", "as| rept 2| nop| endm|| pop")]
    [InlineData("x8| .BYTE ‸\"A;B\t; why", "x8| .BYTE \"A;B\"\t; why")]
    [InlineData("x8|EOL .EQU D| LI ‸EOL", "x8|EOL .EQU 0D| LI EOL")]
    [InlineData("x8| NOP| ‸.EXTEND", "extend| NOP")]
    [InlineData("as| db ‸hi(1)", "as| include \"bitfuncs.inc\"| db hi(1)")]
    public void FollowsTheHint(string source, string fixedSource)
    {
        Open(source);
        List<string> results = [.. AskAtCursor("codeAction")!.AsArray().Select(action => Client.Result(action!["edit"])[Name])];
        Assert.True(results.Contains(Expand(fixedSource)), $"{Client.Diagnostics(Name)} {string.Join("or\n", results)}");
    }

    [Theory]
    [InlineData("x8| ‸BR FAR| .ORG 300|FAR POP", "290300")]
    [InlineData("x8|GO\t‸BZ\tFAR\t; c| .ORG 300|FAR POP", "9404290300")]
    [InlineData("dasm| ‸bnc far| org $300|far pop", "8204290300")]
    [InlineData("as| ‸bm far| org 300h|far pop", "8104290300")]
    [InlineData("fairchild| ‸BP FAR GO ON| ORG H'300'|FAR POP", "9104290300")]
    [InlineData("dasm| ‸br7 far| org $300|far pop", "8F039004290300")]
    [InlineData("dasm| ‸bf 9,far| org $300|far pop", "99039004290300")]
    [InlineData("dasm| ‸bz far*1| org $300|far pop", "9404290300")]
    public void LengthensABranchAndSaysThatJmpChangesA(string source, string code)
    {
        Open(source);
        JsonNode action = Assert.Single(AskAtCursor("codeAction")!.AsArray())!;
        Assert.Contains("JMP changes A", (string)action["title"]!);
        Assert.Equal("E:BR", (string?)action["diagnostics"]![0]!["code"]);
        Assert.StartsWith(code, ImageOf(Client.Result(action["edit"])[Name]));
    }

    [Theory]
    [InlineData("dasm|x ‸br x")]
    [InlineData("dasm| li ‸nowhere")]
    [InlineData("dasm| ‸bz .+300")]
    [InlineData("dasm| ‸bz 300+*")]
    [InlineData("dasm| ‸bz far /* a|*/| org $300|far pop")]
    [InlineData("as| ‸bz far\\|  +1| org 300h|far pop")]
    [InlineData("dasm| dc.b 'h‸ello'")]
    [InlineData("x8| LI ‸*2")]
    public void OffersNothing(string source)
    {
        Open(source);
        Assert.Empty(AskAtCursor("codeAction")!.AsArray());
    }

    [Fact]
    public void AFileThatIsIncludedTwiceGetsOnce()
    {
        Box.Write("main.ms", " .EXTEND\n .INCLUDE \"a.inc\"\n .INCLUDE \"a.inc\"\n .END\n");
        Client.Open("a.inc", "; Macros.\nM .MACRO\n .ENDM\n");
        JsonNode action = Assert.Single(Client.AskAt("codeAction", "a.inc", "; Macros.\n".Length)!.AsArray())!;
        Assert.Equal("; Macros.\n .ONCE\nM .MACRO\n .ENDM\n", Client.Result(action["edit"])["a.inc"]);
    }

    [Fact]
    public void OffersNoFixThatOnlyTradesOneErrorForAnother()
    {
        Open("x8| LIS ‸20");
        Assert.Equal(["Change to LI"], AskAtCursor("codeAction")!.AsArray().Select(action => (string?)action!["title"]));
    }
}
