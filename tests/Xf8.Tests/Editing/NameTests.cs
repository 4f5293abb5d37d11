using System.Text.Json.Nodes;

namespace Xf8.Tests.Editing;

public sealed class NameTests : LspTest
{
    /// <summary>The marks are all the places of one name, and the new name follows.</summary>
    public static TheoryData<string, string> Names => new()
    {
        { "x8|«COUNTER» .EQU 5| LI «counte»| LI «COUNTERS»+1 ; COUNTER| LI COUNT|COUNT .EQU 1", "TALLY" },
        { "x8|A1 NOP|«$1» BR «$1»|A2 NOP|$1 BR $1", "$7" },
        { "x8|«GO», NOP| .IFNZRO 0| BR «GO»| .ENDC| .BYTE \"GO\"", "START" },
        { "x8|«LOAD» .DINST LI| «LOAD» 5| «load» 6", "PUT" },
        { "x8|«N» .SET 1|«N» .SET «N»+1| LI «N»", "M" },
        { "x8|«ROW» .EQU 3| LR A,«ROW»| LR «ROW»,A| DS «ROW»", "Y" },
        { "extend|«LONGNAME1» .EQU 1|LONGNAME2 .EQU 2| LI «longname1»", "OTHER_NAME" },
        { "extend|«TWICE» .MACRO N| LI N| .ENDM| «TWICE» 1| «twice» 2", "AGAIN" },
        { "extend|N .EQU 9|M .MACRO «N»| LI «N»+1| .ENDM| M N| LI N", "VALUE" },
        { "extend|«N» .EQU 9|M .MACRO N| LI N+1| .ENDM| M «N»| LI «N»", "VALUE" },
        { "extend|M .MACRO T| BR T|$1 BR $1| .ENDM|GO NOP|«$1» M «$1»| M «$1»", "$2" },
        { "extend|M .MACRO T| BR T|«$1» BR «$1»| .ENDM|GO NOP|$1 M $1| M $1", "$2" },
        { "extend| .REPT 3,«N»| .BYTE «N»| .ENDR", "TURN" },
        { "dasm|«Loop» nop|loop nop| br «Loop»| br loop| dc.b \"Loop\" ; Loop", "again" },
        { "dasm|a subroutine|«.x» br «.x»|b subroutine|.x br .x", ".next" },
        { "dasm|one nop|«1$» br «1$»|two nop|1$ br 1$", "2$" },
        { "dasm| mac m|«.x» br «.x»| endm|.x m| m| br .x", ".y" },
        { "dasm| mac never| li «size»| endm|«size» = 4| if 0| li «size»| else| li «size»| endif", "width" },
        { "dasm| mac m| li {1}| endm|«size» equ 4| m «size»| m «size»+1", "width" },
        { "dasm| mac «put»| li {1}| endm| «put» 1| «PUT» 2| .«put» 3", "load" },
        { "dasm| mac m|{1} nop| endm| m «made»| br «made»", "built" },
        { "dasm| if 1|«k» = 1| else|«k» = 2| endif| li «k»", "j" },
        { "dasm|go subroutine|«.x» nop| if 0| br «.x»| endif|other subroutine|.x nop| if 0| br .x| endif", ".z" },
        { "dasm|«v» = 1|f = 2|e eqm «v»+f| li e", "w" },
        { "dasm|«v» = 1| li /* v é */ «v» /* 😀 v| v */| li «v»", "value" },
        { "dasm|«DEBUG» = 1| ifconst «DEBUG»| nop| endif", "TRACE" },
        { "dasm|«max» = 9|; xf8: test max calls f: r0=0..«max» ->|;   a <= «max»"
            + "|f lr a,0 ; xf8: log max {«max»:x}| pop ; xf8: assert a <= «max» ; max", "most" },
        { "dasm|; xf8: test f calls «f»: -> a == 1|«f» lis 1| pop", "one" },
        { "dasm|«a» = 3| li «a» ; xf8: assert a >= 0", "three" },
        { "as|«Loop»: nop| br «LOOP»| br «loop»", "again" },
        { "as|one: nop|«.x»: br «.x»|two: nop|.x: br .x| br one«.x»", ".next" },
        { "as|«one»: nop|.x: br .x|two: br «one».x", "first" },
        { "as|x: nop| section s|«x»: br «x»| if 0| br «x»| endif| endsection| br x", "y" },
        { "as|m macro|«x»: br «x»| endm|x: m| m| br x", "y" },
        { "as|m macro «n»,k| li «n»+k| endm|n equ 1| m n,2", "p" },
        { "as| enum red,«green»| li «green»", "blue" },
        { "as|go: nop|«$$t»: br «$$t»|on: nop|$$t: br $$t", "$$u" },
        { "as|«k» equ 1| db 1,\\|  «k»", "key" },
        { "as|m macro «n»=1| db «n»| endm|n equ 2| m «n»=n| if 0| m «n»=3| endif", "p" },
        { "as|«k»: nop| section s|k: nop| if 0| br «k»[]| br «k»[parent]| br k[s]| br k| endif| endsection", "y" },
        { "as|k: nop| section s|«k»: nop| section t|k: nop| if 0| br «k»[s]| br «k»[parent1]| endif"
            + "| endsection| endsection", "y" },
        { "as|«m» macro| endm| if 0| ifdef «m»| nop| endif| endif| nop", "y" },
        { "extend|«M» .MACRO| NOP| .ENDM| .IFDEF «M»| «M»| .ENDC", "OTHER" },
        { "extend|«M» .MACRO| NOP| .ENDM|RUN .MACRO OP| OP| .ENDM| RUN «M»", "OTHER" },
        { "dasm| mac run| {1}| endm| mac «m»| nop| endm| run «m»| if 0| run «m»| endif", "other" },
        { "dasm|«k» = 1|lab,«k» nop| if 0|lab,«k» nop| endif", "j" },
        { "dasm|«lab» = 1|k = 2| nop| if 0|lab,k nop| endif", "j" },
        { "dasm|«d» = 1| nop| if 0| echo [«d»]d| endif", "j" },
        { "fairchild|«LOOP» LI 5 LOOP AGAIN| BR «LOOP» TO LOOP| POP LOOP|* LOOP", "AGAIN" },
    };

