using System.Globalization;

namespace Xf8.Bench;

/// <summary>What it costs to set up and judge many short cases, against a plain run of as many clocks with the same checks.</summary>
internal sealed class Testing(string xf8, string repository)
{
    /// <summary>MUL takes 682 clocks, and 22 more for each bit of Y that is 1.</summary>
    private const long Clocks = 65_536L * (682 + (22 * 4));

    private const string Caller = """
        START	CLR
        	LR	5,A
        	LR	X,A
        $1	LR	A,5
        	LR	Y,A
        	PI	MUL
        	DS	5
        	BNZ	$1
        	DS	X
        	BR	$1

        """;

    public IEnumerable<Comparison> Rows()
    {
        string example = Path.Combine(repository, "examples/multiply.ms");
        string source = File.ReadAllText(example);
        string definitions = source[..source.IndexOf("\nSTART", StringComparison.Ordinal)];
        string routine = source[source.IndexOf("\nMUL", StringComparison.Ordinal)..];
        File.WriteAllText("loop.ms", $"{definitions}\n{Caller}{routine}");

        string[] test = [xf8, "test", example, "--filter", "every product"];
        string[] run = [xf8, "run", "loop.ms", "--check", "--max-clocks", Clocks.ToString(CultureInfo.InvariantCulture)];
        yield return new("65,536 cases of examples/multiply.ms", test, run) { Pairs = 21, SameFiles = [] };
        yield return new("the same on one core", ["env", "DOTNET_PROCESSOR_COUNT=1", .. test], run) { Pairs = 21, SameFiles = [] };
    }
}
