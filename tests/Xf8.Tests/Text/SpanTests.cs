using System.Text.Json;

namespace Xf8.Tests.Text;

/// <summary>In each text, « and » mark the spans of all its messages and notes.</summary>
public sealed class SpanTests : CommandTest
{
    [Theory]
    [InlineData(" JMP «STRAT»+1 ; why")]
    [InlineData(" BR «$12»")]
    [InlineData(" LI «100 + [2*3]» ; why")]
    [InlineData(" .BYTE 1,«', * 20»,2")]
    [InlineData(" LI [«200»]")]
    [InlineData(" LI «^T300»")]
    [InlineData(" LI «12345»")]
    [InlineData(" LI 0FF«H»")]
    [InlineData(" LI «^Z»1")]
    [InlineData(" LI «'AB'»")]
    [InlineData(" LI «[»1+2")]
    [InlineData(" LI 1 «FOO»")]
    [InlineData(" LI «.ORG»")]
    [InlineData(" LI 1«,2,3» ; why")]
    [InlineData(" LI«»")]
    [InlineData(" LI «;» why")]
    [InlineData(" LR «K,Q» ; why")]
    [InlineData(" AS «8+4»")]
    [InlineData(" «FROB,X» 1")]
    [InlineData(" «.ENDC»")]
    [InlineData(" «.EQU» 1")]
    [InlineData(" .BYTE «\"a; b»")]
    [InlineData(" .BYTE \"a«é»b\"")]
    [InlineData("«LOOP», NOP\n«LOOP» NOP")]
    [InlineData("LOOP«:» NOP")]
    [InlineData(" .ORG «LATER»\n«LATER» .EQU 1")]
    [InlineData(" «.ORG» 0\n NOP\n .ORG 0\n «LI» -1")]
    [InlineData(" «.ORG» 0\n NOP\n .ORG 0\n .BYTE «\"a,b\"»,1")]
    public void X8(string source) => Check("p.ms", source + "\n .END\n", "asm", "p.ms");

    [Theory]
    [InlineData(" li «.loop»+1")]
    [InlineData(" br «1$»")]
    [InlineData(" li «%1010 << 8» ; why")]
    [InlineData(" dc.b 1,«(';+2) * 100»,3")]
    [InlineData(" dc.w «$12345»")]
    [InlineData(" li 1«/»0")]
    [InlineData(" li «#»1")]
    [InlineData(" br «. + 1000» /* far */")]
    [InlineData(" «dc.q» 1")]
    [InlineData(" «frob.b» 1")]
    [InlineData("«a-b» nop\n«a-b»: nop")]
    [InlineData(" include «\"no such.h\"» ; why")]
    [InlineData(" incbin «no/such.bin»,2")]
    [InlineData(" org 1,2,«3,4» ; why")]
    [InlineData(" hex 1«G»")]
    [InlineData(" nop «/*» never closed")]
    [InlineData(" mac two\n li «{2}»+1\n endm\n «two» 1")]
    [InlineData(" mac one\n li «nope»\n endm\n «one»")]
    [InlineData(" «if» 1")]
    public void Dasm(string source) => Check("p.asm", $" processor f8\n org 0\n{source}\n", "asm", "p.asm");

    [Theory]
    [InlineData(" li «$$tmp»+1")]
    [InlineData(" li «x[outer]»")]
    [InlineData(" br «++»")]
    [InlineData(" li «0ffh + abs(-2)» ; why")]
    [InlineData(" li «300» «a comment»")]
    [InlineData(" db «(1-2)» dup (0)")]
    [InlineData(" db 2 dup (1,«200+200»)")]
    [InlineData(" db «h'100'»,1")]
    [InlineData(" db \"a«\\q»b\"")]
    [InlineData(" db \"\\{«nope»}\"")]
    [InlineData(" db «1.5»")]
    [InlineData(" db «frob»(1,2)")]
    [InlineData(" db «strlen(5)»")]
    [InlineData(" radix «1,2» ; why")]
    [InlineData("«x» equ 1\n«x»:=2")]
    [InlineData(" «endsection»")]
    [InlineData("one macro\n li «nope»\n endm\n «one»")]
    public void As(string source) => Check("p.asm", $" cpu f3850\n{source}\n", "asm", "p.asm");

