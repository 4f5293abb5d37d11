using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Forms;
using Xf8.Dialects;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Projects.Settings;

/// <summary>Reads the values of settings.</summary>
internal static class Parsers
{
    public static bool Text(string text, out string value)
    {
        value = text;
        return text.Length > 0;
    }

    public static ValueParser<int> Count(int least, int most) => (text, out value) =>
    {
        bool isNumber = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value);
        return isNumber && value >= least && value <= most;
    };

    public static ValueParser<int> Hex(int most) => (text, out value) =>
    {
        value = HexText.Parse(text, most) ?? -1;
        return value >= 0;
    };

    public static bool Range(string text, out Section value)
    {
        string[] ends = text.Split(["-", ":", ".."], StringSplitOptions.None);
        int? first = HexText.Parse(ends[0], MemoryImage.Size - 1);
        int? last = ends.Length == 2 ? HexText.Parse(ends[1], MemoryImage.Size - 1) : null;
        value = first is null || last is null ? default : new Section(first.Value, last.Value - first.Value + 1);
        return value.Length > 0;
    }

    /// <summary>Decimal, perhaps in units of 1024, unless a prefix makes it hexadecimal.</summary>
    public static bool Size(string text, out int value)
    {
        int unit = text is [.., 'k' or 'K'] ? 1024 : 1;
        bool isNumber = text is ['$', ..] or ['0', 'x' or 'X', ..]
            ? Hex(MemoryImage.Size)(text, out value)
            : Count(1, MemoryImage.Size / unit)(unit == 1 ? text : text[..^1], out value);
        value *= unit;
        return isNumber && value > 0;
    }

    public static bool Radix(string text, out int value) => Count(2, 16)(text, out value) && value is 2 or 8 or 10 or 16;

    public static bool Dialect(string text, out Language value)
    {
        value = Languages.All.FirstOrDefault(language => Matches(Languages.NameOf(language), text));
        return Matches(Languages.NameOf(value), text);
    }

    public static bool Format(string text, [MaybeNullWhen(false)] out ImageFormat value)
    {
        value = ImageFormat.All.FirstOrDefault(format => Matches(format.Name, text));
        return value is not null;
    }

    public static bool InputFormat(string text, [MaybeNullWhen(false)] out InputFormat value)
    {
        bool isFormat = Format(text, out ImageFormat? format);
        value = isFormat ? new InputFormat(format) : Images.InputFormat.Zip;
        return isFormat || Matches("zip", text);
    }

    public static bool Warning(string text, [MaybeNullWhen(false)] out Code value)
    {
        value = Code.Warnings.FirstOrDefault(code => Matches(code.Name, text) || Matches(code.Name[2..], text));
        return value is not null;
    }

    public static bool Form(string text, out MessageForm value)
    {
        value = Matches("classic", text) ? MessageForm.Classic
            : Matches("json", text) ? MessageForm.Json
            : MessageForm.Gnu;
        return value != MessageForm.Gnu || Matches("gnu", text);
    }

    public static bool Delimiter(string text, out char value)
    {
        value = text.Length == 1 ? text[0] : default;
        return value is > ' ' and <= '~' and not ';' && !char.IsAsciiLetterOrDigit(value);
    }

    public static bool Extension(string text, out string value)
    {
        value = text.StartsWith('.') ? text[1..] : text;
        return value.Length > 0 && value.All(char.IsLetterOrDigit);
    }

    public static bool SlashLetters(string text, out string value)
    {
        value = string.Concat(text.ToUpperInvariant().Split('/', ',', ' '));
        return value.All(letter => CommonSettings.BySlash(letter) is not null);
    }

    public static bool Definition(string text, out Definition value)
    {
        string[] parts = text.Split('=', 2);
        value = new Definition(parts[0], parts.Length == 2 ? parts[1] : "1");
        return value.Name.Length > 0 && value.Value.Length > 0 && !value.Value.Any(char.IsControl)
            && value.Name.All(character => char.IsAsciiLetterOrDigit(character) || character is '_' or '.' or '@');
    }

    private static bool Matches(string name, string text) => name.Equals(text, StringComparison.OrdinalIgnoreCase);
}
