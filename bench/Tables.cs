namespace Xf8.Bench;

/// <summary>Each table of docs/performance.md, as a heading and the comparisons below it. They run in a scratch folder.</summary>
/// <remarks>Some need a folder of real programs, or another binary of xf8, and are left out without it.</remarks>
internal sealed class Tables(string xf8, string floor, string repository, string? programFolder, string? otherXf8)
{
    private const string MachineSeconds = "200";

    private readonly RealPrograms? programs = programFolder is null ? null : new RealPrograms(programFolder, xf8);

    public IEnumerable<Table> All
    {
        get
        {
            if (programs is not null)
            {
                yield return new("real", "xf8 dasm", "dasm", () => Real(programs, image => ["dasm", "-f3", "-o" + image]))
                {
                    EndsWithMedian = true,
                };
                yield return new("real", "xf8", "dasm", () => Real(programs, image => ["-o", image])) { EndsWithMedian = true };
            }

            yield return new("assembling", "xf8", "dasm", Assembling);
            yield return new("floor", "floor", "dasm", Floor);
            yield return new("growth", "tenfold", "once", Growth);
            yield return new("disassembling", "dis", "asm", Disassembling);
            yield return new("running", "MAME", "xf8", Running);
            yield return new("testing", "test", "run --check", new Testing(xf8, repository).Rows);
            yield return new("debugging", "command", "continue", new Debugging(xf8, repository).Rows);
            yield return new("editing", "edit", "check", new Editing(xf8, repository, programFolder).Rows);
            yield return new("editing", "late", "early", new Editing(xf8, repository, programFolder).MemoryRows);
            if (otherXf8 is not null)
            {
                yield return new("against", "other", "xf8", () => RunningAgainst(otherXf8));
            }
        }
    }

    private static string[] Dasm(string source, params string[] flags) => ["dasm", source, "-f3", "-otheirs.bin", .. flags];

    private static string[] Play(string binary) => [binary, "run", "cart.bin", "--seconds", MachineSeconds, "--headless"];

    private static string Plain(int kilobytes)
    {
        var program = new PlainProgram(kilobytes * 1024);
        File.WriteAllText("plain.ms", program.X8);
        File.WriteAllText("plain.asm", program.Dasm);
        return $"{kilobytes} KB, {program.Dasm.Count('\n'):N0} plain lines";
    }

    private string[] Assemble(string source) => [xf8, source, "-o", "ours.bin"];

    /// <summary>dasm can exit with an error after it has written a good image, so only the bytes are compared.</summary>
    private IEnumerable<Comparison> Real(RealPrograms real, Func<string, string[]> arguments)
    {
        foreach (string source in real.Sources)
        {
            string name = Path.GetFileName(source);
            string[] ours = [xf8, .. arguments(Path.GetFullPath("ours.bin")), name];
            string[] theirs = ["dasm", name, "-f3", "-o" + Path.GetFullPath("theirs.bin")];
            yield return new(real.NameOf(source), ours, theirs) { Folder = Path.GetDirectoryName(source), Status = null };
        }
    }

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
            "-nothrottle", "-skip_gameinfo", "-seconds_to_run", MachineSeconds,
        ];
        yield return new($"{MachineSeconds} machine seconds of examples/bounce.asm", mame, Play(xf8)) { Pairs = 3, SameFiles = [] };
    }

    /// <summary>Both binaries run the same cartridge for the same machine time.</summary>
    private IEnumerable<Comparison> RunningAgainst(string other)
    {
        Spawner.Milliseconds([xf8, Path.Combine(repository, "examples/bounce.asm"), "-o", "cart.bin"], status: 0);
        yield return OnCartridge("examples/bounce.asm");

        File.WriteAllText("loop.asm", Workloads.ArithmeticLoop());
        Spawner.Milliseconds([xf8, "loop.asm", "-o", "cart.bin"], status: 0);
        yield return OnCartridge("a loop of arithmetic and memory instructions");

        foreach (string source in programs?.Sources ?? [])
        {
            const byte CartridgeMark = 0x55;
            programs!.Assemble(source, "cart.bin");
            bool isCartridge = File.ReadAllBytes("cart.bin") is [CartridgeMark, ..];

            // A program that stops early would only time the start of the process.
            bool runs = isCartridge && Spawner.Run([.. Play(xf8), "--state", "state.json"]).Status == 0;
            if (runs && File.ReadAllText("state.json").Contains("\"reason\":\"limit\""))
            {
                yield return OnCartridge(programs.NameOf(source));
            }
        }

        Comparison OnCartridge(string work) => new(work, Play(other), Play(xf8)) { Pairs = 11, SameFiles = [] };
    }
}
