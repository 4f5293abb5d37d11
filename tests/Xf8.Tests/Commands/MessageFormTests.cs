using System.Reflection;
using System.Text.Json;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Forms;

namespace Xf8.Tests.Commands;

public sealed class MessageFormTests : CommandTest
{
    [Fact]
    public void GnuShowsLineCaretNoteAndHint() => Assert.Equal(
        """
        p.ms:2:1: error E:ML: 'LOOP' is already 0 and cannot become 1
            2 | LOOP    BR      LOPO
              | ^~~~
        p.ms:1:1: note: the first definition is here
            1 | LOOP    NOP
              | ^~~~
        p.ms:2:9: error E:US: 'LOPO' is not defined
            2 | LOOP    BR      LOPO
              |                 ^~~~
              hint: did you mean 'LOOP'?

        """,
        Assemble("LOOP\tNOP\nLOOP\tBR\tLOPO\n\t.END").Error.ReplaceLineEndings("\n"));

    [Fact]
    public void TheCaretAllowsForWideCharacters()
    {
        string[] lines = Assemble(" .BYTE \"日本\",NOPE\n .END").ErrorLines;
        Assert.StartsWith("p.ms:1:13: ", lines[3]);
        Assert.Equal("      | " + new string(' ', 14) + "^~~~", lines[5]);
    }

    [Fact]
    public void ALongLineIsCutAroundTheCaret()
    {
        string filler = string.Concat(Enumerable.Repeat("1,", 500));
        string[] lines = Assemble($" .BYTE {filler}NOPE,{filler}1\n .END", "--relaxed").ErrorLines;
        Assert.Matches(@"^    1 \| \.\.\..{90,100}\.\.\.$", lines[1]);
        Assert.Equal(lines[1].IndexOf("NOPE", StringComparison.Ordinal), lines[2].IndexOf('^'));
    }

    [Fact]
    public void ControlCharactersNeverReachTheTerminal()
    {
        Outcome run = Assemble(" \u001B[2J\u009B\u202E\n .END");
        Assert.Contains("<U+001B>[2J<U+009B><U+202E>", run.Error);
        Assert.DoesNotContain(run.Error, character => character is '\u001B' or '\u009B' or '\u202E');
    }

    [Fact]
    public void ColourIsOnlyForTerminals()
    {
        using var text = new StringWriter();
        new GnuForm(text, colour: true).Write(InMemory.X8(" FROB\n .END").Diagnostics[0]);
        Assert.Contains("\e[1;31merror E:MO:\e[0m", text.ToString());
        Assert.DoesNotContain('\e', Assemble(" FROB\n .END").Error);
    }

    [Fact]
    public void GnuStopsAfterAHundredMessages()
    {
        string source = string.Concat(Enumerable.Repeat(" FROB\n", 130)) + " .END";
        Outcome cut = Assemble(source);
        Assert.Equal(100, cut.Error.Split("E:MO").Length - 1);
        Assert.Contains("30 more messages", cut.ErrorLines[^1]);
        Assert.Equal(130, Assemble(source, "--max-messages", "0").Error.Split("E:MO").Length - 1);
        Assert.Equal(130, Assemble(source, "--messages", "classic").ErrorLines.Length);
    }

    [Fact]
    public void ClassicCountsLinesFromTheLatestRegularLabel() => Assert.Equal(
        ["E:MO AT +2", "E:US AT LONGNA+0", "W:UC AT LONGNA+1", "E:OM AT LONGNA+3", "E:IO AT K+1"],
        Assemble("\n FROB\nlongname LI X\n .IFZERO 0\n$1\n LI\nK .EQU 1\n LIS 10\n .END", "--messages", "classic").ErrorLines);

    [Fact]
    public void JsonIsOneArrayEvenAfterAFileFault()
    {
        Outcome run = Assemble("A NOP\nA \"é\u0007\n .END", "--messages", "json", "-l", "gone/p.ls");
        JsonElement[] messages = [.. JsonElement.Parse(run.Error).EnumerateArray()];
        Assert.Equal(
            ["p.ms 2 3 error E:MO x8", "   error E:OE x8"],
            messages.Select(
                message => string.Join(' ', "file line column severity code dialect".Split(' ').Select(message.GetProperty))));
        Assert.Contains("'\"é\u0007'", messages[0].GetProperty("message").GetString());
        Assert.Equal("E:CL", JsonElement.Parse(Box.Xf8("--messages", "json", "--frob").Error)[0].GetProperty("code").GetString());
    }

    [Theory]
    [InlineData("dasm p.asm -f9", "", "E:CL")]
    [InlineData("dasm p.asm second.asm", "", "E:CL")]
    [InlineData("dasm p.asm -o- -v3 --keep-output", "", "E:US")]
    [InlineData("os8", "PTP:<GONE\n", "E:RE")]
    public void NothingButJsonReachesStandardError(string command, string input, string code)
    {
        Box.Write("p.asm", " processor f8\n org 0\n li nope\n");
        Box.Input = input;
        Outcome run = Box.Xf8([.. command.Split(' '), "--messages", "json"]);
        Assert.Equal(code, JsonElement.Parse(run.Error)[0].GetProperty("code").GetString());
    }

    [Theory]
    [InlineData("{1}]-1")]
    [InlineData("{1}+1/0")]
    public void ASlipThatARecursiveMacroCopiesDoesNotFloodTheMessages(string argument)
    {
        Box.Write("p.asm", $" processor f8\n org 0\n mac down\n if {{1}} == 99\n endif\n down {argument}\n endm\n down 3\n");
        JsonElement messages = JsonElement.Parse(Box.Xf8("dasm", "p.asm", "--messages", "json").Error);
        Assert.InRange(messages.GetArrayLength(), 1, 10);
    }

    [Theory]
    [InlineData("--no-warn EF", 0, "warning W:UC")]
    [InlineData("--no-warn w:ef --no-warn W:UC", 0, "")]
    [InlineData("-w -Werror", 0, "")]
    [InlineData("--no-warn UC -Werror", 1, "error W:EF")]
    public void WarningsCanBeSilencedOrMadeErrors(string options, int status, string shown)
    {
        Outcome run = Assemble(" .IFZERO 0", options.Split(' '));
        Assert.Equal((status, shown), (run.Status, run.Error == "" ? "" : run.Error.Split(": ")[1]));
        Assert.Equal(status == 0, File.Exists(Box.PathOf("p.mb")));
    }

    [Fact]
    public void TheManualExplainsEveryCode()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/messages.md"));
        Code[] codes =
            [.. typeof(Code).GetFields(BindingFlags.Public | BindingFlags.Static).Select(field => (Code)field.GetValue(null)!)];
        Assert.All(codes, code => Assert.Contains($"`{code.Name}`", page));
        Assert.Equal(codes.Where(code => code.Severity == Severity.Warning), Code.Warnings);
    }

    private Outcome Assemble(string source, params string[] options)
    {
        Box.Write("p.ms", source);
        return Box.Xf8(["p.ms", .. options]);
    }
}
