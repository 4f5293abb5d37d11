using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Forms;
using Xf8.Dialects;
using Xf8.Images;
using Xf8.Listings;

namespace Xf8.Projects.Settings;

/// <summary>The settings of an assembly, and the groups that help shows them in.</summary>
internal static class CommonSettings
{
    public const string FormatNames = "formulator, fairbug, bnpf, hex, srec, bin or chf";
    public const string InputFormatNames = "formulator, fairbug, bnpf, hex, srec, bin, chf or zip";

    public static readonly Switch Help = new("help", "show this help") { Alias = "-h", Key = KeyKind.None };
    public static readonly Switch Version = new("version", "show the version") { Key = KeyKind.None };

    /// <summary>Only a key: on a command line, the sources are the words that are no options.</summary>
    public static readonly Setting<string> Sources =
        PathSetting("sources", "the files that make the program, in order", KeyKind.Project, repeats: true);

    public static readonly Setting<string> Output =
        PathSetting("output", "the object file; - is standard output", KeyKind.Program, alias: "-o");
    public static readonly Setting<string> Listing = PathSetting("listing", "write a listing", KeyKind.None, alias: "-l");
    public static readonly Setting<string> Map = PathSetting("map", "write the used and free ranges, and the symbols", KeyKind.None);
    public static readonly Setting<string> Depfile =
        PathSetting("depfile", "write a make rule that lists every file read", KeyKind.None);
    public static readonly Switch KeepOutput = new("keep-output", "write the output even after errors");

    public static readonly Setting<ImageFormat> Format =
        new("format", "FORMAT", FormatNames, FormatNames, Parsers.Format)
        {
            Alias = "-f",
            Syntax = new() { Words = "formulator fairbug bnpf hex srec bin chf" },
        };
    public static readonly Switch Bnpf = new("bnpf", "punch a BNPF tape") { Slash = 'B' };
    public static readonly Switch FairBug = new("fairbug", "punch a FAIR-BUG tape") { Slash = 'F' };
    public static readonly Switch OrgLeader = new("org-leader", "punch leader between the sections of a tape") { Slash = 'L' };
    public static readonly Switch MarkParity = new("mark-parity", "set bit 7 in tapes and listings, as in 1976");

    public static readonly Setting<Language> Dialect =
        new("dialect", "NAME", "x8, dasm, fairchild or as; otherwise the text shows it", "x8, dasm, fairchild or as", Parsers.Dialect)
        {
            Syntax = new() { Words = "x8 dasm fairchild as" },
        };
    public static readonly Setting<Definition> Define =
        new("define", "NAME[=VALUE]", "define a symbol, as 1 if there is no value", "NAME or NAME=VALUE", Parsers.Definition)
        {
            Alias = "-D",
            Repeats = true,
            Key = KeyKind.Project,
            Syntax = new() { Pattern = @"[A-Za-z0-9_.@]+(=[^\x00-\x1F\x7F-\x9F]+)?" },
        };
    public static readonly Setting<string> IncludeFolder =
        new("include-dir", "DIR", "search here for included files", "a folder", Parsers.Text)
        {
            Alias = "-I",
            Repeats = true,
            Key = KeyKind.Project,
            IsPath = true,
        };
    public static readonly Setting<int> Flag =
        new("flag", "N", "/0 to /9: set user flag N, for the ? operator", "a digit from 0 to 9", Parsers.Count(0, 9))
        {
            Repeats = true,
            Syntax = new() { Pattern = "0*[0-9]", Numbers = (0, 9) },
        };
    public static readonly Switch Relaxed = new("relaxed", "lift X8's limits on line and name length; in AS, RELAXED ON");
    public static readonly Setting<int> Radix =
        new("radix", "N", "the radix at the start: 2, 8, 10 or 16 (16)", "2, 8, 10 or 16", Parsers.Radix)
        {
            Syntax = new() { Words = "2 8 10 16" },
        };
    public static readonly Setting<char> LabelDelimiter = new(
        "label-delimiter", "CHAR", "the character that may end a label (,)",
        "one ASCII punctuation mark other than ';'", Parsers.Delimiter)
    {
        Syntax = new() { Pattern = @"[!-/:<-@\[-`{-~]" },
    };
    public static readonly Switch EightBitCharacters = new("eight-bit-characters", "set bit 7 in character constants and strings");
    public static readonly Switch LocalTable = new("local-table", "report too many local symbols as E:LT") { Slash = 'K' };

