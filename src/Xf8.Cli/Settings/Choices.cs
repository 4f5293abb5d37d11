using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;
using Xf8.Dialects.X8;
using Xf8.Images;
using Xf8.Listings;

namespace Xf8.Cli.Settings;

/// <summary>Turns settings into the options that the library takes.</summary>
internal static class Choices
{
    public static string SourceExtension(this SettingValues settings) => settings.Get(Known.SourceExtension, "ms");

    public static string ObjectExtension(this SettingValues settings) => settings.Get(Known.ObjectExtension, "mb");

    public static string ListingExtension(this SettingValues settings) => settings.Get(Known.ListingExtension, "ls");

    public static Language? Language(this SettingValues settings) => settings.Last(Known.Dialect);

    public static X8Options ForX8(this SettingValues settings)
    {
        var standard = new X8Options();
        return new X8Options
        {
            Radix = settings.Get(Known.Radix, standard.Radix),
            LabelDelimiter = settings.Get(Known.LabelDelimiter, standard.LabelDelimiter),
            EightBitCharacters = settings.IsOn(Known.EightBitCharacters),
            Relaxed = settings.IsOn(Known.Relaxed),
            UserFlags = settings.All(Known.Flag).Aggregate(0, (flags, flag) => flags | (1 << flag)),
        };
    }

    public static AssemblyOptions ForAssembly(this SettingValues settings, bool keepLines)
    {
        // As with gcc, the last definition of a name wins.
        List<Definition> definitions = settings.All(Known.Define);
        return new AssemblyOptions
        {
            Definitions = definitions.FindAll(one => ReferenceEquals(one, definitions.FindLast(other => other.Name == one.Name))),
            IncludeFolders = settings.All(Known.IncludeFolder),
            KeepLines = keepLines,
            SeparateLocalTable = settings.IsOn(Known.LocalTable),
            Warnings = settings.ForWarnings(),
        };
    }

    public static WarningFilter ForWarnings(this SettingValues settings) => new()
    {
        SilenceAll = settings.IsOn(Known.NoWarnings),
        Silenced = settings.All(Known.NoWarn),
        AsErrors = settings.IsOn(Known.WarningsAsErrors),
        IsStrict = settings.IsOn(Known.Strict) || settings.HasLaterSetting,
        IsClassic = settings.IsClassic,
    };

    public static TapeOptions ForTape(this SettingValues settings) =>
        new() { LeaderBetweenSections = settings.IsOn(Known.OrgLeader), MarkParity = settings.IsOn(Known.MarkParity) };

    public static ListingOptions ForListing(this SettingValues settings, Host host, string dialect)
    {
        var standard = new ListingOptions();
        return new ListingOptions
        {
            NameColumns = dialect == Languages.NameOf(Dialects.Language.X8) ? standard.NameColumns : 24,
            Date = DateOnly.FromDateTime(host.Now()),
            Columns = settings.Get(Known.Columns, standard.Columns),
            PageLines = settings.Get(Known.PageLines, standard.PageLines),
            Paged = !settings.IsOn(Known.NoHeadings),
            FormFeeds = !settings.IsOn(Known.NoFormFeeds),
            FirstFormFeed = settings.IsOn(Known.FirstFormFeed),
            MarkParity = settings.IsOn(Known.MarkParity),
            Cycles = settings.IsOn(Known.Cycles),
            Octal = settings.IsOn(Known.Octal),
            Statements = !settings.IsOn(Known.SymbolsOnly),
            Symbols = !settings.IsOn(Known.NoSymbols),
            SkippedLines = settings.IsOn(Known.ListSkipped),
            ControlLines = settings.IsOn(Known.ListPseudoOps),
        };
    }

    /// <summary>The format that an option names; else that of the output's extension; else one that is set as a default.</summary>
    public static ImageFormat? OutputFormat(this SettingValues settings, string? outputName)
    {
        return TheOne(Formats(settings, settings.Has))
            ?? ImageFormat.ByExtension(Path.GetExtension(outputName ?? ""))
            ?? TheOne(Formats(settings, _ => true));
    }

    private static List<ImageFormat> Formats(SettingValues settings, Predicate<Setting> counts)
    {
        List<ImageFormat> formats = counts(Known.Format) && settings.All(Known.Format) is [.., var last] ? [last] : [];
        if (counts(Known.Bnpf) && settings.IsOn(Known.Bnpf))
        {
            formats.Add(ImageFormat.Bnpf);
        }

        if (counts(Known.FairBug) && settings.IsOn(Known.FairBug))
        {
            formats.Add(ImageFormat.FairBug);
        }

        return formats;
    }

    private static ImageFormat? TheOne(List<ImageFormat> formats) => formats.Find(format => format != formats[0]) is { } other
        ? throw new FatalException(UsageMessages.TwoFormats(formats[0].Name, other.Name))
        : formats.FirstOrDefault();
}
