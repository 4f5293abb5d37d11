using System.Globalization;
using System.Text;
using Xf8.Assembling;
using Xf8.Images;
using Xf8.Processors.F8;
using Xf8.Projects;
using Xf8.Text;

namespace Xf8.Testing;

/// <summary>How often each instruction ran, and each branch was taken. One thread may use it at a time.</summary>
internal sealed class Coverage
{
    private readonly long[] runs = new long[MemoryImage.Size];
    private readonly long[] taken = new long[MemoryImage.Size];

    public void Count(int address, bool isTaken)
    {
        runs[address]++;
        taken[address] += isTaken ? 1 : 0;
    }

    public void Add(Coverage other)
    {
        for (int address = 0; address < MemoryImage.Size; address++)
        {
            runs[address] += other.runs[address];
            taken[address] += other.taken[address];
        }
    }

    /// <summary>
    /// A tracefile of lcov. A line of a macro has the sum of its expansions, and a pair of branches for each: taken, then not
    /// taken. A macro's call counts as its first instruction does.
    /// </summary>
    public byte[] ToLcov(DebugInfo program, Func<string, string> fullPathOf)
    {
        var text = new StringBuilder();

        // Whatever shows the figures must read each file, and the library's are not on disk.
        IEnumerable<Entry> entries = EntriesOf(program).Where(entry => !LibraryFiles.IsShownName(entry.Place.File));
        foreach (IGrouping<string, Entry> file in entries.GroupBy(entry => fullPathOf(entry.Place.File)))
        {
            text.Append("TN:\nSF:").Append(DisplayText.Safe(file.Key)).Append('\n');
            List<IGrouping<int, Entry>> lines = [.. file.GroupBy(entry => entry.Place.Line).OrderBy(line => line.Key)];
            WriteBranches(text, lines);
            WriteLines(text, lines);
            text.Append("end_of_record\n");
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    /// <summary>Each line with instructions, but for the library's. It is partial if a branch went one way only.</summary>
    public IEnumerable<(string File, int Line, long Runs, bool IsPartial)> ByLine(DebugInfo program) => EntriesOf(program)
        .Where(entry => !LibraryFiles.IsShownName(entry.Place.File))
        .GroupBy(entry => (entry.Place.File, entry.Place.Line))
        .Select(line => (line.Key.File, line.Key.Line, RunsOf(line), line.Any(WentOneWay)));

    private long RunsOf(IEnumerable<Entry> line) => line.Select(entry => entry.Address).Distinct().Sum(address => runs[address]);

    private bool WentOneWay(Entry entry) =>
        entry.IsChoice && runs[entry.Address] > 0 && (taken[entry.Address] == 0 || taken[entry.Address] == runs[entry.Address]);

    private static IEnumerable<Entry> EntriesOf(DebugInfo program)
    {
        HashSet<Frame> begun = [];
        foreach (DebugLine line in program.Lines.Where(line => line is { IsInstruction: true, Line.CodeLength: > 0 }))
        {
            bool isChoice = Decoded.From(program.Program.CodeOf(line.Line), line.Address) is { IsBranch: true, IsTaken: null };
            yield return new Entry(line.Location, line.Address, isChoice);
            foreach (CallSite call in line.Chain.TakeWhile(call => begun.Add(call.Entered)).Where(call => call.IsMacro))
            {
                yield return new Entry(call.Location, line.Address, IsChoice: false);
            }
        }
    }

    private void WriteBranches(StringBuilder text, List<IGrouping<int, Entry>> lines)
    {
        int found = 0;
        int hit = 0;
        foreach (IGrouping<int, Entry> line in lines)
        {
            foreach ((int block, int address) in line.Where(entry => entry.IsChoice).Select(entry => entry.Address).Index())
            {
                long[] counts = [taken[address], runs[address] - taken[address]];
                foreach ((int branch, long count) in counts.Index())
                {
                    string shown = runs[address] == 0 ? "-" : count.ToString(CultureInfo.InvariantCulture);
                    text.Append(CultureInfo.InvariantCulture, $"BRDA:{line.Key},{block},{branch},{shown}\n");
                }

                found += counts.Length;
                hit += counts.Count(count => count > 0);
            }
        }

        text.Append(CultureInfo.InvariantCulture, $"BRF:{found}\nBRH:{hit}\n");
    }

    private void WriteLines(StringBuilder text, List<IGrouping<int, Entry>> lines)
    {
        int hit = 0;
        foreach (IGrouping<int, Entry> line in lines)
        {
            long count = RunsOf(line);
            text.Append(CultureInfo.InvariantCulture, $"DA:{line.Key},{count}\n");
            hit += count > 0 ? 1 : 0;
        }

        text.Append(CultureInfo.InvariantCulture, $"LF:{lines.Count}\nLH:{hit}\n");
    }

    /// <summary>An instruction that counts for a line. It is a choice if it is a branch that may go either way.</summary>
    private readonly record struct Entry(SourceLocation Place, int Address, bool IsChoice);
}
