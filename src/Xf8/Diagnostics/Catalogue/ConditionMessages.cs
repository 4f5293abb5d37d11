using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults in conditions, and in the comments that hold them.</summary>
internal static class ConditionMessages
{
    public static Message Unexpected(string wanted, string found) => Bad(
        $"{wanted} should come here, not {(found.Length == 0 ? "the end" : Quoted(found))}{Typography(found)}",
        found switch
        {
            "=" => "== compares",
            "\"" => "a character stands in single quotes",
            _ => null,
        });

    public static Message BadNumber(string word) =>
        Bad($"{Quoted(word)} is not a number of 64 bits", "numbers are decimal, or start with 0x or 0b");

    public static Message UnknownName(string name, string? nearest, bool isElsewhere) => isElsewhere
        ? Bad($"the local name {Quoted(name)} is not in scope here")
        : Bad($"{Quoted(name)} is neither a symbol of the program nor a part of the machine",
            name switch
            {
                "screen" or "serial" => $"{name} == \"...\" is a whole condition of a test, parted from the others by a comma",
                "any" => "any stands alone after the = of a test's input",
                _ => DidYouMean(nearest) ?? (name is ['$', _, ..] ? "a hexadecimal number starts with 0x" : null),
            });

    public static Message NotIndexed(string word) => Bad($"{Quoted(word)} takes no index", "r, mem, port and pixel do, in lower case");

    public static Message NotStorable(string text, bool isSymbol) => Bad(
        $"{Quoted(text)} is not a register, a flag, a byte, a port or a pixel",
        isSymbol ? $"for what it numbers, write r[{text}], mem[{text}] or port[{text}]" : null);

    public static Message NotOneCharacter() => Bad("single quotes hold one character, with a code up to 255");

    public static Message Unclosed(char quote) => Bad($"this {quote} has no partner");

    public static Message UnknownEscape() => Bad("this is no escape", @"write \\ for a backslash, \n, \r, \t, or \x and two digits");

    public static Message TooLong(int most) => Bad($"this is longer than {Count(most, "character")}");

    public static Message TooComplex(int most) => Bad($"a condition may have {Count(most, "term")} at most");

    public static Message OldOutsideTest() => Bad("old() stands only after the -> of a test");

    public static Message NoScreen() => Bad("only the Channel F has pixels");

    public static Message NoSuchElement(string text, string what, long index, int last) =>
        Bad($"{Quoted(text)} asks for {what} {Decimal(index)}, and they run from 0 to {Decimal(last)}");

    public static Message DoesNotFit(string target, long value, int most) =>
        Bad($"{Quoted(target)} holds 0 to {Decimal(most)}, so {Decimal(value)} does not fit");

    public static Message DivisionByZero(string text) => Bad($"{Quoted(text)} divides by 0");

    public static Message NegativeShift(long count) => Bad($"a shift by {Decimal(count)} has no meaning");

    public static Message UnknownAnnotation(string word, string? nearest) =>
        Bad($"'xf8:' is followed by test, assert, log or ignore, not by {(word.Length == 0 ? "this" : Quoted(word))}",
            DidYouMean(nearest));

    public static Message TooManyAnnotations(int most) =>
        Bad($"a program may have {Decimal(most)} tests, assertions and logs at most, counting each expansion of a macro");

    public static Message NoContinuation(string ending) =>
        Bad($"this ends in '{ending}', but no comment line follows to go on with it");

    public static Message NoInstruction(string word) =>
        Bad($"this {word} would never act, since no instruction is on its line or comes next");

    public static Message FalseAssertion(string text, IEnumerable<string> values) =>
        new(Code.FalseAssertion, $"the assertion {Quoted(text)} is false{Values(values)}");

    public static string Values(IEnumerable<string> values)
    {
        string list = string.Join(", ", values);
        return list.Length == 0 ? "" : $": {list}";
    }

    public static string ValueOf(string text, long? value) => value switch
    {
        null => $"{text} has no value",
        > 9 => $"{text} is {Decimal(value.Value)} (0x{value:X2})",
        _ => $"{text} is {Decimal(value.Value)}",
    };

    public static Message Bad(string text, string? hint = null) => new(Code.BadCondition, text, hint);
}
