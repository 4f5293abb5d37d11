using Xf8.Diagnostics;

namespace Xf8.Tests.Commands;

/// <summary>--strict, and the warnings that -Werror counts only with it.</summary>
public sealed class StrictTests : CommandTest
{
    private static readonly Message Older = new(Code.Ignored, "an old cause");
    private static readonly Message NewerCause = new(Code.Ignored, "a new cause") { NeedsStrict = true };
    private static readonly Message NewerCode = new(Code.HiddenRom, "a new code");
    private static readonly Message Note = new(Code.StartAddress, "a note");

    public StrictTests()
    {
        Box.Write("good.ms", " BR .\n .END\n");
        Box.Write("noend.ms", " BR .\n");
        Box.Write("good.asm", " processor f8\n org 0\n nop\n");
        Box.Write("good.hex", ":0200000090FF6F\n:00000001FF\n");
    }

    [Theory]
    [InlineData("good.ms")]
    [InlineData("asm good.ms")]
    [InlineData("os8 good<good")]
    [InlineData("dasm good.asm")]
    [InlineData("convert good.hex -o good.bin")]
    [InlineData("dis good.hex")]
    [InlineData("check good.ms")]
    [InlineData("run good.ms")]
    public void EveryCommandTakesItAndListsIt(string line)
    {
        string[] words = line.Split(' ');
        Box.Xf8([.. words, "--strict", "-Werror"]).Succeeded();
        Assert.Contains("--strict", Box.Xf8(words[0], "--help").Output);
    }

    [Theory]
    [InlineData("asm good.ms")]
    [InlineData("os8 good<good")]
    [InlineData("check good.ms")]
    [InlineData("run good.ms")]
    public void ItIsASwitchInTheSettingsFile(string line)
    {
        Box.Write("xf8.json", """{ "strict": true, "warnings-as-errors": true }""");
        Box.Xf8(line.Split(' ')).Succeeded();
        Box.Write("xf8.json", """{ "strict": 3 }""");
        Outcome outcome = Box.Xf8(line.Split(' '));
        Assert.Equal(2, outcome.Status);
        Assert.Contains("E:CL", outcome.Error);
    }

    [Theory]
    [InlineData("--strict", 0, "warning W:EF")]
    [InlineData("-Werror", 1, "error W:EF")]
    [InlineData("-Werror --strict", 1, "error W:EF")]
    public void ItChangesNothingForAnOlderWarning(string options, int status, string message)
    {
        Outcome outcome = Box.Xf8(["noend.ms", .. options.Split(' ')]);
        Assert.Equal(status, outcome.Status);
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData(false, false, "warning warning warning note")]
    [InlineData(false, true, "warning warning warning note")]
    [InlineData(true, false, "error warning warning note")]
    [InlineData(true, true, "error error error note")]
    public void ANewerWarningIsAnErrorOnlyWithBothOptions(bool asErrors, bool isStrict, string severities)
    {
        var filter = new WarningFilter { AsErrors = asErrors, IsStrict = isStrict };
        IEnumerable<Diagnostic> given = Apply(filter, Older, NewerCause, NewerCode, Note);
        Assert.Equal(severities.Split(' '), given.Select(diagnostic => diagnostic.SeverityName));
    }

    [Fact]
    public void TheFormsOf1976GiveNoNewerWarning()
    {
        var filter = new WarningFilter { IsClassic = true, AsErrors = true, IsStrict = true };
        Assert.Equal(Older.Text, Assert.Single(Apply(filter, Older, NewerCause, NewerCode)).Text);
        Assert.False(filter.Allows(NewerCause));
    }

    [Fact]
    public void ASilencedWarningStaysSilent()
    {
        var strict = new WarningFilter { AsErrors = true, IsStrict = true };
        Assert.Empty(Apply(strict with { SilenceAll = true }, Older, NewerCause, NewerCode, Note));
        Assert.Equal(NewerCause.Text, Assert.Single(Apply(strict with { Silenced = [Code.HiddenRom] }, NewerCause, NewerCode)).Text);
    }

    private static IEnumerable<Diagnostic> Apply(WarningFilter filter, params Message[] messages) =>
        filter.Apply(messages.Select(message => new Diagnostic(message)));
}
