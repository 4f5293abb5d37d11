using System.Globalization;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Projects;
using Xf8.Simulation;

namespace Xf8.Debugging.Conditions;

/// <summary>What the names in a condition mean: the program's symbols as they are seen from a line, and the machine's parts.</summary>
internal sealed record NameScope(SourceIndex Sources, Platform Platform, DebugLine? Line = null);

/// <summary>Reads the language of tests, assertions and breakpoints. Each fault is a <see cref="ConditionException"/>.</summary>
internal sealed class ConditionParser(ConditionScanner scanner, NameScope names)
{
    private const int MostTerms = 500;

    /// <summary>With C's precedence. An operator stands before any that is a prefix of it.</summary>
    private static readonly (string Symbol, BinaryOperator Operator, int Precedence)[] Operators =
    [
        ("||", BinaryOperator.LogicalOr, 1), ("&&", BinaryOperator.LogicalAnd, 2),
        ("|", BinaryOperator.Or, 3), ("^", BinaryOperator.Xor, 4), ("&", BinaryOperator.And, 5),
        ("==", BinaryOperator.Equal, 6), ("!=", BinaryOperator.NotEqual, 6),
        ("<<", BinaryOperator.ShiftLeft, 8), (">>", BinaryOperator.ShiftRight, 8),
        ("<=", BinaryOperator.LessOrEqual, 7), (">=", BinaryOperator.GreaterOrEqual, 7),
        ("<", BinaryOperator.Less, 7), (">", BinaryOperator.Greater, 7),
        ("+", BinaryOperator.Add, 9), ("-", BinaryOperator.Subtract, 9),
        ("*", BinaryOperator.Multiply, 10), ("/", BinaryOperator.Divide, 10), ("%", BinaryOperator.Remainder, 10),
    ];

    private int terms;

    /// <summary>Where old(x) is allowed, the list to which each x is added. Set it to null again where it is not.</summary>
    public List<Expression>? OldOperands { get; set; }

    /// <summary>Reads a text that is one condition and no more.</summary>
    public static Expression ParseWhole(string text, NameScope names)
    {
        var scanner = new ConditionScanner(text);
        Expression expression = new ConditionParser(scanner, names).Parse();
        scanner.ExpectEnd();
        return expression;
    }

    /// <summary>Reads as far as the condition goes. It stops at a comma, an equals sign, two dots or an arrow.</summary>
    public Expression Parse()
    {
        // The count bounds the depth of the tree, which evaluation walks by recursion.
        terms = 0;
        return ParseChoice();
    }

    /// <summary>Reads a part of the machine.</summary>
    public Storable ParseStorable()
    {
        terms = 0;
        Expression target = ParseUnary();
        return target as Storable
            ?? throw scanner.FaultSince(target.Start, ConditionMessages.NotStorable(target.Text, target is Constant));
    }

    /// <summary>Such a word wins over a symbol.</summary>
    /// <summary>For completion. The numbered registers are left out.</summary>
    public static IEnumerable<string> Words =>
        "a w is dc dc1 p pc h k q carry zero positive overflow clocks r mem port pixel old any".Split(' ');

    public static bool NamesMachinePart(string word) => MachinePart(word) is not null;

    private static Expression? MachinePart(string word) => word switch
    {
        "a" => new NamedRegister(CpuRegister.A),
        "w" => new NamedRegister(CpuRegister.W),
        "is" => new NamedRegister(CpuRegister.Is),
        "dc" => new NamedRegister(CpuRegister.Dc),
        "dc1" => new NamedRegister(CpuRegister.Dc1),
        "p" => new NamedRegister(CpuRegister.P),
        "pc" => new NamedRegister(CpuRegister.Pc),
        "h" => new RegisterPair(RegisterFile.H),
        "k" => new RegisterPair(RegisterFile.K),
        "q" => new RegisterPair(RegisterFile.Q),
        "carry" => new Flag(Alu.Carry),
        "zero" => new Flag(Alu.Zero),
        "positive" => new Flag(Alu.Sign),
        "overflow" => new Flag(Alu.Overflow),
        "clocks" => new ClockCount(),
        ['r', >= '0' and <= '9'] or ['r', >= '1' and <= '5', >= '0' and <= '9'] or ['r', '6', >= '0' and <= '3'] =>
            new Element(Space.Scratchpad, new Constant(int.Parse(word.AsSpan(1), CultureInfo.InvariantCulture))),
        _ => null,
    };

    private static long? NumberOf(string word)
    {
        (string digits, NumberStyles style) = word switch
        {
            ['0', 'x' or 'X', ..] => (word[2..], NumberStyles.AllowHexSpecifier),
            ['0', 'b' or 'B', ..] => (word[2..], NumberStyles.AllowBinarySpecifier),
            _ => (word, NumberStyles.None),
        };
        return ulong.TryParse(digits, style, CultureInfo.InvariantCulture, out ulong number) ? (long)number : null;
    }

    private Expression Spanning(int start, Expression expression) =>
        expression with { Start = start, Text = scanner.Text[start..scanner.End] };

