using System.Globalization;
using System.Numerics;
using CsCheck;
using Xf8.Debugging.Conditions;
using static Xf8.Tests.Testing.TestedProgram;

namespace Xf8.Tests.Testing;

public sealed class ConditionTests
{
    /// <summary>From the loosest to the tightest, as in C.</summary>
    private static readonly string[][] Ranks =
        [["||"], ["&&"], ["|"], ["^"], ["&"], ["==", "!="], ["<", "<=", ">", ">="], ["<<", ">>"], ["+", "-"], ["*", "/", "%"]];

    private readonly TestedProgram program = new(InDasm(
        "; xf8: test t: a=0x12, w=0b0101, is=9, dc=0x1234, dc1=5, h=0xA0B, k=0xC0D, q=0xE0F, r0=200, r63=-1, mem[0x100]=7, port[3]=9"
        + " | main pop | a = 77 | SEVEN = 7 | BIG = 70000"));

    private readonly EvaluationContext context;

    public ConditionTests() => context = program.Prepare().Context;

    [Theory]
    [InlineData("0x1F + 0b11 + 010 + 'A' + '\\n' + '\\x80'", 31 + 3 + 10 + 65 + 10 + 128)]
    [InlineData("a", 0x12)]
    [InlineData("sym(a) + SEVEN + BIG + main", 77 + 7 + 70000)]
    [InlineData("positive*1000 + carry*100 + zero*10 + overflow", 1010)]
    [InlineData("is + dc + dc1 + pc + clocks", 9 + 0x1234 + 5)]
    [InlineData("r10 == 10 && r11 == 11 && r12 == 12 && r[13] == 13 && r[SEVEN*2] == 14 && q == 0xE0F", 1)]
    [InlineData("r63 + mem[0x100] + mem[main] + port[3]", 255 + 7 + 0x1C + 9)]
    [InlineData("0 ? 1 : 0 ? 2 : 3", 3)]
    [InlineData("-7 / 2 * 10 + -7 % 2", -31)]
    [InlineData("0 && 1/0 || 1 || 1/0", 1)]
    [InlineData("(1 << 63) / -1", long.MinValue)]
    public void GivesItsValue(string text, long value) => Assert.Equal(value, Evaluate(text));

    [Theory]
    [InlineData("a = 1", 2, "not '='")]
    [InlineData("1 +", 3, "not the end")]
    [InlineData("(1", 2, "')' should come")]
    [InlineData("1 + 0FF", 4, "not a number")]
    [InlineData("99999999999999999999", 0, "not a number")]
    [InlineData("r64", 0, "neither a symbol")]
    [InlineData("1 + r[64]", 4, "from 0 to 63")]
    [InlineData("mem[r0 * 1000]", 0, "address 200000")]
    [InlineData("2 + a / (r0 - 200)", 4, "divides by 0")]
    [InlineData("pixel[1,1]", 0, "only the Channel F")]
    [InlineData("old(a)", 0, "only after the ->")]
    [InlineData("'ab'", 0, "one character")]
    public void NamesItsFault(string text, int start, string words)
    {
        ConditionException fault = Assert.Throws<ConditionException>(() => Evaluate(text));
        Assert.Contains(words, fault.Message);
        Assert.Equal(start, fault.Start);
    }

    [Fact]
    public void ExplainsEachSideAndEachInput() => Assert.Equal(
        ["r0 + is is 209 (0xD1)", "SEVEN is 7", "dc1 is 5", "r0 is 200 (0xC8)", "is is 9"],
        ConditionParser.ParseWhole("r0 + is == SEVEN && dc1 > 3", program.Names).Explain(context));

    [Fact]
    public void LogHasFourFormats() => Assert.Equal(
        "{200} C8 1234 00010010 A<U+001B>",
        new LogTemplate("{{{r0}}} {r0:x} {dc:x} {a:b} {1 ? 65 : 0:c}{27:c}", program.Names).Render(context));

