using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Xf8.Tests.Releases;

/// <summary>How far each kind of output may differ from a release's.</summary>
internal static class Likeness
{
    /// <summary>A message's code in the gnu, json, classic and dasm forms.</summary>
    private const string CodePattern =
        @"(?m)(?<=^\S+ (error|warning) |""code"": ?""|^)[EW]:[A-Z]{2}\b|(?<=\[)[EW]:[A-Z]{2}(?=\]\r?$)";

    /// <summary>Compared as text, so that a failure shows the place.</summary>
    public static void OfBytes(byte[] released, byte[] actual) =>
        Assert.Equal(Encoding.Latin1.GetString(released), Encoding.Latin1.GetString(actual));

    /// <summary>The same errors and at least the same warnings, in the same order.</summary>
    public static void OfCodes(string[] released, string messages)
    {
        IEnumerable<string> codes = Regex.Matches(messages, CodePattern).Select(code => code.Value);
        Assert.Equal(released, codes.Where(code => code.StartsWith('E') || released.Contains(code)));
    }

    /// <summary>Help may be reworded, but it loses no option.</summary>
    public static void OfHelp(byte[] released, byte[] actual) =>
        Assert.Empty(OptionsIn(Encoding.UTF8.GetString(released)).Except(OptionsIn(Encoding.UTF8.GetString(actual))));

    /// <summary>The options that start indented lines, up to their description. A value attached to a letter is left off.</summary>
    public static string[] OptionsIn(string help) =>
    [
        .. Regex.Matches(help, "(?m)^ +-.*?(?=   |$)")
            .SelectMany(line => Regex.Matches(line.Value, "(?<= )(--[a-z][a-z-]*|-Werror|-[A-Za-z])"))
            .Select(option => option.Value),
    ];

    /// <summary>
    /// A state may gain keys. Those that are <paramref name="free"/>, and registers such as r7, keep only their type.
    /// </summary>
    public static void OfState(byte[] released, byte[] actual, string[] free)
    {
        string[] freePaths = [.. free.Select(name => Regex.Replace(name, @"^r(\d+)$", "scratchpad[$1]"))];
        Compare(Parse(released), Parse(actual), "", freePaths);
    }

    /// <summary>Messages may gain keys, hints and new wording, and warnings may join them.</summary>
    public static void OfMessages(byte[] released, byte[] actual)
    {
        JsonElement[] old = [.. Parse(released).EnumerateArray()];
        string[] codes = [.. old.Select(CodeOf)];
        JsonElement[] kept = [.. Parse(actual).EnumerateArray().Where(message => codes.Contains(CodeOf(message)))];
        Assert.Equal(codes, kept.Select(CodeOf));
        for (int i = 0; i < old.Length; i++)
        {
            Compare(old[i], kept[i], "", ["message", "notes.message", "hint"]);
        }
    }

    private static string CodeOf(JsonElement message) => message.GetProperty("code").ToString();

    private static JsonElement Parse(byte[] json) => JsonElement.Parse(json);

    private static void Compare(JsonElement released, JsonElement actual, string path, string[] free)
    {
        if (path == "hint")
        {
            Assert.True(actual.ValueKind is JsonValueKind.String or JsonValueKind.Null, "a hint is a string or null");
            return;
        }

        Assert.True(released.ValueKind == actual.ValueKind, $"{path} was {released.ValueKind}, and is {actual.ValueKind}");
        if (released.ValueKind == JsonValueKind.Object)
        {
            foreach (JsonProperty property in released.EnumerateObject())
            {
                string inner = path == "" ? property.Name : $"{path}.{property.Name}";
                Assert.True(actual.TryGetProperty(property.Name, out JsonElement value), $"{inner} is gone");
                Compare(property.Value, value, inner, free);
            }
        }
        else if (released.ValueKind == JsonValueKind.Array)
        {
            Assert.True(released.GetArrayLength() == actual.GetArrayLength(), $"{path} has another length");
            for (int i = 0; i < released.GetArrayLength(); i++)
            {
                Compare(released[i], actual[i], $"{path}[{i}]", free);
            }
        }
        else if (!free.Contains(path) && !free.Contains(Regex.Replace(path, @"\[\d+\]", "")))
        {
            Assert.True(JsonElement.DeepEquals(released, actual), $"{path} was {released}, and is {actual}");
        }
    }
}