    private Expression ParseChoice()
    {
        Expression test = ParseBinary(lowest: 1);
        if (!scanner.Accept("?"))
        {
            return test;
        }

        Expression ifTrue = ParseChoice();
        scanner.Expect(":");
        return Spanning(test.Start, new Choice(test, ifTrue, ParseChoice()));
    }

    private Expression ParseBinary(int lowest)
    {
        Expression left = ParseUnary();
        while (true)
        {
            (string? symbol, BinaryOperator kind, int precedence) = Array.Find(Operators, entry => scanner.IsAt(entry.Symbol));
            if (precedence < lowest || scanner.IsAt("->"))
            {
                return left;
            }

            scanner.Expect(symbol);
            left = Spanning(left.Start, new Binary(kind, left, ParseBinary(precedence + 1)));
        }
    }

    private Expression ParseUnary()
    {
        int start = scanner.Position;
        terms++;
        if (terms > MostTerms)
        {
            throw new ConditionException(ConditionMessages.TooComplex(MostTerms), start, 1);
        }

        char sign = scanner.Current;
        if (sign is '-' or '+' or '~' or '!' && !scanner.IsAt("->"))
        {
            scanner.MoveTo(start + 1);
            return Spanning(start, new Unary(sign, ParseUnary()));
        }

        Expression primary = Spanning(start, ParsePrimary());
        if (primary is Element { HasConstantIndex: true } element)
        {
            // An index that is out of range is better reported now than when it is first used.
            element.ConstantIndex();
        }

        return primary;
    }

    private Expression ParsePrimary()
    {
        int start = scanner.Position;
        if (scanner.Accept("("))
        {
            return ParseUpTo(")");
        }

        if (scanner.Current == '\'')
        {
            string text = scanner.TakeQuoted();
            return text is [<= '\xFF'] ? new Constant(text[0]) : throw scanner.FaultSince(start, ConditionMessages.NotOneCharacter());
        }

        string word = scanner.NextWord.Length > 0 ? scanner.TakeWord() : throw scanner.Unexpected("a value");
        if (char.IsAsciiDigit(word[0]) && word[^1] != '$')
        {
            return new Constant(NumberOf(word) ?? throw scanner.FaultSince(start, ConditionMessages.BadNumber(word)));
        }

        return (word, scanner.Current) switch
        {
            ("r", '[') => ParseElement(Space.Scratchpad),
            ("mem", '[') => ParseElement(Space.Memory),
            ("port", '[') => ParseElement(Space.Port),
            ("pixel", '[') when names.Platform is ChannelFPlatform => ParseElement(Space.Pixel),
            ("pixel", '[') => throw scanner.FaultSince(start, ConditionMessages.NoScreen()),
            ("old", '(') => ParseOld(start),
            ("sym", '(') => ParseSym(),
            (_, '[') => throw scanner.FaultSince(start, ConditionMessages.NotIndexed(word)),
            _ => MachinePart(word) ?? Symbol(word, start),
        };
    }

    private Expression ParseUpTo(string closing)
    {
        Expression inner = ParseChoice();
        scanner.Expect(closing);
        return inner;
    }

    private Element ParseElement(Space space)
    {
        scanner.Expect("[");
        return space == Space.Pixel ? new Element(space, ParseUpTo(","), ParseUpTo("]")) : new Element(space, ParseUpTo("]"));
    }

    private OldValue ParseOld(int start)
    {
        List<Expression> operands = OldOperands ?? throw scanner.FaultSince(start, ConditionMessages.OldOutsideTest());
        scanner.Expect("(");

        // An inner old(x) is added first, so the list can be evaluated in its order.
        operands.Add(ParseUpTo(")"));
        return new OldValue(operands.Count - 1);
    }

    /// <summary>The name may hold any character that some dialect allows.</summary>
    private Constant ParseSym()
    {
        scanner.Expect("(");
        int start = scanner.Position;
        int end = scanner.Text.IndexOf(')', start);
        string name = end > start ? scanner.Text[start..end].TrimEnd() : throw scanner.Unexpected("a name and ')'");
        scanner.MoveTo(start + name.Length);
        Constant value = Symbol(name, start);
        scanner.Expect(")");
        return value;
    }

    private Constant Symbol(string name, int start)
    {
        long? value = names.Sources.ValueOf(name, names.Line);
        if (value is not null)
        {
            return new Constant(value.Value);
        }

        string lowerCase = name.TrimStart('$').ToLowerInvariant();
        string? nearest = MachinePart(lowerCase) is not null ? lowerCase : names.Sources.Nearest(name);
        nearest ??= new SpellChecker(["carry", "zero", "positive", "overflow", "clocks"]).Nearest(name);
        bool isElsewhere = names.Sources.Program?.Symbols.Any(symbol => symbol.IsLocal && symbol.Name == name) == true;
        throw scanner.FaultSince(start, ConditionMessages.UnknownName(name, nearest, isElsewhere));
    }
}
