namespace Xf8.Tests.Dasm;

public sealed class DasmAgreementProperties : DasmTest
{
    [SkippableFact]
    public void ImageAndSymbolsEqualDasms() => RandomProgram.Sources.Check(40, source =>
    {
        Source(source);
        foreach (string[] flags in (string[][])[["-f1", "-T0"], ["-f2", "-T1"], ["-f3"]])
        {
            RunReference([.. flags, "-otheirs.bin", "-stheirs.sym"]);
            Outcome run = Dasm([.. flags, "-oours.bin", "-sours.sym"]);
            string? fault = run.Status != 0 || run.Error != "" ? run.Error
                : Hex("theirs.bin") != Hex("ours.bin") ? "the images differ"
                : Box.Text("theirs.sym") != Box.Text("ours.sym") ? "the symbol files differ" : null;
            Assert.True(fault is null, $"{string.Join(' ', flags)}: {fault}\n{Box.Text("a.asm")}");
        }
    });

    [SkippableFact]
    public void DamageThatDasmRefusesGetsAMessage()
    {
        int refusals = 0;
        DamagedProgram.Sources.Check(200, source =>
        {
            Source(source);
            Outcome theirs = Box.Run(Tool.Require("dasm"), "a.asm", "-f3", "-otheirs.bin");
            Outcome ours = Dasm("-f3", "-oours.bin");
            refusals += theirs.Status == 0 ? 0 : 1;

            // A call above its macro's definition is the one documented leniency that this damage can reach.
            bool isCallAbove = theirs.Output.Contains("Unknown Mnemonic 'm", StringComparison.Ordinal);
            if (ours.Error == "" && !isCallAbove)
            {
                Assert.True(theirs.Status == 0, $"only dasm objects:\n{theirs.Output}\n{source}");
                Assert.True(Hex("theirs.bin") == Hex("ours.bin"), $"the images differ:\n{source}");
            }
        });
        Assert.InRange(refusals, 40, 160);
    }
}
