using CsCheck;
using Xf8.Dialects.X8;

namespace Xf8.Tests.Language;

/// <summary>Builds random trees, prints them with only the brackets that precedence needs, and evaluates them directly.</summary>
public sealed class X8ExpressionProperties
{
    private const int Additive = 1, Multiplicative = 2, Primary = 3;

    private static readonly Gen<Expression> Leaves = Gen.OneOf(
        Gen.UShort.Select(value => new Expression($"0{value:X}", value)),
        Gen.Int[0, 9].Select(value => new Expression($"{value}", value)),
        Gen.UShort.Select(value => new Expression($"^D{value}", value)),
        Gen.UShort.Select(value => new Expression($"^o{Convert.ToString(value, 8)}", value)),
        Gen.Byte.Select(value => new Expression($"^B{value:B}", value)),
        Gen.Char[' ', '~'].Select(character => new Expression($"'{character}'", character)),
        Gen.OneOfConst(
            new Expression("ABOVE", 0x1234), new("below", 0xFEDC), new(".", 0x4000), new("I", 0xD), new("?3", 1), new("?4", 0)));

    [Fact]
    public void ValuesAgreeWithAPlainEvaluator() => Trees(depth: 5).Check(3000, expression =>
    {
        var program = InMemory.X8(
            $"ABOVE .EQU 1234\n .ORG 4000\n .DBYTE {expression.Text}\nBELOW .EQU 0FEDC\n .END",
            new X8Options { Relaxed = true, UserFlags = 1 << 3 });
        Assert.Equal((expression.Text, $"{expression.Value:X4}"), (expression.Text, program.Hex()));

        // The leaf I is the predefined symbol, which has a warning where it stands for a number.
        Assert.All(program.Diagnostics, diagnostic => Assert.Equal("W:PN", diagnostic.Code.Name));
    });

    private static Gen<Expression> Trees(int depth)
    {
        if (depth == 0)
        {
            return Leaves;
        }

        Gen<Expression> below = Trees(depth - 1);
        return Gen.Frequency(
            (1, Leaves),
            (2, Gen.Select(Gen.OneOfConst("-", "+", "^C", "^L", "^M"), below, Unary)),
            (5, Gen.Select(below, Gen.OneOfConst("+", "-", "*", "/", "&", "!"), Gen.OneOfConst("", " "), below, Binary)));
    }

    private static Expression Unary(string sign, Expression inner) => new(sign + inner.Within(Primary), 0xFFFF & sign switch
    {
        "-" => 0x10000 - inner.Value,
        "^C" => 0xFFFF - inner.Value,
        "^L" => inner.Value % 256,
        "^M" => inner.Value / 256,
        _ => inner.Value,
    });

    private static Expression Binary(Expression left, string sign, string blank, Expression right)
    {
        int level = sign is "*" or "/" ? Multiplicative : Additive;
        int value = sign switch
        {
            "+" => left.Value + right.Value,
            "-" => left.Value - right.Value,
            "*" => left.Value * right.Value,
            "/" => right.Value == 0 ? 0 : left.Value / right.Value,
            "&" => left.Value & right.Value,
            _ => left.Value | right.Value,
        };
        return new Expression(left.Within(level) + blank + sign + blank + right.Within(level + 1), value & 0xFFFF, level);
    }

    private sealed record Expression(string Text, int Value, int Level = Primary)
    {
        public string Within(int level) => Level < level ? $"[{Text}]" : Text;
    }
}
