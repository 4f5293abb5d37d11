namespace Xf8.Tests.Commands;

public sealed class SettingsFileTests : CommandTest
{
    [Fact]
    public void KeysAreTheLongOptionsAndOptionsWin()
    {
        Box.Write("p.src", "X: .BYTE 10,'A,?1,?2\n .END");
        Box.Write("xf8.json", """
            { // comments are allowed
              "radix": 10, "label-delimiter": ":", "eight-bit-characters": true, "flag": [1],
              "source-extension": "src", "format": "bin",
            }
            """);
        Assert.Equal([10, 0xC1, 1, 0], Box.Xf8("p", "-o", "-").Succeeded().Bytes);
        Assert.Equal(
            [8, 0x41, 0, 1], Box.Xf8("p", "-o", "-", "--radix", "8", "--eight-bit-characters=false", "--flag", "2").Succeeded().Bytes);
        Assert.StartsWith("***", Box.Xf8("p", "-o", "-", "--fairbug").Succeeded().Output);
        Box.Xf8("p", "-o", "p.hex").Succeeded();
        Assert.StartsWith(":04", Box.Text("p.hex"));
    }

    [Fact]
    public void Os8TakesItsExtensionsFromTheFile()
    {
        Box.Write("P.PA", " .END");
        Box.Write("xf8.json", """{ "source-extension": "pa", "object-extension": ".BN", "listing-extension": "tx" }""");
        Box.Xf8("os8", "o,L<P").Succeeded();
        Assert.Equal(["L.TX", "P.PA", "o.bn", "xf8.json"], Box.Files);
    }

    [Fact]
    public void TheFileBesideTheSourceComesFirst()
    {
        Box.Write("xf8.json", """{ "radix": 8 }""");
        Box.Write("game/xf8.json", """{ "radix": 2 }""");
        Box.Write("game/p.ms", " .BYTE 10\n .END");
        Box.Write("other/p.ms", " .BYTE 10\n .END");
        Assert.Equal([2], Box.Xf8("game/p.ms", "-o", "-", "-f", "bin").Bytes);
        Assert.Equal([8], Box.Xf8("other/p.ms", "-o", "-", "-f", "bin").Bytes);
    }

    [Theory]
    [InlineData("{\n  \"radx\": 10 }", "xf8.json:2:3: ", "did you mean 'radix'")]
    [InlineData("{ \"radix\": 7 }", "xf8.json:1:12: ", "\"radix\" takes 2, 8, 10 or 16")]
    [InlineData("{ \"octal\": \"yes\" }", "xf8.json:1:12: ", "\"octal\" takes true or false")]
    [InlineData("{ \"columns\": [80] }", "xf8.json:1:14: ", "\"columns\"")]
    [InlineData("{ \"flag\": [1, null] }", "xf8.json:1:15: ", "\"flag\"")]
    [InlineData("{ \"devices\": { \"DTA0\": 1 } }", "xf8.json:1:24: ", "\"devices\"")]
    [InlineData("{ \"listing\": \"x\" }", "xf8.json:1:3: ", "unknown key 'listing'")]
    [InlineData("{ \"radix\": 10,\n radix }", "xf8.json:2:2: ", "not a valid JSON object")]
    [InlineData("{ \"\\ud800\": 1 }", "xf8.json:1:", "not a valid JSON object")]
    [InlineData("{} {}", "xf8.json:1:4: ", "not a valid JSON object")]
    [InlineData("[]", "xf8.json:1:1: ", "not a valid JSON object")]
    [InlineData("", "xf8.json:1:1: ", "not a valid JSON object")]
    public void FaultsAreNamedWithTheirPlace(string json, string place, string words)
    {
        Box.Write("p.ms", " .END");
        Box.Write("xf8.json", json);
        Outcome run = Box.Xf8("p.ms");
        Assert.Equal(2, run.Status);
        Assert.StartsWith(place, run.Error);
        Assert.Contains(words, run.ErrorLines[0]);
    }
}
