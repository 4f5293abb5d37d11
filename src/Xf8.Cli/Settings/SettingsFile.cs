using System.Text;
using System.Text.Json;
using Xf8.Cli.Files;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Cli.Settings;

/// <summary>xf8.json. It is read token by token, so that every fault has a line and a column.</summary>
internal sealed class SettingsFile
{
    public const string FileName = "xf8.json";

    private const string DevicesKey = "devices";

    private readonly SourceText text;

    private SettingsFile(string path, byte[] content) => text = new SourceSet().Add(new SourceFile(path, content));

    public string Name => text.Name;

    public SettingValues Values { get; } = new();

    /// <summary>The folder of each OS/8 device that the user has named.</summary>
    public Dictionary<string, string> Devices { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Reads the file in the first of the folders that has one.</summary>
    public static SettingsFile? Find(Host host, params ReadOnlySpan<string> folders)
    {
        foreach (string folder in folders)
        {
            string path = Path.Combine(folder, FileName);
            if (Path.Exists(host.Resolve(path)))
            {
                var file = new SettingsFile(path, InputFile.Read(host, path, number: null));
                file.Read();
                return file;
            }
        }

        return null;
    }

    private void Read()
    {
        var json = new Utf8JsonReader(
            text.Bytes, new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
        try
        {
            if (!json.Read() || json.TokenType != JsonTokenType.StartObject)
            {
                throw Fault(json.TokenStartIndex, UsageMessages.BadJson());
            }

            while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
            {
                ReadKey(ref json);
            }

            json.Read();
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

        List<Setting> keys = [.. CommonSettings.All.Where(known => !known.OptionOnly)];
        if (keys.Find(known => known.Name == key) is not { } setting)
        {
            var speller = new SpellChecker(keys.Select(known => known.Name).Append(DevicesKey));
            throw Fault(keyOffset, UsageMessages.UnknownKey(key, speller.Nearest(key)));
        }

        if (json.TokenType != JsonTokenType.StartArray || !setting.Repeats)
        {
            ReadValue(ref json, setting);
            return;
        }

        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            ReadValue(ref json, setting);
        }
    }

    private void ReadValue(ref Utf8JsonReader json, Setting setting)
    {
        bool suits = setting is Switch
            ? json.TokenType is JsonTokenType.True or JsonTokenType.False
            : json.TokenType is JsonTokenType.String or JsonTokenType.Number;
        string value = json.TokenType == JsonTokenType.String && suits ? json.GetString()! : AsTyped(json);
        Values.Add(setting, suits && setting.Accepts(value)
            ? value
            : throw Fault(json.TokenStartIndex, UsageMessages.BadValue($"\"{setting.Name}\"", value, setting.Expected)));
    }

    private void ReadDevices(ref Utf8JsonReader json)
    {
        const string Expected = "an object that gives a folder for each device, such as { \"DTA0\": \"tapes\" }";
        bool isObject = json.TokenType == JsonTokenType.StartObject;
        while (isObject && json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            string device = json.GetString()!.TrimEnd(':');
            if (!json.Read() || json.TokenType != JsonTokenType.String || json.GetString() is not { Length: > 0 } folder)
            {
                break;
            }

            if (Os8.Devices.IsStream(device.ToUpperInvariant()))
            {
                throw Fault(
                    json.TokenStartIndex,
                    UsageMessages.Usage($"{device}: is a standard stream, so \"{DevicesKey}\" cannot give it a folder"));
            }

            Devices[device] = Path.Combine(Path.GetDirectoryName(Name) ?? "", folder);
        }

        if (!isObject || json.TokenType != JsonTokenType.EndObject)
        {
            throw Fault(json.TokenStartIndex, UsageMessages.BadValue($"\"{DevicesKey}\"", AsTyped(json), Expected));
        }
    }

    private string AsTyped(Utf8JsonReader json)
    {
        int start = (int)json.TokenStartIndex;
        json.Skip();
        return Encoding.UTF8.GetString(text.Bytes.AsSpan(start..(int)json.BytesConsumed));
    }

    private FatalException Fault(long offset, Message message) => new(message) { Location = text.Locate((int)offset) };
}
