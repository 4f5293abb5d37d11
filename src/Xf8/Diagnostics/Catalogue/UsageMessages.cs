using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults in a command line or a settings file.</summary>
internal static class UsageMessages
{
    public static Message NoInput(string command = "xf8") =>
        Usage($"no source file is named; '{command} --help' shows how to use {command}");

    public static Message WordIsSource(string word, string source) => new(
        Code.CommandWord,
        $"{Quoted(word)} is taken for the source {Quoted(source)}; 'xf8 --{word}' is always the command");

    public static Message UnknownTopic(string word, string? nearest) => new(
        Code.HelpTopic,
        $"{Quoted(word)} is no command, instruction or message code; {DidYouMean(nearest) ?? "'xf8 help help' shows what has help"}");

    public static Message OneInput(string command, int given) =>
        Usage($"{command} takes one input file, and {(given == 0 ? "none is" : $"{Decimal(given)} are")} named; "
            + $"'{command} --help' shows how to use it");

    public static Message NoOutput() => Usage("no output file is named; give -o FILE, or -o - for standard output");

    public static Message NoFormat(string file, string formats) =>
        Usage($"the name {Quoted(file)} shows no format; give -f with {formats}");

    public static Message OriginOfRecords(string file, string format) =>
        Usage($"--org is for raw input, but '{file}' is in the format {format}, which has its own addresses; "
            + "--from bin reads it as raw");

    public static Message EntryOutside(int address) =>
        Usage($"the entry {Address(address)} is outside the image; a raw image may need --org");

    public static Message SecondSource(string word) =>
        Usage($"{Quoted(word)} is neither the one source nor a flag; a flag's value follows it with no space, as in -ogame.bin");

    public static Message DialectUnclear(IReadOnlyList<string> dialects) => new(
        Code.UnclearDialect,
        "the text does not show its dialect, and the bytes depend on it; give "
            + OneOf([.. dialects.Select(name => $"--dialect {name}")]),
        "a PROCESSOR line marks a source for dasm, a CPU line one for AS, and the extension .ms one for X8");

    public static Message TooLargeToTry(int limit) => new(
        Code.UnclearDialect,
        $"the text does not name its dialect, and passes the limit of {limit >> 20} MiB for trying each; give --dialect");

    public static Message DialectsUntried(string dialect) => new(
        Code.UntriedDialects,
        $"the text does not name its dialect, and takes too long to try in each; it was read as with --dialect {dialect}, which fits",
        "give --dialect, or add a PROCESSOR or CPU line");

    public static string DialectAssumed(string? hint, string dialect) =>
        (hint is null ? "" : hint + "; ")
        + $"the text fits no dialect, and was read as with --dialect {dialect}, which fits best";

    public static Message UnknownOption(string option, string? nearest) =>
        Usage($"unknown option {Quoted(option)}; {DidYouMean(nearest) ?? "--help lists the options"}");

    public static Message ValueMissing(string option, string expected) => Usage($"{option} needs a value: {expected}");

    public static Message BadValue(string setting, string value, string expected) =>
        Usage($"{setting} takes {expected}, not {Quoted(value)}");

    public static Message TwoFormats(string first, string second) =>
        Usage($"both {first} and {second} are chosen as the output format; choose one");

    public static Message UnknownKey(string key, string? nearest) =>
        Usage($"unknown key {Quoted(key)}{(nearest is null ? "" : $"; {DidYouMean(nearest)}")}");

    public static Message BadJson() => Usage("this is not a valid JSON object; settings look like { \"radix\": 10, \"octal\": true }");

    public static Message BadOs8Line(string problem) => Usage($"{problem}; the form is BIN,LIST<IN1,IN2/B");

    public static Message UnknownDevice(string device) =>
        Usage($"{Quoted(device + ":")} is not a device; give it a folder in xf8.json, "
            + $"as in {{ \"devices\": {{ \"{device}\": \"tapes\" }} }}");

    public static Message Usage(string text) => new(Code.CommandLine, text);
}