    /// <summary>The tree is worked out in big integers, and written with no more brackets than C needs.</summary>
    [Fact]
    public void AgreesWithAnotherEvaluator() => Trees(depth: 4).Check(5000, tree =>
    {
        if (tree.Value is null)
        {
            Assert.Throws<ConditionException>(() => Evaluate(tree.Text));
            return;
        }

        Assert.Equal((tree.Text, tree.Value), (tree.Text, Evaluate(tree.Text)));
    });

    [Theory]
    [InlineData("(")]
    [InlineData("-")]
    [InlineData("r[")]
    [InlineData("1+")]
    [InlineData("1?1:")]
    public void DepthHasALimit(string piece) => Assert.Contains(
        "500 terms", Assert.Throws<ConditionException>(() => Evaluate(string.Concat(Enumerable.Repeat(piece, 4000)) + "1")).Message);

    private static Gen<Tree> Trees(int depth)
    {
        Gen<Tree> leaf = Gen.OneOf(
            Gen.Long[0, 70].Select(number => new Tree(number.ToString(CultureInfo.InvariantCulture), number)),
            Gen.Long.Select(number => new Tree($"0x{number:X}", number)),
            Gen.OneOfConst(new Tree("r0", 200), new Tree("SEVEN", 7), new Tree("mem[256]", 7), new Tree("0", 0)));
        if (depth == 0)
        {
            return leaf;
        }

        Gen<Tree> inner = Trees(depth - 1);
        return Gen.Frequency(
            (2, leaf),
            (2, Gen.Select(Gen.Char["-+~!"], inner, UnaryOf)),
            (8, Gen.Select(Gen.OneOfConst([.. Ranks.SelectMany(rank => rank)]), inner, inner, BinaryOf)),
            (1, Gen.Select(inner, inner, inner, (test, yes, no) => new Tree(
                $"{test.Within(0)} ? {yes.Text} : {no.Text}", test.Value is null ? null : (test.Value != 0 ? yes : no).Value, -1))));
    }

    private static Tree UnaryOf(char sign, Tree operand) => new(
        $"{sign} {operand.Within(Ranks.Length)}",
        operand.Value is long x
            ? Wrapped(sign switch { '-' => -(BigInteger)x, '~' => -1 - (BigInteger)x, '!' => Bit(x == 0), _ => x })
            : null);

    private static Tree BinaryOf(string sign, Tree left, Tree right)
    {
        int rank = Array.FindIndex(Ranks, signs => signs.Contains(sign));
        long? value = (sign, left.Value, right.Value) switch
        {
            (_, null, _) => null,
            ("&&", 0, _) => 0,
            ("||", not 0, _) => 1,
            (_, _, null) or ("/" or "%", _, 0) or ("<<" or ">>", _, < 0) => null,
            (_, long x, long y) => Wrapped(Apply(sign, x, y)),
        };
        return new Tree($"{left.Within(rank)} {sign} {right.Within(rank + 1)}", value, rank);
    }

    private static BigInteger Apply(string sign, BigInteger x, BigInteger y) => sign switch
    {
        "||" or "&&" => Bit(y != 0),
        "|" => x | y,
        "^" => x ^ y,
        "&" => x & y,
        "==" => Bit(x == y),
        "!=" => Bit(x != y),
        "<" => Bit(x < y),
        "<=" => Bit(x <= y),
        ">" => Bit(x > y),
        ">=" => Bit(x >= y),
        "<<" => x << (int)BigInteger.Min(y, 100),
        ">>" => x >> (int)BigInteger.Min(y, 100),
        "+" => x + y,
        "-" => x - y,
        "*" => x * y,
        "/" => x / y,
        _ => x % y,
    };

    private static BigInteger Bit(bool isTrue) => isTrue ? 1 : 0;

    private static long Wrapped(BigInteger value) => (long)(ulong)(value & ulong.MaxValue);

    private long Evaluate(string text) => ConditionParser.ParseWhole(text, program.Names).Evaluate(context);

    /// <summary>The value is null where C leaves it undefined and xf8 reports a fault.</summary>
    private sealed record Tree(string Text, long? Value, int Rank = int.MaxValue)
    {
        public string Within(int rank) => Rank < rank ? $"({Text})" : Text;
    }
}
