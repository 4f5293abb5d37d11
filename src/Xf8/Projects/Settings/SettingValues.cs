namespace Xf8.Projects.Settings;

/// <summary>The settings that one source gave, as text that has been checked. What it left out falls to the source below it.</summary>
internal sealed class SettingValues
{
    private readonly Dictionary<Setting, List<string>> given = [];

    /// <summary>For the command line, this is the settings file.</summary>
    public SettingValues? Below { get; set; }

    /// <summary>They serve the command line of 1976, which gives none of the newer warnings.</summary>
    public bool IsClassic { get; set; }

    /// <summary>They come from a file with a key that the first release refused.</summary>
    public bool IsLater { get; set; }

    public bool HasLaterSetting => IsLater || given.Keys.Any(setting => setting.IsLater) || Below?.HasLaterSetting == true;

    public void Add(Setting setting, string text)
    {
        given.TryAdd(setting, []);
        given[setting].Add(text);
    }

    /// <summary>A slash option turns its switch on, or off where the user has inverted it.</summary>
    public void AddSlash(Switch slash) => Add(slash, IsInverted(slash) ? bool.FalseString : bool.TrueString);

    /// <summary>Whether this very source gave the setting.</summary>
    public bool Has(Setting setting) => given.ContainsKey(setting);

    public T Get<T>(Setting<T> setting, T otherwise)
    {
        List<string>? texts = Texts(setting);
        return texts is null ? otherwise : setting.Parse(texts[^1]);
    }

    public T? Last<T>(Setting<T> setting)
        where T : struct =>
        Texts(setting) is null ? null : Get(setting, default);

    public string? Find(Setting<string> setting) => Texts(setting) is null ? null : Get(setting, "");

    /// <summary>The values of the highest source that gave any.</summary>
    public List<T> All<T>(Setting<T> setting) => Texts(setting)?.ConvertAll(setting.Parse) ?? [];

    /// <summary>The values of this very source.</summary>
    public List<T> Own<T>(Setting<T> setting) => Has(setting) ? All(setting) : [];

    /// <summary>The files and folders that this very source names.</summary>
    public IEnumerable<string> Paths(Setting except) =>
        given.Where(entry => entry.Key.IsPath && entry.Key != except).SelectMany(entry => entry.Value);

    public bool IsOn(Switch setting)
    {
        if (Has(setting))
        {
            return bool.Parse(given[setting][^1]);
        }

        return (Has(CommonSettings.Invert) && IsInverted(setting)) || Below?.IsOn(setting) == true;
    }

    /// <summary>A copy that lacks the settings with one kind of key.</summary>
    public SettingValues Without(KeyKind kind)
    {
        var copy = new SettingValues { Below = Below, IsClassic = IsClassic, IsLater = IsLater };
        foreach (Setting setting in given.Keys.Where(setting => setting.Key != kind))
        {
            copy.given[setting] = [.. given[setting]];
        }

        return copy;
    }

    private bool IsInverted(Switch setting) =>
        setting.Slash is not null && All(CommonSettings.Invert).Exists(letters => letters.Contains(setting.Slash.Value));

    private List<string>? Texts(Setting setting) => given.GetValueOrDefault(setting) ?? Below?.Texts(setting);
}
