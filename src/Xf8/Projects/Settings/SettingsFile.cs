using System.Text;
using System.Text.Json;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Projects.Settings;

/// <summary>xf8.json. It is read token by token, so that every fault has a line and a column.</summary>
internal sealed class SettingsFile
{
    public const string FileName = "xf8.json", DevicesKey = "devices", SchemaKey = "$schema";

    private const int MostFoldersUp = 100;

    private readonly SourceText text;

    private SettingsFile(string path, byte[] content)
    {
        text = new SourceSet().Add(new SourceFile(path, content));
        Folder = Path.GetDirectoryName(path) ?? "";
    }

    /// <summary>Every setting that has a key. Those of a run come last, and are built only if a search gets that far.</summary>
    public static IEnumerable<Setting> Keys => KeysAndOptions().Where(setting => setting.Key != KeyKind.None).Distinct();

    /// <summary>The OS/8 devices that stand for the standard streams.</summary>
    public static string[] StreamDevices => ["TTY", "PTR", "CDR", "PTP", "LPT"];

    public string Name => text.Name;

    public string Folder { get; }

    /// <summary>Each path among them already starts with <see cref="Folder"/>.</summary>
    public SettingValues Values { get; } = new();

    public List<string> Sources => Values.All(CommonSettings.Sources);

    /// <summary>Every file that it names for reading.</summary>
    public IEnumerable<string> Inputs => Values.Paths(except: CommonSettings.Output);

