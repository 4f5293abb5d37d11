using Xf8.Dialects;
using Xf8.Processors.F8;

namespace Xf8.Graphics;

/// <summary>The label of a graphic in source, and the symbols that go with it.</summary>
internal sealed record GraphicNames(string Label, SourceStyle Style)
{
    public const int LongestLabel = 32;

    public string Width => Derived('W', "width");

    public string Height => Derived('H', "height");

    public string Size => Derived('S', "size");

    public string Count => Derived('N', "count");

    public string Palettes => Derived('P', "palettes");

    /// <summary>One of the names is an instruction's or a register's, or two are the same to the dialect.</summary>
    public bool Clash
    {
        get
        {
            F8Processor processor = F8Processor.Instance;
            var registers = processor.Registers.Concat(processor.RegisterSynonyms).Concat(processor.ScratchpadNames);
            HashSet<string> taken = new(Style.ReservedNames, StringComparer.OrdinalIgnoreCase);
            taken.UnionWith(processor.Mnemonics.Select(mnemonic => mnemonic.Name));
            taken.UnionWith(registers.Select(register => register.Name));
            int before = taken.Count;
            string[] names = [Label, Width, Height, Size, Count, Palettes];
            taken.UnionWith(names.Select(name => name[..Math.Min(name.Length, Style.Significant)]));
            return taken.Count < before + names.Length;
        }
    }

    private bool AreShort => Style.Significant < LongestLabel;

    public static bool IsLabel(string text) =>
        text.Length is > 0 and <= LongestLabel && char.IsAsciiLetter(text[0]) && text.All(IsNameCharacter);

    /// <summary>Keeps as much of a picture's title as the dialect takes.</summary>
    public static GraphicNames From(string title, SourceStyle style)
    {
        const string Prefix = "pic";
        var names = new GraphicNames(Prefix, style);
        string stem = string.Concat(title
            .Select(character => IsNameCharacter(character) ? character : '_')
            .Where(character => character != '_' || !names.AreShort)
            .Take(LongestLabel - Prefix.Length)).Trim('_');
        names = names with { Label = Cased(stem) };
        return IsLabel(stem) && !names.Clash ? names : names with { Label = Cased(Prefix + stem) };

        string Cased(string label) => style.IsModern ? label : label.ToUpperInvariant();
    }

    private static bool IsNameCharacter(char character) => char.IsAsciiLetterOrDigit(character) || character == '_';

    /// <summary>Where only a name's start counts, the difference must stand in front.</summary>
    private string Derived(char letter, string word) =>
        AreShort ? letter + Label : $"{Label}_{(Label.Any(char.IsAsciiLetterLower) ? word : word.ToUpperInvariant())}";
}