    [Theory]
    [MemberData(nameof(Names))]
    public void EachPlaceOfANameLeadsToAll(string source, string newName)
    {
        Open(source);
        Assert.DoesNotContain(Client.Problems(Name), problem => !problem.Contains("W:FD"));
        string renamed =
            Marks.AsEnumerable().Reverse().Aggregate(Text, (text, mark) => text[..mark.Start] + newName + text[mark.End..]);
        foreach (int offset in Marks.Select(mark => mark.Start.Value))
        {
            Assert.Equal(Marks, Ranges(Client.AskAt("references", Name, offset)));
            Assert.Equal(Marks, Ranges(Client.AskAt("documentHighlight", Name, offset)));
            List<Range> definitions = Ranges(Client.AskAt("definition", Name, offset));
            Assert.NotEmpty(definitions);
            Assert.Subset(Marks.ToHashSet(), definitions.ToHashSet());
            Assert.Equal(renamed, Client.Result(Client.Ask("textDocument/rename", Client.About(Name, offset, newName)))[Name]);
        }

        Assert.Equal(ImageOf(Text), ImageOf(renamed));
    }

    [Theory]
    [InlineData("x8|«GO» NOP| BR G‸O")]
    [InlineData("x8|«GO» NOP| BR GO‸")]
    [InlineData("x8|«GO» NOP| BR ‸GO| LR A,| .IF")]
    [InlineData("dasm| if 0|k = 1| else|«k» = 2| endif| li k‸")]
    [InlineData("dasm| br ‸go| mac open|«go» nop")]
    [InlineData("dasm|«v» set 1|«v» set 2| li v‸")]
    [InlineData("dasm| li ‸missing")]
    [InlineData("dasm| lr ‸a,0")]
    public void FindsTheDefinition(string source)
    {
        Open(source);
        Assert.Equal(Marks, Ranges(AskAtCursor("definition")));
    }

