using System.Globalization;
using System.Text.Json;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Protocols;

/// <summary>
/// Reads the fields of an object that a client sent. One that is null counts as absent, and one of the wrong type throws a
/// <see cref="FatalException"/> that names it. The default has no fields.
/// </summary>
internal readonly struct JsonFields(JsonElement element)
{
    private const int LongestList = 10_000;

    /// <summary>The object as it was written.</summary>
    public string Json => element.ValueKind == JsonValueKind.Object ? element.GetRawText() : "{}";

    public static FatalException Missing(string name) => new(ProtocolMessages.MissingField(name));

    public static FatalException Wrong(string name, string expected) => new(ProtocolMessages.WrongField(name, expected));

    /// <summary>A field of any type.</summary>
    public JsonElement? Find(string name)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            return null;
        }

        bool isThere = element.TryGetProperty(name, out JsonElement value);
        return isThere && value.ValueKind != JsonValueKind.Null ? value : null;
    }

    public string? Text(string name) => Find(name, JsonValueKind.String, "a string")?.GetString();

    public string RequiredText(string name) => Text(name) ?? throw Missing(name);

    /// <summary>Null also for a string of blanks, which editors send for a box that was left empty.</summary>
    public string? FilledText(string name) => string.IsNullOrWhiteSpace(Text(name)) ? null : Text(name);

    public bool? Flag(string name) => Find(name)?.ValueKind switch
    {
        null => null,
        JsonValueKind.True => true,
        JsonValueKind.False => false,
        _ => throw Wrong(name, "true or false"),
    };

    public int? Number(string name, int least = int.MinValue, int most = int.MaxValue)
    {
        JsonElement? value = Find(name, JsonValueKind.Number, "a number");
        if (value is null)
        {
            return null;
        }

        bool isNumber = value.Value.TryGetDecimal(out decimal number);
        return isNumber && decimal.IsInteger(number) && number >= least && number <= most
            ? (int)number
            : throw Wrong(name, $"a whole number from {Phrase.Decimal(least)} to {Phrase.Decimal(most)}");
    }

    public double? Fraction(string name, double most)
    {
        double? number = Find(name, JsonValueKind.Number, "a number")?.GetDouble();
        return number is null || (number >= 0 && number <= most)
            ? number
            : throw Wrong(name, $"a number from 0 to {most.ToString(CultureInfo.InvariantCulture)}");
    }

    public byte[]? Bytes(string name)
    {
        JsonElement? value = Find(name, JsonValueKind.String, "a string");
        byte[]? bytes = null;
        return value is null || value.Value.TryGetBytesFromBase64(out bytes) ? bytes : throw Wrong(name, "base64");
    }

    public int RequiredNumber(string name, int least = int.MinValue, int most = int.MaxValue) =>
        Number(name, least, most) ?? throw Missing(name);

    public JsonFields Object(string name)
    {
        // Lua has one value for an empty object and an empty list.
        bool isEmptyList = Find(name) is { ValueKind: JsonValueKind.Array } list && list.GetArrayLength() == 0;
        return isEmptyList ? default : new(Find(name, JsonValueKind.Object, "an object") ?? default);
    }

    public List<JsonFields> Objects(string name, int most = LongestList) =>
        Items(name, JsonValueKind.Object, "objects", most).ConvertAll(item => new JsonFields(item));

    public List<string> Texts(string name) => Items(name, JsonValueKind.String, "strings").ConvertAll(item => item.GetString()!);

    public List<int> Numbers(string name) => Items(name, JsonValueKind.Number, "numbers")
        .ConvertAll(item => item.TryGetInt32(out int number) ? number : throw Wrong(name, "a list of whole numbers"));

    private JsonElement? Find(string name, JsonValueKind kind, string expected)
    {
        JsonElement? value = Find(name);
        return value is null || value.Value.ValueKind == kind ? value : throw Wrong(name, expected);
    }

    private List<JsonElement> Items(string name, JsonValueKind kind, string plural, int most = LongestList)
    {
        JsonElement? list = Find(name, JsonValueKind.Array, $"a list of {plural}");
        if (list?.GetArrayLength() > most)
        {
            throw Wrong(name, $"a list of at most {most} {plural}");
        }

        List<JsonElement> items = list is null ? [] : [.. list.Value.EnumerateArray()];
        return items.TrueForAll(item => item.ValueKind == kind) ? items : throw Wrong(name, $"a list of {plural}");
    }
}