    /// <summary>The folder of each OS/8 device that the user has named.</summary>
    public Dictionary<string, string> Devices { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Reads the file in this very folder, if it has one.</summary>
    public static SettingsFile? In(string folder, IFileSource files) => Load(folder, files)?.Parse();

    /// <summary>Reads the file in this folder, or else the nearest one above it.</summary>
    public static SettingsFile? Nearest(string folder, IFileSource files) => In(folder, files) ?? LoadAbove(folder, files)?.Parse();

    /// <summary>Reads the file that applies to a source: beside it, that of a project above it, or in the current folder.</summary>
    public static SettingsFile? For(string source, IFileSource files)
    {
        string folder = Path.GetDirectoryName(source) ?? "";
        return In(folder, files) ?? ProjectAbove(folder, files) ?? (folder == "" ? null : In("", files));
    }

    /// <summary>A file with no sources has no say below its folder, so not even its faults count there.</summary>
    private static SettingsFile? ProjectAbove(string folder, IFileSource files)
    {
        SettingsFile? file = LoadAbove(folder, files);
        if (file is null || file.text.Bytes.AsSpan().IndexOf("\"sources\""u8) < 0)
        {
            return null;
        }

        file.Parse();
        return file.Sources.Count > 0 ? file : null;
    }

    private static SettingsFile? LoadAbove(string folder, IFileSource files)
    {
        string? above = files.ParentOf(folder);
        for (int level = 0; above is not null && level < MostFoldersUp; level++)
        {
            string path = Path.Combine(above, FileName);
            SourceFile? file = files.Read(path, anyCase: false).File;
            if (file is not null)
            {
                return new SettingsFile(path, file.Content);
            }

            above = files.ParentOf(above);
        }

        return null;
    }

    private static SettingsFile? Load(string folder, IFileSource files)
    {
        string path = Path.Combine(folder, FileName);
        FileLookup found = files.Read(path, anyCase: false);
        if (found.Problem is not null)
        {
            throw new FatalException(FileMessages.CannotRead(path, number: null, found.Problem));
        }

        return found.File is null ? null : new SettingsFile(path, found.File.Content);
    }

    private static IEnumerable<Setting> KeysAndOptions()
    {
        foreach (Setting setting in CommonSettings.All.Append(CommonSettings.Sources))
        {
            yield return setting;
        }

        foreach (Setting setting in RunSettings.Groups.SelectMany(group => group.Settings))
        {
            yield return setting;
        }
    }

    private static bool Suits(in Utf8JsonReader json, Setting setting) => json.TokenType switch
    {
        JsonTokenType.True or JsonTokenType.False => setting is Switch,
        JsonTokenType.String => setting is not Switch,
        JsonTokenType.Number when json.ValueSpan[0] == '-' => false,
        JsonTokenType.Number => setting is not Switch && !setting.IsPath && setting != CommonSettings.Define,
        _ => false,
    };

    /// <summary>Editors and the page read the file too, so it cannot name standard input or output.</summary>
    private static bool IsFileName(string path) => path != InputFiles.StandardStream && !path.Any(character => character < ' ');

    private SettingsFile Parse()
    {
        var json = new Utf8JsonReader(
            text.Bytes, new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
        try
        {
            json.Read();
            if (json.TokenType != JsonTokenType.StartObject)
            {
                throw Fault(json.TokenStartIndex, UsageMessages.BadJson());
            }

            for (json.Read(); json.TokenType == JsonTokenType.PropertyName; json.Read())
            {
                ReadKey(ref json);
            }

            // This finds any text after the object.
            json.Read();
            return this;
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            var rest = text.Bytes.AsSpan((int)json.BytesConsumed);
            throw Fault(text.Bytes.Length - rest.TrimStart(" \t\r\n,"u8).Length, UsageMessages.BadJson());
        }
    }

    private void ReadKey(ref Utf8JsonReader json)
    {
        string key = json.GetString()!;
        long keyOffset = json.TokenStartIndex;
        json.Read();
        if (key == DevicesKey)
        {
            ReadDevices(ref json);
            return;
        }

        if (key == SchemaKey)
        {
            ReadSchemaAddress(json);
            return;
        }

        Setting? setting = Keys.FirstOrDefault(candidate => candidate.Name == key);
        if (setting is null)
        {
            var speller = new SpellChecker(Keys.Select(candidate => candidate.Name).Append(DevicesKey));
            throw Fault(keyOffset, UsageMessages.UnknownKey(key, speller.Nearest(key)));
        }

        Values.IsLater |= setting.Key != KeyKind.Original;
        if (json.TokenType != JsonTokenType.StartArray || !setting.Repeats)
        {
            ReadValue(json, setting);
            return;
        }

        for (json.Read(); json.TokenType != JsonTokenType.EndArray; json.Read())
        {
            ReadValue(json, setting);
        }
    }

    private void ReadValue(Utf8JsonReader json, Setting setting)
    {
        bool suits = Suits(json, setting);
        string value = suits && json.TokenType == JsonTokenType.String ? json.GetString()! : AsTyped(json);
        if (!suits || !setting.Accepts(value) || (setting.IsPath && !IsFileName(value)))
        {
            throw Fault(json.TokenStartIndex, UsageMessages.BadValue($"\"{setting.Name}\"", value, setting.Expected));
        }

        // Either slash parts folders, so that a project works on every system.
        Values.Add(setting, setting.IsPath ? Path.Combine(Folder, value.Replace('\\', '/')) : value);
    }

    /// <summary>The address is for editors, and is never followed.</summary>
    private void ReadSchemaAddress(Utf8JsonReader json)
    {
        if (json.TokenType != JsonTokenType.String)
        {
            throw Fault(json.TokenStartIndex, UsageMessages.BadValue($"\"{SchemaKey}\"", AsTyped(json), "the address of a schema"));
        }

        Values.IsLater = true;
    }

    private void ReadDevices(ref Utf8JsonReader json)
    {
        if (json.TokenType != JsonTokenType.StartObject)
        {
            throw BadDevices(json);
        }

        for (json.Read(); json.TokenType == JsonTokenType.PropertyName; json.Read())
        {
            string device = json.GetString()!.TrimEnd(':');
            json.Read();
            string? folder = json.TokenType == JsonTokenType.String ? json.GetString() : null;
            if (string.IsNullOrEmpty(folder))
            {
                throw BadDevices(json);
            }

            if (StreamDevices.Contains(device.ToUpperInvariant()))
            {
                throw Fault(
                    json.TokenStartIndex,
                    UsageMessages.Usage($"{device}: is a standard stream, so \"{DevicesKey}\" cannot give it a folder"));
            }

            Devices[device] = Path.Combine(Folder, folder);
        }
    }

    private FatalException BadDevices(Utf8JsonReader json)
    {
        const string Expected = "an object that gives a folder for each device, such as { \"DTA0\": \"tapes\" }";
        return Fault(json.TokenStartIndex, UsageMessages.BadValue($"\"{DevicesKey}\"", AsTyped(json), Expected));
    }

    private string AsTyped(Utf8JsonReader json)
    {
        int start = (int)json.TokenStartIndex;
        json.Skip();
        return Encoding.UTF8.GetString(text.Bytes.AsSpan(start..(int)json.BytesConsumed));
    }

    private FatalException Fault(long offset, Message message) => new(message) { Location = text.Locate((int)offset) };
}
