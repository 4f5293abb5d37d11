using System.Text;
using System.Text.RegularExpressions;
using Xf8.Analysis;
using Xf8.Assembling;
using Xf8.Diagnostics.Forms;
using Xf8.Dialects;
using Xf8.Listings;
using Xf8.Processors.F8;
using Xf8.Projects.Settings;
using Xf8.Text;
using Xunit.Abstractions;

namespace Xf8.Tests.Fuzzing;

/// <summary>Every parser, on mutations of good input. docs/architecture.md says how to make the run longer.</summary>
public sealed class FuzzTests(ITestOutputHelper log)
{
    private const string ShortRun = "--max-clocks 20000";

    private static readonly string[] Dialects = ["x8", "dasm", "fairchild", "as"];
    private static readonly string[] Formats = ["formulator", "fairbug", "bnpf", "hex", "srec", "bin"];

    private static readonly (string, string)[] Parts =
    [
        .. Repository.Files("tests/cases/as/parts", ".inc", ".dat").Concat(Repository.Files("tests/cases/extend/parts", ".inc"))
            .Select(path => ($"parts/{Path.GetFileName(path)}", Corpus.Read(path))),
    ];

    private static readonly (string, string) Blink = ("blink.ms", Corpus.Read("examples/blink.ms"));
    private static readonly (string, string) Bounce = ("bounce.asm", Corpus.Read("examples/bounce.asm"));
    private static readonly (string, string) Cartridge = ("game.bin", Made("bounce.asm", "asm -f bin -o"));
    private static readonly (string, string) ErrorStatement = ("bad.ms", "A\tLI\tB\n\t.ORG\t0FFFF\n\tJMP\tA\n");

    private static readonly Setting[] Keys = [.. Xf8.Projects.Settings.SettingsFile.Keys];

    private readonly Campaign campaign = new(log);

    [Theory]
    [InlineData("x8")]
    [InlineData("dasm")]
    [InlineData("fairchild")]
    [InlineData("as")]
    public void SourceInANamedDialect(string dialect) =>
        campaign.Run(120, Corpus.Of(dialect), mutator => Source(mutator, "in.asm", $"--dialect {dialect}"));

    [Theory]
    [InlineData("x8")]
    [InlineData("dasm")]
    [InlineData("fairchild")]
    [InlineData("as")]
    public void SourceInNoNamedDialect(string dialect) =>
        campaign.Run(40, Corpus.Of(dialect), mutator => Source(mutator, mutator.Pick("in.asm", "in.ms", "in.txt"), ""));

    [Theory]
    [InlineData("x8")]
    [InlineData("dasm")]
    [InlineData("fairchild")]
    [InlineData("as")]
    public void SourceInMemory(string dialect) => campaign.Run(150, Corpus.Of(dialect), mutator =>
    {
        string source = mutator.Mutate(mutator.Mutated());
        return new Trial(["asm", "in.asm", "--dialect", dialect, "-l", "-", "--cycles"], ("in.asm", source))
        {
            Shortcut = () => AssembleCheckAndList(source, dialect),
        };
    });

    [Fact]
    public void ExtendedSource() => campaign.Run(160, Corpus.Of("extend"), mutator =>
    {
        Trial trial = Source(mutator, mutator.Pick("in.asm", "in.ms"), "");
        return trial with { Files = [.. trial.Files, ("ok.dat", "OK")] };
    });

    [Fact]
    public void ExtendedSourceInMemory() => campaign.Run(400, Corpus.Of("extend"), mutator =>
    {
        string source = "\t.EXTEND\n" + mutator.Mutate(mutator.Mutated());
        return new Trial(["asm", "in.asm", "--dialect", "x8", "-l", "-", "--cycles"], ("in.asm", source))
        {
            Shortcut = () => AssembleCheckAndList(source, "x8"),
        };
    });

    [Fact]
    public void SourceUnderTheDasmCommand() => campaign.Run(120, Corpus.Of("dasm"), mutator => WithSource(mutator, "in.asm", Command(
        mutator,
        $"dasm in.asm -oout {mutator.Pick("-l", "-l", "-L")}out.lst -sout.sym -f{1 + mutator.Below(3)} -E{mutator.Below(3)} "
        + Some(mutator, "-S", "-T1", "-v3", "-R", "-p3", "-DA=1", "-MB=A+1", "-Iparts", "--keep-output", "--depfile out.d"))));

