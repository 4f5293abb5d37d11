using System.Text;
using static Xf8.Tests.Support.Memory;

namespace Xf8.Tests.Images;

public sealed class FormatChoiceTests : CommandTest
{
    /// <summary>A plotting loop. Its bytes from 20 0A on are a line end, then S and hexadecimal digits.</summary>
    private const string Loop = "200A5341B442B52060B02040B0313394F390FF";

    [Theory]
    [InlineData("rom", "552B" + Loop)]
    [InlineData("rom.bin", "552B" + Loop)]
    [InlineData("rom.bin", Loop)]
    [InlineData("rom.bin", "2A00061690FF" + "3A30303030303030314646")]
    [InlineData("rom.rom", "2A00061690FF" + "0D0A3A303030303030303146460D0A")]
    public void RomThatLooksLikeRecordsIsRaw(string name, string bytes)
    {
        byte[] rom = Convert.FromHexString(bytes);
        Box.Write(name, rom);
        Assert.Equal(rom, Box.Xf8("convert", name, "-o", "-", "-f", "bin").Succeeded().Bytes);
        Box.Write("back.ms", Box.Xf8("dis", name).Succeeded().Bytes);
        Assert.Equal(rom, Box.Xf8("back.ms", "-o", "-", "-f", "bin").Succeeded().Bytes);
    }

    [Fact]
    public void DoubtNamesFromAndFailsOnlyAStrictBuild()
    {
        Box.Write("end.bin", EndRecord);
        string[] convert = ["convert", "end.bin", "-o", "out.hex"];
        Outcome run = Box.Xf8([.. convert, "-Werror"]);
        Assert.Matches("warning W:FG: .*--from hex or --from bin", run.Error);
        Assert.Equal(0, run.Status);
        Assert.Equal(1, Box.Xf8([.. convert, "-Werror", "--strict"]).Status);
        Box.Xf8([.. convert, "--from", "bin"]).Succeeded();
        Assert.Equal(Encoding.ASCII.GetBytes(EndRecord), PlainReaders.IntelRecords(Box.Text("out.hex")).Values);
    }

    [Fact]
    public void ShortCodeWithFewControlCodesIsRawThoughItQuotesASoundRecord()
    {
        byte[] code = Convert.FromHexString("7627C122082592552900D65926C0245C280044280B9B47280C0D230A247F2A0D622558742807BC945C4000");
        byte[] rom = [.. code, .. ":0201000020A538"u8];
        Box.Write("rom", rom);
        Assert.Equal(rom, Box.Xf8("convert", "rom", "-o", "-", "-f", "bin").Bytes);
    }

    [Fact]
    public void ShortCaptureWithLineNoiseIsStillATapeThoughNamedRaw()
    {
        Box.Write("capture.bin", [0x02, .. Encoding.ASCII.GetBytes("\n" + Intel(0x100, "20A5") + EndRecord), 0x03, 0x04]);
        Outcome run = Box.Xf8("convert", "capture.bin", "-o", "-", "-f", "bin");
        Assert.Equal([0x20, 0xA5], run.Bytes);
        Assert.Matches("W:FG.*--from hex", run.Error);
    }

    [Fact]
    public void RecordThatIsCommentedOutIsNotReadInSilence()
    {
        Box.Write("tape", Intel(0x100, "20A5") + "; " + Intel(0x102, "B41C") + EndRecord);
        Outcome run = Box.Xf8("convert", "tape", "-o", "-", "-f", "bin");
        Assert.Equal([0x20, 0xA5], run.Bytes);
        Assert.StartsWith("tape:2:3: warning W:IG", run.Error);
    }

    [Fact]
    public void RecordsBehindALongPreambleAreFound()
    {
        string log = string.Concat(Enumerable.Repeat("; the terminal's log goes on and on\n", 40_000));
        Box.Write("capture", log + Intel(0x100, "20A5") + EndRecord);
        Assert.Equal([0x20, 0xA5], Box.Xf8("convert", "capture", "-o", "-", "-f", "bin").Succeeded().Bytes);
    }

    [Theory]
    [InlineData(":0201000020A538 // 00100> .A\n:00000001FF // end\n")]
    [InlineData(":0201000020A538; note: a colon\n:00000001FF\n")]
    [InlineData(":0201000020A538\t# première ligne\n// between\n:00000001FF\n")]
    [InlineData(":0201000020A538 loads the byte\n:00000001FF\n")]
    [InlineData("S105010020A534 ; Start\nS5030001FB // count\nS9030000FC end\n")]
    [InlineData("400 BNNPNNNNNF BPNPNNPNPF ; both bytes\n")]
    public void CommentAfterARecordIsPassedOver(string text)
    {
        Box.Write("tape", text);
        Assert.Equal(Intel(0x100, "20A5") + EndRecord, Box.Xf8("convert", "tape", "-o", "-", "-f", "hex").Succeeded().Output);
    }

    [Theory]
    [InlineData(":0201000020A539 ; a wrong sum\n:00000001FF\n")]
    [InlineData(":0201000020;A538\n:00000001FF\n")]
    [InlineData(":0201000020A538 ;02010200B41C2B\n:00000001FF\n")]
    [InlineData("S105010020A534 S1050102B41C27\n")]
    public void CommentHidesNoDamage(string text)
    {
        Box.Write("tape", text);
        Assert.Equal(1, Box.Xf8("convert", "tape", "-o", "out.hex").Status);
    }

    [SkippableTheory]
    [InlineData(5)]
    [InlineData(6)]
    public void CountRecordIsTakenJustWhereSrecCatTakesIt(int type)
    {
        string srecCat = Tool.Require("srec_cat");
        foreach (string count in "02 0002 000002 00000002 0000000002 0003 000003 00000003 00020000 0002000000 0000020000".Split(' '))
        {
            Box.Write("in.s19", Motorola(1, "010020A5") + Motorola(1, "0102B41C") + Motorola(type, count));
            bool isTaken = Box.Run(srecCat, "in.s19", "-o", "theirs.s19").Status == 0;
            Assert.Equal((count, isTaken), (count, Box.Xf8("convert", "in.s19", "-o", "ours.hex").Status == 0));
        }
    }

    [Theory]
    [InlineData("rom.ihx", "", true)]
    [InlineData("rom.ihx", "-f formulator", false)]
    [InlineData("rom.ob", "--object-extension .ob", false)]
    [InlineData("rom.MB", "", false)]
    [InlineData("rom", "", false)]
    public void UnknownExtensionKeepsTheTapeButWarns(string name, string options, bool warns)
    {
        Box.Write("p.ms", " POP\n .END");
        Box.Xf8("p.ms").Succeeded();
        Outcome run = Box.Xf8(["p.ms", "-Werror", "-o", name, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Assert.Equal((0, warns), (run.Status, run.Error.Contains($"warning W:FG: the extension of '{name}'")));
        Assert.Equal(Box.Bytes("p.mb"), Box.Bytes(name));
    }
}
