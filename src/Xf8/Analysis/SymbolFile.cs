using System.Globalization;
using Xf8.Listings;
using Xf8.Text;

namespace Xf8.Analysis;

/// <summary>A name for an address. Only some files say that it <paramref name="IsLabel"/>, and not a constant of that value.</summary>
internal sealed record GivenName(string Name, int Address, bool IsLabel);

/// <summary>Reads the names in one of our maps or listings, or in a symbol file of dasm's.</summary>
internal static class SymbolFile
{
    public static List<GivenName> Read(byte[] content)
    {
        List<GivenName> names = [];
        foreach (string line in Windows1252.Guess(SourceDecoder.Decode(content, out _)).Split('\r', '\n'))
        {
            string[] words = line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            if (words is not ([_, _] or [_, _, "(R", ")"] or [_, _, ProgramMap.LabelMark]) || line[0] is ' ' or '\t')
            {
                continue;
            }

            string name = words[0];
            string digits = words[1];
            bool isAddress = ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ushort address);
            bool isRowOfListing = name.Length == 4 && digits.Length <= 2 && name.All(char.IsAsciiHexDigit);
            if (isAddress && !isRowOfListing)
            {
                names.Add(new GivenName(name, address, IsLabel: words is [_, _, ProgramMap.LabelMark]));
            }
        }

        return names;
    }
}
