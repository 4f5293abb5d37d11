namespace Xf8.Projects.Settings;

/// <summary>The options of xf8 debug, which are also the arguments of a debug adapter's launch.</summary>
internal static class DebugSettings
{
    public static readonly Setting<string> Test =
        new("test", "NAME", "debug one case of this test", "the name of a test", Parsers.Text) { Key = KeyKind.None, IsLater = true };

    public static readonly Setting<string> Given =
        new("given", "VALUES", "the case, such as 'r0=201, r1=77'", "values such as 'r0=201, r1=77'", Parsers.Text)
        {
            Key = KeyKind.None,
        };

    public static readonly Setting<string> Symbols =
        new("symbols", "FILE", "names for an image, from a map, a listing or dasm's symbol file", "a file name", Parsers.Text)
        {
            Key = KeyKind.None,
            IsPath = true,
        };

    public static SettingGroup[] Groups =>
    [
        new("Debugging", [Test, Given, Symbols]),
        .. RunSettings.MachineGroups,
        new("Control", [RunSettings.Seconds, RunSettings.MaxClocks, RunSettings.StopAt, RunSettings.Input]),
        CommonSettings.Source, CommonSettings.MessageGroup, CommonSettings.About,
    ];
}