    [Theory]
    [InlineData(" LI «NOPE». WHY")]
    [InlineData(" LI «H'FF'+C' '» WHY")]
    [InlineData(" LR «K, Q» WHY")]
    [InlineData(" LI «C'ABC'» WHY")]
    [InlineData(" DC 1,«C'A B'» WHY")]
    [InlineData(" LI H'1«G»'")]
    [InlineData(" LI 1 «+ 2»")]
    [InlineData(" «FROB» 1")]
    [InlineData(" «MACRO» WHY")]
    [InlineData("«ONE» NOP\n«ONE» NOP")]
    public void Fairchild(string source) => Check("p.asm", source + "\n", "asm", "p.asm", "--dialect", "fairchild");

    [Fact]
    public void FlowWarningsSpanTheOperators() =>
        Check("p.ms", " «LI» 40\n «PI» BEEP\nHALT BR HALT\nBEEP «OUTS» 5\n POP\n .END\n", "check", "p.ms");

    [Theory]
    [InlineData("""{ «"rad\"ix"»: 10 }""")]
    [InlineData("""{ "radix": «77», "relaxed": true }""")]
    [InlineData("""{ "radix": «[1, "]"]»}""")]
    [InlineData("""{ "radix": 10 «frob» }""")]
    public void Settings(string text)
    {
        Box.Write("p.ms", " NOP\n .END\n");
        Check("xf8.json", text, "asm", "p.ms");
    }

    [Theory]
    [InlineData("«1,5» button1")]
    [InlineData("1 button1 «right.frob»# why")]
    public void TimedInput(string text)
    {
        Box.Write("p.ms", "HALT BR HALT\n .END\n");
        Check("keys.txt", text, "run", "p.ms", "--input", "keys.txt");
    }

    [Theory]
    [InlineData(" «:0100000001FF» ; why\n:00000001FF\n")]
    [InlineData("«:0100000001FE»\r\n«:0100000002FD»  \r\n:00000001FF\r\n")]
    public void ImageRecords(string text) => Check("p.hex", text, "convert", "p.hex", "-o", "p.bin");

    [Fact]
    public void AMessageWithNoPlaceHasNoEnd()
    {
        JsonElement message = JsonElement.Parse(Box.Xf8("--messages", "json", "--frob").Error)[0];
        Assert.Equal(JsonValueKind.Null, message.GetProperty("endLine").ValueKind);
        Assert.Equal(JsonValueKind.Null, message.GetProperty("endColumn").ValueKind);
    }

    [Fact]
    public void TheUnderlineFollowsTabsAndWideCharacters()
    {
        Box.Write("p.ms", "\tLI\t100\t+1\n\t日本\n .END\n");
        string[] lines = Box.Xf8("p.ms").ErrorLines;
        Assert.Equal("      |                 ^~~~~~~~~~", lines[2]);
        Assert.Equal("      |         ^~~~", lines[^1]);
    }

    [Fact]
    public void TheUnderlineStopsWhereALongLineIsCut()
    {
        Box.Write("p.ms", $" LI 100{string.Concat(Enumerable.Repeat("+1", 5000))}\n .END\n");
        string[] lines = Box.Xf8("p.ms", "--relaxed").ErrorLines;
        Assert.Equal(lines[1].Length - "...".Length, lines[2].Length);
    }

    private void Check(string file, string marked, params string[] command)
    {
        string text = marked.Replace("«", "").Replace("»", "");
        Box.Write(file, text);
        JsonElement[] messages = [.. JsonElement.Parse(Box.Xf8([.. command, "--messages", "json"]).Error).EnumerateArray()];
        JsonElement[] places = [.. messages, .. messages.SelectMany(message => message.GetProperty("notes").EnumerateArray())];
        string[] lines = text.Split('\n');
        foreach (JsonElement place in places.OrderByDescending(place => place.GetProperty("column").GetInt32()))
        {
            int line = place.GetProperty("line").GetInt32();
            Assert.Equal(line, place.GetProperty("endLine").GetInt32());
            lines[line - 1] = lines[line - 1]
                .Insert(place.GetProperty("endColumn").GetInt32() - 1, "»")
                .Insert(place.GetProperty("column").GetInt32() - 1, "«");
        }

        Assert.Equal(marked, string.Join('\n', lines));
    }
}
