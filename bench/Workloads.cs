namespace Xf8.Bench;

/// <summary>Sources in dasm's syntax that load one part of an assembler each.</summary>
internal static class Workloads
{
    private const string Opening = "\tprocessor f8\n\torg 0\n";

    /// <summary>
    /// Each call gives 20 bytes, through two more macros and a loop with a counter. If they skip <paramref name="ahead"/>,
    /// the program takes two passes, as real ones do.
    /// </summary>
    public static string MacroCalls(int calls, bool ahead = true, bool stored = true)
    {
        var random = new Random(1976);
        return (stored ? Opening : "\tprocessor f8\n\tseg.u calls\n\torg 0\n") + $$"""
            	mac setisar
            	lisu [[{1}] >> 3] & 7
            	lisl [{1}] & 7
            	endm
            	mac store
            	setisar {1}
            	li {2}
            	lr s,a
            	endm
            	mac block
            .again
            	store {1},{2}
            .step set 0
            	repeat 4
            	ai [{3} + .step] & 255
            	lr i,a
            .step set .step + 1
            	repend
            	ds {4}
            	bnz {{(ahead ? ".done" : ".again")}}
            .done
            	endm

            """ + Lines(calls, Call);

        string Call(int i) =>
            (i % 3200 == 0 && !stored ? "\torg 0\n" : "")
            + $"\tblock {random.Next(16, 64)},{random.Next(256)},{random.Next(256)},{random.Next(12)}";
    }

    /// <summary>Each has 16 bytes, and calls an earlier one or goes on to the next.</summary>
    public static string Routines(int count)
    {
        var random = new Random(1976);
        return Opening + Lines(count, Routine);

        string Routine(int i) =>
            $"r{i}\tli {random.Next(256)}\n\tlr {random.Next(12)},a\n\tdci r{random.Next(count)}\n\tlm\n\tci 5\n"
            + $"\tbz r{Math.Min(i + 1, count - 1)}\n\tpi r{random.Next(i + 1)}\n\tinc\n\tpop";
    }

    /// <summary>A Channel F cartridge that goes round some 400 instructions for ever, and uses no port.</summary>
    public static string ArithmeticLoop()
    {
        var random = new Random(1976);
        return "\tprocessor f8\n\torg $800\n\tdb $55,$2b\ntop\n" + Lines(32, Block) + "\tjmp top\n";

        // Each reads the cartridge's own code, stores in its RAM, and branches on what it has worked out.
        string Block(int i) => $"""
            	dci top+{random.Next(256)}
            	lm
            	{Any("as", "xs", "ns", "asd")} {random.Next(12)}
            	{Any("am", "xm", "om", "cm")}
            	lr {random.Next(12)},a
            	{Any("ai", "ni", "xi", "ci")} {random.Next(256)}
            	{Any("bz", "bnz", "bc", "bp")} next{i}
            	{Any("inc", "com", "sl 1", "sr 1", "lnk")}
            next{i}	dci $2800+{random.Next(256)}
            	st
            	lisl {random.Next(8)}
            	lr i,a
            	ds {random.Next(12)}
            """;

        string Any(params string[] choices) => choices[random.Next(choices.Length)];
    }

    public static string PlainLines(int count) => Opening + "\tseg.u lines\n\torg 0\n" + Lines(count, i => $"\tli {i % 256} ; a line");

    public static string Symbols(int count) => Opening + Lines(count, i => $"symbol{i} = {(i == 0 ? "1" : $"symbol{i / 2}+1")}");

    /// <summary>Each error is a misspelling, for which a hint must be sought among as many symbols.</summary>
    public static string Errors(int count) => Symbols(count) + "\tseg.u uses\n\torg 0\n" + Lines(count, i => $"\tdci symbel{i}");

    private static string Lines(int count, Func<int, string> line) =>
        string.Join('\n', Enumerable.Range(0, count).Select(line)) + "\n";
}
