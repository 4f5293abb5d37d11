using System.Globalization;
using System.Text.RegularExpressions;
using Xf8.Text;

namespace Xf8.Tests.Routines;

/// <summary>Holds the head of each routine in lib/ to the truth, by adding it to the routine's own tests as conditions.</summary>
public sealed class RoutineHeadTests : CommandTest
{
    private const string TestsStart = "\t.IFDEF\tTEST_LIBRARY\n";

    /// <summary>Every case takes minutes in a build for debugging, and seconds in the native one.</summary>
    private static readonly bool RunsEveryCase = Environment.GetEnvironmentVariable("XF8_BINARY") is not null;

    private static readonly string[] Registers =
        ["a", "w", "is", "dc", "dc1", .. Enumerable.Range(0, 64).Select(number => $"r{number}")];

    public static TheoryData<string> Files => [.. LibraryFiles.Names.Where(file => RoutineHead.AllIn(file).Count > 0)];

    [Theory]
    [MemberData(nameof(Files))]
    public void TheHeadsAreTrue(string file)
    {
        List<RoutineHead> heads = RoutineHead.AllIn(file);
        string[] parts = LibraryFiles.Read(file).Split(TestsStart);
        string tests = Regex.Replace(parts[1].Replace("\n;\t", " "), @"; xf8: test .* calls (\w+):(.*?)->.*", test =>
        {
            int index = heads.FindIndex(head => head.Name == test.Groups[1].Value);
            RequireOnlyArguments(heads[index], test.Groups[2].Value);
            string next = index + 1 < heads.Count ? heads[index + 1].Name : "end_of_code";
            return $"{(RunsEveryCase ? test.Value : Thinned(test.Value))}, {ConditionsOf(heads[index], next)}";
        });
        Box.Write(file, $"{parts[0]}end_of_code\n{tests.Replace("\t.ENDC\n", "")}");
        bool isConsole = LibraryFiles.WithDependencies([file]).Contains("xf8/channel-f.inc");
        Box.Write("main.ms", $"\t.EXTEND\n\t.ORG 0x800\n\t.BYTE 0x55,0\n\tBR .\n\t.INCLUDE \"{file}\"\n\t.END\n");

        string[] machine = isConsole ? ["--machine", "channel-f"] : ["--machine", "bare", "--serial", "0"];
        string results = Box.Xf8(["test", "main.ms", .. machine]).Succeeded().Output;

        foreach (RoutineHead head in heads)
        {
            List<int> most =
                [.. Regex.Matches(results, $@"(?m)^ok +{head.Name}\b.*? (\d+) clocks").Select(line => Number(line.Groups[1]))];
            Assert.NotEmpty(most);
            if (RunsEveryCase && head.Clocks.All(char.IsAsciiDigit))
            {
                Assert.Equal($"{head.Name} {head.Clocks}", $"{head.Name} {most.Max()}");
            }
        }
    }

    [Fact]
    public void EveryRoutineHasAHeadThatKeepsTheConvention()
    {
        List<string> allowed = RoutineHead.RegistersIn("A, W, DC, Q, r0-r8");
        foreach (string file in LibraryFiles.Names)
        {
            List<RoutineHead> heads = RoutineHead.AllIn(file);
            MatchCollection labels = Regex.Matches(LibraryFiles.Read(file), @"(?m)^(?!xf8_)([a-z]\w*)(?=\n|\t[^.\t])");
            Assert.Equal(labels.Select(label => label.Value), heads.Select(head => head.Name));
            if (file is not ("xf8/random.inc" or "xf8/stack.inc"))
            {
                Assert.All(heads, head => Assert.Empty(RoutineHead.RegistersIn(head.Changes).Except(allowed)));
            }
        }
    }

    [Fact]
    public void TheManualAgreesWithTheHeads()
    {
        string[] manual = File.ReadAllLines(Repository.PathOf("docs/lib.md"));
        foreach (string file in LibraryFiles.Names)
        {
            string name = $"`{Path.GetFileNameWithoutExtension(file)}`";
            Assert.Contains(manual, line => line.Contains(name, StringComparison.Ordinal));
            Assert.Contains("SPDX-License-Identifier: 0BSD", LibraryFiles.Read(file));
            foreach (RoutineHead head in RoutineHead.AllIn(file))
            {
                string row = Assert.Single(manual, line => line.StartsWith($"| `{head.Name}` | {name} |", StringComparison.Ordinal));
                Assert.EndsWith(
                    $"| {head.In.Replace("nothing", "")} | {head.Out} | {head.Bytes} | {head.Clocks} |", row.Replace("`", ""));
            }
        }
    }

    private static int Number(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);

    /// <summary>The use of a register that a test does not give fails it, so the routine needs no more than these.</summary>
    private static void RequireOnlyArguments(RoutineHead head, string inputs) => Assert.Empty(
        Regex.Matches(inputs, @"\b(r\d+|a|w|dc|k)=").Select(input => input.Groups[1].Value).Except(RoutineHead.RegistersIn(head.In)));

    private static string ConditionsOf(RoutineHead head, string next)
    {
        string clocks = Regex.Replace(head.Clocks, @"\br\d+", "old($0)").Replace("characters", "(dc - old(dc) - 1)");
        IEnumerable<string> kept = Registers.Except(RoutineHead.RegistersIn(head.Changes)).Select(name => $"{name} == old({name})");
        return $"clocks <= {clocks}, {next} - {head.Name} == {head.Bytes}, {string.Join(", ", kept)}";
    }

    /// <summary>The first of two wide ranges, or the time of a wait, shrinks to a few values from end to end.</summary>
    private static string Thinned(string test)
    {
        MatchCollection wide = Regex.Matches(test, @"(r\d+|is)=(any|1\.\.255|0\.\.\d{2,})");
        if (wide.Count < (test.Contains("CPU_KHZ", StringComparison.Ordinal) ? 1 : 2))
        {
            return test;
        }

        string name = wide[0].Groups[1].Value;
        string few = wide[0].Groups[2].Value == "any" ? $"{name}=0..3, {name}={name}*85" : $"{name}=0..2, {name}={name}*63 + 1";
        return test.Remove(wide[0].Index, wide[0].Length).Insert(wide[0].Index, few);
    }
}