    [Theory]
    [InlineData("formulator")]
    [InlineData("fairbug")]
    [InlineData("bnpf")]
    [InlineData("hex")]
    [InlineData("srec")]
    [InlineData("bin")]
    public void Image(string format)
    {
        string[] programs = ["blink.ms", "hello.ms", "timer.ms", "multiply.ms", "bounce.asm"];
        string[] rareRecords = format switch
        {
            "hex" => [":020000040000FA\n:020000020100FB\n:02FFFE00702B66\n:0400000300000800F1\n:0400000500000800EF\n:00000001FF\n"],
            "srec" => ["S0030000FC\nS20600FFFE702B61\nS30700000800702B55\nS5030002FA\nS604000002F9\nS804000000FB\nS70500000000FA\n"],
            _ => [],
        };
        campaign.Run(40, new Corpus([.. programs.Select(name => Made(name, $"asm -f {format} -o")), .. rareRecords]), mutator =>
        {
            string name = mutator.Pick("in.mb", "in.hex", "in.s19", "in.bin", "in"), image = mutator.Mutated();
            string line = mutator.OneIn(2)
                ? $"convert {name} -o out -f {mutator.Pick(Formats)} {Some(mutator, "--range 800-FFF", "--fill 0", "--pad 2K")}"
                : $"dis {name} --dialect {mutator.Pick(Dialects)} {(format == "bin" ? Some(mutator, "--org FFF0", "--entry 2") : "")}";
            string from = mutator.Pick("", "", $"--from {format}", $"--from {format}", $"--from {mutator.Pick(Formats)}");
            return Command(mutator, $"{line} {from} {mutator.Pick("", "--keep-output")}") with
            {
                Files = [(name, mutator.OneIn(2) ? WithGoodChecksums(image) : image)],
            };
        });
    }

    [Fact]
    public void SymbolFile() => campaign.Run(
        40,
        new Corpus(
            [Made("bounce.asm", "asm -o a --map"), Made("bounce.asm", "asm -o a -l")[^1500..], Made("bounce.asm", "dasm -oa -s")],
            "A DC IS KU LR ORG END org equ processor label"),
        mutator => Command(mutator, $"dis game.bin --symbols in.sym --dialect {mutator.Pick(Dialects)}") with
        {
            Files = [Cartridge, ("in.sym", mutator.Mutated())],
        });

    [Fact]
    public void SettingsFile() => campaign.Run(
        80,
        new Corpus(
            [
                "{\n\"label-delimiter\": \":\",\n\"octal\": true,\n\"flag\": [1, 2],\n\"rom-size\": \"2K\",\n\"fill\": \"00\",\n}",
                "{ // folders\n\"devices\": {\n\"DTA0\": \"parts\",\n\"DSK:\": \".\",\n},\n\"invert\": [\"HS\"], /* last */\n}",
                "{\n\"page-lines\": 5,\n\"columns\": 30,\n\"radix\": 16,\n\"max-messages\": 1,\n\"cycles\": true,\n}",
                "{\n\"range\": \"0-FFF\",\n\"pad\": 4096,\n\"format\": \"srec\",\n\"dialect\": \"x8\",\n\"no-warn\": \"W:EF\",\n}",
                "{\n\"source-extension\": \"ms\",\n\"object-extension\": \"o\",\n\"messages\": \"classic\",\n\"bnpf\": false,\n}",
                "{\n\"sources\": [\"blink.ms\"],\n\"output\": \"a/b.hex\",\n\"define\": [\"N=1\"],\n\"include-dir\": \"parts\",\n}",
                "{\n\"sources\": \"parts/blink.ms\",\n\"machine\": 3870,\n\"serial\": 0,\n\"ram\": [\"100-1FF\"],\n\"entry\": 0,\n}",
            ],
            "null [] {} [[1]] " + string.Join(' ', Keys.Select(setting => $"\"{setting.Name}\""))),
        mutator =>
        {
            string settings = mutator.Mutated();
            string line = mutator.Pick(
                "asm blink -l out.ls", "check blink", "os8 DTA0:A,B<BLINK", "os8 A,B<DTA0:BLINK", "asm", $"run {ShortRun}");
            return Command(mutator, line) with
            {
                Files = [Blink, ("parts/blink.ms", Blink.Item2), ("xf8.json", settings)],
                MayBeQuiet = MayBeQuiet(settings),
            };
        });

