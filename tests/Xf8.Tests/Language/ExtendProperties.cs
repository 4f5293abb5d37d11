using CsCheck;
using Xf8.Assembling;
using Xf8.Dialects.X8;

namespace Xf8.Tests.Language;

public sealed class ExtendProperties
{
    private const string Extend = "\t.EXTEND\n";

    /// <summary>Pieces of valid plain X8, chosen for coming close to a form that .EXTEND adds.</summary>
    private static readonly Gen<string> Statements = Gen.OneOfConst(
        "\tLI\t^H0B1", "\tLI\t1!2&3", "\tLI\t'<", "\tLI\t'='!'%", "\tCI\t\"~\"+1", "\tLI\t';\t; 0x <<", "\tLI\t^D10/0",
        "\t.BYTE\t\"a_b:\",'\",\"\"", "\t.HEX", "\t.DECM", "\t.OCT", "\t.BYTE\t10", "\t.ZERO\t2", "\tLR\tA,I", "\tDS\tLONGNAME",
        "\tDCI\tLAST", "\t.TITLE_under", "\t.TITLE\ta:b", "\t.IFNDEFINED\tMACRO\n\tCOM\n\t.ENDC", "\t.IFZEROES\t1\n\t?!\n\t.ENDC",
        "REPT\t.SET\t.&7\n\tLIS\tREPT", "\tELSE\t1", "\t.IFDEF\tELSE\n\tINC\n\t.ENDC", "\t.IFNZRO\t0\nM\t.MACRO\n\t.ENDC",
        "\t.DBYTE\t-4/2,.", "T@\tBR\t$1\n$1\tNOP", "T@,\tNOP\n$1\tBR\t$01", "N@\t.DINST\tNOP\n\tN@");

    private static readonly Gen<(string Text, Func<int, int, int> Apply)> Operators = Gen.OneOfConst<(string, Func<int, int, int>)>(
        ("%", (a, b) => a % b), ("~", (a, b) => a ^ b), ("<<", (a, b) => b < 16 ? a << b : 0), (">>", (a, b) => b < 16 ? a >> b : 0),
        ("==", (a, b) => a == b ? 1 : 0), ("!=", (a, b) => a != b ? 1 : 0), ("<", (a, b) => a < b ? 1 : 0),
        ("<=", (a, b) => a <= b ? 1 : 0), (">", (a, b) => a > b ? 1 : 0), (">=", (a, b) => a >= b ? 1 : 0));

    [Fact]
    public void AddingTheLineChangesNoByte() => Gen.Select(Statements.Array[1, 12], Gen.Bool).Check(500, sample =>
    {
        IEnumerable<string> lines = sample.Item1.Select((text, index) => text.Replace("@", $"{index}"));
        string source = $"LONGNAME .EQU 3\nELSE .DINST SL\n{string.Join('\n', lines)}\nLAST\n .END";
        var options = new X8Options { EightBitCharacters = sample.Item2 };
        AssembledProgram plain = InMemory.X8(source, options);
        AssembledProgram extended = InMemory.X8(Extend + source, options);
        Assert.Empty(plain.Codes());
        Assert.Empty(extended.Codes());
        Assert.Equal(plain.Hex(), extended.Hex());
    });

    [Fact]
    public void NorInAnyValidCaseOrExample()
    {
        int compared = 0;
        foreach (string path in Repository.Files("tests/cases/x8", ".ms").Concat(Repository.Files("examples", ".ms")))
        {
            byte[] source = File.ReadAllBytes(Repository.PathOf(path));
            AssembledProgram plain = InMemory.X8(source);

            // A program that needs two spellings to be one name is the stated exception. It shows when every character counts.
            AssembledProgram relaxed = InMemory.X8(source, new X8Options { Relaxed = true });
            if (plain.HasErrors || relaxed.HasErrors || relaxed.Hex() != plain.Hex())
            {
                continue;
            }

            AssembledProgram extended = InMemory.X8([.. "\t.EXTEND\n"u8, .. source]);
            Assert.Equal((path, false, plain.Hex()), (path, extended.HasErrors, extended.Hex()));
            compared++;
        }

        Assert.InRange(compared, 30, int.MaxValue);
    }

    [Fact]
    public void NewOperatorsAreUnsignedOnSixteenBits() =>
        Gen.Select(Gen.Int[0, 0xFFFF], Operators, Gen.OneOf(Gen.Int[1, 70], Gen.Int[1, 0xFFFF])).Check(500, sample =>
        {
            (int left, (string text, Func<int, int, int> apply), int right) = sample;
            string operands = $"0x{left:X}{text}0x{right:X},0x{right:X} {text} 0x{right:X}";
            AssembledProgram program = InMemory.X8($"{Extend} .DBYTE {operands}\n .END");
            Assert.Equal($"{(ushort)apply(left, right):X4}{(ushort)apply(right, right):X4}", program.Hex());
        });

    /// <summary>Each level hands on the local that it was given, after padding of its own that moves it along the line.</summary>
    [Fact]
    public void ALocalInAnArgumentIsTheCallersAtAnyDepth() => Gen.Select(Gen.Int[0, 9], Gen.Bool).Array[1, 8].Check(200, levels =>
    {
        string source = Extend + "m0 .MACRO pad,target\n$1 .BYTE pad+target,$1\n .ENDM\n";
        for (int i = 0; i < levels.Length; i++)
        {
            (int zeros, bool isRepeated) = levels[i];
            string call = $"$1 m{i} pad+0{new string('0', zeros)},$1-$1+target\n";
            source += $"m{i + 1} .MACRO pad,target\n NOP\n{(isRepeated ? $" .REPT 1,n\n ; n\n{call} .ENDR\n" : call)} .ENDM\n";
        }

        AssembledProgram program = InMemory.X8($"{source}$1 .EQU 77\n m{levels.Length} 0,$1\n .END");
        Assert.Equal($"{string.Concat(Enumerable.Repeat("2B", levels.Length))}77{levels.Length:X2}", program.Hex());
    });
}
