using System.Reflection;
using System.Text.RegularExpressions;
using Xf8.Cli;
using Xf8.Diagnostics;
using Xf8.Reference;

namespace Xf8.Tests.Reference;

public sealed class HelpCommandTests : CommandTest
{
    [Theory]
    [InlineData("PI", "PI: call", "28 high low", "26")]
    [InlineData("bnz", "BNZ: branch if not zero", "94 distance", "14, or 12 if not taken")]
    [InlineData("e:us", "E:US: Errors in X8", "A symbol is never defined", "letter case included")]
    [InlineData("E:RF", "E:RF: Errors in images", "The record count is wrong", "salvage the rest with --keep-output")]
    [InlineData("help", "xf8 help explains", "xf8 help E:US", "XDC")]
    public void AnEntryIsPrinted(string word, string start, string first, string second)
    {
        string text = Box.Xf8("help", word).Succeeded().Output;
        Assert.StartsWith(start, text);
        Assert.Contains(first, text);
        Assert.Contains(second, text);
    }

    [Fact]
    public void EveryCodeHasAnEntryWithNoMarkup()
    {
        var codes = typeof(Code).GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => ((Code)field.GetValue(null)!).Name);
        Assert.Equal(codes.Order(), MessageReference.Entries.Select(entry => entry.Code).Order());
        Assert.All(MessageReference.Entries, entry => Assert.DoesNotMatch(@"`|\]\(|The same\.", entry.ToText()));
        Assert.Contains("- A `[` or `]` has no partner. *Cure:* Add", MessageReference.Find("E:BN")!.ToMarkdown());
    }

    [Fact]
    public void ACommandGivesItsOptions() => Assert.All(
        Command.Others.Select(command => command.Name).Append("asm"),
        name => Assert.Equal(Box.Xf8(name, "--help").Output, Box.Xf8("help", name).Succeeded().Output));

    [Theory]
    [InlineData("call", "did you mean 'PI'?")]
    [InlineData("LISUU", "did you mean 'LISU'?")]
    [InlineData("us", "did you mean 'E:US'?")]
    [InlineData("W:US", "did you mean 'E:US'?")]
    [InlineData("convrt", "did you mean 'convert'?")]
    [InlineData("game.asm", "'xf8 help help'")]
    public void AnyOtherWordGivesTheGeneralHelpAndANote(string word, string hint)
    {
        Outcome run = Box.Xf8("help", word);
        Assert.Equal((0, Box.Xf8("help").Succeeded().Output), (run.Status, run.Output));
        Assert.Contains(hint, Assert.Single(run.ErrorLines));
    }

    [Fact]
    public void ASourceNamedHelpIsAssembledOnlyWhereTheFirstReleaseDidSo()
    {
        Box.Write("help.ms", " NOP\n .END\n");
        Assert.StartsWith("NOP: ", Box.Xf8("help", "nop").Succeeded().Output);
        Assert.Equal([0x2B], Box.Xf8("help", "-f", "bin", "-o", "-").Succeeded().Bytes);
    }

    [Theory]
    [InlineData("channel-f")]
    [InlineData("3870")]
    [InlineData("bare")]
    public void TheSamplesOnAMachinesPagePassTheirTests(string machine)
    {
        string page = File.ReadAllText(Repository.PathOf($"docs/{machine}.md"));
        MatchCollection samples = Regex.Matches(page, "^```x8\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline);
        Assert.NotEmpty(samples);
        Assert.All(samples, sample =>
        {
            Box.Write("sample.ms", sample.Groups[1].Value);
            Box.Xf8("test", "sample.ms", "--machine", machine).Succeeded();
        });
    }
}