    public static readonly Switch Cycles = new("cycles", "add the clocks of each instruction, taken/not taken");
    public static readonly Switch NoHeadings = new("no-headings", "no headings and no pages") { Slash = 'H' };
    public static readonly Switch ListSkipped = new("list-skipped", "list conditionals and the lines they skip") { Slash = 'J' };
    public static readonly Switch SymbolsOnly = new("symbols-only", "list only the symbol table") { Slash = 'N' };
    public static readonly Switch Octal = new("octal", "list addresses and bytes in octal") { Slash = 'O' };
    public static readonly Switch ListPseudoOps = new("list-pseudo-ops", "list conditionals, .LIST, .PAGE and .TITLE") { Slash = 'P' };
    public static readonly Switch NoSymbols = new("no-symbols", "leave out the symbol table") { Slash = 'S' };
    public static readonly Switch NoFormFeeds = new("no-form-feeds", "part pages with three empty lines") { Slash = 'T' };
    public static readonly Switch FirstFormFeed = new("first-form-feed", "put a form feed before the first page too");
    public static readonly Setting<int> PageLines =
        Count("page-lines", "lines on a page (60)", ListingOptions.FewestPageLines, "0*([5-9]|[1-9][0-9]{1,9})");
    public static readonly Setting<int> Columns =
        Count("columns", "characters on a line (72)", ListingOptions.FewestColumns, "0*([3-9][0-9]|[1-9][0-9]{2,9})");

    public static readonly Setting<MessageForm> Messages =
        new("messages", "FORM", "gnu, classic or json", "gnu, classic or json", Parsers.Form)
        {
            Syntax = new() { Words = "gnu classic json" },
        };
    public static readonly Setting<int> MaxMessages =
        Count("max-messages", "stop the gnu form after N; 0 is never (100)", 0, "0*[0-9]{1,10}");
    public static readonly Switch Quiet = new("quiet", "print only fatal messages; the listing has all") { Slash = 'E' };
    public static readonly Switch NoWarnings = new("no-warnings", "give no warnings") { Slash = 'W', Alias = "-w" };
    public static readonly Setting<Code> NoWarn =
        new("no-warn", "CODE", "silence one warning, such as W:EF", "the code of a warning, such as W:EF", Parsers.Warning)
        {
            Repeats = true,
        };
    public static readonly Switch WarningsAsErrors = new("warnings-as-errors", "make warnings errors") { Alias = "-Werror" };
    public static readonly Switch Strict = new("strict", "let -Werror count the newer warnings too");

    public static readonly Setting<string> SourceExtension = Extension("source-extension", "the default for sources (ms)");
    public static readonly Setting<string> ObjectExtension = Extension("object-extension", "the default for tapes (mb)");
    public static readonly Setting<string> ListingExtension =
        Extension("listing-extension", "the default for listings under os8 (ls)");
    public static readonly Setting<string> Invert =
        new("invert", "LETTERS", "these slash options are on unless typed", "letters out of BEFHJKLNOPSTW", Parsers.SlashLetters)
        {
            Repeats = true,
            Syntax = new() { Pattern = "[BEFHJKLNOPSTWbefhjklnopstw/, ]*" },
        };

    /// <summary>Only asm has these: os8 names its outputs on its own line, and always writes them.</summary>
    public static SettingGroup Files => new("Files", [Output, Listing, Map, Depfile, KeepOutput]);

    public static SettingGroup Object => new("Object", [Format, Bnpf, FairBug, OrgLeader, MarkParity]);
    public static SettingGroup Source =>
        new("Source", [Dialect, Define, IncludeFolder, Flag, Relaxed, Radix, LabelDelimiter, EightBitCharacters, LocalTable]);
    public static SettingGroup MessageGroup =>
        new("Messages", [Messages, MaxMessages, Quiet, NoWarnings, NoWarn, WarningsAsErrors, Strict]);
    public static SettingGroup About => new("Other", [Help, Version]);

    public static SettingGroup[] SharedGroups =>
    [
        Object,
        Source,
        new("Listing",
        [
            Cycles, NoHeadings, ListSkipped, SymbolsOnly, Octal, ListPseudoOps, NoSymbols,
            NoFormFeeds, FirstFormFeed, PageLines, Columns,
        ]),
        MessageGroup,
        new("Other", [SourceExtension, ObjectExtension, ListingExtension, Invert, Help, Version]),
    ];

    /// <summary>Those that xf8 asm takes.</summary>
    public static SettingGroup[] Groups => [Files, ImageSettings.Rom, .. SharedGroups];

    public static IEnumerable<Setting> All => SharedGroups.Append(Files).Append(ImageSettings.Rom).SelectMany(group => group.Settings);

    public static Switch? BySlash(char letter) =>
        All.OfType<Switch>().FirstOrDefault(setting => setting.Slash == char.ToUpperInvariant(letter));

    public static Setting<string> PathSetting(string name, string help, KeyKind key, string? alias = null, bool repeats = false) =>
        new(name, "FILE", help, "a file name", Parsers.Text) { Key = key, Alias = alias, Repeats = repeats, IsPath = true };

    private static Setting<int> Count(string name, string help, int least, string pattern) =>
        new(name, "N", help, $"a whole number, {least} or more", Parsers.Count(least, int.MaxValue))
        {
            Syntax = new() { Pattern = pattern, Numbers = (least, int.MaxValue) },
        };

    private static Setting<string> Extension(string name, string help) =>
        new(name, "EXT", help, "an extension of letters and digits", Parsers.Extension)
        {
            Syntax = new() { Pattern = @"\.?[^\x00-/:-@\[-`{-\x7F]+", Numbers = (0, int.MaxValue) },
        };
}