    [Theory]
    [InlineData("dasm|‸one nop|two br one", "two", "'two' collides with 'two' at main.asm:4")]
    [InlineData("dasm|‸one nop| if 0|two nop| endif", "two", "collides with 'two' at main.asm:5")]
    [InlineData("dasm|‸one nop| ifconst two| nop| endif", "two", "collides with 'two'")]
    [InlineData("x8|‸ONE NOP|COUNTER NOP", "COUNTED", "only the first six characters count")]
    [InlineData("x8|‸ONE NOP|TWO NOP", "two", "collides with 'TWO'")]
    [InlineData("x8|‸ROW .EQU 3| LR A,ROW", "KU", "collides with a word of the language")]
    [InlineData("dasm|‸max = 3| nop ; xf8: assert max", "carry", "collides with a word of the language")]
    [InlineData("dasm| mac ‸m| nop| endm| m", "clr", "collides with a word of the language")]
    [InlineData("extend|‸K1 .EQU 1|M .MACRO N| LI N+K1| .ENDM| M 2", "N", "collides with 'N'")]
    [InlineData("as|m macro n| db \"N\",n| endm|‸k = 1| m k", "j", "the image of 'main.asm' would no longer be the same")]
    [InlineData("dasm| mac m| li {1}x| endm|‸kx = 1| m k", "j", "the program would get E:US")]
    [InlineData("dasm|‸one nop", "1st", "'1st' is no name in the dialect dasm")]
    [InlineData("dasm|‸one nop", "a b", "is no name")]
    [InlineData("dasm|‸one nop", ".one", "another kind of name")]
    [InlineData("dasm| ‸nop", "x", "only a symbol, a macro or a parameter")]
    [InlineData("dasm| li ‸gone", "x", "no line of the program defines 'gone'")]
    [InlineData("dasm| pi ‸multiply| include \"xf8/multiply.inc\"", "x", "xf8's own library")]
    [InlineData("x8| .IFNZRO 0|‸ONE BR ONE| .ENDC", "POP", "collides with a word of the language")]
    [InlineData("x8| .IFNZRO 0|‸ONE BR ONE| .ENDC", "I", "collides with a word of the language")]
    [InlineData("x8| .IFNZRO 0|‸ONE BR ONE| .ENDC", "A_B", "is no name")]
    [InlineData("x8| .IFNZRO 0|‸$1 BR $1| .ENDC", "$999", "is no name")]
    [InlineData("x8|‸PUT .DINST LI| .IFNZRO 0|ONE NOP| .ENDC", "ONE", "collides with 'ONE' at main.ms:3")]
    [InlineData("extend|‸ONE .EQU 1| .IF 0|M .MACRO| .ENDM| .ENDC", "M", "collides with 'M' at main.ms:4")]
    [InlineData("dasm| mac ‸m| endm", "a.b", "is no name")]
    [InlineData("dasm| mac m| lr a,{1}| endm|‸row = 1| if 0| m row| endif", "ku", "collides with a word of the language")]
    [InlineData("dasm| mac m| li {1}x| endm|‸kx = 1| if 0| m k| endif", "j", "may change what main.asm:8 means")]
    [InlineData("dasm| mac m| li {1}x| endm|‸k = 1|kx = 2| if 0| m k| endif", "z", "may change what main.asm:9 means")]
    [InlineData("dasm| mac m| if 0|k{1} nop| endif| endm|‸j = 1| m 2", "k2", "may change what main.asm:9 means")]
    [InlineData("dasm|‸.x nop| if 0| subroutine| endif| if 0| br .x| endif", ".y", "may change what main.asm:8 means")]
    [InlineData("as|m macro ‸n| db \"N\",n| endm", "p", "may change what main.asm:3 means")]
    [InlineData("as|m macro ‸n| db n,row_p| endm", "p", "may change what main.asm:3 means")]
    [InlineData("as|‸k equ 1| if 0| db \"\\{k+1}\"| endif", "j", "may change what main.asm:4 means")]
    [InlineData("as|‸pt struct|x db ?|pt endstruct| if 0| li pt_x| endif", "y", "may change what main.asm:6 means")]
    [InlineData("as|pt struct|‸x db ?|pt endstruct| if 0| li pt_x| endif", "y", "'x' is written 'pt_x' at main.asm:6")]
    public void RefusesARenameWithTheReason(string source, string newName, string reason)
    {
        Open(source);
        JsonNode? error = Client.Exchange("textDocument/rename", Client.About(Name, Cursor, newName))["error"];
        Assert.Equal(-32803, (int?)error?["code"]);
        Assert.Contains(reason, (string)error!["message"]!);
    }

    [Fact]
    public void RefusesARenameThatWouldMissTheEndOfALongLine() => RefusesARenameWithTheReason(
        $"dasm|‸k = 1| if 0| dc.b {string.Concat(Enumerable.Repeat("1,", 3000))}k| endif", "j", "may change what main.asm:5 means");

    [Fact]
    public void RenameReachesEveryFileOfEveryProgramThatSharesTheName()
    {
        Box.Write("inc/shared defs.h", "\fsize = 4 ; é\r\n");
        Box.Write("debug.h", " li size\n");
        Box.Write("tool/other.asm", " processor f8\n org 0\n include \"../inc/shared defs.h\"\n li size\n");
        Box.Write("stranger.asm", " processor f8\n org 0\nsize = 1\n");
        Open("dasm| include \"inc/shared defs.h\"| li ‸size| if 0| include debug.h| endif");
        Dictionary<string, string> result = Client.Result(Client.Ask("textDocument/rename", Client.About(Name, Cursor, "width")));
        Assert.Equal(["debug.h", "inc/shared defs.h", "main.asm", "tool/other.asm"], result.Keys.Order(StringComparer.Ordinal));
        Assert.All(result, file => Assert.Equal(Client.TextOf(file.Key).Replace("size", "width"), file.Value));
    }

    [Fact]
    public void ACollisionInAnotherProgramRefusesTheRename()
    {
        Box.Write("defs.h", "size = 4\n");
        Box.Write("other.asm", " processor f8\n org 0\n include defs.h\nwidth li size\n");
        Open("dasm| include defs.h| li ‸size");
        JsonNode response = Client.Exchange("textDocument/rename", Client.About(Name, Cursor, "width"));
        Assert.Contains("at other.asm:4", (string?)response["error"]?["message"]);
    }

    [Fact]
    public void AProgramThatHoldsTheTimeCanBeRenamed()
    {
        Open("as|‸go: db DATE,TIME");
        Assert.Contains("start:", Client.Result(Client.Ask("textDocument/rename", Client.About(Name, Cursor, "start")))[Name]);
    }

    private List<Range> Ranges(JsonNode? places) =>
        [.. places!.AsArray().Select(place => RangeOf(place!["range"])).OrderBy(range => range.Start.Value)];
}
