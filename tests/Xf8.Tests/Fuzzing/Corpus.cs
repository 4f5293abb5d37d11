using System.Text;
using System.Text.RegularExpressions;

namespace Xf8.Tests.Fuzzing;

/// <summary>The seeds of one kind of input, and the words that its mutations draw on.</summary>
internal sealed class Corpus
{
    private const string CommonOperators = "+ - * / % & | ^ ~ ! < > = ( ) [ ] { } , . : ; ? # $ @ \\ ' \"";

    public Corpus(IEnumerable<string> seeds, string words = "")
    {
        Seeds = [.. seeds];
        Words =
        [
            .. Seeds.SelectMany(seed => Mutator.Token.Matches(seed)).Select(token => token.Value).Concat(words.Split(' '))
                .Where(word => word.Trim() != "").Distinct(),
        ];
        Directives = [.. Found(@"^\S*[ \t]+(\S+)"), .. words.Split(' ')];
        Functions = ["", .. Found(@"(\w+)\(")];
    }

    public string[] Seeds { get; }

    public string[] Words { get; }

    public string[] Directives { get; }

    public string[] Functions { get; }

    public string[] Operators { get; private init; } = CommonOperators.Split(' ');

    /// <summary>The ways to write a number, with N for its hexadecimal digits.</summary>
    public string[] HexForms { get; private init; } = ["N", "N", "0xN", "$N", "NK", "0-N"];

    /// <summary>A dialect's cases, less their comments. Faultless ones count more, since they get past the assembler.</summary>
    public static Corpus Of(string dialect) => dialect switch
    {
        "x8" => Sources(["x8", "check"], ".ms", "0N ^HN -0N", "^D ^O ^B ^H ^L ^M", ".EJECT CPU PROCESSOR"),
        "extend" => Sources(["extend"], ".ms", "0N 0xN -0xN", "<< >> == != <= >= ^D ^L ^M", ".PRINT .EXTEND .ONCE"),
        "dasm" => Sources(["dasm", "check"], ".asm", "$N -$N", "<< >> == != <= >= && ||", "incdir ifdef trace parts {0} {1} .. ..."),
        "fairchild" => Sources(["fairchild"], ".asm", "H'N' -H'N' $N", "**", "MACRO MEND LIST ENTRY"),
        _ => Sources(["as"], ".asm", "0Nh H'N' -0Nh", "<< >> >< <> == != <= >= && || !! ~~",
            "dq message select DATE MOMFILE MOMLINE MOMPASS \"\\{1}\""),
    };

    public static string Read(string path) => File.ReadAllText(Repository.PathOf(path), Encoding.Latin1);

    public string Statement(Mutator mutator) => $"{(mutator.OneIn(2) ? mutator.Word() : "")}\t{mutator.Pick(Directives)}\t"
        + string.Join(',', Enumerable.Range(0, mutator.Pick(0, 1, 1, 1, 2, 3)).Select(_ => mutator.Expression(mutator.Below(3))));

    private static Corpus Sources(string[] folders, string extension, string hexForms, string operators, string words) => new(
        folders.SelectMany(folder => Repository.Files($"tests/cases/{folder}", extension))
            .Concat(folders.Length > 1 ? Repository.Files("examples", extension) : [])
            .Select(Read)
            .SelectMany(text => Enumerable.Repeat(text, Regex.IsMatch(text, "[;*]! |somewhere") ? 1 : 3))
            .Select(text => Regex.Replace(text, @"^(;|\*\*).*\n|[ \t]+;[! ].*", "", RegexOptions.Multiline)),
        words)
    {
        HexForms = hexForms.Split(' '),
        Operators = $"{CommonOperators} + - * / {operators}".Split(' '),
    };

    private IEnumerable<string> Found(string pattern) =>
        Seeds.SelectMany(seed => Regex.Matches(seed, pattern, RegexOptions.Multiline))
            .Select(match => match.Groups[1].Value).Distinct(StringComparer.OrdinalIgnoreCase);
}
