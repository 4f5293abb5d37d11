using System.Globalization;

namespace Xf8.Projects.Settings;

/// <summary>The settings of xf8 test.</summary>
internal static class TestSettings
{
    public static readonly Setting<string> Filter =
        new("filter", "TEXT", "run only the tests with this in their names, in any letter case", "part of a name", Parsers.Text)
        {
            Key = KeyKind.None,
            Repeats = true,
        };

    public static readonly Setting<long> MaxClocks = new(
        "max-clocks", "N", "a routine must return within so many clocks (20000000)", "a whole number, 1 or more", ParseClocks)
    {
        Key = KeyKind.None,
    };

    public static readonly Setting<string> JUnit = CommonSettings.PathSetting("junit", "the results, as JUnit XML", KeyKind.None);

    public static readonly Setting<string> Coverage =
        CommonSettings.PathSetting("coverage", "the lines and branches that ran, for lcov", KeyKind.None);

    public static readonly Switch Update = new("update", "rewrite the pictures that differ from the screen") { Key = KeyKind.None };

    /// <summary>Those that have no bearing on how a case runs, and that the debugger lacks.</summary>
    public static Setting[] OfTheReport => [Filter, JUnit, Coverage, Update];

    public static SettingGroup[] Groups =>
    [
        new("Tests", [Filter, MaxClocks, JUnit, Coverage, Update]),
        .. RunSettings.MachineGroups,
        CommonSettings.Source, CommonSettings.MessageGroup, CommonSettings.About,
    ];

    private static bool ParseClocks(string text, out long value) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value) && value > 0;
}
