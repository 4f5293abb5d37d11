using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Xf8.Diagnostics;

namespace Xf8.Projects.Settings;

/// <summary>The JSON schema of xf8.json, for editors. It cannot tell whether a range is in order, nor every bound of a text.</summary>
internal static class SettingsSchema
{
    private const string PathPattern = @"(?!-$)[^\x00-\x1F]+";

    public static string Write()
    {
        var keys = new JsonObject
        {
            [SettingsFile.SchemaKey] = new JsonObject { ["description"] = "where an editor finds this schema", ["type"] = "string" },
        };
        foreach (Setting setting in SettingsFile.Keys.OrderBy(setting => setting.Name, StringComparer.Ordinal))
        {
            keys[setting.Name] = KeyOf(setting);
        }

        keys[SettingsFile.DevicesKey] = new JsonObject
        {
            ["description"] = "the folder of each OS/8 device, for xf8 os8",
            ["type"] = "object",
            ["propertyNames"] = Text($"(?!({AnyCase(SettingsFile.StreamDevices)}):*$).*"),
            ["additionalProperties"] = Text(".+"),
        };
        var schema = new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = SettingsFile.FileName,
            ["description"] = "A project for xf8, the toolchain for the Fairchild F8. Paths are relative to this file.",
            ["allowComments"] = true,
            ["allowTrailingCommas"] = true,
            ["type"] = "object",
            ["additionalProperties"] = false,
            ["properties"] = keys,
        };
        using var bytes = new MemoryStream();
        var layout = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var writer = new Utf8JsonWriter(bytes, layout))
        {
            schema.WriteTo(writer);
        }

        return Encoding.UTF8.GetString(bytes.ToArray()) + "\n";
    }

    private static JsonObject KeyOf(Setting setting)
    {
        List<JsonObject> forms = FormsOf(setting);
        if (setting.Repeats)
        {
            forms.Add(new JsonObject { ["type"] = "array", ["items"] = AnyOf(FormsOf(setting)) });
        }

        JsonObject key = AnyOf(forms);
        key.Insert(0, "description", setting == CommonSettings.Output ? "the object file that the sources make" : setting.Help);
        return key;
    }

    /// <summary>Words are listed for an editor to offer, and matched by a pattern as well, since their case is free.</summary>
    private static List<JsonObject> FormsOf(Setting setting)
    {
        if (setting is Switch)
        {
            return [new JsonObject { ["type"] = "boolean" }];
        }

        if (setting == CommonSettings.NoWarn)
        {
            string[] codes = [.. Code.Warnings.Select(code => code.Name)];
            return [OneOf(codes), Text($"([Ww]:)?({AnyCase(codes.Select(code => code[2..]))})")];
        }

        ValueSyntax syntax = setting.Syntax;
        if (syntax.Words is not null)
        {
            string[] words = syntax.Words.Split(' ');
            return [OneOf(words), Text(AnyCase(words))];
        }

        List<JsonObject> forms = [Text(setting.IsPath ? PathPattern : syntax.Pattern ?? ".+")];
        if (syntax.Numbers is not null)
        {
            forms.Add(new JsonObject
            {
                ["type"] = "integer",
                ["minimum"] = syntax.Numbers.Value.Least,
                ["maximum"] = syntax.Numbers.Value.Most,
            });
        }

        return forms;
    }

    private static JsonObject AnyOf(List<JsonObject> forms) =>
        forms.Count == 1 ? forms[0] : new JsonObject { ["anyOf"] = new JsonArray([.. forms]) };

    private static JsonObject OneOf(string[] words) => new() { ["enum"] = new JsonArray([.. words.Select(ValueOf)]) };

    private static JsonValue ValueOf(string word) =>
        word.All(char.IsAsciiDigit) ? JsonValue.Create(int.Parse(word, CultureInfo.InvariantCulture)) : JsonValue.Create(word);

    private static JsonObject Text(string pattern) => new() { ["type"] = "string", ["pattern"] = $"^({pattern})$" };

    private static string AnyCase(IEnumerable<string> words) =>
        string.Join('|', words.Select(word => string.Concat(word.Select(AnyCase))));

    private static string AnyCase(char character) =>
        char.IsAsciiLetter(character) ? $"[{char.ToUpperInvariant(character)}{char.ToLowerInvariant(character)}]" : $"{character}";
}