    [Fact]
    public void Os8Line() => campaign.Run(
        80,
        new Corpus(
            ["BLINK,BLINK<BLINK", "PTP:<BLINK,BAD/F/1", ",LPT:<BLINK(HO2)", "*DSK:A.HEX,TTY:_SYS:BAD.MS/B$", "DTA0:A.,B<PTR:/J/N"],
            "CDR: DSK: TTY: /E /K /L /P /S /T /W /9"),
        mutator =>
        {
            string line = AsArgument(mutator.Mutated());
            Trial trial = Command(mutator, "os8") with
            {
                Files = [Blink, ErrorStatement, ("parts/a", ""), ("xf8.json", """{ "devices": { "DTA0": "parts" } }""")],
                MayBeQuiet = Regex.IsMatch(line, @"/e|\([^)]*e", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking),
            };
            return mutator.OneIn(2) ? trial with { Input = $"{line}\n{Blink.Item2}" }
                : trial with { Args = [.. trial.Args, line], Input = Blink.Item2 };
        });

    /// <summary>Each word of a seed is a line, so that splicing lines splices arguments.</summary>
    [Theory]
    [InlineData("asm", "blink -o a.hex -l a.ls --map a.map --depfile a.d -D N=^D10 --flag 2 --page-lines 5 --columns 30",
        "bad.ms blink.ms -f bin -o - -l - --range 0-FF --fill 00 --pad 2K --keep-output --radix=8 --label-delimiter :",
        "bounce.asm --dialect dasm -I parts -DA=$10 --rom-size 1K -w -Werror --no-warn W:EF --invert HS --octal=false -- -")]
    [InlineData("check", "bounce.asm --range 800-FFF --rom-size 2K -Werror", "blink.ms -D A=1 --dialect x8 --relaxed")]
    [InlineData("convert", "game.bin -o a.s19 --org 800 --range 800-FFF --fill 00 --pad 4K", "game.bin --from bin -f bnpf -o -")]
    [InlineData("dis", "game.bin -o a.asm --org 800 --entry 802 --entry 0x810", "game.bin --from bin --dialect as --keep-output")]
    [InlineData("os8", "A,B<BLINK --invert HS --source-extension ms --listing-extension l -f hex -D A --columns 40")]
    [InlineData("dasm", "bounce.asm -f3 -oa.bin -la.lst -sa.sym -T1 -DA=1 -MB=A+1 -Iparts -p9 -E2 -S -R -m64 -v3 -d",
        "bounce.asm /f2 -o- -La.lst -P2 -v1 -DC -w -Werror --depfile a.d --keep-output --no-warn W:EF")]
    [InlineData($"run {ShortRun}",
        "game.bin --machine channel-f --seconds 0.5 --screenshot a.png --scale 2 --wav a.wav --state - --clock 2MHz --bios blink.ms",
        "blink.ms --ram 100-1FF --entry START --timer 3851:4:20 --timer 3853:C --pins 8=06 --stop-at WAIT --trace a --profile b",
        "blink.ms --machine 3870 --serial 0 --tx-bit 1 --rx-bit 7 --idle 0 --baud 300 --seven-bits --send-cr --headless")]
    public void CommandLine(string command, params string[] lines)
    {
        IEnumerable<string> options = RunSettings.Groups.SelectMany(group => group.Settings).Concat(CommonSettings.All)
            .Where(setting => setting != RunSettings.MaxClocks && setting != CommonSettings.Messages).Select(setting => setting.Name);
        campaign.Run(30, new Corpus(lines.Select(line => line.Replace(' ', '\n')), string.Join(' ', options)), mutator =>
        {
            string words = AsArgument(mutator.MutatedArguments());
            Trial trial = Command(mutator, command);
            return trial with
            {
                Args = [.. trial.Args, .. words.Split('\n')],
                Files = [Blink, Bounce, Cartridge, ErrorStatement],
                Input = Blink.Item2,
                MayBeQuiet = MayBeQuiet(words) || command == "os8",
            };
        });
    }

