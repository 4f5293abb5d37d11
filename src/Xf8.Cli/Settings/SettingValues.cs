namespace Xf8.Cli.Settings;

/// <summary>The settings that one source gave, as text that has been checked. What it left out falls to the source below it.</summary>
internal sealed class SettingValues
{
    private readonly Dictionary<Setting, List<string>> given = [];

    /// <summary>For the command line, this is the settings file.</summary>
    public SettingValues? Below { get; set; }

    /// <summary>They serve the command line of 1976, which gives none of the newer warnings.</summary>
    public bool IsClassic { get; set; }

    public bool HasLaterSetting => given.Keys.Any(setting => setting.IsLater) || Below?.HasLaterSetting == true;

    public void Add(Setting setting, string text)
    {
        given.TryAdd(setting, []);
        given[setting].Add(text);
    }

    /// <summary>A slash option turns its switch on, or off where the user has inverted it.</summary>
    public void AddSlash(Switch slash) => Add(slash, IsInverted(slash) ? bool.FalseString : bool.TrueString);

    /// <summary>Whether this very source gave the setting.</summary>
    public bool Has(Setting setting) => given.ContainsKey(setting);

    public T Get<T>(Setting<T> setting, T otherwise) => Texts(setting) is [.., var last] ? setting.Parse(last) : otherwise;

    public T? Last<T>(Setting<T> setting)
        where T : struct =>
        Texts(setting) is [.., var last] ? setting.Parse(last) : null;

    public string? Find(Setting<string> setting) => Texts(setting) is [.., var last] ? setting.Parse(last) : null;

    public List<T> All<T>(Setting<T> setting) => Texts(setting)?.ConvertAll(setting.Parse) ?? [];

    public bool IsOn(Switch setting)
    {
        for (SettingValues? source = this; source is not null; source = source.Below)
        {
            if (source.given.TryGetValue(setting, out List<string>? texts))
            {
                return bool.Parse(texts[^1]);
            }

            if (source.Has(CommonSettings.Invert) && IsInverted(setting))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsInverted(Switch setting) =>
        setting.Slash is { } letter && All(CommonSettings.Invert).Exists(letters => letters.Contains(letter));

    private List<string>? Texts(Setting setting) => given.GetValueOrDefault(setting) ?? Below?.Texts(setting);
}
