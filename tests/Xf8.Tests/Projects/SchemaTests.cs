using System.Text.Json;
using System.Text.RegularExpressions;
using Xf8.Diagnostics;
using Xf8.Dialects;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Projects.Settings;

namespace Xf8.Tests.Projects;

public sealed class SchemaTests
{
    private const string Values = """
        true false null {} [] [1] [1,12] ["a.ms","b.ms"] [[]] [true] -1 0 1 2 4 5 7 8 10 16 29 30 99 100 1000 2048 3853 3870 65536
        65537 "" "-" ":" ";" "0" "1" "7" "8" "30" "FF" "100" "$1f" "0x800" "2K" "65K" "2MHz" "fast" "800-FFF" "800..FFF" "800-"
        "8=06" "8=100" "N=1" "N=" "HS" "hx" "W:EF" "ef" "W:ZZ" "E:US" "none" "3853:C" "3853:D" "3851:4:20" "3851:4" "gnu" "JSON"
        "classic" ".ms" "a\tb" "src/main.asm" {"DTA0":"tapes"} {"tty:":"x"} {"DTA0":""} {"DTA0":1}
        """;

    private static readonly string SchemaPath = Repository.PathOf("packaging/xf8.schema.json");

    /// <summary>With XF8_WRITE_SCHEMA=1 this test writes the file.</summary>
    [Fact]
    public void TheCommittedSchemaIsCurrent()
    {
        if (Environment.GetEnvironmentVariable("XF8_WRITE_SCHEMA") == "1")
        {
            File.WriteAllText(SchemaPath, SettingsSchema.Write());
        }

        Assert.Equal(SettingsSchema.Write(), File.ReadAllText(SchemaPath).ReplaceLineEndings("\n"));
    }

    [Fact]
    public void TheSchemaAgreesWithTheReader()
    {
        var schema = JsonElement.Parse(SettingsSchema.Write());
        IEnumerable<string> names = ImageFormat.All.Select(format => format.Name)
            .Concat(Languages.All.Select(Languages.NameOf))
            .Concat(Platform.All.Select(platform => platform.Name));
        string[] values = [.. Values.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries), .. names.Select(Quoted)];
        string[] unknown = ["listing", "seconds", "org", "help", "Radix"];
        List<string> disputed = [];
        foreach (string key in SettingsFile.Keys.Select(setting => setting.Name).Concat(["devices", "$schema", .. unknown]))
        {
            string[] files = [.. values.Select(value => $"{{ {Quoted(key)}: {value} }}")];
            Assert.True(files.Any(IsRead) != unknown.Contains(key), key);
            disputed.AddRange(files.Where(file => IsRead(file) != Fits(JsonElement.Parse(file), schema)));
        }

        // As ranges these are out of order, which no schema can tell.
        string[] backwards = ["3853:C", "3853:D", "3851:4"];
        string[] ranges = ["range", "ram"];
        Assert.Equal(ranges.SelectMany(key => backwards.Select(value => $"{{ {Quoted(key)}: {Quoted(value)} }}")), disputed);
    }

    private static string Quoted(string text) => $"\"{text}\"";

    private static bool IsRead(string json)
    {
        try
        {
            return SettingsFile.In("", new MemoryFiles { ["xf8.json"] = json }) is not null;
        }
        catch (FatalException)
        {
            return false;
        }
    }

    private static bool Fits(JsonElement value, JsonElement schema) => schema.ValueKind == JsonValueKind.Object
        ? schema.EnumerateObject().All(rule => Obeys(value, rule.Name, rule.Value, schema))
        : schema.GetBoolean();

    /// <summary>The keywords of JSON Schema that ours uses. Each type comes before the keywords that need it.</summary>
    private static bool Obeys(JsonElement value, string keyword, JsonElement rule, JsonElement schema) => keyword switch
    {
        "$schema" or "title" or "description" or "allowComments" or "allowTrailingCommas" or "properties" => true,
        "type" => rule.GetString() == TypeOf(value),
        "anyOf" => rule.EnumerateArray().Any(choice => Fits(value, choice)),
        "enum" => rule.EnumerateArray().Any(choice => JsonElement.DeepEquals(value, choice)),
        "pattern" => Regex.IsMatch(value.GetString()!, rule.GetString()!),
        "minimum" => value.GetInt64() >= rule.GetInt64(),
        "maximum" => value.GetInt64() <= rule.GetInt64(),
        "items" => value.EnumerateArray().All(item => Fits(item, rule)),
        "propertyNames" => value.EnumerateObject().All(key => Fits(JsonElement.Parse(Quoted(key.Name)), rule)),
        "additionalProperties" => value.EnumerateObject().All(key => Fits(key.Value, SchemaOf(key.Name, schema) ?? rule)),
        _ => throw new NotSupportedException(keyword),
    };

    private static JsonElement? SchemaOf(string key, JsonElement schema) =>
        schema.TryGetProperty("properties", out JsonElement keys) && keys.TryGetProperty(key, out JsonElement found) ? found : null;

    private static string TypeOf(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.True or JsonValueKind.False => "boolean",
        JsonValueKind.Number => "integer",
        _ => value.ValueKind.ToString().ToLowerInvariant(),
    };
}
