using Xf8.Text;
using static Xf8.Diagnostics.Catalogue.ConditionMessages;
using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Mistakes in tests, and why a test fails.</summary>
internal static class TestMessages
{
    public const string WasHere = "it was at this instruction";

    private const string Form = "as in: xf8: test small: r0=3, r1=4 -> a == 12";

    public static Message NoName() => Bad("a test starts with its name and a colon", Form);

    public static Message BadSeconds(string word, int most) =>
        Bad($"'runs' takes a number of seconds above 0 and up to {Decimal(most)}, such as 2.5, not {Quoted(word)}");

    public static Message UnknownRoutine(string name, string? nearest) =>
        Bad($"the program has no routine {Quoted(name)}", DidYouMean(nearest));

    public static Message NoRoutine(string name) => Bad($"no instruction stands at {Quoted(name)}, so it cannot be called");

    public static Message NoLabelBelow(bool isData) => Bad(
        $"a test calls the next label below it, and {(isData ? "that is the label of data" : "there is none")}",
        "name the routine: test NAME calls LABEL: ...");

    public static Message ComparisonAsGiven() => Bad("before the ->, a single = gives a value", Form);

    public static Message EmptyRange(long low, long high) => Bad($"no value lies from {Decimal(low)} up to {Decimal(high)}");

    public static Message NotConstant(string text) => Bad($"{Quoted(text)} depends on the machine, and here a constant is needed");

    public static Message RangeInOneCase(string target) => Bad($"one case has one value for {Quoted(target)}, not a range");

    public static Message ComparedTwice(string word) => Bad($"a test compares '{word}' only once");

    public static Message NotNamedAsPng(string name) => Bad($"the name of a picture ends in .png, and {Quoted(name)} does not");

    public static Message NoSerialLine() =>
        Bad("this needs a serial terminal, and the machine has none", "give --serial PORT, or \"serial\" in xf8.json");

    public static Message UnknownTest(string name, string? nearest, IReadOnlyList<string> names) => UsageMessages.Usage(
        $"the program has no test {Quoted(name)}"
            + (nearest is not null ? $"; {DidYouMean(nearest)}"
                : names.Count is > 0 and <= 5 ? $"; choose {OneOf([.. names.Select(Quoted)])}"
                : ""));

    public static Message BadGiven(Message fault) => UsageMessages.Usage($"in --given, {fault.Text}") with { Hint = fault.Hint };

    public static Message NoTests(bool isImage) =>
        Failed(isImage ? "an image holds no tests; they stand in its source" : "the program has no tests",
            $"a test is a comment, {Form}");

    public static Message NoMatch(IEnumerable<string> filters, int count) =>
        Failed($"the program has {Count(count, "test")}, but none with {OneOf([.. filters.Select(Quoted)])} in its name");

    public static Message FalseCondition(string text, IEnumerable<string> values) =>
        Failed($"{Quoted(text)} is false{Values(values)}");

    public static Message OutOfTime(long limit, int address) => Failed(
        $"the routine has not returned at the limit of {Count(limit, "clock")}; it is at {Address(address)}",
        "--max-clocks sets another limit");

    public static Message Halts(int address) => Failed($"the routine never returns: it stays at {Address(address)} for ever");

    public static Message WrongSerial(string sent, string expected)
    {
        const int Context = 20;
        int same = sent.AsSpan().CommonPrefixLength(expected);
        int from = Math.Max(sent.Length, expected.Length) > 4 * Context ? Math.Max(same - Context, 0) : 0;
        return Failed($"the program sent {Excerpt(sent)}, not {Excerpt(expected)}; they differ from byte {Decimal(same + 1)} on");

        string Excerpt(string text) =>
            $"{(from > 0 ? "..." : "")}\"{string.Concat(text.Skip(from).Take(4 * Context).Select(Escaped))}\""
                + (text.Length > from + (4 * Context) ? "..." : "");
    }

    public static Message WrongPicture(string path, int count, int x, int y) => Failed(
        $"the screen differs from {Named(path)} in {Count(count, "pixel")}, the first at pixel[{Decimal(x)},{Decimal(y)}]",
        "if the screen is right, --update rewrites the picture");

    public static Message NoPicture(string path) => Failed($"there is no picture {Named(path)}", "--update makes it from the screen");

    public static Message BadPicture(string path, string cause) => CannotRead(path, cause) with { Hint = RemoveFirst };

    public static Message WrongSize(string path, int width, int height, int screenWidth, int screenHeight) => Failed(
        $"{Named(path)} is {Decimal(width)} by {Decimal(height)} pixels, "
            + $"and the screen is {Decimal(screenWidth)} by {Decimal(screenHeight)} or a whole multiple of that",
        RemoveFirst);

    public static Message CannotRead(string path, string? cause) => Failed($"cannot read {Named(path)}: {cause ?? "no such file"}");

    private static string RemoveFirst => "--update replaces only a picture of the screen; remove the file to have a new one made";

    private static string Named(string path) => $"'{DisplayText.Safe(path)}'";

    private static string Escaped(char character) => character switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        '"' or '\\' => $@"\{character}",
        >= ' ' and <= '~' => $"{character}",
        _ => $@"\x{(int)character:X2}",
    };

    private static Message Failed(string text, string? hint = null) => new(Code.TestFailed, text, hint);
}
