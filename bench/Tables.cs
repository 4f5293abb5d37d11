namespace Xf8.Bench;

/// <summary>Each table of docs/performance.md, as a heading and the comparisons below it. They run in a scratch folder.</summary>
internal sealed class Tables(string xf8, string floor, string repository)
{
    public IEnumerable<(string Name, string Heading, Func<IEnumerable<Comparison>> Rows)> All =>
    [
        ("assembling", Comparison.Heading("xf8", "dasm"), Assembling),
        ("floor", Comparison.Heading("floor", "dasm"), Floor),
        ("growth", Comparison.Heading("tenfold", "once"), Growth),
        ("disassembling", Comparison.Heading("dis", "asm"), Disassembling),
        ("running", Comparison.Heading("MAME", "xf8"), Running),
    ];

    private static string[] Dasm(string source, params string[] flags) => ["dasm", source, "-f3", "-otheirs.bin", .. flags];

    private static string Plain(int kilobytes)
    {
        var program = new PlainProgram(kilobytes * 1024);
        File.WriteAllText("plain.ms", program.X8);
        File.WriteAllText("plain.asm", program.Dasm);
        return $"{kilobytes} KB, {program.Dasm.Count('\n'):N0} plain lines";
    }

    private string[] Assemble(string source) => [xf8, source, "-o", "ours.bin"];

    private IEnumerable<Comparison> Assembling()
    {
        yield return new(Plain(64), Assemble("plain.asm"), Dasm("plain.asm"));
        yield return new("the same in X8", Assemble("plain.ms"), Dasm("plain.asm"));
        yield return new("the same through `xf8 dasm`", [xf8, "dasm", "plain.asm", "-f3", "-oours.bin"], Dasm("plain.asm"));
        yield return new(
            "the same with listing and symbol file",
            [xf8, "dasm", "plain.asm", "-f3", "-oours.bin", "-lours.lst", "-sours.sym"],
            Dasm("plain.asm", "-ltheirs.lst", "-stheirs.sym"))
        {
            SameFiles = ["bin", "sym"],
        };
        yield return new(
            "the same with the 1976 listing",
            [.. Assemble("plain.asm"), "-l", "ours.lst"],
            Dasm("plain.asm", "-ltheirs.lst", "-stheirs.sym"));
        File.WriteAllText("macros.asm", Workloads.MacroCalls(3200));
        yield return new("64,000 bytes from 3,200 calls of nested macros", Assemble("macros.asm"), Dasm("macros.asm"));
        File.WriteAllText("macros.asm", Workloads.MacroCalls(3200, ahead: false));
        yield return new("the same with no forward reference, so in one pass", Assemble("macros.asm"), Dasm("macros.asm"));
        yield return new(Plain(4), Assemble("plain.asm"), Dasm("plain.asm"));
        yield return new("the same in X8", Assemble("plain.ms"), Dasm("plain.asm"));
    }

    private IEnumerable<Comparison> Floor() =>
        ((int[])[64, 4]).Select(size =>
            new Comparison(Plain(size), [floor, "plain.asm", "ours.bin"], Dasm("plain.asm")) { SameFiles = [] });

    private IEnumerable<Comparison> Growth()
    {
        (string What, int Count, Func<int, string> Source)[] loads =
        [
            ("lines", 45_000, Workloads.PlainLines), ("symbols", 20_000, Workloads.Symbols),
            ("macro calls", 3200, count => Workloads.MacroCalls(count, stored: false)), ("errors", 5000, Workloads.Errors),
        ];
        foreach ((string what, int count, Func<int, string> source) in loads)
        {
            File.WriteAllText("once.asm", source(count));
            File.WriteAllText("tenfold.asm", source(10 * count));
            yield return new(
                $"{count:N0} {what}",
                [.. Assemble("tenfold.asm"), "--max-messages", "0"],
                [.. Assemble("once.asm"), "--max-messages", "0"])
            {
                Pairs = 11,
                SameFiles = [],
                Status = what == "errors" ? 1 : 0,
            };
        }
    }

    /// <summary>The image is all routines that call each other, so that all of it is followed as code.</summary>
    private IEnumerable<Comparison> Disassembling()
    {
        File.WriteAllText("calls.asm", Workloads.Routines(4096));
        Spawner.Milliseconds([xf8, "calls.asm", "-o", "calls.bin"], status: 0);
        yield return new("64 KB of code", [xf8, "dis", "calls.bin", "-o", "ours.asm"], [xf8, "calls.asm", "-o", "theirs.bin"])
        {
            Pairs = 31,
            SameFiles = [],
        };
    }

    /// <summary>Both run the same cartridge on our BIOS, which MAME takes with a warning about its checksum.</summary>
    private IEnumerable<Comparison> Running()
    {
        const string Seconds = "200";
        Spawner.Milliseconds([xf8, Path.Combine(repository, "examples/bounce.asm"), "-o", "cart.bin"], status: 0);
        Directory.CreateDirectory("channelf");
        (string, string)[] roms = [("sl90025", "0-3FF"), ("sl31253", "0-3FF"), ("sl31254", "400-7FF")];
        foreach ((string rom, string range) in roms)
        {
            string bios = Path.Combine(repository, "src/Xf8/Platforms/bios.ms");
            Spawner.Milliseconds([xf8, bios, "--range", range, "-o", $"channelf/{rom}.rom"], status: 0);
        }

        string[] mame =
        [
            "/usr/games/mame", "channelf", "-cart", "cart.bin", "-rompath", ".", "-noreadconfig", "-video", "none", "-sound", "none",
            "-nothrottle", "-skip_gameinfo", "-seconds_to_run", Seconds,
        ];
        yield return new($"{Seconds} machine seconds of examples/bounce.asm", mame, [xf8, "run", "cart.bin", "--seconds", Seconds])
        {
            Pairs = 3,
            SameFiles = [],
        };
    }
}
