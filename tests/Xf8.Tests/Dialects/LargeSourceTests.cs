using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Dialects;
using Xf8.Processors.F8;
using Xf8.Text;

namespace Xf8.Tests.Dialects;

/// <summary>A large source that names no dialect is tried in each, but costs little more than one that does.</summary>
public sealed class LargeSourceTests
{
    private const int Size = 2 * Limits.FullyTriedBytes;

    /// <summary>Each line is repeated up to the size, with a new number for each '#'.</summary>
    [Theory]
    [InlineData(" LI U+U+U+U+U+U+U+U+U+U+U+U+U+U+U+U", "E:US")]
    [InlineData(" LI U#+V#", "E:US")]
    [InlineData(" Q#", "E:MO")]
    [InlineData("TWICE NOP", "E:ML")]
    public void OnlyOneDialectWorksOutItsManyErrors(string line, string code)
    {
        string source = Repeated(line);
        (AssembledProgram program, long tried) = Measure(source, named: null);
        var chosen = Languages.All.Single(language => Languages.NameOf(language) == program.Dialect);
        (AssembledProgram named, long once) = Measure(source, chosen);
        Assert.Contains(code, program.Codes());
        Assert.Equal(named.Codes(), program.Codes());
        Assert.Contains($"--dialect {program.Dialect}, which fits best", program.Diagnostics.First(found => found.IsError).Hint);

        // Four whole trials would take four times as much.
        Assert.InRange(tried, once, 5 * once / 2);
    }

    [Theory]
    [InlineData("L#")]
    [InlineData("L#:")]
    [InlineData("L# EQU 1")]
    [InlineData("L#=1")]
    [InlineData(" MAC M#\n NOP\n ENDM")]
    [InlineData("M# MACRO\n NOP\n ENDM")]
    [InlineData("L# EQU ((((((((((((((((((((((((((((((1))))))))))))))))))))))))))))))")]
    public void ASourceThatFitsIsAssembledWithinABoundOnMemory(string line)
    {
        (AssembledProgram program, long allocated) = Measure(Repeated(line) + " LI 7\n", named: null);
        Assert.False(program.HasErrors);
        Assert.Equal("2007", program.Hex());
        Assert.Empty(program.Lines);

        // At this rate the largest source would stay within 1 GiB even if nothing were ever collected.
        Assert.InRange(allocated, 1, (1L << 30) / Limits.UndeclaredBytes * Size);
    }

    [Fact]
    public void TheDialectThatGetsFurthestGivesTheMessages()
    {
        // Only dasm has SEG.U, and the undefined symbols come after more of them than a trial bears.
        string segments = string.Concat(Enumerable.Repeat(" SEG.U RAM\n", Limits.ErrorsInTrial + 1));
        Assert.Equal("dasm", Measure(segments + Repeated(" LI U#"), named: null).Program.Dialect);
    }

    [Fact]
    public void DialectsThatDisagreeAreFoundOutAtTheLastLine()
    {
        string source = Repeated("L# EQU 1") + " LI 010\n";
        FatalException fatal = Assert.Throws<FatalException>(() => Measure(source, named: null));
        Assert.Equal(Code.UnclearDialect, fatal.Fault.Code);
        Assert.Equal(source.Count('\n'), fatal.Location?.Line);
    }

    /// <summary>Each definition needs the next, so it takes one more pass.</summary>
    [Theory]
    [InlineData(2, "")]
    [InlineData(Limits.BytesInAllTrials / Size, "W:DU")]
    public void AfterManyPassesNoFurtherDialectIsTried(int definitions, string codes)
    {
        string chain = string.Concat(Enumerable.Range(0, definitions).Select(i => $"S{i} EQU S{i + 1}\n"));
        string source = Repeated(";" + new string('-', 1000)) + $" LI S0\n{chain}S{definitions} EQU 7\n";
        AssembledProgram program = Measure(source, named: null).Program;
        Assert.Equal(("as", "2007", codes), (program.Dialect, program.Hex(), string.Concat(program.Codes())));
    }

    [Fact]
    public void CancellingStopsTheSearchForMarksWithinAFile()
    {
        using var cancellation = new CancellationTokenSource();
        var files = new MemoryFiles { OnRead = _ => cancellation.Cancel() };
        var source = new SourceFile("a.asm", " include \"b.h\"\n processor f8\n"u8.ToArray());
        var options = new AssemblyOptions { Files = files, Cancellation = cancellation.Token };
        Assert.Throws<OperationCanceledException>(() => new DialectMarkers([source], options));
    }

    private static string Repeated(string line)
    {
        var text = new StringBuilder(" ORG 0\n");
        for (int i = 0; text.Length < Size; i++)
        {
            text.Append(line.Replace("#", $"{i:X5}")).Append('\n');
        }

        return text.ToString();
    }

    private static (AssembledProgram Program, long Allocated) Measure(string source, Xf8.Dialects.Language? named)
    {
        var file = new SourceFile("large.asm", Encoding.UTF8.GetBytes(source));
        long before = GC.GetAllocatedBytesForCurrentThread();
        AssembledProgram program = Detection.Assemble([file], named, new Languages(F8Processor.Instance, new()), new());
        return (program, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
