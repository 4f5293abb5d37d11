using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;
using Xf8.Dialects.X8;
using Xf8.Images;
using Xf8.Listings;

namespace Xf8.Projects.Settings;

/// <summary>Turns settings into the options that the library takes.</summary>
internal static class Choices
{
    public static string SourceExtension(this SettingValues settings) => settings.Get(CommonSettings.SourceExtension, "ms");

    public static string ObjectExtension(this SettingValues settings) => settings.Get(CommonSettings.ObjectExtension, "mb");

    public static string ListingExtension(this SettingValues settings) => settings.Get(CommonSettings.ListingExtension, "ls");

    public static Language? Language(this SettingValues settings) => settings.Last(CommonSettings.Dialect);

    public static X8Options ForX8(this SettingValues settings)
    {
        var standard = new X8Options();
        return new X8Options
        {
            Radix = settings.Get(CommonSettings.Radix, standard.Radix),
            LabelDelimiter = settings.Get(CommonSettings.LabelDelimiter, standard.LabelDelimiter),
            EightBitCharacters = settings.IsOn(CommonSettings.EightBitCharacters),
            Relaxed = settings.IsOn(CommonSettings.Relaxed),
            UserFlags = settings.All(CommonSettings.Flag).Aggregate(0, (flags, flag) => flags | (1 << flag)),
        };
    }

    public static AssemblyOptions ForAssembly(this SettingValues settings, bool keepLines)
    {
        // Options add to the project's lists, and win: as with gcc, the last definition of a name counts, and the first folder.
        SettingValues project = settings.Below ?? new();
        List<Definition> definitions = [.. project.All(CommonSettings.Define), .. settings.Own(CommonSettings.Define)];
        return new AssemblyOptions
        {
            Definitions = definitions.FindAll(one => ReferenceEquals(one, definitions.FindLast(other => other.Name == one.Name))),
            IncludeFolders = [.. settings.Own(CommonSettings.IncludeFolder), .. project.All(CommonSettings.IncludeFolder)],
            KeepLines = keepLines,
            SeparateLocalTable = settings.IsOn(CommonSettings.LocalTable),
            Warnings = settings.ForWarnings(),
        };
    }

    public static WarningFilter ForWarnings(this SettingValues settings) => new()
    {
        SilenceAll = settings.IsOn(CommonSettings.NoWarnings),
        Silenced = settings.All(CommonSettings.NoWarn),
        AsErrors = settings.IsOn(CommonSettings.WarningsAsErrors),
        IsStrict = settings.IsOn(CommonSettings.Strict) || settings.HasLaterSetting,
        IsClassic = settings.IsClassic,
    };

    public static TapeOptions ForTape(this SettingValues settings) => new()
    {
        LeaderBetweenSections = settings.IsOn(CommonSettings.OrgLeader),
        MarkParity = settings.IsOn(CommonSettings.MarkParity),
    };

    public static ListingOptions ForListing(this SettingValues settings, DateTime now, string dialect)
    {
        var standard = new ListingOptions();
        return new ListingOptions
        {
            NameColumns = dialect == Languages.NameOf(Dialects.Language.X8) ? standard.NameColumns : 24,
            Date = DateOnly.FromDateTime(now),
            Columns = settings.Get(CommonSettings.Columns, standard.Columns),
            PageLines = settings.Get(CommonSettings.PageLines, standard.PageLines),
            Paged = !settings.IsOn(CommonSettings.NoHeadings),
            FormFeeds = !settings.IsOn(CommonSettings.NoFormFeeds),
            FirstFormFeed = settings.IsOn(CommonSettings.FirstFormFeed),
            MarkParity = settings.IsOn(CommonSettings.MarkParity),
            Cycles = settings.IsOn(CommonSettings.Cycles),
            Octal = settings.IsOn(CommonSettings.Octal),
            Statements = !settings.IsOn(CommonSettings.SymbolsOnly),
            Symbols = !settings.IsOn(CommonSettings.NoSymbols),
            SkippedLines = settings.IsOn(CommonSettings.ListSkipped),
            ControlLines = settings.IsOn(CommonSettings.ListPseudoOps),
        };
    }

    /// <summary>The format that an option names; else that of the output's extension; else one that is set as a default.</summary>
    public static ImageFormat? OutputFormat(this SettingValues settings, string? outputName) =>
        settings.NamedFormat()
        ?? ImageFormat.ByExtension(Path.GetExtension(outputName ?? ""))
        ?? OneFormat(settings, _ => true);

    /// <summary>The format that this very source of settings names.</summary>
    public static ImageFormat? NamedFormat(this SettingValues settings) => OneFormat(settings, settings.Has);

    public static string ExtensionOf(this SettingValues settings, ImageFormat? format) =>
        format?.Extensions.Count > 0 ? format.Extensions[0] : settings.ObjectExtension();

    private static ImageFormat? OneFormat(SettingValues settings, Predicate<Setting> counts)
    {
        List<ImageFormat> named = counts(CommonSettings.Format) ? settings.All(CommonSettings.Format) : [];
        List<ImageFormat> formats = named.Count > 0 ? [named[^1]] : [];
        if (counts(CommonSettings.Bnpf) && settings.IsOn(CommonSettings.Bnpf))
        {
            formats.Add(ImageFormat.Bnpf);
        }

        if (counts(CommonSettings.FairBug) && settings.IsOn(CommonSettings.FairBug))
        {
            formats.Add(ImageFormat.FairBug);
        }

        ImageFormat? rival = formats.Find(format => format != formats[0]);
        if (rival is not null)
        {
            throw new FatalException(UsageMessages.TwoFormats(formats[0].Name, rival.Name));
        }

        return formats.Count > 0 ? formats[0] : null;
    }
}