    [Fact]
    public void InputScript() => campaign.Run(
        40,
        new Corpus(
            [
                "0.001   right.left   # to the left\n0.002  none\n0.005 right.push button1 left.anticlockwise\n",
                "0 interrupt\n.003 8=06 0=FF\n0.004 none\n0.004 interrupt button4 ; again\n1000 left.pull\n",
            ]),
        mutator => Command(mutator, $"run {mutator.Pick("game.bin", "blink", "blink --machine 3870")} --input keys {ShortRun}") with
        {
            Files = [Blink, Cartridge, ("keys", mutator.Mutated())],
        });

    private static Trial Source(Mutator mutator, string name, string dialect)
    {
        string line = mutator.Below(10) switch
        {
            < 7 => $"asm {name} -o out -l out.ls -f {mutator.Pick(Formats)} " + Some(
                mutator, "--keep-output", "--map out.map", "--cycles", "--octal", "--list-skipped", "--list-pseudo-ops", "--pad 4K",
                "--columns 30", "--page-lines 5", "--mark-parity", "--org-leader", "--depfile out.d"),
            < 9 => $"check {name}",
            _ => $"run {name} {ShortRun} {Some(mutator, "--trace out", "--profile out.txt", "--state out.json")}",
        };
        return WithSource(
            mutator, name, Command(mutator, $"{line} {dialect} {Some(mutator, "--relaxed", "--flag 2", "-D GIVEN=2", "-Werror")}"));
    }

    private static Outcome AssembleCheckAndList(string source, string dialect)
    {
        AssembledProgram program = Detection.Assemble(
            [new SourceFile("in.asm", Encoding.Latin1.GetBytes(source))],
            Languages.All.Single(language => Languages.NameOf(language) == dialect),
            new Languages(F8Processor.Instance, new()),
            new AssemblyOptions { KeepLines = true });
        program = program.HasErrors ? program : FlowChecks.Check(program);
        byte[] listing = program.WasAbandoned ? [] : PagedListing.Write(program, new ListingOptions { Cycles = true }).ToArray();
        using var messages = new StringWriter();
        program.Diagnostics.Take(100).ToList().ForEach(new GnuForm(messages, colour: false).Write);
        return new Outcome(program.HasErrors ? 1 : 0, listing, messages.ToString());
    }

    private static Trial WithSource(Mutator mutator, string name, Trial trial)
    {
        string source = mutator.Mutated();
        return trial with
        {
            Files =
            [
                (name, source),
                .. Parts.Where(_ => source.Contains("parts", StringComparison.OrdinalIgnoreCase))
                    .Select(part => (part.Item1, mutator.OneIn(4) ? mutator.Mutate(part.Item2) : part.Item2)),
            ],
        };
    }

    private static Trial Command(Mutator mutator, string line)
    {
        string form = mutator.Pick("", "--messages gnu", "--messages classic", "--messages json", "--messages json");
        return new Trial($"{line} {form}".Split(' ', StringSplitOptions.RemoveEmptyEntries)) { WantsJson = form == "--messages json" };
    }

    private static string Some(Mutator mutator, params string[] options) => string.Join(' ', options.Where(_ => mutator.OneIn(4)));

    private static bool MayBeQuiet(string text) => Regex.IsMatch(text, "quiet|invert");

    /// <summary>As the runtime would hand it over. No argument can hold a NUL.</summary>
    private static string AsArgument(string bytes) => Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(bytes.Replace("\0", "")));

    /// <summary>The file that the last option of a command writes for an example.</summary>
    private static string Made(string example, string command)
    {
        using var box = new Sandbox();
        box.Write(example, Corpus.Read($"examples/{example}"));
        string[] words = (command + (command.StartsWith("dasm", StringComparison.Ordinal) ? "made" : " made")).Split(' ');
        box.Xf8Confined([words[0], example, .. words[1..]])!.Succeeded();
        return box.Text("made");
    }

    /// <summary>A bad checksum would keep a changed record from being read any further.</summary>
    private static string WithGoodChecksums(string image) => Regex.Replace(image, @"(:|S\d)((?:[0-9A-F]{2})+)[0-9A-F]{2}", record =>
    {
        int sum = Convert.FromHexString(record.Groups[2].Value).Sum(value => value);
        return $"{record.Value[..^2]}{(byte)(record.Value[0] == ':' ? -sum : ~sum):X2}";
    });
}
